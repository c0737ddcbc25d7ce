// A strip under the header that warns the user for as long as their work is not being saved.

import { button, h, setText } from "../../core/dom.js";

/** @import {Autosave} from "../storage/autosave.js" */
/** @import {MyGraphsDialog} from "./my-graphs-dialog.js" */

/** @type {Record<StorageProblem, string>} */
const WARNINGS = {
  full: "Your latest work is not being kept: this browser's storage is full. Save it, or delete some graphs.",
  blocked: "Your work is not being kept: this browser does not let the page store it. Save it as a file.",
  "no-history": "This browser's storage is nearly full. Your graphs are kept, but a reload will lose the undo history.",
};

/**
 * @param {Autosave} autosave
 * @param {MyGraphsDialog} myGraphs
 */
export function createStorageWarning(autosave, myGraphs) {
  const text = h("span", { role: "alert" });
  const strip = h(
    "div",
    { class: "warning", hidden: true },
    text,
    button("Save all as a file", () => myGraphs.saveAll()),
    button("Show my graphs", () => myGraphs.open()),
  );
  autosave.onProblem = (problem) => {
    strip.hidden = !problem;
    setText(text, problem ? WARNINGS[problem] : "");
  };
  return strip;
}
