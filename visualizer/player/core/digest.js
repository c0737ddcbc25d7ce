// A digest is a short name for a long value. We use our own hash function, because the browser's hash functions are
// missing on a page served over plain HTTP. Stored data is named by these digests, so the digest of a text must never
// change.

/** @type {WeakMap<object, string>} */
const cachedDigests = new WeakMap();

/**
 * The text's length, and two 32-bit hashes of the multiply-xorshift kind. That is enough to tell one user's graphs
 * apart, and is no defence against forgery.
 * @param {string} text
 */
export function digest(text) {
  // The seeds and the multipliers have no meaning. They only need to have well mixed bits.
  let low = 0x811c9dc5;
  let high = 0x2545f491;
  for (let i = 0; i < text.length; i++) {
    const codeUnit = text.charCodeAt(i);
    low = Math.imul(low ^ codeUnit, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + codeUnit, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return [text.length, low >>> 0, high >>> 0].map((part) => part.toString(36)).join("-");
}

/**
 * The digest of a value's JSON. The digest is cached, which is safe because no part of a graph is ever changed in
 * place.
 * @param {object} value
 */
export function digestOf(value) {
  const found = cachedDigests.get(value) ?? digest(JSON.stringify(value));
  cachedDigests.set(value, found);
  return found;
}
