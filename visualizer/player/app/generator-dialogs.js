// The dialogs that have Python make graphs: a random one, the ladder, an exercise, and homework.

import { download } from "../core/files.js";
import { createStepPractice } from "../modes/practice/try-it-yourself.js";
import { callPython, callPythonForJson } from "./backend/backend.js";
import { createFormDialog } from "./form-dialog.js";

/** @import {Model} from "../model/model.js" */
/** @import {Editor} from "./editor/editor.js" */
/** @typedef {ReturnType<typeof createGeneratorDialogs>} GeneratorDialogs */

const ABOUT_LEVELS =
  "Level 1 takes one iteration. Level 2 takes more, with a connection and an absorption. Level 3 adds a split, a rival or a cycle. The same seed always gives the same.";
const SUGGESTED_ARCS_PER_VERTEX = 1.5;
/** The exercise's dialog suggests a random seed below this. */
const SEED_LIMIT = 100_000;

/**
 * @param {HTMLElement} root
 * @param {Editor} editor
 */
export function createGeneratorDialogs(root, editor) {
  return {
    openRandom: createRandomDialog(root, editor).open,
    openLadder: createLadderDialog(root, editor).open,
    openExercise: createExerciseDialog(root, editor).open,
    openHomework: createHomeworkDialog(root, editor.model).open,
  };
}

/**
 * Has Python make a graph, and lays it out.
 * @template {"random" | "ladder" | "exercise"} Family
 * @param {Editor} editor
 * @param {Family} family
 * @param {Operations[Family]["given"]} values
 * @returns {Promise<Graph>}
 */
async function generate(editor, family, values) {
  const { graph } = await editor.fetchGraph("Making the graph", async (task) => {
    return { graph: await callPythonForJson(family, values, task) };
  });
  return graph;
}

/**
 * @param {HTMLElement} root
 * @param {Editor} editor
 */
function createRandomDialog(root, editor) {
  /** @param {Operations["random"]["given"]} values */
  async function onSubmit(values) {
    const graph = await generate(editor, "random", values);
    editor.model.batch(() => editor.open(graph));
  }

  const dialog = createFormDialog(root, {
    title: "Random graph",
    about: "The same numbers always give the same graph.",
    fields: [
      { name: "n", label: "Vertices", initial: 10 },
      { name: "m", label: "Arcs", initial: 15 },
      { name: "seed", label: "Seed", initial: 1 },
      { name: "cycle", label: "With a negative cycle", initial: false },
    ],
    onSubmit,
  });
  const [verticesInput, arcsInput] = dialog.inputs;
  suggestArcCount(verticesInput, arcsInput);
  return dialog;
}

/**
 * Fills in a suggested number of arcs whenever the number of vertices changes, until the user types in the Arcs field.
 * @param {HTMLInputElement} verticesInput
 * @param {HTMLInputElement} arcsInput
 */
function suggestArcCount(verticesInput, arcsInput) {
  let userChoseArcs = false;
  arcsInput.addEventListener("input", () => {
    userChoseArcs = true;
  });
  verticesInput.addEventListener("input", () => {
    const n = verticesInput.valueAsNumber;
    const suggestion = Math.min(n * (n - 1), Math.round(SUGGESTED_ARCS_PER_VERTEX * n));
    if (!userChoseArcs && n > 1) arcsInput.valueAsNumber = suggestion;
  });
}

/**
 * @param {HTMLElement} root
 * @param {Editor} editor
 */
function createLadderDialog(root, editor) {
  /** @param {Operations["ladder"]["given"]} values */
  async function onSubmit(values) {
    const graph = await generate(editor, "ladder", values);
    editor.model.batch(() => editor.open(graph));
  }

  return createFormDialog(root, {
    title: "The ladder",
    about: "It takes k iterations on 2k + 1 vertices. Padded with useless arcs, it defeats the improved variant too.",
    fields: [
      { name: "k", label: "k", initial: 8 },
      { name: "padded", label: "Padded", initial: false },
    ],
    onSubmit,
  });
}

/**
 * @param {HTMLElement} root
 * @param {Editor} editor
 */
function createExerciseDialog(root, editor) {
  const { model } = editor;

  /** @param {Operations["exercise"]["given"]} values */
  async function onSubmit(values) {
    const graph = await generate(editor, "exercise", values);
    model.batch(() => {
      editor.open(graph, { variant: "basic" });
      model.enterMode(createStepPractice(model));
    });
  }

  const dialog = createFormDialog(root, {
    title: "New exercise",
    about: ABOUT_LEVELS,
    fields: [
      { name: "level", label: "Level", initial: 1 },
      { name: "seed", label: "Seed", initial: 1 },
    ],
    onSubmit,
  });
  const [, seedInput] = dialog.inputs;

  function openWithNewSeed() {
    seedInput.valueAsNumber = Math.floor(Math.random() * SEED_LIMIT);
    dialog.open();
  }
  return { open: openWithNewSeed };
}

/**
 * @param {HTMLElement} root
 * @param {Model} model
 */
function createHomeworkDialog(root, model) {
  /** @param {Operations["homework"]["given"]} values */
  async function onSubmit(values) {
    const zip = await model.tasks.run("Making the homework", async (task) => {
      const response = await callPython("homework", values, task);
      return response.blob();
    });
    download(zip, "homework.zip");
    const text = "Saved homework.zip. Print sheets.html, and keep key.html and key.csv back.";
    model.showMessage({ text, stays: true });
  }

  return createFormDialog(root, {
    title: "Homework",
    about: `A graph file and a sheet for each student, and a key. ${ABOUT_LEVELS}`,
    fields: [
      { name: "count", label: "Students", initial: 40 },
      { name: "level", label: "Level", initial: 2 },
      { name: "seed", label: "Seed", initial: 7 },
    ],
    onSubmit,
  });
}
