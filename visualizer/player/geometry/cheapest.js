// Choosing the option that costs least.

/**
 * The option that costs least. Of several that cost the same, the earliest wins.
 * @template T
 * @param {T[]} options
 * @param {(option: T, lowestSoFar: number) => number} costOf may stop counting once it has reached `lowestSoFar`
 */
export function cheapest(options, costOf) {
  let best = options[0];
  let lowest = Infinity;
  for (const option of options) {
    const cost = costOf(option, lowest);
    if (cost < lowest) {
      best = option;
      lowest = cost;
    }
  }
  return best;
}
