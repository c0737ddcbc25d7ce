// The Share menu: a link, files to hand out, and files to keep.

import { dialog } from "../controls/popups.js";
import { download, h } from "../dom.js";
import { fileStem } from "../wording.js";
import { runAsGif, runAsSlides, stepAsFigure, stepAsPng } from "./image-exports.js";
import { call, callJson } from "./server.js";

/** @import {Player} from "../player.js" */

const TRIMMING = " It is the graph as on screen: Legend can leave out the snakes or the numbers.";

/** @param {Player} player @param {PageData} data @returns {(Choice | string)[]} */
export function sharingChoices(player, { limits, savable }) {
  const { model, root } = player;
  const address = h("input", { readonly: true, "aria-label": "Link" });
  const byHand = dialog(root, "Copy this link", address);

  async function copyLink() {
    const { graph, variant, step } = model;
    try {
      const token = await callJson("link", { graph, variant, step: model.reel ? step : 0 });
      address.value = `${location.origin}${location.pathname}?link=${token}`;
    } catch (error) {
      return model.complain(error);
    }
    try {
      await navigator.clipboard.writeText(address.value);
      model.set({ message: { text: "Link copied. It holds the graph, its positions, the variant and this step." } });
    } catch {
      byHand.showModal(); // browsers keep the clipboard from a page served over plain HTTP
      address.select();
    }
  }

  /** @param {string} label @param {string} ending @param {(task: Task) => Promise<Blob>} make @returns {Choice} */
  const file = (label, ending, make, advice = "") => ({
    label,
    async act() {
      const name = `${fileStem(model.graph.title)}${ending}`;
      model.set({ message: null });
      try {
        download(await model.tasks.run(`Making ${name}`, make), name);
        model.set({ message: { text: `Saved ${name}.${advice}` } });
      } catch (error) {
        model.complain(error);
      }
    },
  });
  const saved = (/** @type {string} */ format) => async (/** @type {Task} */ task) =>
    (await call("save", { graph: model.graph, variant: model.variant, format }, task)).blob();

  return [
    { label: "Copy link", act: copyLink },
    "Hand out",
    file("Offline page (HTML)", ".html", saved("html")),
    file("This step (PNG)", ".png", () => stepAsPng(player)),
    file("Animation (GIF)", ".gif", (task) => runAsGif(player, task, true, limits.pictures)),
    file("A frame a step (GIF)", "-steps.gif", (task) => runAsGif(player, task, false, limits.pictures)),
    file("Slides (PDF)", ".pdf", (task) => runAsSlides(player, task)),
    "This step's graph alone",
    file("Figure (SVG)", ".svg", (task) => stepAsFigure(player, task, "svg"), TRIMMING),
    file("Figure (PDF)", "-figure.pdf", (task) => stepAsFigure(player, task, "pdf"), TRIMMING),
    "Save the graph",
    ...savable.map(({ label, ending, name }) => file(label, ending, saved(name))),
    "Results",
    file("Distances (CSV)", "-distances.csv", saved("distances")),
    file("Trace (JSON)", "-trace.json", saved("trace")),
  ];
}
