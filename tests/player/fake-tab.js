// A tab of the fake browser with the app's editor and autosave in it, started as app.js starts them.

import { Editor } from "../../visualizer/player/app/editor/editor.js";
import { Autosave } from "../../visualizer/player/app/storage/autosave.js";
import { Model } from "../../visualizer/player/model/model.js";
import { graphOf, LIMITS, revisionOf } from "./revisions.js";

const SAMPLE = revisionOf("s t -1", { sample: "first" });

const neverAnswer = () => new Promise(() => {});

class Tab {
  /** What the warning under the header would say. */
  problem = null;

  constructor(browser) {
    this.browser = browser;
  }

  get graph() {
    return this.editor.now.graph;
  }

  async load(sessionItems) {
    this.page = this.browser.newPage(sessionItems);
    this.problem = null;
    await this.do(async () => {
      this.autosave = new Autosave(LIMITS);
      this.autosave.onProblem = (problem) => {
        this.problem = problem;
      };
      const { own, latest } = await this.autosave.restore();
      const history = own ?? { now: latest ?? SAMPLE, past: [], future: [] };
      this.editor = new Editor(new Model(neverAnswer, []), this.autosave, { stamp: "launch", ...history });
      this.editor.show(0, false);
    });
  }

  reload() {
    this.page.close();
    return this.load({ ...this.page.sessionStorage });
  }

  /** Does something with the editor, and lets autosave finish. */
  async do(act) {
    const [result] = await Promise.all([this.page.run(() => act(this.editor)), this.browser.advance()]);
    return result;
  }

  /** Does something with the editor, and gives autosave no time. */
  doWithoutSaving(act) {
    this.page.run(() => act(this.editor));
  }

  open(text) {
    return this.do((editor) => editor.open(graphOf(text)));
  }

  openSample() {
    return this.do((editor) => editor.open(SAMPLE.graph, { sample: SAMPLE.sample }));
  }

  edit(fields, kind) {
    return this.do((editor) => editor.edit({ ...this.graph, ...fields }, kind));
  }

  /** Gives the graph other vertices and arcs, under the same title. */
  retype(text) {
    return this.edit(graphOf(text, { title: this.graph.title }));
  }

  undo() {
    return this.do((editor) => editor.undo());
  }

  redo() {
    return this.do((editor) => editor.redo());
  }
}

export async function openTab(browser, sessionItems = {}) {
  const tab = new Tab(browser);
  await tab.load(sessionItems);
  return tab;
}

/** The titles in My graphs, newest first. */
export async function storedTitles(browser) {
  const entries = await browser.records("entries");
  return entries.sort((a, b) => b.saved - a.saved).map((entry) => entry.work.title);
}
