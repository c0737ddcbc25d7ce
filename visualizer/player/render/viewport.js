// vis-network as the camera: it pans, zooms and pinches. It is given no graph, as taking a large one in is slow.

import { h } from "../core/dom.js";

export class Viewport {
  element = h("div", { class: "viewport" });
  #size = { width: 1, height: 1 };
  #held = false;
  #network;

  /** @param {() => void} panned */
  constructor(panned) {
    const options = { autoResize: false, physics: false, interaction: { zoomSpeed: 0.8 } };
    this.#network = new vis.Network(this.element, {}, options);
    this.element.querySelector("[tabindex]")?.removeAttribute("tabindex");
    this.#network.on("zoom", panned);
    for (const event of ["dragging", "dragEnd"]) this.#network.on(event, () => this.#held || panned());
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

  /** While it is held, a drag does not pan. @param {boolean} held */
  hold(held) {
    if (held === this.#held) return;
    const { camera } = this;
    this.#held = held;
    this.#network.setOptions({ interaction: { dragView: !held } });
    this.camera = camera; // new options may fit the view
  }
}
