// Seeded random numbers, so that a graph gets the same layout every time and in every browser.

/** @typedef {() => number} Random */

/**
 * Marsaglia's xorshift32. Each call of the function that is returned gives a number from 0 up to, but not including, 1.
 * @param {number} seed must not be 0
 * @returns {Random}
 */
export function createRandom(seed) {
  let state = seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 0x1_0000_0000;
  };
}
