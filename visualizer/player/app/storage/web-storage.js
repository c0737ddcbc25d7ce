// sessionStorage and localStorage, with errors caught, and the small things that are kept there: a tab's view, and
// text that is being typed.

import { digest } from "../../core/digest.js";
import { isText } from "./validation.js";

/** Every key that the app uses in web storage is this text, or starts with it. */
export const BASE_KEY = "snakes-1";
const DRAFT_PREFIX = `${BASE_KEY}-draft-`;

/**
 * @param {string | null} text
 * @returns {any} null if the text is not valid JSON
 */
export function parseJson(text) {
  return attempt(() => JSON.parse(text ?? "null"));
}

/**
 * Wraps sessionStorage or localStorage so that nothing throws. Where a browser blocks storage, even reading the global
 * `localStorage` throws. The wrapper then finds nothing on a read, and returns false on a write.
 */
class SafeStorage {
  #getStorage;

  /** @param {() => Storage} getStorage */
  constructor(getStorage) {
    this.#getStorage = getStorage;
  }

  keys() {
    return attempt(() => Object.keys(this.#getStorage())) ?? [];
  }

  /** @param {string} key */
  readText(key) {
    return attempt(() => this.#getStorage().getItem(key));
  }

  /**
   * @param {string} key
   * @returns {unknown} null if the value is missing or damaged
   */
  read(key) {
    return parseJson(this.readText(key));
  }

  /**
   * @param {string} key
   * @param {unknown} value
   * @returns {boolean} false if there is no room
   */
  write(key, value) {
    try {
      this.#getStorage().setItem(key, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  }

  /** @param {string} key */
  remove(key) {
    attempt(() => this.#getStorage().removeItem(key));
  }
}

/** The storage that belongs to this tab alone. It lasts through a reload. */
export const tabStorage = new SafeStorage(() => sessionStorage);
/** The storage that all tabs share. It lasts after they are closed. */
export const sharedStorage = new SafeStorage(() => localStorage);

/**
 * Keeps a small value of this tab for a reload, such as the step or the theme.
 * @param {string} name
 * @param {unknown} value
 */
export const remember = (name, value) => tabStorage.write(`${BASE_KEY}-${name}`, value);

/** @param {string} name */
export const recall = (name) => tabStorage.read(`${BASE_KEY}-${name}`);

/** @param {string} name */
export function recallText(name) {
  const text = recall(name);
  return isText(text) ? text : null;
}

/**
 * Stores a draft for the next tab that opens. A draft is text in the Edge list panel that has not become a graph yet.
 * @param {string} text
 */
export const leaveDraft = (text) => sharedStorage.write(draftKeyOf(text), text);

/**
 * Takes this tab's own draft, or else inherits a draft that a closed tab has left.
 * @returns {{text: string | null, inherited: boolean}}
 */
export function takeDraft() {
  const ownText = recallText("draft");
  if (ownText !== null) {
    sharedStorage.remove(draftKeyOf(ownText));
    return { text: ownText, inherited: false };
  }

  const leftKey = sharedStorage.keys().find((key) => key.startsWith(DRAFT_PREFIX));
  if (!leftKey) return { text: null, inherited: false };
  const text = sharedStorage.read(leftKey);
  sharedStorage.remove(leftKey);
  if (!isText(text)) return { text: null, inherited: false };
  remember("draft", text);
  return { text, inherited: true };
}

/** @param {string} text */
const draftKeyOf = (text) => DRAFT_PREFIX + digest(text);

/**
 * @template T
 * @param {() => T} act
 * @returns {T | null} null if it throws
 */
function attempt(act) {
  try {
    return act();
  } catch {
    return null;
  }
}
