// A part of the graph as a small graph of its own, and any picture cut down to it.

import { count } from "../core/wording.js";
import { EMPTY_GRAPH } from "./picture.js";
import { pathTo, vanishes } from "./reel.js";

const ROOM = 12; // vertices; a larger part loses its unnamed branches, and the middle of its long routes
const KEPT = 3; // arcs at either end of a route that is cut
const ONWARD = 3; // arcs that are added to show where a rival has got to

/** What a picture's light names, and as much more as it takes to show the named snakes. @param {Graph} graph @param {Picture} picture @returns {Region | null} */
export function litRegion(graph, { light, snapshot, spotlight }) {
  if (!light) return null;
  const { arcs = [], stops = [], rivals = [], would = [], traces = [], vertices = [] } = light;
  const [all, named] = [
    new Set([...arcs, ...stops, ...rivals, ...would]),
    new Set([...stops, ...traces.map(({ arc }) => arc)]),
  ];
  for (const { name, head, end } of snapshot?.moves ?? []) {
    if (!spotlight?.has(name) || !all.has(head)) continue;
    const onward = pathTo(graph, snapshot?.frame.via ?? {}, end).filter((arc) => !all.has(arc));
    if (onward.length <= ONWARD) for (const arc of onward) all.add(arc);
    named.add(head).add(end);
  }
  for (const { name, head } of snapshot?.snakes ?? []) if (spotlight?.has(name)) named.add(head);
  return all.size ? { arcs: [...all], named, vertices, spare: new Set(light.falls ? arcs : []) } : null;
}

/** By vertex, the arcs into it and out of it. @param {Graph} graph @param {Iterable<number>} arcs */
function endsOf(graph, arcs) {
  /** @type {Map<number, {into: number[], out: number[]}>} */
  const ends = new Map();
  for (const arc of arcs) {
    const [u, v] = graph.arcs[arc];
    for (const w of [u, v]) if (!ends.has(w)) ends.set(w, { into: [], out: [] });
    ends.get(u)?.out.push(arc);
    ends.get(v)?.into.push(arc);
  }
  return ends;
}

/** Without the branches that lead to nothing named. @param {Graph} graph @param {Region} region */
function pruned(graph, { arcs, named, vertices, spare }) {
  const [kept, ends] = [new Set(arcs), endsOf(graph, arcs)];
  const waiting = ends.size > ROOM ? [...ends.keys()] : [];
  for (const v of waiting) {
    const [into, out] = [ends.get(v)?.into ?? [], ends.get(v)?.out ?? []].map((list) =>
      list.filter((a) => kept.has(a)),
    );
    if (into.length !== 1 || out.length || vertices.includes(v) || named.has(into[0]) || !spare.has(into[0])) continue;
    kept.delete(into[0]);
    waiting.push(graph.arcs[into[0]][0]);
  }
  return [...kept];
}

/** The arcs in groups: each on its own, but for the middle of a long route on which nothing is named. @param {Graph} graph @param {number[]} arcs @param {Region} region */
function grouped(graph, arcs, { named, vertices }) {
  const ends = endsOf(graph, arcs);
  /** @param {number} v */
  const isPassed = (v) => {
    const { into = [], out = [] } = ends.get(v) ?? {};
    const plain = !vertices.includes(v) && !named.has(into[0]) && !named.has(out[0]);
    return ends.size > ROOM && into.length === 1 && out.length === 1 && plain;
  };
  const [groups, left] = [/** @type {number[][]} */ ([]), new Set(arcs)];
  // The second pass takes up a cycle, which has no first arc.
  for (const first of [...arcs.filter((arc) => !isPassed(graph.arcs[arc][0])), ...arcs]) {
    const run = [];
    for (let arc = first; left.delete(arc); ) {
      run.push(arc);
      const v = graph.arcs[arc][1];
      if (isPassed(v)) arc = ends.get(v)?.out[0] ?? arc;
    }
    const singly = (/** @type {number[]} */ some) => some.map((arc) => [arc]);
    const cut = run.length > 2 * KEPT + 1;
    groups.push(
      ...(cut ? [...singly(run.slice(0, KEPT)), run.slice(KEPT, -KEPT), ...singly(run.slice(-KEPT))] : singly(run)),
    );
  }
  return groups;
}

