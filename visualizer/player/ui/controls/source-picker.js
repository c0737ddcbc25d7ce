import { changeDetector } from "../../core/change-detector.js";
import { h, select, setChildren } from "../../core/dom.js";
import { vertexField } from "./vertex-field.js";

/** @import {Model} from "../../model/model.js" */

const LISTED = 200; // vertices

/** @param {Model} model @param {(graph: Graph) => void} onEdit */
export function sourcePicker(model, onEdit) {
  const choose = (/** @type {number} */ source) => onEdit({ ...model.playback.graph, source });
  const list = select("Source", [], (value) => choose(+value));
  const field = vertexField("Source", choose);
  const element = h("span", { class: "source" }, "Source");
  const [relist, reselect] = [changeDetector(), changeDetector()];
  function update() {
    const { vertices } = model.playback.graph;
    if (relist(vertices)) {
      const few = vertices.length <= LISTED;
      setChildren(list, ...(few ? vertices : []).map((name, value) => h("option", { value }, name)));
      setChildren(element, "Source", few ? list : field.element);
      field.offer(vertices);
    }
    if (reselect(vertices, model.source)) {
      list.value = String(model.source);
      field.input.value = vertices[model.source] ?? "";
    }
  }
  return { element, update };
}
