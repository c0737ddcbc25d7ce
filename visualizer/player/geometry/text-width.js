// How much room text takes. It is estimated and never measured, so that every browser makes the same picture.

// Both are shares of the font's size.
const CHARACTER_WIDTH = 0.57;
const PADDING = 0.6;

/**
 * The width of a pill that holds the text. The estimate is near enough for that, and far cheaper than measuring.
 * @param {string} text
 * @param {number} fontSize
 */
export const estimateTextWidth = (text, fontSize) => fontSize * (CHARACTER_WIDTH * text.length + PADDING);

/**
 * Shortens a text to `maxLength` characters. The middle is cut out, because long names tend to differ at their end.
 * @param {string} text
 * @param {number} maxLength
 */
export function shortened(text, maxLength) {
  if (text.length <= maxLength) return text;
  // A character such as an emoji counts twice in `text.length`, and must not be cut in two.
  const characters = [...text];
  if (characters.length <= maxLength) return text;
  const keptAtEnd = (maxLength - 1) >> 1;
  const keptAtStart = maxLength - 1 - keptAtEnd;
  return [...characters.slice(0, keptAtStart), "…", ...characters.slice(-keptAtEnd)].join("");
}
