// Written by `python -m spider_core.player.contract`. views.py and messages.py explain the fields.
export type Action = Open | Press | Pick | Lift | Move;
export type Control = Button | Choice | Field | Copy;
export type Flag = "detour" | "wasted" | "yours";
export type Mode = "I" | "J" | "legs" | "slide";
export type Point = [number, number];
export type Shape = "alarm" | "arc" | "attempt" | "badge" | "box" | "circular" | "clash" | "cross" | "current" | "detour" | "flow" | "hint" | "legal" | "lit" | "lock" | "part" | "selected" | "stays" | "wasted";
export interface Lines {
  type: "lines";
  paths: Array<Array<[number, number]>>;
  width: number;
  colour: "border" | "edge" | "good" | "ink" | "muted";
}
export interface Dots {
  type: "dots";
  points: Array<[number, number]>;
  radius: number;
  colour: "border" | "edge" | "good" | "ink" | "muted";
}
export interface Names {
  height: number;
  labels: Array<[string, number, number]>;
}
export interface Stage {
  key: string;
  kind: "state" | "vertex";
  ids: Array<string>;
  points: Array<[number, number]>;
  box: [number, number, number, number];
  traces: Array<Lines | Dots>;
  labels?: Array<string>;
  names?: Array<Names>;
  inner?: Array<number>;
  asides?: Array<[number, number]>;
}
export type Mark = [shape: "alarm" | "arc" | "attempt" | "badge" | "box" | "circular" | "clash" | "cross" | "current" | "detour" | "flow" | "hint" | "legal" | "lit" | "lock" | "part" | "selected" | "stays" | "wasted", at: Array<number>, text?: string];
export interface Overlay {
  key: string;
  title: string;
  meaning: string;
  marks?: Array<Mark>;
  on?: boolean;
}
export interface Notice {
  text: string;
  tone?: "" | "alarm" | "good";
  marks?: Array<Mark>;
}
export type Run = [source: number, target: number, length: number, template: number, helps: number];
export interface Sequence {
  key: string;
  runs: Array<Run>;
  templates: Array<string>;
  onward: string;
  opening: string;
  closing: string;
  flags?: Array<[number, "detour" | "wasted" | "yours"]>;
  step?: number;
  autoplay?: boolean;
  stop?: Array<Mark>;
}
export interface Pieces {
  start: Array<number>;
  target: Array<number>;
}
export interface Hand {
  step: number;
  legal: Array<[number, Array<number>]>;
}
export interface Spotlight {
  text: string;
  vertices?: Array<number>;
  edges?: Array<number>;
}
export interface Button {
  type: "button";
  name: string;
  label: string;
  value?: string;
  disabled?: boolean;
  primary?: boolean;
  pressed?: boolean | null;
  minor?: boolean;
}
export type Option = [value: string, label: string, tick?: string];
export interface Choice {
  type: "choice";
  name: string;
  label: string;
  options: Array<Option>;
  value: string;
  captioned?: boolean;
  minor?: boolean;
}
export interface Field {
  type: "field";
  name: string;
  label: string;
  value: string;
  hint?: string;
  columns?: number;
  rows?: number;
  submit?: string;
  minor?: boolean;
}
export interface Copy {
  type: "copy";
  label: string;
  address?: string;
  minor?: boolean;
}
export type Figure = [sign: string, number: string, words: string];
export interface Panel {
  figures?: Array<Figure>;
  title?: string;
  facts?: Array<Spotlight>;
  tone?: "" | "alarm" | "good";
  pointer?: string;
  controls?: Array<Button | Choice | Field | Copy>;
}
export interface ProofStep {
  question: string;
  answer: string;
  reason: Spotlight;
  overlay?: string;
  others?: Array<[string, string]>;
  controls?: Array<Button | Choice | Field | Copy>;
}
export interface Editor {
  mode: "I" | "J" | "legs" | "slide";
  leg_prompt: string;
  leg_controls: Array<Button | Choice | Field | Copy>;
}
export interface View {
  stage: Stage;
  pieces: Pieces;
  prompt?: string;
  sequence?: Sequence | null;
  panel?: Panel | null;
  proof?: Array<ProofStep> | null;
  overlays?: Array<Overlay>;
  marks?: Array<Mark>;
  notice?: Notice | null;
  controls?: Array<Button | Choice | Field | Copy>;
  editor?: Editor | null;
  hand?: Hand | null;
  picking?: boolean;
  playback?: boolean;
  stacked?: boolean;
  legend?: Array<[string, string]>;
  earned?: string;
}
export interface Screen {
  tabs?: Choice | null;
  form?: Array<Button | Choice | Field | Copy>;
  message?: Panel | null;
  progress?: number | null;
  boards?: Array<View>;
}
export interface Open {
  type: "open";
  query: string;
}
export interface Press {
  type: "press";
  name: string;
  value?: string;
  step?: number | null;
  overlays?: Array<string>;
}
export interface Pick {
  type: "pick";
  id: string;
  mode?: "I" | "J" | "legs" | "slide";
  step?: number | null;
}
export interface Lift {
  type: "lift";
  id: string;
  step?: number | null;
}
export interface Move {
  type: "move";
  source: string;
  target: string;
  step?: number | null;
}
export interface Request {
  page: string;
  state: Record<string, string>;
  actions: Array<Open | Press | Pick | Lift | Move>;
  tall: boolean;
  stages: Array<string>;
}
export interface Reply {
  type: "reply";
  page: string;
  address: string;
  changes: Record<string, string | null>;
  controls: Array<Button | Choice | Field | Copy>;
  screen: Screen;
  outline: string;
  banner?: Panel | null;
  keeps_step?: boolean;
  terms?: Record<string, string>;
}
export interface Wait {
  type: "wait";
  words: string;
  progress: number;
}
export interface Mount {
  page: string;
  order_id?: string;
  order?: Press | null;
}
export interface Shared {
  page: string;
  state: Record<string, string>;
  link: string;
}
