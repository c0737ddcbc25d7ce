// The entry of the app whose Python runs on the server that sent the page.

import { startApp } from "../app/app.js";
import { createServerBackend } from "../app/backend/server-backend.js";

/**
 * The module that server/command_line.py writes calls this.
 * @param {HTMLElement} parent
 * @param {ServedData} data
 */
export function start(parent, data) {
  return startApp(parent, data.page, createServerBackend(data));
}
