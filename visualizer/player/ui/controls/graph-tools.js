// The small controls over the graph: find a vertex, show the profile or the tree, zoom, and fit.

import { button, h } from "../../core/dom.js";
import { profileOf } from "../../model/profile-data.js";
import { iconButton } from "./icons.js";
import { createVertexField } from "./vertex-field.js";

/** @import {GraphView} from "../../render/graph-view.js" */
/** @import {Model} from "../../model/model.js" */

/** With up to this many vertices the search field is hidden, as the user can find a vertex by eye. */
const MOST_VERTICES_WITHOUT_SEARCH = 24;
/** The camera zooms in at least this far on a vertex that has been found. */
const LEAST_SCALE_WHEN_FOUND = 0.7;

/**
 * @param {Model} model
 * @param {GraphView} graphView of the whole graph
 * @param {{zoom(direction: 1 | -1): void, fit(): void}} frontView acts on the view that is in front
 */
export function createGraphTools(model, graphView, frontView) {
  const search = createVertexField("Find a vertex", goToVertex);
  const profileButton = button("Profile", () => model.setSwitches({ profile: !model.switches.profile }), {
    class: "plain",
    title: "Show one route from the side, with potentials as heights",
  });
  const treeButton = button("Tree 𝒯", () => model.setSwitches({ tree: !model.switches.tree }), {
    class: "plain",
    title: "Show the tree 𝒯 and s′",
  });
  const element = h(
    "div",
    { class: "tools" },
    search.element,
    profileButton,
    treeButton,
    iconButton("minus", "Zoom out", () => frontView.zoom(-1)),
    iconButton("plus", "Zoom in", () => frontView.zoom(1)),
    iconButton("fit", "Fit the graph", () => frontView.fit()),
  );

  /** @param {number} v */
  function goToVertex(v) {
    const scale = Math.max(LEAST_SCALE_WHEN_FOUND, graphView.viewport.camera.scale);
    graphView.pan({ ...graphView.geometry.points[v], scale });
    model.select({ kind: "vertex", id: v });
  }

  function update() {
    const { playback, switches, mode } = model;
    const { vertices } = playback.graph;
    profileButton.ariaPressed = String(Boolean(profileOf(model)));
    // Hide the button in practice. A run with a negative cycle has no tree, so a disabled button would give that away.
    treeButton.hidden = Boolean(mode.hidesRun);
    treeButton.disabled = !playback.reel?.tree?.roots.length;
    treeButton.ariaPressed = String(switches.tree);
    search.element.hidden = vertices.length <= MOST_VERTICES_WITHOUT_SEARCH || Boolean(mode.secondRun);
    search.setNames(vertices);
  }

  return { element, update };
}
