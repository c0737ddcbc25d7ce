// One graph on screen: a canvas each for the ground, arcs, snakes and labels. Only one is repainted while snakes move.

import { changeDetector } from "../core/change-detector.js";
import { h } from "../core/dom.js";
import { clamp } from "../geometry/curves.js";
import { addedVertex, boundsOf, geometryOf } from "../geometry/graph-shapes.js";
import { changesBetween, EMPTY_GRAPH } from "../model/graph.js";
import { barePicture } from "../model/step-picture.js";
import { Brush, cameraOn, detailOf, pixelsOf } from "./brush.js";
import { subjectAt } from "./hit-testing.js";
import { placeLabels } from "./label-placement.js";
import { paintArcs, paintGround } from "./paint-arcs.js";
import { paintLabels } from "./paint-labels.js";
import { paintSnakes } from "./paint-snakes.js";
import { followPointer } from "./pointer.js";
import { transition } from "./step-transition.js";
import { Viewport } from "./viewport.js";

/** @import {Palette} from "./palette.js" */

const [GROUND, ARCS, SNAKES, LABELS] = [0, 1, 2, 3];
const HEAVY = 1200; // arcs; past this a repaint cannot keep up with a pan
const MOST_SLIDING = 900; // snakes
const KEY = 34; // pixels that the key and the tools take over the picture
const PATIENCE = 60; // milliseconds that an edit waits for its snakes, so that they do not blink

/** All of a picture, s′ included. @param {Geometry} geometry @param {Tree | null | undefined} tree */
export function extent(geometry, tree) {
  return boundsOf(geometry, tree?.roots.length ? [addedVertex(geometry, tree.roots)] : []);
}

/** @param {Point[]} points @param {Camera} camera */
const allInView = (points, { x, y, scale, width, height }) =>
  points.every((point) => 2 * scale * Math.abs(point.x - x) < width && 2 * scale * Math.abs(point.y - y) < height);

export class GraphView {
  geometry = geometryOf(EMPTY_GRAPH);
  placement = placeLabels(this.geometry, barePicture(EMPTY_GRAPH), { far: false, boost: 1 });
  /** Until the user pans or zooms, the graph is kept fitted to the graph view. */
  fitted = true;
  /** While the user draws, a change of size leaves the picture where it is on the page. */
  steady = false;
  /** @type {(subject: Subject | null, at: Point) => void} */ onClick = () => {};
  /** @type {(v: number, to: Point) => void} */ onDrop = () => {};
  /** @type {(camera: Camera) => void} By the user. */ onPan = () => {};
  /** For any reason. */
  onMove = () => {};
  onLayout = () => {};
  picksSnakes = true;
  textSize = 1;

  #layers = [GROUND, ARCS, SNAKES, LABELS].map(() => h("canvas"));
  /** @type {Picture | null} */ #picture = null;
  /** @type {Palette | null} */ #palette = null;
  /** @type {((now: number) => (PlacedPicture & {layer: SnakeLayer}) | null) | null} */ #moving = null;
  #frame = 0;
  #resting = 0;
  /** @type {Placement | null} The one whose numbers are on screen. */ #numbers = null;
  /** @type {Camera | null} */ #painted = null;
  #corner = { left: 0, top: 0 }; // on the page
  #relayout = changeDetector();
  #reground = changeDetector();

