// One graph on screen. The painters' own words, such as slide and boost, are listed in types.d.ts.
// A picture goes through these parts of the class, in this order:
//
// 1. `show` takes the picture, and decides whether the snakes jump or slide to it.
// 2. `#updatePlacement` finds a place for each snake and label (label-placement.js).
// 3. `#paintFrame` paints the canvases (canvas-layers.js).
// 4. While the snakes slide (snake-slide.js), `#paintFrame` runs again at every animation frame.
// 5. When the camera moves (viewport.js), the picture is painted again, from part 2 on.

import { changeDetector } from "../core/change-detector.js";
import { h } from "../core/dom.js";
import { clamp } from "../core/math.js";
import { geometryOf } from "../geometry/graph-shapes.js";
import { changesBetween, EMPTY_GRAPH } from "../model/graph.js";
import { barePicture } from "../model/step-picture.js";
import { areAllInView, cameraToFit, detailOf, pictureBounds } from "./camera-fitting.js";
import { CanvasLayers, isSlowToPaint } from "./canvas-layers.js";
import { subjectAt } from "./hit-testing.js";
import { placeLabels } from "./label-placement.js";
import { listenToPointer } from "./pointer-input.js";
import { createSlide } from "./snake-slide.js";
import { Viewport } from "./viewport.js";

/** @import {Palette} from "./palette.js" */
/** @import {SnakeSlide} from "./snake-slide.js" */

/** The pixels that are kept free above the picture, for the key and the tools. */
const TOP_MARGIN = 34;
const SMALLEST_ZOOM = 0.002;
const LARGEST_ZOOM = 8;
/** After an edit, painting waits up to this long for the new run, so that the snakes do not blink off and on. */
const WAIT_FOR_SNAKES_MS = 60;
/** A graph that is slow to paint is repainted once a pan has paused for this long. */
const PAN_PAUSE_MS = 150;

export class GraphView {
  /** The shapes of the vertices and arcs. */
  geometry = geometryOf(EMPTY_GRAPH);
  /** Where the snakes and labels lie once they are at rest. */
  placement = placeLabels(this.geometry, barePicture(EMPTY_GRAPH), { far: false, boost: 1 });
  /** Until the user pans or zooms, the graph is kept fitted to the view. */
  isFitted = true;
  /** Whether the picture stays where it is on the page when the view changes size. It is true while the user draws. */
  holdsPositionOnResize = false;
  /** Whether a click can select a snake. */
  picksSnakes = true;
  /** The factor by which the presenter has enlarged the labels. */
  textSize = 1;

  /**
   * The user has clicked on a subject, or on nothing.
   * @type {(subject: Subject | null, at: Point) => void}
   */
  onClick = () => {};
  /**
   * The user has dragged a vertex and let it go.
   * @type {(v: number, to: Point) => void}
   */
  onVertexDrop = () => {};
  /**
   * The user has panned or zoomed.
   * @type {(camera: Camera) => void}
   */
  onPan = () => {};
  /** The camera has moved, for any reason. */
  onCameraMove = () => {};
  /** There is a new placement. */
  onPlacement = () => {};

  #layers = new CanvasLayers();
  /** @type {Picture | null} */
  #picture = null;
  /** @type {Palette | null} */
  #palette = null;
  /** @type {SnakeSlide | null} */
  #slide = null;
  /**
   * The placement whose numbers are on screen. It is null when the arcs and labels must be repainted.
   * @type {Placement | null}
   */
  #paintedPlacement = null;
  #placementInputsChanged = changeDetector();
  #frameRequest = 0;
  #repaintTimer = 0;
  /** Where the element lay on the page after its last change of size. */
  #corner = { left: 0, top: 0 };

