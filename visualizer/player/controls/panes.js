// The stage with its key and its tools, and the rival's stage beside it in a comparison.

import { Stage } from "../canvas/graph-view.js";
import { readPalette } from "../canvas/palette.js";
import { button, h, refill, setText, watcher } from "../dom.js";
import { BLANK } from "../state/model.js";
import { liveScene, stepScene } from "../state/picture.js";
import { count } from "../wording.js";
import { iconButton } from "./icons.js";
import { vertexField } from "./vertex-field.js";

/** @import {Model} from "../state/model.js" */

const SLIDE = 1300; // milliseconds at speed 1
const SEARCHABLE = 24; // vertices

const calm = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** A stage with the lines of text round it. @param {object} options */
function pane(options) {
  const stage = new Stage(options);
  const [key, score] = [
    h("p", { class: "key" }),
    h("p", { class: "score", title: "A scan is one look at one arc's weight" }),
  ];
  const frame = h("div", { class: "frame" }, stage.element, key);
  return { stage, key, score, frame, element: h("div", { class: "pane" }, score, frame) };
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
export function theatre(model, root, options, amend) {
  const [main, rival] = [pane(options), pane(options)];
  const { stage } = main;
  const fit = () => {
    stage.fit();
    rival.stage.fit();
  };
  for (const [one, other] of [
    [stage, rival.stage],
    [rival.stage, stage],
  ]) {
    one.onPan = ({ x, y, scale }) => {
      other.fitted = false;
      other.look({ x, y, scale });
    };
    one.onDrop = (v, { x, y }) => amend({ ...model.graph, positions: model.graph.positions.with(v, [x, y]) });
  }

  stage.upcoming = () => model.reel && stepScene(model, model.reel, model.step + 1);

  const find = vertexField("Find a vertex", (v) => {
    stage.pan({ ...stage.geometry.points[v], scale: Math.max(0.7, stage.viewport.camera.scale) });
    model.examine({ kind: "vertex", id: v });
  });
  const tree = button("Tree 𝒯", () => model.set({ showTree: !model.showTree }), {
    class: "plain",
    title: "Show the tree 𝒯 and s′",
  });
  const tools = h(
    "div",
    { class: "tools" },
    find.element,
    tree,
    iconButton("minus", "Zoom out", () => stage.zoom(1 / 1.3)),
    iconButton("plus", "Zoom in", () => stage.zoom(1.3)),
    iconButton("fit", "Fit the graph", fit),
  );
  main.frame.append(tools);
  const stopComparing = iconButton("close", "Stop comparing", () => model.compare(null));
  rival.frame.append(h("div", { class: "tools" }, stopComparing));
  const element = h("div", { class: "theatre" }, main.element, rival.element);

  const [repaint, refit, retheme, retree] = [watcher(), watcher(), watcher(), watcher()];
  let palette = readPalette(root);
  let last = { step: 0, reel: model.reel };
  function update() {
    const { graph, reel, step, comparison, result, story, subject, pointedAt, light, inside, question } = model;
    element.hidden = !model.drawable;
    const view = [model.arcLabel, model.showTree, model.theme, model.editing, model.presenting, model.edition];
    if (!repaint(graph, reel, step, comparison, result, story, subject, pointedAt, light, inside, question, ...view))
      return;
    if (retheme(model.theme)) palette = readPalette(root);
    element.classList.toggle("comparing", Boolean(comparison));

    const slides = reel === last.reel && Math.abs(step - last.step) === 1 && !calm();
    const slide = slides ? { duration: SLIDE / model.speed, forwards: step > last.step } : null;
    const slideOf = (/** @type {Reel | null} */ one) =>
      Math.max(step, last.step) < (one?.states.length ?? 0) ? slide : null;
    const scene = liveScene(model);
    stage.show(model.drawable ? graph : BLANK, scene, palette, slideOf(reel));
    stage.element.ariaLabel = `The graph, with ${count(scene.state?.snakes.length ?? 0, "snake")}. Tables has its numbers.`;
    refill(
      main.key,
      model.presenting && !comparison && h("b", {}, graph.title),
      graph.vertices.length > 0 && scene.key,
    );
    if (comparison && reel) {
      const other = stepScene(model, comparison.reel, step);
      rival.stage.show(graph, other, palette, slideOf(comparison.reel));
      rival.stage.element.ariaLabel = `The same graph under ${comparison.right.title}`;
      setText(rival.key, other.key);
      keepScore(main, comparison.left, reel, step);
      keepScore(rival, comparison.right, comparison.reel, step);
    }
    const [treeSwitched, anotherGraph] = [retree(model.showTree), refit(model.edition)];
    if (anotherGraph || (treeSwitched && stage.fitted)) fit();
    last = { step, reel };

    tree.ariaPressed = String(model.showTree);
    tree.disabled = !reel?.tree?.roots.length;
    find.element.hidden = graph.vertices.length <= SEARCHABLE;
    find.offer(graph.vertices);
  }
  return { element, stage, frame: main.frame, fit, update };
}
