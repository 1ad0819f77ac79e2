import { addressOf, embedOptions, pageAt } from "./address.js";
import { BASE } from "./network.js";

/** Keeps the address in step with what is on screen: the app's own, and that of a host which shows it in a frame. */
export class AddressBar {
  constructor() {
    this.embed = embedOptions(new URL(location.href));
    this.toldHost = "";
  }

  /** @returns {string} */
  get page() {
    return pageAt(BASE, new URL(location.href));
  }

  /**
   * @param {string} page
   * @param {string} query
   * @param {boolean} isNewEntry whether Back should return to the present address
   */
  show(page, query, isNewEntry) {
    const address = BASE.href + addressOf(page, query, this.embed);
    try {
      if (isNewEntry) history.pushState(history.state, "", address);
      else if (address !== location.href) history.replaceState(history.state, "", address);
    } catch {
      // Safari refuses more than a few changes a second. The saved work makes up for it.
    }
    document.title = `${page[0].toUpperCase()}${page.slice(1)} · Spider Slide`;
    this.tellHost(`?page=${page}${query && "&"}${query}`);
  }

  /** @param {string} search */
  tellHost(search) {
    if (window.parent === window || search === this.toldHost) return;
    this.toldHost = search;
    // The first is for Streamlit Community Cloud, and the second for Hugging Face Spaces.
    window.parent.postMessage({ stCommVersion: 1, type: "SET_QUERY_PARAM", queryParams: search }, "*");
    window.parent.postMessage({ queryString: search }, "*");
  }
}
