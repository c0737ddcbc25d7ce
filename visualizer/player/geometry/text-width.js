// How much room text takes. It is estimated and never measured, so that every browser makes the same picture.

/** Near enough for a pill, and far cheaper than measuring. @param {string} text @param {number} size */
export const widthOf = (text, size) => size * (0.57 * text.length + 0.6);

/** @param {string} text @param {number} most */
export function shortened(text, most) {
  if (text.length <= most) return text;
  // Long names tend to differ at their end.
  const [letters, end] = [[...text], (most - 1) >> 1];
  return letters.length <= most ? text : [...letters.slice(0, most - 1 - end), "…", ...letters.slice(-end)].join("");
}
