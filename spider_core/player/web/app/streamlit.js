/** @import { FromStreamlit, Press, ToStreamlit } from "../types.js" */

/** @typedef {(name: string, value: ToStreamlit) => void} SetStateValue */

const CONNECTION = "data-test-connection-state";

/**
 * Streamlit, which shows the dialogs. It works them out from a copy of the tab's state. It gets one when a dialog
 * opens or closes, and whenever it reconnects, so that a lost session is rebuilt before anyone clicks.
 */
export class StreamlitBridge {
  /**
   * @param {() => ToStreamlit} copyOfTab
   * @param {(action: Press) => void} onAction
   * @param {() => void} onConnection
   */
  constructor(copyOfTab, onAction, onConnection) {
    this.copyOfTab = copyOfTab;
    this.onAction = onAction;
    /** @type {SetStateValue} */
    this.setStateValue = () => {};
    this.studentsHome = "";
    this.dialog = "";
    /** @type {string | null} the dialog that Streamlit knows of; null after a lost connection */
    this.sentDialog = "";
    /** @type {Set<string | undefined>} */
    this.actionIds = new Set();
    this.root = document.querySelector(`[${CONNECTION}]`);
    const watcher = new MutationObserver(() => {
      if (!this.isConnected) this.sentDialog = null;
      this.showDialog(this.dialog);
      onConnection();
    });
    if (this.root) watcher.observe(this.root, { attributeFilter: [CONNECTION] });
  }

  /** @returns {boolean} */
  get isConnected() {
    return this.root?.getAttribute(CONNECTION) === "CONNECTED";
  }

  /**
   * @param {FromStreamlit} data
   * @param {SetStateValue} setStateValue
   */
  receive({ students_home = "", action, action_id }, setStateValue) {
    this.studentsHome = students_home;
    this.setStateValue = setStateValue;
    if (action && !this.actionIds.has(action_id)) this.onAction(action);
    this.actionIds.add(action_id);
  }

  /** @param {string} dialog its serial number, or "" for none */
  showDialog(dialog) {
    this.dialog = dialog;
    if (!this.isConnected || dialog === this.sentDialog) return;
    this.sentDialog = dialog;
    this.setStateValue("tab", this.copyOfTab());
  }
}
