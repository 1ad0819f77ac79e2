/** @typedef {Record<string, unknown>} Attributes */

/**
 * Names that start with "on" are listeners. Children that are strings stay text.
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 * @returns {E}
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    else element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/** @type {(tag: string, attributes?: Attributes, ...children: (Node | string)[]) => any} */
export const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

/** @type {(tag: string, attributes?: Attributes, ...children: (Node | string)[]) => any} */
export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @type {(label: string, onclick: () => void, attributes?: Attributes) => HTMLButtonElement} */
export const textButton = (label, onclick, attributes = {}) =>
  html("button", { type: "button", class: "ss-button", onclick, ...attributes }, label);

/** @type {(label: string, outline: string, onclick: () => void) => HTMLButtonElement} */
export const iconButton = (label, outline, onclick) =>
  html(
    "button",
    { type: "button", class: "ss-button ss-icon", "aria-label": label, title: label, onclick },
    svg("svg", { viewBox: "0 0 24 24", "aria-hidden": true }, svg("path", { d: outline })),
  );

/**
 * Rewriting equal text would make a screen reader repeat it.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @type {(number: number) => string} */
export const grouped = (number) => number.toLocaleString("en-US");
