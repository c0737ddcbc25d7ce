// A region of the graph as a small graph of its own, for the close-up. `picture` cuts any picture of the whole graph
// down to this part.
//
// The part numbers its vertices and arcs afresh from 0. Those numbers are called local here.

import { count } from "../core/wording.js";
import { groupLongRoutes, withoutSpareBranches } from "./close-up-trimming.js";
import { EMPTY_GRAPH } from "./graph.js";
import { vanishes } from "./reel.js";

export class CloseUpGraph {
  /**
   * @param {Graph} whole
   * @param {Region} region
   */
  constructor(whole, region) {
    this.whole = whole;
    const shownArcs = withoutSpareBranches(whole, region);
    /** How many of the region's arcs are not shown. */
    this.leftOut = region.arcs.length - shownArcs.length;
    /** By local arc: the arcs of the whole graph that it stands for. */
    this.groups = groupLongRoutes(whole, shownArcs, region);
    const ends = this.groups.map((group) => [whole.arcs[group[0]][0], whole.arcs[group[group.length - 1]][1]]);
    /** By local vertex: its number in the whole graph. */
    this.vertices = [...new Set([...ends.flat(), ...region.vertices])];
    this.localVertex = new Map(this.vertices.map((v, local) => [v, local]));
    this.localArc = new Map(this.groups.flatMap((group, local) => group.map((arc) => [arc, local])));

    /** @type {Graph["arcs"]} */
    const arcs = ends.map((pair) => {
      const [u, v] = this.#localVertices(pair);
      return [u, v, ""];
    });
    // The layout starts at the source, so we choose a vertex that no arc enters as the source.
    const source = arcs.find(([u]) => !arcs.some(([, v]) => v === u))?.[0] ?? 0;
    /** @type {Graph} The part as a graph, which has no positions yet. */
    this.graph = { ...EMPTY_GRAPH, vertices: this.vertices.map((v) => whole.vertices[v]), arcs, source };
  }

  /**
   * @param {Subject} subject with a local number
   * @returns {Subject}
   */
  inWhole(subject) {
    if (subject.kind === "snake") return subject;
    if (subject.kind === "arc") return { kind: "arc", id: this.groups[subject.id][0] };
    return { kind: "vertex", id: this.vertices[subject.id] };
  }

