// The small buttons over the graph.

import { button, h } from "../../core/dom.js";
import { profileOf } from "../../model/profile-data.js";
import { iconButton } from "./icons.js";
import { vertexField } from "./vertex-field.js";

/** @import {GraphView} from "../../render/graph-view.js" */
/** @import {Model} from "../../model/model.js" */

const SEARCHABLE = 24; // vertices

/** @param {Model} model @param {GraphView} graphView @param {{zoom(direction: 1 | -1): void, fit(): void}} front acts on the view that is in front */
export function graphTools(model, graphView, front) {
  const find = vertexField("Find a vertex", (v) => {
    graphView.pan({ ...graphView.geometry.points[v], scale: Math.max(0.7, graphView.viewport.camera.scale) });
    model.select({ kind: "vertex", id: v });
  });
  const tree = button("Tree 𝒯", () => model.setSwitches({ tree: !model.switches.tree }), {
    class: "plain",
    title: "Show the tree 𝒯 and s′",
  });
  const profile = button("Profile", () => model.setSwitches({ profile: !model.switches.profile }), {
    class: "plain",
    title: "Show one route from the side, with potentials as heights",
  });
  const element = h(
    "div",
    { class: "tools" },
    find.element,
    profile,
    tree,
    iconButton("minus", "Zoom out", () => front.zoom(-1)),
    iconButton("plus", "Zoom in", () => front.zoom(1)),
    iconButton("fit", "Fit the graph", () => front.fit()),
  );
  function update() {
    const { playback, switches, mode } = model;
    profile.ariaPressed = String(Boolean(profileOf(model)));
    tree.hidden = Boolean(mode.hidesRun); // there is none with a negative cycle
    tree.ariaPressed = String(switches.tree);
    tree.disabled = !playback.reel?.tree?.roots.length;
    find.element.hidden = playback.graph.vertices.length <= SEARCHABLE || Boolean(mode.secondRun);
    find.offer(playback.graph.vertices);
  }
  return { element, update };
}
