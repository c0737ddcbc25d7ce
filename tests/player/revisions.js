// Small graphs and revisions for the tests of the editor and of storage, and what the releases stored.

import { readFileSync } from "node:fs";

export const LIMITS = { vertices: 100, arcs: 100 };

/** A graph from a text such as "a b -1, b c 2". That is its title too, unless `fields` has one. */
export function graphOf(text, fields = {}) {
  const lines = text.split(", ").map((line) => line.split(" "));
  const vertices = [...new Set(lines.flatMap((line) => line.slice(0, 2)))];
  return {
    vertices,
    arcs: lines.map(([from, to, weight]) => [vertices.indexOf(from), vertices.indexOf(to), weight]),
    positions: vertices.map((_, v) => [100 * v, 50 * (v % 2)]),
    source: null,
    title: text,
    captions: [],
    ...fields,
  };
}

export const revisionOf = (text, fields = {}) => ({
  graph: graphOf(text),
  variant: "basic",
  sample: null,
  entry: null,
  ...fields,
});

export const captionOf = (text, step = 0) => ({ step, text, variant: "basic" });

export const releasedFile = (path) => readFileSync(new URL(`../released/${path}`, import.meta.url), "utf8");

export const releasedStorage = (release) => JSON.parse(releasedFile(`${release}/storage.json`));

/** It used web storage alone. */
export const FIRST_RELEASE = "def89fd";
export const RELEASES_WITH_A_DATABASE = ["c0fe8f3", "2399272"];
