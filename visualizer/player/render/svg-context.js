// A stand-in for a canvas's 2D context that writes SVG, so that figures come from the very same painters as the screen.
// It has only the members that the painters use.

import { h, svg } from "../core/dom.js";

const FONT_FAMILY = "'Helvetica Neue', Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif";
const MATH_FONT_FAMILY = "'New Computer Modern Math', math";
/** SVG's name for each `textAlign`. */
const TEXT_ANCHORS = { left: "start", center: "middle", right: "end" };
/** The baseline is this share of the font's size below the middle of the text. */
const MIDDLE_TO_BASELINE = 0.29;
/** XML cannot hold control characters or half a surrogate pair. */
const NOT_ALLOWED_IN_XML = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/**
 * What `paint` draws, as the text of an SVG file.
 * @param {number} width
 * @param {number} height
 * @param {(ctx: CanvasRenderingContext2D) => void} paint
 */
export function paintToSvg(width, height, paint) {
  const context = new SvgContext(width, height);
  paint(/** @type {CanvasRenderingContext2D} */ (/** @type {unknown} */ (context)));
  return context.toString();
}

class SvgContext {
  fillStyle = "";
  strokeStyle = "";
  lineWidth = 1;
  lineCap = "butt";
  lineJoin = "miter";
  globalAlpha = 1;
  font = "";
  /** @type {keyof typeof TEXT_ANCHORS} */
  textAlign = "left";
  textBaseline = "middle";

