// Written by `python -m spider_core.player.contract`. views.py and messages.py explain the fields.
export type Action = Open | Press | Pick | Lift | Move;
export type ActionName = "among" | "answer" | "avoid" | "back" | "case" | "check" | "claim" | "clear" | "close" | "detours" | "dialog" | "dismiss" | "example" | "exercise" | "explore" | "feedback" | "go" | "grow" | "hand-in" | "hide" | "hint" | "hunt" | "impossible" | "kept" | "legs" | "lesson" | "level" | "longer" | "make-link" | "mode" | "next" | "note" | "opened" | "optimum" | "present" | "preset" | "previous" | "proof" | "puzzle" | "random" | "redraw" | "remove" | "repaired" | "replay" | "restart" | "retry" | "reveal" | "review" | "seconds" | "seed" | "sequence" | "set" | "set-add" | "set-caption" | "set-move" | "set-remove" | "set-title" | "set-undo" | "shorter" | "spider" | "stop" | "student" | "swap" | "tab" | "undo" | "uploaded" | "vertices";
export type Control = Button | Choice | Field | Copy;
export type Display = "short phone" | "tall phone" | "wide";
export type Flag = "detour" | "wasted" | "yours";
export type MarkKind = "alarm" | "arc" | "attempt" | "badge" | "box" | "circular" | "clash" | "cross" | "current" | "detour" | "flow" | "forced" | "hint" | "legal" | "lit" | "lock" | "part" | "selected" | "shut" | "stays" | "supposed" | "wasted";
export type Mode = "I" | "J" | "legs" | "slide";
export type Point = [number, number];
export interface Lines {
  type: "lines";
  paths: Array<Array<Point>>;
  width: number;
  colour: "border" | "edge" | "good" | "ink" | "muted";
}
export interface Dots {
  type: "dots";
  points: Array<Point>;
  radius: number;
  colour: "border" | "edge" | "good" | "ink" | "muted";
}
export interface LabelSet {
  height: number;
  labels: Array<[string, number, number]>;
}
export interface Drawing {
  key: string;
  kind: "state" | "vertex";
  ids: Array<string>;
  points: Array<Point>;
  box: [number, number, number, number];
  traces: Array<Lines | Dots>;
  labels?: Array<string>;
  label_sets?: Array<LabelSet>;
  inner?: Array<number>;
  tag_points?: Array<Point>;
}
export type Mark = [kind: MarkKind, at: Array<number>, text?: string];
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
  flags?: Array<[number, Flag]>;
  step?: number;
  autoplay?: boolean;
  stop?: Array<Mark>;
}
export interface Pieces {
  start: Array<number>;
  target: Array<number>;
}
export interface LegalSlides {
  step: number;
  targets: Array<[number, Array<number>]>;
}
export interface LitText {
  text: string;
  vertices?: Array<number>;
  edges?: Array<number>;
}
export interface Button {
  type: "button";
  name: ActionName;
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
  name: ActionName;
  label: string;
  options: Array<Option>;
  value: string;
  captioned?: boolean;
  minor?: boolean;
}
export interface Field {
  type: "field";
  name: ActionName;
  label: string;
  value: string;
  hint?: string;
  columns?: number;
  rows?: number;
  submit?: ActionName | null;
  minor?: boolean;
}
export interface Copy {
  type: "copy";
  label: string;
  address?: string;
  minor?: boolean;
}
export type HeadlinePart = [sign: string, number: string, words: string];
export interface Panel {
  headline?: Array<HeadlinePart>;
  title?: string;
  facts?: Array<LitText>;
  tone?: "" | "alarm" | "good";
  pointer?: string;
  controls?: Array<Control>;
}
export interface ProofLine {
  fact: LitText;
  step?: number;
  marks?: Array<Mark>;
  depth?: number;
  opens_case?: boolean;
  cost?: string;
  caption?: string;
  moved?: Array<[number, number]>;
}
export interface ProofStep {
  question: string;
  answer: string;
  reason: LitText;
  overlay?: string;
  others?: Array<[string, string]>;
  step?: number;
  marks?: Array<Mark>;
  lead?: string;
  lines?: Array<ProofLine>;
  controls?: Array<Control>;
}
export interface Editor {
  mode: Mode;
  legs: Field;
  leg_prompt: string;
  leg_controls: Array<Control>;
}
export interface Intro {
  text: string;
  offer: Button;
}
export interface Presentation {
  caption?: string;
  controls?: Array<Control>;
  previous?: Button | null;
  next?: Button | null;
  start?: boolean;
}
export interface Curve {
  lengths: Array<number>;
  shown: number;
}
export interface LessonCard {
  title: string;
  part: number;
  parts: number;
  text: string;
  task: string;
  controls: Array<Control>;
  previous: Button;
  next: Button;
  curve?: Curve | null;
}
export interface View {
  drawing: Drawing;
  pieces: Pieces;
  prompt?: string;
  sequence?: Sequence | null;
  panel?: Panel | null;
  proof?: Array<ProofStep> | null;
  overlays?: Array<Overlay>;
  marks?: Array<Mark>;
  notice?: Notice | null;
  controls?: Array<Control>;
  editor?: Editor | null;
  legal_slides?: LegalSlides | null;
  picking?: boolean;
  playback?: boolean;
  lesson?: LessonCard | null;
  legend?: Array<[string, string]>;
  intro?: Intro | null;
  presentation?: Presentation | null;
  earned?: string;
}
export interface ChecklistItem {
  value: string;
  title: string;
  tick?: string;
  done?: boolean;
}
export interface Checklist {
  name: ActionName;
  label: string;
  items: Array<ChecklistItem>;
  value: string;
  controls?: Array<Control>;
  counts_done?: boolean;
}
export interface Screen {
  tabs?: Choice | null;
  form?: Array<Control>;
  message?: Panel | null;
  progress?: number | null;
  checklist?: Checklist | null;
  boards?: Array<View>;
}
export interface Open {
  type: "open";
  query: string;
  chance?: number;
}
export interface Press {
  type: "press";
  name: ActionName;
  value?: string;
  step?: number | null;
  overlays?: Array<string>;
  chance?: number;
}
export interface Pick {
  type: "pick";
  id: string;
  mode?: Mode;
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
  actions: Array<Action>;
  display: Display;
  held_drawings: Array<string>;
}
export interface Reply {
  type: "reply";
  page: string;
  address: string;
  changes: Record<string, string | null>;
  controls: Array<Control>;
  screen: Screen;
  dialog?: string;
  banner?: Panel | null;
  keeps_step?: boolean;
  terms?: Record<string, string>;
}
export interface Wait {
  type: "wait";
  words: string;
  progress: number;
}
export interface FromStreamlit {
  students_home?: string;
  action_id?: string;
  action?: Press | null;
}
export interface ToStreamlit {
  page: string;
  state: Record<string, string>;
  home: string;
  address: string;
}
