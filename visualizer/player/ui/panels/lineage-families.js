// Works out how snakes are related, so that the Lineage panel can choose its lifelines and put them in order.

/**
 * Orders the lifelines so that each family is together, with the children under their parent.
 * @param {Lifeline[]} lives
 */
export function inFamilyOrder(lives) {
  const names = new Set(lives.map(({ name }) => name));
  // A snake whose parent is not among `lives` starts a family of its own.
  const byParent = Map.groupBy(lives, ({ parent }) => (parent && names.has(parent) ? parent : null));
  /** @type {Lifeline[]} */
  const ordered = [];

  /** @param {string | null} parent */
  function addDescendantsOf(parent) {
    for (const child of byParent.get(parent) ?? []) {
      ordered.push(child);
      addDescendantsOf(child.name);
    }
  }

  addDescendantsOf(null);
  return ordered;
}

/**
 * By the name of each snake that was caught, the name of the snake that caught it.
 * @param {Reel} reel
 */
export function catchersIn({ snapshots }) {
  const catches = snapshots.flatMap(({ moves }) => moves.filter(({ outcome }) => outcome === "caught"));
  return new Map(catches.map(({ name, by }) => [name, by]));
}

/**
 * One snake with its ancestors, its children, and the snakes that it catches or is caught by.
 * @param {Reel} reel
 * @param {Lifeline} life
 * @param {number} mostGenerations how far back the ancestors go, counting the snake itself
 */
export function kinOf(reel, life, mostGenerations) {
  /** @type {Set<Lifeline>} */
  const ancestry = new Set();
  let ancestor = reel.lives.get(life.name);
  while (ancestor && ancestry.size < mostGenerations) {
    ancestry.add(ancestor);
    ancestor = reel.lives.get(ancestor.parent ?? "");
  }

  const catchers = catchersIn(reel);
  return [...reel.lives.values()].filter((other) => {
    const isChild = other.parent === life.name;
    const isCaught = catchers.get(other.name) === life.name;
    const isCatcher = catchers.get(life.name) === other.name;
    return ancestry.has(other) || isChild || isCaught || isCatcher;
  });
}
