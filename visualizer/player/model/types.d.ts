// The shapes of the model. Those that Python sends are in ../contract.d.ts, and those of a mode in mode-types.d.ts.

type Coloured<T> = T & { colour: number };
type Snake = Coloured<FrameSnake> & { first: boolean };

/**
 * All the numbers and snakes of one step. Each number is text, as Python has spelled it, with − for its minus sign.
 * So `Number()` cannot read it: use `signOf` or `approximateValue` in core/number-text.js.
 */
type Snapshot = {
  frame: Frame;
  /** By vertex. */
  potential: string[];
  /** By vertex. */
  d: string[];
  /** By arc. */
  reduced: string[];
  /** By arc: the paper's ℓ. */
  weight: string[];
  /** By vertex: the arc of a tail that leads into it, or −1. */
  tails: Int32Array;
  snakes: Snake[];
  moves: Coloured<Move>[];
  /** The latest step, up to this one, in which the snakes moved. */
  moved: number;
};

/** A run's steps as far as they have arrived. Until it is `whole`, it has no tree, no route and no first snakes. */
type Reel = Pick<PackedReel, "c" | "variant" | "names"> &
  Omit<Hindsight, "first"> & {
    lives: Map<string, Lifeline>;
    snapshots: Snapshot[];
    whole: boolean;
  };

/** The snake, vertex or arc that the user has selected. */
type Subject = { kind: "snake"; id: string } | { kind: "vertex" | "arc"; id: number };

/**
 * The graph on screen, what is known of its run, and the user's place in that run. The model makes a new Playback when
 * a graph is opened, and when the vertices, the arcs or the variant change.
 */
type Playback = Readonly<{
  graph: Graph;
  variant: string;
  /** It goes up with each graph that is opened rather than edited, which is the cue to fit the camera. */
  openCount: number;
  loader: import("./run-loader.js").RunLoader;
  reel: Reel | null;
  /** A graph that is too large to draw has these in place of a reel. */
  counts: Counts | null;
  result: Result | null;
  /** It says what may have been lost when the graph was read. */
  warning: string;
  /** The work on the run or on its result was stopped, or has failed. */
  halted: boolean;
  step: number;
  /** Which of the step's captions is shown. */
  beat: number;
  /** A step that has not arrived yet, to go to when it does. Infinity is the last. */
  awaitedStep: number | null;
  playing: boolean;
  subject: Subject | null;
  /** The subject's story, once Python has told it. */
  story: Story | null;
  /** The arcs and vertices that stay lit until the next step. */
  light: Light | null;
  hoveredSnake: string | null;
}>;

type PlaybackChange = {
  /** Another graph was opened. */
  opened: boolean;
  /** There is a new run, because a graph was opened or edited, or the variant has changed. */
  run: boolean;
  /** The step or the beat has changed. */
  place: boolean;
  source: boolean;
};

/** What the user has switched on or off. These last through every step, graph and mode. */
type Switches = {
  numbers: Numbers;
  snakes: boolean;
  stars: boolean;
  tree: boolean;
  profile: boolean;
  /** The id of the open panel. */
  panel: string | null;
  presenting: boolean;
  /** It applies only while presenting. */
  textSize: number;
  speed: number;
  theme: string;
};

/** Something that the user can choose: a button, or an entry of a menu. */
type Choice = {
  label: string;
  act(): void;
  checked?: () => boolean;
  enabled?: () => boolean;
  /** The key that chooses it, to be shown on its button. */
  key?: string;
  /** Its heading in a menu. */
  group?: string;
  /** A part of the label. Choices that have one stand side by side in their group's row. */
  short?: string;
};

type Message = {
  text: string;
  /** It is an error. */
  bad?: boolean;
  /** It stays until the user dismisses it. An error always does. */
  stays?: boolean;
  /** It offers to resume the run, so it goes when the run is resumed in any other way. */
  offersToResume?: boolean;
  choices?: Choice[];
};

/** What a piece of slow work is given. `done` is a share from 0 to 1, or null if that is not known. */
type Task = { signal: AbortSignal; report(text: string, done: number | null): void };
/** What the progress bar shows of a task. */
type TaskProgress = Progress & { label: string; stop(): void };

/** All that the graph view shows at one moment. */
type Picture = {
  /** The line over the graph that says what its numbers are. */
  key: string;
  /** The step whose snakes are shown, if any are. */
  snapshot: Snapshot | null;
  /** First snakes are marked. */
  stars: boolean;
  vertexLabels: string[];
  vertexPrefix: string;
  arcLabels: string[];
  /** The numbers that the labels have just replaced. */
  before: { vertices: Changes; arcs: Changes };
  /** The vertices' names, in a form that can stand beside a number. */
  names: string[];
  traces: Coloured<Trace>[];
  /** By arc: words in place of its number. */
  notes: Changes;
  /** By arc: the mark that tells it from its parallel arcs. */
  copies: Changes;
  /** By arc: the number whose sign chooses its line style. */
  signs: string[];
  changedVertices: Set<number>;
  changedArcs: Set<number>;
  /** If these arcs are given, all others fade. */
  strong: Set<number> | null;
  /** If this is given, all other arcs and vertices fade. */
  focus: Focus | null;
  /** The arcs of the shortest-path tree. */
  paths: number[];
  /** The arcs of a negative cycle. */
  cycle: number[];
  /** The vertices of each contracted zero cycle. */
  groups: number[][];
  tree: Tree | null;
  /** These arcs and vertices get a band or a halo. Use this to point at something, since nothing else fades. */
  light: Light | null;
  /** By vertex: the right distance, where a compared method has a wrong one. */
  wrong: Changes;
  /** Text fields lie over the vertices' numbers, and need room. */
  fields?: boolean;
  source: number | null;
  /** If these snakes are given, all others fade. */
  spotlight: Set<string> | null;
};

/** A part of the graph that is looked at alone. Everything else fades to the opacity `rest`. */
type Focus = { arcs: Set<number>; vertices: Set<number>; rest: number; cutsTails?: boolean };

/** A part of the graph that something is about, for the close-up to show. */
type Region = {
  arcs: number[];
  /** A close-up keeps all of these. */
  vertices: number[];
  /** A close-up keeps these arcs, and never shortens a route across them. */
  named: Set<number>;
  /** A close-up may leave these arcs out. */
  spare: Set<number>;
  /** It is shown close up even where it could be read in place. */
  always?: boolean;
};

/** Potentials by vertex, and the reduced weights that follow from them by arc. */
type Heights = { potential: string[]; reduced: string[] };

/** What the profile shows. */
type ProfileData = {
  route: number[];
  heights: Heights | null;
  /** The step whose snakes are shown, if any are. */
  snapshot: Snapshot | null;
  /** It says what the gap from a vertex up to its ceiling is. */
  gap: string;
  /** There is one while the user may move the vertices. */
  dragHandler: DragHandler | null;
};

type DragHandler = {
  /** The vertex that the arrow keys move. */
  chosen: number | null;
  choose(v: number): void;
  move(v: number, potential: number): void;
  /** The lowest potential that the profile must leave room for. */
  lowest(route: number[]): number;
};
