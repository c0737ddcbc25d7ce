// Any text as TeX that shows just that text.

/** Signs that TeX would obey, or that its usual fonts lack. formats/tex/plain.py reads those of names back. */
const SPELLINGS = new Map([
  ...[..."#$%&_{}"].map((sign) => /** @type {const} */ ([sign, `\\${sign}`])),
  ["\\", "\\textbackslash{}"],
  ["~", "\\textasciitilde{}"],
  ["^", "\\textasciicircum{}"],
  ["<", "\\textless{}"],
  [">", "\\textgreater{}"],
  ["|", "\\textbar{}"],
  ["`", "\\textasciigrave{}"],
  ["'", "\\textquotesingle{}"],
  ['"', '\\texttt{"}'],
  ["−", "\\ensuremath{-}"],
  ["∞", "$\\infty$"],
  ["′", "$^\\prime$"],
  ["ℓ", "$\\ell$"],
  ["★", "$\\star$"],
  ["▸", "$\\triangleright$"],
  ["↓", "$\\downarrow$"],
  ["→", "$\\to$"],
  ["≈", "$\\approx$"],
  ["✗", "$\\times$"],
]);

/** @param {string} text */
export function texText(text) {
  const spelled = [...text].map((sign) => SPELLINGS.get(sign) ?? sign).join("");
  // TeX would join two hyphens or commas into one sign, and several spaces into one.
  return spelled.replace(/([-,])(?=\1)/g, "$1{}").replace(/(?<= ) |^ | $/g, "\\ ");
}
