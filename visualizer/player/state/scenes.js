// Lets captions set the scene. A scene changes only what differs from the one before, so the user's own choices last.

/** @import {Model} from "./model.js" */

const WRITING = ["captions", "text"]; // panels that no scene may take away from someone who is typing

/** The part of a scene that lasts until the next: for each name, the model's field and its usual value. */
const LASTING = /** @type {const} */ ([
  ["numbers", "numbers", "reduced"],
  ["snakes", "showSnakes", true],
  ["stars", "showStars", true],
  ["tree", "showTree", false],
  ["profile", "showProfile", false],
  ["predict", "predicting", false],
  ["panel", "panel", null],
  ["compare", "baseline", null],
]);

/** @typedef {Pick<Model, (typeof LASTING)[number][1]>} Lasting */

/** @param {Scene} scene */
const lasting = (scene) =>
  /** @type {Lasting} */ (Object.fromEntries(LASTING.map(([name, field, usual]) => [field, scene[name] ?? usual])));

/** The latest scene up to the caption on screen. @param {Model} model */
function standingScene(model) {
  const { graph, variant, step, beat } = model;
  const earlier = graph.captions
    .filter((one) => one.variant === variant && one.step < step)
    .sort((a, b) => a.step - b.step);
  return [...earlier, ...model.captionsAt(step).slice(0, beat + 1)].findLast(({ scene }) => scene)?.scene;
}

/**
 * What the user has set beyond the captions' scene, for a link or the offline page.
 * @param {Model} model
 * @param {boolean} moment with what belongs to this step alone
 */
export function viewOf(model, moment) {
  const set = lasting(standingScene(model) ?? {});
  const own = LASTING.filter(([, field]) => model[field] !== set[field]).map(([name, field]) => [name, model[field]]);
  const unshared = moment ? WRITING : [...WRITING, "why"];
  const { small_step, practice, follow, lit_arcs, lit_vertices } = sceneOf(model);
  const passing = moment ? { beat: model.beat, small_step, practice, follow, lit_arcs, lit_vertices } : {};
  return { ...Object.fromEntries(own.filter(([, value]) => !unshared.includes(String(value)))), ...passing };
}

/** Once the run of the graph that is being shown has come. @param {Model} model @param {Scene & {beat?: number}} view */
export async function takeView(model, view) {
  const { edition, step, graph } = model;
  const wanted = () => model.edition === edition && model.step === step;
  if (!(await model.whole()) || !wanted() || !model.reel) return;
  model.set({ beat: Math.min(view.beat ?? 0, Math.max(0, model.captionsAt(step).length - 1)) });
  /** @type {Partial<Lasting>} */
  const { baseline, ...rest } = Object.fromEntries(
    LASTING.filter(([name]) => name in view).map(([name, field, usual]) => [field, view[name] ?? usual]),
  );
  model.set(rest);
  if (baseline !== undefined) model.compare(baseline);
  const [arc, v] = [view.lit_arcs?.[0] ?? Infinity, graph.vertices.indexOf(view.lit_vertices?.[0] ?? "")];
  if (view.follow && model.reel.lives.has(view.follow)) model.examine({ kind: "snake", id: view.follow });
  else if (arc < graph.arcs.length) model.examine({ kind: "arc", id: arc });
  else if (v >= 0) model.examine({ kind: "vertex", id: v });
  if (view.practice && !model.practice) model.practise();
  const at = view.small_step;
  if (at === undefined || model.captionsAt(step)[model.beat]?.scene?.small_step === at) return;
  /** @param {SmallSteps} found */
  const enter = (found) => model.set({ smallSteps: { ...found, at: Math.min(at, found.steps.length - 1) } });
  model.askForSmallSteps(step, enter, { wanted });
}

