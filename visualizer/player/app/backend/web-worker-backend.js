// The backend whose Python runs in this browser, in web workers. server-backend.js is the other.

import { isLocalAddress } from "./local-address.js";
import { printPages } from "./print-dialog.js";

/** @import {WebWorkerPool} from "./web-worker-pool.js" */

/**
 * @param {WebWorkerPool} pool
 * @returns {Backend}
 */
export function createWebWorkerBackend(pool) {
  const linksAreLocal = isLocalAddress();
  const isFile = location.protocol === "file:";
  return {
    perform: (operation, request, task) => pool.perform(operation, request, task),
    print: printPages,
    lacksGif: true,
    // The token goes after the #, so that no server sees the graph or limits its length. The page's own query is left
    // out, as a course site may keep the user's access token there.
    linkTo: (token) => `${location.href.split(/[?#]/)[0]}#link=${token}`,
    linksAreLocal,
    whoCanOpenLinks: linksAreLocal
      ? "It opens only on this computer. For anyone else, hand out the offline page."
      : "It opens for anyone who can open this page.",
    whereGraphsAreKept: isFile
      ? "This browser keeps your graphs, and may not find them if this file is moved."
      : `This browser keeps your graphs for the address ${location.origin}.`,
  };
}
