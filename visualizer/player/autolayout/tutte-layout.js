// Draws a planar graph without a crossing, by Tutte's barycentric method: the outer face is fixed as a convex shape,
// and each other vertex settles in the middle of what surrounds it.

import { centroidOf } from "../geometry/points.js";

/** @import {Face} from "./planar-embedding.js" */

/** The result is only a start for annealing, so it need not have settled fully. */
const ITERATIONS = 12;

/**
 * The positions of the vertices, with coordinates between −1 and 1.
 * @param {number} n the number of vertices
 * @param {Face[]} faces
 * @param {Face} outerFace one of `faces`
 * @param {number} leftmost a vertex of the outer face
 * @returns {Point[]}
 */
export function tutteLayout(n, faces, outerFace, leftmost) {
  const points = Array.from({ length: n }, () => ({ x: 0, y: 0 }));
  const start = outerFace.indexOf(leftmost);
  for (const [i, v] of outerFace.entries()) {
    const stepsFromLeftmost = (i - start + outerFace.length) % outerFace.length;
    points[v] = pointOnLens((2 * stepsFromLeftmost) / outerFace.length);
  }

  const attractors = attractorsOf(n, faces, outerFace);
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    for (const [v, groups] of attractors.entries()) {
      if (!groups.length) continue;
      const centres = groups.map((group) => centroidOf(group.map((w) => points[w])));
      points[v] = centroidOf(centres);
    }
  }
  return points;
}

/**
 * A point on the convex outline that the outer face is fixed to. The outline is a lens of two parabolas, because a
 * circle would need sines, which browsers round differently.
 * @param {number} t runs from 0 on the left, over the top to 1 on the right, and back underneath to 2
 */
function pointOnLens(t) {
  if (t <= 1) return { x: 2 * t - 1, y: -4 * t * (1 - t) };
  return { x: 3 - 2 * t, y: 4 * (t - 1) * (2 - t) };
}

/**
 * By vertex, the groups of vertices whose centres pull at it: each face that it lies on, and its next neighbour on that
 * face. Nothing pulls at a vertex of the outer face.
 * @param {number} n
 * @param {Face[]} faces
 * @param {Face} outerFace
 */
function attractorsOf(n, faces, outerFace) {
  /** @type {number[][][]} */
  const attractors = Array.from({ length: n }, () => []);
  for (const face of faces) {
    for (const [i, v] of face.entries()) {
      const next = face[(i + 1) % face.length];
      if (!outerFace.includes(v)) attractors[v].push(face, [next]);
    }
  }
  return attractors;
}
