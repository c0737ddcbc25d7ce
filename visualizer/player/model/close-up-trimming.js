// Makes a large region small enough for the close-up, in two ways: it drops dead-end branches, and it draws the middle
// of a long route as one arc. The region's `spare` and `named` arcs say where each is allowed: see Region in
// types.d.ts.

/** A region with no more vertices than this is shown whole. */
const MOST_VERTICES = 12;
/** When a route is shortened, this many arcs are still drawn singly at each of its ends. */
const KEPT_AT_EACH_END = 3;

/**
 * The region's arcs, without its dead-end branches. A branch is cut back from its tip for as long as its arcs are
 * spare. The cutting stops at a named arc, and at any of the region's `vertices`.
 * @param {Graph} graph
 * @param {Region} region
 */
export function withoutSpareBranches(graph, { arcs, named, vertices, spare }) {
  const incident = incidentArcs(graph, arcs);
  const kept = new Set(arcs);
  if (incident.size <= MOST_VERTICES) return [...kept];
  // The queue grows as it is read: once a leaf has gone, its parent may be a leaf.
  const queue = [...incident.keys()];
  for (const v of queue) {
    const into = incident.get(v)?.into.filter((arc) => kept.has(arc)) ?? [];
    const out = incident.get(v)?.out.filter((arc) => kept.has(arc)) ?? [];
    const isLeaf = into.length === 1 && out.length === 0;
    if (!isLeaf || vertices.includes(v)) continue;
    const [arc] = into;
    if (named.has(arc) || !spare.has(arc)) continue;
    kept.delete(arc);
    queue.push(graph.arcs[arc][0]);
  }
  return [...kept];
}

/**
 * Puts the arcs in groups, each of which is drawn as one arc. A group is a single arc, or the middle of a long route
 * that has no fork, no named arc, and none of the region's `vertices`.
 * @param {Graph} graph
 * @param {number[]} arcs
 * @param {Region} region
 */
export function groupLongRoutes(graph, arcs, { named, vertices }) {
  const incident = incidentArcs(graph, arcs);
  /** @param {number} v */
  function isOnlyPassedThrough(v) {
    const { into = [], out = [] } = incident.get(v) ?? {};
    if (incident.size <= MOST_VERTICES || into.length !== 1 || out.length !== 1) return false;
    return !vertices.includes(v) && !named.has(into[0]) && !named.has(out[0]);
  }

  const ungrouped = new Set(arcs);
  /** @param {number} first */
  function takeRouteFrom(first) {
    const route = [];
    let arc = first;
    while (ungrouped.delete(arc)) {
      route.push(arc);
      const [, v] = graph.arcs[arc];
      if (!isOnlyPassedThrough(v)) break;
      arc = incident.get(v)?.out[0] ?? arc;
    }
    return route;
  }

  const firstArcs = arcs.filter((arc) => !isOnlyPassedThrough(graph.arcs[arc][0]));
  // A cycle may have no first arc, so after `firstArcs` every arc that is still ungrouped starts a route.
  return [...firstArcs, ...arcs].flatMap((first) => withMiddleGrouped(takeRouteFrom(first)));
}

/** @param {number[]} route */
function withMiddleGrouped(route) {
  /** @param {number[]} arcs */
  const singly = (arcs) => arcs.map((arc) => [arc]);
  const middle = route.slice(KEPT_AT_EACH_END, -KEPT_AT_EACH_END);
  if (middle.length < 2) return singly(route);
  return [...singly(route.slice(0, KEPT_AT_EACH_END)), middle, ...singly(route.slice(-KEPT_AT_EACH_END))];
}

/**
 * By vertex, the arcs into it and out of it.
 * @param {Graph} graph
 * @param {number[]} arcs
 */
function incidentArcs(graph, arcs) {
  /** @type {Map<number, {into: number[], out: number[]}>} */
  const incident = new Map();
  for (const arc of arcs) {
    const [u, v] = graph.arcs[arc];
    for (const end of [u, v]) {
      if (!incident.has(end)) incident.set(end, { into: [], out: [] });
    }
    incident.get(u)?.out.push(arc);
    incident.get(v)?.into.push(arc);
  }
  return incident;
}
