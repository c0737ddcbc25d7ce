// The buttons, the speed and the timeline.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, select, setChildren, setText } from "../../core/dom.js";
import { icon, iconButton } from "./icons.js";

/** @import {Navigation} from "../../model/navigation.js" */

const SPEEDS = [0.5, 1, 2, 4, 8];
const MOST_HEADINGS = 14;

/** One cell a step, grouped by iteration. @param {Snapshot[]} snapshots @param {number} steps more, if a compared run is longer */
function cellsOf(snapshots, steps) {
  /** @type {Map<string, {phase: string, title: string}[]>} */
  const groups = new Map();
  for (let step = 0; step < steps; step++) {
    const { phase, title, iteration } = snapshots[step]?.frame ?? { phase: "over", title: "", iteration: 0 };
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

/** A lesson that never shows the snakes is not about their steps, so its timeline has its captions. @param {Navigation["model"]} model */
function captionStops({ playback: { graph, variant }, switches }) {
  const captions = graph.captions.filter((one) => one.variant === variant).sort((a, b) => a.step - b.step);
  if (switches.snakes || captions[0]?.step !== 0 || captions.some(({ scene }) => scene?.snakes !== false)) return [];
  return captions.map(({ step }, i) => ({ step, beat: i - captions.findIndex((one) => one.step === step) }));
}

/** @param {Navigation} navigation */
export function createPlaybackControls(navigation) {
  const { model } = navigation;
  const back = [
    iconButton("first", "First step", () => model.goTo(0)),
    iconButton("previous", "Previous step", () => navigation.previous()),
  ];
  const forth = [
    iconButton("next", "Next step", () => navigation.next()),
    iconButton("last", "Last step", () => {
      const { step, beat } = captionStops(model).at(-1) ?? { step: Infinity, beat: 0 };
      model.goTo(step, { beat });
    }),
  ];
  const play = button("", () => navigation.togglePlay(), { class: "primary play" });
  const speed = select(
    "Speed",
    SPEEDS.map((one) => [String(one), `${one}×`]),
    (value) => model.setSwitches({ speed: +value }),
  );
  speed.value = "1";
  const slider = h("input", { type: "range", min: 0, value: 0, "aria-label": "Timeline" });
  slider.addEventListener("input", () => {
    const { step, beat } = captionStops(model)[slider.valueAsNumber] ?? { step: slider.valueAsNumber, beat: 0 };
    model.goTo(step, { beat });
  });
  const cells = h("div", { class: "cells", "aria-hidden": "true" });
  const cursor = h("div", { class: "cursor" });
  const timeline = h("div", { class: "timeline" }, cells, cursor, slider);
  const place = h("span", { class: "place" });
  const buttons = h("div", { class: "buttons" }, ...back, play, ...forth, speed);
  const element = h("div", { class: "transport" }, buttons, timeline, place);

  const [remark, replay] = [changeDetector(), changeDetector()];
  function update() {
    const [{ reel, playing, step, beat }, { snapshot }, { atEnd }] = [model.playback, model, model];
    if (replay(playing)) setChildren(play, icon(playing ? "pause" : "play"), playing ? "Pause" : "Play");
    if (!reel || !snapshot) return;
    const stops = captionStops(model);
    const lastStep = stops.length ? stops.length - 1 : model.lastStep;
    const here = stops.length
      ? stops.findLastIndex((one) => one.step < step || (one.step === step && one.beat <= beat))
      : step;
    if (remark(reel, lastStep, stops.length)) {
      const numbered = h(
        "div",
        { style: "flex: 1" },
        h("small"),
        h("div", {}, ...stops.map((_, i) => h("span", { class: "start" }, `${i + 1}`))),
      );
      setChildren(cells, ...(stops.length ? [numbered] : cellsOf(reel.snapshots, lastStep + 1)));
      timeline.style.setProperty("--steps", String(lastStep + 1));
      timeline.classList.toggle("terse", lastStep > 12);
      timeline.classList.toggle("dense", lastStep > 70);
      slider.max = String(lastStep);
    }
    timeline.classList.toggle("unnamed", !model.switches.snakes && !stops.length);
    slider.value = String(here);
    slider.ariaValueText = stops.length ? `Caption ${here + 1}` : `Step ${step}: ${snapshot.frame.moment}`;
    cursor.style.left = `${(100 * here) / (lastStep + 1)}%`;
    setText(place, stops.length ? `${here + 1} / ${stops.length}` : `${step} / ${lastStep}${reel.whole ? "" : "…"}`);
    // Dimmed but not disabled: a disabled button drops the keyboard's focus.
    for (const one of back) one.classList.toggle("spent", model.playback.step === 0 && !model.playback.beat);
    for (const one of forth) one.classList.toggle("spent", atEnd);
  }
  return { element, update };
}
