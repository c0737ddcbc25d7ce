// The part of a canvas's 2D context that the painters use, writing SVG. So figures come from the very same painters.

import { h, svg } from "../core/dom.js";

const FAMILY = "'Helvetica Neue', Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif";
const ANCHORS = { left: "start", center: "middle", right: "end" };

const short = (/** @type {number} */ value) => +value.toFixed(2);

/** XML cannot hold control characters or half a surrogate pair. @param {string} text */
const printable = (text) =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (letter) => (/\s/.test(letter) ? " " : "\ufffd"));

/** Text fonts lack 𝒯. Left to itself, a PDF would set its whole line in a font that has it. @param {string} text */
const withScript = (text) =>
  printable(text)
    .split(/(𝒯)/u)
    .map((part) => (part === "𝒯" ? svg("tspan", { "font-family": "'New Computer Modern Math', math" }, part) : part));

class SvgContext {
  fillStyle = "";
  strokeStyle = "";
  lineWidth = 1;
  lineCap = "butt";
  lineJoin = "miter";
  globalAlpha = 1;
  font = "";
  /** @type {keyof typeof ANCHORS} */ textAlign = "left";
  textBaseline = "middle";

  #matrix = new DOMMatrix();
  /** @type {DOMMatrix[]} */ #saved = [];
  /** @type {number[]} */ #dash = [];
  #path = "";
  #name = {};
  /** @type {Element | null} */ #filled = null;
  #ruler = /** @type {CanvasRenderingContext2D} */ (h("canvas").getContext("2d"));
  #root;

  /** @param {number} width @param {number} height */
  constructor(width, height) {
    this.#root = svg("svg", {
      width: short(width),
      height: short(height),
      viewBox: `0 0 ${short(width)} ${short(height)}`,
      "font-family": FAMILY,
    });
  }

  toString() {
    return new XMLSerializer().serializeToString(this.#root);
  }

  /** @param {number[]} numbers */
  setTransform(...numbers) {
    this.#matrix = new DOMMatrix(numbers);
  }
  resetTransform() {
    this.#matrix = new DOMMatrix();
  }
  /** Only the transform is kept, which is all that the painters need. */
  save() {
    this.#saved.push(this.#matrix);
  }
  restore() {
    this.#matrix = this.#saved.pop() ?? this.#matrix;
  }
  /** @param {number} x @param {number} y */
  translate(x, y) {
    this.#matrix = this.#matrix.translate(x, y);
  }
  /** @param {number} angle */
  rotate(angle) {
    this.#matrix = this.#matrix.rotate((angle * 180) / Math.PI);
  }
  /** @param {number} x @param {number} y */
  scale(x, y) {
    this.#matrix = this.#matrix.scale(x, y);
  }
  /** @param {number[]} dash */
  setLineDash(dash) {
    this.#dash = dash;
  }

  beginPath() {
    this.#path = "";
  }
  closePath() {
    this.#path += "Z";
  }
  /** @param {number[]} point */
  moveTo(...point) {
    this.#add("M", point);
  }
  /** @param {number[]} point */
  lineTo(...point) {
    this.#add("L", point);
  }
  /** @param {number[]} points */
  quadraticCurveTo(...points) {
    this.#add("Q", points);
  }
  /** @param {number[]} points */
  bezierCurveTo(...points) {
    this.#add("C", points);
  }
  /** Always a whole circle. @param {number} x @param {number} y @param {number} radius */
  arc(x, y, radius) {
    this.roundRect(x - radius, y - radius, 2 * radius, 2 * radius, radius);
  }
  /** @param {number} x @param {number} y @param {number} w @param {number} h @param {number} radius */
  roundRect(x, y, w, h, radius) {
    const r = Math.min(radius, w / 2, h / 2);
    this.moveTo(x + r, y);
    for (const [x1, y1, x2, y2] of [
      [x + w - r, y, x + w, y + r],
      [x + w, y + h - r, x + w - r, y + h],
      [x + r, y + h, x, y + h - r],
      [x, y + r, x + r, y],
    ]) {
      this.lineTo(x1, y1);
      if (r) this.#add(`A${short(r * this.#zoom)} ${short(r * this.#zoom)} 0 0 1 `, [x2, y2]);
    }
    this.closePath();
  }

  /** Not a canvas's: see `Brush.name`. @param {string} kind @param {string} id */
  name(kind, id) {
    this.#name = { [`data-${kind}`]: printable(id) };
  }

  fill() {
    this.#filled = this.#put("path", { d: this.#path, fill: this.fillStyle });
  }
  /** A path that has just been filled stays one shape. */
  stroke() {
    const filled =
      this.#filled === this.#root.lastChild && this.#filled?.getAttribute("d") === this.#path ? this.#filled : null;
    filled?.remove();
    this.#put("path", {
      d: this.#path,
      fill: "none",
      ...Object.fromEntries([...(filled?.attributes ?? [])].map(({ name, value }) => [name, value])),
      stroke: this.strokeStyle,
      "stroke-width": short(this.lineWidth * this.#zoom),
      "stroke-linecap": this.lineCap,
      "stroke-linejoin": this.lineJoin,
      "stroke-dasharray": this.#dash.length > 0 && this.#dash.map((length) => short(length * this.#zoom)).join(" "),
    });
  }
  /** @param {number} x @param {number} y @param {number} w @param {number} h */
  fillRect(x, y, w, h) {
    this.beginPath();
    this.roundRect(x, y, w, h, 0);
    this.fill();
  }

  /** @param {string} text */
  measureText(text) {
    this.#ruler.font = this.font;
    return this.#ruler.measureText(text);
  }
  /** @param {string} text @param {number} x @param {number} y @param {number} widest */
  fillText(text, x, y, widest = Infinity) {
    const [weight, wanted] = this.font.split(" ").map(Number.parseFloat);
    const size = wanted * (widest < Infinity ? Math.min(1, widest / this.measureText(text).width) : 1);
    const at = this.#matrix.transformPoint({ x, y: y + 0.29 * size }); // from the middle to the baseline
    const style = {
      "font-size": short(size * this.#zoom),
      "font-weight": weight < 600 ? 400 : 700,
      "text-anchor": ANCHORS[this.textAlign],
    };
    this.#put("text", { x: short(at.x), y: short(at.y), fill: this.fillStyle, ...style }, ...withScript(text));
  }

  get #zoom() {
    return Math.hypot(this.#matrix.a, this.#matrix.b);
  }

  /** @param {string} command @param {number[]} coordinates */
  #add(command, coordinates) {
    const { a, b, c, d, e, f } = this.#matrix;
    const place = (/** @type {number} */ _, /** @type {number} */ i) => {
      const [x, y] = coordinates.slice(i - (i % 2));
      return short(i % 2 ? b * x + d * y + f : a * x + c * y + e);
    };
    this.#path += command + coordinates.map(place).join(" ");
  }

  /** @param {string} tag @param {Record<string, unknown>} attributes @param {(string | Element)[]} text */
  #put(tag, attributes, ...text) {
    const named = { ...attributes, ...this.#name, opacity: this.globalAlpha < 1 && short(this.globalAlpha) };
    this.#name = {};
    return attributes.d === "" ? null : this.#root.appendChild(svg(tag, named, ...text));
  }
}

/** What `paint` draws, as the text of an SVG file. @param {number} width @param {number} height @param {(ctx: CanvasRenderingContext2D) => void} paint */
export function svgOf(width, height, paint) {
  const context = new SvgContext(width, height);
  paint(/** @type {CanvasRenderingContext2D} */ (/** @type {unknown} */ (context)));
  return String(context);
}
