// One message at a time. Good news takes the key's place until the user does anything else. An error or a choice waits,
// in a strip of its own under the graph. Neither covers a control.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setChildren } from "../../core/dom.js";
import { iconButton } from "./icons.js";

/** @import {Model} from "../../model/model.js" */

const PASSING = 5000; // milliseconds

/** @param {Model} model @param {HTMLElement} passing @param {HTMLElement} staying */
export function createMessages(model, passing, staying) {
  const element = h("div", { class: "messages", role: "status" });
  const [changed, dismiss] = [changeDetector(), () => model.showMessage(null)];
  let shown = new AbortController();
  function update() {
    const { message } = model;
    if (!changed(message)) return;
    shown.abort();
    shown = new AbortController();
    const { text = "", bad, stays, choices = [] } = message ?? {};
    const waits = Boolean(bad || stays);
    const home = waits ? staying : passing;
    if (element.parentNode !== home) home.append(element);
    if (!message) return setChildren(element);
    const buttons = choices.map(({ label, act }) => button(label, act, { "data-key": label }));
    const attributes = { class: bad ? "strip bad" : "strip", role: waits && "alert" };
    setChildren(
      element,
      h("div", attributes, h("span", {}, text), ...buttons, iconButton("close", "Dismiss", dismiss)),
    );
    if (waits) return;
    const [{ signal }, timer] = [shown, setTimeout(dismiss, PASSING)];
    signal.addEventListener("abort", () => clearTimeout(timer));
    for (const type of ["pointerup", "keydown"]) addEventListener(type, dismiss, { capture: true, signal });
  }
  return { update };
}
