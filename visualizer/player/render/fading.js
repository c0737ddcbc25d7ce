// How far each arc and vertex fades when a picture makes others stand out.

export const FADED_OPACITY = 0.3;
/** Outside a focus, a vertex is this many times as opaque as an arc. */
const VERTEX_OPACITY_FACTOR = 1.5;

/**
 * @param {Picture} picture
 * @param {number} arc
 */
export function arcOpacity({ focus, strong }, arc) {
  if (focus) return focus.arcs.has(arc) ? 1 : focus.rest;
  return !strong || strong.has(arc) ? 1 : FADED_OPACITY;
}

/**
 * @param {Picture} picture
 * @param {number} v
 */
export function vertexOpacity({ focus }, v) {
  return !focus || focus.vertices.has(v) ? 1 : VERTEX_OPACITY_FACTOR * focus.rest;
}
