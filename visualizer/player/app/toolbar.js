// The app's toolbar: its lists, buttons and menus, and their keyboard shortcuts.

import { button, h, select } from "../core/dom.js";
import { EMPTY_GRAPH } from "../model/graph.js";
import { icon, iconButton } from "../ui/controls/icons.js";
import { createMenu } from "../ui/controls/menu.js";
import { EditMode, startEditing, toggleEditing } from "./editor/edit-mode.js";

/** @import {Model} from "../model/model.js" */
/** @import {Player} from "../ui/player.js" */
/** @import {Editor} from "./editor/editor.js" */
/** @import {GeneratorDialogs} from "./generator-dialogs.js" */
/** @import {OpenDialog} from "./import/open-dialog.js" */
/** @import {MyGraphsDialog} from "./my-graphs/my-graphs-dialog.js" */
/** @import {SamplePicker} from "./sample-picker.js" */

/**
 * The parts of the app that the toolbar leads to.
 * @typedef {object} AppParts
 * @property {SamplePicker} samplePicker
 * @property {GeneratorDialogs} generators
 * @property {MyGraphsDialog} myGraphs
 * @property {OpenDialog} openDialog
 * @property {Choice[]} shareChoices
 */

/** @type {[value: string, label: string][]} */
const VARIANTS = [
  ["basic", "Basic"],
  ["improved", "Improved"],
];

/**
 * @param {Player} player
 * @param {Editor} editor
 * @param {AppParts} parts
 */
export function fillToolbar(player, editor, parts) {
  player.toolbar.append(
    parts.samplePicker.element,
    createVariantPicker(editor),
    ...createUndoButtons(editor),
    h("span", { class: "gap" }),
    createEditButton(editor),
    createMenu("Your graph", graphChoices(editor, parts)),
    createMenu("Learn", learnChoices(player, parts)),
    createMenu("Teach", teachChoices(player, parts)),
    createMenu("Share", parts.shareChoices),
  );
}

/**
 * @param {Player} player
 * @param {Editor} editor
 * @param {OpenDialog} openDialog
 */
export function addAppShortcuts(player, editor, openDialog) {
  player.shortcuts.push(
    { keys: ["e"], help: ["E", "Edit the graph"], act: () => toggleEditing(editor) },
    { keys: ["Ctrl+z"], help: ["Ctrl + Z", "Undo"], act: () => editor.undo() },
    { keys: ["Ctrl+Shift+z", "Ctrl+y"], help: ["Ctrl + Y", "Redo"], act: () => editor.redo() },
    { keys: ["o"], help: ["O", "Open a graph"], act: () => openDialog.show() },
  );
}

/** @param {Editor} editor */
function createVariantPicker(editor) {
  const { model } = editor;
  const element = select("Variant", VARIANTS, (variant) => editor.setVariant(variant));
  model.subscribe(() => {
    if (element.value !== model.playback.variant) element.value = model.playback.variant;
  });
  return element;
}

/** @param {Editor} editor */
function createUndoButtons(editor) {
  const undo = iconButton("undo", "Undo", () => editor.undo());
  const redo = iconButton("redo", "Redo", () => editor.redo());
  editor.model.subscribe(() => {
    undo.hidden = !hasEdited(editor);
    redo.hidden = undo.hidden;
    undo.ariaDisabled = String(editor.past.length === 0);
    redo.ariaDisabled = String(editor.future.length === 0);
  });
  return [undo, redo];
}

/**
 * Someone who has only gone from one sample to another has made nothing that they could want back.
 * @param {Editor} editor
 */
function hasEdited({ past, now, future }) {
  const samples = [...past, now, ...future.toReversed()].map(({ sample }) => sample);
  return samples.length > 1 && samples.some((sample, i) => sample === null || sample === samples[i - 1]);
}

/** @param {Editor} editor */
function createEditButton(editor) {
  const { model } = editor;
  const element = button(icon("draw"), () => toggleEditing(editor), { class: "plain" });
  element.append("Edit");
  model.subscribe(() => {
    element.disabled = !model.drawable;
    element.ariaPressed = String(model.mode instanceof EditMode);
  });
  return element;
}

/**
 * @param {Editor} editor
 * @param {AppParts} parts
 * @returns {Choice[]}
 */
export function graphChoices(editor, { myGraphs, openDialog, generators }) {
  const drawNewGraph = () => {
    editor.open(EMPTY_GRAPH);
    startEditing(editor);
  };
  return [
    { label: "My graphs", act: () => myGraphs.open() },
    { label: "Draw a new graph", act: drawNewGraph },
    { label: "Open or paste…", act: () => openDialog.show() },
    panelChoice(editor.model, "Type an edge list", "text"),
    { label: "Random graph…", act: generators.openRandom },
    { label: "Ladder…", act: generators.openLadder },
  ];
}

/**
 * @param {Player} player
 * @param {AppParts} parts
 * @returns {Choice[]}
 */
function learnChoices(player, { samplePicker, generators }) {
  return [
    { label: "Start the lessons", about: "Take the course, from the beginning.", act: samplePicker.startLessons },
    ...player.learnChoices,
    {
      label: "New exercise…",
      about: "Get a fresh graph to work out by hand.",
      group: "Practise",
      act: generators.openExercise,
    },
  ];
}

/**
 * @param {Player} player
 * @param {AppParts} parts
 * @returns {Choice[]}
 */
function teachChoices(player, { generators }) {
  return [
    ...player.teachChoices,
    { ...panelChoice(player.model, "Write captions", "captions"), about: "Make this graph a lesson of your own." },
    { label: "Homework…", about: "Give each student a different exercise.", act: generators.openHomework },
  ];
}

/**
 * An entry of a menu that opens a panel. A graph that is too large to draw has only the Answer panel.
 * @param {Model} model
 * @param {string} label
 * @param {string} panel its id
 * @returns {Choice}
 */
function panelChoice(model, label, panel) {
  return { label, enabled: () => model.drawable, act: () => model.setSwitches({ panel }) };
}
