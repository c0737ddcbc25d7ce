// The base class of every mode. A plain Mode is itself the default mode, in which the user is watching the run.
//
// A mode owns its data, its keys, its picture and its words. The controls ask whichever mode is on for those.
// The members that only a few modes need are listed in mode-types.d.ts.

import { defaultPicture } from "./picture.js";
import { stepNarration } from "./step-narration.js";

/** @import {Model} from "./model.js" */

export class Mode {
  /** The player's root element has this as `data-mode`. */
  id = "watching";
  /**
   * The mode's own state. Change it with `setData`, so that the controls can tell.
   * @type {object}
   */
  data = {};
  #exited = new AbortController();

  /**
   * A mode does nothing until it is entered.
   * @param {Model} model
   */
  constructor(model) {
    this.model = model;
  }

  // The model calls these.

  onEnter() {}

  /**
   * Is called after each change to the playback. A mode that cannot go on after the change calls `leaveMode` here.
   * @param {PlaybackChange} _change
   */
  onPlaybackChange(_change) {}

  onExit() {
    this.#exited.abort();
  }

  // Input comes here first.

  /**
   * A key that is bound here does not reach the player's own shortcuts.
   * @returns {KeyBinding[]}
   */
  get keys() {
    return [];
  }

  /**
   * Handles a click on the graph. By default it selects the snake, vertex or arc under the pointer, and opens the Why
   * panel.
   * @param {Subject | null} subject null for the background
   * @param {Point} _at
   */
  onClick(subject, _at) {
    const { playback, switches } = this.model;
    if (!playback.reel) return;
    if (subject) this.model.select(subject, { panel: "why" });
    else if (switches.presenting && switches.panel === "why") this.model.select(null, { panel: null });
    else this.model.select(null);
  }

  // The controls show these.

  /** @returns {ModeBar | null} */
  get bar() {
    return null;
  }

  /** @returns {Picture} */
  picture() {
    return defaultPicture(this.model);
  }

  /** @returns {Narration} */
  narration() {
    return stepNarration(this.model);
  }

  /**
   * The fields by which a caption's scene or a link names this mode.
   * @returns {Scene}
   */
  get scene() {
    return {};
  }

  // A mode uses these.

  /** A signal that is aborted when the mode is left. */
  get signal() {
    return this.#exited.signal;
  }

  /**
   * @template {object} Data
   * @this {{data: Data, model: Model}}
   * @param {Partial<NoInfer<Data>>} changes
   */
  setData(changes) {
    this.model.batch(() => {
      this.data = { ...this.data, ...changes };
      this.model.keepStepOnTimeline();
    });
  }

  /**
   * Asks Python a question that the mode cannot do without. If that fails, the mode is left and the error is shown.
   * @template {keyof Questions} Topic
   * @param {Topic} topic
   * @param {Questions[Topic]["given"]} given
   * @param {(answer: Questions[Topic]["gives"]) => void} use is not called once the mode has been left
   * @param {() => boolean} wanted
   */
  ask(topic, given, use, wanted = () => true) {
    this.model.ask(topic, given, use, {
      wanted: () => !this.signal.aborted && wanted(),
      fail: (error) => {
        this.model.leaveMode();
        this.model.showError(error);
      },
    });
  }
}
