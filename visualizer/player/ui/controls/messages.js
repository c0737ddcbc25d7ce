// Shows the model's message, one at a time. An ordinary message is brief: it replaces the key over the graph for a few
// seconds, or until the user's next click or key press. An error, or a message that has `stays`, gets a strip of its
// own under the graph. Neither kind covers a control.

import { changeDetector } from "../../core/change-detector.js";
import { button, h, setChildren } from "../../core/dom.js";
import { iconButton } from "./icons.js";

/** @import {Model} from "../../model/model.js" */

const BRIEF_MESSAGE_MS = 5000;

/**
 * @param {Model} model
 * @param {HTMLElement} briefContainer
 * @param {HTMLElement} lastingContainer
 */
export function createMessages(model, briefContainer, lastingContainer) {
  const element = h("div", { class: "messages", role: "status" });
  const messageChanged = changeDetector();
  const dismiss = () => model.showMessage(null);
  let autoDismissal = new AbortController();

  /** @param {Message} message */
  function createStrip(message) {
    const { text, bad, choices = [] } = message;
    const attributes = { class: bad ? "strip bad" : "strip", role: isLasting(message) && "alert" };
    const buttons = choices.map(({ label, act }) => button(label, act, { "data-key": label }));
    return h("div", attributes, h("span", {}, text), ...buttons, iconButton("close", "Dismiss", dismiss));
  }

  /** Dismisses the message after a while, or at the user's next click or key if that comes first. */
  function dismissSoon() {
    autoDismissal = new AbortController();
    const { signal } = autoDismissal;
    const timer = setTimeout(dismiss, BRIEF_MESSAGE_MS);
    signal.addEventListener("abort", () => clearTimeout(timer));
    addEventListener("pointerup", dismiss, { capture: true, signal });
    addEventListener("keydown", dismiss, { capture: true, signal });
  }

  function update() {
    const { message } = model;
    if (!messageChanged(message)) return;
    autoDismissal.abort();
    const container = message && isLasting(message) ? lastingContainer : briefContainer;
    if (element.parentNode !== container) container.append(element);
    setChildren(element, message && createStrip(message));
    if (message && !isLasting(message)) dismissSoon();
  }

  return { update };
}

/** @param {Message} message */
function isLasting({ bad, stays }) {
  return Boolean(bad || stays);
}
