// The Share menu. It has Copy link, and four rows of downloads: the graph, this step, the whole run and the results.

import { download } from "../../core/files.js";
import { fileStem } from "../../core/wording.js";
import { captureRunView } from "../../model/view.js";
import { backend, callPython } from "../backend/backend.js";
import { copyLinkChoice } from "./copy-link.js";
import { runAsGif, runAsPdf, stepAsPdf, stepAsPng, stepAsSvg, stepAsTikz } from "./image-exports.js";

/** @import {Model} from "../../model/model.js" */
/** @import {Player} from "../../ui/player.js" */

/**
 * @typedef {object} FileExport
 * @property {string} group The heading of its row in the menu.
 * @property {string} short The text of its button in that row.
 * @property {string} label The button's accessible name.
 * @property {string} ending What follows the graph's title in the file's name.
 * @property {(task: Task) => Promise<Blob | null>} make It gives null if the pages went to the print dialog instead.
 * @property {string} [advice] A sentence to show once the file is saved.
 */

const PRINT_ADVICE = "In the print dialog, choose Save as PDF. If none has opened, open Snakes in a tab of its own.";
const FIGURE_ADVICE = "It is the graph as on screen: Legend can leave out the snakes or the numbers.";

/**
 * @param {Player} player
 * @param {PageData} data
 * @returns {Choice[]}
 */
export function shareMenuChoices(player, { limits, savable }) {
  const { model } = player;
  /** @type {FileExport} */
  const offlinePage = {
    group: "Whole run",
    short: "Offline page",
    label: "Offline page (HTML)",
    ending: ".html",
    make: (task) => requestFile(model, "html", task),
  };
  const files = [
    ...graphExports(model, savable),
    ...stepExports(player),
    offlinePage,
    ...runExports(player, limits),
    ...resultExports(model),
  ];
  const fileChoices = files.map((file) => {
    const { group, short, label } = file;
    return { group, short, label, act: () => saveFile(model, file) };
  });
  return [copyLinkChoice(player, () => saveFile(model, offlinePage)), ...fileChoices];
}

/**
 * @param {Model} model
 * @param {SavedFormat[]} formats
 * @returns {FileExport[]}
 */
function graphExports(model, formats) {
  return formats.map(({ name, short, label, ending }) => ({
    group: "Graph",
    short,
    label,
    ending,
    make: (task) => requestFile(model, name, task),
  }));
}

/**
 * @param {Player} player
 * @returns {FileExport[]}
 */
function stepExports(player) {
  return [
    {
      group: "This step",
      short: "PNG",
      label: "This step (PNG)",
      ending: ".png",
      make: async () => stepAsPng(player),
    },
    {
      group: "This step",
      short: "SVG",
      label: "Figure (SVG)",
      ending: ".svg",
      make: async () => stepAsSvg(player),
      advice: FIGURE_ADVICE,
    },
    {
      group: "This step",
      short: "PDF",
      label: "Figure (PDF)",
      ending: "-figure.pdf",
      make: (task) => stepAsPdf(player, task),
      advice: FIGURE_ADVICE,
    },
    {
      group: "This step",
      short: "TikZ",
      label: "Figure (TikZ)",
      ending: ".tex",
      make: async () => stepAsTikz(player),
      advice: FIGURE_ADVICE,
    },
  ];
}

/**
 * @param {Player} player
 * @param {Limits} limits
 * @returns {FileExport[]}
 */
function runExports(player, limits) {
  /** @type {FileExport} */
  const slides = {
    group: "Whole run",
    short: "Slides",
    label: "Slides (PDF)",
    ending: ".pdf",
    make: (task) => runAsPdf(player, task),
  };
  /** @type {FileExport} */
  const gif = {
    group: "Whole run",
    short: "GIF",
    label: "Animation (GIF)",
    ending: ".gif",
    make: (task) => runAsGif(player, task, limits.pictures),
  };
  return backend.lacksGif ? [slides] : [slides, gif];
}

/**
 * @param {Model} model
 * @returns {FileExport[]}
 */
function resultExports(model) {
  return [
    {
      group: "Results",
      short: "Distances",
      label: "Distances (CSV)",
      ending: "-distances.csv",
      make: (task) => requestFile(model, "distances", task),
    },
    {
      group: "Results",
      short: "Trace",
      label: "Trace (JSON)",
      ending: "-trace.json",
      make: (task) => requestFile(model, "trace", task),
    },
  ];
}

/**
 * Has Python write the graph on screen, or its run, in one of its formats.
 * @param {Model} model
 * @param {string} format
 * @param {Task} task
 */
async function requestFile(model, format, task) {
  const { graph, variant } = model.playback;
  const response = await callPython("save", { graph, variant, format, view: captureRunView(model) }, task);
  return response.blob();
}

/**
 * Makes the file, downloads it, and tells the user how that went.
 * @param {Model} model
 * @param {FileExport} file
 */
async function saveFile(model, { ending, make, advice }) {
  const name = `${fileStem(model.playback.graph.title)}${ending}`;
  model.showMessage(null);
  try {
    const blob = await model.tasks.run(`Making ${name}`, make);
    if (blob) {
      download(blob, name);
      model.showMessage({ text: advice ? `Saved ${name}. ${advice}` : `Saved ${name}.`, stays: false });
    } else {
      model.showMessage({ text: PRINT_ADVICE, stays: true });
    }
  } catch (error) {
    model.showError(error);
  }
}
