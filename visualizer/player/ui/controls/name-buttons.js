// The names in a sentence of Python's, as buttons that choose that snake or vertex.

import { button, h } from "../../core/dom.js";
import { plain } from "../../core/wording.js";

/** @import {Model} from "../../model/model.js" */

/** @param {Model} model @param {string} text @param {Sentence[]} sentences those that it may hold @returns {(Node | string)[]} */
export function linked(model, text, [sentence, ...others]) {
  if (!sentence) return [text];
  const said = plain(sentence);
  const at = said ? text.indexOf(said) : -1;
  if (at < 0) return linked(model, text, others);
  return [text.slice(0, at), ...inWords(model, sentence), ...linked(model, text.slice(at + said.length), others)];
}

/** A line may break beside any button, so each word that holds one is kept whole. @param {Model} model @param {Sentence} sentence */
function inWords(model, sentence) {
  /** @type {(Node | string)[][]} */
  const words = [[]];
  for (const phrase of sentence) {
    const name = nameButton(model, phrase);
    const [first, ...rest] = name ? [name] : phrase.text.split(" ");
    words[words.length - 1].push(first);
    words.push(...rest.map((word) => [word]));
  }
  const isPlain = (/** @type {(Node | string)[]} */ word) => word.every((piece) => typeof piece === "string");
  return words.flatMap((word, i) => [
    i ? " " : "",
    isPlain(word) ? word.join("") : h("span", { class: "word" }, ...word),
  ]);
}

/** @param {Model} model @param {Phrase} phrase */
function nameButton(model, { text, snake, vertex }) {
  /** @type {Subject | null} */
  const subject = snake ? { kind: "snake", id: text } : vertex === undefined ? null : { kind: "vertex", id: vertex };
  const label = `${snake ? "Snake" : "Vertex"} ${text}`;
  return (
    subject &&
    button(text, () => model.select(subject, { panel: "why" }), {
      class: "name",
      "aria-label": label,
      "data-key": label,
    })
  );
}
