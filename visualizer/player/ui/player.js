// The player, put together. The app and the offline page both start here, and add their own controls to its bar.
//
// Glossary
//   mode       what the user is doing: watching, editing, comparing and so on. Exactly one is on.
//   reel       a run as Python sends it, part by part: a frame for each step, which holds only what changed
//   snapshot      one step of a reel with all its numbers filled in
//   move       what one snake did in one step: the part of its account that is drawn
//   subject    the snake, vertex or arc that was clicked; its story is a list of events
//   picture    what the graph shows now: which numbers, and what stands out
//   scene      what a caption sets on screen: numbers, panel, 𝒯 and so on; a step's captions are its beats
//   light      the arcs and vertices that a sentence is about
//   geometry   the vertices' places and the arcs' curves
//   layout     where one step's snakes lie at rest; each has a pose, on a track of arcs, in a lane of each arc
//   close-up   a region of the graph that a reason names, laid out on its own as a part
//   ghost      the mark where a snake vanished or was caught
//   baseline   another method, run beside the snakes in a second pane
//   workbench  all that needs Python: editing, opening, sharing and shrinking

import { changeDetector, h } from "../core/dom.js";
import { Navigation } from "../model/navigation.js";
import { followScenes } from "../model/scenes.js";
import { MODES } from "../modes/index.js";
import { createPanes } from "./controls/graph-panes.js";
import { icon, iconButton } from "./controls/icons.js";
import { keyBinding, listenToKeys } from "./controls/keyboard.js";
import { messages } from "./controls/messages.js";
import { modeBar } from "./controls/mode-bar.js";
import { narration } from "./controls/narration.js";
import { transport } from "./controls/playback-controls.js";
import { presenter } from "./controls/presenter.js";
import { profilePane } from "./controls/profile-pane.js";
import { progressBar } from "./controls/progress-bar.js";
import { sidebar } from "./controls/sidebar.js";
import { PANELS } from "./panels/index.js";

/** @import {Model} from "../model/model.js" */
/** @typedef {ReturnType<typeof createPlayer>} Player */

/** @param {Navigation} navigation @param {ReturnType<typeof createPanes>} panes @param {ReturnType<typeof presenter>} presentation */
function standardKeys(navigation, panes, presentation) {
  const front = () => panes.front().view;
  const { model } = navigation;
  const leave = () => {
    const { mode, progress, playback, switches } = model;
    if (mode.bar) model.leaveMode();
    else if (progress) progress.stop();
    else if (playback.subject) model.select(null, switches.presenting ? { panel: null } : {});
    else if (panes.closeUp.isUp) panes.closeUp.dismiss();
    else if (switches.presenting) presentation.present(false);
    else {
      model.setSwitches({ panel: null });
      model.showMessage(null);
    }
  };
  const enlarge = (/** @type {number} */ sign) =>
    model.switches.presenting ? presentation.resize(0.15 * sign) : front().zoom(1.3 ** sign);
  /** @param {KeyboardEvent} event */
  const pan = ({ key }) => {
    const { x, y, scale } = front().viewport.camera;
    const by = (/** @type {string} */ less, /** @type {string} */ more) =>
      (80 * (+key.endsWith(more) - +key.endsWith(less))) / scale;
    front().pan({ x: x + by("Left", "Right"), y: y + by("Up", "Down") });
  };
  return [
    keyBinding("ArrowRight|ArrowDown|PageDown", "→  ↓  Page Down", "Next step", () => navigation.next()),
    keyBinding("ArrowLeft|ArrowUp|PageUp", "←  ↑  Page Up", "Previous step", () => navigation.previous()),
    keyBinding(" ", "Space", "Play or pause", () => navigation.togglePlay()),
    keyBinding("Home|End", "Home  End", "First or last step", ({ key }) => model.goTo(key === "Home" ? 0 : Infinity)),
    keyBinding("[|]", "[  ]", "An iteration back or on", ({ key }) => navigation.skipIteration(key === "[" ? -1 : 1)),
    keyBinding("t", "T", "Show or hide 𝒯", () => model.setSwitches({ tree: !model.switches.tree })),
    keyBinding("h", "H", "Show or hide the profile", () => model.setSwitches({ profile: !model.switches.profile })),
    keyBinding("+|=|-", "+  −", "Zoom; when presenting, text size", ({ key }) => enlarge(key === "-" ? -1 : 1)),
    keyBinding("Shift+ArrowLeft|Shift+ArrowRight|Shift+ArrowUp|Shift+ArrowDown", "Shift + arrows", "Pan", pan),
    keyBinding("f", "F", "Fit the graph", () => front().fit()),
    keyBinding("p|Shift+F5", "P", "Present", () => presentation.present(!model.switches.presenting)),
    { ...keyBinding("Escape", "Esc", "Leave the mode that is on", leave), whileTyping: () => Boolean(model.mode.bar) },
  ];
}

