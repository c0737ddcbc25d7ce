// Try it yourself, step by step: the user sets the potentials that each Expand and Connect leaves.

import { sizeOf } from "../../core/number-text.js";
import { Mode } from "../../model/mode.js";
import { barePicture } from "../../model/picture.js";
import { faultIn, summaryOf } from "./check-answer.js";
import { PotentialFields } from "./potential-fields.js";
import { attemptAt, parsed, spelled } from "./potentials.js";

/** @import {Model} from "../../model/model.js" */

/** @type {Record<string, string>} */
const TASKS = {
  expand: "If the run goes on, Expand is next. Set the potentials that it leaves.",
  connect: "Connect is next. Set the potentials that it leaves.",
};

/** @param {Turn} turn */
const nameOf = ({ phase }) => (phase === "expand" ? "Expand" : "Connect");

/** @type {WeakMap<object, PracticeState>} By run: the work that was left, so that a slip of Esc costs nothing. */
const left = new WeakMap();

export class StepPracticeMode extends Mode {
  id = "trying";
  yields = false;
  conceals = true;
  /** @type {PracticeState} */
  data = { task: null, at: 0, typed: [], chosen: null, marks: {}, said: "", arc: null, hinted: null, record: [] };
  /** @type {PotentialFields | null} */ #fields = null;
  #free;
  #run;

  /** @param {Model} model @param {() => Mode} free the other way to try it @param {number} from a step */
  constructor(model, free, from = 0) {
    super(model);
    this.#free = free;
    this.#run = model.playback;
    this.from = from;
  }

