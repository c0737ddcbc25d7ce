// The profile's place under the graph: which route it shows, how much of a long one, and dragging its vertices.

import { Brush, pixelsOf } from "../canvas/brush.js";
import { clamp } from "../canvas/curves.js";
import { sizeOf } from "../canvas/numbers.js";
import { readPalette } from "../canvas/palette.js";
import { Profile } from "../canvas/profile.js";
import { button, h, refill, setText, watcher } from "../dom.js";
import { moved } from "../state/practice.js";
import { pathName } from "../wording.js";
import { slideTime } from "./panes.js";

/** @import {Model} from "../state/model.js" */

const NARROWEST = 105; // pixels for one arc

/** @param {Model} model @param {HTMLElement} root */
export function profilePane(model, root) {
  const [canvas, key, handles] = [
    h("canvas", { role: "img" }),
    h("p", { class: "key" }),
    h("div", { class: "handles" }),
  ];
  const [earlier, later] = [-1, 1].map((way) => button("", () => scroll(way), { class: "plain" }));
  const element = h(
    "div",
    { class: "profile", "data-testid": "profile" },
    canvas,
    handles,
    key,
    h("div", { class: "tools" }, earlier, later),
  );
  /** @type {Profile | null} */
  let profile = null;
  let [start, room, scale, frame] = [0, 1, 1, 0];
  let last = { step: 0, reel: model.reel, inside: false };
  const [repaint, recentre, rebuild, rehandle] = [watcher(), watcher(), watcher(), watcher()];

  /** @param {number} way */
  function scroll(way) {
    start += way * Math.ceil(room / 2);
    update();
  }

  /** @param {number} v @param {number} potential */
  function moveTo(v, potential) {
    const { practice, graph } = model;
    if (practice)
      model.set({ practice: moved(graph, practice, v, BigInt(Math.ceil(potential * +practice.task.scale - 0.4))) });
  }

  /** An unseen slider over a vertex, for the pointer and the keyboard. @param {number} v @param {number} i */
  function handle(v, i) {
    const name = `Potential of ${model.graph.vertices[v]}`;
    const one = h("div", {
      role: "slider",
      tabindex: 0,
      "aria-label": name,
      "aria-orientation": "vertical",
      "aria-valuemax": 0,
      "data-key": `stop ${i}`,
    });
    one.addEventListener("focus", () => model.practice && model.set({ practice: { ...model.practice, chosen: v } }));
    one.addEventListener("pointerdown", ({ pointerId }) => one.setPointerCapture(pointerId));
    one.addEventListener("pointermove", ({ pointerId, clientY }) => {
      const y = (clientY - element.getBoundingClientRect().top) / scale;
      if (profile && one.hasPointerCapture(pointerId))
        moveTo(v, Math.max(profile.low, (profile.zero - y) / profile.unit));
    });
    return one;
  }

  /** Where on the route something is happening. @param {number[]} route @param {State} state */
  function busiest(route, state) {
    const { subject } = model;
    const own = [...state.snakes, ...state.moves].find(({ name }) => subject?.kind === "snake" && name === subject.id);
    const heads = new Set((own ? [own] : state.snakes.length ? state.snakes : state.moves).map(({ head }) => head));
    const at = route.findIndex((arc) => heads.has(arc));
    return subject && subject.kind !== "snake" ? route.length : at;
  }

  function update() {
    const { reel, state, practice, smallSteps, story, showSnakes, showStars } = model;
    element.hidden = !(model.showProfile || practice) || !model.drawable;
    const { clientWidth: width, clientHeight: height } = element.hidden ? { clientWidth: 0, clientHeight: 0 } : element;
    // The route and the heights' range take hindsight.
    for (const part of [canvas, key]) part.style.visibility = reel?.whole ? "" : "hidden";
    if (!reel?.whole || !state || !width) return void repaint(null);
    const route = story?.route.length ? story.route : practice?.task.cycle ? practice.task.paths[0] : reel.route;
    scale = clamp(height / 300, 0.5, 1.1);
    chooseWindow(route, state, width);
    if (!repaint(route, start, state, practice, Boolean(smallSteps), width, height, model.theme, showSnakes, showStars))
      return;
    letter(reel, route);
    const camera = { x: width / scale / 2, y: height / scale / 2, scale, width, height };
    Object.assign(canvas, pixelsOf(camera));
    cancelAnimationFrame(frame);
    if (!route.length) return refill(handles);
    const [lowest, size] = [lowestFor(reel, route), { width: width / scale, height: height / scale }];
    if (rebuild(reel, route, start, width, height, lowest) || !profile)
      profile = new Profile(model.graph, reel, route, [start, start + room], size, lowest);
    animate(profile, reel, state, camera);
    placeHandles(profile);
  }

  /** The part of a long route that is in view. @param {number[]} route @param {State} state @param {number} width */
  function chooseWindow(route, state, width) {
    room = Math.max(2, Math.floor(width / (NARROWEST * (scale / 0.62))) - 1);
    const busy = busiest(route, state);
    if (recentre(route, state, room) && busy >= 0 && (busy <= start || busy >= start + room - 1))
      start = busy - (room >> 1);
    start = clamp(start, 0, Math.max(0, route.length - room));
  }

  /** @param {Reel} reel @param {number[]} route */
  function letter(reel, route) {
    const [before, after] = [start, Math.max(0, route.length - start - room)];
    [earlier.hidden, later.hidden] = [!before, !after];
    setText(earlier, `◂ ${before} more`);
    setText(later, `${after} more ▸`);
    const gap = `Gap up to a ceiling: ${model.practice ? "the arc's weight now" : "reduced weight"}`;
    const name = route.length && pathName(model.graph, reel.names, route);
    setText(
      key,
      name ? `${name} from the side · Height: potential · ${gap}` : "No arc is negative, so no vertex has to sink.",
    );
    canvas.ariaLabel = key.textContent;
  }

  /** Someone who is practising needs room to go too far. @param {Reel} reel @param {number[]} route */
  function lowestFor({ states }, route) {
    if (!model.practice) return 0;
    const needed = [...states[states.length - 1].potential, ...route.map((arc) => states[0].reduced[arc])];
    return Math.min(1.3 * Math.min(...needed.map(sizeOf)), ...model.practice.potential.map(sizeOf));
  }

  /** @param {Profile} shown @param {Reel} reel @param {State} state @param {Camera} camera */
  function animate(shown, reel, state, camera) {
    const { step, practice, smallSteps, showSnakes, showStars } = model;
    const inside = Boolean(smallSteps) && state.frame.phase !== "done";
    const now = inside ? reel.states[step - 1] : state;
    const time =
      reel === last.reel && !inside && step === last.step + +!last.inside && state.moves.length ? slideTime(model) : 0;
    const from = time ? reel.states[step - 1] : now;
    last = { step, reel, inside };
    const paint = practice
      ? shown.painter(practice, practice, null, false)
      : shown.painter(from, now, showSnakes ? [from, now] : null, showStars);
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

  /** @param {Profile} shown */
  function placeHandles(shown) {
    const { practice } = model;
    if (rehandle(shown.stops.join(), Boolean(practice), model.graph.vertices))
      refill(handles, ...(practice ? shown.stops.map(handle) : []));
    for (const [i, one] of [...handles.querySelectorAll("div")].entries()) {
      const value = practice?.potential[shown.stops[i]] ?? "0";
      const { x, y } = shown.point(i, sizeOf(value));
      Object.assign(one, { ariaValueNow: String(sizeOf(value)), ariaValueText: value });
      Object.assign(one.style, { left: `${x * scale}px`, top: `${y * scale}px` });
      one.classList.toggle("chosen", shown.stops[i] === practice?.chosen);
    }
  }

  new ResizeObserver(update).observe(element);
  return { element, update };
}