  constructor() {
    this.viewport = new Viewport(() => this.#onUserPan());
    this.element = h("div", { class: "graph-view", role: "img" }, ...this.#layers.canvases, this.viewport.element);
    new ResizeObserver(() => this.#onResize()).observe(this.element);
    listenToPointer(this);
  }

  // 1. Showing a picture.

  /**
   * @param {Graph} graph
   * @param {Picture} picture
   * @param {Palette} palette
   * @param {SlideOptions | null} slideOptions If this is null, the snakes jump to their new places.
   * @param {boolean} fitFirst Whether to fit the camera before placing the labels. A large graph is slow to label at
   *   the scale that a small graph has left behind.
   */
  show(graph, picture, palette, slideOptions, fitFirst = false) {
    // A slide starts from the previous picture, which has no placement yet if it was never painted.
    if (slideOptions) this.#updatePlacement();
    const previous = this.#picture && { picture: this.#picture, placement: this.placement };
    const previousSnapshot = previous?.picture.snapshot;

    const changes = changesBetween(this.geometry.graph, graph);
    if (changes.positions || changes.structure) this.#setGeometry(geometryOf(graph));
    if (picture.snapshot !== previousSnapshot) this.#slide = null;
    this.#picture = picture;
    this.#palette = palette;

    const awaitsSnakes = changes.structure && previousSnapshot && !picture.snapshot;
    if (fitFirst) this.#fitCamera();
    else if (awaitsSnakes) return this.#waitForSnakes();

    const slide = slideOptions && previous && createSlide(previous, picture, slideOptions);
    if (slide) this.#startSlide(slide);
    else this.#repaint();
  }

  /**
   * Shows a vertex at another point while it is being dragged. The graph itself does not change.
   * @param {number} v
   * @param {Point} to
   */
  showVertexAt(v, to) {
    const { graph, points } = this.geometry;
    this.#setGeometry(geometryOf(graph, points.with(v, to)));
    this.#repaint();
  }

  /** @param {Geometry} geometry */
  #setGeometry(geometry) {
    this.geometry = geometry;
    this.#slide = null;
  }

  /** Leaves the old picture on screen for a moment, since the edited graph's run is likely to arrive by then. */
  #waitForSnakes() {
    cancelAnimationFrame(this.#frameRequest);
    this.#setMoving(true);
    this.#repaintAfter(WAIT_FOR_SNAKES_MS);
  }

  // 2. Placing the snakes and labels.

  get #detail() {
    return detailOf(this.viewport.camera, this.textSize);
  }

  /** Places the snakes and labels. That is slow, so it is skipped unless one of its inputs has changed. */
  #updatePlacement() {
    const picture = this.#picture;
    const detail = this.#detail;
    if (!picture || !this.#placementInputsChanged(this.geometry, picture, detail.far, detail.boost)) return;
    this.placement = placeLabels(this.geometry, picture, detail);
    this.onPlacement();
  }

  // 3. Painting.

  /** Paints every canvas. */
  #repaint() {
    clearTimeout(this.#repaintTimer);
    this.#paintedPlacement = null;
    this.#paintFrame();
  }

  /** @param {number} milliseconds */
  #repaintAfter(milliseconds) {
    clearTimeout(this.#repaintTimer);
    this.#repaintTimer = setTimeout(() => this.#repaint(), milliseconds);
  }

  /** Paints the snakes. The arcs and labels are painted too, unless those on screen are still right. */
  #paintFrame() {
    cancelAnimationFrame(this.#frameRequest);
    if (!this.#picture || !this.#palette) return;
    this.#updatePlacement();

    const settings = { camera: this.viewport.camera, palette: this.#palette, detail: this.#detail };
    const slideFrame = this.#slide?.currentFrame(this.geometry, this.placement, settings.detail);
    const shown = slideFrame ?? { picture: this.#picture, placement: this.placement, layer: this.placement };
    if (shown.placement !== this.#paintedPlacement) {
      this.#paintedPlacement = shown.placement;
      this.#layers.paintGraph(this.geometry, shown, settings);
    }
    this.#layers.paintSnakes(this.geometry, shown.layer, this.#picture, settings);

    if (slideFrame) this.#requestFrame(() => this.#paintFrame());
    else this.#endSlide();
  }

  // 4. Sliding.

  /** @param {SnakeSlide} slide */
  #startSlide(slide) {
    this.#slide = slide;
    // The next animation frame shows the response to the click. The slide starts one frame later, so as not to delay
    // that response.
    this.#requestFrame(() => this.#requestFrame(() => this.#paintFrame()));
  }

  /** @param {() => void} onFrame */
  #requestFrame(onFrame) {
    cancelAnimationFrame(this.#frameRequest);
    this.#setMoving(true);
    this.#frameRequest = requestAnimationFrame(onFrame);
  }

  #endSlide() {
    this.#slide = null;
    this.#setMoving(false);
  }

  /**
   * Sets `data-moving`, which says that the picture on screen is not yet final. Tests wait for the attribute to go.
   * @param {boolean} isMoving
   */
  #setMoving(isMoving) {
    this.element.toggleAttribute("data-moving", isMoving);
  }

  // 5. Moving the camera.

  /** Brings the whole graph into view. */
  fit() {
    if (this.#fitCamera()) this.#repaint();
  }

  /** @returns {boolean} false while the view has no room for a picture */
  #fitCamera() {
    this.isFitted = true;
    this.holdsPositionOnResize = false;
    const camera = this.#fittedCamera;
    if (!camera.width || !camera.height) return false;
    this.viewport.camera = camera;
    this.onCameraMove();
    return true;
  }

  get #fittedCamera() {
    const bounds = pictureBounds(this.geometry, this.#picture?.tree);
    return cameraToFit(bounds, this.element.clientWidth, this.element.clientHeight, TOP_MARGIN);
  }

  /**
   * Moves the camera, without counting that as the user's move.
   * @param {Partial<Camera>} changes
   */
  setCamera(changes) {
    this.viewport.camera = { ...this.viewport.camera, ...changes };
    this.#repaint();
    this.onCameraMove();
  }

  /**
   * Moves the camera as if the user had dragged it.
   * @param {Partial<Camera>} changes
   */
  pan(changes) {
    this.viewport.camera = { ...this.viewport.camera, ...changes };
    this.#onUserPan();
  }

  /** @param {number} factor */
  zoom(factor) {
    this.pan({ scale: clamp(this.viewport.camera.scale * factor, SMALLEST_ZOOM, LARGEST_ZOOM) });
  }

  #onUserPan() {
    this.isFitted = false;
    if (isSlowToPaint(this.geometry) && !this.#slide) {
      this.#layers.transformTo(this.viewport.camera);
      this.#repaintAfter(PAN_PAUSE_MS);
    } else {
      this.#repaint();
    }
    this.onCameraMove();
    this.onPan(this.viewport.camera);
  }

