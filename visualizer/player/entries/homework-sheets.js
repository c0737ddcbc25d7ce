// The entry of the homework sheets. Each figure's graph is drawn by the player's own painters.

import { geometryOf } from "../geometry/graph-shapes.js";
import { barePicture } from "../model/step-picture.js";
import { readPalette } from "../render/palette.js";
import { svgFigure } from "../render/svg-figure.js";

/** The page that exercises/homework.py writes calls this. */
export function draw() {
  for (const element of document.querySelectorAll("figure")) {
    /** @type {Graph} */
    const graph = JSON.parse(element.dataset.graph ?? "");
    const markup = svgFigure(geometryOf(graph), barePicture(graph), readPalette(element));
    element.append(new DOMParser().parseFromString(markup, "image/svg+xml").documentElement);
  }
}
