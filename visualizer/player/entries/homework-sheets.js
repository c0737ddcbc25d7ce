// Homework sheets: each figure's graph is drawn by the player's own painters.

import { geometryOf } from "../geometry/graph-shapes.js";
import { barePicture } from "../model/step-picture.js";
import { readPalette } from "../render/palette.js";
import { figure } from "../render/svg-figure.js";

export function draw() {
  for (const place of document.querySelectorAll("figure")) {
    /** @type {Graph} */
    const graph = JSON.parse(place.dataset.graph ?? "");
    const text = figure(geometryOf(graph), barePicture(graph), readPalette(place));
    place.append(new DOMParser().parseFromString(text, "image/svg+xml").documentElement);
  }
}
