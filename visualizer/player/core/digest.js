// Short names for long values. The browser's own hashes are missing on a page served over plain HTTP.

/** @type {WeakMap<object, string>} */
const known = new WeakMap();

/** 64 bits and the length: enough to tell one user's graphs apart, and no defence against forgery. @param {string} text */
export function digest(text) {
  let [low, high] = [0x811c9dc5, 0x2545f491];
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    low = Math.imul(low ^ unit, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + unit, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return [text.length, low >>> 0, high >>> 0].map((part) => part.toString(36)).join("-");
}

/** That of its JSON. It is worked out once, as no part of a graph is ever changed in place. @param {object} value */
export function digestOf(value) {
  const found = known.get(value) ?? digest(JSON.stringify(value));
  known.set(value, found);
  return found;
}
