/** The pages' addresses. Explore, the first page, is at the app's own. */
export const PAGES = ["explore", "learn", "play", "check"];

// Streamlit's options for a page in a frame.
const EMBED = /^embed(_options)?=/i;
// A host passes on only the query, so the page is named there too. The host may add settings such as __theme.
const FROM_HOST = /^(page|__\w+)=/i;

/** @type {(search: string) => string[]} */
const fields = (search) => search.split(/(?:^\?|&)(?:amp;)*/).filter(Boolean);

/** @type {(url: URL) => string | undefined} */
export const pageInQuery = ({ search }) => PAGES.find((page) => fields(search.toLowerCase()).includes(`page=${page}`));

/**
 * @param {URL} base
 * @param {URL} url
 * @returns {string}
 */
export function pageAt(base, url) {
  const name = url.pathname.slice(base.pathname.length).replace(/\/$/, "").toLowerCase();
  return pageInQuery(url) ?? (PAGES.includes(name) ? name : PAGES[0]);
}

/** @type {(url: URL) => string} the fields that are the app's own */
export const queryOf = ({ search }) =>
  fields(search)
    .filter((field) => !EMBED.test(field) && !FROM_HOST.test(field))
    .join("&");

/** @type {(url: URL) => string} the fields that have to stay in a frame's address */
export const embedOptions = ({ search }) =>
  fields(search)
    .filter((field) => EMBED.test(field))
    .join("&");

/**
 * @param {string} page
 * @param {string[]} queries parts to join; empty ones are left out
 * @returns {string} relative to the front page
 */
export function addressOf(page, ...queries) {
  const query = queries.filter(Boolean).join("&");
  return (page === PAGES[0] ? "" : page) + (query && `?${query}`);
}

/** @type {(base: URL, url: URL) => string} the same for all the ways in which hosts spell one address */
export const normalAddress = (base, url) => addressOf(pageAt(base, url), `${new URLSearchParams(queryOf(url))}`);
