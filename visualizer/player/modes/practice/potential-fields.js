// A field over each vertex's potential, while the user sets those. Where they lack room, they are listed below.

import { changeDetector, h, setChildren } from "../../core/dom.js";

/** @import {GraphView} from "../../render/graph-view.js" */
/** @import {StepPracticeMode} from "./step-practice.js" */

const NARROWEST = 42; // pixels

export class PotentialFields {
  element = h("div", { class: "potential-fields", role: "group", "aria-label": "Your potentials" });
  /** @type {HTMLInputElement[]} */ #inputs = [];
  #renamed = changeDetector();
  #graphView;
  #mode;

  /** @param {GraphView} graphView @param {StepPracticeMode} mode */
  constructor(graphView, mode) {
    this.#graphView = graphView;
    this.#mode = mode;
  }

  /** @param {number} v */
  focus(v) {
    this.#inputs[v]?.focus({ preventScroll: !this.element.classList.contains("listed") });
  }

  /** @param {string} name @param {number} v */
  #field(name, v) {
    const mode = this.#mode;
    // No numeric keypad: an iPhone's has no minus.
    const input = h("input", {
      "aria-label": `Your potential of ${name}`,
      autocomplete: "off",
      maxlength: 20,
      enterkeyhint: "go",
    });
    input.addEventListener("focus", () => {
      mode.set({ chosen: v });
      input.select();
    });
    input.addEventListener("input", () => mode.type(v, input.value));
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter") mode.check();
      else if (event.key === "ArrowDown" || event.key === "ArrowUp") mode.nudge(event.key === "ArrowDown" ? 1n : -1n);
      else return;
      event.preventDefault();
      input.select();
    });
    return input;
  }

  /** @param {PracticeState | null} desk */
  update(desk) {
    const view = this.#graphView;
    const { vertices } = view.geometry.graph;
    if (this.#renamed(vertices)) {
      this.#inputs = vertices.map((name, v) => this.#field(name, v));
      setChildren(this.element, ...this.#inputs.map((input, v) => h("label", {}, h("bdi", {}, vertices[v]), input)));
    }
    this.element.hidden = !desk;
    if (!desk) return;
    const { scale } = view.viewport.camera;
    const [own, theirs] = [this.element.parentElement, view.element].map((one) => one?.getBoundingClientRect());
    const boxes = vertices.map((_, v) => {
      const box = view.placement.badges[v]?.box ?? { ...view.geometry.points[v], w: 0, h: 0 };
      const { x, y } = view.toScreen(box);
      return { x, y: y + (theirs?.top ?? 0) - (own?.top ?? 0), w: box.w * scale + 4, h: box.h * scale + 4 };
    });
    const overlap = (/** @type {Box} */ a, /** @type {Box} */ b) =>
      2 * Math.abs(a.x - b.x) < a.w + b.w - 2 && 2 * Math.abs(a.y - b.y) < a.h + b.h - 2;
    const crowded = boxes.some((a, v) => a.w < NARROWEST || boxes.slice(v + 1).some((b) => overlap(a, b)));
    this.element.classList.toggle("listed", crowded);
    for (const [v, input] of this.#inputs.entries()) {
      const [label, mark, { x, y, w, h }] = [/** @type {HTMLElement} */ (input.parentElement), desk.marks[v], boxes[v]];
      label.style.cssText = crowded ? "" : `left: ${x}px; top: ${y}px; width: ${w}px; height: ${h}px`;
      label.dataset.mark = mark === undefined ? "" : mark ? "✓" : "✗";
      input.ariaInvalid = String(mark === false);
      if (input.value !== desk.typed[v]) input.value = desk.typed[v] ?? "";
    }
    if (crowded) this.element.parentElement?.style.setProperty("--listed", `${this.element.offsetHeight}px`);
  }
}
