import assert from "node:assert/strict";
import { test } from "node:test";
import { compact, signOf } from "../../visualizer/player/core/number-text.js";
import { typeset } from "../../visualizer/player/core/wording.js";

const each = (show, cases) => {
  const shown = Object.fromEntries(Object.keys(cases).map((typed) => [typed, show(typeset(typed))]));
  assert.deepEqual(shown, cases);
};

test("a long number keeps its size, however it was typed", () =>
  each(compact, {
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
  }));

test("zero is zero, however it was typed", () => {
  const zeros = ["0", "0.0", "-0", "-0.00", ".0", "0.", "00", "0e5", "0E-5", "0/7", "-0/7"];
  each(signOf, Object.fromEntries(zeros.map((zero) => [zero, "zero"])));
  each(signOf, { 0.01: "positive", 10: "positive", "1e-5": "positive", "-0.01": "negative", "-.5": "negative" });
});
