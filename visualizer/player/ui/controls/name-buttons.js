// Turns the names in Python's sentences into buttons that select that snake or vertex.

import { button, h } from "../../core/dom.js";
import { plainText } from "../../core/wording.js";

/** @import {Model} from "../../model/model.js" */
/** @typedef {Node | string} Piece */

/**
 * Splits a text into strings and elements. Wherever the text contains one of `sentences`, the names of snakes and
 * vertices in that sentence become buttons.
 * @param {Model} model
 * @param {string} text
 * @param {Sentence[]} sentences in the order in which they would appear in the text
 * @returns {Piece[]}
 */
export function withNameButtons(model, text, sentences) {
  /** @type {Piece[]} */
  const pieces = [];
  let remainder = text;
  for (const sentence of sentences) {
    const sentenceText = plainText(sentence);
    const start = remainder.indexOf(sentenceText);
    if (!sentenceText || start < 0) continue;
    pieces.push(remainder.slice(0, start), ...joinWords(splitIntoWords(model, sentence)));
    remainder = remainder.slice(start + sentenceText.length);
  }
  return [...pieces, remainder];
}

/**
 * Splits a sentence at its spaces. Each word is a list of pieces, such as a name's button and the comma after it.
 * @param {Model} model
 * @param {Sentence} sentence
 */
function splitIntoWords(model, sentence) {
  /** @type {Piece[][]} */
  const words = [[]];
  for (const phrase of sentence) {
    const subject = subjectOf(phrase);
    const [first, ...others] = subject ? [nameButton(model, subject, phrase.text)] : phrase.text.split(" ");
    words[words.length - 1].push(first);
    words.push(...others.map((piece) => [piece]));
  }
  return words;
}

/**
 * Joins the words with spaces. A browser may break a line beside any button, so each word that has a button goes into a
 * span that keeps the word whole.
 * @param {Piece[][]} words
 */
function joinWords(words) {
  return words.flatMap((word, i) => {
    const space = i > 0 ? " " : "";
    const isPlainText = word.every((piece) => typeof piece === "string");
    return [space, isPlainText ? word.join("") : h("span", { class: "word" }, ...word)];
  });
}

/**
 * @param {Phrase} phrase
 * @returns {Subject | null} null if the phrase is not a name
 */
function subjectOf({ text, snake, vertex }) {
  if (snake) return { kind: "snake", id: text };
  if (vertex !== undefined) return { kind: "vertex", id: vertex };
  return null;
}

/**
 * @param {Model} model
 * @param {Subject} subject
 * @param {string} name
 */
function nameButton(model, subject, name) {
  const label = `${subject.kind === "snake" ? "Snake" : "Vertex"} ${name}`;
  const attributes = { class: "name", "aria-label": label, "data-key": label };
  return button(name, () => model.select(subject, { panel: "why" }), attributes);
}
