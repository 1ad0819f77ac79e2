/** @import { Action, Reply, Request, Wait } from "../types.js" */

/**
 * All that a tab is in the middle of. `queue` holds the actions that Python has not answered yet.
 * @typedef {{page: string, state: Record<string, string>, queue: Action[]}} TabState
 */

/**
 * @typedef {object} Listeners
 * @property {(request: Request) => Promise<Reply | Wait | "refused">} post rejects if the server cannot be reached
 * @property {() => Pick<Request, "tall" | "held_drawings">} needs
 * @property {(reply: Reply, answered: Action[]) => void} onReply
 * @property {(trouble: Wait | "offline" | "refused" | null) => void} onTrouble
 * @property {(milliseconds: number) => Promise<unknown>} pause
 */

const LONGEST_PAUSE = 2000;
const POLL_MILLISECONDS = 150;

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
  }

  /** @param {Action[]} actions with none, only asks for the view again */
  async send(...actions) {
    this.tab.queue = [...this.tab.queue, ...actions];
    this.isWanted = true;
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
    const { post, needs, onReply, onTrouble, pause } = this.listeners;
    const actions = tab.queue;
    this.isWanted = false;
    const answer = await post({ page: tab.page, state: tab.state, actions, ...needs() }).catch(() => null);
    if (answer === null || (answer !== "refused" && answer.type === "wait")) {
      this.isWanted = true;
      onTrouble(answer ?? "offline");
      await pause(answer ? POLL_MILLISECONDS : Math.min(LONGEST_PAUSE, 250 * 2 ** failures));
      return answer !== null;
    }
    // Refused actions go too, or they would block all that follow.
    tab.queue = tab.queue.slice(actions.length);
    onTrouble(answer === "refused" ? answer : null);
    if (answer === "refused") return true;
    tab.page = answer.page;
    for (const [key, value] of Object.entries(answer.changes)) {
      if (value === null) delete tab.state[key];
      else tab.state[key] = value;
    }
    onReply(answer, actions);
    return true;
  }
}
