// Reading and shortening the numbers on labels. They are text: "−3", "0.35" or "1/3" from Python, and also "1.2E−5" or
// "−0.0" as the user typed them.

/** A number of up to this many characters is shown in full. */
const MAX_EXACT_LENGTH = 8;
/** A rounded number is written without an exponent if its first digit stands for 10⁻³ up to 10⁵. */
const MIN_PLAIN_EXPONENT = -3;
const MAX_PLAIN_EXPONENT = 5;
/** A number such as 9.996 rounds to 10.0. This much, added to its logarithm, gives it the exponent of 10. */
const ROUNDING_MARGIN = 0.0002;
/** A double holds no more significant digits than this. */
const DOUBLE_DIGITS = 17;
/** Ten to this power, or to its negative, is safely within a double's range. */
const MAX_DOUBLE_EXPONENT = 300;
/** A value that has been through a logarithm is trusted to this many digits. */
const TRUSTED_DIGITS = 12;

const ZERO = /^−?[0.]+(?:$|[e/])/i;

/** @param {string} number */
const startsWithMinus = (number) => number[0] === "−";

/** @param {string} number */
export function signOf(number) {
  // Most numbers are settled here without the regular expression, and a graph has thousands of them.
  if (number[0] >= "1" && number[0] <= "9") return "positive";
  if (ZERO.test(number)) return "zero";
  return startsWithMinus(number) ? "negative" : "positive";
}

/**
 * Rounds a long number, so that it fits a label. The tables and the sentences have it exactly.
 * @param {string} number
 */
export function roundedForLabel(number) {
  if (signOf(number) === "zero") return "0";
  if (number.length <= MAX_EXACT_LENGTH) return number;
  const sign = startsWithMinus(number) ? "−" : "";
  return `≈${sign}${spellRounded(log10OfMagnitude(number))}`;
}

/**
 * Spells a positive number to three significant digits, or to its units if it is whole by then and needs no exponent.
 * @param {number} logarithm the number's, to base 10
 */
function spellRounded(logarithm) {
  const exponent = Math.floor(logarithm + ROUNDING_MARGIN);
  if (exponent >= MIN_PLAIN_EXPONENT && exponent <= MAX_PLAIN_EXPONENT) {
    const decimals = Math.max(0, 2 - exponent);
    return (10 ** logarithm).toFixed(decimals);
  }
  const mantissa = (10 ** (logarithm - exponent)).toFixed(2);
  return `${mantissa}e${exponent}`.replace("-", "−");
}

/**
 * A number's value, with its sign, near enough to draw by.
 * @param {string} number
 */
export function approximateValue(number) {
  const sign = startsWithMinus(number) ? -1 : 1;
  const logarithm = Math.max(-MAX_DOUBLE_EXPONENT, Math.min(MAX_DOUBLE_EXPONENT, log10OfMagnitude(number)));
  const magnitude = signOf(number) === "zero" ? 0 : 10 ** logarithm;
  return sign * Number(magnitude.toPrecision(TRUSTED_DIGITS));
}

/** @param {string} number a decimal or a fraction */
function log10OfMagnitude(number) {
  const [numerator, denominator = "1"] = number.replace(/^−/, "").split("/");
  return log10OfDecimal(numerator) - log10OfDecimal(denominator);
}

/**
 * It works on the digits, since a weight may be far beyond a double's range.
 * @param {string} decimal without a sign
 */
function log10OfDecimal(decimal) {
  const [mantissa, exponent = "0"] = decimal.replace("−", "-").split(/e/i);
  const [whole, decimals = ""] = mantissa.split(".");
  const digits = (whole + decimals).replace(/^0+/, "");
  const digitsAsFraction = Number(`0.${digits.slice(0, DOUBLE_DIGITS)}`);
  return Math.log10(digitsAsFraction) + digits.length - decimals.length + Number(exponent);
}
