// The camera of a graph view. The library vis-network turns drags, the wheel and pinches into moves of the camera. The
// library is not given the graph, because it is slow to load a large graph.

import { h } from "../core/dom.js";

export class Viewport {
  element = h("div", { class: "viewport" });
  #size = { width: 1, height: 1 };
  #isPanningLocked = false;
  #network;

  /** @param {() => void} onPan is called when the user has panned or zoomed */
  constructor(onPan) {
    const options = { autoResize: false, physics: false, interaction: { zoomSpeed: 0.8 } };
    this.#network = new vis.Network(this.element, {}, options);
    this.element.querySelector("[tabindex]")?.removeAttribute("tabindex");

    const onDrag = () => {
      if (!this.#isPanningLocked) onPan();
    };
    this.#network.on("zoom", onPan);
    this.#network.on("dragging", onDrag);
    this.#network.on("dragEnd", onDrag);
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

  /**
   * While panning is locked, a drag leaves the camera where it is.
   * @param {boolean} isLocked
   */
  lockPanning(isLocked) {
    if (isLocked === this.#isPanningLocked) return;
    const { camera } = this;
    this.#isPanningLocked = isLocked;
    this.#network.setOptions({ interaction: { dragView: !isLocked } });
    // vis-network may fit the view when it gets new options.
    this.camera = camera;
  }
}
