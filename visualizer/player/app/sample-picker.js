// The list of samples, and the way from one lesson to the next.

import { button, h, select, setText } from "../core/dom.js";
import { titleOf } from "../core/wording.js";
import { variantFor } from "../model/graph.js";

/** @import {Player} from "../ui/player.js" */
/** @import {Editor} from "./editor/editor.js" */

/**
 * @param {Player} player
 * @param {Editor} editor
 * @param {Sample[]} samples
 */
export function tour({ model, navigation, narrationActions }, editor, samples) {
  /** A lesson is nothing without its captions. @param {Sample} sample @param {string} chosen @param {number} step */
  function open({ name, graph }, chosen, step = 0) {
    if (graph.vertices.some((_, v) => !graph.positions[v]))
      return void editor
        .fetchGraph("Opening the graph", async () => ({ name, graph, lesson: null }))
        .then(
          (laidOut) => open(laidOut, chosen, step),
          (error) => model.showError(error),
        );
    const variant = variantFor(graph, chosen);
    editor.open(graph, { sample: name, variant }, step);
    if (variant !== chosen)
      model.showMessage({ text: `This lesson is written for the ${variant} variant, so that is shown.` });
  }
  const titles = samples.map(
    ({ name, lesson, graph }) =>
      /** @type {[string, string]} */ ([name, lesson ? `${lesson}. ${graph.title}` : graph.title]),
  );
  const list = select("Sample", titles, () => open(samples[list.selectedIndex], editor.now.variant));
  const own = h("option", { value: "", disabled: true });
  list.append(own);
  list.className = "samples";

  const neighbour = (/** @type {number} */ direction) => {
    const at = samples.findIndex(({ name }) => name === editor.now.sample);
    return at < 0 ? undefined : samples[at + direction];
  };
  navigation.onPastEnd = (direction) => {
    const sample = neighbour(direction);
    if (sample) open(sample, "basic", direction < 0 ? Infinity : 0);
  };
  const onward = button("", () => navigation.onPastEnd(1), { class: "primary" });
  narrationActions.append(onward);

  model.subscribe(() => {
    // Another site at this address may have left a graph from its own list.
    const [{ graph }, sample] = [editor.now, neighbour(0)?.name];
    own.hidden = Boolean(sample);
    setText(own, sample ? "" : titleOf(graph));
    if (list.value !== (sample ?? "")) list.value = sample ?? "";
    onward.hidden = !neighbour(1) || !model.playback.reel || !model.atEnd || Boolean(model.mode.hidesRun);
    const lesson = neighbour(1)?.lesson;
    setText(onward, lesson === 1 ? "Start the lessons" : lesson ? "Next lesson" : "Next graph");
  });
  return { list, start: () => open(samples[samples.findIndex(({ lesson }) => lesson === 1)], "basic") };
}
