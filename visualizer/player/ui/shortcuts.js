// The keys that work in every mode, unless the mode takes them for itself.

/** @import {Model} from "../model/model.js" */
/** @import {Navigation} from "../model/navigation.js" */
/** @import {GraphView} from "../render/graph-view.js" */
/** @typedef {ReturnType<typeof import("./controls/graph-panes.js").createGraphPanes>} Panes */
/** @typedef {ReturnType<typeof import("./controls/presenter.js").createPresenter>} Presenter */

const PAN_PIXELS = 80;
/** @type {Record<string, Point>} */
const PAN_DIRECTIONS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/**
 * @param {Navigation} navigation
 * @param {Panes} panes
 * @param {Presenter} presenter
 * @returns {KeyBinding[]}
 */
export function playerShortcuts(navigation, panes, presenter) {
  const { model } = navigation;
  return [
    {
      keys: ["ArrowRight", "ArrowDown", "PageDown"],
      help: ["→  ↓  Page Down", "Next step"],
      act: () => navigation.next(),
    },
    {
      keys: ["ArrowLeft", "ArrowUp", "PageUp"],
      help: ["←  ↑  Page Up", "Previous step"],
      act: () => navigation.previous(),
    },
    {
      keys: [" "],
      help: ["Space", "Play or pause"],
      act: () => navigation.togglePlay(),
    },
    {
      keys: ["Home", "End"],
      help: ["Home  End", "First or last step"],
      act: ({ key }) => model.goTo(key === "Home" ? 0 : Infinity),
    },
    {
      keys: ["[", "]"],
      help: ["[  ]", "An iteration back or on"],
      act: ({ key }) => navigation.skipIteration(key === "[" ? -1 : 1),
    },
    {
      keys: ["t"],
      help: ["T", "Show or hide 𝒯"],
      act: () => model.setSwitches({ tree: !model.switches.tree }),
    },
    {
      keys: ["h"],
      help: ["H", "Show or hide the profile"],
      act: () => model.setSwitches({ profile: !model.switches.profile }),
    },
    {
      keys: ["+", "=", "-"],
      help: ["+  −", "Zoom; when presenting, text size"],
      act({ key }) {
        const direction = key === "-" ? -1 : 1;
        if (model.switches.presenting) presenter.resizeText(direction);
        else panes.zoom(direction);
      },
    },
    {
      keys: Object.keys(PAN_DIRECTIONS).map((arrow) => `Shift+${arrow}`),
      help: ["Shift + arrows", "Pan"],
      act: ({ key }) => pan(panes.front().view, PAN_DIRECTIONS[key]),
    },
    {
      keys: ["f"],
      help: ["F", "Fit the graph"],
      act: () => panes.front().view.fit(),
    },
    {
      // A clicker's "start the show" button sends Shift+F5.
      keys: ["p", "Shift+F5"],
      help: ["P", "Present"],
      act: () => presenter.toggle(),
    },
    {
      keys: ["Escape"],
      help: ["Esc", "Leave the mode that is on"],
      whileTyping: () => Boolean(model.mode.bar),
      act: () => backOut(model, panes, presenter),
    },
  ];
}

/**
 * @param {GraphView} graphView
 * @param {Point} direction
 */
function pan(graphView, direction) {
  const { x, y, scale } = graphView.viewport.camera;
  graphView.pan({ x: x + (PAN_PIXELS * direction.x) / scale, y: y + (PAN_PIXELS * direction.y) / scale });
}

/**
 * Each press of Esc closes one thing, the innermost first.
 * @param {Model} model
 * @param {Panes} panes
 * @param {Presenter} presenter
 */
function backOut(model, panes, presenter) {
  const { mode, progress, playback, switches } = model;
  if (mode.bar) return model.leaveMode();
  if (progress) return progress.stop();
  if (playback.subject) return model.select(null, switches.presenting ? { panel: null } : {});
  if (panes.closeUp.isShown) return panes.closeUp.dismiss();
  if (switches.presenting) return presenter.stop();
  model.setSwitches({ panel: null });
  model.showMessage(null);
}
