// The icons, and buttons that show nothing but an icon.

import { button, svg } from "../../core/dom.js";

/**
 * By name, the SVG path of each icon's strokes on a 24 × 24 grid.
 * @type {Record<string, string>}
 */
export const ICON_PATHS = {
  first: "M6 5v14M19 5l-9 7 9 7z",
  previous: "M15 5l-7 7 7 7",
  play: "M8 5l11 7-11 7z",
  pause: "M7 5h3v14H7zM14 5h3v14h-3z",
  next: "M9 5l7 7-7 7",
  last: "M18 5v14M5 5l9 7-9 7z",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  plus: "M5 12h14M12 5v14",
  minus: "M5 12h14",
  close: "M6 6l12 12M18 6L6 18",
  undo: "M8 5L4 9l4 4M4 9h10a5 5 0 010 10h-4",
  redo: "M16 5l4 4-4 4M20 9H10a5 5 0 000 10h4",
  theme: "M19 14A8 8 0 1110 4a6.5 6.5 0 009 10z",
  help: "M9 9a3 3 0 115 2.3c-1.2 .9-2 1.4-2 3M12 18v.1",
  down: "M7 10l5 5 5-5",
  draw: "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4",
  snake: "M3 19c6 3 9-1 7-5s0-8 5-7M18 4a3 3 0 100 6 3 3 0 000-6z",
};

/** @param {string} name */
export function icon(name) {
  return iconFromPath(ICON_PATHS[name]);
}

/** @param {string} path of strokes on a 24 × 24 grid */
export function iconFromPath(path) {
  return svg("svg", { viewBox: "0 0 24 24", class: "icon", "aria-hidden": "true" }, svg("path", { d: path }));
}

/**
 * @param {string} name of the icon
 * @param {string} label for the tooltip and for screen readers
 * @param {() => void} onClick
 */
export function iconButton(name, label, onClick) {
  return button(icon(name), onClick, { class: "plain square", "aria-label": label, title: label });
}
