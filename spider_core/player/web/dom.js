/** @typedef {Record<string, unknown>} Attributes */
/** @typedef {Node | string} Child */

/**
 * Names that start with "on" are listeners. Children that are strings stay text.
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 * @returns {E}
 */
function withContent(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    else element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/** @type {<K extends keyof HTMLElementTagNameMap>(tag: K, attributes?: Attributes, ...children: Child[]) => HTMLElementTagNameMap[K]} */
export const html = (tag, attributes = {}, ...children) =>
  withContent(document.createElement(tag), attributes, children);

/** @type {(tag: keyof SVGElementTagNameMap, attributes?: Attributes, ...children: Child[]) => SVGElement} */
export const svg = (tag, attributes = {}, ...children) =>
  withContent(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @type {(label: string, onclick: () => void, attributes?: Attributes) => HTMLButtonElement} */
export const textButton = (label, onclick, attributes = {}) =>
  html("button", { type: "button", class: "ss-button", onclick, ...attributes }, label);

/** @type {(label: string, path: string, onclick: () => void, classes?: string) => HTMLButtonElement} */
export const iconButton = (label, path, onclick, classes = "") =>
  html(
    "button",
    { type: "button", class: `ss-button ss-icon ${classes}`, "aria-label": label, title: label, onclick },
    svg("svg", { viewBox: "0 0 24 24", "aria-hidden": true }, svg("path", { d: path })),
  );

/**
 * Rewriting equal text would make a screen reader repeat it.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Children that stay are left where they are, since taking one out would cost it the focus.
 * @param {Element} parent
 * @param {Element[]} children
 */
export function setChildren(parent, children) {
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  children.forEach((child, place) => {
    if (parent.children[place] !== child) parent.insertBefore(child, parent.children[place] ?? null);
  });
}

/**
 * A test that is true when its value differs from the one before.
 * @returns {(value: unknown) => boolean}
 */
export function changeDetector() {
  /** @type {string | undefined | null} */
  let last = null;
  return (value) => {
    const before = last;
    last = JSON.stringify(value);
    return last !== before;
  };
}

/** @type {(number: number) => string} */
export const withCommas = (number) => number.toLocaleString("en-US");
