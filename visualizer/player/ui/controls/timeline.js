// The timeline: a cell for each step, a cursor on the present one, an invisible slider over them, and a counter.

import { changeDetector } from "../../core/change-detector.js";
import { h, setChildren, setText } from "../../core/dom.js";

/** @import {Model} from "../../model/model.js" */
/** @typedef {Pick<Playback, "step" | "beat">} CaptionStop */

const MOST_HEADINGS = 14;
/** If there are too many iterations to give each a heading, only every 2nd, 5th, 10th, … iteration gets a heading. */
const HEADING_INTERVALS = [1, 2, 5, 10, 20, 50, 100];
const LONGEST_HEADING_INTERVAL = 200;
/**
 * A group is the cells of one iteration, or the start, or the end. With more groups than this, headings are bare
 * numbers.
 */
const MOST_GROUPS_WITH_FULL_HEADINGS = 8;
/** With more steps than this, a cell has only the initial of its name. */
const MOST_STEPS_WITH_FULL_NAMES = 12;
/** With more steps than this, the cells have no names and no gaps. */
const MOST_STEPS_WITH_NAMES = 70;

const PHASES_OUTSIDE_ITERATIONS = ["start", "done", "over"];
/** A stand-in frame for the steps after the run's end. The timeline has such steps when a compared run is longer. */
const FRAME_AFTER_THE_END = { phase: "over", title: "", iteration: 0 };

/** @param {Model} model */
export function createTimeline(model) {
  const cells = h("div", { class: "cells", "aria-hidden": "true" });
  const cursor = h("div", { class: "cursor" });
  const slider = h("input", { type: "range", min: 0, value: 0, "aria-label": "Timeline" });
  const element = h("div", { class: "timeline" }, cells, cursor, slider);
  const counter = h("span", { class: "place" });
  const cellsChanged = changeDetector();

  slider.addEventListener("input", () => {
    const index = slider.valueAsNumber;
    const stop = captionStops(model)[index];
    if (stop) model.goTo(stop.step, { beat: stop.beat });
    else model.goTo(index);
  });

  /**
   * @param {HTMLElement[]} groups
   * @param {number} lastIndex of the cells in all of the groups
   */
  function setCells(groups, lastIndex) {
    setChildren(cells, ...groups);
    element.style.setProperty("--steps", String(lastIndex + 1));
    element.classList.toggle("terse", lastIndex > MOST_STEPS_WITH_FULL_NAMES);
    element.classList.toggle("dense", lastIndex > MOST_STEPS_WITH_NAMES);
    slider.max = String(lastIndex);
  }

  /**
   * @param {number} index
   * @param {number} lastIndex
   */
  function moveCursor(index, lastIndex) {
    slider.value = String(index);
    cursor.style.left = `${(100 * index) / (lastIndex + 1)}%`;
  }

  /**
   * @param {Reel} reel
   * @param {Snapshot} snapshot
   */
  function showSteps(reel, snapshot) {
    const { lastStep } = model;
    const { step } = model.playback;
    if (cellsChanged(reel, lastStep, "steps")) setCells(stepGroups(reel.snapshots, lastStep + 1), lastStep);
    moveCursor(step, lastStep);
    slider.ariaValueText = `Step ${step}: ${snapshot.frame.moment}`;
    setText(counter, `${step} / ${lastStep}${reel.whole ? "" : "…"}`);
  }

  /**
   * @param {Reel} reel
   * @param {CaptionStop[]} stops
   */
  function showCaptions(reel, stops) {
    const { step, beat } = model.playback;
    const lastIndex = stops.length - 1;
    const index = stops.findLastIndex((stop) => stop.step < step || (stop.step === step && stop.beat <= beat));
    if (cellsChanged(reel, lastIndex, "captions")) setCells([captionGroup(stops)], lastIndex);
    moveCursor(index, lastIndex);
    slider.ariaValueText = `Caption ${index + 1}`;
    setText(counter, `${index + 1} / ${stops.length}`);
  }

  function update() {
    const { playback, switches, snapshot } = model;
    if (!playback.reel || !snapshot) return;
    const stops = captionStops(model);
    if (stops.length) showCaptions(playback.reel, stops);
    else showSteps(playback.reel, snapshot);
    element.classList.toggle("unnamed", !switches.snakes && !stops.length);
  }

  return { element, counter, update };
}

/**
 * The step and beat of each caption, if the timeline should have a cell for each caption rather than for each step.
 * That is so in a lesson that never shows the snakes, as such a lesson is not about their steps.
 * @param {Model} model
 * @returns {CaptionStop[]} empty if the timeline has a cell for each step
 */
export function captionStops({ playback, switches }) {
  const captions = playback.graph.captions.filter(({ variant }) => variant === playback.variant);
  captions.sort((a, b) => a.step - b.step);
  const beginsAtStart = captions[0]?.step === 0;
  const neverShowsSnakes = !switches.snakes && captions.every(({ scene }) => scene?.snakes === false);
  if (!beginsAtStart || !neverShowsSnakes) return [];
  return captions.map(({ step }, index) => {
    const firstOfStep = captions.findIndex((caption) => caption.step === step);
    return { step, beat: index - firstOfStep };
  });
}

/** @param {CaptionStop[]} stops */
function captionGroup(stops) {
  const cells = stops.map((_, index) => h("span", { class: "start" }, String(index + 1)));
  return groupElement("", cells, 1);
}

/**
 * @param {Snapshot[]} snapshots
 * @param {number} stepCount
 */
function stepGroups(snapshots, stepCount) {
  const frames = Array.from({ length: stepCount }, (_, step) => snapshots[step]?.frame ?? FRAME_AFTER_THE_END);
  const groups = Map.groupBy(frames, ({ phase, iteration }) =>
    PHASES_OUTSIDE_ITERATIONS.includes(phase) ? phase : iteration,
  );
  const hasNames = stepCount <= MOST_STEPS_WITH_NAMES;
  return [...groups].map(([iterationOrPhase, members]) => {
    const heading = typeof iterationOrPhase === "number" ? iterationHeading(iterationOrPhase, groups.size) : "";
    const cells = members.map(({ phase, title }) => stepCell(phase, hasNames ? shortName(title) : ""));
    return groupElement(heading, cells, cells.length);
  });
}

/**
 * @param {number} iteration
 * @param {number} groupCount
 */
function iterationHeading(iteration, groupCount) {
  const interval = HEADING_INTERVALS.find((every) => groupCount <= every * MOST_HEADINGS) ?? LONGEST_HEADING_INTERVAL;
  if (iteration % interval !== 0) return "";
  return groupCount <= MOST_GROUPS_WITH_FULL_HEADINGS ? `Iteration ${iteration}` : String(iteration);
}

/** @param {string} title of a step */
function shortName(title) {
  return title.replace("Adjust-Weights", "Adjust").replace("Negative cycle", "Cycle");
}

/**
 * All of the name but its initial is in an element of its own, which the style sheet hides when room is short.
 * @param {string} phase
 * @param {string} name
 */
function stepCell(phase, name) {
  return h("span", { class: phase }, name.slice(0, 1), h("i", {}, name.slice(1)));
}

/**
 * @param {string} heading
 * @param {HTMLElement[]} cells
 * @param {number} share of the timeline's width, against the other groups' shares
 */
function groupElement(heading, cells, share) {
  return h("div", { style: `flex: ${share}` }, h("small", {}, heading), h("div", {}, ...cells));
}
