// The colours on the canvas. All but the snakes' come from the style sheet, so that they are named only once.

export const FONT = '-apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';

// The theme's colours.

/** The names of the theme's colours. Each is a custom property in the style sheet. */
const COLOUR_NAMES = /** @type {const} */ ([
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

/** @typedef {Record<(typeof COLOUR_NAMES)[number], string>} Palette */

/** @param {HTMLElement} root */
export function readPalette(root) {
  const style = getComputedStyle(root);
  const entries = COLOUR_NAMES.map((name) => [name, style.getPropertyValue(`--${name}`)]);
  return /** @type {Palette} */ (Object.fromEntries(entries));
}

// The snakes' colours.

/** The Okabe–Ito hues, without black and without the vermilion that marks negative arcs. */
const HUES = [0x009e73, 0xe69f00, 0x56b4e9, 0xcc79a7, 0x0072b2, 0xf0e442];
/** Each hue is used as it is, then lighter, and then darker. */
const LIGHTENINGS = [0, 0.55, -0.3];
/** An outline has this share of its hue's brightness. */
const EDGE_BRIGHTNESS = 0.55;
/** Above this luminance, black text has more contrast than white. */
const LIGHT_LUMINANCE = 0.18;

const SKINS = LIGHTENINGS.flatMap((lightening) => HUES.map((hue) => createSkin(hue, lightening)));

/**
 * A snake's fill, its outline, and an ink with which to write on the fill.
 * @param {number} colour the snake's colour number
 */
export const snakeColours = (colour) => SKINS[colour];

/**
 * @param {number} hue as 0xRRGGBB
 * @param {number} lightening how far to mix the hue with white, up to 1, or with black, down to −1
 */
function createSkin(hue, lightening) {
  const channels = [hue >> 16, (hue >> 8) & 255, hue & 255];
  const fill = channels.map((value) => {
    const room = lightening > 0 ? 255 - value : value;
    return Math.round(value + lightening * room);
  });
  const edge = channels.map((value) => Math.round(value * EDGE_BRIGHTNESS));
  const ink = luminanceOf(fill) > LIGHT_LUMINANCE ? "#000" : "#fff";
  return { fill: `rgb(${fill})`, edge: `rgb(${edge})`, ink };
}

/**
 * The relative luminance of an sRGB colour.
 * @param {number[]} channels red, green and blue, from 0 to 255
 */
function luminanceOf(channels) {
  const [red, green, blue] = channels.map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
