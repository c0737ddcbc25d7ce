// The dialogs that have graphs made: a random one, the ladder, an exercise, and homework.

import { download, h, setText } from "../core/dom.js";
import { messageOf } from "../core/wording.js";
import { wasStopped } from "../model/tasks.js";
import { stepPractice } from "../modes/practice/try-it-yourself.js";
import { dialog } from "../ui/controls/popups.js";
import { hint } from "../ui/panels/shared.js";
import { call, callJson } from "./backend/backend.js";

/** @import {Editor} from "./editor/editor.js" */

const LEVELS =
  "Level 1 takes one iteration. Level 2 takes more, with a connection and an absorption. Level 3 adds a split, a rival or a cycle. The same seed always gives the same.";

/**
 * @template Given
 * @param {HTMLElement} root
 * @param {string} title
 * @param {string} about
 * @param {[name: keyof NoInfer<Given>, label: string, value: number | boolean][]} fields
 * @param {(given: Given) => Promise<unknown>} act
 */
function form(root, title, about, fields, act) {
  const inputs = fields.map(([name, , value]) => {
    return h(
      "input",
      typeof value === "boolean" ? { name, type: "checkbox" } : { name, type: "number", value, required: true },
    );
  });
  const error = h("p", { class: "error", role: "alert" });
  const make = h("button", { class: "primary" }, "Make it");
  const labels = inputs.map((input, i) => h("label", { class: "field" }, fields[i][1], input));
  const element = h("form", {}, hint(about), ...labels, error, make);
  const box = dialog(root, title, element);
  element.addEventListener("submit", async (event) => {
    event.preventDefault();
    const values = inputs.map((input) => [input.name, input.type === "checkbox" ? input.checked : input.valueAsNumber]);
    setText(error, "");
    try {
      await act(Object.fromEntries(values));
      box.close();
    } catch (failure) {
      if (wasStopped(failure)) return;
      setText(error, messageOf(failure));
      if (!box.open) box.showModal();
    }
  });
  return { inputs, open: () => box.showModal() };
}

/** @param {HTMLElement} root @param {Editor} editor */
export function generators(root, editor) {
  const { model } = editor;
  /** @template {"random" | "ladder" | "exercise"} Family @param {Family} family */
  const opening =
    (family, then = () => {}) =>
    async (/** @type {Operations[Family]["given"]} */ given) => {
      const made = async (/** @type {Task} */ task) => ({ graph: await callJson(family, given, task) });
      const { graph } = await editor.fetchGraph("Making the graph", made);
      model.batch(() => {
        editor.open(graph, family === "exercise" ? { variant: "basic" } : {});
        then();
      });
    };
  const random = form(
    root,
    "Random graph",
    "The same numbers always give the same graph.",
    [
      ["n", "Vertices", 10],
      ["m", "Arcs", 15],
      ["seed", "Seed", 1],
      ["cycle", "With a negative cycle", false],
    ],
    opening("random"),
  );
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
  const ladder = form(
    root,
    "The ladder",
    about,
    [
      ["k", "k", 8],
      ["padded", "Padded", false],
    ],
    opening("ladder"),
  );

  const exercise = form(
    root,
    "Practise",
    LEVELS,
    [
      ["level", "Level", 1],
      ["seed", "Seed", 1],
    ],
    opening("exercise", () => model.enterMode(stepPractice(model))),
  );
  const practise = () => {
    exercise.inputs[1].valueAsNumber = Math.floor(Math.random() * 100_000);
    exercise.open();
  };
  /** @param {Operations["homework"]["given"]} given */
  async function saveHomework(given) {
    const zip = await model.tasks.run("Making the homework", async (task) =>
      (await call("homework", given, task)).blob(),
    );
    download(zip, "homework.zip");
    model.showMessage({
      text: "Saved homework.zip. Print sheets.html, and keep key.html and key.csv back.",
      stays: true,
    });
  }
  const each = `A graph file and a sheet for each student, and a key. ${LEVELS}`;
  const homework = form(
    root,
    "Homework",
    each,
    [
      ["count", "Students", 40],
      ["level", "Level", 2],
      ["seed", "Seed", 7],
    ],
    saveHomework,
  );
  return { random: random.open, ladder: ladder.open, practise, homework: homework.open };
}
