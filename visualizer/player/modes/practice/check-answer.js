// Finds the fault in a student's potentials. Nothing is computed here: the answer is looked up in Python's answer key.
//
// The key has one entry for each vertex, of the type Marking. An entry's `right` is the vertex's right potential. Its
// `wrong` is a list of WrongAnswers: the potential that each common mistake would give the vertex.

/** @typedef {(bigint | null)[]} Answer The potential of each vertex, in units of 1/scale. */
/**
 * @typedef {object} Fault
 * @property {Record<number, boolean>} marks By vertex, whether the student's potential is right.
 * @property {Marking} marking The key's entry for the one wrong vertex that the feedback is about.
 * @property {WrongAnswer | null} wrong The item of `marking.wrong` that explains the student's value, or null if none
 *   does.
 */

/**
 * @param {Turn} turn
 * @param {Answer} answer
 * @param {(v: number) => boolean} wasChanged Whether the student has changed this vertex's potential in this turn. The
 *   feedback prefers a changed vertex whose value a known mistake explains, as that tells the student more than a
 *   vertex that they have not touched.
 * @returns {Fault | null} null if the answer is right
 */
export function faultIn({ vertices: answerKey }, answer, wasChanged = () => true) {
  const faulty = answerKey.filter(({ vertex, right }) => String(answer[vertex]) !== right);
  if (!faulty.length) return null;
  const marks = Object.fromEntries(answerKey.map((entry) => [entry.vertex, !faulty.includes(entry)]));

  const firstChanged = faulty.find(({ vertex }) => wasChanged(vertex));
  const blamed = firstChanged && mistakesGiving(answer, firstChanged).length ? firstChanged : faulty[0];
  const candidates = mistakesGiving(answer, blamed);
  if (!candidates.length) return { marks, marking: blamed, wrong: null };
  /** @param {WrongAnswer} candidate */
  const support = ({ mistake }) => supportFor(mistake, answerKey, answer);
  const [likeliest] = candidates.sort((a, b) => support(b) - support(a));

  // A wrong value is passed on along arcs. If the same mistake shows at the vertex where it began, point there instead.
  const origin = faulty.find(({ vertex }) => vertex === likeliest.origin);
  const atOrigin = origin && mistakesGiving(answer, origin).find(({ mistake }) => mistake === likeliest.mistake);
  return atOrigin ? { marks, marking: origin, wrong: atOrigin } : { marks, marking: blamed, wrong: likeliest };
}

/**
 * The wrong answers in a vertex's entry that match the student's potential for that vertex.
 * @param {Answer} answer
 * @param {Marking} entry
 */
function mistakesGiving(answer, { vertex, wrong: wrongAnswers }) {
  return wrongAnswers.filter(({ potential }) => potential === String(answer[vertex]));
}

/**
 * Scores how well a mistake explains the whole answer. Each vertex for which the mistake predicts a wrong value counts
 * +1 if the student has that value, and −1 if the student has any other value.
 * @param {string} mistake
 * @param {Marking[]} answerKey
 * @param {Answer} answer
 */
function supportFor(mistake, answerKey, answer) {
  /** @param {WrongAnswer} wrongAnswer */
  const isThisMistake = (wrongAnswer) => wrongAnswer.mistake === mistake;
  let support = 0;
  for (const entry of answerKey) {
    if (mistakesGiving(answer, entry).some(isThisMistake)) support += 1;
    else if (entry.wrong.some(isThisMistake)) support -= 1;
  }
  return support;
}
