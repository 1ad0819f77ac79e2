/** @import { Context } from "../context.js" */
/** @import { Button, Choice, Control, Copy, Field } from "../types.js" */
import { changeDetector, html, setChildren, setText, textButton } from "../dom.js";

/**
 * A control's element, reused from one view to the next so that it keeps the focus. While `waiting` for a reply,
 * the control's data may be out of date.
 * @template C
 * @typedef {{element: HTMLElement, show(control: C, waiting: boolean): void}} Widget
 */

/** @type {(context: Context, first: Button) => Widget<Button>} */
function button(context, first) {
  let latest = first;
  const element = textButton("", () => {
    if (element.getAttribute("aria-disabled") !== "true") context.press(latest.name, latest.value);
  });
  return {
    element,
    show(control, waiting) {
      latest = control;
      setText(element, control.label);
      element.classList.toggle("ss-primary", Boolean(control.primary));
      element.setAttribute("aria-disabled", String(Boolean(control.disabled) && !waiting));
      if (typeof control.pressed === "boolean") element.setAttribute("aria-pressed", String(control.pressed));
      else element.removeAttribute("aria-pressed");
    },
  };
}

/** @type {(context: Context, first: Choice) => Widget<Choice>} */
function choice(context, { name, label, captioned }) {
  const select = html("select", { class: "ss-button", "aria-label": label, "data-name": name });
  select.addEventListener("change", () => context.press(name, select.value));
  const hasChanged = changeDetector();
  return {
    element: captioned ? html("label", { class: "ss-field" }, label, select) : select,
    show({ options, value }, waiting) {
      const titles = options.map(([, title, tick]) => (tick && context.ticks.has(tick) ? `${title} ✓` : title));
      if (hasChanged([options, titles])) {
        const listed = options.map(([value], place) => html("option", { value }, titles[place]));
        select.replaceChildren(html("option", { value: "", hidden: "", disabled: "" }, label), ...listed);
      } else if (waiting) return;
      select.value = value;
    },
  };
}

/** @type {(context: Context, first: Field) => Widget<Field>} */
function field(context, { name, label, hint = "", columns = 12, rows = 1, submit }) {
  const noCorrections = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: false };
  const attributes = { class: "ss-input", placeholder: hint, ...noCorrections };
  /** @type {HTMLElement & {value: string}} */
  const input = rows > 1 ? html("textarea", { rows, ...attributes }) : html("input", { size: columns, ...attributes });
  input.value = context.typedText[name] ?? "";
  const send = () => {
    delete context.typedText[name];
    context.press(name, input.value);
  };
  input.addEventListener("input", () => {
    context.typedText[name] = input.value;
    context.save();
  });
  // With a submit button, wait for it: unsent text is sent before any action.
  input.addEventListener("blur", () => !submit && name in context.typedText && input.isConnected && send());
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || (rows > 1 && !event.ctrlKey && !event.metaKey)) return;
    event.preventDefault();
    send();
    if (submit) context.press(submit);
  });
  const hasChanged = changeDetector();
  return {
    element: html("label", { class: rows > 1 ? "ss-field ss-area" : "ss-field" }, html("span", {}, label), input),
    show({ value }, waiting) {
      // Text that was refused stays, to be corrected.
      if (!waiting && hasChanged(value) && !(name in context.typedText)) input.value = value;
    },
  };
}

/** @type {(context: Context, first: Copy) => Widget<Copy>} */
function copy(context, first) {
  let latest = first;
  const element = textButton(first.label, async () => {
    if (!(await copied(context.link(latest.address), element))) return;
    setText(element, "Copied");
    setTimeout(() => setText(element, latest.label), 1500);
  });
  element.classList.add("ss-copy");
  return {
    element,
    show(control) {
      latest = control;
    },
  };
}

/** @type {(text: string, button: HTMLElement) => Promise<boolean>} */
async function copied(text, button) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A class served over plain HTTP has no clipboard API.
    const input = html("input", { value: text, readonly: "" });
    button.after(input);
    input.select();
    const done = document.execCommand("copy");
    input.remove();
    button.focus();
    if (!done) window.prompt("Copy this link:", text);
    return done;
  }
}

/** @type {{[Type in Control["type"]]: (context: Context, first: never) => Widget<Control>}} */
const WIDGETS = { button, choice, field, copy };

/** A row of the controls that Python asks for. */
export class Controls {
  /**
   * @param {Context} context
   * @param {string} [classes]
   */
  constructor(context, classes = "") {
    this.context = context;
    /** @type {Map<string, Widget<Control>>} */
    this.widgets = new Map();
    this.element = html("div", { class: `ss-controls ${classes}` });
  }

  /**
   * @param {Control[] | undefined} controls
   * @param {boolean} waiting
   */
  show(controls = [], waiting = false) {
    const earlier = this.widgets;
    this.widgets = new Map();
    for (const control of controls) {
      const key = `${control.type} ${control.label}`;
      const widget = earlier.get(key) ?? WIDGETS[control.type](this.context, /** @type {never} */ (control));
      widget.show(control, waiting);
      this.widgets.set(key, widget);
    }
    const focused = [...this.element.children].indexOf(/** @type {Element} */ (document.activeElement));
    const elements = [...this.widgets.values()].map(({ element }) => element);
    setChildren(this.element, elements);
    this.element.hidden = !controls.length;
    // If the focused button was replaced, focus the one in its place.
    if (focused >= 0 && !this.element.contains(document.activeElement)) {
      (elements[focused] ?? elements[0])?.focus({ preventScroll: true });
    }
  }
}

/** A row of tabs, of which one is selected. */
export class Tabs {
  /** @param {(value: string) => void} onChoose */
  constructor(onChoose) {
    this.onChoose = onChoose;
    this.hasChanged = changeDetector();
    this.element = html("div", { class: "ss-tabs", role: "tablist" });
  }

  /** @param {Pick<Choice, "label" | "options" | "value"> | null | undefined} tabs */
  show(tabs) {
    this.element.hidden = !tabs;
    if (!tabs) return;
    if (this.hasChanged(tabs.options)) {
      this.element.setAttribute("aria-label", tabs.label);
      const buttons = tabs.options.map(([value, title]) =>
        html("button", { type: "button", role: "tab", onclick: () => this.onChoose(value) }, title),
      );
      this.element.replaceChildren(...buttons);
    }
    tabs.options.forEach(([value], place) => {
      this.element.children[place].setAttribute("aria-selected", String(value === tabs.value));
    });
  }
}
