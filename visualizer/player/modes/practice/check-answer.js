// Looks a student's answer up in what Python has said of each value, and sums up the score.

import { count } from "../../core/wording.js";

/**
 * The first vertex that is wrong. Of the mistakes that give its value, the one that explains the most vertices.
 * @param {Turn} turn
 * @param {(bigint | null)[]} answer by vertex
 * @param {(v: number) => boolean} touched has the user changed it? A mistake that is made tells more than one left out.
 */
export function faultIn({ vertices }, answer, touched = () => true) {
  const faulty = vertices.filter(({ vertex, right }) => String(answer[vertex]) !== right);
  if (!faulty.length) return null;
  /** @param {Marking} marking */
  const fitting = ({ vertex, wrong }) => wrong.filter(({ potential }) => potential === String(answer[vertex]));
  /** It counts against a mistake that it would have shown elsewhere, and has not. @param {WrongAnswer} wrong */
  const support = ({ mistake }) => {
    const has = (/** @type {WrongAnswer[]} */ list) => +list.some((one) => one.mistake === mistake);
    return vertices.reduce((sum, one) => sum + 2 * has(fitting(one)) - has(one.wrong), 0);
  };
  const tried = faulty.find(({ vertex }) => touched(vertex));
  const first = tried && fitting(tried).length ? tried : faulty[0];
  const [wrong = null] = fitting(first).sort((a, b) => support(b) - support(a));
  const marks = Object.fromEntries(vertices.map((one) => [one.vertex, !faulty.includes(one)]));
  // The fault may have been handed down from a vertex that should not have moved.
  const origin = faulty.find(({ vertex }) => vertex === wrong?.origin);
  const earlier = origin && fitting(origin).find(({ mistake }) => mistake === wrong?.mistake);
  return earlier ? { marks, marking: origin, wrong: earlier } : { marks, marking: first, wrong };
}

/** @param {PracticeState["record"]} record @param {Turns} turns */
export function summaryOf(record, { mistakes, turns }) {
  const part = record.length < turns.length ? ` The whole run has ${turns.length}.` : "";
  const score = `${record.filter(({ first }) => first).length} of ${count(record.length, "step")} right at the first try.${part}`;
  const made = Map.groupBy(
    record.flatMap((one) => one.mistakes),
    (mistake) => mistake,
  );
  const again = [...made]
    .filter(([, all]) => all.length > 1)
    .map(([name, all]) => `${mistakes[name]} (${all.length} steps)`);
  return again.length
    ? `${score} What came back: ${again.join("; ")}.`
    : `${score}${made.size ? " No mistake came back." : ""}`;
}
