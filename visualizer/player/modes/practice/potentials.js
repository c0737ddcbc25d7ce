// Someone's own potentials, and the reduced weights that follow. Whole numbers keep it exact.

import { count, typeset } from "../../core/wording.js";

/** @param {bigint} a @param {bigint} b @returns {bigint} */
const gcd = (a, b) => (b ? gcd(b, a % b) : a < 0n ? -a : a);

/** A multiple of 1/scale, as a decimal if it has one. @param {bigint} value @param {bigint} scale */
export function spelled(value, scale) {
  const common = gcd(value, scale);
  const [above, below] = [value / common, scale / common];
  const places = Array.from({ length: 40 }, (_, i) => i).find((i) => 10n ** BigInt(i) % below === 0n);
  if (places === undefined) return typeset(`${above}/${below}`);
  const digits = String(((above < 0n ? -above : above) * 10n ** BigInt(places)) / below).padStart(places + 1, "0");
  return `${above < 0n ? "−" : ""}${places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits}`;
}

/** A number as it is typed, in units of 1/scale; null if it is none, or no multiple of that. @param {string} text @param {bigint} scale */
export function parsed(text, scale) {
  const [, sign, whole, part = "", below = "1"] =
    /^([-−–+]?)\s*(?=[.,]?\d)(\d*)(?:[.,](\d*)|\/(\d+))?$/.exec(text.trim()) ?? [];
  if (sign === undefined) return null;
  const [above, unit] = [BigInt(whole + part) * scale, BigInt(below) * 10n ** BigInt(part.length)];
  return !unit || above % unit ? null : (sign && sign !== "+" ? -above : above) / unit;
}

/** @param {Graph} graph @param {Practice} task @param {bigint[]} heights by vertex, in units of 1/scale @returns {Attempt} */
export function attemptAt(graph, task, heights) {
  const scale = BigInt(task.scale);
  const whole = graph.arcs.map(([u, v], arc) => BigInt(task.weights[arc]) + heights[u] - heights[v]);
  const spell = (/** @type {bigint} */ value) => spelled(value, scale);
  return { task, heights, whole, potential: heights.map(spell), reduced: whole.map(spell) };
}

/** One vertex at another height. None rises above 0. @param {Graph} graph @param {Attempt} now @param {number} v @param {bigint} height */
export const moved = (graph, now, v, height) =>
  attemptAt(graph, now.task, now.heights.with(v, height < 0n ? height : 0n));

/**
 * Down (1) or up (−1) by 1, or less if an arc at the vertex gets to 0 sooner: so keys can reach any solution.
 * @param {Graph} graph
 * @param {Attempt} now
 * @param {number} v
 * @param {bigint} way
 */
export function nudged(graph, now, v, way) {
  const gaps = graph.arcs.map(([from, to], arc) => BigInt(+(from === v) - +(to === v)) * way * now.whole[arc]);
  const by = gaps.reduce((least, gap) => (gap > 0n && gap < least ? gap : least), BigInt(now.task.scale));
  return moved(graph, now, v, now.heights[v] - way * by);
}

/** How the attempt stands. @param {Attempt} now */
export function verdictOn({ task, whole, heights }) {
  const [scale, negative] = [BigInt(task.scale), whole.filter((weight) => weight < 0n).length];
  const total = (/** @type {number[]} */ arcs, /** @type {(arc: number) => bigint} */ weight) =>
    spelled(
      arcs.reduce((sum, arc) => sum + weight(arc), 0n),
      scale,
    );
  const totals = task.paths.map((arcs, i) => {
    const [was, now] = [total(arcs, (arc) => BigInt(task.weights[arc])), total(arcs, (arc) => whole[arc])];
    return `${task.names[i]} ${was === now ? `${heights.some(Boolean) ? "still " : ""}weighs ${now}` : `weighs ${was} ▸ ${now}`}`;
  });
  const left = negative
    ? `${count(negative, "arc")} ${negative > 1 ? "are" : "is"} negative.`
    : "✓ No arc is negative.";
  const hopeless = task.cycle && heights.filter(Boolean).length >= Math.min(task.paths[0].length, 3);
  const ending = hopeless ? " No potentials change a cycle's total, so it cannot be done." : "";
  return `${left} ${totals.join("; ")}${totals.length ? "." : ""}${ending}`;
}
