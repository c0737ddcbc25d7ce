// The entry of the offline page: the same player with no Python, since every answer is packed into the page.

import { placeVertices } from "../autolayout/place-vertices.js";
import { changeDetector } from "../core/change-detector.js";
import { h } from "../core/dom.js";
import { decodeBase64 } from "../core/files.js";
import { ignoreWheelUntilFocused } from "../core/wheel-in-iframe.js";
import { extentOf } from "../geometry/extent.js";
import { Model } from "../model/model.js";
import { restoreView } from "../model/view.js";
import { MODES } from "../modes/index.js";
import { createStepPractice } from "../modes/practice/try-it-yourself.js";
import { createMenu } from "../ui/controls/menu.js";
import { createPlayer } from "../ui/player.js";

// These two are ratios of width to height. A window is narrow up to the first, and a graph is wide from the second.
const NARROW_WINDOW = 0.7;
const WIDE_GRAPH = 1.3;
/** A graph that is turned is also made wider and shorter by these factors. */
const TURNED_SCALE = { x: 1.25, y: 0.85 };

/**
 * The page that exports/offline_page.py writes calls this.
 * @param {HTMLElement} parent
 * @param {string} packed gzipped JSON, in base64
 */
export async function start(parent, packed) {
  const data = await unpack(packed);
  const { graph, variant, view, setup } = data;
  const model = new Model(async (_graph, _variant, question) => packedAnswer(data, question), MODES);
  const player = createPlayer(parent, model, setup, { onEdit: (edited) => model.showGraph(edited, variant) });

  const title = h("p", { class: "title" }, graph.title);
  const fromTheStart = {
    label: "Try it from the start",
    about: "Work out the whole run by hand.",
    group: "Practise",
    act: () => model.enterMode(createStepPractice(model)),
  };
  const learnMenu = createMenu("Learn", [...player.learnChoices, fromTheStart]);
  player.toolbar.append(title, learnMenu, createMenu("Teach", player.teachChoices));

  const laidOut = await placeVertices(graph);
  model.showGraph(turnedForPhone(laidOut), variant, firstStep());
  restoreView(model, view);

  // In a notebook or a Streamlit page, the player is in a frame.
  if (window.parent !== window) {
    postStepsToParent(model);
    ignoreWheelUntilFocused();
  }
}

/**
 * @param {string} packed
 * @returns {Promise<OfflineData>}
 */
function unpack(packed) {
  const json = new Blob([decodeBase64(packed)]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(json).json();
}

/**
 * If the page does not hold the answer, this throws an Error that is worded for the user.
 * @param {OfflineData} data
 * @param {string} question
 */
function packedAnswer({ graph, answers }, question) {
  if (Object.hasOwn(answers, question)) return answers[question];
  const asksForStory = /^(snake|vertex|arc) /.test(question);
  if (asksForStory) throw new Error("This run is too long for one file to hold every story. The app tells this one.");
  const { names } = /** @type {PackedReel} */ (answers["reel 0"]);
  const source = names.vertices[graph.source ?? 0];
  throw new Error(`This file does not hold that. It was made with ${source} as the source.`);
}

/**
 * Swaps x and y for a wide graph in a narrow window, so that the graph reads downwards.
 * @param {Graph} graph
 * @returns {Graph}
 */
function turnedForPhone(graph) {
  const { width, height } = extentOf(graph.positions.map(([x, y]) => ({ x, y })));
  if (innerWidth > NARROW_WINDOW * innerHeight || width < WIDE_GRAPH * height) return graph;
  return { ...graph, positions: graph.positions.map(([x, y]) => [y * TURNED_SCALE.x, x * TURNED_SCALE.y]) };
}

/** embedding/frame.js puts the step to start at into the frame's name. */
function firstStep() {
  const match = /^step (\d+)$/.exec(window.name);
  return match ? Number(match[1]) : 0;
}

/**
 * Posts the number of each step that is shown to the page that contains this frame.
 * @param {Model} model
 */
function postStepsToParent(model) {
  const stepChanged = changeDetector();
  model.subscribe(() => {
    const { reel, step } = model.playback;
    if (reel && stepChanged(step)) window.parent.postMessage({ snakesStep: step }, "*");
  });
}