  constructor() {
    this.viewport = new Viewport(() => this.#panned());
    this.element = h("div", { class: "graph-view", role: "img" }, ...this.#layers, this.viewport.element);
    new ResizeObserver(() => this.#resize()).observe(this.element);
    followPointer(this);
  }

  /**
   * @param {Graph} graph
   * @param {Picture} picture
   * @param {Palette} palette
   * @param {{duration: number, forwards: boolean, from: Picture} | null} slide how to get there from the step beside it; null jumps
   * @param {boolean} afresh fits it first: a large graph is slow to letter at a small one's scale
   */
  show(graph, picture, palette, slide, afresh = false) {
    if (slide) this.#layOut(); // the picture before may not have had its first frame yet
    const [old, oldLayout, shown] = [this.#picture, this.placement, this.geometry.graph];
    const changes = changesBetween(shown, graph);
    if (changes.positions || changes.structure) {
      this.geometry = geometryOf(graph);
      this.#moving = null;
    }
    if (picture.snapshot !== old?.snapshot) this.#moving = null;
    [this.#picture, this.#palette] = [picture, palette];
    if (afresh) this.#aim();
    else if (!picture.snapshot && old?.snapshot && changes.structure) return this.#paintSoon();
    const later = slide?.forwards ? picture.snapshot : old?.snapshot;
    if (!slide || !old || !picture.snapshot || !later?.moves.length || later.moves.length > MOST_SLIDING)
      return this.#paint();
    // The numbers on screen can stay until a snake gets to them, unless they are of another kind.
    const stay = (old.snapshot && old.key === picture.key) || !slide.forwards;
    const begin = () => {
      const from = stay
        ? { picture: old, placement: oldLayout }
        : { picture: slide.from, placement: placeLabels(this.geometry, slide.from, this.#detail) };
      const [to, start] = [{ picture, placement: this.placement }, performance.now()];
      const between = slide.forwards
        ? transition(this.geometry, from, to, later)
        : transition(this.geometry, to, from, later);
      return (/** @type {number} */ now) => {
        const t = Math.max(0, now - start) / slide.duration;
        return t >= 1 ? null : slide.forwards ? between(t) : { ...to, layer: between(1 - t).layer };
      };
    };
    // Worked out in the slide's own first frame, so that the click's frame is not held up.
    this.#moving = (now) => {
      this.#moving = begin();
      return this.#moving(now);
    };
    this.#nextFrame(() => this.#nextFrame(() => this.#paintSnakes()));
  }

  fit() {
    if (this.#aim()) this.#paint();
  }

  /** @returns {boolean} false while there is no room for a picture */
  #aim() {
    [this.fitted, this.steady] = [true, false];
    const camera = this.#fittedCamera;
    if (!camera.width || !camera.height) return false;
    this.viewport.camera = camera;
    this.onMove();
    return true;
  }

  get #fittedCamera() {
    const { clientWidth: width, clientHeight: height } = this.element;
    return cameraOn(extent(this.geometry, this.#picture?.tree), width, height, KEY);
  }

  /** How some arcs are seen, once a change of size has taken effect. @param {number[]} arcs */
  sightOf(arcs) {
    const { x, y, scale } = this.fitted ? this.#fittedCamera : this.viewport.camera;
    const { clientWidth: width, clientHeight: height } = this.element;
    const points = arcs.flatMap((arc) => this.geometry.curves[arc].points);
    return { scale, inView: allInView(points, { x, y, scale, width, height }) };
  }

  /** In the picture alone, while it is being dragged. @param {number} v @param {Point} to */
  move(v, to) {
    this.geometry = geometryOf(this.geometry.graph, this.geometry.points.with(v, to));
    this.#moving = null;
    this.#paint();
  }

  /** @param {Partial<Camera>} camera */
  look(camera) {
    this.viewport.camera = { ...this.viewport.camera, ...camera };
    this.#paint();
    this.onMove();
  }

  /** @param {Partial<Camera>} camera as the user's own move */
  pan(camera) {
    this.viewport.camera = { ...this.viewport.camera, ...camera };
    this.#panned();
  }

  /** @param {number} factor */
  zoom(factor) {
    this.pan({ scale: clamp(this.viewport.camera.scale * factor, 0.002, 8) });
  }

  /** @param {MouseEvent} event @returns {Point} */
  toWorld({ clientX, clientY }) {
    const { left, top } = this.element.getBoundingClientRect();
    const { x, y, scale, width, height } = this.viewport.camera;
    return { x: x + (clientX - left - width / 2) / scale, y: y + (clientY - top - height / 2) / scale };
  }

  /** From the graph view's top left corner. @param {Point} point @returns {Point} */
  toScreen(point) {
    const { x, y, scale, width, height } = this.viewport.camera;
    return { x: (point.x - x) * scale + width / 2, y: (point.y - y) * scale + height / 2 };
  }

  /** @param {Point} point */
  subjectAt(point) {
    this.#layOut();
    const view = { pixel: 1 / this.viewport.camera.scale, boost: this.#detail.boost, snakes: this.picksSnakes };
    return subjectAt(this.geometry, this.placement, point, view);
  }

  #panned() {
    this.fitted = false;
    if (this.geometry.curves.length > HEAVY && !this.#moving) this.#shift();
    else this.#paint();
    this.onMove();
    this.onPan(this.viewport.camera);
  }

  /** Slide and scale the old picture, and repaint once the hand rests. */
  #shift() {
    const [was, now] = [this.#painted ?? this.viewport.camera, this.viewport.camera];
    const [dx, dy] = [(was.x - now.x) * now.scale, (was.y - now.y) * now.scale];
    for (const { style } of this.#layers)
      style.transform = `translate(${dx}px, ${dy}px) scale(${now.scale / was.scale})`;
    clearTimeout(this.#resting);
    this.#resting = setTimeout(() => this.#paint(), 150);
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.element;
    const [was, from, corner] = [this.viewport.camera, this.#corner, this.element.getBoundingClientRect()];
    this.#corner = corner;
    if (!width || !height) return;
    const x = was.x + (corner.left - from.left + (width - was.width) / 2) / was.scale;
    const y = was.y + (corner.top - from.top + (height - was.height) / 2) / was.scale;
    if (this.steady && (!this.fitted || allInView(this.geometry.points, { ...was, x, y, width, height })))
      this.look({ x, y, width, height });
    else if (this.fitted) this.fit();
    else this.look({ width, height });
  }

  get #detail() {
    return detailOf(this.viewport.camera, this.textSize);
  }

  #layOut() {
    const [picture, { far, boost }] = [this.#picture, this.#detail];
    if (!picture || !this.#relayout(this.geometry, picture, far, boost)) return;
    this.placement = placeLabels(this.geometry, picture, { far, boost });
    this.onLayout();
  }

  /** A cleared layer. @param {number} layer @param {Palette} palette */
  #brush(layer, palette) {
    const [canvas, { camera }] = [this.#layers[layer], this.viewport];
    const { width, height } = pixelsOf(camera);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    ctx.resetTransform();
    ctx.clearRect(0, 0, width, height);
    return new Brush(ctx, camera, palette, devicePixelRatio, this.#detail);
  }

  #paintSoon() {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#resting);
    this.element.toggleAttribute("data-moving", true);
    this.#resting = setTimeout(() => this.#paint(), PATIENCE);
  }

  #paint() {
    clearTimeout(this.#resting);
    this.#numbers = null;
    this.#paintSnakes();
  }

  /** @param {PlacedPicture} shown @param {Palette} palette */
  #paintGraph({ picture, placement }, palette) {
    [this.#painted, this.#numbers] = [this.viewport.camera, placement];
    for (const { style } of this.#layers) style.transform = "";
    const grounded =
      this.#detail.far && this.geometry.curves.length > HEAVY && Boolean(picture.strong) && !picture.focus;
    if (this.#reground(grounded && this.geometry, palette, devicePixelRatio, ...Object.values(this.viewport.camera))) {
      this.#layers[GROUND].hidden = !grounded;
      if (grounded) paintGround(this.#brush(GROUND, palette), this.geometry);
    }
    paintArcs(this.#brush(ARCS, palette), this.geometry, picture, grounded);
    paintLabels(this.#brush(LABELS, palette), this.geometry, picture, placement);
  }

  /** @param {() => void} paint */
  #nextFrame(paint) {
    cancelAnimationFrame(this.#frame);
    this.element.toggleAttribute("data-moving", true);
    this.#frame = requestAnimationFrame(paint);
  }

  #paintSnakes() {
    cancelAnimationFrame(this.#frame);
    if (!this.#picture || !this.#palette) return;
    this.#layOut();
    const between = this.#moving?.(performance.now());
    const shown = between ?? { picture: this.#picture, placement: this.placement };
    if (shown.placement !== this.#numbers) this.#paintGraph(shown, this.#palette);
    paintSnakes(this.#brush(SNAKES, this.#palette), this.geometry, between?.layer ?? this.placement, this.#picture);
    if (between) return this.#nextFrame(() => this.#paintSnakes());
    this.#moving = null;
    this.element.removeAttribute("data-moving");
  }
}
