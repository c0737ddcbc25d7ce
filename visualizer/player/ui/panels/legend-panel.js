// The Legend panel says what each mark on the graph means. It also has the switches for the numbers and the snakes.

import { h, select, table, tableRow } from "../../core/dom.js";
import { readPalette } from "../../render/palette.js";
import { createPanel } from "./create-panel.js";
import { legendEntries } from "./legend-entries.js";

/** @import {Model} from "../../model/model.js" */
/** @import {Palette} from "../../render/palette.js" */

/** @type {Record<Numbers, string>} */
const NUMBER_LABELS = {
  reduced: "reduced weight",
  weight: "ℓ, and vertices d",
  input: "input weight",
  plain: "input weight, vertices nothing",
  none: "nothing, nor do vertices",
};

/** Each of the paper's words for what a snake does, and the player's words for it. */
const PAPER_WORDS = [
  ["expands", "expanded: it goes on to a new head, or splits"],
  ["connects", "connected: it runs into another snake's head or old head. One that is caught is the snake ahead."],
  ["vanishes", "absorbed: its debt is paid, or no arc leads on. Overtaken: a rival lowers its next vertex as far."],
];

/** @param {Model} model */
export function createLegendPanel(model) {
  const numbersSelect = select("Arcs show", Object.entries(NUMBER_LABELS), (value) => {
    const numbers = /** @type {Numbers} */ (value);
    model.setSwitches({ numbers });
  });
  const snakesCheckbox = h("input", { type: "checkbox" });
  snakesCheckbox.addEventListener("change", () => model.setSwitches({ snakes: snakesCheckbox.checked }));
  const fields = h(
    "div",
    {},
    h("label", { class: "field" }, "Arcs show", numbersSelect),
    h("label", { class: "field" }, "Draw the snakes", snakesCheckbox),
  );

  return createPanel({
    id: "legend",
    label: "Legend",
    icon: "M4 7h3M11 7h9M4 12h3M11 12h9M4 17h3M11 17h9",
    controls: [fields],
    updateControls: () => {
      numbersSelect.value = model.switches.numbers;
      snakesCheckbox.checked = model.switches.snakes;
    },
    dependsOn: () => [model.switches.theme],
    render: () => renderLegend(readPalette(fields)),
  });
}

/** @param {Palette} palette */
function renderLegend(palette) {
  const wordRows = PAPER_WORDS.map((cells) => tableRow(...cells));
  return [...legendEntries(palette), h("h3", {}, "The paper's three words"), table(["The paper", "Here"], wordRows)];
}
