// The pane under the graph that shows the profile. It shows the route of the subject's story if there is such a route,
// and otherwise the mode's route.

import { changeDetector } from "../../core/change-detector.js";
import { h, setText } from "../../core/dom.js";
import { clamp } from "../../core/math.js";
import { pathName } from "../../core/wording.js";
import { profileOf } from "../../model/profile-data.js";
import { Brush } from "../../render/brush.js";
import { canvasSizeFor } from "../../render/camera-fitting.js";
import { Profile } from "../../render/paint-profile.js";
import { readPalette } from "../../render/palette.js";
import { createProfileHandles } from "./profile-handles.js";
import { createProfileScroller } from "./profile-scroller.js";
import { slideDuration } from "./slide-duration.js";

/** @import {Model} from "../../model/model.js" */

/** The least room for one arc, in the picture's own units. */
const LEAST_ARC_WIDTH = 170;
/** A route of up to this many arcs is always shown in full, however narrow the screen. */
const ARCS_ALWAYS_IN_VIEW = 4;
const FEWEST_ARCS_IN_VIEW = 2;
/** This is added before rounding down, so that a floating-point error does not drop an arc that just fits. */
const ROUNDING_ALLOWANCE = 0.01;
/** In a pane of this many pixels' height, the picture has a scale of 1. */
const NATURAL_HEIGHT = 300;
const SMALLEST_SCALE_FOR_HEIGHT = 0.5;
const LARGEST_SCALE = 1.1;
/** The type Detail, in render/types.d.ts, explains `far` and `boost`. */
const BRUSH_OPTIONS = { far: false, boost: 1.15 };

/**
 * @param {Model} model
 * @param {HTMLElement} root
 */
export function createProfilePane(model, root) {
  const canvas = h("canvas", { role: "img" });
  const key = h("p", { class: "key" });
  const scroller = createProfileScroller(model, update);
  const handles = createProfileHandles(model);
  const overlay = h("div", { class: "overlay" }, key, scroller.element);
  const element = h("div", { class: "profile", "data-testid": "profile" }, canvas, handles.element, overlay);
  const pictureChanged = changeDetector();
  const geometryChanged = changeDetector();
  /**
   * The profile's geometry and painter, or null if there is no route to show.
   * @type {Profile | null}
   */
  let profile = null;
  /** @type {Snapshot | null} */
  let paintedSnapshot = null;
  let animationFrame = 0;

  function update() {
    const { reel, story } = model.playback;
    const data = profileOf(model);
    element.hidden = !data || !model.drawable;
    // The route and the range of the heights are not known until the whole run has arrived.
    element.style.visibility = reel?.whole ? "" : "hidden";
    if (data?.heights && reel?.whole && !element.hidden && element.clientWidth) {
      const route = story?.route.length ? story.route : data.route;
      show(reel, data, data.heights, route);
    } else {
      forgetPicture();
    }
  }

  /** The profile will be painted afresh, without a slide, when it is next shown. */
  function forgetPicture() {
    pictureChanged(null);
    handles.clear();
    paintedSnapshot = null;
  }

  /**
   * @param {Reel} reel
   * @param {ProfileData} data
   * @param {Heights} heights
   * @param {number[]} route
   */
  function show(reel, data, heights, route) {
    const { clientWidth: width, clientHeight: height } = element;
    const { theme, snakes } = model.switches;
    const scale = scaleFor(width, height, route.length);
    const size = { width: width / scale, height: height / scale };
    const range = scroller.chooseRange(route, arcsThatFit(size.width));
    const [firstInView] = range;

    if (pictureChanged(route, firstInView, heights, width, height, theme, snakes, model.showsStars)) {
      const lowest = data.dragHandler?.lowest(route) ?? 0;
      if (geometryChanged(reel, route, firstInView, width, height, lowest)) {
        profile = route.length ? new Profile(model.playback.graph, reel, route, range, size, lowest) : null;
      }
      updateKey(route.length ? pathName(model.playback.graph, reel.names, route) : "", data.gap);
      paint(reel, data.snapshot, heights, { x: size.width / 2, y: size.height / 2, scale, width, height });
    }
    if (profile) handles.update(profile, data, scale);
    else handles.clear();
  }

  /**
   * @param {string} routeName is empty if there is no route
   * @param {string} gap
   */
  function updateKey(routeName, gap) {
    const explanation = `${routeName} from the side · Height: potential · Gap up to a ceiling: ${gap}`;
    setText(key, routeName ? explanation : "No arc is negative, so no vertex has to sink.");
    canvas.ariaLabel = key.textContent;
  }

  /**
   * Animates the move to a step if the canvas shows the previous step, and otherwise paints the step at once.
   * @param {Reel} reel
   * @param {Snapshot | null} snapshot
   * @param {Heights} heights
   * @param {Camera} camera
   */
  function paint(reel, snapshot, heights, camera) {
    const steppedForwards = reel.snapshots[model.snakesStep - 1] === paintedSnapshot;
    const duration = steppedForwards && snapshot?.moves.length ? slideDuration(model) : 0;
    const from = duration ? paintedSnapshot : snapshot;
    paintedSnapshot = snapshot;

    Object.assign(canvas, canvasSizeFor(camera));
    cancelAnimationFrame(animationFrame);
    canvas.removeAttribute("data-moving");
    if (!profile) return;
    /** @type {[Snapshot, Snapshot] | null} */
    const snapshots = from && snapshot && model.switches.snakes ? [from, snapshot] : null;
    animate(profile.createPainter(from ?? heights, heights, snapshots, model.showsStars), camera, duration);
  }

  /**
   * @param {(brush: Brush, t: number) => void} paintAt paints the slide at a time from 0 to 1
   * @param {Camera} camera
   * @param {number} duration 0 paints only the slide's end
   */
  function animate(paintAt, camera, duration) {
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const palette = readPalette(root);
    const startTime = performance.now();
    function paintFrame() {
      const t = duration ? Math.min(1, (performance.now() - startTime) / duration) : 1;
      context.resetTransform();
      context.clearRect(0, 0, canvas.width, canvas.height);
      paintAt(new Brush(context, camera, palette, devicePixelRatio, BRUSH_OPTIONS), t);
      canvas.toggleAttribute("data-moving", t < 1);
      if (t < 1) animationFrame = requestAnimationFrame(paintFrame);
    }
    paintFrame();
  }

  new ResizeObserver(update).observe(element);
  // The style sheet puts this line in the profile's place while the graph needs the room.
  const foldedNote = h(
    "p",
    { class: "profile-folded hint" },
    "Close the panel, or stop comparing, to see the profile.",
  );
  return { element, foldedNote, update };
}

/**
 * The picture grows with the pane's height, as far as the width allows. Its margins take the room of one more arc.
 * @param {number} width in pixels
 * @param {number} height in pixels
 * @param {number} routeLength
 */
function scaleFor(width, height, routeLength) {
  const scaleForHeight = clamp(height / NATURAL_HEIGHT, SMALLEST_SCALE_FOR_HEIGHT, LARGEST_SCALE);
  const arcsToFit = Math.min(routeLength, ARCS_ALWAYS_IN_VIEW);
  const scaleForWidth = width / LEAST_ARC_WIDTH / (arcsToFit + 1);
  return Math.min(scaleForHeight, scaleForWidth);
}

/** @param {number} width in the picture's own units, with the margins */
function arcsThatFit(width) {
  const arcWidths = Math.floor(width / LEAST_ARC_WIDTH + ROUNDING_ALLOWANCE);
  return Math.max(FEWEST_ARCS_IN_VIEW, arcWidths - 1);
}
