/**
 * The data that Python sends (drawing/view.py). Vertices go by their index.
 *
 * @typedef {object} StageData
 * @property {string} key
 * @property {"vertex" | "state"} kind
 * @property {number[]} legs
 * @property {string[]} ids
 * @property {string[] | null} names
 * @property {[number, number][]} points
 * @property {[number, number, number, number]} box left, top, width and height, in edges
 * @property {number[][]} excludes the vertices that a token on each vertex blocks
 * @property {{data: any[], layout: object}} figure
 *
 * @typedef {{shape: string, at: number[], text?: string}} Mark
 * @typedef {{key: string, title: string, meaning: string, marks: Mark[], on: boolean}} Overlay
 * @typedef {{serial: number, text: string, marks: Mark[], tone: string}} Notice
 * @typedef {{lines: [string, string, string][], title: string, facts: string[], tone: string}} PanelData
 * @typedef {{action: string, label: string, enabled: boolean}} ButtonData
 *
 * @typedef {object} Sequence
 * @property {string} key
 * @property {[number, number, number, number | null][]} runs source, target, template, and the token it helps
 * @property {string[]} templates
 * @property {string} onward
 * @property {Record<number, string>} flags
 * @property {string} opening
 * @property {string} closing
 * @property {number} step
 * @property {boolean} [autoplay]
 * @property {Mark[]} [endMarks] why the next slide is illegal
 *
 * @typedef {object} View
 * @property {StageData} stage
 * @property {number[]} start
 * @property {number[]} target
 * @property {string} prompt
 * @property {Sequence} [sequence]
 * @property {PanelData} [panel]
 * @property {Overlay[]} [overlays]
 * @property {Mark[]} [marks]
 * @property {Notice} [notice]
 * @property {ButtonData[]} [buttons]
 * @property {string} [link] the instance as a query
 * @property {boolean} [editable]
 * @property {boolean} [wantsStep] the host is to be told where the board comes to rest
 * @property {{selected: number | null, legal: Record<number, number[]>, step: number}} [game]
 * @property {[string, string][]} [legend] pairs of a swatch and its meaning
 *
 * @typedef {{type: string, seq?: number, id?: string, side?: string, [key: string]: unknown}} Action
 * @typedef {{plotly: Promise<any>, send: (action: Action) => void, onRest?: () => void}} Host
 */
export {};
