// Decides what a page shows when it is opened. The page shows the first of these that exists:
//
//   1. the graph of a link in the address
//   2. the file on the command line, unless this tab already opened that file before a reload
//   3. this tab's own graph, from before a reload
//   4. the graph that another tab last had
//   5. the first sample
//
// `loadHistory` chooses among the last three, before the editor is built. `showFirstGraph` then tries the first two.

import { placeVertices } from "../autolayout/place-vertices.js";
import { digestOf } from "../core/digest.js";
import { decodeBase64 } from "../core/files.js";
import { changesBetween, variantFor } from "../model/graph.js";
import { restoreView } from "../model/view.js";
import { createStepPractice } from "../modes/practice/try-it-yourself.js";
import { backend, callPythonForJson } from "./backend/backend.js";
import { EditMode } from "./editor/edit-mode.js";
import { messageAboutReading, warningFieldOf } from "./import/read-input.js";
import { recallView, startRememberingView } from "./remembered-view.js";

/** @import {Editor} from "./editor/editor.js" */
/** @import {OpenDialog} from "./import/open-dialog.js" */
/** @import {RememberedView} from "./remembered-view.js" */
/** @import {Autosave} from "./storage/autosave.js" */

const DAMAGE_NOTICE =
  "Some of what this browser had stored is damaged. It has been set aside, in Your graph › My graphs.";

/**
 * Gets the undo history that the editor starts with. A stamp is a hash of the file and the variant on the command line.
 * `savedStamp` is the stamp that this tab last saved, and is null in a new tab.
 * A newcomer's browser has stored no graph at all.
 * @param {Autosave} autosave
 * @param {PageData} data
 * @returns {Promise<{undoHistory: UndoHistory, savedStamp: string | null, isNewcomer: boolean}>}
 */
export async function loadHistory(autosave, data) {
  const { own, latest } = await autosave.restore();
  if (own) {
    const undoHistory = await withTodaysList({ ...own, stamp: data.stamp }, data);
    return { undoHistory, savedStamp: own.stamp, isNewcomer: false };
  }
  const now = latest ? inCommandLineVariant(latest, data) : await firstSample(data);
  const undoHistory = await withTodaysList({ now, past: [], future: [], stamp: data.stamp }, data);
  return { undoHistory, savedStamp: null, isNewcomer: !latest };
}

/**
 * A teacher may have replaced a site's graphs since the last visit. If the stored graph was one of those, the page
 * starts with today's first graph, and Undo leads back. A graph that the student has edited is their own, and stays.
 * @param {UndoHistory} history
 * @param {PageData} data
 * @returns {Promise<UndoHistory>}
 */
async function withTodaysList(history, data) {
  const { now, past } = history;
  if (!now.sample || data.samples.some(({ name }) => name === now.sample)) return history;
  const renamed = data.samples.find(({ graph }) => isSameButForPlaces(graph, now.graph));
  if (renamed) return { ...history, now: { ...now, sample: renamed.name } };
  // Without a list of the teacher's own, there is nothing new to show.
  if (data.samples[0].lesson !== null) return history;
  return { ...history, now: await firstSample(data), past: [...past, now], future: [] };
}

/**
 * @param {Graph} a
 * @param {Graph} b
 */
function isSameButForPlaces(a, b) {
  const { structure, captions, title } = changesBetween(a, b);
  return !structure && !captions && !title;
}

/**
 * @param {Editor} editor
 * @param {OpenDialog} openDialog
 * @param {PageData} data
 * @param {string | null} savedStamp from `loadHistory`
 */
export async function showFirstGraph(editor, openDialog, data, savedStamp) {
  const { model } = editor;
  const loaded = editor.now;
  const view = recallView(model);
  startRememberingView(model);
  addEventListener("hashchange", reloadForNewLink);

  const link = linkIn(location.hash) ?? linkIn(location.search);
  const hasNewFile = data.hasFile && savedStamp !== data.stamp;
  try {
    if (link !== null) return await openLink(editor, data, link);
    const file = hasNewFile && (await editor.fetchGraph("Opening the file", fetchLaunchedGraph));
    if (file) return openLaunchedFile(editor, openDialog, data, file);
  } catch (error) {
    model.showError(error);
  }

  const userChoseMeanwhile = editor.now !== loaded;
  if (!userChoseMeanwhile) showLoadedGraph(editor, view, savedStamp === null);
}