/** What is on screen, as a scene. @param {Model} model @returns {Scene} */
export function sceneOf(model) {
  const { subject, smallSteps } = model;
  const scene = {
    numbers: model.numbers === "reduced" ? undefined : model.numbers,
    snakes: model.showSnakes && undefined,
    stars: model.showStars && undefined,
    tree: model.showTree || undefined,
    profile: model.showProfile || undefined,
    predict: model.predicting || undefined,
    panel: subject?.kind === "snake" ? "why" : smallSteps ? "snakes" : undefined,
    compare: model.baseline ?? undefined,
    small_step: smallSteps?.at,
    practice: Boolean(model.practice) || undefined,
    follow: subject?.kind === "snake" ? subject.id : undefined,
    lit_arcs: subject?.kind === "arc" ? [subject.id] : undefined,
    lit_vertices: subject?.kind === "vertex" ? [model.graph.vertices[subject.id]] : undefined,
  };
  return Object.fromEntries(Object.entries(scene).filter(([, value]) => value !== undefined));
}

/** Must listen before any view does, so that none shows a step in the scene before. @param {Model} model */
export function followScenes(model) {
  let [view, edition, reel] = [lasting({}), model.edition, model.reel];
  /** @type {Scene} */
  let own = {};
  let key = "";
  /** @type {Practising | null} */
  let attempt = null;

  /** @param {Scene} scene */
  function prefetch(scene, /** @type {number} */ step) {
    const ignore = { fail: () => {} };
    if (scene.small_step !== undefined) model.askForSmallSteps(step, () => {}, ignore);
    if (scene.compare) model.ask("compare", [scene.compare, model.source], () => {}, ignore);
  }

  model.listen(() => {
    const { step, beat, graph } = model;
    if (model.practice || !model.reel) attempt = model.practice;
    if (!model.reel) return;
    const captions = graph.captions.filter(({ variant }) => variant === model.variant);
    const here = model.captionsAt(step);
    const [standing, now] = [standingScene(model), here[beat]?.scene ?? {}];
    const nowKey = JSON.stringify([model.edition, step, beat, standing, now]);
    if (nowKey === key && reel === model.reel) return;
    if (reel !== model.reel) for (const one of captions) if (one.scene) prefetch(one.scene, one.step);

    const [before, was, afresh] = [view, own, edition !== model.edition && graph.captions.some(({ scene }) => scene)];
    [view, own, edition, reel, key] = [lasting(standing ?? {}), now, model.edition, model.reel, nowKey];
    const names = /** @type {(keyof typeof view)[]} */ (Object.keys(view));
    /** @type {Partial<typeof view>} */
    const { baseline, ...changes } = Object.fromEntries(
      names.filter((name) => afresh || view[name] !== before[name]).map((name) => [name, view[name]]),
    );
    if (WRITING.includes(model.panel ?? "")) delete changes.panel;
    const arcs = (now.lit_arcs ?? []).filter((arc) => arc < graph.arcs.length);
    const vertices = (now.lit_vertices ?? []).map((name) => graph.vertices.indexOf(name)).filter((v) => v >= 0);
    const light = arcs.length || vertices.length ? { light: { arcs, vertices } } : {};
    const grades = afresh ? { grades: new Map() } : {};
    model.set({ ...changes, ...light, ...grades });

    if (baseline !== undefined && baseline !== model.baseline) model.compare(baseline);
    if (model.round !== (standing?.round ?? null)) model.set({ round: standing?.round ?? null });
    if (now.follow ? model.reel.lives.has(now.follow) : was.follow || afresh)
      model.examine(now.follow ? { kind: "snake", id: now.follow } : null, light);
    // From one caption to the next, the user's potentials stay.
    if (now.practice && was.practice && attempt && !afresh) model.set({ practice: attempt });
    else if (now.practice) model.practise();
    if (now.small_step !== undefined) {
      const at = (/** @type {SmallSteps} */ { steps }) => Math.min(now.small_step ?? 0, steps.length - 1);
      model.askForSmallSteps(step, (found) => model.set({ smallSteps: { ...found, at: at(found), held: true } }), {
        wanted: () => key === nowKey,
      });
    }
  });
}
