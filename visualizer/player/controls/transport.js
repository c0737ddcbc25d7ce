// The buttons, the speed and the timeline.

import { button, h, refill, select, setText, watcher } from "../dom.js";
import { icon, iconButton } from "./icons.js";

/** @import {Navigation} from "../state/navigation.js" */

const SPEEDS = [0.5, 1, 2, 4, 8];
const MOST_HEADINGS = 14;

/** One cell a step, grouped by iteration. @param {State[]} states @param {number} steps more, if a compared run is longer */
function cellsOf(states, steps) {
  /** @type {Map<string, {phase: string, title: string}[]>} */
  const groups = new Map();
  for (let step = 0; step < steps; step++) {
    const { phase, title, iteration } = states[step]?.frame ?? { phase: "over", title: "", iteration: 0 };
    const key = ["start", "done", "over"].includes(phase) ? phase : String(iteration);
    groups.set(key, [...(groups.get(key) ?? []), { phase, title }]);
  }
  const every = [1, 2, 5, 10, 20, 50, 100].find((round) => groups.size <= round * MOST_HEADINGS) ?? 200;
  return [...groups].map(([key, phases]) => {
    const heading = +key % every === 0 ? `${groups.size <= 8 ? "Iteration " : ""}${key}` : "";
    const cells = phases.map(({ phase, title }) => {
      const name = steps > 70 ? "" : title.replace("-Weights", "").replace("Negative c", "C");
      return h("span", { class: phase }, name.slice(0, 1), h("i", {}, name.slice(1)));
    });
    return h("div", { style: `flex: ${phases.length}` }, h("small", {}, heading), h("div", {}, ...cells));
  });
}

/** @param {Navigation} navigation */
export function transport(navigation) {
  const { model } = navigation;
  const back = [
    iconButton("first", "First step", () => model.go(0)),
    iconButton("previous", "Previous step", () => navigation.previous()),
  ];
  const forth = [
    iconButton("next", "Next step", () => navigation.next()),
    iconButton("last", "Last step", () => model.go(Infinity)),
  ];
  const play = button("", () => navigation.togglePlay(), { class: "primary play" });
  const speed = select(
    "Speed",
    SPEEDS.map((one) => [String(one), `${one}×`]),
    (value) => model.set({ speed: +value }),
  );
  speed.value = "1";
  const slider = h("input", { type: "range", min: 0, value: 0, "aria-label": "Timeline" });
  slider.addEventListener("input", () => model.go(slider.valueAsNumber));
  const cells = h("div", { class: "cells", "aria-hidden": "true" });
  const cursor = h("div", { class: "cursor" });
  const timeline = h("div", { class: "timeline" }, cells, cursor, slider);
  const place = h("span", { class: "place" });
  const buttons = h("div", { class: "buttons" }, ...back, play, ...forth, speed);
  const element = h("div", { class: "transport" }, buttons, timeline, place);

  const [remark, replay] = [watcher(), watcher()];
  function update() {
    const [{ reel, playing }, { state }, { lastStep, atEnd }] = [model.run, model, model.mode];
    if (replay(playing)) refill(play, icon(playing ? "pause" : "play"), playing ? "Pause" : "Play");
    if (!reel || !state) return;
    if (remark(reel, lastStep)) {
      refill(cells, ...cellsOf(reel.states, lastStep + 1));
      timeline.style.setProperty("--steps", String(lastStep + 1));
      timeline.classList.toggle("terse", lastStep > 12);
      timeline.classList.toggle("dense", lastStep > 70);
      slider.max = String(lastStep);
    }
    timeline.classList.toggle("unnamed", !model.view.snakes);
    slider.value = String(model.run.step);
    slider.ariaValueText = `Step ${model.run.step}: ${state.frame.moment}`;
    cursor.style.left = `${(100 * model.run.step) / (lastStep + 1)}%`;
    setText(place, `${model.run.step} / ${lastStep}${reel.whole ? "" : "…"}`);
    // Dimmed but not disabled: a disabled button drops the keyboard's focus.
    for (const one of back) one.classList.toggle("spent", model.run.step === 0 && !model.run.beat);
    for (const one of forth) one.classList.toggle("spent", atEnd);
  }
  return { element, update };
}
