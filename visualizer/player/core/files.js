// Downloads files, and converts their bytes to and from base64.

import { h } from "./dom.js";

/** The browser does not say when it has read a download, so the file's address is kept for this long. */
const DOWNLOAD_LIFETIME_MS = 60_000;

/**
 * @param {Blob} blob
 * @param {string} fileName
 */
export function download(blob, fileName) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
}

/** @param {string} base64 */
export const decodeBase64 = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

/**
 * A file's bytes as base64, which is how a request carries them.
 * @param {Blob} blob
 * @returns {Promise<string>}
 */
export function encodeBase64(blob) {
  const dataUrlPrefix = /^data:.*?(;base64,|$)/;
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(dataUrlPrefix, ""));
    reader.onerror = () => reject(new Error("The file could not be read."));
    reader.readAsDataURL(blob);
  });
}
