// Reads and shortens the numbers on labels. These numbers are strings: "−3", "0.35" or "1/3" from Python, and also
// "1.2E−5" or "−0.0" as the user typed them.

/** A number of up to this many characters is shown in full. */
const MAX_EXACT_LENGTH = 8;
/** A rounded number is written without an exponent if its first digit stands for 10⁻³ up to 10⁵. */
const MIN_PLAIN_EXPONENT = -3;
const MAX_PLAIN_EXPONENT = 5;
/**
 * This is added to a logarithm before its exponent is taken, so that 9.996, which rounds to 10.0, gets 10's exponent.
 */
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
 * Rounds a long number, so that it fits a label. The tables and the sentences still show the exact number.
 * @param {string} number
 */
export function roundedForLabel(number) {
  if (signOf(number) === "zero") return "0";
  if (number.length <= MAX_EXACT_LENGTH) return number;
  const sign = startsWithMinus(number) ? "−" : "";
  return `≈${sign}${spellRounded(log10OfMagnitude(number))}`;
}

/**
 * Spells a positive number to three significant digits, as in "1.23" or "1.23e7". A number that has four to six digits
 * before the point keeps them all, as in "12346".
 * @param {number} logarithm the base-10 logarithm of the number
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
 * Converts a number's text to a JavaScript number, which is accurate enough for drawing.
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
 * Computes the logarithm from the digits, without converting the whole text, as a weight may be too large or too small
 * for a double.
 * @param {string} decimal without a sign
 */
function log10OfDecimal(decimal) {
  const [mantissa, exponent = "0"] = decimal.replace("−", "-").split(/e/i);
  const [whole, decimals = ""] = mantissa.split(".");
  const digits = (whole + decimals).replace(/^0+/, "");
  const digitsAsFraction = Number(`0.${digits.slice(0, DOUBLE_DIGITS)}`);
  return Math.log10(digitsAsFraction) + digits.length - decimals.length + Number(exponent);
}
