// What both hosts know of a request.

import { digestOf } from "../../core/digest.js";

/** One graph's requests go to the worker that has solved it. @param {keyof Operations} operation @param {object} request */
export const runOf = (operation, request) =>
  operation === "ask" || operation === "shrink" ? digestOf(/** @type {{graph: Graph}} */ (request).graph.arcs) : "";

/** @param {string} text Python's */
export const refusal = (text) => new Error(text[0].toUpperCase() + text.slice(1));

/** Is the page's address one that works on this computer alone? */
export const isLocal = () =>
  location.protocol === "file:" || /^(127\.[\d.]+|(.+\.)?localhost|\[::1\]|0\.0\.0\.0)$/.test(location.hostname);
