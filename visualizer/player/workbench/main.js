// The app: the player, with the controls that need a server.

import { icon, iconButton } from "../controls/icons.js";
import { binding } from "../controls/keys.js";
import { menu } from "../controls/popups.js";
import { button, h, select, setText } from "../dom.js";
import { createPlayer } from "../player.js";
import { BLANK, Model } from "../state/model.js";
import { captionsPanel } from "./captions-panel.js";
import { editor } from "./editor.js";
import { shrink, shrinkBar, tryWeight } from "./experiments.js";
import { openFirst } from "./first-graph.js";
import { generators } from "./generators.js";
import { Keeper } from "./keeping/keeper.js";
import { MyGraphs } from "./keeping/my-graphs.js";
import { keepingWarning } from "./keeping/warning.js";
import { OpenDialog } from "./open-dialog.js";
import { ask } from "./server.js";
import { sharingChoices } from "./sharing.js";
import { textPanel } from "./text-panel.js";
import { tour } from "./tour.js";
import { undrawn } from "./undrawn.js";
import { Workspace } from "./workspace.js";

/** @import {Player} from "../player.js" */

/** @type {Promise<HTMLElement> | null} */
let mounted = null;

/** Streamlit calls this again whenever its theme changes. @param {HTMLElement} parent @param {PageData} data */
export async function start(parent, data) {
  mounted ??= mount(parent, data);
  const root = await mounted;
  if (root.parentNode !== parent) parent.append(root);
}

/** @param {HTMLElement} parent @param {PageData} data */
async function mount(parent, data) {
  const [model, keeper] = [new Model(ask, data.limits), new Keeper(data.limits)];
  const { own, latest } = await keeper.restore();
  const [{ name, graph }] = data.samples;
  const now = latest
    ? { ...latest, variant: data.variant === "basic" ? latest.variant : data.variant }
    : { graph, variant: data.variant, sample: name, entry: null };
  const workspace = new Workspace(model, keeper, { ...(own ?? { now, past: [], future: [] }), stamp: data.stamp });
  const player = createPlayer(parent, model, data.vis, {
    amend: (changed) => workspace.edit(changed),
    tryWeight: (trial, step) => tryWeight(workspace, trial, step),
    shrink: (goal) => shrink(model, goal),
  });
  const opener = addControls(player, workspace, data);
  openFirst(workspace, opener, data, own?.stamp ?? null);
  return player.root;
}

/** @param {Player} player @param {Workspace} workspace @param {PageData} data */
function addControls(player, workspace, data) {
  const { model, root, side } = player;
  const [lessons, drawing, made] = [
    tour(player, workspace, data.samples),
    editor(player, workspace),
    generators(root, workspace),
  ];
  const myGraphs = new MyGraphs(root, workspace, data);
  const opener = new OpenDialog(root, workspace, data, (file) => myGraphs.restore(file));
  const open = () => opener.show();
  root.querySelector("header")?.after(keepingWarning(workspace.keeper, myGraphs));
  side.add(textPanel(player, workspace));
  side.add(captionsPanel(player.navigation, workspace));
  player.centre.prepend(undrawn(model));
  player.floating.append(shrinkBar(workspace));

  const blank = () => {
    workspace.open(BLANK);
    if (!model.editing) drawing.toggle();
  };
  const variant = select(
    "Variant",
    [
      ["basic", "Basic"],
      ["improved", "Improved"],
    ],
    (value) => workspace.vary(value),
  );
  const [edit, editing] = [button(icon("draw"), drawing.toggle, { class: "plain" }), h("span")];
  edit.append(editing);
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
    edit,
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
    if (variant.value !== model.variant) variant.value = model.variant;
    undo.ariaDisabled = String(!workspace.past.length);
    redo.ariaDisabled = String(!workspace.future.length);
    edit.disabled = !model.drawable;
    edit.className = model.editing ? "primary" : "plain";
    setText(editing, model.editing ? "Done" : "Edit");
    edit.ariaLabel = model.editing ? "Done editing" : null;
  });
  return opener;
}
