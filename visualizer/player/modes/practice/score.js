// The score of step practice: which turns were right at the first try, and which mistakes were made in several turns.

import { count } from "../../core/wording.js";

/** @typedef {Map<number, {rightAtFirst: boolean, mistakes: Set<string>}>} Score By the index of the turn. */

/**
 * The score with one more try at a turn. Only the first try can earn the point.
 * @param {Score} score
 * @param {number} turnIndex
 * @param {boolean} right
 * @param {string} [mistake] the known mistake that explains a wrong try, if there is one
 * @returns {Score}
 */
export function withTry(score, turnIndex, right, mistake) {
  const earlier = score.get(turnIndex);
  const mistakes = new Set(earlier?.mistakes);
  if (mistake) mistakes.add(mistake);
  return new Map(score).set(turnIndex, { rightAtFirst: earlier?.rightAtFirst ?? right, mistakes });
}

/**
 * @param {Score} score
 * @param {Turns} turns
 */
export function summaryOf(score, { turns, mistakes: descriptions }) {
  const done = [...score.values()];
  const points = done.filter(({ rightAtFirst }) => rightAtFirst).length;
  const sentences = [`${points} of ${count(done.length, "step")} right at the first try.`];
  if (done.length < turns.length) sentences.push(`The whole run has ${turns.length}.`);

  const mistakes = done.flatMap((turn) => [...turn.mistakes]);
  const repeated = [...Map.groupBy(mistakes, (mistake) => mistake)]
    .filter(([, times]) => times.length > 1)
    .map(([mistake, times]) => `${descriptions[mistake]} (${times.length} steps)`);
  if (repeated.length) sentences.push(`What came back: ${repeated.join("; ")}.`);
  else if (mistakes.length) sentences.push("No mistake came back.");
  return sentences.join(" ");
}
