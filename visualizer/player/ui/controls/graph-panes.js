// The graph in the middle of the page. The main pane has the mode's picture, its key, the tools and the close-up. A
// second pane stands beside it while the mode has a second run.

import { changeDetector } from "../../core/change-detector.js";
import { h, setChildren, setText } from "../../core/dom.js";
import { count } from "../../core/wording.js";
import { EMPTY_GRAPH } from "../../model/graph.js";
import { livePicture, pictureDependencies } from "../../model/picture.js";
import { stepPicture } from "../../model/step-picture.js";
import { GraphView } from "../../render/graph-view.js";
import { readPalette } from "../../render/palette.js";
import { CloseUp } from "./close-up.js";
import { createGraphTools } from "./graph-tools.js";
import { slideDuration } from "./slide-duration.js";

/** @import {Model} from "../../model/model.js" */

const ZOOM_FACTOR = 1.3;

/**
 * @param {Model} model
 * @param {HTMLElement} root
 * @param {(graph: Graph) => void} onEdit
 */
export function createGraphPanes(model, root, onEdit) {
  const main = new Pane(model, onEdit);
  const second = new Pane(model, onEdit);
  const { graphView } = main;
  const closeUp = new CloseUp(model, graphView);
  const tools = createGraphTools(model, graphView, { zoom, fit: () => front().view.fit() });
  const element = h("div", { class: "panes" }, main.element, second.element);
  main.overlay.before(closeUp.element);
  main.overlay.append(tools.element);

  const modeChanged = changeDetector();
  const pictureChanged = changeDetector();
  const themeChanged = changeDetector();
  const openCountChanged = changeDetector();
  const treeSwitchChanged = changeDetector();
  let palette = readPalette(root);
  /**
   * What the mode has laid over the graph.
   * @type {{update(): void} | undefined}
   */
  let modeOverlay;

  graphView.onClick = (subject, at) => model.mode.onClick(subject, at);
  graphView.onPlacement = () => modeOverlay?.update();
  // The second pane follows the main pane's camera, so that the two always show the same part of the graph.
  graphView.onCameraMove = () => {
    const { x, y, scale } = graphView.viewport.camera;
    if (model.mode.secondRun) second.graphView.setCamera({ x, y, scale });
    modeOverlay?.update();
  };
  second.graphView.isFitted = false;
  second.graphView.onPan = ({ x, y, scale }) => graphView.pan({ x, y, scale });

  /** Returns the graph view that is in front, and the close-up's picture if that view is the close-up's. */
  function front() {
    if (closeUp.isShown && closeUp.picture) return { view: closeUp.graphView, picture: closeUp.picture };
    return { view: graphView, picture: null };
  }

  /** @param {1 | -1} direction */
  function zoom(direction) {
    front().view.zoom(ZOOM_FACTOR ** direction);
  }

  function paintMain() {
    const { playback, switches, mode } = model;
    const picture = livePicture(model);
    const isNewGraph = openCountChanged(playback.openCount);
    const treeWasSwitched = treeSwitchChanged(switches.tree);
    const slide = main.slideTo(playback.reel, model.snakesStep);
    const graph = model.drawable ? playback.graph : EMPTY_GRAPH;
    graphView.show(graph, picture, palette, closeUp.isShown ? null : slide, isNewGraph);
    closeUp.update(picture, palette, Boolean(slide?.forwards));

    const snakes = count(picture.snapshot?.snakes.length ?? 0, "snake");
    graphView.element.ariaLabel = `The graph, with ${snakes}. Tables has its numbers.`;
    const title = switches.presenting && !mode.secondRun && h("b", {}, playback.graph.title);
    const hasVertices = playback.graph.vertices.length > 0;
    setChildren(main.key, title, hasVertices && picture.key);
    if (treeWasSwitched && graphView.isFitted && !isNewGraph) graphView.fit();
  }

  /**
   * @param {SecondRun} secondRun
   * @param {Reel} mainReel
   */
  function paintSecond(secondRun, mainReel) {
    const picture = secondRun.picture();
    const { x, y, scale } = graphView.viewport.camera;
    const { viewport } = second.graphView;
    viewport.camera = { ...viewport.camera, x, y, scale };
    const slide = second.slideTo(secondRun.reel, secondRun.step);
    second.graphView.show(model.playback.graph, picture, palette, slide);
    second.graphView.element.ariaLabel = `The same graph under ${secondRun.right.title}`;
    setText(second.key, picture.key);
    main.showScore(secondRun.left, mainReel, model.playback.step);
    second.showScore(secondRun.right, secondRun.reel, secondRun.step);
  }

  function update() {
    const { playback, switches, mode } = model;
    tools.update();
    if (modeChanged(mode)) modeOverlay = mode.createOverlay?.({ graphView, frame: main.frame });
    if (!pictureChanged(...pictureDependencies(model))) return;
    if (themeChanged(switches.theme)) palette = readPalette(root);
    graphView.textSize = labelSizeFor(switches);
    second.graphView.textSize = labelSizeFor(switches);

    const { secondRun } = mode;
    element.classList.toggle("comparing", Boolean(secondRun));
    paintMain();
    if (secondRun && playback.reel) paintSecond(secondRun, playback.reel);
    modeOverlay?.update();
  }

  return { element, graphView, closeUp, front, zoom, key: main.key, update };
}