  /**
   * @param {Picture} whole
   * @returns {Picture}
   */
  picture(whole) {
    const { light, snapshot, tree } = whole;
    /** @param {string[]} labels */
    const byLocalArc = (labels) => (labels.length ? this.groups.map(([arc]) => labels[arc]) : []);
    /** @param {string[]} labels */
    const byLocalVertex = (labels) => (labels.length ? this.vertices.map((v) => labels[v]) : []);
    return {
      ...whole,
      snapshot: snapshot && this.#localSnapshot(snapshot),
      vertexLabels: byLocalVertex(whole.vertexLabels),
      names: byLocalVertex(whole.names),
      arcLabels: byLocalArc(whole.arcLabels),
      signs: byLocalArc(whole.signs),
      notes: this.#notesOnShortenedRoutes(),
      before: {
        vertices: renumbered(whole.before.vertices, this.localVertex),
        arcs: renumbered(whole.before.arcs, this.localArc),
      },
      copies: renumbered(whole.copies, this.localArc),
      wrong: renumbered(whole.wrong, this.localVertex),
      changedVertices: new Set(this.#localVertices(whole.changedVertices)),
      changedArcs: new Set(this.#localArcs(whole.changedArcs)),
      traces: this.#localTraces([...whole.traces, ...this.#tracesOfDepartedSnakes(whole)]),
      strong: null,
      focus: null,
      paths: this.#localArcs(whole.paths),
      cycle: this.#localArcs(whole.cycle),
      groups: [],
      tree: tree && { arcs: this.#localArcs(tree.arcs), roots: [] },
      source: this.localVertex.get(whole.source ?? -1) ?? null,
      light: light && this.#localLight(light),
    };
  }

  #notesOnShortenedRoutes() {
    /** @type {Changes} */
    const notes = {};
    for (const [arc, group] of this.groups.entries()) {
      if (group.length > 1) notes[arc] = `… ${count(group.length, "arc")} …`;
    }
    return notes;
  }

  /**
   * Returns a "began here" label for each snake in the spotlight that the close-up would otherwise show no sign of.
   * Such a snake is not alive in this part, does not vanish in it, and has left no other mark.
   * @param {Picture} whole
   * @returns {Picture["traces"]}
   */
  #tracesOfDepartedSnakes({ snapshot, spotlight, traces }) {
    if (!snapshot) return [];
    /** @param {Move} move */
    const isSeen = ({ name, head, end, outcome }) => {
      const hasMark =
        outcome === "caught" ||
        traces.some(({ arc, snake, hidesGhost }) => arc === head || (hidesGhost && snake === name));
      const vanishesHere = vanishes(outcome) && this.localArc.has(end);
      /** @param {Snake} snake */
      const isHeirHere = (snake) => (snake.name === name || snake.forebear === head) && this.localArc.has(snake.head);
      return hasMark || vanishesHere || snapshot.snakes.some(isHeirHere);
    };
    return snapshot.moves
      .filter((move) => spotlight?.has(move.name) && !isSeen(move))
      .map(({ name, colour, head }) => ({ arc: head, snake: name, colour, text: `${name} began here` }));
  }

  /**
   * The snapshot in local numbers. It keeps only the snakes whose head is drawn as an arc of its own in this part.
   * @param {Snapshot} snapshot
   * @returns {Snapshot}
   */
  #localSnapshot(snapshot) {
    /** @param {{head: number}} snake */
    const isShown = ({ head }) => this.groups[this.#toLocalArc(head)]?.length === 1;
    /** @param {Record<number, number>} forest the arc into each vertex */
    const localForest = (forest) => this.vertices.map((v) => this.#toLocalArc(forest[v]));
    const via = [...localForest(snapshot.frame.via ?? {}).entries()].filter(([, arc]) => arc >= 0);
    return {
      ...snapshot,
      frame: { ...snapshot.frame, via: Object.fromEntries(via) },
      tails: Int32Array.from(localForest(snapshot.tails)),
      snakes: snapshot.snakes.filter(isShown).map((snake) => ({
        ...snake,
        head: this.#toLocalArc(snake.head),
        forebear: this.#toLocalArc(snake.forebear),
      })),
      moves: snapshot.moves.filter(isShown).map((move) => this.#localMove(move)),
    };
  }

  /**
   * A snake whose move ends outside this part stays where it is, and fades away.
   * @param {Coloured<Move>} move
   * @returns {Coloured<Move>}
   */
  #localMove(move) {
    const head = this.#toLocalArc(move.head);
    const end = this.#toLocalArc(move.end);
    const joint = this.localVertex.get(move.joint ?? -1);
    if (end >= 0) return { ...move, head, end, joint };
    return { ...move, head, end: head, joint, outcome: move.outcome === "caught" ? "caught" : "stays" };
  }

  /**
   * @param {Light} light
   * @returns {Light}
   */
  #localLight({ arcs = [], stops = [], rivals = [], would = [], vertices = [], falls = {} }) {
    return {
      arcs: this.#localArcs(arcs),
      stops: this.#localArcs(stops),
      rivals: this.#localArcs(rivals),
      would: this.#localArcs(would),
      vertices: this.#localVertices(vertices),
      falls: renumbered(falls, this.localVertex),
    };
  }

  /** @param {Picture["traces"]} traces */
  #localTraces(traces) {
    return traces.map((trace) => ({ ...trace, arc: this.#toLocalArc(trace.arc) })).filter(({ arc }) => arc >= 0);
  }

  /**
   * @param {number} arc
   * @returns {number} −1 for an arc that is not in this part
   */
  #toLocalArc(arc) {
    return this.localArc.get(arc) ?? -1;
  }

  /** @param {Iterable<number>} arcs */
  #localArcs(arcs) {
    return [...new Set([...arcs].flatMap((arc) => this.localArc.get(arc) ?? []))];
  }

  /** @param {Iterable<number>} vertices */
  #localVertices(vertices) {
    return [...vertices].flatMap((v) => this.localVertex.get(v) ?? []);
  }
}

/**
 * @param {Changes} values by number in the whole graph
 * @param {Map<number, number>} localNumbers
 */
function renumbered(values, localNumbers) {
  /** @type {Changes} */
  const local = {};
  for (const [number, localNumber] of localNumbers) {
    if (number in values) local[localNumber] = values[number];
  }
  return local;
}
