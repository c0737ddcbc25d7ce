// The player, put together. The app and the HTML export both start here, and add their own controls to its bar.

import { icon, iconButton } from "./controls/icons.js";
import { binding, listenToKeys } from "./controls/keys.js";
import { messages } from "./controls/messages.js";
import { narration } from "./controls/narration.js";
import { theatre } from "./controls/panes.js";
import { presenter } from "./controls/presenter.js";
import { sidebar } from "./controls/sidebar.js";
import { transport } from "./controls/transport.js";
import { h, watcher } from "./dom.js";
import { answerPanel } from "./panels/answer.js";
import { claimsPanel } from "./panels/claims.js";
import { legendPanel } from "./panels/legend.js";
import { lineagePanel } from "./panels/lineage.js";
import { snakesPanel } from "./panels/snakes.js";
import { tablesPanel } from "./panels/tables.js";
import { whyPanel } from "./panels/why.js";
import { Navigation } from "./state/navigation.js";

/** @import {Model} from "./state/model.js" */
/** @typedef {ReturnType<typeof createPlayer>} Player */

const RIVALS = { dijkstra: "Plain Dijkstra", "bellman-ford": "Bellman-Ford", variant: "The other variant" };

/** @param {Model} model */
const togglePredict = (model) => model.set({ predicting: !model.predicting, question: null, marks: new Map() });

/**
 * @param {Model} model
 * @param {Navigation} navigation
 * @param {ReturnType<typeof theatre>} view
 * @param {ReturnType<typeof presenter>} show
 */
function standardKeys(model, navigation, view, show) {
  const leave = () => {
    if (model.inside || model.question) navigation.go(model.step);
    else if (model.subject) model.examine(null);
    else if (model.presenting) show.present(false);
    else model.set({ panel: null, editing: false, message: null });
  };
  const enlarge = (/** @type {number} */ sign) =>
    model.presenting ? show.resize(0.15 * sign) : view.stage.zoom(1.3 ** sign);
  /** @param {KeyboardEvent} event */
  const pan = ({ key }) => {
    const { x, y, scale } = view.stage.viewport.camera;
    const by = (/** @type {string} */ less, /** @type {string} */ more) =>
      (80 * (+key.endsWith(more) - +key.endsWith(less))) / scale;
    view.stage.pan({ x: x + by("Left", "Right"), y: y + by("Up", "Down") });
  };
  return [
    binding("ArrowRight|ArrowDown|PageDown", "→  ↓  Page Down", "Next step", () => navigation.next()),
    binding("ArrowLeft|ArrowUp|PageUp", "←  ↑  Page Up", "Previous step", () => navigation.previous()),
    binding(" ", "Space", "Play or pause", () => navigation.togglePlay()),
    binding("Home|End", "Home  End", "First or last step", ({ key }) => navigation.go(key === "Home" ? 0 : Infinity)),
    binding("[|]", "[  ]", "An iteration back or on", ({ key }) => navigation.skipIteration(key === "[" ? -1 : 1)),
    binding("i", "I", "Step into Expand or Connect, or out", () => navigation.toggleInside()),
    binding("c", "C", "Compare with each rival in turn", () => {
      const rivals = Object.keys(RIVALS);
      model.compare(rivals[rivals.indexOf(model.rival ?? "") + 1] ?? null);
    }),
    binding("q", "Q", "Predict: questions before each step", () => togglePredict(model)),
    binding("1|2|3|4|5", "1 to 5", "Answer a question", ({ key }) => navigation.answer(+key - 1)),
    binding("t", "T", "Show or hide 𝒯", () => model.set({ showTree: !model.showTree })),
    binding("+|=|-", "+  −", "Zoom; when presenting, text size", ({ key }) => enlarge(key === "-" ? -1 : 1)),
    binding("Shift+ArrowLeft|Shift+ArrowRight|Shift+ArrowUp|Shift+ArrowDown", "Shift + arrows", "Pan", pan),
    binding("f", "F", "Fit the graph", view.fit),
    binding("p|Shift+F5", "P", "Present", () => show.present(!model.presenting)),
    binding("Escape", "Esc", "Leave", leave),
  ];
}

/** @param {Model} model @param {ReturnType<typeof presenter>} show @returns {(Choice | string)[]} */
function teachingChoices(model, show) {
  const enabled = () => model.drawable;
  const compare = (/** @type {string[]} */ [rival, label]) => ({
    label,
    enabled,
    act: () => model.compare(model.rival === rival ? null : rival),
    checked: () => model.rival === rival,
  });

  return [
    { label: "Present", enabled, act: () => show.present(true) },
    { label: "Predict", enabled, act: () => togglePredict(model), checked: () => model.predicting },
    "Compare with",
    ...Object.entries(RIVALS).map(compare),
  ];
}

/**
 * @param {HTMLElement} parent
 * @param {Model} model
 * @param {object} visOptions
 * @param {(graph: Graph) => void} amend takes a graph with a vertex moved, or another source
 */
export function createPlayer(parent, model, visOptions, amend) {
  const root = h("div", { class: "snakes", "data-testid": "player" });
  parent.append(root);
  const dark = matchMedia("(prefers-color-scheme: dark)");
  model.theme = root.dataset.theme = dark.matches ? "dark" : "light";
  dark.addEventListener("change", () => model.set({ theme: dark.matches ? "dark" : "light" }));

  const navigation = new Navigation(model);
  const view = theatre(model, root, visOptions, amend);
  const [words, controls, side] = [narration(navigation, amend), transport(navigation), sidebar(model)];
  const [show, notes] = [presenter(model, root), messages(model)];
  controls.element.append(show.element);
  for (const panel of [snakesPanel, whyPanel, tablesPanel, lineagePanel, claimsPanel]) side.add(panel(navigation));
  side.add(answerPanel(model, amend));
  side.add(legendPanel(model));
  view.stage.onClick = (subject) => {
    if (subject && !model.presenting) model.panel = "why";
    if (model.reel) model.examine(subject);
  };

  const bindings = standardKeys(model, navigation, view, show);
  const help = listenToKeys(root, bindings);
  bindings.push(binding("?", "?", "This list", help));
  const bar = h("div", { class: "bar" });
  const header = h(
    "header",
    {},
    h("h1", {}, icon("snake"), h("span", {}, "Snakes")),
    bar,
    iconButton("theme", "Light or dark", () => model.set({ theme: model.theme === "dark" ? "light" : "dark" })),
    iconButton("help", "Keys", help),
  );
  const centre = h("div", { class: "centre" }, view.element, notes.element);
  const footer = h("div", { class: "foot" }, words.element, controls.element);
  root.append(header, h("main", {}, centre, footer, side.rail, side.element));

  const remode = watcher();
  model.listen(() => {
    const { theme, presenting, editing, drawable, state } = model;
    if (remode(theme, presenting, editing, drawable)) {
      root.dataset.theme = theme;
      for (const [mode, on] of Object.entries({ presenting, editing, undrawn: !drawable }))
        root.classList.toggle(mode, on);
    }
    root.dataset.step = state ? String(model.step) : "";
    root.dataset.phase = state?.frame.phase ?? "";
    for (const part of [side, view, words, controls, notes]) part.update();
  });
  const player = { root, model, navigation, view, bar, centre, side, bindings, actions: words.actions };
  Object.assign(root, { player }); // for tests and benchmarks, which cannot read positions off a canvas
  return { ...player, teaching: teachingChoices(model, show) };
}
