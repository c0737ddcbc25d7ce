// The app with no server: Python runs in this browser.

import { startApp } from "../app/app.js";
import { printPages } from "../app/backend/printing.js";
import { isLocal } from "../app/backend/requests.js";
import { Workers } from "../app/backend/web-workers.js";
import { letScrollPast } from "../core/dom.js";

/** @type {PromiseWithResolvers<string>} */
const python = Promise.withResolvers();
python.promise.catch(() => {}); // each request reports it

/** The page calls this once its last script has come, or has failed to. @param {string | null} packed */
export function arrived(packed) {
  if (packed) python.resolve(packed);
  else python.reject(new Error("A part of this site did not arrive, so only the samples play. Reload the page."));
}

/** @param {HTMLElement} parent @param {SiteData} data */
export async function start(parent, { page, worker }) {
  const workers = new Workers(worker, python.promise);
  const [local, file] = [isLocal(), location.protocol === "file:"];
  if (window.parent !== window) letScrollPast();
  await startApp(parent, page, {
    perform: (...given) => workers.perform(...given),
    print: printPages,
    noGif: "A GIF needs Snakes installed on your computer. Here, Slides or the offline page has the whole run.",
    // After the #, so that no server sees the graph or limits its length.
    linkTo: (token) => `${location.href.split("#")[0]}#link=${token}`,
    local,
    reach: local
      ? "It opens only on this computer. For anyone else, hand out the offline page."
      : "It opens for anyone who can open this page.",
    whereabouts: file
      ? "This browser keeps your graphs, and may not find them if this file is moved."
      : `This browser keeps your graphs for the address ${location.origin}.`,
  });
  // On a small computer, Python's start would hold up the first picture.
  requestAnimationFrame(() => setTimeout(() => workers.start(), 100));
}