export class GraphPart {
  /** @param {Graph} whole @param {Region} region */
  constructor(whole, region) {
    const shown = pruned(whole, region);
    /** By arc here, those of the whole graph that it stands for. */
    this.groups = grouped(whole, shown, region);
    const pairs = this.groups.map((group) => [whole.arcs[group[0]][0], whole.arcs[group[group.length - 1]][1]]);
    /** By vertex here, its number in the whole graph. */
    this.vertices = [...new Set([...pairs.flat(), ...region.vertices])];
    this.vertexHere = new Map(this.vertices.map((v, i) => [v, i]));
    this.arcHere = new Map(this.groups.flatMap((group, i) => group.map((arc) => [arc, i])));
    this.leftOut = region.arcs.length - shown.length;
    const arcs = pairs.map((pair) => /** @type {Graph["arcs"][0]} */ ([...this.#vertexList(pair), ""]));
    const source = arcs.find(([u]) => !arcs.some(([, v]) => v === u))?.[0] ?? 0;
    /** @type {Graph} It has no positions yet. */
    this.graph = { ...EMPTY_GRAPH, vertices: this.vertices.map((v) => whole.vertices[v]), arcs, source };
  }

  /** @param {Subject} subject here @returns {Subject} in the whole graph */
  inWhole(subject) {
    if (subject.kind === "snake") return subject;
    return { kind: subject.kind, id: subject.kind === "arc" ? this.groups[subject.id][0] : this.vertices[subject.id] };
  }

  /** @param {Picture} whole @returns {Picture} */
  picture(whole) {
    const { light, snapshot, tree } = whole;
    const ofArcs = (/** @type {string[]} */ values) => (values.length ? this.groups.map(([arc]) => values[arc]) : []);
    const ofVertices = (/** @type {string[]} */ values) => (values.length ? this.vertices.map((v) => values[v]) : []);
    const cuts = [...this.groups.entries()].filter(([, group]) => group.length > 1);
    return {
      ...whole,
      snapshot: snapshot && this.#snapshot(snapshot),
      vertexLabels: ofVertices(whole.vertexLabels),
      names: ofVertices(whole.names),
      arcLabels: ofArcs(whole.arcLabels),
      signs: ofArcs(whole.signs),
      notes: Object.fromEntries(cuts.map(([arc, group]) => [arc, `… ${count(group.length, "arc")} …`])),
      before: {
        vertices: rekeyed(whole.before.vertices, this.vertexHere),
        arcs: rekeyed(whole.before.arcs, this.arcHere),
      },
      copies: rekeyed(whole.copies, this.arcHere),
      wrong: rekeyed(whole.wrong, this.vertexHere),
      changedVertices: new Set(this.#vertexList(whole.changedVertices)),
      changedArcs: new Set(this.#arcList(whole.changedArcs)),
      spotlight: whole.spotlight && withHeirs(whole.spotlight, snapshot),
      traces: [...whole.traces, ...this.#leaving(whole)].flatMap((one) =>
        this.#arcList([one.arc]).map((arc) => ({ ...one, arc })),
      ),
      strong: null,
      focus: null,
      paths: this.#arcList(whole.paths),
      cycle: this.#arcList(whole.cycle),
      groups: [],
      tree: tree && { arcs: this.#arcList(tree.arcs), roots: [] },
      source: this.vertexHere.get(whole.source ?? -1) ?? null,
      light: light && {
        arcs: this.#arcList(light.arcs ?? []),
        stops: this.#arcList(light.stops ?? []),
        rivals: this.#arcList(light.rivals ?? []),
        would: this.#arcList(light.would ?? []),
        vertices: this.#vertexList(light.vertices ?? []),
        falls: rekeyed(light.falls ?? {}, this.vertexHere),
      },
    };
  }

  /** A mark where each named snake began that is seen neither alive nor vanishing here. @param {Picture} whole @returns {Picture["traces"]} */
  #leaving({ snapshot, spotlight, traces }) {
    const isSeen = (/** @type {Snapshot["moves"][0]} */ { name, head, end, outcome }) =>
      outcome === "caught" ||
      traces.some(({ arc }) => arc === head) ||
      (vanishes(outcome) && this.arcHere.has(end)) ||
      snapshot?.snakes.some((heir) => (heir.name === name || heir.forebear === head) && this.arcHere.has(heir.head));
    return (snapshot?.moves ?? [])
      .filter((move) => spotlight?.has(move.name) && !isSeen(move))
      .map(({ name, colour, head }) => ({ arc: head, snake: name, colour, text: `${name} began here` }));
  }

  /** The snakes whose heads are here. One that ends elsewhere fades away. @param {Snapshot} snapshot @returns {Snapshot} */
  #snapshot(snapshot) {
    const here = (/** @type {number | undefined} */ arc) => this.arcHere.get(arc ?? -1) ?? -1;
    const isShown = (/** @type {{head: number}} */ { head }) => this.groups[here(head)]?.length === 1;
    const forest = (/** @type {Record<number, number>} */ into) => this.vertices.map((v) => here(into[v]));
    const via = [...forest(snapshot.frame.via ?? {}).entries()].filter(([, arc]) => arc >= 0);
    return {
      ...snapshot,
      frame: { ...snapshot.frame, via: Object.fromEntries(via) },
      tails: Int32Array.from(forest(snapshot.tails)),
      snakes: snapshot.snakes
        .filter(isShown)
        .map((one) => ({ ...one, head: here(one.head), forebear: here(one.forebear) })),
      moves: snapshot.moves.filter(isShown).map((move) => ({
        ...move,
        head: here(move.head),
        end: here(move.end) < 0 ? here(move.head) : here(move.end),
        outcome: here(move.end) < 0 && move.outcome !== "caught" ? "stays" : move.outcome,
        joint: this.vertexHere.get(move.joint ?? -1),
      })),
    };
  }

  /** @param {Iterable<number>} arcs */
  #arcList(arcs) {
    return [...new Set([...arcs].flatMap((arc) => this.arcHere.get(arc) ?? []))];
  }

  /** @param {Iterable<number>} vertices */
  #vertexList(vertices) {
    return [...vertices].flatMap((v) => this.vertexHere.get(v) ?? []);
  }
}

/** A snake that has split is seen in its heirs. @param {Set<string>} names @param {Snapshot | null} snapshot */
function withHeirs(names, snapshot) {
  const heads = new Set(snapshot?.moves.filter(({ name }) => names.has(name)).map(({ head }) => head));
  return new Set([
    ...names,
    ...(snapshot?.snakes ?? []).filter(({ forebear }) => heads.has(forebear)).map(({ name }) => name),
  ]);
}

/** @param {Changes} values @param {Map<number, number>} here @returns {Changes} */
const rekeyed = (values, here) =>
  Object.fromEntries([...here].flatMap(([there, key]) => (there in values ? [[key, values[there]]] : [])));
