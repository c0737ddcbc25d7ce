// One message at a time, over the foot of the graph. Good news goes by itself; an error or a choice waits.

import { button, h, refill, watcher } from "../dom.js";
import { iconButton } from "./icons.js";

/** @import {Model} from "../state/model.js" */

/** @param {Model} model */
export function messages(model) {
  const element = h("div", { class: "messages", role: "status" });
  const changed = watcher();
  let timer = 0;
  function update() {
    const { message } = model;
    if (!changed(message)) return;
    clearTimeout(timer);
    if (!message) return refill(element);
    const dismiss = () => model.set({ message: null });
    const { text, bad, stays, choices = [] } = message;
    const box = h(
      "div",
      { class: bad ? "strip bad" : "strip", role: bad && "alert" },
      h("span", {}, text),
      ...choices.map(({ label, act }) => button(label, act, { "data-key": label })),
      iconButton("close", "Dismiss", dismiss),
    );
    refill(element, box);
    if (!bad && !stays) timer = setTimeout(dismiss, 7000);
  }
  return { element, update };
}
