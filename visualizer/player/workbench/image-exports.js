// The present step as a PNG, and the whole run as a GIF or as PDF slides.

import { readPalette } from "../canvas/palette.js";
import { transition } from "../canvas/transition.js";
import { liveWords, wordsFor } from "../controls/narration.js";
import { bytesOf } from "../dom.js";
import { livePicture, stepPicture } from "../state/picture.js";
import { count } from "../wording.js";
import { call } from "./server.js";
import { Slides } from "./slides.js";

/** @import {Model} from "../state/model.js" */
/** @import {Player} from "../player.js" */

const WIDTHS = { png: 2560, gif: 960, pdf: 1920 };
const MOST_PAGES = 200;
const BETWEEN = 16; // pictures in a slide from step to step
const FLICK = 70; // milliseconds each

/** @param {Model} model @param {Reel} reel @param {number} step @param {[string, string]} words */
function lettering(model, reel, step, [lead, rest]) {
  const last = reel.states.length - 1;
  const when = `Step ${step} of ${last} · ${reel.states[step].frame.moment}`;
  return { title: model.graph.title || "Snakes", when, lead, rest, progress: step / last };
}

/** @param {Player} player @param {keyof typeof WIDTHS} kind */
function slidesFor({ model, root, panes }, kind) {
  const { reel } = model;
  if (!reel) throw new Error("There is no drawn run to take pictures of.");
  return {
    reel,
    slides: new Slides(panes.graphView.geometry, model.showTree ? reel.tree : null, readPalette(root), WIDTHS[kind]),
  };
}

/** @param {Player} player */
export async function thisStep(player) {
  const { model } = player;
  const { reel, slides } = slidesFor(player, "png");
  const step = Math.min(model.step, reel.states.length - 1);
  const words = lettering(model, reel, step, model.comparison ? wordsFor(model, step) : liveWords(model));
  return new Blob([bytesOf(slides.png(slides.laidOut(livePicture(model)), words))], { type: "image/png" });
}

/**
 * @param {Player} player
 * @param {"gif" | "pdf"} kind
 * @param {boolean} sliding
 * @param {number} most pictures that the server takes
 */
export async function allSteps(player, kind, sliding, most) {
  const { model } = player;
  const { reel, slides } = slidesFor(player, kind);
  const { states } = reel;
  const limit = kind === "pdf" ? MOST_PAGES : most;
  if (states.length > limit) {
    throw new Error(
      `This run has ${count(states.length, "step")}, and a ${kind.toUpperCase()} takes at most ${limit}.`,
    );
  }
  const moves = states.filter((state) => state.moves.length).length;
  const between = sliding ? Math.min(BETWEEN, Math.floor((limit - states.length) / Math.max(moves, 1))) : 0;
  // Taken now, so that the user may go on working while the pictures are made.
  const shots = states.map((_, step) => ({
    picture: stepPicture(model, reel, step),
    from: stepPicture(model, reel, Math.max(step - 1, 0), false),
    words: lettering(model, reel, step, wordsFor(model, step)),
  }));

  const [pictures, durations] = [/** @type {string[]} */ ([]), /** @type {number[]} */ ([])];
  for (const [step, { picture, from, words }] of shots.entries()) {
    model.set({ message: { text: `Drawing step ${step + 1} of ${states.length}…`, progress: step / states.length } });
    await new Promise((resolve) => setTimeout(resolve)); // lets the progress bar be painted
    const shown = slides.laidOut(picture);
    if (between && states[step].moves.length) {
      const at = transition(slides.geometry, slides.laidOut(from), shown, states[step]);
      for (let i = 1; i <= between; i++) {
        pictures.push(slides.png(at(i / (between + 1)), words));
        durations.push(FLICK);
      }
    }
    pictures.push(slides.png(shown, words));
    durations.push(step === states.length - 1 ? 4000 : 1400 + 8 * words.lead.length);
  }
  model.set({ message: { text: `Binding ${count(pictures.length, "picture")}…`, progress: -1 } });
  return (await call("pictures", { kind, pictures, durations })).blob();
}
