// The Share menu: a link, and a row of files each for the graph, this step, the whole run and the results.

import { download, h } from "../../core/dom.js";
import { fileStem } from "../../core/wording.js";
import { captureRunView, captureStepView } from "../../model/view.js";
import { dialog } from "../../ui/controls/popups.js";
import { backend, call, callJson } from "../backend/backend.js";
import { runAsGif, runAsSlides, stepAsFigure, stepAsPng } from "./image-exports.js";

/** @import {Player} from "../../ui/player.js" */

const PRINTED = "In the print dialog, choose Save as PDF. If none has opened, open Snakes in a tab of its own.";
const TRIMMING = " It is the graph as on screen: Legend can leave out the snakes or the numbers.";

/**
 * WebKit lets a page copy only within the click, so the text is promised. A page on plain HTTP has no clipboard at all.
 * @param {Promise<string>} text
 */
async function copy(text) {
  const blob = text.then((found) => new Blob([found], { type: "text/plain" }));
  blob.catch(() => {}); // whoever made the text reports that
  try {
    if ("ClipboardItem" in window) await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    else await navigator.clipboard.writeText(await text);
    return true;
  } catch {
    return false;
  }
}

/** @param {Player} player @param {PageData} data @returns {Choice[]} */
export function sharingChoices(player, { limits, savable }) {
  const { model, root } = player;
  const address = h("input", { readonly: true, "aria-label": "Link" });
  const { reach, local } = backend;
  const byHand = dialog(root, "Copy this link", address, h("p", {}, reach));

  async function copyLink() {
    const { graph, variant, step } = model.playback;
    const link = callJson("link", {
      graph,
      variant,
      step: model.playback.reel && !model.mode.hidesRun ? step : 0,
      view: captureStepView(model),
    }).then(backend.linkTo);
    const copied = copy(link);
    try {
      address.value = await link;
    } catch (error) {
      return model.showError(error);
    }
    if (await copied) {
      const choices = local ? [{ label: "Save the offline page", act: offlinePage.act }] : [];
      model.showMessage({ text: `Link copied, with this step and view. ${reach}`, stays: local, choices });
    } else {
      byHand.showModal();
      address.select();
    }
  }

  /** @param {string} label @param {string} ending @param {(task: Task) => Promise<Blob | null>} make null once it is printed @returns {Choice} */
  const file = (label, ending, make, advice = "") => ({
    label,
    async act() {
      const name = `${fileStem(model.playback.graph.title)}${ending}`;
      model.showMessage(null);
      try {
        const made = await model.tasks.run(`Making ${name}`, make);
        if (made) download(made, name);
        model.showMessage({ text: made ? `Saved ${name}.${advice}` : PRINTED, stays: !made });
      } catch (error) {
        model.showError(error);
      }
    },
  });
  const saved = (/** @type {string} */ format) => async (/** @type {Task} */ task) =>
    (
      await call(
        "save",
        { graph: model.playback.graph, variant: model.playback.variant, format, view: captureRunView(model) },
        task,
      )
    ).blob();

  const offlinePage = file("Offline page (HTML)", ".html", saved("html"));

  /** @param {string} group @param {[short: string, Choice][]} members */
  const row = (group, ...members) => members.map(([short, choice]) => ({ ...choice, group, short }));
  const graphFiles = savable.map(({ short, label, ending, name }) =>
    row("Graph", [short, file(label, ending, saved(name))]),
  );
  return [
    { label: "Copy link", act: copyLink },
    ...graphFiles.flat(),
    ...row(
      "This step",
      ["PNG", file("This step (PNG)", ".png", () => stepAsPng(player))],
      ["SVG", file("Figure (SVG)", ".svg", (task) => stepAsFigure(player, task, "svg"), TRIMMING)],
      ["PDF", file("Figure (PDF)", "-figure.pdf", (task) => stepAsFigure(player, task, "pdf"), TRIMMING)],
    ),
    ...row(
      "Whole run",
      ["Offline page", offlinePage],
      ["Slides", file("Slides (PDF)", ".pdf", (task) => runAsSlides(player, task))],
      ["GIF", file("Animation (GIF)", ".gif", (task) => runAsGif(player, task, limits.pictures))],
    ),
    ...row(
      "Results",
      ["Distances", file("Distances (CSV)", "-distances.csv", saved("distances"))],
      ["Trace", file("Trace (JSON)", "-trace.json", saved("trace"))],
    ),
  ];
}
