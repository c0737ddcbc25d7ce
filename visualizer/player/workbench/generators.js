// The dialogs for a random graph and for the ladder.

import { dialog } from "../controls/popups.js";
import { h, setText } from "../dom.js";
import { hint } from "../panels/parts.js";
import { wasStopped } from "../state/tasks.js";
import { messageOf } from "../wording.js";
import { callJson } from "./server.js";

/** @import {Workspace} from "./workspace.js" */

/**
 * @template {"random" | "ladder"} Family
 * @param {HTMLElement} root
 * @param {Workspace} workspace
 * @param {Family} family
 * @param {string} title
 * @param {string} about
 * @param {[name: keyof Operations[Family]["given"], label: string, value: number | boolean][]} fields
 */
function generator(root, workspace, family, title, about, fields) {
  const inputs = fields.map(([name, , value]) => {
    return h(
      "input",
      typeof value === "boolean" ? { name, type: "checkbox" } : { name, type: "number", value, required: true },
    );
  });
  const error = h("p", { class: "error", role: "alert" });
  const make = h("button", { class: "primary" }, "Make it");
  const labels = inputs.map((input, i) => h("label", { class: "field" }, fields[i][1], input));
  const form = h("form", {}, hint(about), ...labels, error, make);
  const box = dialog(root, title, form);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const values = inputs.map((input) => [input.name, input.type === "checkbox" ? input.checked : input.valueAsNumber]);
    setText(error, "");
    try {
      const made = async (/** @type {Task} */ task) => ({
        graph: await callJson(family, Object.fromEntries(values), task),
      });
      workspace.open((await workspace.fetch("Making the graph", made)).graph);
      box.close();
    } catch (failure) {
      if (wasStopped(failure)) return;
      setText(error, messageOf(failure));
      if (!box.open) box.showModal();
    }
  });
  return { inputs, open: () => box.showModal() };
}

/** @param {HTMLElement} root @param {Workspace} workspace */
export function generators(root, workspace) {
  const random = generator(root, workspace, "random", "Random graph", "The same numbers always give the same graph.", [
    ["n", "Vertices", 10],
    ["m", "Arcs", 15],
    ["seed", "Seed", 1],
    ["cycle", "With a negative cycle", false],
  ]);
  const [vertices, arcs] = random.inputs;
  let arcsChosen = false;
  arcs.addEventListener("input", () => {
    arcsChosen = true;
  });
  vertices.addEventListener("input", () => {
    const n = vertices.valueAsNumber;
    if (!arcsChosen && n > 1) arcs.valueAsNumber = Math.min(n * (n - 1), Math.round(1.5 * n));
  });
  const about =
    "It takes k iterations on 2k + 1 vertices. Padded with useless arcs, it defeats the improved variant too.";
  const ladder = generator(root, workspace, "ladder", "The ladder", about, [
    ["k", "k", 8],
    ["padded", "Padded", false],
  ]);
  return { random: random.open, ladder: ladder.open };
}
