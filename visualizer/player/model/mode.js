// Watching, which is also what every other mode does wherever it says nothing else.
//
// A mode owns its data, its controls and its picture. The views ask the mode that is on, and know none by name.

import { litRegion } from "./graph-part.js";
import { defaultPicture, showsResult } from "./picture.js";

/** @import {Model} from "./model.js" */
/** @import {Asking} from "./run-loader.js" */

export const BEAT = 2600; // milliseconds a step at speed 1
const READING = 30; // more for each letter of a caption

/** What the step says, whatever the mode. @param {Model} model @returns {Words} */
export function stepWords({ playback, snapshot, caption }) {
  if (!snapshot) return ["", ""];
  const { frame } = snapshot;
  const text = showsResult(frame) && playback.result ? `${frame.text} ${playback.result.text}` : frame.text;
  // A caption with a scene of its own tells all that there is to tell.
  if (caption?.text) return [caption.text, playback.step && !caption.scene ? text : ""];
  const [first] = playback.graph.captions;
  const elsewhere = first && !playback.graph.captions.some(({ variant }) => variant === playback.variant);
  if (showsResult(frame) && playback.warning) return [text, `⚠ ${playback.warning}`];
  return [text, elsewhere ? `This graph's captions are for the ${first.variant} variant.` : ""];
}

export class Mode {
  id = "watching";
  /** May a caption's scene put another mode in its place? */
  yields = true;
  /** Does a scene name it for one caption alone? */
  momentary = false;
  /** Must the rest of the run be kept from the user? */
  conceals = false;
  /** @type {object} Replaced, never changed in place, so that the views can tell. */
  data = {};
  #left = new AbortController();

  /** It does nothing until it is entered. @param {Model} model */
  constructor(model) {
    this.model = model;
  }

  // Its life.

  /** Ask for what it will need, so that a caption's mode is there with the caption. */
  prepare() {}

  start() {}

  /** The run has changed. A mode that cannot outlast that leaves. @param {PlaybackChange} _change */
  follow(_change) {}

  end() {
    this.#left.abort();
  }

  /** Aborted when the mode is left. */
  get signal() {
    return this.#left.signal;
  }

  /** @template {object} Data @this {{data: Data, model: Model}} @param {Partial<NoInfer<Data>>} changes */
  set(changes) {
    this.model.batch(() => {
      this.data = { ...this.data, ...changes };
      this.model.keepWithinRun();
    });
  }

  /** For a question that the mode cannot do without. @param {() => boolean} wanted @returns {Required<Asking>} */
  needing(wanted = () => true) {
    const fail = (/** @type {unknown} */ error) => {
      this.model.leaveMode();
      this.model.showError(error);
    };
    return { wanted: () => !this.signal.aborted && wanted(), fail };
  }

  /** The fields of a scene that name it. @returns {Scene} */
  get scene() {
    return {};
  }

  // Its controls.

  /** @returns {ModeBar | null} */
  get bar() {
    return null;
  }

  /** Buttons under the narration. @returns {Choice[]} */
  get choices() {
    return [];
  }

  /** The occasional panels whose tabs it brings up. @returns {string[]} */
  get tabs() {
    return [];
  }

  /** Does what is shown depend on the source? */
  get hasSource() {
    return Boolean(this.model.snapshot && showsResult(this.model.snapshot.frame)) && !this.headings;
  }

  /** For whatever it lays over the graph. @param {GraphPane} _stage */
  mount(_stage) {}

  /** The graph has been painted or has moved. */
  painted() {}

  /** @param {Subject | null} subject @param {Point} _at */
  click(subject, _at) {
    const { playback, switches } = this.model;
    const panel = subject ? "why" : switches.presenting && switches.panel === "why" ? null : switches.panel;
    if (playback.reel) this.model.select(subject, { panel });
  }

  /** Next or Previous. @param {1 | -1} _direction @returns {boolean} true if it had a move of its own to make */
  move(_direction) {
    return false;
  }

  get lastStep() {
    return (this.model.playback.reel?.snapshots.length ?? 1) - 1;
  }

  /** Is there nothing more to step to: neither a step nor a caption? */
  get atEnd() {
    const { reel, step, beat } = this.model.playback;
    const last = step >= this.lastStep && reel?.whole !== false && beat >= this.model.captionsAt(step).length - 1;
    return last || Boolean(this.model.caption?.scene?.last);
  }

  /** Milliseconds before Play moves on, at speed 1. */
  get pause() {
    return BEAT + READING * (this.model.caption?.text.length ?? 0);
  }

  // Its picture, and its words.

  picture() {
    return defaultPicture(this.model);
  }

  /** The step at whose end the snakes stand. They slide when this changes by one. */
  get position() {
    return this.model.playback.step;
  }

  /** What the close-up is to show, if that cannot be read in place. @param {Picture} picture @returns {Region | null} */
  region(picture) {
    const { playback, switches } = this.model;
    if (playback.light || this.headings || this.beside || this.choices.length) return null;
    if (playback.story && picture.light)
      return switches.presenting || ["why", "captions"].includes(switches.panel ?? "")
        ? litRegion(playback.graph, picture)
        : null;
    return picture.cycle.length ? litRegion(playback.graph, { ...picture, light: { arcs: picture.cycle } }) : null;
  }

  /** A second run, in a pane of its own. @returns {SecondRun | null} */
  get beside() {
    return null;
  }

  /** What the vertices' and the arcs' numbers are, if the picture is not of the step. @returns {[string, string] | null} */
  get headings() {
    return null;
  }

  /** The procedure that is being run. @returns {{phase: string, title: string, at: SmallStep} | null} */
  get listing() {
    return null;
  }

  /** @returns {ProfileData | null} null while the profile is off */
  get sideview() {
    const { playback, switches } = this.model;
    if (!switches.profile) return null;
    const snapshot = playback.reel?.snapshots[Math.min(this.position, playback.reel.snapshots.length - 1)] ?? null;
    return { route: playback.reel?.route ?? [], heights: snapshot, snapshot, gap: "reduced weight", dragHandler: null };
  }

  /** @returns {Words} */
  words() {
    return stepWords(this.model);
  }

  /** Beside the words. @param {Frame} frame @returns {[title: string, note: string]} */
  chip(frame) {
    const [{ step, beat }, { snakes }] = [this.model.playback, this.model.switches];
    const beats = this.model.captionsAt(step).length;
    const part = snakes && beats > 1 && beat < beats && `${beat + 1} of ${beats}`;
    const lap = snakes && frame.iteration && frame.phase !== "done" && `Iteration ${frame.iteration}`;
    return [snakes || !beats ? frame.title : "Look", [lap, part].filter(Boolean).join(" · ")];
  }
}
