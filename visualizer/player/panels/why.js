// The story of the snake, vertex or arc that was clicked, and jumps to the next event.

import { iconButton } from "../controls/icons.js";
import { button, h } from "../dom.js";
import { vanishes } from "../state/reel.js";
import { moment } from "../wording.js";
import { hint, panel } from "./parts.js";

/** @import {Navigation} from "../state/navigation.js" */

const NEARBY = 12; // events listed either side of the present one

/** @param {Navigation} navigation @param {string} label @param {(state: State) => boolean} wanted */
function jumps(navigation, label, wanted) {
  const jump = (/** @type {1 | -1} */ direction) => {
    const step = navigation.find(direction, wanted);
    const name = `${direction < 0 ? "Previous" : "Next"} ${label}`;
    const one = iconButton(direction < 0 ? "previous" : "next", name, () => step !== null && navigation.go(step));
    one.dataset.key = name;
    one.ariaDisabled = String(step === null);
    return one;
  };
  return h("div", { class: "jumps" }, jump(-1), label.split(" ")[0], jump(1));
}

/**
 * @param {Navigation} navigation
 * @param {Reel} reel
 * @param {Subject} subject
 * @param {Story} story
 * @param {StoryEvent} event
 */
function told(navigation, reel, subject, story, event) {
  const { model } = navigation;
  const when = (/** @type {number} */ step) => `Step ${step}: ${moment(reel.states[step].frame)}`;
  const whatIf = h("p", { class: "what-if" });
  if (subject.kind === "snake" && event.label !== "born") {
    // A bonus: a large export leaves it out.
    model.ask(
      `what-if ${subject.id} ${event.step}`,
      (/** @type {string} */ text) => whatIf.append(text),
      () => {},
    );
  }
  const at = story.events.indexOf(event);
  const entries = story.events.slice(Math.max(0, at - NEARBY), at + NEARBY + 1).map((one) => {
    const attributes = { class: "plain", "data-key": `event ${one.step}`, "aria-current": one === event && "step" };
    const entry = button(when(one.step), () => navigation.go(one.step), attributes);
    entry.append(h("b", {}, one.label));
    return h("li", {}, entry);
  });
  return [
    h("h3", { class: "subject" }, subject.kind === "snake" ? `${story.title}: ${event.label}` : story.title),
    hint(when(event.step)),
    h(
      "div",
      { "data-testid": "reason" },
      h("p", {}, event.text),
      h("ul", {}, ...event.details.map((line) => h("li", {}, line))),
      whatIf,
    ),
    h("h3", {}, subject.kind === "snake" ? "Its life" : "Its history"),
    h("ol", { class: "events" }, ...entries),
  ];
}

/** @param {Navigation} navigation */
export function whyPanel(navigation) {
  const { model } = navigation;
  /** @param {(fate: string) => boolean} wanted */
  const anyFate = (wanted) => (/** @type {State} */ state) => state.fates.some(({ fate }) => wanted(fate));
  return panel(
    "Why",
    "why",
    () => [model.reel, model.step, model.story, model.subject],
    () => {
      const { reel, subject, story, event } = model;
      if (!reel) return [];
      const changes = new Set(story?.events.map(({ step }) => reel.states[step]));
      const prompt =
        "Click a snake, the mark where one vanished, a vertex or an arc. By keyboard, use Snakes or Tables.";
      return [
        h(
          "div",
          { class: "run-to", role: "group", "aria-label": "Run to the next event" },
          jumps(navigation, "vanishing", anyFate(vanishes)),
          jumps(
            navigation,
            "connection",
            anyFate((fate) => fate === "connected"),
          ),
          subject && jumps(navigation, `change to this ${subject.kind}`, (state) => changes.has(state)),
        ),
        ...(subject && story && event ? told(navigation, reel, subject, story, event) : [!subject && hint(prompt)]),
      ];
    },
  );
}
