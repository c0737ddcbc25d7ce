// The app: the player, with the controls that need Python.

import { placed } from "../autolayout/place-vertices.js";
import { button, h, select } from "../core/dom.js";
import { Model } from "../model/model.js";
import { BLANK } from "../model/picture.js";
import { icon, iconButton } from "../ui/controls/icons.js";
import { binding } from "../ui/controls/keyboard.js";
import { menu } from "../ui/controls/popups.js";
import { createPlayer } from "../ui/player.js";
import { ask, connect } from "./backend/backend.js";
import { captionsPanel } from "./editor/captions-panel.js";
import { textPanel } from "./editor/edge-list-panel.js";
import { Editing, edit, editingEntry, toggleEditing } from "./editor/edit-mode.js";
import { Workspace } from "./editor/editor.js";
import { withWeight } from "./editor/edits.js";
import { sharingChoices } from "./export/share-menu.js";
import { generators } from "./generator-dialogs.js";
import { blankHint, undrawn } from "./graph-placeholders.js";
import { OpenDialog } from "./import/open-dialog.js";
import { MyGraphs } from "./my-graphs/my-graphs-dialog.js";
import { keepingWarning } from "./my-graphs/storage-warning.js";
import { tour, variantFor } from "./sample-picker.js";
import { Shrunk } from "./shrink-mode.js";
import { openFirst } from "./startup.js";
import { Keeper } from "./storage/autosave.js";

/** @import {Player} from "../ui/player.js" */

/** @type {Promise<HTMLElement> | null} */
let mounted = null;

/** Streamlit calls this again whenever its theme changes. @param {HTMLElement} parent @param {PageData} data @param {Host} given */
export async function startApp(parent, data, given) {
  connect(given, data);
  mounted ??= mount(parent, data);
  const root = await mounted;
  if (root.parentNode !== parent) parent.append(root);
}

/** @param {HTMLElement} parent @param {PageData} data */
async function mount(parent, data) {
  const [model, keeper] = [new Model(ask, data.limits), new Keeper(data.limits)];
  const { own, latest } = await keeper.restore();
  const [{ name, lesson, graph }] = data.samples;
  const now = latest
    ? { ...latest, variant: data.variant === "basic" ? latest.variant : data.variant }
    : {
        graph: await placed(graph),
        variant: lesson === null ? variantFor(graph, "basic") : data.variant,
        sample: name,
        entry: null,
      };
  const workspace = new Workspace(model, keeper, { ...(own ?? { now, past: [], future: [] }), stamp: data.stamp });
  const player = createPlayer(parent, model, data.setup, {
    amend: (changed) => workspace.edit(changed),
    tryWeight: (trial, step) => tryWeight(workspace, trial, step),
    shrink: (goal) => model.enter(new Shrunk(workspace, goal)),
    modes: [editingEntry(workspace)],
  });
  const opener = addControls(player, workspace, data);
  openFirst(workspace, opener, data, own?.stamp ?? null);
  return player.root;
}

/** An edit like any other, so Undo takes it back. @param {Workspace} workspace @param {Trial} trial @param {number} step */
function tryWeight(workspace, { arc, weight, snake }, step) {
  const { model } = workspace;
  model.batch(() => {
    if (step !== model.run.step) model.go(step);
    workspace.edit(withWeight(workspace.now.graph, arc, weight));
    model.examine({ kind: "snake", id: snake });
  });
}

/** @param {Player} player @param {Workspace} workspace @param {PageData} data */
function addControls(player, workspace, data) {
  const { model, root, side } = player;
  const [lessons, made] = [tour(player, workspace, data.samples), generators(root, workspace)];
  const myGraphs = new MyGraphs(root, workspace, data);
  const opener = new OpenDialog(root, workspace, data, (file) => myGraphs.restore(file));
  const open = () => opener.show();
  root.querySelector("header")?.after(keepingWarning(workspace.keeper, myGraphs));
  side.add(textPanel(player, workspace));
  side.add(captionsPanel(model, workspace));
  player.panes.graphView.element.after(undrawn(model), blankHint(model));

  const blank = () => {
    workspace.open(BLANK);
    edit(workspace);
  };
  const variant = select(
    "Variant",
    [
      ["basic", "Basic"],
      ["improved", "Improved"],
    ],
    (value) => workspace.vary(value),
  );
  const pencil = button(icon("draw"), () => toggleEditing(workspace), { class: "plain" });
  pencil.append("Edit");
  const [undo, redo] = [
    iconButton("undo", "Undo", () => workspace.undo()),
    iconButton("redo", "Redo", () => workspace.redo()),
  ];
  const enabled = () => model.drawable;
  const graphs = [
    { label: "My graphs", act: () => myGraphs.open() },
    { label: "Draw a new graph", act: blank },
    { label: "Open or paste…", act: open },
    { label: "Type an edge list", enabled, act: () => model.set({ panel: "text" }) },
    { label: "Random graph…", act: made.random },
    { label: "Ladder…", act: made.ladder },
  ];
  const teaching = [
    { label: "Start the lessons", act: lessons.start },
    { label: "Write captions", enabled, act: () => model.set({ panel: "captions" }) },
    { label: "Practise…", act: made.practise },
    { label: "Homework…", act: made.homework },
    ...player.teaching,
  ];
  const gap = h("span", { class: "gap" });
  const share = menu("Share", sharingChoices(player, data));
  player.bar.append(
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
  player.bindings.push(
    binding("Ctrl+z", "Ctrl + Z", "Undo", () => workspace.undo()),
    binding("Ctrl+Shift+z|Ctrl+y", "Ctrl + Y", "Redo", () => workspace.redo()),
    binding("o", "O", "Open a graph", open),
  );

  model.listen(() => {
    if (variant.value !== model.run.variant) variant.value = model.run.variant;
    undo.ariaDisabled = String(!workspace.past.length);
    redo.ariaDisabled = String(!workspace.future.length);
    pencil.disabled = !model.drawable;
    pencil.ariaPressed = String(model.mode instanceof Editing);
  });
  return opener;
}
