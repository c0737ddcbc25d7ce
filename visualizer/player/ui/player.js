// Puts the player together. The app and the offline page both start here, and then add their own controls to its
// toolbar.

import { changeDetector } from "../core/change-detector.js";
import { h } from "../core/dom.js";
import { Navigation } from "../model/navigation.js";
import { followScenes } from "../model/scenes.js";
import { createGraphPanes } from "./controls/graph-panes.js";
import { icon, iconButton } from "./controls/icons.js";
import { createKeyList } from "./controls/key-list.js";
import { createMessages } from "./controls/messages.js";
import { createModeBar } from "./controls/mode-bar.js";
import { createNarration } from "./controls/narration.js";
import { createPlaybackButtons } from "./controls/playback-buttons.js";
import { createPresenter } from "./controls/presenter.js";
import { createProfilePane } from "./controls/profile-pane.js";
import { createProgressBar } from "./controls/progress-bar.js";
import { createSidebar } from "./controls/sidebar.js";
import { createThemeButton } from "./controls/theme-button.js";
import { createTimeline } from "./controls/timeline.js";
import { listenToKeys } from "./keyboard.js";
import { PANELS } from "./panels/index.js";
import { playerShortcuts } from "./shortcuts.js";

/** @import {Model} from "../model/model.js" */
/** @typedef {ReturnType<typeof createPlayer>} Player */

/**
 * @param {HTMLElement} parent
 * @param {Model} model
 * @param {Setup} setup
 * @param {PlayerCallbacks} callbacks
 */
export function createPlayer(parent, model, setup, callbacks) {
  const root = h("div", { class: "snakes", "data-testid": "player" });
  parent.append(root);
  const themeButton = createThemeButton(model, root);
  followScenes(model);
  const navigation = new Navigation(model);

  const panes = createGraphPanes(model, root, callbacks.onEdit);
  const profilePane = createProfilePane(model, root);
  const narration = createNarration(model, callbacks.onEdit);
  const playbackButtons = createPlaybackButtons(navigation);
  const timeline = createTimeline(model);
  const presenter = createPresenter(model, root);
  const modeBar = createModeBar(model);
  const sidebar = createSidebar(model);
  for (const create of PANELS) sidebar.add(create(model, callbacks));

  // A brief message takes the place of the key over the graph, and a lasting one has a strip under it.
  const briefMessages = h("div", { class: "passing" });
  const lastingMessages = h("div", { class: "staying" });
  const messages = createMessages(model, briefMessages, lastingMessages);
  const progressBar = createProgressBar(model, root, briefMessages);

  const shortcuts = [
    ...playerShortcuts(navigation, panes, presenter),
    ...model.modes.flatMap((mode) => mode.shortcuts?.(model, setup) ?? []),
  ];
  const keyList = createKeyList(model, root, shortcuts);
  shortcuts.push({ keys: ["?"], help: ["?", "This list"], act: keyList.open });
  listenToKeys(model, root, shortcuts);

  const logo = h("h1", {}, icon("snake"), h("span", {}, "Snakes"));
  const toolbar = h("div", { class: "bar" });
  const header = h("header", {}, logo, toolbar, themeButton, iconButton("help", "Keys", keyList.open));
  const centre = h("div", { class: "centre" }, modeBar.element, panes.element);
  centre.append(profilePane.element, profilePane.foldedNote, lastingMessages);
  const transport = h(
    "div",
    { class: "transport" },
    playbackButtons.element,
    timeline.element,
    timeline.counter,
    presenter.element,
  );
  const footer = h("div", { class: "foot" }, narration.element, transport);
  panes.key.before(briefMessages);
  root.append(header, h("main", {}, centre, footer, sidebar.rail, sidebar.element));

  // The controls that take up room are updated before the panes, because the panes are fitted to the room that is left.
  model.subscribe(rootAttributesUpdater(model, root));
  const controls = [sidebar, modeBar, messages, progressBar, profilePane, panes, narration, playbackButtons, timeline];
  for (const control of controls) model.subscribe(control.update);

  /** @param {Choice} choice */
  const needingAPicture = (choice) => ({ ...choice, enabled: () => model.drawable });
  const learnChoices = model.modes.flatMap((mode) => mode.learnChoices?.(model, setup) ?? []).map(needingAPicture);
  const teachChoices = [
    { label: "Present", about: "Fill the screen, for a projector and a clicker.", act: () => presenter.start() },
    ...model.modes.flatMap((mode) => mode.teachChoices?.(model, setup) ?? []),
  ].map(needingAPicture);

  const player = {
    root,
    model,
    navigation,
    panes,
    toolbar,
    sidebar,
    shortcuts,
    learnChoices,
    teachChoices,
    narrationActions: narration.actions,
  };
  // Tests and benchmarks reach the player through its root element, as they cannot read positions off a canvas.
  Object.assign(root, { player });
  return player;
}

/**
 * Returns a function that updates the root element's attributes, which the style sheets and the tests read.
 * @param {Model} model
 * @param {HTMLElement} root
 */
function rootAttributesUpdater(model, root) {
  const lookChanged = changeDetector();
  return () => {
    const { playback, switches, mode, drawable, snapshot } = model;
    if (lookChanged(switches.theme, switches.presenting, mode.id, mode.hidesRun, drawable)) {
      root.dataset.theme = switches.theme;
      root.dataset.mode = mode.id;
      root.classList.toggle("presenting", switches.presenting);
      root.classList.toggle("hides-run", Boolean(mode.hidesRun));
      root.classList.toggle("undrawn", !drawable);
    }
    root.dataset.step = snapshot ? String(playback.step) : "";
    root.dataset.phase = snapshot?.frame.phase ?? "";
  };
}
