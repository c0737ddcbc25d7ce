// The theme follows the system's light or dark setting. This button overrides the setting until the setting next
// changes.

import { iconButton } from "./icons.js";

/** @import {Model} from "../../model/model.js" */

/**
 * @param {Model} model
 * @param {HTMLElement} root
 */
export function createThemeButton(model, root) {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const followSystem = () => model.setSwitches({ theme: prefersDark.matches ? "dark" : "light" });
  const toggle = () => model.setSwitches({ theme: model.switches.theme === "dark" ? "light" : "dark" });
  followSystem();
  prefersDark.addEventListener("change", followSystem);
  // Set the theme now, because the panes read their colours when they are created, before the first update.
  root.dataset.theme = model.switches.theme;
  return iconButton("theme", "Light or dark", toggle);
}