/**
 * While presenting, the graph's labels grow with the caption, but only three quarters as fast.
 * @param {Switches} switches
 */
function labelSizeFor({ presenting, textSize }) {
  return presenting ? 0.25 + 0.75 * textSize : 1;
}

/** A graph view with the lines of text round it. */
class Pane {
  graphView = new GraphView();
  /** The line that says what the graph's numbers are. */
  key = h("p", { class: "key" });
  /**
   * A layer over the graph that holds the tools and the key. A brief message or the progress bar may replace the key.
   */
  overlay = h("div", { class: "overlay" }, this.key);
  frame = h("div", { class: "frame" }, this.graphView.element, this.overlay);
  #score = h("p", { class: "score" });
  element = h("div", { class: "pane" }, this.#score, this.frame);

  /** @type {{reel: Reel | null, step: number}} */
  #shown = { reel: null, step: 0 };
  #model;

  /**
   * @param {Model} model
   * @param {(graph: Graph) => void} onEdit
   */
  constructor(model, onEdit) {
    this.#model = model;
    this.graphView.onVertexDrop = (v, { x, y }) => {
      const { graph } = model.playback;
      onEdit({ ...graph, positions: graph.positions.with(v, [x, y]) });
    };
  }

  /**
   * Records that `step` is about to be shown. Returns the slide, which is the snakes' animation from the step shown
   * before, or null if the snakes are to jump.
   * @param {Reel | null} reel
   * @param {number} step
   */
  slideTo(reel, step) {
    const before = this.#shown;
    this.#shown = { reel, step };
    const duration = slideDuration(this.#model);
    if (!reel || !duration) return null;
    const areNeighbours = reel === before.reel && Math.abs(step - before.step) === 1;
    const areBothInReel = Math.max(step, before.step) < reel.snapshots.length;
    if (!areNeighbours || !areBothInReel) return null;
    return {
      duration,
      forwards: step > before.step,
      from: stepPicture(this.#model, reel, before.step, { keepNumbers: true }),
    };
  }

  /**
   * Says, over the graph, how many arcs a compared run has scanned up to a step.
   * @param {ScanTally} tally
   * @param {Reel} reel
   * @param {number} timelineStep may be past the end of this run, if the other run is longer
   */
  showScore(tally, reel, timelineStep) {
    const step = Math.min(timelineStep, reel.snapshots.length - 1);
    const { iteration } = reel.snapshots[step].frame;
    const soFar = `${tally.unit} ${iteration}, ${count(tally.scans[step], "arc scan")} so far`;
    const hasEnded = step === tally.scans.length - 1;
    setChildren(this.#score, h("b", {}, tally.title), ` ${hasEnded ? tally.total : soFar}`);
  }
}
