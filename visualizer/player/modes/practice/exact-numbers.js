// Reads and spells the user's own numbers. To stay exact, each is held as a whole number of units of 1/scale: with a
// scale of 4, −0.75 is held as −3.

import { withMinusSigns } from "../../core/wording.js";

const MOST_DECIMALS = 40;
/** A sign, and then digits with a decimal point or comma, or a fraction. */
const NUMBER = /^(?<sign>[-−–+]?)\s*(?=[.,]?\d)(?<whole>\d*)(?:[.,](?<decimals>\d*)|\/(?<denominator>\d+))?$/;

/** @param {bigint} value */
const abs = (value) => (value < 0n ? -value : value);

/**
 * @param {bigint} a
 * @param {bigint} b
 * @returns {bigint}
 */
const gcd = (a, b) => (b ? gcd(b, a % b) : abs(a));

/**
 * Spells value/scale as Python would: as a decimal if the decimals end, and otherwise as a fraction.
 * @param {bigint} value
 * @param {bigint} scale
 */
export function spellExact(value, scale) {
  const common = gcd(value, scale);
  const numerator = value / common;
  const denominator = scale / common;
  const places = decimalPlaces(denominator);
  if (places === null) return withMinusSigns(`${numerator}/${denominator}`);

  const sign = numerator < 0n ? "−" : "";
  const shifted = (abs(numerator) * 10n ** BigInt(places)) / denominator;
  const digits = String(shifted).padStart(places + 1, "0");
  return places ? `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}` : `${sign}${digits}`;
}

/**
 * How many decimals a fraction with this denominator has, or null if they do not end before MOST_DECIMALS.
 * @param {bigint} denominator
 */
function decimalPlaces(denominator) {
  for (let places = 0; places < MOST_DECIMALS; places++) {
    if (10n ** BigInt(places) % denominator === 0n) return places;
  }
  return null;
}

/**
 * Reads a typed number, in units of 1/scale. Returns null if the text is not a number, or not a whole number of units.
 * @param {string} text
 * @param {bigint} scale
 */
export function parseExact(text, scale) {
  const parts = NUMBER.exec(text.trim())?.groups;
  if (!parts) return null;
  const { sign, whole, decimals = "", denominator = "1" } = parts;
  const dividend = BigInt(whole + decimals) * scale;
  const divisor = BigInt(denominator) * 10n ** BigInt(decimals.length);
  if (divisor === 0n || dividend % divisor !== 0n) return null;
  const isNegative = sign !== "" && sign !== "+";
  return (isNegative ? -dividend : dividend) / divisor;
}
