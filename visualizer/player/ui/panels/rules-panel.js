// The Rules panel, or rule card, has all that it takes to run the algorithm by hand.

import { h, hint, table, tableRow } from "../../core/dom.js";
import { count } from "../../core/wording.js";
import { createPanel } from "./create-panel.js";

/** @import {Model} from "../../model/model.js" */

const PROCEDURES = [
  {
    name: "Expand",
    rule:
      "uses the arcs whose reduced weight is 0 or less when it begins. " +
      "If those close a cycle through a negative arc, the run ends there.",
  },
  {
    name: "Connect",
    rule: "uses the arcs whose ℓ, their reduced weight when the iteration began, is 0 or more.",
  },
  {
    name: "Adjust-Weights",
    rule: "lowers nothing. Each ℓ becomes the reduced weight. If none is negative, the run is done.",
  },
];

/** What can become of a snake, and the test for it. The first test that fits decides. */
const OUTCOME_TESTS = [
  ["caught", "The start of its head has fallen."],
  ["connects", "It lives on, and has run onto an arc that was a head when the iteration began."],
  ["expands", "It lives on: an arc out of a vertex that it lowered is negative."],
  ["overtaken", "It has no negative arc left, and another snake took a vertex that it would have lowered."],
  ["absorbed", "It has no negative arc left, and lost no vertex to another."],
];

const RULE_BY_REDUCED_WEIGHTS =
  "Reduced weight = input weight + potential of the start − potential of the end. " +
  "So an arc is negative just when its offer is below its end's potential, and that difference is its debt.";
const RULE_BY_PSEUDOCODE =
  "The pseudocode counts from the start of the iteration: d is how far a vertex has moved since, " +
  "and the offer is d + ℓ. A potential is the sum of its d's.";

/** @param {Model} model */
export function createRulesPanel(model) {
  return createPanel({
    id: "rules",
    label: "Rules",
    icon: "M6 3h12v18H6zM9 8h6M9 12h6M9 16h4",
    occasional: true,
    dependsOn: () => [model.playback.variant, model.playback.reel?.c],
    render: () => renderRules(model.playback),
  });
}

/** @param {Model} model */
export function toggleRuleCard(model) {
  const isOpen = model.switches.panel === "rules";
  model.setSwitches({ panel: isOpen ? null : "rules" });
}

/** @param {Playback} playback */
function renderRules({ variant, reel }) {
  const outcomeRows = OUTCOME_TESTS.map((cells) => tableRow(...cells));
  return [
    h("p", {}, "An arc offers its end the ", h("b", {}, "potential of its start + its input weight"), "."),
    h("p", {}, "A vertex takes the lowest offer that is below its own potential. Go on until no vertex can fall."),
    ...PROCEDURES.map(({ name, rule }) => h("p", {}, h("b", {}, name), ` ${rule}`)),
    variant === "improved" && h("p", {}, improvedVariantRule(reel?.c ?? 1)),
    h("h3", {}, "What became of a snake"),
    table(["The first that fits", "Test"], outcomeRows),
    hint("In the improved variant, a snake whose head Connect may not cross stays."),
    h("h3", {}, "The same rule in other words"),
    hint(RULE_BY_REDUCED_WEIGHTS),
    hint(RULE_BY_PSEUDOCODE),
  ];
}

/** @param {number} c the most Expands in one iteration */
function improvedVariantRule(c) {
  return (
    "The improved variant repeats Expand before each Connect while an arc is negative: " +
    `on this graph, up to ${count(c, "time")} in all.`
  );
}
