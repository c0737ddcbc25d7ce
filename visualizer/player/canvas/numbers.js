// Long numbers, rounded to fit a label. The tables and the sentences have them exactly.

const LONGEST = 8; // characters

/** Works on the digits, since a weight may be far beyond a double's range. @param {string} decimal without a sign */
function log10(decimal) {
  const [whole, part = ""] = decimal.split(".");
  const digits = (whole + part).replace(/^0+/, "");
  return Math.log10(+`0.${digits.slice(0, 17)}`) + digits.length - part.length;
}

/** @param {string} number such as "−3", "0.35" or "1/3" */
export function compact(number) {
  if (number.length <= LONGEST) return number;
  const [above, below = "1"] = number.replace("−", "").split("/");
  const size = log10(above) - log10(below);
  const exponent = Math.floor(size + 0.0002); // 9.996 rounds to 10.0
  const digits =
    exponent >= -3 && exponent < 6
      ? (10 ** size).toFixed(Math.max(0, 2 - exponent))
      : `${(10 ** (size - exponent)).toFixed(2)}e${exponent}`;
  return `≈${number[0] === "−" ? "−" : ""}${digits.replace("-", "−")}`;
}
