// A small run as Python would send it, and a model whose answers the test hands out.

import { EMPTY_GRAPH } from "../../visualizer/player/model/graph.js";
import { Model } from "../../visualizer/player/model/model.js";
import { followScenes } from "../../visualizer/player/model/scenes.js";
import { MODES } from "../../visualizer/player/modes/index.js";
import { createStepPractice } from "../../visualizer/player/modes/practice/try-it-yourself.js";

export const GRAPH = {
  ...EMPTY_GRAPH,
  vertices: ["a", "b", "c"],
  arcs: [
    [0, 1, "-3"],
    [1, 2, "1.0"],
  ],
};

const snake = (head, length) => [{ name: "A", head, length, forebear: 0 }];
const move = (head, outcome) => [{ name: "A", head, outcome, end: 1 }];

export function reel(frames = undefined) {
  const zero = { 0: "0", 1: "0", 2: "0" };
  return {
    c: 1,
    variant: "basic",
    names: { vertices: ["a", "b", "c"], hops: ["→b", "→c"], copies: {} },
    hindsight: { tree: { arcs: [0, 1], roots: [0] }, route: [0, 1], first: frames ? {} : { 0: [0], 1: [1] } },
    lives: [{ name: "A", born: 0, ended: 2, parent: null, colour: 4 }],
    frames: frames ?? [
      { phase: "start", adjusted: 0, d: zero, potential: zero, reduced: { 0: "−3", 1: "1" }, snakes: snake(0, 1) },
      {
        phase: "expand",
        adjusted: 0,
        d: { 1: "−3" },
        potential: { 1: "−3" },
        reduced: { 0: "0", 1: "−2" },
        tails: { 1: 0 },
        via: { 1: 0 },
        snakes: snake(1, 2),
        moves: move(0, "expanded"),
      },
      {
        phase: "connect",
        adjusted: 0,
        d: { 2: "−2" },
        potential: { 2: "−2" },
        reduced: { 1: "0" },
        snakes: [],
        moves: move(1, "absorbed"),
      },
      { phase: "adjust", adjusted: 3, example: 0, d: { 1: "0", 2: "0" } },
      { phase: "done", adjusted: 3 },
    ],
  };
}

export const ofLength = (steps) => reel(Array.from({ length: steps }, () => ({ phase: "round" })));

/** `asked` lists every question put. `give` and `refuse` settle the latest one with that text. */
export function served() {
  const asked = [];
  const model = new Model(
    (graph, _variant, question, { signal }) =>
      new Promise((resolve, reject) => asked.push({ graph, question, signal, resolve, reject })),
    MODES,
  );
  followScenes(model);
  const settle = (how) => async (question, value) => {
    asked.findLast((one) => one.question === question)[how](value);
    await new Promise(setImmediate);
  };
  return { model, asked, give: settle("resolve"), refuse: settle("reject") };
}

export async function playing(graph = GRAPH) {
  const server = served();
  server.model.showGraph(graph, "basic", 0);
  await server.give("reel 0", reel());
  return server;
}

function turn(step, phase, rightPotentials, cycleIsRight = false) {
  const vertices = rightPotentials.map((right, vertex) => {
    return { vertex, right, hint: `Hint at ${vertex}.`, sum: `Sum at ${vertex}.`, wrong: [] };
  });
  const done = { right: vertices.length === 0, text: "" };
  return { step, phase, vertices, hint: "", done, cycle: { right: cycleIsRight, text: "" } };
}

/** Step practice on GRAPH, at its first turn. The right answers are b = −3, then c = −2, and then that it is done. */
export async function practising() {
  const server = await playing();
  const turns = [
    turn(1, "expand", ["0", "-3", "0"]),
    turn(2, "connect", ["0", "-3", "-2"], null),
    turn(4, "expand", []),
  ];
  const steps = { turns, routes: [], mistakes: {} };
  server.model.enterMode(createStepPractice(server.model));
  await server.give("practice", { weights: ["-3", "1"], scale: "1", paths: [], names: [], cycle: false, steps });
  return server;
}

/** Presses one of the mode's buttons under the narration. */
export const press = (model, label) => model.mode.choices.find((choice) => choice.label === label).act();
