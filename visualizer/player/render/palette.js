// The canvas takes its colours from the style sheet, so that they are named once.

export const FONT = '-apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';

/** Okabe–Ito, less black and the vermilion that marks negative arcs. */
const OKABE_ITO = [0x009e73, 0xe69f00, 0x56b4e9, 0xcc79a7, 0x0072b2, 0xf0e442];

/** Each hue as it is, lighter and darker; with an outline, and an ink to write on it. */
const SKINS = [0, 0.55, -0.3].flatMap((lighter) =>
  OKABE_ITO.map((hue) => {
    const pure = [hue >> 16, (hue >> 8) & 255, hue & 255];
    const rgb = pure.map((value) => Math.round(value + lighter * (lighter > 0 ? 255 - value : value)));
    const [red, green, blue] = rgb.map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
    const ink = 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 ? "#000" : "#fff";
    return { fill: `rgb(${rgb})`, edge: `rgb(${pure.map((value) => Math.round(value * 0.55))})`, ink };
  }),
);

/** @param {number} colour */
export const skin = (colour) => SKINS[colour];

const NAMES = /** @type {const} */ ([
  "paper",
  "card",
  "ink",
  "muted",
  "line",
  "accent",
  "positive",
  "negative",
  "negative-ink",
  "changed",
  "changed-ink",
  "glow",
  "alarm",
  "rival",
  "tree",
  "tree-edge",
]);

/** @typedef {Record<(typeof NAMES)[number], string>} Palette */

/** @param {HTMLElement} root */
export function readPalette(root) {
  const style = getComputedStyle(root);
  return /** @type {Palette} */ (Object.fromEntries(NAMES.map((name) => [name, style.getPropertyValue(`--${name}`)])));
}
