// The band over the graph that greets a newcomer. It says what the problem is and what a snake is, and offers three
// ways in. It goes for good as soon as the user does anything with the graph.

import { button, h } from "../core/dom.js";
import { hasNegativeArc } from "../model/graph.js";
import { icon } from "../ui/controls/icons.js";
import { createMenu } from "../ui/controls/menu.js";

/** @import {Model} from "../model/model.js" */
/** @import {Player} from "../ui/player.js" */

const PROBLEM = "Find the shortest paths in a graph where some weights are negative.";
const WHAT_A_SNAKE_IS =
  "Each negative arc is drawn as a snake. " +
  "Elmasry's algorithm drives the snakes out, and then the paths are easy to find.";

/**
 * Shows the band, unless the page has opened on something more particular, such as a later step or a panel.
 * @param {Player} player
 * @param {{startLessons(): void, graphChoices: Choice[]}} waysIn
 */
export function showFrontDoor({ root, model, navigation, panes }, { startLessons, graphChoices }) {
  if (!isAtPlainStart(model)) return;
  const playButton = button(icon("play"), () => navigation.togglePlay(), { class: "primary" });
  playButton.append("Watch the snakes");
  const ways = [
    playButton,
    button("Learn how it works", startLessons),
    createMenu("Bring your own graph", graphChoices, ""),
  ];
  const element = h(
    "section",
    { class: "front-door", "aria-label": "Welcome" },
    h("h2", {}, PROBLEM),
    h("p", {}, WHAT_A_SNAKE_IS),
    h("div", { class: "ways-in" }, ...ways),
  );
  panes.element.before(element);
  model.setSwitches({ welcoming: true });

  // Another graph, an edit and another variant each bring a new loader. Moving a vertex does not.
  const { loader } = model.playback;
  model.subscribe(() => {
    if (!element.isConnected || (isAtPlainStart(model) && model.playback.loader === loader)) return;
    const hadFocus = element.contains(document.activeElement);
    element.remove();
    model.setSwitches({ welcoming: false });
    // Otherwise someone on the keyboard would have to tab in from the top of the page again.
    if (hadFocus) /** @type {HTMLElement} */ (root.querySelector(".play")).focus();
  });
}

/**
 * Whether the screen shows a graph's first snakes, and nothing else.
 * @param {Model} model
 */
function isAtPlainStart({ playback, switches, mode, drawable }) {
  const { graph, step, beat, playing, subject } = playback;
  const hasMoved = step > 0 || beat > 0 || playing || subject;
  const showsMore = mode.bar || switches.panel || switches.tree || switches.profile || switches.presenting;
  return drawable && switches.snakes && hasNegativeArc(graph) && !hasMoved && !showsMore;
}
