// The app: the player, with the controls that need Python.

import { placeVertices } from "../autolayout/place-vertices.js";
import { button, h, select } from "../core/dom.js";
import { EMPTY_GRAPH, variantFor } from "../model/graph.js";
import { Model } from "../model/model.js";
import { MODES } from "../modes/index.js";
import { icon, iconButton } from "../ui/controls/icons.js";
import { menu } from "../ui/controls/popups.js";
import { createPlayer } from "../ui/player.js";
import { ask, setBackend } from "./backend/backend.js";
import { captionsPanel } from "./editor/captions-panel.js";
import { textPanel } from "./editor/edge-list-panel.js";
import { EditMode, edit, toggleEditing } from "./editor/edit-mode.js";
import { Editor } from "./editor/editor.js";
import { withWeight } from "./editor/edits.js";
import { sharingChoices } from "./export/share-menu.js";
import { generators } from "./generator-dialogs.js";
import { blankHint, undrawn } from "./graph-placeholders.js";
import { OpenDialog } from "./import/open-dialog.js";
import { MyGraphs } from "./my-graphs/my-graphs-dialog.js";
import { keepingWarning } from "./my-graphs/storage-warning.js";
import { tour } from "./sample-picker.js";
import { ShrinkMode } from "./shrink-mode.js";
import { openFirst } from "./startup.js";
import { Autosave } from "./storage/autosave.js";

/** @import {Player} from "../ui/player.js" */

/** @type {Promise<HTMLElement> | null} */
let mounted = null;

/** Streamlit calls this again whenever its theme changes. @param {HTMLElement} parent @param {PageData} data @param {Backend} given */
export async function startApp(parent, data, given) {
  setBackend(given, data);
  mounted ??= mount(parent, data);
  const root = await mounted;
  if (root.parentNode !== parent) parent.append(root);
}

/** @param {HTMLElement} parent @param {PageData} data */
async function mount(parent, data) {
  const [model, autosave] = [new Model(ask, MODES, data.limits), new Autosave(data.limits)];
  const { own, latest } = await autosave.restore();
  const [{ name, lesson, graph }] = data.samples;
  const now = latest
    ? { ...latest, variant: data.variant === "basic" ? latest.variant : data.variant }
    : {
        graph: await placeVertices(graph),
        variant: lesson === null ? variantFor(graph, "basic") : data.variant,
        sample: name,
        entry: null,
      };
  const editor = new Editor(model, autosave, { ...(own ?? { now, past: [], future: [] }), stamp: data.stamp });
  const player = createPlayer(parent, model, data.setup, {
    onEdit: (changed) => editor.edit(changed),
    onTryWeight: (trial, step) => tryWeight(editor, trial, step),
    onShrink: (goal) => model.enterMode(new ShrinkMode(editor, goal)),
  });
  const opener = addControls(player, editor, data);
  openFirst(editor, opener, data, own?.stamp ?? null);
  return player.root;
}

/** An edit like any other, so Undo takes it back. @param {Editor} editor @param {Trial} trial @param {number} step */
function tryWeight(editor, { arc, weight, snake }, step) {
  const { model } = editor;
  model.batch(() => {
    if (step !== model.playback.step) model.goTo(step);
    editor.edit(withWeight(editor.now.graph, arc, weight));
    model.select({ kind: "snake", id: snake });
  });
}

/** @param {Player} player @param {Editor} editor @param {PageData} data */
function addControls(player, editor, data) {
  const { model, root, sidebar } = player;
  const [lessons, made] = [tour(player, editor, data.samples), generators(root, editor)];
  const myGraphs = new MyGraphs(root, editor, data);
  const opener = new OpenDialog(root, editor, data, (file) => myGraphs.restore(file));
  const open = () => opener.show();
  root.querySelector("header")?.after(keepingWarning(editor.autosave, myGraphs));
  sidebar.add(textPanel(player, editor));
  sidebar.add(captionsPanel(model, editor));
  player.panes.graphView.element.after(undrawn(model), blankHint(model));

  const blank = () => {
    editor.open(EMPTY_GRAPH);
    edit(editor);
  };
  const variant = select(
    "Variant",
    [
      ["basic", "Basic"],
      ["improved", "Improved"],
    ],
    (value) => editor.setVariant(value),
  );
  const pencil = button(icon("draw"), () => toggleEditing(editor), { class: "plain" });
  pencil.append("Edit");
  const [undo, redo] = [
    iconButton("undo", "Undo", () => editor.undo()),
    iconButton("redo", "Redo", () => editor.redo()),
  ];
  const enabled = () => model.drawable;
  const graphs = [
    { label: "My graphs", act: () => myGraphs.open() },
    { label: "Draw a new graph", act: blank },
    { label: "Open or paste…", act: open },
    { label: "Type an edge list", enabled, act: () => model.setSwitches({ panel: "text" }) },
    { label: "Random graph…", act: made.random },
    { label: "Ladder…", act: made.ladder },
  ];
  const teaching = [
    { label: "Start the lessons", act: lessons.start },
    { label: "Write captions", enabled, act: () => model.setSwitches({ panel: "captions" }) },
    { label: "Practise…", act: made.practise },
    { label: "Homework…", act: made.homework },
    ...player.teachChoices,
  ];
  const gap = h("span", { class: "gap" });
  const share = menu("Share", sharingChoices(player, data));
  player.toolbar.append(
    lessons.list,
    variant,
    undo,
    redo,
    gap,
    pencil,
    menu("Your graph", graphs),
    menu("Teach", teaching),
    share,
  );
  player.shortcuts.push(
    { keys: ["e"], help: ["E", "Edit the graph"], act: () => toggleEditing(editor) },
    { keys: ["Ctrl+z"], help: ["Ctrl + Z", "Undo"], act: () => editor.undo() },
    { keys: ["Ctrl+Shift+z", "Ctrl+y"], help: ["Ctrl + Y", "Redo"], act: () => editor.redo() },
    { keys: ["o"], help: ["O", "Open a graph"], act: open },
  );

  model.subscribe(() => {
    if (variant.value !== model.playback.variant) variant.value = model.playback.variant;
    undo.ariaDisabled = String(!editor.past.length);
    redo.ariaDisabled = String(!editor.future.length);
    pencil.disabled = !model.drawable;
    pencil.ariaPressed = String(model.mode instanceof EditMode);
  });
  return opener;
}
