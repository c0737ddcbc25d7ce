// The room on a picture that has been taken. A grid keeps each look-up local.

import { overlap } from "./curves.js";

const CELL = 120;

export class Space {
  /** @type {Map<number, Box[]>} */ #cells = new Map();

  /** @param {Box} box */
  take(box) {
    for (const key of cellsOf(box)) {
      const cell = this.#cells.get(key);
      if (cell) cell.push(box);
      else this.#cells.set(key, [box]);
    }
  }

  /** @param {Box} box */
  isFree(box) {
    for (const key of cellsOf(box))
      for (const other of this.#cells.get(key) ?? []) if (overlap(box, other)) return false;
    return true;
  }
}

/** @param {Box} box */
function cellsOf({ x, y, w, h }) {
  const keys = [];
  for (let column = Math.floor((x - w / 2) / CELL); column * CELL <= x + w / 2; column++) {
    for (let row = Math.floor((y - h / 2) / CELL); row * CELL <= y + h / 2; row++) keys.push(column * 4096 + row);
  }
  return keys;
}
