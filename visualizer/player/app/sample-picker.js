// The list of samples, and the way from one lesson to the next.

import { button, h, select, setText } from "../core/dom.js";
import { titleOf } from "../core/wording.js";

/** @import {Player} from "../ui/player.js" */
/** @import {Workspace} from "./editor/editor.js" */

/** The chosen one, unless the captions are all for the other. @param {Graph} graph @param {string} chosen */
export const variantFor = ({ captions }, chosen) =>
  captions.some(({ variant }) => variant === chosen) ? chosen : (captions[0]?.variant ?? chosen);

/**
 * @param {Player} player
 * @param {Workspace} workspace
 * @param {Sample[]} samples
 */
export function tour({ model, navigation, actions }, workspace, samples) {
  /** A lesson is nothing without its captions. @param {Sample} sample @param {string} chosen @param {number} step */
  function open({ name, graph }, chosen, step = 0) {
    if (graph.vertices.some((_, v) => !graph.positions[v]))
      return void workspace
        .fetch("Opening the graph", async () => ({ name, graph, lesson: null }))
        .then(
          (laidOut) => open(laidOut, chosen, step),
          (error) => model.complain(error),
        );
    const variant = variantFor(graph, chosen);
    workspace.open(graph, { sample: name, variant }, step);
    if (variant !== chosen) model.say({ text: `This lesson is written for the ${variant} variant, so that is shown.` });
  }
  const titles = samples.map(
    ({ name, lesson, graph }) =>
      /** @type {[string, string]} */ ([name, lesson ? `${lesson}. ${graph.title}` : graph.title]),
  );
  const list = select("Sample", titles, () => open(samples[list.selectedIndex], workspace.now.variant));
  const own = h("option", { value: "", disabled: true });
  list.append(own);
  list.className = "samples";

  const neighbour = (/** @type {number} */ direction) => {
    const at = samples.findIndex(({ name }) => name === workspace.now.sample);
    return at < 0 ? undefined : samples[at + direction];
  };
  navigation.onward = (direction) => {
    const sample = neighbour(direction);
    if (sample) open(sample, "basic", direction < 0 ? Infinity : 0);
  };
  const onward = button("", () => navigation.onward(1), { class: "primary" });
  actions.append(onward);

  model.listen(() => {
    // Another site at this address may have left a graph from its own list.
    const [{ graph }, sample] = [workspace.now, neighbour(0)?.name];
    own.hidden = Boolean(sample);
    setText(own, sample ? "" : titleOf(graph));
    if (list.value !== (sample ?? "")) list.value = sample ?? "";
    onward.hidden = !neighbour(1) || !model.run.reel || !model.mode.atEnd || model.mode.conceals;
    const lesson = neighbour(1)?.lesson;
    setText(onward, lesson === 1 ? "Start the lessons" : lesson ? "Next lesson" : "Next graph");
  });
  return { list, start: () => open(samples[samples.findIndex(({ lesson }) => lesson === 1)], "basic") };
}
