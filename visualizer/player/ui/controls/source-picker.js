// The control that chooses the source vertex: a drop-down list, or a text field if the graph has too many vertices.

import { changeDetector } from "../../core/change-detector.js";
import { h, select, setChildren } from "../../core/dom.js";
import { createVertexField } from "./vertex-field.js";

/** @import {Model} from "../../model/model.js" */

const MOST_VERTICES_IN_LIST = 200;

/**
 * @param {Model} model
 * @param {(graph: Graph) => void} onEdit
 */
export function createSourcePicker(model, onEdit) {
  const list = select("Source", [], (value) => setSource(Number(value)));
  const field = createVertexField("Source", setSource);
  const element = h("span", { class: "source" }, "Source");
  const verticesChanged = changeDetector();
  const sourceChanged = changeDetector();

  /** @param {number} source */
  function setSource(source) {
    onEdit({ ...model.playback.graph, source });
  }

  /** @param {string[]} names */
  function offerVertices(names) {
    const fitsInList = names.length <= MOST_VERTICES_IN_LIST;
    const options = fitsInList ? names.map((name, v) => h("option", { value: v }, name)) : [];
    setChildren(list, ...options);
    setChildren(element, "Source", fitsInList ? list : field.element);
    field.setNames(names);
  }

  function update() {
    const { vertices } = model.playback.graph;
    if (verticesChanged(vertices)) offerVertices(vertices);
    if (sourceChanged(vertices, model.source)) {
      list.value = String(model.source);
      field.input.value = vertices[model.source] ?? "";
    }
  }

  return { element, update };
}
