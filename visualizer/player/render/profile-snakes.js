// Cuts a step's snakes down to the route that the profile shows. In the result the route is a graph of its own: its
// vertex i is the route's stop i, and its arc i is the route's arc i.

/**
 * @param {number[]} route its arcs
 * @param {number[]} stops its vertices
 * @param {Snapshot} snapshot
 * @param {Snapshot} previous the step from which the snakes have come
 * @returns {Snapshot}
 */
export function snapshotOnRoute(route, stops, snapshot, previous) {
  /**
   * An arc's index in the route, or −1. A route may pass an arc twice, and a snake is then on the second pass if its
   * tail leads there.
   * @param {number} arc
   * @param {Snapshot} when
   */
  function indexOf(arc, { tails }) {
    const last = route.lastIndexOf(arc);
    const tailLeadsThere = last > 0 && tails[stops[last]] === route[last - 1];
    return tailLeadsThere ? last : route.indexOf(arc);
  }

  /**
   * By stop: the index of the route's arc into it if the forest has that arc, or else −1.
   * @param {Record<number, number> | Int32Array} forest by vertex, the arc into it
   */
  const forestOnRoute = (forest) => stops.map((v, i) => (i > 0 && forest[v] === route[i - 1] ? i - 1 : -1));
  const via = forestOnRoute(snapshot.frame.via ?? {});

  /**
   * A snake that leaves the route is shown as far as the relaxations follow the route.
   * @param {number} head an index in the route
   */
  function lastArcFollowed(head) {
    let arc = head;
    // The arc after this one leads into the stop arc + 2.
    while (via[arc + 2] >= 0) arc++;
    return arc;
  }

  /** @param {{head: number}} snakeOrMove */
  const isOnRoute = ({ head }) => route.includes(head);
  const snakes = snapshot.snakes.filter(isOnRoute).map((snake) => ({
    ...snake,
    head: indexOf(snake.head, snapshot),
    forebear: indexOf(snake.forebear, previous),
  }));
  // The joint is dropped, so the profile shows no rings.
  const moves = snapshot.moves.filter(isOnRoute).map(({ joint, ...move }) => {
    const head = indexOf(move.head, previous);
    const end = indexOf(move.end, snapshot);
    return { ...move, head, end: end >= head ? end : lastArcFollowed(head) };
  });

  const viaEntries = [...via.entries()].filter(([, arc]) => arc >= 0);
  return {
    ...snapshot,
    frame: { ...snapshot.frame, via: Object.fromEntries(viaEntries) },
    tails: Int32Array.from(forestOnRoute(snapshot.tails)),
    snakes,
    moves,
  };
}
