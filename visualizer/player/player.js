// The player, put together. The app and the offline page both start here, and add their own controls to its bar.
//
// Glossary
//   reel       a run as Python sends it, part by part: a frame for each step, which holds only what changed
//   state      one step of a reel with all its numbers filled in
//   move       what one snake did in one step: the part of its account that is drawn
//   subject    the snake, vertex or arc that was clicked; its story is a list of events
//   picture    what the graph shows now: which numbers, and what stands out
//   scene      what a caption sets on screen: numbers, panel, 𝒯 and so on; a step's captions are its beats
//   light      the arcs and vertices that a sentence is about
//   geometry   the vertices' places and the arcs' curves
//   layout     where one step's snakes lie at rest; each has a pose, on a track of arcs, in a lane of each arc
//   ghost      the mark where a snake vanished or was caught
//   baseline   another method, run beside the snakes in a second pane
//   workbench  all that needs a server: editing, opening, sharing and shrinking

import { icon, iconButton } from "./controls/icons.js";
import { binding, listenToKeys } from "./controls/keys.js";
import { messages } from "./controls/messages.js";
import { narration } from "./controls/narration.js";
import { createPanes } from "./controls/panes.js";
import { presenter } from "./controls/presenter.js";
import { profilePane } from "./controls/profile.js";
import { progressBar } from "./controls/progress.js";
import { sidebar } from "./controls/sidebar.js";
import { transport } from "./controls/transport.js";
import { h, watcher } from "./dom.js";
import { PANELS } from "./panels/index.js";
import { Navigation } from "./state/navigation.js";
import { nudged } from "./state/practice.js";
import { followScenes } from "./state/scenes.js";

/** @import {Model} from "./state/model.js" */
/** @typedef {ReturnType<typeof createPlayer>} Player */

/** @type {[Baseline, string][]} */
const BASELINES = [
  ["dijkstra", "Plain Dijkstra"],
  ["bellman-ford", "Bellman-Ford"],
  ["variant", "The other variant"],
];

/** @param {Model} model */
const togglePredict = (model) => model.set({ predicting: !model.predicting, quiz: null, grades: new Map() });

/**
 * @param {Model} model
 * @param {Navigation} navigation
 * @param {ReturnType<typeof createPanes>} panes
 * @param {ReturnType<typeof presenter>} presentation
 */
function standardKeys(model, navigation, panes, presentation) {
  const leave = () => {
    if ((model.smallSteps && !model.smallSteps.held) || model.quiz || (model.practice && model.showSnakes))
      navigation.stay();
    else if (model.underway) model.underway.stop();
    else if (model.shrinking) model.set({ shrinking: null });
    else if (model.subject) model.examine(null, model.presenting ? { panel: null } : {});
    else if (model.presenting) presentation.present(false);
    else model.set({ panel: null, editing: false, message: null });
  };
  const enlarge = (/** @type {number} */ sign) =>
    model.presenting ? presentation.resize(0.15 * sign) : panes.graphView.zoom(1.3 ** sign);
  /** @param {KeyboardEvent} event */
  const pan = ({ key }) => {
    const { x, y, scale } = panes.graphView.viewport.camera;
    const by = (/** @type {string} */ less, /** @type {string} */ more) =>
      (80 * (+key.endsWith(more) - +key.endsWith(less))) / scale;
    panes.graphView.pan({ x: x + by("Left", "Right"), y: y + by("Up", "Down") });
  };
  /** @param {bigint} way */
  const sink = (way) => {
    const { practice, graph } = model;
    if (practice && practice.chosen !== null) model.set({ practice: nudged(graph, practice, practice.chosen, way) });
  };
  return [
    {
      ...binding("ArrowDown|ArrowUp", "↓  ↑", "When trying it yourself, move the chosen vertex", ({ key }) =>
        sink(key === "ArrowDown" ? 1n : -1n),
      ),
      applies: () => Boolean(model.practice),
    },
    binding("ArrowRight|ArrowDown|PageDown", "→  ↓  Page Down", "Next step", () => navigation.next()),
    binding("ArrowLeft|ArrowUp|PageUp", "←  ↑  Page Up", "Previous step", () => navigation.previous()),
    binding(" ", "Space", "Play or pause", () => navigation.togglePlay()),
    binding("Home|End", "Home  End", "First or last step", ({ key }) => navigation.go(key === "Home" ? 0 : Infinity)),
    binding("[|]", "[  ]", "An iteration back or on", ({ key }) => navigation.skipIteration(key === "[" ? -1 : 1)),
    binding("i", "I", "Step into a procedure, or out", () => navigation.toggleSmallSteps()),
    binding("c", "C", "Compare with each other method in turn", () => {
      model.compare(BASELINES[BASELINES.findIndex(([one]) => one === model.baseline) + 1]?.[0] ?? null);
    }),
    binding("q", "Q", "Predict: questions before each step", () => togglePredict(model)),
    binding("1|2|3|4|5|6", "1 to 6", "Answer a question", ({ key }) => navigation.answer(+key - 1)),
    binding("t", "T", "Show or hide 𝒯", () => model.set({ showTree: !model.showTree })),
    binding("h", "H", "Show or hide the profile", () => model.set({ showProfile: !model.showProfile })),
    binding("+|=|-", "+  −", "Zoom; when presenting, text size", ({ key }) => enlarge(key === "-" ? -1 : 1)),
    binding("Shift+ArrowLeft|Shift+ArrowRight|Shift+ArrowUp|Shift+ArrowDown", "Shift + arrows", "Pan", pan),
    binding("f", "F", "Fit the graph", panes.fit),
    binding("p|Shift+F5", "P", "Present", () => presentation.present(!model.presenting)),
    binding("Escape", "Esc", "Leave", leave),
  ];
}

