// Tests how numbers, which the player holds as text, are shortened and given a sign.

import assert from "node:assert/strict";
import { test } from "node:test";
import { roundedForLabel, signOf } from "../../visualizer/player/core/number-text.js";
import { withMinusSigns } from "../../visualizer/player/core/wording.js";

/** `expected` maps each number, as it is typed, to what `convert` should make of it. */
function assertConverts(convert, expected) {
  const actual = Object.fromEntries(Object.keys(expected).map((typed) => [typed, convert(withMinusSigns(typed))]));
  assert.deepEqual(actual, expected);
}

test("a long number keeps its size, however it was typed", () => {
  assertConverts(roundedForLabel, {
    "1.234e-05": "≈1.23e−5",
    "-1.234E-05": "≈−1.23e−5",
    "1234567e3": "≈1.23e9",
    "1.2345e+02": "≈123",
    "-0.7503313690638223": "≈−0.750",
    "1000000001/3": "≈3.33e8",
    99999.999: "≈100000",
    9996000000: "≈1.00e10",
    [`0.${"0".repeat(349)}1`]: "≈1.00e−350",
    "0.000000000": "0",
    "-0": "0",
    "1/3": "1/3",
    "-1e-3": "−1e−3",
  });
});

test("zero is zero, however it was typed", () => {
  const zeros = ["0", "0.0", "-0", "-0.00", ".0", "0.", "00", "0e5", "0E-5", "0/7", "-0/7"];
  assertConverts(signOf, Object.fromEntries(zeros.map((zero) => [zero, "zero"])));
  assertConverts(signOf, {
    0.01: "positive",
    10: "positive",
    "1e-5": "positive",
    "-0.01": "negative",
    "-.5": "negative",
  });
});
