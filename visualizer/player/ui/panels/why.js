// The story of the snake, vertex or arc that was clicked, or else the step's events; and jumps to the next.

import { button, h, setChildren } from "../../core/dom.js";
import { nearestStep } from "../../model/navigation.js";
import { joins, vanishes } from "../../model/reel.js";
import { iconButton } from "../controls/icons.js";
import { createPanel, hint, offStep, snakeTag } from "./shared.js";
import { stepEvents } from "./step-events.js";

/** @import {Model} from "../../model/model.js" */

const ICON = "M10 4a6 6 0 100 12 6 6 0 000-12zM15 15l5 5";
const NEARBY = 12; // events listed either side of the present one

/**
 * @param {Model} model
 * @param {string} label
 * @param {(snapshot: Snapshot) => boolean | Move | undefined} wanted a move also chooses its snake
 */
function jumps(model, label, wanted) {
  const jump = (/** @type {1 | -1} */ direction) => {
    const step = nearestStep(model, direction, (snapshot) => Boolean(wanted(snapshot)));
    const name = `${direction < 0 ? "Previous" : "Next"} ${label}`;
    const go = () => {
      if (step === null) return;
      model.goTo(step);
      const move = model.snapshot && wanted(model.snapshot);
      if (move && move !== true) model.select({ kind: "snake", id: move.name });
    };
    const one = iconButton(direction < 0 ? "previous" : "next", name, () => model.batch(go));
    one.dataset.key = name;
    one.ariaDisabled = String(step === null);
    return one;
  };
  return h("div", { class: "jumps" }, jump(-1), label.split(" ")[0], jump(1));
}

/**
 * Every other snake's name opens its own story, at the step that is meant.
 * @param {Model} model
 * @param {Sentence} sentence
 * @param {number} told its step
 */
function linked(model, sentence, told) {
  return sentence.map(({ text, snake, step = told }) => {
    const life = snake && model.playback.reel?.lives.get(text);
    if (!life) return text;
    if (model.playback.subject?.id === text && step === told) return h("b", {}, text);
    const tag = snakeTag(model, life);
    tag.addEventListener("click", () => step === model.playback.step || model.goTo(step));
    return tag;
  });
}

/** The deciding weight, and shrinking. @param {Model} model @param {PlayerCallbacks} callbacks @param {string} snake @param {number} step */
function experiments(model, { onTryWeight, onShrink }, snake, step) {
  const whatIf = h("div", { class: "what-if" });
  const show = (/** @type {WhatIf} */ { text, trial }) =>
    setChildren(whatIf, h("p", {}, text), trial && onTryWeight && button(trial.label, () => onTryWeight(trial, step)));
  // A large offline page leaves it out.
  model.ask("what_if", [snake, step], show, { wanted: () => whatIf.isConnected, fail: () => {} });
  const title = "Find a small part of the graph in which this still happens";
  const shrinkTo = () => {
    if (step !== model.playback.step) model.goTo(step);
    onShrink?.({ snake, step });
  };
  return [onShrink && button("Shrink to this", shrinkTo, { title, "data-key": "shrink" }), whatIf];
}

/**
 * @param {Model} model
 * @param {PlayerCallbacks} callbacks
 * @param {Reel} reel
 * @param {Subject} subject
 * @param {Story} story
 * @param {StoryEvent} event
 */
function told(model, callbacks, reel, subject, story, event) {
  const when = (/** @type {number} */ step) => `Step ${step}: ${reel.snapshots[step].frame.moment}`;
  const words = (/** @type {Sentence} */ sentence) => linked(model, sentence, event.step);
  const at = story.events.indexOf(event);
  const entries = story.events.slice(Math.max(0, at - NEARBY), at + NEARBY + 1).map((one) => {
    const attributes = { class: "plain", "data-key": `event ${one.step}`, "aria-current": one === event && "step" };
    const entry = button(when(one.step), () => model.goTo(one.step), attributes);
    entry.append(h("b", {}, one.label));
    return h("li", {}, entry);
  });
  const isSnake = subject.kind === "snake";
  const [shrink, whatIf] = isSnake && event.account ? experiments(model, callbacks, subject.id, event.step) : [];
  return [
    h(
      "div",
      { class: "heading" },
      h("h3", { class: "subject" }, isSnake ? `${story.title}: ${event.label}` : story.title),
      button("All events", () => model.select(null), { class: "link", "data-key": "all" }),
    ),
    h("div", { class: "heading when" }, hint(when(event.step)), shrink),
    h(
      "div",
      { class: "reason", "data-testid": "reason" },
      h("p", {}, ...words(event.text)),
      h("ul", {}, ...event.details.map((line) => h("li", {}, ...words(line)))),
      whatIf,
    ),
    h("h3", {}, isSnake ? "Its life" : "Its history"),
    h("ol", { class: "events" }, ...entries),
  ];
}

/** @param {Model} model @param {PlayerCallbacks} callbacks */
export function whyPanel(model, callbacks) {
  /** @param {(outcome: Outcome) => boolean} wanted */
  const anyMove = (wanted) => (/** @type {Snapshot} */ snapshot) =>
    snapshot.moves.find(({ outcome }) => wanted(outcome));
  return createPanel(
    "Why",
    ICON,
    () => [
      model.playback.reel,
      model.playback.step,
      model.playback.story,
      model.playback.subject,
      !model.mode.headings,
    ],
    () => {
      const [{ reel, subject, story }, { event }] = [model.playback, model];
      if (!reel) return [];
      if (model.mode.headings) return [offStep(model)];
      const changes = new Set(story?.events.map(({ step }) => reel.snapshots[step]));
      return [
        h(
          "div",
          { class: "run-to", role: "group", "aria-label": "Run to the next event" },
          jumps(model, "vanishing", anyMove(vanishes)),
          jumps(
            model,
            "connection",
            (snapshot) => anyMove((outcome) => outcome === "connected")(snapshot) ?? anyMove(joins)(snapshot),
          ),
          subject && jumps(model, `change to this ${subject.kind}`, (snapshot) => changes.has(snapshot)),
        ),
        ...(subject && story && event
          ? told(model, callbacks, reel, subject, story, event)
          : [subject ? !reel.whole && hint("Its story comes once the run has got to its end.") : stepEvents(model)]),
      ];
    },
  );
}
