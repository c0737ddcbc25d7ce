// The model's types. The types of what Python sends are in ../contract.d.ts, and a mode's are in mode-types.d.ts.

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
  /** By vertex: the arc by which a snake's tail enters the vertex, or −1 if there is none. */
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
 * The graph on screen, what is known of its run, and the user's place in that run. The model starts the playback afresh
 * when a graph is opened, and when the vertices, the arcs or the variant change.
 */
type Playback = Readonly<{
  graph: Graph;
  variant: string;
  /** Counts the graphs that have been opened; edits do not count. The camera is fitted whenever the count changes. */
  openCount: number;
  loader: import("./run-loader.js").RunLoader;
  reel: Reel | null;
  /** A graph that is too large to draw has only counts of its run, in place of a reel. */
  counts: Counts | null;
  result: Result | null;
  /** A warning about what may have been lost when the graph was read, or "". */
  warning: string;
  /** The work on the run or on its result was stopped, or has failed. */
  halted: boolean;
  step: number;
  /** Which of the step's captions is shown. */
  beat: number;
  /** A step that the user wants but that has not arrived yet. Infinity stands for the run's last step. */
  awaitedStep: number | null;
  playing: boolean;
  subject: Subject | null;
  /** The subject's story, once Python has told it. */
  story: Story | null;
  /** The arcs and vertices that stay lit until the next step. */
  light: Light | null;
  /** The snakes that stand out because the user is pointing at their chip, or at their row in a panel. */
  hoveredSnakes: string[] | null;
  /** The arc whose weight decides an event, once Python has found it. It is shown while that event's reason is. */
  deciding: { event: StoryEvent; arc: number } | null;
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
  /** The Why panel shows a reason's working under its lead. */
  working: boolean;
  /** The front door is on screen. */
  welcoming: boolean;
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
  /** The keyboard key for this choice, which is shown on its button. */
  key?: string;
  /** A sentence that a menu shows under the label. */
  about?: string;
  /** The heading under which a menu lists this choice. */
  group?: string;
  /** A short form of the label. A menu shows a group of such choices side by side, in one row. */
  short?: string;
};

type Message = {
  text: string;
  /** The message is an error. */
  bad?: boolean;
  /** The message stays until the user dismisses it. An error always stays. */
  stays?: boolean;
  /** The message offers to resume the run, so it is removed when the run is resumed in any other way. */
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
  /** Labels that a reason or a close-up puts on arcs, to say where a snake was or would have gone. */
  traces: Coloured<Trace>[];
  /** By arc: words in place of its number. */
  notes: Changes;
  /** By arc: the mark that tells the arc apart from its parallel arcs. */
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
  /** These arcs and vertices get a band or a halo. Use this to point at something without fading the rest. */
  light: Light | null;
  /** By vertex: the right distance, where a compared method has a wrong one. */
  wrong: Changes;
  /** Text fields lie over the vertices' numbers, and need room. */
  fields?: boolean;
  source: number | null;
  /** If these snakes are given, all others fade. */
  spotlight: Set<string> | null;
};

/**
 * A part of the graph that stands out. Everything else fades to the opacity `rest`. With `cutsTails`, the snakes' tails
 * are drawn only within this part.
 */
type Focus = { arcs: Set<number>; vertices: Set<number>; rest: number; cutsTails?: boolean };

/**
 * The part of the graph that a reason, a story or a mode is about, for the close-up to show.
 *
 * close-up-trimming.js makes a large region smaller. It may drop a dead-end branch, and may merge the middle of a long
 * route into one arc. An arc that is neither `named` nor `spare` may be merged, but is never dropped.
 */
type Region = {
  arcs: number[];
  /** Vertices that the close-up must show. */
  vertices: number[];
  /** The arcs that the words on screen point at, such as snakes' heads. They are never dropped or merged. */
  named: Set<number>;
  /** The arcs that may be dropped if they are on a dead-end branch and are not also `named`. */
  spare: Set<number>;
  /** Show the close-up even if the region could be read in the whole graph. */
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
  /** The key's words for the gap from a vertex up to its ceiling. render/paint-profile.js explains ceilings. */
  gap: string;
  /** This is null unless the user may drag the vertices up and down. */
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
