// The muted paragraph that panels and dialogs use for advice.

import { h } from "../../core/dom.js";

/** @param {string} text */
export const hint = (text) => h("p", { class: "hint" }, text);
