// The app: the player, with the controls that need a server.

import { icon, iconButton } from "../controls/icons.js";
import { binding } from "../controls/keys.js";
import { menu } from "../controls/popups.js";
import { button, h, select, setText, watcher } from "../dom.js";
import { createPlayer } from "../player.js";
import { BLANK, Model } from "../state/model.js";
import { captionsPanel } from "./captions-panel.js";
import { editor } from "./editor.js";
import { shrink, shrinkBar, tryWeight } from "./experiments.js";
import { generators } from "./generators.js";
import { openDialog, summaryOf } from "./open-dialog.js";
import { ask, callJson } from "./server.js";
import { sharingChoices } from "./sharing.js";
import { recall, remember, restore } from "./storage.js";
import { textPanel } from "./text-panel.js";
import { tour } from "./tour.js";
import { undrawn } from "./undrawn.js";
import { Workspace } from "./workspace.js";

/** @import {Player} from "../player.js" */

/** @type {HTMLElement | null} */
let mounted = null;

/** Streamlit calls this again whenever its theme changes. @param {HTMLElement} parent @param {PageData} data */
export function start(parent, data) {
  if (mounted) return void (mounted.parentNode === parent || parent.append(mounted));
  const model = new Model(ask, data.limits);
  const { own, latest } = restore();
  const [{ name, graph }] = data.samples;
  const now = latest
    ? { ...latest, variant: data.variant === "basic" ? latest.variant : data.variant }
    : { graph, variant: data.variant, sample: name };
  const workspace = new Workspace(model, { ...(own ?? { now, past: [], future: [] }), stamp: data.stamp });
  const player = createPlayer(parent, model, data.vis, {
    amend: (changed) => workspace.edit(changed),
    tryWeight: (trial, step) => tryWeight(workspace, trial, step),
    shrink: (goal) => shrink(model, goal),
  });
  mounted = player.root;
  addControls(player, workspace, data);
  openFirst(workspace, data, own?.stamp === data.stamp);
}

/**
 * A link, or else this tab's work, or else the file on the command line.
 * @param {Workspace} workspace
 * @param {PageData} data
 * @param {boolean} reloaded
 */
async function openFirst(workspace, data, reloaded) {
  const { model } = workspace;
  const link = new URLSearchParams(location.search).get("link");
  const { step = 0, ...view } = recall("view") ?? {};
  const moved = watcher();
  model.listen(() => {
    const { step, theme, editing, panel, showTree, reel } = model;
    if (reel && moved(step, theme, editing, panel, showTree))
      remember("view", { step, theme, editing, panel, showTree });
  });
  try {
    if (link !== null) {
      history.replaceState(null, "", location.pathname); // from here on, a reload must keep the user's edits
      const { graph, variant, step } = await callJson("follow", { link });
      return workspace.open(graph, { variant }, step);
    }
    const opened = data.hasFile && !reloaded && (await callJson("launched", {}));
    if (opened) {
      const sample =
        data.samples.find(({ graph }) => JSON.stringify(graph) === JSON.stringify(opened.graph))?.name ?? null;
      workspace.open(opened.graph, { variant: data.variant, sample });
      const stays = opened.notices.some(({ choices }) => choices.length);
      const text = `${summaryOf(opened)}${stays ? " The terminal shows how to overrule that." : ""}`;
      return model.set({ message: sample ? null : { text, stays } });
    }
  } catch (error) {
    model.complain(error);
  }
  model.set(view);
  workspace.show(step);
}

/** @param {Player} player @param {Workspace} workspace @param {PageData} data */
function addControls(player, workspace, data) {
  const { model, root, side } = player;
  const [lessons, drawing, made] = [
    tour(player, workspace, data.samples),
    editor(player, workspace),
    generators(root, workspace),
  ];
  const open = openDialog(root, workspace, data);
  side.add(textPanel(player, workspace));
  side.add(captionsPanel(player.navigation, workspace));
  player.centre.prepend(undrawn(model));
  player.centre.append(shrinkBar(workspace));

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
    setText(editing, model.editing ? "Done editing" : "Edit");
  });
}
