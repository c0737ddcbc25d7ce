// The buttons that step through the run or play it, and the choice of speed.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, select, setChildren } from "../../core/dom.js";
import { icon, iconButton } from "./icons.js";
import { captionStops } from "./timeline.js";

/** @import {Model} from "../../model/model.js" */
/** @import {Navigation} from "../../model/navigation.js" */

const SPEEDS = [0.5, 1, 2, 4, 8];

/** @param {Navigation} navigation */
export function createPlaybackButtons(navigation) {
  const { model } = navigation;
  const backButtons = [
    iconButton("first", "First step", () => model.goTo(0)),
    iconButton("previous", "Previous step", () => navigation.previous()),
  ];
  const playButton = button("", () => navigation.togglePlay(), { class: "primary play" });
  const forwardButtons = [
    iconButton("next", "Next step", () => navigation.next()),
    iconButton("last", "Last step", () => goToEndOfTimeline(model)),
  ];
  const speedPicker = createSpeedPicker(model);
  const element = h("div", { class: "buttons" }, ...backButtons, playButton, ...forwardButtons, speedPicker);
  const playingChanged = changeDetector();

  function update() {
    const { playing, step, beat } = model.playback;
    if (playingChanged(playing)) setChildren(playButton, icon(playing ? "pause" : "play"), playing ? "Pause" : "Play");
    if (!model.snapshot) return;
    setDimmed(backButtons, step === 0 && beat === 0);
    setDimmed(forwardButtons, model.atEnd);
  }

  return { element, update };
}

/** @param {Model} model */
function goToEndOfTimeline(model) {
  const lastCaption = captionStops(model).at(-1);
  if (lastCaption) model.goTo(lastCaption.step, { beat: lastCaption.beat });
  else model.goTo(Infinity);
}

/** @param {Model} model */
function createSpeedPicker(model) {
  /** @type {[string, string][]} */
  const options = SPEEDS.map((speed) => [String(speed), `${speed}×`]);
  const picker = select("Speed", options, (value) => model.setSwitches({ speed: Number(value) }));
  picker.value = "1";
  return picker;
}

/**
 * A button that leads nowhere is dimmed but not disabled, because a disabled button drops the keyboard's focus.
 * @param {HTMLElement[]} buttons
 * @param {boolean} isDimmed
 */
function setDimmed(buttons, isDimmed) {
  for (const { classList } of buttons) classList.toggle("spent", isDimmed);
}
