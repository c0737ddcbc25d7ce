import { h, refill, select, watcher } from "../../core/dom.js";
import { vertexField } from "./vertex-field.js";

/** @import {Model} from "../../model/model.js" */

const LISTED = 200; // vertices

/** @param {Model} model @param {(graph: Graph) => void} amend */
export function sourcePicker(model, amend) {
  const choose = (/** @type {number} */ source) => amend({ ...model.run.graph, source });
  const list = select("Source", [], (value) => choose(+value));
  const field = vertexField("Source", choose);
  const element = h("span", { class: "source" }, "Source");
  const [relist, reselect] = [watcher(), watcher()];
  function update() {
    const { vertices } = model.run.graph;
    if (relist(vertices)) {
      const few = vertices.length <= LISTED;
      refill(list, ...(few ? vertices : []).map((name, value) => h("option", { value }, name)));
      refill(element, "Source", few ? list : field.element);
      field.offer(vertices);
    }
    if (reselect(vertices, model.source)) {
      list.value = String(model.source);
      field.input.value = vertices[model.source] ?? "";
    }
  }
  return { element, update };
}