  start() {
    const { model } = this;
    model.select(null, { panel: model.switches.panel === "rules" ? "rules" : null });
    /** @param {Practice} task */
    const begin = async (task) => {
      if (!(await model.playback.loader.load()) || this.signal.aborted) return;
      if (!task.steps) return model.enterMode(this.#free());
      const next = task.steps.turns.findIndex(({ step, vertices }) => step > this.from && vertices.length);
      const earlier = left.get(model.playback.loader);
      const goesOn = earlier && (task.steps.turns[earlier.at - 1]?.step ?? 0) === this.from;
      model.batch(() => {
        this.set(goesOn ? earlier : { task });
        if (!goesOn) this.#turnTo(Math.max(next, 0), "");
      });
    };
    model.ask("practice", [], begin, this.needing());
  }

  /** @param {PlaybackChange} change */
  follow({ run }) {
    const { model } = this;
    if (run && model.playback.graph.arcs === this.#run.graph.arcs)
      model.enterMode(new StepPracticeMode(model, this.#free)); // a variant
    else if (run) model.leaveMode();
    else if (this.data.task && model.playback.step !== this.#step) model.goTo(this.#step);
  }

  end() {
    super.end();
    if (this.data.task && this.#turn) left.set(this.#run.loader, this.data);
    else if (this.data.task) left.delete(this.#run.loader);
    this.#fields?.element.remove();
  }

  get #turns() {
    return this.data.task?.steps?.turns ?? [];
  }

  /** @returns {Turn | undefined} none once the run has been ended */
  get #turn() {
    return this.#turns[this.data.at];
  }

  /** The last one that has been done. */
  get #step() {
    return this.#turns[this.data.at - 1]?.step ?? 0;
  }

  /** @param {number} at @param {string} said */
  #turnTo(at, said) {
    const { model } = this;
    const step = this.#turns[at - 1]?.step ?? 0;
    const typed = [...(model.playback.reel?.snapshots[step].potential ?? [])];
    model.batch(() => {
      this.set({ at, typed, said, marks: {}, arc: null, hinted: null });
      model.goTo(step);
    });
  }

  /** Snakes slide only from the step before, and that may be an Adjust-Weights, which is nobody's turn. */
  get position() {
    return this.data.lead ?? this.#step;
  }

  /** Only the first word on a turn counts for the score. @param {boolean} right @param {string | null} mistake */
  #note(right, mistake = null) {
    const { at, record } = this.data;
    const { first = right, mistakes = [] } = record.find((one) => one.at === at) ?? {};
    const entry = { at, first, mistakes: [...new Set([...mistakes, ...(mistake ? [mistake] : [])])] };
    this.set({ record: [...record.filter((one) => one.at !== at), entry] });
  }

  /** @returns {(bigint | null)[]} */
  get #answer() {
    return this.data.typed.map((text) => parsed(text, BigInt(this.data.task?.scale ?? 1)));
  }

  check() {
    const [turn, answer, { graph }] = [this.#turn, this.#answer, this.model.playback];
    if (!turn) return;
    const unread = answer.indexOf(null);
    if (unread >= 0)
      return this.set({
        chosen: unread,
        said: `✗ ${graph.vertices[unread]} needs ${this.data.task?.scale === "1" ? "a whole number, such as −3" : "an exact number, such as −0.25 or −1/3, that the weights can add up to"}.`,
      });
    const was = this.model.playback.reel?.snapshots[this.#step].potential ?? [];
    const touched = (/** @type {number} */ v) => answer[v] !== parsed(was[v], BigInt(this.data.task?.scale ?? 1));
    const fault = faultIn(turn, answer, touched);
    this.#note(!fault && turn.vertices.length > 0, fault?.wrong?.mistake);
    if (!turn.vertices.length) return this.set({ said: "✗ No step comes next: the run ends here. Say how." });
    if (!fault) return this.#pass(turn);
    const { marks, marking, wrong } = fault;
    // A vertex that has not been tried gets its hint, and not yet its answer.
    const said = wrong?.text ?? (touched(marking.vertex) ? marking.sum : marking.hint);
    this.set({ marks, chosen: marking.vertex, arc: wrong?.arc ?? null, said: `✗ ${said}` });
  }

  /** @param {Turn} turn */
  #pass(turn) {
    this.set({ lead: turn.step - 1 });
    this.model.batch(() => {
      this.set({ lead: undefined });
      this.#turnTo(this.data.at + 1, `✓ Right. ${this.model.playback.reel?.snapshots[turn.step].frame.text}`);
    });
  }

  /** @param {"done" | "cycle"} ending */
  #claim(ending) {
    const { right, text } = this.#turn?.[ending] ?? { right: null, text: "" };
    if (right !== null) this.#note(right);
    if (right) this.#turnTo(this.#turns.length, `✓ ${text}`);
    else this.set({ said: right === null ? text : `✗ ${text}` });
  }

  /** First a hint on a vertex, and then its answer. */
  #help() {
    const [turn, { hinted, task }] = [this.#turn, this.data];
    if (!turn || !task) return;
    const marking = faultIn(turn, this.#answer)?.marking;
    if (!marking && turn.vertices.length) return this.set({ said: "Nothing needs changing. Press Check." });
    this.#note(false);
    if (!marking)
      return this.set({
        said: hinted === null ? turn.hint : (turn.cycle.right ? turn.cycle : turn.done).text,
        hinted: -1,
      });
    const { vertex, right, hint, sum } = marking;
    if (hinted !== vertex) return this.set({ chosen: vertex, arc: null, said: hint, hinted: vertex });
    this.type(vertex, spelled(BigInt(right), BigInt(task.scale)));
    this.set({ said: sum, hinted: null });
  }

  /** @param {number} v @param {string} text */
  type(v, text) {
    const { typed, marks, hinted } = this.data;
    const others = Object.fromEntries(Object.entries(marks).filter(([marked]) => +marked !== v));
    this.set({ typed: typed.with(v, text), marks: others, chosen: v, hinted: hinted === v ? null : hinted });
  }

  /** @param {bigint} way down (1) or up (−1) */
  nudge(way) {
    const [{ chosen, task }, scale] = [this.data, BigInt(this.data.task?.scale ?? 1)];
    if (task && this.#turn && chosen !== null)
      this.type(chosen, spelled((this.#answer[chosen] ?? 0n) - way * scale, scale));
  }

  get scene() {
    return { exercise: true };
  }

  get bar() {
    const choices = [{ label: "Any potentials", act: () => this.model.enterMode(this.#free()) }];
    return { title: "Try it yourself", text: "", choices, exit: "Stop trying" };
  }

  get tabs() {
    return ["rules"];
  }

  /** @returns {Choice[]} */
  get choices() {
    if (!this.#turn)
      return this.data.task
        ? [{ label: "Do it again", act: () => this.model.enterMode(new StepPracticeMode(this.model, this.#free)) }]
        : [];
    return [
      { label: "Check", act: () => this.check() },
      { label: this.data.hinted === null ? "Hint" : "Show the answer", act: () => this.#help() },
      { label: "The run is done", act: () => this.#claim("done") },
      { label: "A negative cycle has closed", act: () => this.#claim("cycle") },
    ];
  }

  /** @param {GraphPane} stage */
  mount({ graphView, frame }) {
    this.#fields = new PotentialFields(graphView, this);
    frame.after(this.#fields.element);
  }

  painted() {
    this.#fields?.update(this.#turn ? this.data : null);
  }

  /** @param {Subject | null} subject */
  click(subject) {
    if (subject?.kind === "vertex") this.#fields?.focus(subject.id);
  }

  move() {
    return true;
  }

  /** @returns {[string, string]} */
  get headings() {
    return ["Your potential", "Weight"];
  }

  picture() {
    const [{ graph, reel }, { typed, chosen, arc }, turn] = [this.model.playback, this.data, this.#turn];
    const bare = barePicture(graph, reel);
    if (!reel || !this.data.task) return bare;
    const snapshot = reel.snapshots[this.position];
    const shown = { ...bare, snapshot, stars: false, vertexLabels: typed };
    if (!turn) {
      const key = "Vertices: potential · Arcs: reduced weight";
      return { ...shown, key, arcLabels: snapshot.reduced, signs: snapshot.reduced, cycle: snapshot.frame.cycle ?? [] };
    }
    const [signs, deciding] = turn.phase === "expand" ? [snapshot.reduced, "reduced weight"] : [snapshot.weight, "ℓ"];
    const differing = [...bare.arcLabels.entries()].filter(([i, input]) => signs[i] !== input);
    return {
      ...shown,
      key: `Vertices: your potential · Arcs: input weight [${deciding}, if that differs]`,
      signs,
      notes: Object.fromEntries(differing.map(([i, input]) => [i, `${input} [${signs[i]}]`])),
      fields: true,
      light: { vertices: chosen === null ? [] : [chosen], arcs: arc === null ? [] : [arc] },
    };
  }

  /** @type {number[]} It stays while it has the chosen vertex, so that nothing moves under the pointer. */
  #route = [];

  /** @returns {ProfileData | null} */
  get sideview() {
    const [{ task, chosen }, { graph, reel }] = [this.data, this.model.playback];
    if (!this.model.switches.profile || !task?.steps || !reel) return null;
    if (!this.#route.some((arc) => chosen === null || graph.arcs[arc].slice(0, 2).includes(chosen)))
      this.#route = task.steps.routes[chosen ?? graph.arcs[reel.snapshots[this.#step].snakes[0]?.head]?.[1] ?? 0];
    const scale = BigInt(task.scale);
    /** @type {DragHandler} */
    const dragHandler = {
      chosen,
      choose: (v) => this.set({ chosen: v }),
      move: (v, potential) => this.type(v, spelled(BigInt(Math.min(0, Math.round(potential * +task.scale))), scale)),
      lowest: () => reel.snapshots[0].reduced.reduce((sum, weight) => sum + Math.min(0, sizeOf(weight)), 0),
    };
    const heights = attemptAt(
      graph,
      task,
      this.#answer.map((height) => height ?? 0n),
    );
    return {
      route: this.#route,
      heights,
      snapshot: null,
      gap: "the arc's weight now",
      dragHandler: this.#turn ? dragHandler : null,
    };
  }

  /** @returns {Words} */
  words() {
    const [{ task, said, record }, turn] = [this.data, this.#turn];
    if (!task?.steps) return ["", ""];
    if (!turn) return [summaryOf(record, task.steps), said];
    return said && !said.startsWith("✓") ? [said, ""] : [`${said && "✓ Right. "}${TASKS[turn.phase]}`, ""];
  }

  /** @returns {[string, string]} */
  chip() {
    const turn = this.#turn;
    const iteration = 1 + this.#turns.slice(0, this.data.at).filter(({ phase }) => phase === "connect").length;
    return turn ? [`Your ${nameOf(turn)}`, `Iteration ${iteration}`] : [this.data.task ? "Finished" : "Your turn", ""];
  }
}
