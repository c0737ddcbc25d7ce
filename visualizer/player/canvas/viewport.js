// vis-network as the camera and the hand: it pans, zooms, pinches and drags vertices. It paints nothing.

import { h } from "../dom.js";
import { RADIUS } from "./curves.js";

const UNSEEN = { drawNode() {}, nodeDimensions: { width: 2 * RADIUS, height: 2 * RADIUS } };

export class Viewport {
  element = h("div", { class: "viewport" });
  /** @type {Point[]} */ #points = [];
  #size = { width: 1, height: 1 };
  #network;

  /**
   * @param {object} options from pyvis
   * @param {{panned(): void, dragged(v: number, to: Point, dropped: boolean): void}} on
   */
  constructor(options, on) {
    const network = new vis.Network(
      this.element,
      {},
      {
        ...options,
        autoResize: false,
        layout: { improvedLayout: false },
        nodes: { shape: "custom", ctxRenderer: () => UNSEEN },
        interaction: { zoomSpeed: 0.8, selectConnectedEdges: false },
      },
    );
    this.#network = network;
    this.element.querySelector("[tabindex]")?.removeAttribute("tabindex");
    network.on("zoom", on.panned);
    for (const event of ["dragging", "dragEnd"]) {
      network.on(event, ({ nodes: [v] }) => {
        if (v === undefined) return on.panned();
        this.#points[v] = network.getPosition(v);
        on.dragged(v, this.#points[v], event === "dragEnd");
      });
    }
    // A selected vertex would be dragged along with the next pan.
    this.element.addEventListener("pointerdown", () => network.unselectAll(), true);
  }

  /** @returns {Camera} */
  get camera() {
    return { ...this.#network.getViewPosition(), scale: this.#network.getScale(), ...this.#size };
  }

  set camera({ x, y, scale, width, height }) {
    if (width !== this.#size.width || height !== this.#size.height) {
      this.#size = { width, height };
      this.#network.setSize(`${width}px`, `${height}px`);
    }
    this.#network.moveTo({ position: { x, y }, scale });
  }

  /** @param {Point[]} points */
  place(points) {
    const old = this.#points;
    this.#points = points.slice();
    if (points.length === old.length) {
      for (const [v, { x, y }] of points.entries())
        if (x !== old[v].x || y !== old[v].y) this.#network.moveNode(v, x, y);
      return;
    }
    const { camera } = this;
    this.#network.setData({ nodes: points.map(({ x, y }, id) => ({ id, x, y })), edges: [] });
    this.camera = camera; // setData fits the view, which would move the picture under the user's hand
  }
}
