// The close-up: the part of the graph that the mode is about, laid out on its own, in front of the whole. The view
// behind it is left as it is.

import { placeVertices } from "../../autolayout/place-vertices.js";
import { changeDetector } from "../../core/change-detector.js";
import { button, h, setText } from "../../core/dom.js";
import { count } from "../../core/wording.js";
import { geometryOf } from "../../geometry/graph-shapes.js";
import { boundsOf } from "../../geometry/picture-bounds.js";
import { CloseUpGraph } from "../../model/close-up-graph.js";
import { closeUpRegionOf } from "../../model/close-up-region.js";
import { stepPicture } from "../../model/step-picture.js";
import { cameraToFit } from "../../render/camera-fitting.js";
import { GraphView } from "../../render/graph-view.js";
import { paintLocator } from "../../render/paint-locator.js";
import { replayDuration, slideDuration } from "./slide-duration.js";

/** @import {Palette} from "../../render/palette.js" */
/** @import {Model} from "../../model/model.js" */

/**
 * @typedef {object} CloseUpContent
 * @property {Region} region
 * @property {CloseUpGraph} part The region, cut out of the whole graph.
 * @property {Graph} graph The part's graph, with a layout of its own.
 */

/** A graph at this scale can be read as it is. */
const LEGIBLE_SCALE = 0.56;
/**
 * A close-up must enlarge by more than this. Otherwise it is not worth making the user lose their place in the graph.
 */
const LEAST_MAGNIFICATION = 1.2;
const PATH_VERTICES_PER_ROW = 5;
/** The pixels that the footer takes. close-up.css has the same number. */
const FOOTER_HEIGHT = 74;
/** The pixels that are kept free above the graph for its key, the line that says what the numbers are. */
const KEY_HEIGHT = 26;

export class CloseUp {
  graphView = new GraphView();
  /**
   * The picture of the part, as it was last painted.
   * @type {Picture | null}
   */
  picture = null;