// A link.

/** @param {string} part the hash or the query of an address, with its # or ? */
const linkIn = (part) => new URLSearchParams(part.slice(1)).get("link");

/** A browser does not load the page again when only the hash of its address changes. */
function reloadForNewLink() {
  if (linkIn(location.hash) !== null) location.reload();
}

/**
 * @param {Editor} editor
 * @param {PageData} data
 * @param {string} link
 */
async function openLink(editor, data, link) {
  try {
    const followed = await editor.fetchGraph("Opening the link", (task) => callPythonForJson("follow", { link }, task));
    const { graph, variant, step, view } = followed;
    editor.open(graph, { variant, sample: sampleNameOf(graph, data) }, step);
    restoreView(editor.model, view);
  } finally {
    removeLinkFromAddress();
  }
}

/** If the link stayed in the address, a reload would open the link again, in place of the user's edits. */
function removeLinkFromAddress() {
  // If the link is in the hash, the query is kept. The query then belongs to the hosting site, such as a course page,
  // and may hold something like an access token.
  const query = location.hash ? location.search : "";
  history.replaceState(null, "", location.pathname + query);
}

// The file on the command line.

/** @param {Task} task */
async function fetchLaunchedGraph(task) {
  const launched = await backend.fetchLaunchedFile?.(task);
  return launched ? { launched, graph: launched.opened.graph } : null;
}

/**
 * @param {Editor} editor
 * @param {OpenDialog} openDialog
 * @param {PageData} data
 * @param {{launched: Launched, graph: Graph}} file `graph` has been laid out
 */
function openLaunchedFile(editor, openDialog, data, { launched, graph }) {
  const sample = sampleNameOf(graph, data);
  editor.open(graph, { variant: data.variant, sample, ...warningFieldOf(launched.opened) });

  /** @param {Record<string, string>} overruling */
  function readAgain(overruling) {
    const file = new File([decodeBase64(launched.data)], launched.name);
    openDialog.readAndOpen(file, { ...launched.options, ...overruling });
  }
  editor.model.showMessage(sample ? null : messageAboutReading(launched.opened, readAgain));
}

/**
 * The name of the sample that is exactly this graph, if there is one.
 * @param {Graph} graph
 * @param {PageData} data
 */
function sampleNameOf(graph, { samples }) {
  return samples.find((sample) => digestOf(sample.graph) === digestOf(graph))?.name ?? null;
}

// A stored graph, or the first sample.

/**
 * Switches a stored revision to the variant on the command line. "basic" is only the command line's default, so it does
 * not overrule the revision's own variant.
 * @param {Revision} revision
 * @param {PageData} data
 * @returns {Revision}
 */
function inCommandLineVariant(revision, { variant }) {
  return { ...revision, variant: variant === "basic" ? revision.variant : variant };
}

/**
 * @param {PageData} data
 * @returns {Promise<Revision>}
 */
async function firstSample({ samples, variant }) {
  const { name, lesson, graph } = samples[0];
  return {
    graph: await placeVertices(graph),
    variant: lesson === null ? variantFor(graph, "basic") : variant,
    sample: name,
    entry: null,
  };
}

/**
 * Shows the graph that `loadHistory` chose.
 * @param {Editor} editor
 * @param {RememberedView} view
 * @param {boolean} isNewTab
 */
function showLoadedGraph(editor, view, isNewTab) {
  const { model, autosave } = editor;
  const greeting = isNewTab ? backend.greeting : "";
  const notice = autosave.foundDamage ? DAMAGE_NOTICE : greeting;
  model.batch(() => {
    model.setSwitches({ theme: view.theme, panel: view.panel, tree: view.showTree });
    if (notice && !model.message) model.showMessage({ text: notice, stays: true });
    editor.show(view.step, false);
    if (view.editing) model.enterMode(new EditMode(editor));
    if (view.exercise) model.enterMode(createStepPractice(model, view.step));
  });
}
