// The mode's picture, with its key and the graph's tools; and a second pane, if the mode has a run beside it.

import { changeDetector } from "../../core/change-detector.js";
import { h, setChildren, setText } from "../../core/dom.js";
import { count } from "../../core/wording.js";
import { EMPTY_GRAPH } from "../../model/graph.js";
import { livePicture, pictureDependencies } from "../../model/picture.js";
import { stepPicture } from "../../model/step-picture.js";
import { GraphView } from "../../render/graph-view.js";
import { readPalette } from "../../render/palette.js";
import { CloseUp } from "./close-up.js";
import { graphTools } from "./graph-tools.js";

/** @import {Model} from "../../model/model.js" */

const SLIDE = 1300; // milliseconds at speed 1

/** How long a step's snakes take; 0 if they are to jump. @param {Model} model */
export const slideTime = ({ switches }) =>
  matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : SLIDE / switches.speed;

/** A graph view with the lines of text round it. */
class Pane {
  key = h("p", { class: "key" });
  score = h("p", { class: "score" });
  /** Over the graph: the key, or something more pressing in its place, and the tools. */
  overlay = h("div", { class: "overlay" }, this.key);
  /** @type {{reel: Reel | null, step: number}} */ #last = { reel: null, step: 0 };

  /** @param {Model} model @param {(graph: Graph) => void} onEdit */
  constructor(model, onEdit) {
    this.model = model;
    this.graphView = new GraphView();
    this.graphView.onDrop = (v, { x, y }) =>
      onEdit({ ...model.playback.graph, positions: model.playback.graph.positions.with(v, [x, y]) });
    this.frame = h("div", { class: "frame" }, this.graphView.element, this.overlay);
    this.element = h("div", { class: "pane" }, this.score, this.frame);
  }

  /** How to get to this step from the one that was shown. @param {Reel | null} reel @param {number} step */
  slideTo(reel, step) {
    const [from, duration] = [this.#last, slideTime(this.model)];
    this.#last = { reel, step };
    const neighbours = reel === from.reel && Math.abs(step - from.step) === 1;
    if (!reel || !duration || !neighbours || Math.max(step, from.step) >= reel.snapshots.length) return null;
    return {
      duration,
      forwards: step > from.step,
      from: stepPicture(this.model, reel, from.step, { keepNumbers: true }),
    };
  }

  /** @param {ScanTally} side @param {Reel} reel @param {number} step */
  keepScore(side, reel, step) {
    const at = Math.min(step, reel.snapshots.length - 1);
    const running = `${side.unit} ${reel.snapshots[at].frame.iteration}, ${count(side.scans[at], "arc scan")} so far`;
    setChildren(this.score, h("b", {}, side.title), ` ${at === side.scans.length - 1 ? side.total : running}`);
  }
}

/**
 * @param {Model} model
 * @param {HTMLElement} root
 * @param {(graph: Graph) => void} onEdit
 */
export function createPanes(model, root, onEdit) {
  const [main, second] = [new Pane(model, onEdit), new Pane(model, onEdit)];
  const { graphView, frame } = main;
  const times = { slide: () => slideTime(model), replay: () => SLIDE / model.switches.speed };
  const closeUp = new CloseUp(model, graphView, times);
  /** The graph view that is in front, and its picture. */
  const front = () =>
    closeUp.isUp && closeUp.picture
      ? { view: closeUp.graphView, picture: closeUp.picture }
      : { view: graphView, picture: null };
  /** @param {1 | -1} direction */
  const zoom = (direction) => front().view.zoom(1.3 ** direction);
  const tools = graphTools(model, graphView, { zoom, fit: () => front().view.fit() });
  const element = h("div", { class: "panes" }, main.element, second.element);
  main.overlay.before(closeUp.element);
  main.overlay.append(tools.element);
  graphView.onClick = (subject, at) => model.mode.onClick(subject, at);

  // The second pane has no view of its own, so the two always show the same part.
  const alignSecond = () => {
    const { x, y, scale } = graphView.viewport.camera;
    if (model.mode.secondRun) second.graphView.look({ x, y, scale });
  };
  second.graphView.fitted = false;
  second.graphView.onPan = ({ x, y, scale }) => graphView.pan({ x, y, scale });
  /** @type {{update(): void} | undefined} What the mode has laid over the graph. */
  let modeOverlay;
  graphView.onLayout = () => modeOverlay?.update();
  graphView.onMove = () => {
    alignSecond();
    modeOverlay?.update();
  };

  const [repaint, reopen, retheme, retree, remount] = Array.from({ length: 5 }, changeDetector);
  let palette = readPalette(root);

  function paintMain() {
    const { playback, switches, mode } = model;
    const [picture, opened, treeSwitched] = [livePicture(model), reopen(playback.openCount), retree(switches.tree)];
    const slide = main.slideTo(playback.reel, model.snakesStep);
    graphView.show(
      model.drawable ? playback.graph : EMPTY_GRAPH,
      picture,
      palette,
      closeUp.isUp ? null : slide,
      opened,
    );
    closeUp.update(picture, palette, Boolean(slide?.forwards));
    graphView.element.ariaLabel = `The graph, with ${count(picture.snapshot?.snakes.length ?? 0, "snake")}. Tables has its numbers.`;
    const title = switches.presenting && !mode.secondRun && h("b", {}, playback.graph.title);
    setChildren(main.key, title, playback.graph.vertices.length > 0 && picture.key);
    if (treeSwitched && graphView.fitted && !opened) graphView.fit();
  }

  /** @param {SecondRun} beside @param {Reel} reel the snakes' own */
  function paintSecond(beside, reel) {
    const picture = beside.picture();
    const { x, y, scale } = graphView.viewport.camera;
    second.graphView.viewport.camera = { ...second.graphView.viewport.camera, x, y, scale };
    second.graphView.show(model.playback.graph, picture, palette, second.slideTo(beside.reel, beside.step));
    second.graphView.element.ariaLabel = `The same graph under ${beside.right.title}`;
    setText(second.key, picture.key);
    main.keepScore(beside.left, reel, model.playback.step);
    second.keepScore(beside.right, beside.reel, beside.step);
  }

  function update() {
    const { playback, switches, mode } = model;
    tools.update();
    if (remount(mode)) modeOverlay = mode.createOverlay?.({ graphView, frame });
    if (!repaint(...pictureDependencies(model))) return;
    if (retheme(switches.theme)) palette = readPalette(root);
    graphView.textSize = second.graphView.textSize = switches.presenting ? 0.25 + 0.75 * switches.textSize : 1;
    const { secondRun: beside } = mode;
    element.classList.toggle("comparing", Boolean(beside));
    paintMain();
    if (beside && playback.reel) paintSecond(beside, playback.reel);
    modeOverlay?.update();
  }
  return { element, graphView, closeUp, front, zoom, key: main.key, update };
}