  #onResize() {
    const { clientWidth: width, clientHeight: height } = this.element;
    const oldCorner = this.#corner;
    this.#corner = this.element.getBoundingClientRect();
    if (!width || !height) return;

    // With this camera the picture stays where it is on the page.
    const old = this.viewport.camera;
    const x = old.x + (this.#corner.left - oldCorner.left + (width - old.width) / 2) / old.scale;
    const y = old.y + (this.#corner.top - oldCorner.top + (height - old.height) / 2) / old.scale;
    const steadyCamera = { x, y, scale: old.scale, width, height };

    const staysPut = this.holdsPositionOnResize && (!this.isFitted || areAllInView(this.geometry.points, steadyCamera));
    if (staysPut) this.setCamera(steadyCamera);
    else if (this.isFitted) this.fit();
    else this.setCamera({ width, height });
  }

  // What lies where.

  /**
   * The point of the picture that is under the pointer.
   * @param {MouseEvent} event
   * @returns {Point}
   */
  toPicture({ clientX, clientY }) {
    const { left, top } = this.element.getBoundingClientRect();
    const { x, y, scale, width, height } = this.viewport.camera;
    return {
      x: x + (clientX - left - width / 2) / scale,
      y: y + (clientY - top - height / 2) / scale,
    };
  }

  /**
   * Where a point of the picture is, in pixels from the view's top left corner.
   * @param {Point} point
   * @returns {Point}
   */
  toScreen(point) {
    const { x, y, scale, width, height } = this.viewport.camera;
    return {
      x: (point.x - x) * scale + width / 2,
      y: (point.y - y) * scale + height / 2,
    };
  }

  /** @param {Point} point */
  subjectAt(point) {
    this.#updatePlacement();
    const options = { pixel: 1 / this.viewport.camera.scale, boost: this.#detail.boost, snakes: this.picksSnakes };
    return subjectAt(this.geometry, this.placement, point, options);
  }

  /**
   * The scale at which some arcs are seen, and whether they are all in view, once a change of size has taken effect.
   * @param {number[]} arcs
   */
  visibilityOf(arcs) {
    const { x, y, scale } = this.isFitted ? this.#fittedCamera : this.viewport.camera;
    const { clientWidth: width, clientHeight: height } = this.element;
    const points = arcs.flatMap((arc) => this.geometry.curves[arc].points);
    return { scale, inView: areAllInView(points, { x, y, scale, width, height }) };
  }
}
