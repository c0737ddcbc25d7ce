// Puts the app together: the player, plus everything that needs Python or the browser's storage.

import { Model } from "../model/model.js";
import { MODES } from "../modes/index.js";
import { createPlayer } from "../ui/player.js";
import { askPython, setBackend } from "./backend/backend.js";
import { createCaptionsPanel } from "./editor/captions-panel.js";
import { createEdgeListPanel } from "./editor/edge-list-panel.js";
import { Editor } from "./editor/editor.js";
import { withWeight } from "./editor/edits.js";
import { shareMenuChoices } from "./export/share-menu.js";
import { showFrontDoor } from "./front-door.js";
import { createGeneratorDialogs } from "./generator-dialogs.js";
import { createEmptyGraphHint, createLargeGraphSummary } from "./graph-placeholders.js";
import { OpenDialog } from "./import/open-dialog.js";
import { MyGraphsDialog } from "./my-graphs/my-graphs-dialog.js";
import { createStorageWarning } from "./my-graphs/storage-warning.js";
import { createSamplePicker } from "./sample-picker.js";
import { ShrinkMode } from "./shrink-mode.js";
import { loadHistory, showFirstGraph } from "./startup.js";
import { Autosave } from "./storage/autosave.js";
import { addAppShortcuts, fillToolbar, graphChoices } from "./toolbar.js";

/**
 * The app's root element, once `startApp` has been called.
 * @type {Promise<HTMLElement> | null}
 */
let appRoot = null;

/**
 * Builds the app on the first call. A later call only moves the app to its new parent. Streamlit makes such a call
 * whenever its theme changes.
 * @param {HTMLElement} parent
 * @param {PageData} data
 * @param {Backend} backend
 */
export async function startApp(parent, data, backend) {
  setBackend(backend, data);
  appRoot ??= createApp(parent, data);
  const root = await appRoot;
  if (root.parentNode !== parent) parent.append(root);
}

/**
 * @param {HTMLElement} parent
 * @param {PageData} data
 */
async function createApp(parent, data) {
  // The model holds what is on screen, and the editor holds the graph's undo history, which the autosave stores.
  const model = new Model(askPython, MODES, data.limits);
  const autosave = new Autosave(data.limits);
  const { undoHistory, savedStamp, isNewcomer } = await loadHistory(autosave, data);
  const editor = new Editor(model, autosave, undoHistory);

  // The player, which the offline page has too.
  const player = createPlayer(parent, model, data.setup, {
    onEdit: (graph) => editor.edit(graph),
    onDismissWarning: () => editor.dismissWarning(),
    onTryWeight: (trial, step) => tryWeight(editor, trial, step),
    onShrink: (goal) => model.enterMode(new ShrinkMode(editor, goal)),
  });
  const { root, sidebar, panes } = player;

  // The ways to get a graph.
  const samplePicker = createSamplePicker(player, editor, data.samples);
  const generators = createGeneratorDialogs(root, editor);
  const myGraphs = new MyGraphsDialog(root, editor, data);
  const openDialog = new OpenDialog(root, editor, data, (file) => myGraphs.restore(file));

  // The app's additions to the player.
  root.querySelector("header")?.after(createStorageWarning(autosave, myGraphs));
  sidebar.add(createEdgeListPanel(player, editor));
  sidebar.add(createCaptionsPanel(model, editor));
  panes.graphView.element.after(createLargeGraphSummary(model), createEmptyGraphHint(model));
  const shareChoices = shareMenuChoices(player, data);
  const parts = { samplePicker, generators, myGraphs, openDialog, shareChoices };
  fillToolbar(player, editor, parts);
  addAppShortcuts(player, editor, openDialog);

  showFirstGraph(editor, openDialog, data, savedStamp).then(() => {
    // Someone who comes back to a graph of their own, or who named a file on the command line, needs no greeting.
    const needsGreeting = (isNewcomer && !data.hasFile) || editor.now.sample === data.samples[0].name;
    if (!needsGreeting) return;
    showFrontDoor(player, { startLessons: samplePicker.startLessons, graphChoices: graphChoices(editor, parts) });
  });
  return root;
}

/**
 * Trying a weight is an edit like any other, so Undo takes it back.
 * @param {Editor} editor
 * @param {Trial} trial
 * @param {number} step
 */
function tryWeight(editor, { arc, weight, snake }, step) {
  const { model } = editor;
  model.batch(() => {
    if (step !== model.playback.step) model.goTo(step);
    editor.edit(withWeight(editor.now.graph, arc, weight));
    model.select({ kind: "snake", id: snake });
  });
}
