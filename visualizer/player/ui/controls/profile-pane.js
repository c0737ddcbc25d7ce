// The profile's place under the graph. It paints the mode's side view, of the chosen subject's route if there is one.

import { changeDetector } from "../../core/change-detector.js";
import { h, setText } from "../../core/dom.js";
import { pathName } from "../../core/wording.js";
import { clamp } from "../../geometry/curves.js";
import { profileOf } from "../../model/profile-data.js";
import { Brush, pixelsOf } from "../../render/brush.js";
import { Profile } from "../../render/paint-profile.js";
import { readPalette } from "../../render/palette.js";
import { slideTime } from "./graph-panes.js";
import { profileHandles } from "./profile-handles.js";
import { routeWindow } from "./profile-scroller.js";

/** @import {Model} from "../../model/model.js" */

const NARROWEST = 170; // for one arc, in the picture's own units
const WHOLE = 4; // arcs of a route that are always in view together, however narrow the screen

/** @param {Model} model @param {HTMLElement} root */
export function createProfilePane(model, root) {
  const [canvas, key] = [h("canvas", { role: "img" }), h("p", { class: "key" })];
  const [inView, handles] = [routeWindow(model, update), profileHandles(model)];
  const overlay = h("div", { class: "overlay" }, key, inView.element);
  const element = h("div", { class: "profile", "data-testid": "profile" }, canvas, handles.element, overlay);
  const [repaint, rebuild] = [changeDetector(), changeDetector()];
  /** @type {Profile | null} */
  let profile = null;
  /** @type {Snapshot | null} */
  let painted = null;
  let frame = 0;

  function update() {
    const [{ reel, story }, side] = [model.playback, profileOf(model)];
    element.hidden = !side || !model.drawable;
    // The route and the heights' range take hindsight.
    element.style.visibility = reel?.whole ? "" : "hidden";
    if (side?.heights && reel?.whole && !element.hidden && element.clientWidth)
      return show(reel, side, side.heights, story?.route.length ? story.route : side.route);
    repaint(null);
    handles.place(null, null, 1);
    painted = null;
  }

  /** @param {Reel} reel @param {ProfileData} side @param {Heights} heights @param {number[]} route */
  function show(reel, side, heights, route) {
    const [{ clientWidth: width, clientHeight: height }, { theme, snakes, stars }] = [element, model.switches];
    const scale = Math.min(clamp(height / 300, 0.5, 1.1), width / NARROWEST / (Math.min(route.length, WHOLE) + 1));
    const part = inView.choose(route, Math.max(2, Math.floor(width / scale / NARROWEST + 0.01) - 1));
    if (repaint(route, part[0], heights, width, height, theme, snakes, stars)) {
      const [lowest, size] = [side.dragHandler?.lowest(route) ?? 0, { width: width / scale, height: height / scale }];
      if (rebuild(reel, route, part[0], width, height, lowest))
        profile = route.length ? new Profile(model.playback.graph, reel, route, part, size, lowest) : null;
      letter(route.length ? pathName(model.playback.graph, reel.names, route) : "", side.gap);
      animate(reel, side.snapshot, heights, { x: size.width / 2, y: size.height / 2, scale, width, height });
    }
    handles.place(profile, side, scale);
  }

  /** @param {string} route @param {string} gap */
  function letter(route, gap) {
    const told = `${route} from the side · Height: potential · Gap up to a ceiling: ${gap}`;
    setText(key, route ? told : "No arc is negative, so no vertex has to sink.");
    canvas.ariaLabel = key.textContent;
  }

  /** @param {Reel} reel @param {Snapshot | null} snapshot @param {Heights} heights @param {Camera} camera */
  function animate(reel, snapshot, heights, camera) {
    const from = painted && snapshot?.moves.length && reel.snapshots[model.snakesStep - 1] === painted ? painted : null;
    const time = from ? slideTime(model) : 0;
    const start = (time && from) || snapshot;
    painted = snapshot;
    Object.assign(canvas, pixelsOf(camera));
    cancelAnimationFrame(frame);
    canvas.removeAttribute("data-moving");
    if (!profile) return;
    const snakes =
      start && snapshot && model.switches.snakes ? /** @type {[Snapshot, Snapshot]} */ ([start, snapshot]) : null;
    const paint = profile.painter(start ?? heights, heights, snakes, model.switches.stars);
    const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const [palette, began] = [readPalette(root), performance.now()];
    const draw = () => {
      const t = time ? Math.min(1, (performance.now() - began) / time) : 1;
      ctx.resetTransform();
      ctx.clearRect(0, 0, canvas.width, canvas.height);
      paint(new Brush(ctx, camera, palette, devicePixelRatio, { far: false, boost: 1.15 }), t);
      canvas.toggleAttribute("data-moving", t < 1);
      if (t < 1) frame = requestAnimationFrame(draw);
    };
    draw();
  }

  new ResizeObserver(update).observe(element);
  return { element, update };
}
