/** @import { Action, Reply, Request, Wait } from "../types.js" */

/**
 * All that a tab is in the middle of. `queue` holds the actions that Python has not answered yet.
 * @typedef {{page: string, state: Record<string, string>, queue: Action[]}} TabState
 */

/**
 * Why there is no reply. The server has `refused` the request, or is of another release, so that the page is
 * `outdated`; or a `proxy` answered in its place; or the browser is `offline`.
 * @typedef {{type: "refused", cause: string} | {type: "outdated" | "offline"} | {type: "proxy", status: number}} Failure
 */

/**
 * @typedef {object} Listeners
 * @property {(request: Request) => Promise<Reply | Wait | Failure>} post
 * @property {() => Pick<Request, "display" | "held_drawings">} beforeRequest
 * @property {(reply: Reply, answered: Action[]) => void} onReply
 * @property {(trouble: Wait | Failure | null) => void} onTrouble
 * @property {(milliseconds: number) => Promise<unknown>} pause
 */

const LONGEST_PAUSE = 2000;
const POLL_MILLISECONDS = 150;
// Only a file or a paste makes an action of this size.
const LARGE_ACTION = 100_000;

/** @type {(answer: Wait | Failure, actions: Action[]) => Failure | null} a failure that sending again cannot mend */
function refusal(answer, actions) {
  if (answer.type === "proxy" && answer.status === 413 && JSON.stringify(actions).length > LARGE_ACTION) {
    return { type: "refused", cause: "That is too large for the proxy in front of the server (error 413)." };
  }
  return answer.type === "refused" ? answer : null;
}

/**
 * Sends actions in order, one request at a time. An action stays in the queue until it is answered, and the server
 * remembers nothing, so a request that may or may not have arrived is simply sent again.
 */
export class Connection {
  /**
   * @param {TabState} tab
   * @param {Listeners} listeners
   */
  constructor(tab, listeners) {
    this.tab = tab;
    this.listeners = listeners;
    this.isBusy = false;
    this.isWanted = false;
    /** So many actions are sent one by one, to find the one that is refused. */
    this.suspects = 0;
    /** @type {Failure | null} shown until the user acts again */
    this.refused = null;
  }

  /** @param {Action[]} actions with none, only asks for the view again */
  async send(...actions) {
    this.tab.queue = [...this.tab.queue, ...actions];
    this.isWanted = true;
    if (actions.length) this.refused = null;
    if (this.isBusy) return;
    this.isBusy = true;
    try {
      for (let failures = 0; this.isWanted; ) failures = (await this.exchange(failures)) ? 0 : failures + 1;
    } finally {
      this.isBusy = false;
    }
  }

  /**
   * @param {number} failures
   * @returns {Promise<boolean>} whether the server was reached
   */
  async exchange(failures) {
    const { tab } = this;
    const { post, beforeRequest, onReply, onTrouble, pause } = this.listeners;
    const actions = this.suspects ? tab.queue.slice(0, 1) : tab.queue;
    this.isWanted = false;
    const answer = await post({ ...beforeRequest(), page: tab.page, state: tab.state, actions });
    if (answer.type === "reply") {
      this.remove(actions);
      tab.page = answer.page;
      for (const [key, value] of Object.entries(answer.changes)) {
        if (value === null) delete tab.state[key];
        else tab.state[key] = value;
      }
      onTrouble(this.refused);
      onReply(answer, actions);
      return true;
    }
    const refused = refusal(answer, actions);
    if (refused && actions.length > 1) [this.suspects, this.isWanted] = [actions.length, true];
    else if (refused) {
      // It has to go, or it would block all that follow.
      this.remove(actions);
      this.refused = refused;
      onTrouble(refused);
    } else {
      this.isWanted = true;
      onTrouble(answer);
      await pause(answer.type === "wait" ? POLL_MILLISECONDS : Math.min(LONGEST_PAUSE, 250 * 2 ** failures));
    }
    return refused !== null || answer.type === "wait";
  }

  /** @param {Action[]} actions the first in the queue */
  remove(actions) {
    this.tab.queue = this.tab.queue.slice(actions.length);
    this.suspects = Math.max(this.suspects - 1, 0);
    this.isWanted ||= this.tab.queue.length > 0;
  }
}
