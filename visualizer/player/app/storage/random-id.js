// Random names for tabs, entries and entry keys.

export function randomId() {
  const numbers = [...crypto.getRandomValues(new Uint32Array(2))];
  return numbers.map((number) => number.toString(36)).join("");
}
