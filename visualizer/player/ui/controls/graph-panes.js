// The mode's picture, with its key and the graph's tools; and a second pane, if the mode has a run beside it.

import { h, refill, setText, watcher } from "../../core/dom.js";
import { count } from "../../core/wording.js";
import { BLANK, livePicture, pictured, stepPicture } from "../../model/picture.js";
import { GraphView } from "../../render/graph-view.js";
import { readPalette } from "../../render/palette.js";
import { CloseUp } from "./close-up.js";
import { graphTools } from "./graph-tools.js";

/** @import {Model} from "../../model/model.js" */

const SLIDE = 1300; // milliseconds at speed 1

/** How long a step's snakes take; 0 if they are to jump. @param {Model} model */
export const slideTime = ({ view }) =>
  matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : SLIDE / view.speed;

/** A graph view with the lines of text round it. */
class Pane {
  key = h("p", { class: "key" });
  score = h("p", { class: "score" });
  /** Over the graph: the key, or something more pressing in its place, and the tools. */
  overlay = h("div", { class: "overlay" }, this.key);
  /** @type {{reel: Reel | null, step: number}} */ #last = { reel: null, step: 0 };

  /** @param {Model} model @param {(graph: Graph) => void} amend */
  constructor(model, amend) {
    this.model = model;
    this.graphView = new GraphView();
    this.graphView.onDrop = (v, { x, y }) =>
      amend({ ...model.run.graph, positions: model.run.graph.positions.with(v, [x, y]) });
    this.frame = h("div", { class: "frame" }, this.graphView.element, this.overlay);
    this.element = h("div", { class: "pane" }, this.score, this.frame);
  }

  /** How to get to this step from the one that was shown. @param {Reel | null} reel @param {number} step */
  slideTo(reel, step) {
    const [from, duration] = [this.#last, slideTime(this.model)];
    this.#last = { reel, step };
    const neighbours = reel === from.reel && Math.abs(step - from.step) === 1;
    if (!reel || !duration || !neighbours || Math.max(step, from.step) >= reel.states.length) return null;
    return { duration, forwards: step > from.step, from: stepPicture(this.model, reel, from.step, false) };
  }

  /** @param {ScanTally} side @param {Reel} reel @param {number} step */
  keepScore(side, reel, step) {
    const at = Math.min(step, reel.states.length - 1);
    const running = `${side.unit} ${reel.states[at].frame.iteration}, ${count(side.scans[at], "arc scan")} so far`;
    refill(this.score, h("b", {}, side.title), ` ${at === side.scans.length - 1 ? side.total : running}`);
  }
}

/**
 * @param {Model} model
 * @param {HTMLElement} root
 * @param {(graph: Graph) => void} amend
 */
export function createPanes(model, root, amend) {
  const [main, second] = [new Pane(model, amend), new Pane(model, amend)];
  const { graphView, frame } = main;
  const times = { slide: () => slideTime(model), replay: () => SLIDE / model.view.speed };
  const closeUp = new CloseUp(model, graphView, times);
  /** The graph view that is in front, and its picture. */
  const front = () =>
    closeUp.isUp && closeUp.picture
      ? { view: closeUp.graphView, picture: closeUp.picture }
      : { view: graphView, picture: null };
  const tools = graphTools(model, graphView, () => front().view);
  const element = h("div", { class: "panes" }, main.element, second.element);
  main.overlay.before(closeUp.element);
  main.overlay.append(tools.element);
  graphView.onClick = (subject, at) => model.mode.click(subject, at);

  // The second pane has no view of its own, so the two always show the same part.
  const alignSecond = () => {
    const { x, y, scale } = graphView.viewport.camera;
    if (model.mode.beside) second.graphView.look({ x, y, scale });
  };
  second.graphView.fitted = false;
  second.graphView.onPan = ({ x, y, scale }) => graphView.pan({ x, y, scale });
  graphView.onLayout = () => model.mode.painted();
  graphView.onMove = () => {
    alignSecond();
    model.mode.painted();
  };

  const [repaint, reopen, retheme, retree, remount] = Array.from({ length: 5 }, watcher);
  let palette = readPalette(root);

  function paintMain() {
    const { run, view, mode } = model;
    const [picture, opened, treeSwitched] = [livePicture(model), reopen(run.edition), retree(view.tree)];
    const slide = main.slideTo(run.reel, mode.position);
    graphView.show(model.drawable ? run.graph : BLANK, picture, palette, closeUp.isUp ? null : slide, opened);
    closeUp.update(picture, palette, Boolean(slide?.forwards));
    graphView.element.ariaLabel = `The graph, with ${count(picture.state?.snakes.length ?? 0, "snake")}. Tables has its numbers.`;
    const title = view.presenting && !mode.beside && h("b", {}, run.graph.title);
    refill(main.key, title, run.graph.vertices.length > 0 && picture.key);
    if (treeSwitched && graphView.fitted && !opened) graphView.fit();
  }

  /** @param {Beside} beside @param {Reel} reel the snakes' own */
  function paintSecond(beside, reel) {
    const picture = beside.picture();
    const { x, y, scale } = graphView.viewport.camera;
    second.graphView.viewport.camera = { ...second.graphView.viewport.camera, x, y, scale };
    second.graphView.show(model.run.graph, picture, palette, second.slideTo(beside.reel, beside.step));
    second.graphView.element.ariaLabel = `The same graph under ${beside.right.title}`;
    setText(second.key, picture.key);
    main.keepScore(beside.left, reel, model.run.step);
    second.keepScore(beside.right, beside.reel, beside.step);
  }

  function update() {
    const { run, view, mode } = model;
    tools.update();
    if (remount(mode)) mode.mount({ graphView, frame });
    if (!repaint(...pictured(model))) return;
    if (retheme(view.theme)) palette = readPalette(root);
    graphView.textSize = second.graphView.textSize = view.presenting ? 0.25 + 0.75 * view.textSize : 1;
    const { beside } = mode;
    element.classList.toggle("comparing", Boolean(beside));
    paintMain();
    if (beside && run.reel) paintSecond(beside, run.reel);
    mode.painted();
  }
  return { element, graphView, closeUp, front, key: main.key, update };
}
