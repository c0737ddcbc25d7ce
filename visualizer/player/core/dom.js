// Building and updating elements. Text only ever goes in as text nodes, so a name can never become markup.

/**
 * A child that is false, null, undefined or "" is left out, so a caller can write `isShown && element`.
 * @typedef {Node | string | false | null | undefined} Child
 */

/**
 * An element's attributes, by name. A function is added as a listener: `onclick` listens for "click". True sets an
 * attribute that has no value. False, null and undefined are left out.
 * @typedef {Record<string, unknown>} Attributes
 */

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/**
 * Creates an HTML element. The short name is the usual one, from hyperscript.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  return populate(document.createElement(tag), attributes, children);
}

/**
 * Creates an SVG element.
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return populate(document.createElementNS(SVG_NAMESPACE, tag), attributes, children);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function populate(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      const eventType = name.slice("on".length);
      element.addEventListener(eventType, /** @type {EventListener} */ (value));
    } else if (value === true) {
      element.setAttribute(name, "");
    } else if (value !== false && value != null) {
      element.setAttribute(name, String(value));
    }
  }
  element.append(...withoutBlanks(children));
  return element;
}

/** @param {Child[]} children */
const withoutBlanks = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/**
 * @param {Child} label
 * @param {() => void} onClick is not given the event
 * @param {Attributes} attributes
 */
export function button(label, onClick, attributes = {}) {
  return h("button", { type: "button", onclick: () => onClick(), ...attributes }, label);
}

/**
 * @param {string} label its accessible name
 * @param {[value: string, text: string][]} options
 * @param {(value: string) => void} onChange
 */
export function select(label, options, onChange) {
  const optionElements = options.map(([value, text]) => h("option", { value }, text));
  const element = h("select", { "aria-label": label }, ...optionElements);
  element.addEventListener("change", () => onChange(element.value));
  return element;
}

/**
 * @param {Child[]} headings
 * @param {HTMLElement[]} rows
 */
export function table(headings, rows) {
  const headingRow = h("tr", {}, ...headings.map((heading) => h("th", { scope: "col" }, heading)));
  return h("table", {}, h("thead", {}, headingRow), h("tbody", {}, ...rows));
}

/** @param {Child[]} cells */
export const tableRow = (...cells) => h("tr", {}, ...cells.map((cell) => h("td", {}, cell)));

/**
 * Replaces an element's content. If the keyboard's focus was inside the element, the focus moves to the new descendant
 * that has the same `data-key` as the old one.
 * @param {Element} element
 * @param {Child[]} children
 */
export function setChildren(element, ...children) {
  const focused = document.activeElement;
  const focusedKey = element.contains(focused) ? focused?.getAttribute("data-key") : null;
  element.replaceChildren(...withoutBlanks(children));
  if (!focusedKey) return;
  const replacement = element.querySelector(`[data-key="${CSS.escape(focusedKey)}"]`);
  if (replacement instanceof HTMLElement || replacement instanceof SVGElement) {
    replacement.focus({ preventScroll: true });
  }
}

/**
 * Sets the text only if it differs, because a screen reader would read a live region again even for the same text.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @param {string} text */
export const hint = (text) => h("p", { class: "hint" }, text);
