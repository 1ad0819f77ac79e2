/** @import { Mount, Press, Shared } from "./types.js" */

/** @typedef {(name: string, value: Shared) => void} SetStateValue */

/**
 * Streamlit, around the frame. Its widgets are worked out from a copy of the state, which it gets when they should
 * change and whenever it reconnects, so that a lost session is rebuilt before anyone clicks.
 */
export class Shell {
  /**
   * @param {() => Shared} share
   * @param {(order: Press) => void} onOrder
   * @param {() => void} onConnection
   */
  constructor(share, onOrder, onConnection) {
    this.share = share;
    this.onOrder = onOrder;
    /** @type {SetStateValue} */
    this.setStateValue = () => {};
    /** Where Streamlit is, where it was last asked to go, and the outlines that it needs and has. */
    this.page = "";
    this.asked = "";
    this.wanted = "";
    this.told = "";
    /** @type {Set<string | undefined>} */
    this.orders = new Set();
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
   * @param {Mount} mount
   * @param {SetStateValue} setStateValue
   */
  receive({ page, order, order_id }, setStateValue) {
    this.page = page;
    this.setStateValue = setStateValue;
    if (order && !this.orders.has(order_id)) this.onOrder(order);
    this.orders.add(order_id);
    this.sync();
  }

  /** @param {string} [outline] */
  sync(outline = this.wanted) {
    this.wanted = outline;
    if (!outline || !this.isConnected) return;
    const shared = this.share();
    // One thing at a time: a new value for the widget would cancel a change of page that is under way.
    if (shared.page !== (this.asked || this.page)) {
      this.asked = shared.page;
      dispatchEvent(new PopStateEvent("popstate"));
    } else if (shared.page === this.page && outline !== this.told) {
      [this.asked, this.told] = ["", outline];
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