  #root;
  #matrix = new DOMMatrix();
  /** @type {DOMMatrix[]} */
  #savedMatrices = [];
  /** @type {number[]} */
  #dash = [];
  /** The present path, as the value of a `d` attribute. */
  #path = "";
  /** The attribute that says what the next shape is, if it has been named. */
  #nameAttribute = {};
  /** @type {Element | null} */
  #lastFilled = null;
  /** Only a real canvas can measure text. */
  #measuringContext = /** @type {CanvasRenderingContext2D} */ (h("canvas").getContext("2d"));

  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    this.#root = svg("svg", {
      width: rounded(width),
      height: rounded(height),
      viewBox: `0 0 ${rounded(width)} ${rounded(height)}`,
      "font-family": FONT_FAMILY,
    });
  }

  toString() {
    return new XMLSerializer().serializeToString(this.#root);
  }

  // The transform. It is applied to every number that is written, so the file itself has none.

  /** @param {number[]} entries */
  setTransform(...entries) {
    this.#matrix = new DOMMatrix(entries);
  }

  resetTransform() {
    this.#matrix = new DOMMatrix();
  }

  /** Only the transform is saved, which is all that the painters need. */
  save() {
    this.#savedMatrices.push(this.#matrix);
  }

  restore() {
    this.#matrix = this.#savedMatrices.pop() ?? this.#matrix;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  translate(x, y) {
    this.#matrix = this.#matrix.translate(x, y);
  }

  /** @param {number} radians */
  rotate(radians) {
    this.#matrix = this.#matrix.rotate((radians * 180) / Math.PI);
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  scale(x, y) {
    this.#matrix = this.#matrix.scale(x, y);
  }

  /**
   * A length as it is written to the file.
   * @param {number} length
   */
  #transformLength(length) {
    return rounded(length * Math.hypot(this.#matrix.a, this.#matrix.b));
  }

  // Building a path.

  beginPath() {
    this.#path = "";
  }

  closePath() {
    this.#path += "Z";
  }

  /** @param {number[]} coordinates */
  moveTo(...coordinates) {
    this.#addCommand("M", coordinates);
  }

  /** @param {number[]} coordinates */
  lineTo(...coordinates) {
    this.#addCommand("L", coordinates);
  }

  /** @param {number[]} coordinates */
  quadraticCurveTo(...coordinates) {
    this.#addCommand("Q", coordinates);
  }

  /** @param {number[]} coordinates */
  bezierCurveTo(...coordinates) {
    this.#addCommand("C", coordinates);
  }

  /**
   * Adds a whole circle. Unlike a canvas's `arc`, this takes no angles.
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   */
  arc(x, y, radius) {
    this.roundRect(x - radius, y - radius, 2 * radius, 2 * radius, radius);
  }

  /**
   * @param {number} left
   * @param {number} top
   * @param {number} width
   * @param {number} height
   * @param {number} wantedRadius
   */
  roundRect(left, top, width, height, wantedRadius) {
    const radius = Math.min(wantedRadius, width / 2, height / 2);
    const right = left + width;
    const bottom = top + height;
    this.moveTo(left + radius, top);
    this.lineTo(right - radius, top);
    this.#cornerTo(right, top + radius, radius);
    this.lineTo(right, bottom - radius);
    this.#cornerTo(right - radius, bottom, radius);
    this.lineTo(left + radius, bottom);
    this.#cornerTo(left, bottom - radius, radius);
    this.lineTo(left, top + radius);
    this.#cornerTo(left + radius, top, radius);
    this.closePath();
  }

  /**
   * Adds a clockwise quarter of a circle.
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   */
  #cornerTo(x, y, radius) {
    if (!radius) return;
    const r = this.#transformLength(radius);
    this.#addCommand(`A${r} ${r} 0 0 1 `, [x, y]);
  }

  /**
   * @param {string} command
   * @param {number[]} coordinates x and y by turns
   */
  #addCommand(command, coordinates) {
    const { a, b, c, d, e, f } = this.#matrix;
    const transformed = [];
    for (let i = 0; i < coordinates.length; i += 2) {
      const x = coordinates[i];
      const y = coordinates[i + 1];
      transformed.push(rounded(a * x + c * y + e), rounded(b * x + d * y + f));
    }
    this.#path += command + transformed.join(" ");
  }

  // Painting.

  /** @param {number[]} dash */
  setLineDash(dash) {
    this.#dash = dash;
  }

  /**
   * A real canvas has no such method. See `Brush.nameNextShape`.
   * @param {string} kind
   * @param {string} id
   */
  nameNextShape(kind, id) {
    this.#nameAttribute = { [`data-${kind}`]: safeForXml(id) };
  }

  fill() {
    this.#lastFilled = this.#append("path", { d: this.#path, fill: this.fillStyle });
  }

  stroke() {
    const fillAttributes = this.#takeBackFill();
    const dashes = this.#dash.map((length) => this.#transformLength(length));
    this.#append("path", {
      d: this.#path,
      fill: "none",
      ...fillAttributes,
      stroke: this.strokeStyle,
      "stroke-width": this.#transformLength(this.lineWidth),
      "stroke-linecap": this.lineCap,
      "stroke-linejoin": this.lineJoin,
      "stroke-dasharray": dashes.length > 0 && dashes.join(" "),
    });
  }

  /**
   * If the present path has just been filled, this removes that element and returns its attributes. The fill and the
   * outline can then be one shape.
   */
  #takeBackFill() {
    const filled = this.#lastFilled;
    if (!filled || filled !== this.#root.lastChild || filled.getAttribute("d") !== this.#path) return {};
    filled.remove();
    return Object.fromEntries([...filled.attributes].map(({ name, value }) => [name, value]));
  }

  /**
   * @param {number} left
   * @param {number} top
   * @param {number} width
   * @param {number} height
   */
  fillRect(left, top, width, height) {
    this.beginPath();
    this.roundRect(left, top, width, height, 0);
    this.fill();
  }

  /** @param {string} text */
  measureText(text) {
    this.#measuringContext.font = this.font;
    return this.#measuringContext.measureText(text);
  }

  /**
   * @param {string} text
   * @param {number} x
   * @param {number} y
   * @param {number} maxWidth Text that would be wider is set smaller.
   */
  fillText(text, x, y, maxWidth = Infinity) {
    const [weight, wantedSize] = this.font.split(" ").map(Number.parseFloat);
    const shrinkage = maxWidth < Infinity ? Math.min(1, maxWidth / this.measureText(text).width) : 1;
    const size = wantedSize * shrinkage;
    const baseline = this.#matrix.transformPoint({ x, y: y + MIDDLE_TO_BASELINE * size });
    const attributes = {
      x: rounded(baseline.x),
      y: rounded(baseline.y),
      fill: this.fillStyle,
      "font-size": this.#transformLength(size),
      "font-weight": weight < 600 ? 400 : 700,
      "text-anchor": TEXT_ANCHORS[this.textAlign],
    };
    this.#append("text", attributes, ...textNodesOf(text));
  }

  /**
   * Adds an element to the file, and returns it. An empty path is left out.
   * @param {string} tag
   * @param {Record<string, unknown>} attributes
   * @param {(string | Element)[]} children
   */
  #append(tag, attributes, ...children) {
    const opacity = this.globalAlpha < 1 && rounded(this.globalAlpha);
    const allAttributes = { ...attributes, ...this.#nameAttribute, opacity };
    this.#nameAttribute = {};
    if (attributes.d === "") return null;
    return this.#root.appendChild(svg(tag, allAttributes, ...children));
  }
}

/** @param {number} value */
const rounded = (value) => Number(value.toFixed(2));

/** @param {string} text */
const safeForXml = (text) => text.replace(NOT_ALLOWED_IN_XML, (character) => (/\s/.test(character) ? " " : "\ufffd"));

/**
 * Text fonts lack 𝒯, so it gets its own font. Otherwise a PDF would set the whole line in a font that has it.
 * @param {string} text
 */
function textNodesOf(text) {
  const parts = safeForXml(text).split(/(𝒯)/u);
  return parts.map((part) => (part === "𝒯" ? svg("tspan", { "font-family": MATH_FONT_FAMILY }, part) : part));
}
