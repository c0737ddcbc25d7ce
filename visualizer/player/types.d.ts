// The shapes that the player's modules share. Those that Python sends are in contract.d.ts.

type Point = { x: number; y: number };
type Box = { x: number; y: number; w: number; h: number }; // by its centre

type Coloured<T> = T & { colour: number };
type Life = Coloured<Lifeline>;
type Snake = Coloured<FrameSnake> & { first: boolean };

/** One step of a reel, whole. */
type State = {
  frame: Frame;
  potential: string[];
  d: string[];
  reduced: string[];
  weight: string[];
  tails: Int32Array;
  snakes: Snake[];
  moves: Coloured<Move>[];
  moved: number; // the latest step that moved the snakes
};

/** Until it is `whole`, it has no tree, no route and no first snakes. */
type Reel = Pick<PackedReel, "c" | "variant" | "names"> &
  Omit<Hindsight, "first"> & { lives: import("./state/reel.js").Lives; states: State[]; whole: boolean };
type Comparison = Omit<PackedComparison, "reel"> & { reel: Reel };
type Subject = { kind: "snake"; id: string } | { kind: "vertex" | "arc"; id: number };
type Message = { text: string; bad?: boolean; stays?: boolean; choices?: Choice[] };
/** What a piece of work is given, and what is shown of it. */
type Task = { signal: AbortSignal; report(text: string, done: number | null): void };
type Underway = Progress & { label: string; stop(): void };
/** Someone's own potentials, and the reduced weights that follow. Whole numbers are in units of 1/scale. */
type Practising = {
  task: Practice;
  heights: bigint[];
  whole: bigint[];
  potential: string[];
  reduced: string[];
  chosen: number | null;
};
type ShrinkGoal = { snake: string; step: number } | { claim: string };

/** What the page round the player does for it. The offline page cannot try a weight or shrink. */
type Host = {
  amend(graph: Graph): void; // takes a graph with a vertex moved, or another source
  tryWeight?(trial: Trial, step: number): void;
  shrink?(goal: ShrinkGoal): void;
};

/** All that the graph shows at one moment. */
type Picture = {
  key: string; // what the numbers are
  state: State | null; // for its snakes
  stars: boolean; // are first snakes marked?
  vertexLabels: string[];
  vertexPrefix: string;
  arcLabels: string[];
  before: { vertices: Changes; arcs: Changes }; // the numbers that these have just replaced
  copies: Changes; // tell parallel arcs apart
  signs: string[]; // the numbers that choose each arc's line style
  changedVertices: Set<number>;
  changedArcs: Set<number>;
  strong: Set<number> | null; // if given, other arcs fade
  focus: Focus | null;
  paths: number[]; // the shortest-path tree
  cycle: number[];
  groups: number[][]; // contracted zero cycles
  tree: Tree | null;
  light: Light | null;
  wrong: Changes;
  source: number | null;
  spotlight: Set<string> | null; // if given, other snakes fade
};

/** A part of the graph that is looked at alone. Everything else fades to `rest`, an opacity. */
type Focus = { arcs: Set<number>; vertices: Set<number>; rest: number; cutsTails?: boolean };

type Camera = { x: number; y: number; scale: number; width: number; height: number };
type Curve = {
  points: Point[];
  along: number[]; // the distance to each point
  length: number;
  start: number; // the distances at which it leaves its source's outline, and meets its target's
  end: number;
  label: Point; // where on the arc its weight belongs
  side: number; // and on which side by preference: 1 left, −1 right
  roomy: boolean; // can its weight stand beside it and still be clearly its own?
};
type Geometry = {
  graph: Graph;
  points: Point[];
  widths: number[];
  curves: Curve[];
  numbered: boolean; // are some vertices named by numbers?
  badges: number[]; // by vertex, the freest direction
  neighbours(arc: number): Curve[];
};

/** A stretch of arcs that a snake lies or crawls on. */
type Track = { arcs: number[]; lanes: Lane[] };
type Lane = { shift: number; width: number }; // to the left of the arc
type Pose = {
  name: string;
  colour: number;
  first: boolean;
  track: Track;
  from: number; // distances along the track
  to: number;
  size: number;
  alpha: number;
  wave: number;
  tag: Point | null; // from the head
};
type Ghost = { name: string; colour: number; text: string; arc: number; at: Point; tag: Box | null; alpha: number };
type Ring = { name: string; at: Point; width: number; colour: number; grown: number };
type SnakeLayer = { poses: Pose[]; ghosts: Ghost[]; rings: Ring[] };
type SnakeLayout = SnakeLayer & { byHead: Map<number, Pose>; covered: Map<number, number> }; // snakes on each arc

/** A number on the graph. */
type Label = {
  box: Box;
  tie: Point | null; // its owner, if it had to stand far off
  prefix: string;
  before: string | undefined;
  text: string;
  widths: number[]; // of those three
  changed: boolean;
};
type Layout = SnakeLayout & { weights: (Label | null)[]; badges: (Label | null)[] };
type Shown = { picture: Picture; layout: Layout };

type Panel = {
  id: string;
  label: string;
  icon: string; // strokes on a 24 × 24 grid
  element: HTMLElement;
  update(): void;
  leave?(): void; // it is being closed
  occasional?: boolean;
  field?: HTMLElement;
};
type Choice = { label: string; act(): void; checked?: () => boolean; enabled?: () => boolean };

/** The works that are states of one graph of the user's share an `entry`, which is this tab's own name for it. */
type Work = { graph: Graph; variant: string; sample: string | null; entry: string | null };
type Saved = { stamp: string; now: Work; past: Work[]; future: Work[] };
/** An entry of My graphs, as a tab last saw it. */
type Claim = { id: string; print: string };
type Trouble = "full" | "blocked" | "no-history";

// What the browser's database holds. These shapes are a promise.
type Stores = Record<"pieces" | "entries" | "tabs" | "aside", IDBObjectStore>;
type StoredWork = Omit<Work, "graph"> & Pick<Graph, "title" | "source"> & { pieces: string[] };
type Entry = Claim & { saved: number; tab: string; work: StoredWork; vertices: number; arcs: number; sketch: string[] };
type StoredTab = {
  id: string;
  changed: number;
  stamp: string;
  now: StoredWork;
  past: StoredWork[];
  future: StoredWork[];
  claims: Record<string, Claim>;
};

type VisNetwork = {
  on(event: string, listener: () => void): void;
  setOptions(options: object): void;
  setSize(width: string, height: string): void;
  moveTo(view: { position: Point; scale: number }): void;
  getViewPosition(): Point;
  getScale(): number;
};
declare const vis: { Network: new (container: HTMLElement, data: object, options: object) => VisNetwork };
