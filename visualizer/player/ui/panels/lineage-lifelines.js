// The chart of the Lineage panel. The steps run across it, and each snake has a row with its lifeline.

import { setChildren, svg } from "../../core/dom.js";
import { clamp } from "../../core/math.js";
import { snakeColours } from "../../render/palette.js";
import { CHART_WIDTH, centredText } from "./chart-marks.js";
import { catchersIn } from "./lineage-families.js";

/** @import {Model} from "../../model/model.js" */

const MARGIN = { left: 72, right: 12, top: 24, bottom: 4 };
const PLOT_WIDTH = CHART_WIDTH - MARGIN.left - MARGIN.right;
/** The rows share this height, as far as their own limits allow. */
const PREFERRED_PLOT_HEIGHT = 400;
const LOWEST_ROW = 14;
const TALLEST_ROW = 28;
/**
 * If the run's last step is at most this, each step is labelled with its initial. A longer run gets a few step numbers.
 */
const MOST_INITIALS = 24;
const MOST_TICK_INTERVALS = 8;

/** @type {Partial<Record<Outcome, string>>} */
const SIGNS = { connected: "◆", caught: "◇", absorbed: "✕", overtaken: "⊘" };
const SIGN_MEANINGS = Object.entries(SIGNS).map(([outcome, sign]) => `${sign}\u00a0${outcome}`);

/** The line under the chart that says what its signs mean. */
export const LINEAGE_KEY = ["● born", "│ split", ...SIGN_MEANINGS].join("   ");

export class LineageChart {
  #model;
  #reel;
  #lastStep;
  #rowHeight;
  #height;
  /** By a snake's name, the y of its lifeline. */
  #rowCentres;
  #cursor;

  /**
   * @param {Model} model
   * @param {Reel} reel
   * @param {Lifeline[]} lives from top to bottom
   */
  constructor(model, reel, lives) {
    this.#model = model;
    this.#reel = reel;
    this.#lastStep = reel.snapshots.length - 1;
    this.#rowHeight = clamp(PREFERRED_PLOT_HEIGHT / lives.length, LOWEST_ROW, TALLEST_ROW);
    this.#height = MARGIN.top + this.#rowHeight * lives.length + MARGIN.bottom;
    this.#rowCentres = new Map(lives.map(({ name }, i) => [name, MARGIN.top + this.#rowHeight * (i + 0.5)]));
    this.#cursor = svg("rect", { x: -5, y: 0, width: 10, height: this.#height, rx: 5, class: "now" });
    this.element = svg("svg", {
      viewBox: `0 0 ${CHART_WIDTH} ${this.#height}`,
      class: "chart",
      role: "group",
      "aria-label": "Lineage chart",
    });

    const catchers = catchersIn(reel);
    const connectors = lives.flatMap((life) => [
      this.#connector(life, life.parent, life.born, ""),
      this.#connector(life, catchers.get(life.name), this.#endOf(life), "3 3"),
    ]);
    const rows = lives.map((life) => this.#row(life));
    setChildren(this.element, this.#cursor, ...this.#stepAxis(), ...connectors, ...rows);
  }

  /** @param {number} step */
  moveCursorTo(step) {
    const x = this.#xOf(Math.min(step, this.#lastStep));
    this.#cursor.setAttribute("transform", `translate(${x})`);
  }

  /** @param {number} step */
  #xOf(step) {
    return MARGIN.left + (PLOT_WIDTH * step) / Math.max(this.#lastStep, 1);
  }

  /** @param {Lifeline} life */
  #yOf({ name }) {
    return this.#rowCentres.get(name) ?? 0;
  }

  /** @param {Lifeline} life */
  #endOf({ ended }) {
    return ended ?? this.#lastStep;
  }

  /** @param {MouseEvent} event */
  #stepUnder({ clientX }) {
    const { left, width } = this.element.getBoundingClientRect();
    const x = ((clientX - left) * CHART_WIDTH) / width;
    const stepWidth = this.#xOf(1) - MARGIN.left;
    return Math.round((x - MARGIN.left) / stepWidth);
  }

  #stepAxis() {
    const isLong = this.#lastStep > MOST_INITIALS;
    const tickInterval = isLong ? Math.ceil(this.#lastStep / MOST_TICK_INTERVALS) : 1;
    const elements = [];
    for (let step = 0; step <= this.#lastStep; step += tickInterval) {
      const x = this.#xOf(step);
      const rule = svg("line", { x1: x, x2: x, y1: MARGIN.top - 4, y2: this.#height, class: "rule" });
      const label = isLong ? String(step) : this.#reel.snapshots[step].frame.title[0];
      elements.push(rule, centredText(label, x, 13));
    }
    return elements;
  }

  /**
   * A vertical line from a snake's row to the row of its parent or its catcher, or null if that snake has no row.
   * @param {Lifeline} life
   * @param {string | null | undefined} otherName
   * @param {number} step
   * @param {string} dash The line is solid if this is empty.
   */
  #connector(life, otherName, step, dash) {
    const otherY = this.#rowCentres.get(otherName ?? "");
    if (otherY === undefined) return null;
    return svg("path", {
      d: `M${this.#xOf(step)} ${this.#yOf(life)}V${otherY}`,
      stroke: snakeColours(life.colour).fill,
      "stroke-width": 2,
      "stroke-dasharray": dash,
    });
  }

  /**
   * A snake's name and lifeline. The whole row is a button.
   * @param {Lifeline} life
   */
  #row(life) {
    const { name, born } = life;
    const end = this.#endOf(life);
    const y = this.#yOf(life);
    const startX = this.#xOf(born);
    const colour = snakeColours(life.colour).fill;
    const line = `M${startX} ${y}H${this.#xOf(end)}`;
    const row = svg(
      "g",
      { class: "life", role: "button", tabindex: 0, "aria-label": `${name}: from step ${born} to step ${end}` },
      svg("rect", { y: y - this.#rowHeight / 2, width: CHART_WIDTH, height: this.#rowHeight }),
      svg("text", { x: 2, y: y + 4, class: "name" }, name),
      svg("path", { d: line, stroke: colour, "stroke-width": 6, "stroke-linecap": "round" }),
      svg("circle", { cx: startX, cy: y, r: 4.5, fill: colour }),
      ...this.#outcomeSigns(life),
    );
    row.addEventListener("keydown", ({ key }) => {
      if (key === "Enter") this.#selectSnakeAt(life, end);
    });
    row.addEventListener("click", (event) => this.#selectSnakeAt(life, this.#stepUnder(event)));
    return row;
  }

  /** @param {Lifeline} life */
  #outcomeSigns(life) {
    const y = this.#yOf(life) + 4.5;
    const lastStep = Math.min(this.#endOf(life), this.#lastStep);
    const signs = [];
    for (let step = life.born + 1; step <= lastStep; step++) {
      const move = this.#reel.snapshots[step].moves.find(({ name }) => name === life.name);
      const sign = move && SIGNS[move.outcome];
      if (sign) signs.push(svg("text", { x: this.#xOf(step), y, class: "sign", "text-anchor": "middle" }, sign));
    }
    return signs;
  }

  /**
   * Selects the snake, and goes to the step of its life that is nearest to `step`.
   * @param {Lifeline} life
   * @param {number} step
   */
  #selectSnakeAt(life, step) {
    this.#model.goTo(clamp(step, life.born, this.#endOf(life)));
    this.#model.select({ kind: "snake", id: life.name });
  }
}
