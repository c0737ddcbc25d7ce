// Building elements. Text only ever goes in as text nodes, so a name can never become markup.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Record<string, unknown>} attributes `onclick` and the like are listeners; false and null are left out
 * @param {Child[]} children
 */
function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...present(children));
  return element;
}

/** @param {Child[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, unknown>} attributes
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

/** @param {string} tag @param {Record<string, unknown>} attributes @param {Child[]} children */
export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {Child} label @param {() => void} act @param {Record<string, unknown>} attributes */
export function button(label, act, attributes = {}) {
  return h("button", { type: "button", onclick: () => act(), ...attributes }, label);
}

/**
 * @param {string} label
 * @param {[string, string][]} options values and their words
 * @param {(value: string) => void} act
 */
export function select(label, options, act) {
  const element = h("select", { "aria-label": label }, ...options.map(([value, text]) => h("option", { value }, text)));
  element.addEventListener("change", () => act(element.value));
  return element;
}

/** @param {Child[]} headings @param {HTMLElement[]} rows */
export function table(headings, rows) {
  const head = h("tr", {}, ...headings.map((heading) => h("th", { scope: "col" }, heading)));
  return h("table", {}, h("thead", {}, head), h("tbody", {}, ...rows));
}

/** @param {Child[]} cells */
export const row = (...cells) => h("tr", {}, ...cells.map((cell) => h("td", {}, cell)));

/**
 * New content, with the keyboard's focus kept on the element of the same `data-key`.
 * @param {Element} element
 * @param {Child[]} children
 */
export function setChildren(element, ...children) {
  const focused = document.activeElement;
  const key = element.contains(focused) && focused?.getAttribute("data-key");
  element.replaceChildren(...present(children));
  const heir = key && element.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (heir instanceof HTMLElement || heir instanceof SVGElement) heir.focus({ preventScroll: true });
}

/** @param {Element} element @param {string} text A live region would speak again if it were set to the same. */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @param {Blob} blob @param {string} name */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} base64 */
export const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

/** In a frame. Someone who scrolls past the player does not mean to zoom. */
export const letScrollPast = () =>
  addEventListener("wheel", (event) => document.hasFocus() || event.ctrlKey || event.stopPropagation(), true);
