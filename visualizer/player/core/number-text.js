// Numbers as labels. They are text: "−3", "0.35" or "1/3" from Python, and also "1.2E−5" or "−0.0" as typed.

const LONGEST = 8; // characters

/** @param {string} number */
export function signOf(number) {
  if (number[0] >= "1" && number[0] <= "9") return "positive"; // most are, and a graph has thousands
  if (/^−?[0.]+(?:$|[e/])/i.test(number)) return "zero";
  return number[0] === "−" ? "negative" : "positive";
}

/** Works on the digits, since a weight may be far beyond a double's range. @param {string} decimal without a sign */
function log10(decimal) {
  const [mantissa, exponent = "0"] = decimal.replace("−", "-").split(/e/i);
  const [whole, part = ""] = mantissa.split(".");
  const digits = (whole + part).replace(/^0+/, "");
  return Math.log10(+`0.${digits.slice(0, 17)}`) + digits.length - part.length + +exponent;
}

/** A long number, rounded to fit. The tables and the sentences have it exactly. @param {string} number */
export function compact(number) {
  if (signOf(number) === "zero") return "0";
  if (number.length <= LONGEST) return number;
  const [above, below = "1"] = number.replace(/^−/, "").split("/");
  const size = log10(above) - log10(below);
  const exponent = Math.floor(size + 0.0002); // 9.996 rounds to 10.0
  const digits =
    exponent >= -3 && exponent < 6
      ? (10 ** size).toFixed(Math.max(0, 2 - exponent))
      : `${(10 ** (size - exponent)).toFixed(2)}e${exponent}`;
  return `≈${number[0] === "−" ? "−" : ""}${digits.replace("-", "−")}`;
}

/** Near enough to draw by. @param {string} number */
export function sizeOf(number) {
  const [above, below = "1"] = number.replace(/^−/, "").split("/");
  const size = signOf(number) === "zero" ? 0 : 10 ** Math.max(-300, Math.min(300, log10(above) - log10(below)));
  return (number[0] === "−" ? -1 : 1) * +size.toPrecision(12);
}
