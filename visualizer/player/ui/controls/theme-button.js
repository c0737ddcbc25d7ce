// The theme follows the system's, and this button changes it until the system's changes again.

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
  // The panes read their colours as they are created, which is before the first update.
  root.dataset.theme = model.switches.theme;
  return iconButton("theme", "Light or dark", toggle);
}
