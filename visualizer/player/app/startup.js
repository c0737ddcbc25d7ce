// What a page shows when it is opened: a link's graph, or else this tab's work, or else the file on the command line.

import { changeDetector } from "../core/change-detector.js";
import { digestOf } from "../core/digest.js";
import { bytesOf } from "../core/dom.js";
import { restoreView } from "../model/view.js";
import { stepPractice } from "../modes/practice/try-it-yourself.js";
import { backend, callJson } from "./backend/backend.js";
import { EditMode } from "./editor/edit-mode.js";
import { messageAbout, warningOf } from "./import/read-input.js";
import { isBelow, isObject, isText } from "./storage/validation.js";
import { recall, remember } from "./storage/web-storage.js";

/** @import {Model} from "../model/model.js" */
/** @import {OpenDialog} from "./import/open-dialog.js" */
/** @import {Editor} from "./editor/editor.js" */

const DAMAGE = "Some of what this browser had stored is damaged. It has been set aside, in Your graph › My graphs.";

/** @param {string} part of an address */
const linkIn = (part) => new URLSearchParams(part.slice(1)).get("link");

/** @param {Task} task */
async function launchedFile(task) {
  const file = (await backend.fetchLaunchedFile?.(task)) ?? null;
  return file && { ...file, ...file.opened };
}

/** The view as it was before a reload. From here on it is remembered. @param {Model} model */
function lastView(model) {
  const [found, moved] = [recall("view"), changeDetector()];
  model.subscribe(() => {
    const [{ step, reel }, { theme, panel, tree: showTree }] = [model.playback, model.switches];
    const [editing, exercise] = [model.mode instanceof EditMode, Boolean(model.mode.hidesRun)];
    if (reel && moved(step, theme, editing, exercise, panel, showTree))
      remember("view", { step, theme, editing, exercise, panel, showTree });
  });
  const { step, theme, editing, exercise, panel, showTree } = isObject(found) ? found : {};
  return {
    step: isBelow(step) ? step : 0,
    theme: theme === "light" || theme === "dark" ? theme : model.switches.theme,
    panel: isText(panel) ? panel : null,
    editing: editing === true,
    exercise: exercise === true,
    tree: showTree === true,
  };
}

/**
 * @param {Editor} editor
 * @param {OpenDialog} opener
 * @param {PageData} data
 * @param {string | null} stamp of this tab's work, if it has any
 */
export async function openFirst(editor, opener, data, stamp) {
  const { model, autosave, now } = editor;
  const link = linkIn(location.hash) ?? linkIn(location.search);
  addEventListener("hashchange", () => linkIn(location.hash) !== null && location.reload());
  const { step, editing, exercise, ...view } = lastView(model);
  /** @param {Graph} graph */
  const sampleLike = (graph) => data.samples.find((one) => digestOf(one.graph) === digestOf(graph))?.name ?? null;
  try {
    if (link !== null) {
      const { graph, variant, step, view } = await editor.fetchGraph("Opening the link", (task) =>
        callJson("follow", { link }, task),
      );
      editor.open(graph, { variant, sample: sampleLike(graph) }, step);
      return void restoreView(model, view);
    }
    const file = data.hasFile && stamp !== data.stamp && (await editor.fetchGraph("Opening the file", launchedFile));
    if (file) {
      const { name, options, ...opened } = file;
      const sample = sampleLike(opened.graph);
      editor.open(opened.graph, { variant: data.variant, sample, ...warningOf(opened) });
      const message = messageAbout(opened, (more) =>
        opener.read(new File([bytesOf(file.data)], name), { ...options, ...more }),
      );
      return model.showMessage(sample ? null : message);
    }
  } catch (error) {
    model.showError(error);
  } finally {
    // A reload must keep the user's edits. A course page's own query may be what lets it be seen.
    if (link !== null) history.replaceState(null, "", location.pathname + (location.hash ? location.search : ""));
  }
  if (editor.now !== now) return; // the user has chosen something meanwhile
  const text = autosave.foundDamage ? DAMAGE : stamp === null && backend.greeting;
  model.batch(() => {
    model.setSwitches(view);
    if (text && !model.message) model.showMessage({ text, stays: true });
    editor.show(step, false);
    if (editing) model.enterMode(new EditMode(editor));
    if (exercise) model.enterMode(stepPractice(model, step));
  });
}
