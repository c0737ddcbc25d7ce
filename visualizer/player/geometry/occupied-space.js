// The parts of a picture that labels have taken. A spatial hash, which is a grid of cells, keeps each look-up local.

import { overlapArea } from "./boxes.js";

const CELL_SIZE = 120;
/** A cell's key is its column times this, plus its row. Two cells that share a key only make a look-up slower. */
const KEYS_PER_COLUMN = 4096;

export class OccupiedSpace {
  /** @type {Map<number, Box[]>} */
  #boxesByCell = new Map();

  /** @param {Box} box */
  take(box) {
    for (const cell of cellsUnder(box)) {
      const boxes = this.#boxesByCell.get(cell);
      if (boxes) boxes.push(box);
      else this.#boxesByCell.set(cell, [box]);
    }
  }

  /** @param {Box} box */
  isFree(box) {
    for (const cell of cellsUnder(box)) {
      for (const other of this.#boxesByCell.get(cell) ?? []) {
        if (overlapArea(box, other) > 0) return false;
      }
    }
    return true;
  }
}

/**
 * The keys of the cells that a box touches.
 * @param {Box} box
 */
function cellsUnder({ x, y, w, h }) {
  const firstColumn = Math.floor((x - w / 2) / CELL_SIZE);
  const firstRow = Math.floor((y - h / 2) / CELL_SIZE);
  const right = x + w / 2;
  const bottom = y + h / 2;
  const keys = [];
  for (let column = firstColumn; column * CELL_SIZE <= right; column++) {
    for (let row = firstRow; row * CELL_SIZE <= bottom; row++) keys.push(column * KEYS_PER_COLUMN + row);
  }
  return keys;
}
