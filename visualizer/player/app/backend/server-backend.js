// The backend whose Python runs on the server that sent the page. web-worker-backend.js is the other.

import { isLocalAddress } from "./local-address.js";
import { fetchLaunchedFile, performOnServer } from "./server-requests.js";

/**
 * @param {ServedData} data
 * @returns {Backend}
 */
export function createServerBackend({ usualPort, displaced }) {
  const linksAreLocal = isLocalAddress();
  const whereGraphsAreKept = describeStorage(usualPort);
  return {
    perform: performOnServer,
    fetchLaunchedFile,
    linkTo: (token) => `${location.origin}${location.pathname}?link=${token}`,
    linksAreLocal,
    whoCanOpenLinks: linksAreLocal
      ? "It opens only on this computer, while Snakes runs. For anyone else, hand out the offline page."
      : `It opens for anyone who can reach ${location.host}, while Snakes runs there.`,
    whereGraphsAreKept,
    greeting: displaced ? `Port ${usualPort} was in use. ${whereGraphsAreKept}` : "",
  };
}

/**
 * A browser has separate storage for each address, so on another port the user's graphs seem to be gone.
 * @param {number} usualPort
 */
function describeStorage(usualPort) {
  const usualOrigin = `http://127.0.0.1:${usualPort}`;
  const here = `This browser keeps your graphs for the address ${location.origin}.`;
  if (location.origin === usualOrigin) return here;
  return `${here} To see those from another address, such as ${usualOrigin}, open Snakes at that one.`;
}
