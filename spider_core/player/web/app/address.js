/** The pages' addresses. Explore, the first page, is at the app's own. */
export const PAGES = ["explore", "learn", "play", "check"];

/**
 * @param {URL} base
 * @param {string} pathname
 * @returns {string}
 */
export function pageAt(base, pathname) {
  const name = pathname.slice(base.pathname.length).replace(/\/$/, "").toLowerCase();
  return PAGES.includes(name) ? name : PAGES[0];
}

/**
 * @param {URL} base
 * @param {string} page
 * @param {string[]} queries parts to join; empty ones are left out
 * @returns {string}
 */
export function addressOf(base, page, ...queries) {
  const query = queries.filter(Boolean).join("&");
  return base.href + (page === PAGES[0] ? "" : page) + (query && `?${query}`);
}

/**
 * @param {string} search
 * @returns {string} Streamlit's options for a page in a frame, which have to stay in the address
 */
export const embedOptions = (search) =>
  search
    .split(/[?&](?:amp;)*/)
    .filter((part) => /^embed(_options)?=/i.test(part))
    .join("&");
