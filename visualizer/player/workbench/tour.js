// The list of samples, and the way from one lesson to the next.

import { button, h, select, setText } from "../dom.js";
import { titleOf } from "../wording.js";

/** @import {Player} from "../player.js" */
/** @import {Workspace} from "./workspace.js" */

/**
 * The first sample is the opening picture; the rest are the lessons.
 * @param {Player} player
 * @param {Workspace} workspace
 * @param {Sample[]} samples
 */
export function tour({ model, navigation, actions }, workspace, samples) {
  /** @param {Sample} sample @param {Partial<Work>} also @param {number} step */
  const open = ({ name, graph }, also = {}, step = 0) => workspace.open(graph, { sample: name, ...also }, step);
  const titles = samples.map(
    ({ name, graph }, i) => /** @type {[string, string]} */ ([name, i ? `${i}. ${graph.title}` : graph.title]),
  );
  const list = select("Sample", titles, () => open(samples[list.selectedIndex]));
  const own = h("option", { value: "", disabled: true });
  list.append(own);
  list.className = "samples";

  const neighbour = (/** @type {number} */ direction) => {
    const at = samples.findIndex(({ name }) => name === workspace.now.sample);
    return at < 0 ? undefined : samples[at + direction];
  };
  navigation.onward = (direction) => {
    const sample = neighbour(direction);
    if (sample) open(sample, { variant: "basic" }, direction < 0 ? Infinity : 0);
  };
  const onward = button("", () => navigation.onward(1), { class: "primary" });
  actions.append(onward);

  model.listen(() => {
    const { sample, graph } = workspace.now;
    own.hidden = Boolean(sample);
    setText(own, sample ? "" : titleOf(graph));
    if (list.value !== (sample ?? "")) list.value = sample ?? "";
    onward.hidden = !neighbour(1) || !model.reel || !model.atEnd;
    setText(onward, sample === samples[0].name ? "Start the lessons" : "Next lesson");
  });
  return { list, start: () => open(samples[1], { variant: "basic" }) };
}