/** @param {Model} model @param {HTMLElement} root */
function followTheme(model, root) {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => model.setSwitches({ theme: dark.matches ? "dark" : "light" });
  follow();
  root.dataset.theme = model.switches.theme;
  dark.addEventListener("change", follow);
  return iconButton("theme", "Light or dark", () =>
    model.setSwitches({ theme: model.switches.theme === "dark" ? "light" : "dark" }),
  );
}

/** What styles and tests read off the root. @param {Model} model @param {HTMLElement} root */
function rootMarks(model, root) {
  const changed = changeDetector();
  function update() {
    const { playback, switches, mode, drawable, snapshot } = model;
    if (changed(switches.theme, switches.presenting, mode.id, mode.conceals, drawable)) {
      Object.assign(root.dataset, { theme: switches.theme, mode: mode.id });
      root.classList.toggle("presenting", switches.presenting);
      root.classList.toggle("concealing", mode.conceals);
      root.classList.toggle("undrawn", !drawable);
    }
    Object.assign(root.dataset, { step: snapshot ? String(playback.step) : "", phase: snapshot?.frame.phase ?? "" });
  }
  return { update };
}

/** @param {HTMLElement} parent @param {Model} model @param {Setup} setup @param {PlayerCallbacks} callbacks */
export function createPlayer(parent, model, setup, callbacks) {
  const root = h("div", { class: "snakes", "data-testid": "player" });
  parent.append(root);
  const [theme, modes] = [followTheme(model, root), [...MODES, ...(callbacks.modes ?? [])]];
  followScenes(model);
  const navigation = new Navigation(model);
  const [panes, profile] = [createPanes(model, root, callbacks.onEdit), profilePane(model, root)];
  const [words, controls] = [narration(model, modes, callbacks.onEdit), transport(navigation)];
  const [present, side, mode] = [presenter(model, root), sidebar(model), modeBar(model)];
  controls.element.append(present.element);
  for (const panel of PANELS) side.add(panel(model, callbacks));

  const bindings = [...standardKeys(navigation, panes, present), ...modes.flatMap((one) => one.keys(model, setup))];
  const help = listenToKeys(root, bindings);
  bindings.push(keyBinding("?", "?", "This list", help));
  const bar = h("div", { class: "bar" });
  const name = h("h1", {}, icon("snake"), h("span", {}, "Snakes"));
  const header = h("header", {}, name, bar, theme, iconButton("help", "Keys", help));
  const [passing, staying] = [h("div", { class: "passing" }), h("div", { class: "staying" })];
  panes.key.before(passing);
  const centre = h("div", { class: "centre" }, mode.element, panes.element, profile.element, staying);
  const footer = h("div", { class: "foot" }, words.element, controls.element);
  root.append(header, h("main", {}, centre, footer, side.rail, side.element));

  // Whatever takes room comes before the panes, which are fitted to what is left.
  const notices = [messages(model, passing, staying), progressBar(model, root, passing)];
  for (const part of [rootMarks(model, root), side, mode, ...notices, profile, panes, words, controls])
    model.subscribe(part.update);

  const teaching = [
    { label: "Present", act: () => present.present(true) },
    ...modes.flatMap((one) => one.teaching?.(model, setup) ?? []),
  ].map((choice) => ({ ...choice, enabled: () => model.drawable }));
  const player = { root, model, navigation, panes, bar, side, bindings, actions: words.actions, teaching };
  Object.assign(root, { player }); // for tests and benchmarks, which cannot read positions off a canvas
  return player;
}
