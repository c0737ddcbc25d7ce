// Drawing on the graph view that plays the run: a click adds a vertex, and a drag from one adds an arc.

import { distanceToVertex, RADIUS } from "../canvas/curves.js";
import { vertexAt } from "../canvas/picking.js";
import { binding } from "../controls/keys.js";
import { button, h, setText, svg } from "../dom.js";
import { withVertex } from "./edits.js";
import { Inspector } from "./inspector.js";
import { callJson } from "./server.js";

/** @import {Player} from "../player.js" */
/** @import {Workspace} from "./workspace.js" */

const FINGER = 24; // pixels from a vertex's middle, at least, that a touch may miss it by

/** @type {Record<"draw" | "move" | "name", [mouse: string, touch: string]>} */
const HINTS = {
  draw: [
    "Drawing: click to add a vertex, drag from a vertex for an arc, click either to change it.",
    "Tap to add or change. Drag from a vertex for an arc.",
  ],
  move: ["Moving: drag a vertex to move it, or the background to pan.", "Drag a vertex, or the background."],
  name: ["Type to name the new vertex, or drag from it for an arc.", "Tap it to name it. Drag from it for an arc."],
};

/** @param {Player} player @param {Workspace} workspace */
export function editor({ model, panes, bindings }, workspace) {
  const { graphView, frame } = panes;
  const inspector = new Inspector(workspace, graphView);
  /** @type {"draw" | "move"} */
  let tool = "draw";
  /** @type {Graph | null} The graph, while the last thing done was to add its last vertex. */
  let unnamed = null;
  const isUnnamed = () => model.editing && unnamed === workspace.now.graph;
  const touch = matchMedia("(pointer: coarse)");

  const band = svg("line");
  const overlay = svg("svg", { class: "band", "aria-hidden": "true" }, band);
  /** @param {typeof tool} chosen */
  const choose = (chosen) => () => {
    tool = chosen;
    model.set({});
  };
  const tools = { draw: button("Draw", choose("draw")), move: button("Move", choose("move")) };
  const hint = h("span", { role: "status" });
  const toolbar = h("div", { class: "toolbar" }, tools.draw, tools.move, button("Tidy", tidy), hint);
  const empty = h("p", { class: "empty" });
  frame.append(overlay, empty, inspector.element, toolbar);

  function tidy() {
    const { graph } = workspace.now;
    const use = (/** @type {Graph} */ { positions }) => {
      workspace.edit({ ...graph, positions });
      panes.fit();
    };
    const wanted = () => workspace.now.graph === graph;
    model.tasks
      .run("Tidying", (task) => callJson("tidy", { graph }, task), wanted)
      .then(use, (error) => model.complain(error));
  }

  // What a press on the graph view finds: a card that is only open is closed; one with typing in it is taken first.
  let dismissed = false;
  let naming = false; // after a new vertex's name, a click goes on to the next vertex
  graphView.element.addEventListener(
    "pointerdown",
    (event) => {
      if (!model.editing || event.button) return;
      unnamed = null;
      const typing = inspector.element.contains(document.activeElement);
      const accepted = inspector.commit();
      if (!accepted && typing) model.complain(inspector.element.querySelector(".error")?.textContent);
      dismissed = Boolean(inspector.subject) && !(naming && accepted);
      naming = false;
      inspector.close();
      const from = vertexAt(graphView.geometry, graphView.toWorld(event), reachOf(event, RADIUS));
      if (from === null || tool !== "draw" || event.shiftKey) return;
      event.stopPropagation(); // or the vertex would be moved
      dragFrom(from);
    },
    true,
  );

  /** @param {PointerEvent} event @param {number} reach for a mouse */
  const reachOf = ({ pointerType }, reach) =>
    pointerType === "touch" ? Math.max(reach, FINGER / graphView.viewport.camera.scale) : reach;

  /** @param {number} from */
  function dragFrom(from) {
    const start = graphView.geometry.points[from];
    const dragging = new AbortController();
    let left = false;
    dragging.signal.addEventListener("abort", () => overlay.classList.remove("stretched"));
    /** @param {PointerEvent} event */
    const stretch = (event) => {
      const at = graphView.toWorld(event);
      left ||= distanceToVertex(at, start, graphView.geometry.widths[from]) > 1.5 * reachOf(event, RADIUS);
      const [a, b] = [graphView.toScreen(start), graphView.toScreen(at)];
      for (const [name, value] of Object.entries({ x1: a.x, y1: a.y, x2: b.x, y2: b.y }))
        band.setAttribute(name, String(value));
      overlay.classList.toggle("stretched", left);
    };
    /** @param {PointerEvent} event */
    const drop = (event) => {
      dragging.abort();
      const at = graphView.toWorld(event);
      const to = vertexAt(graphView.geometry, at, reachOf(event, 1.7 * RADIUS));
      const { graph } = workspace.now;
      if (to === from && !left) inspector.open({ kind: "vertex", id: from });
      else if (to !== null) inspector.addArc(from, to);
      else if (frame.contains(document.elementFromPoint(event.clientX, event.clientY))) {
        inspector.addArc(from, graph.vertices.length, withVertex(graph, at));
      }
    };
    addEventListener("pointermove", stretch, { signal: dragging.signal });
    addEventListener("pointerup", drop, { signal: dragging.signal });
    addEventListener("pointercancel", () => dragging.abort(), { signal: dragging.signal });
  }

  const examine = graphView.onClick;
  graphView.onClick = (subject, at) => {
    if (!model.editing) examine(subject, at);
    else if (subject && subject.kind !== "snake") inspector.open(subject);
    else if (tool === "draw" && !dismissed && vertexAt(graphView.geometry, at, 2 * RADIUS) === null) {
      workspace.edit(withVertex(workspace.now.graph, at));
      unnamed = workspace.now.graph;
      model.set({});
    }
  };

  const follow = graphView.onPan;
  graphView.onPan = (camera) => {
    follow(camera);
    inspector.update();
  };

  const toggle = () => {
    const editing = !model.editing && model.drawable && !model.presenting;
    [tool, unnamed] = ["draw", null];
    model.compare(null);
    model.examine(null);
    model.set({ editing, playing: false, panel: model.panel === "text" ? null : model.panel });
  };
  bindings.unshift({
    ...binding("any", "Letters", "Name the vertex that was just added", ({ key }) => {
      [unnamed, naming] = [null, true];
      inspector.name(workspace.now.graph.vertices.length - 1, key);
    }),
    applies: ({ key, ctrlKey, metaKey }) => isUnnamed() && /^\S$/u.test(key) && !ctrlKey && !metaKey,
  });
  frame.closest(".snakes")?.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("button")) unnamed = null;
  });
  bindings.push(binding("e", "E", "Edit the graph", toggle));

  model.listen(() => {
    const { editing, graph } = model;
    graphView.picksSnakes = !editing;
    toolbar.hidden = !editing;
    empty.hidden = graph.vertices.length > 0;
    setText(
      empty,
      editing
        ? `${touch.matches ? "Tap" : "Click"} anywhere to add a vertex, then drag from it to make an arc.`
        : "Press Edit to draw a graph.",
    );
    frame.dataset.tool = editing ? tool : "";
    for (const [name, one] of Object.entries(tools)) one.ariaPressed = String(name === tool);
    setText(hint, HINTS[isUnnamed() ? "name" : tool][+touch.matches]);
    inspector.update();
  });
  return { toggle };
}
