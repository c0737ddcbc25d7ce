// The present step as a PNG or as a figure, and the whole run as a GIF or as PDF slides.

import { bytesOf } from "../../core/dom.js";
import { count } from "../../core/wording.js";
import { Model } from "../../model/model.js";
import { livePicture } from "../../model/picture.js";
import { profileOf } from "../../model/profile-data.js";
import { followScenes } from "../../model/scenes.js";
import { stepNarration } from "../../model/step-narration.js";
import { stepPicture } from "../../model/step-picture.js";
import { stopError } from "../../model/tasks.js";
import { readPalette } from "../../render/palette.js";
import { transition } from "../../render/step-transition.js";
import { figure } from "../../render/svg-figure.js";
import { busiest } from "../../ui/controls/profile-scroller.js";
import { ask, backend, call } from "../backend/backend.js";
import { Slides } from "./slides.js";

/** @import {Player} from "../../ui/player.js" */

const MOST_PAGES = 200;
const BETWEEN = 16; // pictures in a slide from step to step
const FLICK = 70; // milliseconds each

/** @param {Model} model */
function reelOf({ playback: { reel, graph } }) {
  if (!reel || !graph.vertices.length) throw new Error("There is no drawn run to take pictures of.");
  return reel;
}

/** The profile, if it is on. @param {Model} model */
function sideOf(model) {
  const [{ graph, story }, view, { snakes, stars }] = [model.playback, profileOf(model), model.switches];
  const route = story?.route.length ? story.route : (view?.route ?? []);
  if (!view || !route.length) return null;
  const shown = { ...view, snapshot: snakes ? view.snapshot : null };
  return { graph, reel: reelOf(model), view: shown, route, busy: busiest(model, route), stars };
}

/** What is on screen, with its words. @param {Model} model */
function shotOf(model) {
  const { snapshots } = reelOf(model);
  const [step, last] = [Math.min(model.playback.step, snapshots.length - 1), snapshots.length - 1];
  const { lead, rest } = model.mode.secondRun ? stepNarration(model) : model.mode.narration(); // the second pane is left out
  const when =
    model.switches.snakes && !model.mode.hidesRun ? `Step ${step} of ${last} · ${snapshots[step].frame.moment}` : "";
  const words = {
    title: model.playback.graph.title || "Snakes",
    when,
    lead,
    rest,
    progress: model.mode.hidesRun ? 0 : step / last,
    side: sideOf(model),
  };
  return { step, picture: livePicture(model), words };
}

/**
 * Every step, and every caption in its own scene. A model of its own goes through them, so the user may go on working.
 * @param {Model} model
 * @param {number} most
 * @param {string} kind
 * @param {Task} task
 */
async function shotsOf(model, most, kind, task) {
  const [{ graph, variant, loader }, { numbers, snakes, tree, profile }] = [model.playback, model.switches];
  const tooLong = () => (model.playback.reel?.snapshots.length ?? 0) > most;
  if (!tooLong() && !(await loader.load())) throw stopError(); // the run has said why it ended
  const { snapshots, whole } = reelOf(model);
  const steps = `${whole ? "" : "over "}${count(snapshots.length, "step")}`;
  if (tooLong()) throw new Error(`This run has ${steps}, and a ${kind} takes at most ${most}.`);
  const own = new Model((graph, variant, question) => ask(graph, variant, question, task), model.modes);
  followScenes(own);
  own.setSwitches({ numbers, snakes, tree, profile });
  own.showGraph(graph, variant, 0);
  /** @type {(ReturnType<typeof shotOf> & {from: Picture})[]} */
  const shots = [];
  for (const step of snapshots.keys()) {
    await own.playback.loader.settled();
    task.signal.throwIfAborted();
    for (let beat = 0; beat < Math.max(1, own.captionsAt(step).length); beat++) {
      own.goTo(step, { beat });
      await own.playback.loader.settled();
      if (own.message?.bad) throw new Error(own.message.text);
      shots.push({ ...shotOf(own), from: stepPicture(own, reelOf(own), Math.max(step - 1, 0), { keepNumbers: true }) });
      if (own.caption?.scene?.last) return shots;
    }
  }
  return shots;
}

