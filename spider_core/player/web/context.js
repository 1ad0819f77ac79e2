/** @import { Action, ActionName } from "./types.js" */

/**
 * The little of plotly.js that is used.
 * @typedef {object} Plotly
 * @property {(element: Element, traces: object[], layout: object, config: object) => unknown} react
 * @property {(element: Element) => void} purge
 */

/**
 * How the user has set up a page's boards, which Python need not know: the overlays they switched, the proof's step.
 * @typedef {{overlays: Record<string, boolean>, proofStep: number}} Preferences
 */

/**
 * What boards and controls need from the page that they are on: the app, or an exported file.
 * @typedef {object} Context
 * @property {Promise<Plotly>} plotly
 * @property {(action: Action) => void} send
 * @property {(name: ActionName, value?: string) => void} press sends a control's action, with the board's step
 * @property {() => void} save to be called when typed text, a preference or a board's step has changed
 * @property {(address?: string) => string} link the whole address of a page; by default, of this one
 * @property {Record<string, string>} typedText text that was typed and not yet sent, by the name of its field
 * @property {() => Preferences} preferences
 * @property {Set<string>} ticks
 * @property {import("./panels/glossary.js").Glossary} glossary
 */
export {};
