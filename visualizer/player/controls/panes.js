// The graph with its key and its tools, and a second pane beside it in a comparison.

import { GraphView } from "../canvas/graph-view.js";
import { readPalette } from "../canvas/palette.js";
import { button, h, refill, setText, watcher } from "../dom.js";
import { BLANK } from "../state/model.js";
import { livePicture, showsResult, stepPicture } from "../state/picture.js";
import { count } from "../wording.js";
import { iconButton } from "./icons.js";
import { vertexField } from "./vertex-field.js";

/** @import {Model} from "../state/model.js" */

const SLIDE = 1300; // milliseconds at speed 1
const SEARCHABLE = 24; // vertices

/** How long a step's snakes take; 0 if they are to jump. @param {Model} model */
export const slideTime = (model) => (matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : SLIDE / model.speed);

/** A graph view with the lines of text round it. @param {object} options */
function pane(options) {
  const graphView = new GraphView(options);
  const [key, score] = [
    h("p", { class: "key" }),
    h("p", { class: "score", title: "A scan is one look at one arc's weight" }),
  ];
  const frame = h("div", { class: "frame" }, graphView.element, key);
  return { graphView, key, score, frame, element: h("div", { class: "pane" }, score, frame) };
}

/** @param {ReturnType<typeof pane>} pane @param {Side} side @param {Reel} reel @param {number} step */
function keepScore({ score }, side, reel, step) {
  const at = Math.min(step, reel.states.length - 1);
  const { iteration } = reel.states[at].frame;
  const running = `${side.unit} ${iteration}, ${count(side.scans[at], "arc scan")} so far`;
  refill(score, h("b", {}, side.title), ` ${at === side.scans.length - 1 ? side.total : running}`);
}

/**
 * @param {Model} model
 * @param {HTMLElement} root
 * @param {object} options vis-network's
 * @param {(graph: Graph) => void} amend
 */
export function createPanes(model, root, options, amend) {
  const [main, beside] = [pane(options), pane(options)];
  const { graphView } = main;
  const fit = () => {
    graphView.fit();
    beside.graphView.fit();
  };
  for (const [one, other] of [
    [graphView, beside.graphView],
    [beside.graphView, graphView],
  ]) {
    one.onPan = ({ x, y, scale }) => {
      other.fitted = false;
      other.look({ x, y, scale });
    };
    one.onDrop = (v, { x, y }) => amend({ ...model.graph, positions: model.graph.positions.with(v, [x, y]) });
  }

  const find = vertexField("Find a vertex", (v) => {
    graphView.pan({ ...graphView.geometry.points[v], scale: Math.max(0.7, graphView.viewport.camera.scale) });
    model.examine({ kind: "vertex", id: v });
  });
  const tree = button("Tree 𝒯", () => model.set({ showTree: !model.showTree }), {
    class: "plain",
    title: "Show the tree 𝒯 and s′",
  });
  const profile = button("Profile", () => model.set({ showProfile: !model.showProfile }), {
    class: "plain",
    title: "Show one route from the side, with potentials as heights",
  });
  const score = h("span", { class: "tally" });
  /** @type {[HTMLButtonElement, () => unknown][]} A mode that is on says so, and one click leaves it. */
  const modes = [
    [
      button("Stop predicting", () => model.set({ predicting: false, quiz: null }), { class: "mode" }),
      () => model.predicting,
    ],
    [
      button("Stop trying", () => model.set({ practice: null }), { class: "mode" }),
      () => model.practice && model.showSnakes,
    ],
  ];
  const tools = h(
    "div",
    { class: "tools" },
    score,
    ...modes.map(([one]) => one),
    find.element,
    profile,
    tree,
    iconButton("minus", "Zoom out", () => graphView.zoom(1 / 1.3)),
    iconButton("plus", "Zoom in", () => graphView.zoom(1.3)),
    iconButton("fit", "Fit the graph", fit),
  );
  main.frame.append(tools);
  const stopComparing = button("Stop comparing", () => model.compare(null), { class: "mode" });
  beside.frame.append(h("div", { class: "tools" }, stopComparing));
  const element = h("div", { class: "panes" }, main.element, beside.element);

  const [repaint, refit, retheme, retree, refocus] = [watcher(), watcher(), watcher(), watcher(), watcher()];
  let palette = readPalette(root);
  let last = { step: 0, reel: model.reel, inside: false };
  function update() {
    const { graph, reel, step, story, subject, pointedAt, light, smallSteps, quiz, practice, round } = model;
    const result = model.state && showsResult(model.state.frame) ? model.result : null;
    const comparison = model.showSnakes ? model.comparison : null; // without the snakes, the other run has the main pane
    score.hidden = !model.predicting;
    setText(score, `Score ${[...model.grades.values()].filter(({ right }) => right).length} / ${model.grades.size}`);
    for (const [one, on] of modes) one.hidden = !on();
    profile.ariaPressed = String(model.showProfile || Boolean(practice));
    const subgraph = model.shrinking?.found ?? null;
    element.hidden = !model.drawable;
    const view = [
      model.comparison,
      practice,
      round,
      model.numbers,
      model.showSnakes,
      model.showStars,
      model.showTree,
      model.theme,
      model.editing,
      model.presenting,
      model.textSize,
      model.edition,
      subgraph,
    ];
    if (!repaint(graph, reel, step, comparison, result, story, subject, pointedAt, light, smallSteps, quiz, ...view))
      return;
    if (retheme(model.theme)) palette = readPalette(root);
    element.classList.toggle("comparing", Boolean(comparison));

    // Coming out of a step's small steps, its snakes make their move.
    const from = last.inside && !smallSteps && step === last.step ? step - 1 : last.step;
    const slides = reel === last.reel && Math.abs(step - from) === 1 && slideTime(model);
    const slideOf = (/** @type {Reel | null} */ one) =>
      slides && one && Math.max(step, from) < one.states.length
        ? { duration: slides, forwards: step > from, from: stepPicture(model, one, from, false) }
        : null;
    graphView.textSize = beside.graphView.textSize = model.presenting ? 0.25 + 0.75 * model.textSize : 1;
    const picture = livePicture(model);
    const [treeSwitched, anotherGraph] = [retree(model.showTree), refit(model.edition)];
    graphView.show(model.drawable ? graph : BLANK, picture, palette, slideOf(reel), anotherGraph);
    graphView.element.ariaLabel = `The graph, with ${count(picture.state?.snakes.length ?? 0, "snake")}. Tables has its numbers.`;
    refill(
      main.key,
      model.presenting && !comparison && h("b", {}, graph.title),
      graph.vertices.length > 0 && picture.key,
    );
    if (comparison && reel) {
      const other = stepPicture(model, comparison.reel, round ?? step);
      beside.graphView.show(graph, other, palette, slideOf(comparison.reel));
      beside.graphView.element.ariaLabel = `The same graph under ${comparison.right.title}`;
      setText(beside.key, other.key);
      keepScore(main, comparison.left, reel, step);
      keepScore(beside, comparison.right, comparison.reel, round ?? step);
    }
    if (refocus(subgraph) && reel) graphView.fit(subgraph?.arcs ?? null);
    if (anotherGraph) beside.graphView.fit();
    else if (treeSwitched && graphView.fitted) fit();
    last = { step, reel, inside: Boolean(smallSteps) };

    tree.ariaPressed = String(model.showTree);
    tree.disabled = !reel?.tree?.roots.length;
    find.element.hidden = graph.vertices.length <= SEARCHABLE || Boolean(comparison);
    find.offer(graph.vertices);
  }
  return { element, graphView, frame: main.frame, fit, update };
}
