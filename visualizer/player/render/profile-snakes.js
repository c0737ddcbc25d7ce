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
   * An arc's index in the route, or −1. If the route passes the arc twice, this is the index of the second pass when a
   * snake's tail leads there, and otherwise of the first.
   * @param {number} arc
   * @param {Snapshot} when
   */
  function indexOf(arc, { tails }) {
    const last = route.lastIndexOf(arc);
    const tailLeadsThere = last > 0 && tails[stops[last]] === route[last - 1];
    return tailLeadsThere ? last : route.indexOf(arc);
  }

  /**
   * Cuts a forest down to the route. By stop, the result has the index of the route's arc into that stop, or −1 if the
   * forest lacks that arc.
   * @param {Record<number, number> | Int32Array} forest by vertex, the arc into it
   */
  const forestOnRoute = (forest) => stops.map((v, i) => (i > 0 && forest[v] === route[i - 1] ? i - 1 : -1));
  const via = forestOnRoute(snapshot.frame.via ?? {});

  /**
   * The index of the last arc that the step's relaxations reach from `head` without leaving the route. A snake that
   * leaves the route is shown as far as that arc.
   * @param {number} head an index in the route
   */
  function lastArcFollowed(head) {
    let arc = head;
    // Arc i leads into stop i + 1, so the next arc leads into stop `arc + 2`.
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
  // A move's `joint` is the vertex at which its snake connected. It is dropped, so the profile shows no rings.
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
