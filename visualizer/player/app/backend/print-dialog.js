// Sends pages of SVG to the browser's print dialog, which can save them as PDF.

import { h } from "../../core/dom.js";

/** @param {string[]} pages all of one size */
export function printPages(pages) {
  const pictures = pages.map((page) => new DOMParser().parseFromString(page, "image/svg+xml").documentElement);
  const width = Math.ceil(Number(pictures[0].getAttribute("width")));
  const height = Math.ceil(Number(pictures[0].getAttribute("height")));
  const style = `
    .printed { display: none }
    @page { size: ${width}px ${height}px; margin: 0 }
    @media print {
      body { margin: 0 }
      body > :not(.printed) { display: none !important }
      .printed, .printed svg { display: block; break-inside: avoid }
    }`;
  const printed = h("div", { class: "printed" }, h("style", {}, style), ...pictures);

  document.querySelector(".printed")?.remove();
  document.body.append(printed);
  addEventListener("afterprint", () => printed.remove(), { once: true });
  print();
}
