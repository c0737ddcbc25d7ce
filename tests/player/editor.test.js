import assert from "node:assert/strict";
import { test } from "node:test";
import { Editor } from "../../visualizer/player/app/editor/editor.js";
import { withWeight } from "../../visualizer/player/app/editor/edits.js";
import { GRAPH, served } from "./runs.js";

function editing() {
  const [{ model }, now] = [served(), { graph: GRAPH, variant: "basic", sample: null, entry: "mine" }];
  const editor = new Editor(model, { keep() {} }, { stamp: "", now, past: [], future: [] });
  const weigh = (weight, kind) => editor.edit(withWeight(editor.now.graph, 0, weight), kind);
  const after = (move) => {
    editor[move]();
    return model.playback.graph.arcs[0][2];
  };
  return { weigh, after };
}

test("a new edit leaves nothing to redo", () => {
  const { weigh, after } = editing();
  weigh("1");
  assert.equal(after("undo"), "-3");
  weigh("2");
  assert.deepEqual(["redo", "undo", "redo", "redo"].map(after), ["2", "-3", "2", "2"]);
});

test("edits of one kind in a row are undone together", () => {
  const { weigh, after } = editing();
  weigh("1");
  weigh("2", "typing");
  weigh("23", "typing");
  assert.deepEqual(["undo", "undo"].map(after), ["1", "-3"]);
});
