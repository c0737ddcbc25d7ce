// The Share menu: a link, files to hand out, and files to keep.

import { dialog } from "../controls/popups.js";
import { h } from "../dom.js";
import { allSteps, thisStep } from "./image-exports.js";
import { call, callJson } from "./server.js";

/** @import {Player} from "../player.js" */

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
  const download = (label, ending, make) => ({
    label,
    async act() {
      const stem = model.graph.title
        .replace(/\.\w+$/, "")
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join("-")
        .slice(0, 60);
      const name = `${stem ?? "graph"}${ending}`;
      model.set({ message: { text: `Making ${name}…`, progress: -1 } });
      try {
        const href = URL.createObjectURL(await make());
        h("a", { href, download: name }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
        model.set({ message: { text: `Saved ${name}.` } });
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
    download("This step (PNG)", ".png", () => thisStep(player)),
    download("Animation (GIF)", ".gif", () => allSteps(player, "gif", true, limits.pictures)),
    download("A frame a step (GIF)", "-steps.gif", () => allSteps(player, "gif", false, limits.pictures)),
    download("Slides (PDF)", ".pdf", () => allSteps(player, "pdf", false, limits.pictures)),
    "Save the graph",
    ...savable.map(({ label, ending, name }) => download(label, ending, saved(name))),
    "Results",
    download("Distances (CSV)", "-distances.csv", saved("distances")),
    download("Trace (JSON)", "-trace.json", saved("trace")),
  ];
}
