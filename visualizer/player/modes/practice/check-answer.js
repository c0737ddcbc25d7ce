// Finds the fault in a student's potentials. Python has listed each vertex's right value, and the value that each common
// mistake would give it. The answer is only looked up in that list.

/** @typedef {(bigint | null)[]} Answer The potential of each vertex, in units of 1/scale. */
/**
 * @typedef {object} Fault
 * @property {Record<number, boolean>} marks By vertex, whether it is right.
 * @property {Marking} marking What Python says of the vertex to point at.
 * @property {WrongAnswer | null} wrong The mistake that explains its value, if one does.
 */

/**
 * @param {Turn} turn
 * @param {Answer} answer
 * @param {(v: number) => boolean} wasChanged A mistake that the user has made tells more than a vertex left as it was.
 * @returns {Fault | null} null if the answer is right
 */
export function faultIn({ vertices }, answer, wasChanged = () => true) {
  const faulty = vertices.filter(({ vertex, right }) => String(answer[vertex]) !== right);
  if (!faulty.length) return null;
  const marks = Object.fromEntries(vertices.map((marking) => [marking.vertex, !faulty.includes(marking)]));

  const firstChanged = faulty.find(({ vertex }) => wasChanged(vertex));
  const marking = firstChanged && mistakesGiving(answer, firstChanged).length ? firstChanged : faulty[0];
  const candidates = mistakesGiving(answer, marking);
  if (!candidates.length) return { marks, marking, wrong: null };
  /** @param {WrongAnswer} candidate */
  const support = ({ mistake }) => supportFor(mistake, vertices, answer);
  const [wrong] = candidates.sort((a, b) => support(b) - support(a));

  // The wrong value may have been handed down from a vertex that should not have moved.
  const origin = faulty.find(({ vertex }) => vertex === wrong.origin);
  const wrongAtOrigin = origin && mistakesGiving(answer, origin).find(({ mistake }) => mistake === wrong.mistake);
  return wrongAtOrigin ? { marks, marking: origin, wrong: wrongAtOrigin } : { marks, marking, wrong };
}

/**
 * The mistakes that would give a vertex the value that it has in the answer.
 * @param {Answer} answer
 * @param {Marking} marking
 */
function mistakesGiving(answer, { vertex, wrong }) {
  return wrong.filter(({ potential }) => potential === String(answer[vertex]));
}

/**
 * A mistake gains a point for each vertex that it explains, and loses one where it would have shown and has not.
 * @param {string} mistake
 * @param {Marking[]} markings
 * @param {Answer} answer
 */
function supportFor(mistake, markings, answer) {
  /** @param {WrongAnswer} wrong */
  const isThisMistake = (wrong) => wrong.mistake === mistake;
  let support = 0;
  for (const marking of markings) {
    if (mistakesGiving(answer, marking).some(isThisMistake)) support += 1;
    else if (marking.wrong.some(isThisMistake)) support -= 1;
  }
  return support;
}