/** @param {Model} model @param {ReturnType<typeof presenter>} presentation @returns {(Choice | string)[]} */
function teachingChoices(model, presentation) {
  const enabled = () => model.drawable;
  const compare = (/** @type {[Baseline, string]} */ [baseline, label]) => ({
    label,
    enabled,
    act: () => model.compare(model.baseline === baseline ? null : baseline),
    checked: () => model.baseline === baseline,
  });

  return [
    { label: "Present", enabled, act: () => presentation.present(true) },
    { label: "Try it yourself", enabled, act: () => model.practise() },
    { label: "Predict", enabled, act: () => togglePredict(model), checked: () => model.predicting },
    "Compare with",
    ...BASELINES.map(compare),
  ];
}

/**
 * @param {HTMLElement} parent
 * @param {Model} model
 * @param {object} visOptions
 * @param {Host} host
 */
export function createPlayer(parent, model, visOptions, host) {
  const { amend } = host;
  const root = h("div", { class: "snakes", "data-testid": "player" });
  parent.append(root);
  const dark = matchMedia("(prefers-color-scheme: dark)");
  root.dataset.theme = dark.matches ? "dark" : "light";
  model.set({ theme: root.dataset.theme });
  dark.addEventListener("change", () => model.set({ theme: dark.matches ? "dark" : "light" }));

  followScenes(model);
  const navigation = new Navigation(model);
  const profile = profilePane(model, root);
  const panes = createPanes(model, root, visOptions, amend);
  const [words, controls, side] = [narration(navigation, amend), transport(navigation), sidebar(model)];
  const [presentation, notes] = [presenter(model, root), messages(model)];
  controls.element.append(presentation.element);
  for (const panel of PANELS) side.add(panel(navigation, host));
  panes.graphView.onClick = (subject) => {
    const { practice, presenting, panel } = model;
    if (practice && subject?.kind === "vertex")
      model.examine(subject, { practice: { ...practice, chosen: subject.id } });
    else if (model.reel && !practice)
      model.examine(subject, { panel: subject ? "why" : presenting && panel === "why" ? null : panel });
  };

  const bindings = standardKeys(model, navigation, panes, presentation);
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
  const floating = h("div", { class: "floating" }, notes.element);
  const progress = progressBar(model, root, floating);
  const centre = h("div", { class: "centre" }, panes.element, profile.element, floating);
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
    for (const part of [side, panes, profile, words, controls, notes, progress]) part.update();
  });
  const player = { root, model, navigation, panes, bar, centre, floating, side, bindings, actions: words.actions };
  Object.assign(root, { player }); // for tests and benchmarks, which cannot read positions off a canvas
  return { ...player, teaching: teachingChoices(model, presentation) };
}