/** @param {Player} player @param {{picture: Picture}[]} shots */
function slidesFor({ root, panes }, shots) {
  const tree = shots.find(({ picture }) => picture.tree)?.picture.tree ?? null;
  return new Slides(panes.graphView.geometry, tree, readPalette(root));
}

/** @param {Task} task @param {number} done @param {number} all */
async function report(task, done, all) {
  task.report(`Drawing picture ${done + 1} of ${all}`, done / all);
  await new Promise((resolve) => setTimeout(resolve)); // lets the progress bar be painted
  task.signal.throwIfAborted();
}

/** The close-up while it is up, and else the whole graph. @param {Player} player */
function inFront({ model, panes }) {
  const [shot, { view, picture }] = [shotOf(model), panes.front()];
  return { ...shot, geometry: view.geometry, picture: picture ?? shot.picture };
}

/** @param {string[]} pages @param {Task} task @returns {Promise<Blob | null>} null if they went to the print dialog */
async function pdfOf(pages, task) {
  if (!backend.print) return (await call("pdf", { pages }, task)).blob();
  backend.print(pages);
  return null;
}

/** @param {Player} player */
export async function stepAsPng(player) {
  const { geometry, picture, words } = inFront(player);
  const slides = new Slides(geometry, picture.tree, readPalette(player.root));
  return new Blob([bytesOf(slides.png(slides.laidOut(picture, words), words, 2560))], { type: "image/png" });
}

/** @param {Player} player @param {Task} task @param {"svg" | "pdf"} kind */
export async function stepAsFigure(player, task, kind) {
  const { geometry, picture } = inFront(player);
  const text = figure(geometry, picture, readPalette(player.root));
  return kind === "svg" ? new Blob([text], { type: "image/svg+xml" }) : pdfOf([text], task);
}

/** @param {Player} player @param {Task} task */
export async function runAsSlides(player, task) {
  const shots = await shotsOf(player.model, MOST_PAGES, "PDF", task);
  const [slides, pages] = [slidesFor(player, shots), /** @type {string[]} */ ([])];
  for (const { picture, words } of shots) {
    await report(task, pages.length, shots.length);
    pages.push(slides.svg(slides.laidOut(picture, words), words));
  }
  return pdfOf(pages, task);
}

/** @param {Player} player @param {Task} task @param {number} most pictures that the server takes */
export async function runAsGif(player, task, most) {
  if (backend.noGif) throw new Error(backend.noGif);
  const shots = await shotsOf(player.model, most, "GIF", task);
  const slides = slidesFor(player, shots);
  // A step's snakes slide in its first picture that has them.
  const slide = shots.map(
    ({ picture }, i) => picture.snapshot?.moves.length && picture.snapshot !== shots[i - 1]?.picture.snapshot,
  );
  const between = Math.min(BETWEEN, Math.floor((most - shots.length) / Math.max(slide.filter(Boolean).length, 1)));
  const [pictures, durations] = [/** @type {string[]} */ ([]), /** @type {number[]} */ ([])];
  for (const [i, { picture, from, words }] of shots.entries()) {
    await report(task, i, shots.length);
    const shown = slides.laidOut(picture, words);
    if (between > 0 && slide[i] && picture.snapshot) {
      const at = transition(slides.geometry, slides.laidOut(from, words), shown, picture.snapshot);
      for (let k = 1; k <= between; k++) {
        pictures.push(slides.png(at(k / (between + 1)), words, 960));
        durations.push(FLICK);
      }
    }
    pictures.push(slides.png(shown, words, 960));
    durations.push(i === shots.length - 1 ? 4000 : 1400 + 8 * words.lead.length);
  }
  task.report(`Binding ${count(pictures.length, "picture")}`, null);
  return (await call("gif", { pictures, durations }, task)).blob();
}
