// The Share menu: a link, files to hand out, and files to keep.

import { dialog } from "../controls/popups.js";
import { h } from "../dom.js";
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

  /** @param {string} label @param {string} ending @param {() => Promise<Blob>} make @returns {Choice} */
  const download = (label, ending, make, advice = "") => ({
    label,
    async act() {
      const name = `${fileStem(model.graph.title)}${ending}`;
      model.set({ message: { text: `Making ${name}…`, progress: -1 } });
      try {
        const href = URL.createObjectURL(await make());
        h("a", { href, download: name }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
        model.set({ message: { text: `Saved ${name}.${advice}` } });
      } catch (error) {
        model.complain(error);
      }
    },
  });
  const saved = (/** @type {string} */ format) => async () =>
    (await call("save", { graph: model.graph, variant: model.variant, format })).blob();

  return [
    { label: "Copy link", act: copyLink },
    "Hand out",
    download("Offline page (HTML)", ".html", saved("html")),
    download("This step (PNG)", ".png", () => stepAsPng(player)),
    download("Animation (GIF)", ".gif", () => runAsGif(player, true, limits.pictures)),
    download("A frame a step (GIF)", "-steps.gif", () => runAsGif(player, false, limits.pictures)),
    download("Slides (PDF)", ".pdf", () => runAsSlides(player)),
    "This step's graph alone",
    download("Figure (SVG)", ".svg", () => stepAsFigure(player, "svg"), TRIMMING),
    download("Figure (PDF)", "-figure.pdf", () => stepAsFigure(player, "pdf"), TRIMMING),
    "Save the graph",
    ...savable.map(({ label, ending, name }) => download(label, ending, saved(name))),
    "Results",
    download("Distances (CSV)", "-distances.csv", saved("distances")),
    download("Trace (JSON)", "-trace.json", saved("trace")),
  ];
}
