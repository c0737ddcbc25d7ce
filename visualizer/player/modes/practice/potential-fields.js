// A text field over each vertex's potential, for step practice. If the fields do not fit on the graph, they are listed
// under it.

import { changeDetector } from "../../core/change-detector.js";
import { h, setChildren } from "../../core/dom.js";

/** @import {GraphView} from "../../render/graph-view.js" */
/** @import {PracticeState, StepPracticeMode} from "./step-practice.js" */

// These are in pixels.
const NARROWEST = 42;
const PADDING = 2;

export class PotentialFields {
  element = h("div", { class: "potential-fields", role: "group", "aria-label": "Your potentials" });
  /** @type {{label: HTMLElement, input: HTMLInputElement}[]} By vertex. */
  #fields = [];
  #verticesChanged = changeDetector();
  #graphView;
  #mode;

  /**
   * @param {GraphView} graphView
   * @param {StepPracticeMode} mode
   */
  constructor(graphView, mode) {
    this.#graphView = graphView;
    this.#mode = mode;
  }

  get hasFocus() {
    return this.element.contains(document.activeElement);
  }

  /** @param {number} v */
  focus(v) {
    const isListed = this.element.classList.contains("listed");
    this.#fields[v]?.input.focus({ preventScroll: !isListed });
  }

  /** @param {PracticeState | null} state null hides the fields */
  update(state) {
    const { vertices } = this.#graphView.geometry.graph;
    if (this.#verticesChanged(vertices)) {
      this.#fields = vertices.map((name, v) => this.#createField(name, v));
      setChildren(this.element, ...this.#fields.map(({ label }) => label));
    }
    this.element.hidden = !state;
    if (!state) return;

    const boxes = this.#boxesOnScreen();
    const isListed = isCrowded(boxes);
    this.element.classList.toggle("listed", isListed);
    for (const [v, { label, input }] of this.#fields.entries()) {
      const box = boxes[v];
      const isRight = state.marks[v];
      label.style.cssText = isListed ? "" : `left: ${box.x}px; top: ${box.y}px; width: ${box.w}px; height: ${box.h}px`;
      if (isRight === undefined) label.dataset.mark = "";
      else label.dataset.mark = isRight ? "✓" : "✗";
      input.ariaInvalid = String(isRight === false);
      if (input.value !== state.typed[v]) input.value = state.typed[v] ?? "";
    }
    if (isListed) this.element.parentElement?.style.setProperty("--listed", `${this.element.offsetHeight}px`);
  }

  /**
   * @param {string} name
   * @param {number} v
   */
  #createField(name, v) {
    const mode = this.#mode;
    // The field does not ask for the numeric keypad, because an iPhone's keypad has no minus.
    const input = h("input", {
      "aria-label": `Your potential of ${name}`,
      autocomplete: "off",
      maxlength: 20,
      enterkeyhint: "go",
    });
    input.addEventListener("focus", () => {
      mode.choose(v);
      input.select();
    });
    input.addEventListener("input", () => mode.type(v, input.value));
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter") mode.check();
      else if (event.key === "ArrowUp") mode.nudge(1n);
      else if (event.key === "ArrowDown") mode.nudge(-1n);
      else return;
      event.preventDefault();
      input.select();
    });
    return { label: h("label", {}, h("bdi", {}, name), input), input };
  }

  /**
   * The box in which each vertex's potential is painted, in pixels from the top left corner of the fields' parent.
   * @returns {Box[]}
   */
  #boxesOnScreen() {
    const view = this.#graphView;
    const { scale } = view.viewport.camera;
    const parentTop = this.element.parentElement?.getBoundingClientRect().top ?? 0;
    const offset = view.element.getBoundingClientRect().top - parentTop;
    return view.geometry.points.map((point, v) => {
      const box = view.placement.badges[v]?.box ?? { ...point, w: 0, h: 0 };
      const { x, y } = view.toScreen(box);
      return { x, y: y + offset, w: box.w * scale + 2 * PADDING, h: box.h * scale + 2 * PADDING };
    });
  }
}

/**
 * Whether some field would be too narrow to type in, or would cover another by more than its padding.
 * @param {Box[]} boxes
 */
function isCrowded(boxes) {
  /**
   * @param {Box} a
   * @param {Box} b
   */
  const overlap = (a, b) =>
    2 * Math.abs(a.x - b.x) < a.w + b.w - PADDING && 2 * Math.abs(a.y - b.y) < a.h + b.h - PADDING;
  return boxes.some((box, v) => box.w < NARROWEST || boxes.slice(v + 1).some((other) => overlap(box, other)));
}
