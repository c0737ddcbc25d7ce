// Small functions on numbers that JavaScript lacks.

/**
 * Linear interpolation.
 * @param {number} from
 * @param {number} to
 * @param {number} t 0 gives `from`, and 1 gives `to`
 */
export const lerp = (from, to, t) => from + (to - from) * t;

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
