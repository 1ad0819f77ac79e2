/** @import { Action } from "./types.js" */

/**
 * The little of plotly.js that is used.
 * @typedef {object} Plotly
 * @property {(element: Element, traces: object[], layout: object, config: object) => unknown} react
 * @property {(element: Element) => void} purge
 */

/**
 * What boards and controls need from the page that they are on: the app's frame, or an exported file.
 * @typedef {object} Host
 * @property {Promise<Plotly>} plotly
 * @property {(action: Action) => void} send
 * @property {(name: string, value?: string) => void} press sends a control's action, with the board's step
 * @property {() => void} onRest called when a board's step may have come to rest
 * @property {(address?: string) => string} link the whole address of a page; by default, of this one
 * @property {Record<string, string>} drafts text that was typed and not yet sent, by the name of its field
 * @property {() => void} keepDrafts
 * @property {Set<string>} ticks
 * @property {import("./terms.js").Glossary} glossary
 */
export {};
