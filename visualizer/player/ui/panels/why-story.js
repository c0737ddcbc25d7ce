// The part of the Why panel that tells the subject's story: the reason for one event, and a list of the others.

import { button, h, hint, setChildren } from "../../core/dom.js";
import { snakeTag } from "./subject-links.js";

/** @import {Model} from "../../model/model.js" */

/**
 * @typedef {object} StoryPlace
 * @property {Reel} reel
 * @property {Subject} subject
 * @property {Story} story
 * @property {StoryEvent} event The event of the story that is being explained.
 */

/** This many events are listed on each side of the one that is being explained. */
const NEARBY_EVENTS = 12;

/**
 * @param {Model} model
 * @param {PlayerCallbacks} callbacks
 * @param {StoryPlace} place
 */
export function renderStory(model, callbacks, place) {
  const { reel, subject, story, event } = place;
  const isSnake = subject.kind === "snake";
  const canExperiment = isSnake && event.account;
  const title = isSnake ? `${story.title}: ${event.label}` : story.title;
  const deselect = button("All events", () => model.select(null), { class: "link", "data-key": "all" });
  const shrink = canExperiment && shrinkButton(model, callbacks, subject.id, event.step);
  const lead = h("p", {}, ...withSnakeLinks(model, event.text, event.step));
  const items = event.details.map((sentence) => h("li", {}, ...withSnakeLinks(model, sentence, event.step)));
  const details = h("ul", {}, ...items);
  const whatIf = canExperiment && renderWhatIf(model, callbacks, { snake: subject.id, event, details });
  // A vertex's or an arc's few lines are all that there is to read, so only a snake's reason folds them away.
  const working = canExperiment ? foldedWorking(model, details) : details;
  return [
    h("div", { class: "heading" }, h("h3", { class: "subject" }, title), deselect),
    h("div", { class: "heading when" }, hint(stepName(reel, event.step)), shrink),
    h("div", { class: "reason", "data-testid": "reason" }, lead, whatIf, working),
    h("h3", {}, isSnake ? "Its life" : "Its history"),
    renderNearbyEvents(model, place),
  ];
}

/**
 * Once the user has opened the working, it stays open for every reason until they close it.
 * @param {Model} model
 * @param {HTMLElement} details
 */
function foldedWorking(model, details) {
  const { working } = model.switches;
  const toggle = button(
    working ? "Hide the working" : "Show the working",
    () => model.setSwitches({ working: !working }),
    {
      class: "link",
      "aria-expanded": String(working),
      "data-key": "working",
    },
  );
  details.hidden = !working;
  return h("div", { class: "working" }, toggle, details);
}

/**
 * @param {Reel} reel
 * @param {number} step
 */
const stepName = (reel, step) => `Step ${step}: ${reel.snapshots[step].frame.moment}`;

/**
 * @param {Model} model
 * @param {StoryPlace} place
 */
function renderNearbyEvents(model, { reel, story, event: current }) {
  const index = story.events.indexOf(current);
  const nearby = story.events.slice(Math.max(0, index - NEARBY_EVENTS), index + NEARBY_EVENTS + 1);
  const items = nearby.map((event) => {
    const goToEvent = button(stepName(reel, event.step), () => model.goTo(event.step), {
      class: "plain",
      "data-key": `event ${event.step}`,
      "aria-current": event === current ? "step" : null,
    });
    goToEvent.append(h("b", {}, event.label));
    return h("li", {}, goToEvent);
  });
  return h("ol", { class: "events" }, ...items);
}

/**
 * Turns each snake's name in a sentence into a link to that snake's story, at the step that the name refers to. A name
 * is only set in bold if it refers to the story and step that are already open.
 * @param {Model} model
 * @param {Sentence} sentence
 * @param {number} sentenceStep the step that a name refers to, unless its phrase has a `step` of its own
 */
function withSnakeLinks(model, sentence, sentenceStep) {
  const { reel, subject } = model.playback;
  return sentence.map(({ text, snake, step = sentenceStep }) => {
    const life = snake && reel?.lives.get(text);
    if (!life) return text;
    if (subject?.id === text && step === sentenceStep) return h("b", {}, text);
    const tag = snakeTag(model, life);
    tag.addEventListener("click", () => goToUnlessThere(model, step));
    return tag;
  });
}

/**
 * The "Shrink to this" button, or null on a page that cannot shrink a graph.
 * @param {Model} model
 * @param {PlayerCallbacks} callbacks
 * @param {string} snake
 * @param {number} step
 */
function shrinkButton(model, { onShrink }, snake, step) {
  if (!onShrink) return null;
  const shrink = () => {
    goToUnlessThere(model, step);
    onShrink({ snake, step });
  };
  const title = "Find a small part of the graph in which this still happens";
  return button("Shrink to this", shrink, { title, "data-key": "shrink" });
}

/**
 * Says which weight decided the snake's event, and offers to try another weight. The element is empty until Python has
 * answered. The weight's own working is then added to `details`, and its arc to the picture.
 * @param {Model} model
 * @param {PlayerCallbacks} callbacks
 * @param {{snake: string, event: StoryEvent, details: HTMLElement}} reason
 */
function renderWhatIf(model, { onTryWeight }, { snake, event, details }) {
  const element = h("div", { class: "what-if" });

  /** @param {WhatIf} whatIf */
  function showWhatIf({ text, working, trial }) {
    const tryButton = trial && onTryWeight && button(trial.label, () => onTryWeight(trial, event.step));
    setChildren(element, h("p", {}, text), tryButton);
    if (working) details.append(h("li", {}, working));
    if (trial && model.playback.deciding?.event !== event)
      model.updatePlayback({ deciding: { event, arc: trial.arc } });
  }

  // A large offline page leaves this answer out, so a failure is not reported.
  model.ask("what_if", [snake, event.step], showWhatIf, { wanted: () => element.isConnected, fail: () => {} });
  return element;
}

/**
 * Goes to a step, unless it is already on screen. There, `goTo` would stop Play and return to the step's first caption.
 * @param {Model} model
 * @param {number} step
 */
function goToUnlessThere(model, step) {
  if (step !== model.playback.step) model.goTo(step);
}
