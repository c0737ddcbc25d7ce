// The close-up: the part of the graph that the mode is about, laid out on its own, in front of the whole. The view
// behind it is left as it is.

import { placeVertices } from "../../autolayout/place-vertices.js";
import { changeDetector } from "../../core/change-detector.js";
import { button, h, setText } from "../../core/dom.js";
import { count } from "../../core/wording.js";
import { boundsOf, geometryOf } from "../../geometry/graph-shapes.js";
import { closeUpRegionOf } from "../../model/close-up-region.js";
import { GraphPart } from "../../model/graph-part.js";
import { stepPicture } from "../../model/step-picture.js";
import { cameraOn } from "../../render/brush.js";
import { GraphView } from "../../render/graph-view.js";
import { paintLocator } from "../../render/paint-locator.js";

/** @import {Palette} from "../../render/palette.js" */
/** @import {Model} from "../../model/model.js" */

const LEGIBLE = 0.56; // the scale of a graph that can be read as it is
const GAIN = 1.2; // a close-up that is not this much larger is not worth losing one's place for
const LINE = 5; // vertices of a path in one row
const FOOT = 74; // pixels

export class CloseUp {
  /** @type {{part: GraphPart, graph: Graph, region: Region} | null} While it is up. */ #shown = null;
  /** @type {{picture: Picture, palette: Palette} | null} Of the whole graph. */ #whole = null;
  /** @type {Picture | null} */ picture = null;
  #laying = new AbortController();
  #changed = changeDetector();
  #due = false; // the step's snakes are yet to move here
  #locator = h("canvas");
  #text = h("span");
  #replay = button("Replay the step", () => this.#paint(this.#times.replay()));
  #back = button(this.#locator, () => this.dismiss(), {
    class: "plain",
    "aria-label": "Show it in the whole graph",
    title: "Show it in the whole graph",
  });
  #model;
  #behind;
  #times;

  /**
   * @param {Model} model
   * @param {GraphView} behind
   * @param {{slide(): number, replay(): number}} times in milliseconds
   */
  constructor(model, behind, times) {
    this.#model = model;
    this.#behind = behind;
    this.#times = times;
    this.graphView = new GraphView();
    this.graphView.onClick = (subject, at) =>
      subject && this.#shown && model.mode.onClick(this.#shown.part.inWhole(subject), at);
    const foot = h("div", { class: "whereabouts" }, this.#back, this.#text, this.#replay);
    this.element = h("div", { class: "close-up", hidden: true }, h("div", {}, this.graphView.element), foot);
  }

  get isUp() {
    return this.#shown !== null;
  }

  /** Until there is something else to show. */
  dismiss() {
    this.#show(null);
  }

  /** @param {Picture} picture of the whole graph @param {Palette} palette @param {boolean} stepped forwards, by one */
  update(picture, palette, stepped) {
    const [{ graph, loader }, region] = [this.#model.playback, closeUpRegionOf(this.#model, picture)];
    this.#whole = { picture, palette };
    this.#due ||= stepped && Boolean(region);
    if (this.#changed(loader, region && JSON.stringify([region.arcs, region.vertices, region.always])))
      this.#choose(graph, region);
    else if (!this.element.hasAttribute("data-moving")) this.#show(this.#shown);
  }

  /** @param {Graph} whole @param {Region | null} region */
  async #choose(whole, region) {
    this.#laying.abort();
    this.#laying = new AbortController();
    const { signal } = this.#laying;
    this.element.toggleAttribute("data-moving", Boolean(region));
    if (!region) return this.#show(null);
    await null; // the panel that has just opened takes its room first
    if (signal.aborted) return;
    const { scale, inView } = this.#behind.sightOf(region.arcs);
    let shown = null;
    if (region.always || !inView || scale < LEGIBLE) {
      const part = new GraphPart(whole, region);
      const graph = await placeVertices(part.graph, signal, LINE).catch((error) =>
        signal.aborted ? whole : Promise.reject(error),
      );
      if (signal.aborted) return;
      const { clientWidth: width, clientHeight: height } = this.#behind.element;
      const gains = cameraOn(boundsOf(geometryOf(graph)), width, height - FOOT, 26).scale > GAIN * scale;
      if (region.always || !inView || gains) shown = { part, graph, region };
    }
    this.element.removeAttribute("data-moving");
    this.#show(shown);
  }

  /** @param {{part: GraphPart, graph: Graph, region: Region} | null} shown */
  #show(shown) {
    const [another, due] = [shown !== this.#shown, this.#due];
    [this.#shown, this.#due, this.element.hidden] = [shown, false, !shown];
    if (!shown || !this.#whole) return;
    const { part, region } = shown;
    const more = part.leftOut ? ` Left out: ${count(part.leftOut, "more arc")} of its route.` : "";
    const arcs = `${part.localArc.size.toLocaleString("en")} of the ${count(this.#behind.geometry.curves.length, "arc")}`;
    setText(this.#text, `Close-up of ${arcs}, laid out on their own.${more}`);
    this.#back.disabled = Boolean(region.always);
    paintLocator(this.#locator, this.#behind.geometry, region.arcs, this.#whole.palette);
    this.#paint(due ? this.#times.slide() : 0, another);
  }

  /** @param {number} duration of the way from the step before; 0 jumps @param {boolean} afresh */
  #paint(duration, afresh = false) {
    const [{ reel, step }, { graphView }] = [this.#model.playback, this];
    if (!this.#shown || !this.#whole || !reel) return;
    const [{ part, graph }, { palette }] = [this.#shown, this.#whole];
    this.picture = part.picture(this.#whole.picture);
    this.#replay.hidden = !this.picture.snapshot?.moves.length;
    graphView.textSize = this.#behind.textSize;
    graphView.element.ariaLabel = `A close-up of ${graph.vertices.join(", ")}`;
    if (!duration || this.#replay.hidden) return graphView.show(graph, this.picture, palette, null, afresh);
    const from = part.picture(stepPicture(this.#model, reel, step - 1, { numbers: "reduced", keepNumbers: true }));
    graphView.show(graph, from, palette, null, afresh);
    graphView.show(graph, this.picture, palette, { duration, forwards: true, from });
  }
}
