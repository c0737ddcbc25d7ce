// The offline page: the same player, with every answer packed into the page.

import { placeVertices } from "../autolayout/place-vertices.js";
import { changeDetector } from "../core/change-detector.js";
import { bytesOf, h, letScrollPast } from "../core/dom.js";
import { Model } from "../model/model.js";
import { restoreView } from "../model/view.js";
import { MODES } from "../modes/index.js";
import { stepPractice } from "../modes/practice/try-it-yourself.js";
import { menu } from "../ui/controls/popups.js";
import { createPlayer } from "../ui/player.js";

/** A wide graph is turned to read downwards on a phone. @param {Graph} graph @returns {Graph} */
function upright(graph) {
  const span = (/** @type {0 | 1} */ axis) => {
    const values = graph.positions.map((point) => point[axis]);
    return Math.max(...values) - Math.min(...values);
  };
  if (innerWidth > 0.7 * innerHeight || span(0) < 1.3 * span(1)) return graph;
  return { ...graph, positions: graph.positions.map(([x, y]) => [y * 1.25, x * 0.85]) };
}

/** In a frame, as in a notebook or a Streamlit page. @param {Model} model */
function embed(model) {
  const moved = changeDetector();
  model.subscribe(
    () =>
      model.playback.reel &&
      moved(model.playback.step) &&
      window.parent.postMessage({ snakesStep: model.playback.step }, "*"),
  );
  letScrollPast();
}

/** @param {HTMLElement} parent @param {string} packed gzipped JSON, in base64 */
export async function start(parent, packed) {
  const unpacked = new Blob([bytesOf(packed)]).stream().pipeThrough(new DecompressionStream("gzip"));
  /** @type {OfflineData} */
  const { graph, variant, view, setup, answers } = await new Response(unpacked).json();
  const model = new Model(async (_graph, _variant, question) => {
    if (Object.hasOwn(answers, question)) return answers[question];
    if (/^(snake|vertex|arc) /.test(question))
      throw new Error("This run is too long for one file to hold every story. The app tells this one.");
    const { names } = /** @type {PackedReel} */ (answers["reel 0"]);
    throw new Error(
      `This file does not hold that. It was made with ${names.vertices[graph.source ?? 0]} as the source.`,
    );
  }, MODES);
  const player = createPlayer(parent, model, setup, { onEdit: (changed) => model.showGraph(changed, variant) });
  const practise = { label: "Practise", act: () => model.enterMode(stepPractice(model)) };
  player.toolbar.append(h("p", { class: "title" }, graph.title), menu("Teach", [...player.teachChoices, practise]));
  model.showGraph(upright(await placeVertices(graph)), variant, Number(/^step (\d+)$/.exec(window.name)?.[1] ?? 0));
  restoreView(model, view);
  if (window.parent !== window) embed(model);
}