  /**
   * What the close-up shows, or null while there is no close-up.
   * @type {CloseUpContent | null}
   */
  #content = null;
  /**
   * What the view behind was last painted with.
   * @type {{picture: Picture, palette: Palette} | null}
   */
  #whole = null;
  /** The run has stepped forwards, and the close-up has not yet shown the snakes' slide. */
  #isSlideDue = false;
  #layoutAborter = new AbortController();
  #regionChanged = changeDetector();
  #locator = h("canvas");
  #description = h("span");
  #replayButton = button("Replay the step", () => this.#paint(replayDuration(this.#model)));
  #backButton = button(this.#locator, () => this.dismiss(), {
    class: "plain",
    "aria-label": "Show it in the whole graph",
    title: "Show it in the whole graph",
  });
  #model;
  #wholeView;

  /**
   * @param {Model} model
   * @param {GraphView} wholeView the view behind the close-up
   */
  constructor(model, wholeView) {
    this.#model = model;
    this.#wholeView = wholeView;
    this.graphView.onClick = (subject, at) => {
      if (subject && this.#content) model.mode.onClick(this.#content.part.inWhole(subject), at);
    };
    const footer = h("div", { class: "whereabouts" }, this.#backButton, this.#description, this.#replayButton);
    this.element = h("div", { class: "close-up", hidden: true }, h("div", {}, this.graphView.element), footer);
  }

  get isShown() {
    return this.#content !== null;
  }

  /** Hides the close-up until there is another region to show. */
  dismiss() {
    this.#show(null);
  }

  /**
   * @param {Picture} picture of the whole graph
   * @param {Palette} palette
   * @param {boolean} steppedForwards whether the run has just gone on by one step
   */
  update(picture, palette, steppedForwards) {
    const { graph, loader } = this.#model.playback;
    const region = closeUpRegionOf(this.#model, picture);
    this.#whole = { picture, palette };
    if (steppedForwards && region) this.#isSlideDue = true;

    const regionKey = region && JSON.stringify([region.arcs, [...region.named], region.vertices, region.always]);
    if (this.#regionChanged(loader, regionKey)) this.#showIfItHelps(graph, region);
    else if (!this.#isLayingOut) this.#show(this.#content);
  }

  /**
   * Whether a layout is under way. It is kept as `data-moving`, since tests wait until no element has that attribute.
   */
  get #isLayingOut() {
    return this.element.hasAttribute("data-moving");
  }

  set #isLayingOut(value) {
    this.element.toggleAttribute("data-moving", value);
  }

  /**
   * Shows a new region close up, unless it can be read well enough in the whole graph.
   * @param {Graph} wholeGraph
   * @param {Region | null} region
   */
  async #showIfItHelps(wholeGraph, region) {
    this.#layoutAborter.abort();
    this.#layoutAborter = new AbortController();
    const { signal } = this.#layoutAborter;
    this.#isLayingOut = Boolean(region);
    if (!region) {
      this.#show(null);
      return;
    }

    // Wait for the other updates, so that a panel that has just opened takes its room before the view is measured.
    await Promise.resolve();
    if (signal.aborted) return;
    const { scale, inView } = this.#wholeView.visibilityOf(region.arcs);
    const isRequired = region.always || !inView;

    let content = null;
    if (isRequired || scale < LEGIBLE_SCALE) {
      const part = new CloseUpGraph(wholeGraph, region);
      const graph = await layOutUnlessAborted(this.#withPositionsKept(part), signal);
      if (!graph || signal.aborted) return;
      if (isRequired || this.#scaleThatFits(graph) > LEAST_MAGNIFICATION * scale) content = { region, part, graph };
    }
    this.#isLayingOut = false;
    this.#show(content);
  }

  /**
   * The part's graph. If the part only adds one arc to the close-up on screen, as when the deciding weight arrives, the
   * vertices that are there stay where they are.
   * @param {CloseUpGraph} part
   * @returns {Graph}
   */
  #withPositionsKept(part) {
    if (!this.#content) return part.graph;
    const { part: shown, graph } = this.#content;
    const keepsAllArcs =
      shown.whole === part.whole && [...shown.localArc.keys()].every((arc) => part.localArc.has(arc));
    if (!keepsAllArcs || part.groups.length > shown.groups.length + 1) return part.graph;
    return { ...part.graph, positions: part.vertices.map((v) => graph.positions[shown.localVertex.get(v) ?? -1]) };
  }

  /** @param {Graph} graph */
  #scaleThatFits(graph) {
    const { clientWidth, clientHeight } = this.#wholeView.element;
    const bounds = boundsOf(geometryOf(graph));
    return cameraToFit(bounds, clientWidth, clientHeight - FOOTER_HEIGHT, KEY_HEIGHT).scale;
  }

  /** @param {CloseUpContent | null} content */
  #show(content) {
    const isNew = content !== this.#content;
    const slides = this.#isSlideDue;
    this.#content = content;
    this.#isSlideDue = false;
    this.element.hidden = !content;
    if (!content || !this.#whole) return;

    const { geometry } = this.#wholeView;
    setText(this.#description, describe(content.part, geometry.curves.length));
    this.#backButton.disabled = Boolean(content.region.always);
    paintLocator(this.#locator, geometry, content.region.arcs, this.#whole.palette);
    this.#paint(slides ? slideDuration(this.#model) : 0, isNew);
  }

  /**
   * @param {number} duration of the slide from the step before; 0 jumps
   * @param {boolean} isNew whether the close-up has a new graph, to which the camera must be fitted
   */
  #paint(duration, isNew = false) {
    const { reel, step } = this.#model.playback;
    if (!this.#content || !this.#whole || !reel) return;
    const { graphView } = this;
    const { part, graph } = this.#content;
    const { palette } = this.#whole;
    this.picture = part.picture(this.#whole.picture);
    const snakesMove = Boolean(this.picture.snapshot?.moves.length);
    this.#replayButton.hidden = !snakesMove;
    graphView.textSize = this.#wholeView.textSize;
    graphView.element.ariaLabel = `A close-up of ${graph.vertices.join(", ")}`;

    if (duration && snakesMove) {
      const wholeBefore = stepPicture(this.#model, reel, step - 1, { numbers: "reduced", keepNumbers: true });
      const from = part.picture(wholeBefore);
      graphView.show(graph, from, palette, null, isNew);
      graphView.show(graph, this.picture, palette, { duration, forwards: true, from });
    } else {
      graphView.show(graph, this.picture, palette, null, isNew);
    }
  }
}

/**
 * @param {Graph} graph
 * @param {AbortSignal} signal
 */
async function layOutUnlessAborted(graph, signal) {
  try {
    return await placeVertices(graph, signal, PATH_VERTICES_PER_ROW);
  } catch (error) {
    if (signal.aborted) return null;
    throw error;
  }
}

/**
 * @param {CloseUpGraph} part
 * @param {number} arcsInWhole
 */
function describe(part, arcsInWhole) {
  const share = `${part.localArc.size.toLocaleString("en")} of the ${count(arcsInWhole, "arc")}`;
  const leftOut = part.leftOut ? ` Left out: ${count(part.leftOut, "more arc")} of its route.` : "";
  return `Close-up of ${share}, laid out on their own.${leftOut}`;
}
