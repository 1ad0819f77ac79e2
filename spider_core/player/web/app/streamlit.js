/** @import { FromStreamlit, Press, ToStreamlit } from "../types.js" */

/** @typedef {(name: string, value: ToStreamlit) => void} SetStateValue */

/**
 * Streamlit, around the app. Its widgets are worked out from a copy of the state, which it gets when they should
 * change and whenever it reconnects, so that a lost session is rebuilt before anyone clicks.
 */
export class StreamlitBridge {
  /**
   * @param {() => ToStreamlit} share
   * @param {(action: Press) => void} onAction
   * @param {() => void} onConnection
   */
  constructor(share, onAction, onConnection) {
    this.share = share;
    this.onAction = onAction;
    /** @type {SetStateValue} */
    this.setStateValue = () => {};
    /** Where Streamlit is, where it was last asked to go, and the widgetsKeys that it needs and has. */
    this.page = "";
    this.asked = "";
    this.wanted = "";
    this.told = "";
    /** @type {Set<string | undefined>} */
    this.actionIds = new Set();
    this.app = document.querySelector("[data-test-connection-state]");
    const watcher = new MutationObserver(() => {
      if (!this.isConnected) [this.asked, this.told] = ["", ""];
      this.sync();
      onConnection();
    });
    if (this.app) watcher.observe(this.app, { attributeFilter: ["data-test-connection-state"] });
    setInterval(() => this.isConnected || closeConnectionDialog(), 200);
  }

  /** @returns {boolean} */
  get isConnected() {
    return this.app?.getAttribute("data-test-connection-state") === "CONNECTED";
  }

  /**
   * @param {FromStreamlit} mount
   * @param {SetStateValue} setStateValue
   */
  receive({ page, action, action_id }, setStateValue) {
    this.page = page;
    this.setStateValue = setStateValue;
    if (action && !this.actionIds.has(action_id)) this.onAction(action);
    this.actionIds.add(action_id);
    this.sync();
  }

  /** @param {string} [widgetsKey] */
  sync(widgetsKey = this.wanted) {
    this.wanted = widgetsKey;
    if (!widgetsKey || !this.isConnected) return;
    const shared = this.share();
    // One thing at a time: a new value for the widget would cancel a change of page that is under way.
    if (shared.page !== (this.asked || this.page)) {
      this.asked = shared.page;
      dispatchEvent(new PopStateEvent("popstate"));
    } else if (shared.page === this.page && widgetsKey !== this.told) {
      [this.asked, this.told] = ["", widgetsKey];
      this.setStateValue("shared", shared);
    }
  }
}

/** Streamlit's own alarm would cover the board, where clicks can wait. */
function closeConnectionDialog() {
  for (const dialog of document.querySelectorAll('[role="dialog"]')) {
    if (!dialog.textContent?.startsWith("Connection error")) continue;
    /** @type {HTMLElement | null} */ (dialog.querySelector('[aria-label="Close"]'))?.click();
  }
}
