// The shapes that the player's modules share. Those that Python sends are in contract.d.ts.

type Point = { x: number; y: number };
type Box = { x: number; y: number; w: number; h: number }; // by its centre

type Coloured<T> = T & { colour: number };
type Snake = Coloured<FrameSnake> & { first: boolean };

/** One step of a reel, whole. */
type Snapshot = {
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
  Omit<Hindsight, "first"> & { lives: Map<string, Lifeline>; snapshots: Snapshot[]; whole: boolean };
type Comparison = Omit<PackedComparison, "reel"> & { reel: Reel };
type Subject = { kind: "snake"; id: string } | { kind: "vertex" | "arc"; id: number };
type Message = { text: string; bad?: boolean; stays?: boolean; offer?: boolean; choices?: Choice[] };
/** What a piece of work is given, and what is shown of it. */
type Task = { signal: AbortSignal; report(text: string, done: number | null): void };
type TaskProgress = Progress & { label: string; stop(): void };
/** Someone's own potentials, and the reduced weights that follow. Whole numbers are in units of 1/scale. */
type Attempt = Heights & { task: Practice; heights: bigint[]; whole: bigint[] };
type Heights = { potential: string[]; reduced: string[] };
type ShrinkGoal = { snake: string; step: number } | { claim: string };

/** Where Python runs: on the server that sent the page, or in this browser. */
type Backend = {
  perform(operation: keyof Operations, request: object, task?: Task): Promise<Response>; // throws words for the user
  launched?(task: Task): Promise<Launched | null>; // the file named on the command line
  print?(pages: string[]): void; // in place of the operation `pdf`
  noGif?: string; // why not
  linkTo(token: string): string;
  local: boolean; // does a link open on this computer alone?
  reach: string; // who can open a link
  greeting?: string; // for a new tab
  whereabouts: string; // of the graphs that the browser keeps
};

/** What the page round the player does for it. The offline page cannot try a weight or shrink. */
type PlayerCallbacks = {
  onEdit(graph: Graph): void; // takes a graph with a vertex moved, or another source
  onTryWeight?(trial: Trial, step: number): void;
  onShrink?(goal: ShrinkGoal): void;
  modes?: ModeDefinition[];
};

/** A graph's run as far as it has come, and the user's place in it. An edit starts a new one. */
type Playback = Readonly<{
  graph: Graph;
  variant: string;
  openCount: number; // goes up with each graph that is new rather than edited: the cue to fit the view
  loader: import("./model/run-loader.js").RunLoader;
  reel: Reel | null;
  counts: Counts | null; // in place of the reel, for a graph too large to draw
  result: Result | null;
  warning: string; // of what may have been lost when the graph was read
  halted: boolean; // was the work on the run or its result stopped, or has it failed?
  step: number;
  beat: number; // which of the step's captions is shown
  awaitedStep: number | null; // a step that is not made yet, to go to when it is
  playing: boolean;
  subject: Subject | null;
  story: Story | null; // the subject's
  light: Light | null; // until the next step
  hoveredSnake: string | null;
}>;
/** `run` is true after an edit too, and `opened` only for another graph altogether. */
type PlaybackChange = Record<"opened" | "run" | "place" | "source", boolean>;

/** These last through any step, graph and mode. */
type Switches = {
  numbers: Numbers;
  snakes: boolean;
  stars: boolean;
  tree: boolean;
  profile: boolean;
  panel: string | null;
  presenting: boolean;
  textSize: number; // the presenter's
  speed: number;
  theme: string;
};

/** The ways into a mode. */
type ModeDefinition = {
  keys(model: import("./model/model.js").Model, setup: Setup): import("./ui/controls/keyboard.js").Binding[];
  named?(
    model: import("./model/model.js").Model,
    scene: Scene,
    step: number,
  ): import("./model/mode.js").Mode | false | null | undefined;
  teaching?(model: import("./model/model.js").Model, setup: Setup): Choice[]; // in the Teach menu
  offer?(model: import("./model/model.js").Model): Choice | null; // beside the narration
};
/**
 * A part of the graph that something is about. A close-up may leave out `spare` arcs, and keeps the `named` ones and
 * the `vertices` whole. With `always` it is shown close up even where it could be read in place.
 */
type Region = { arcs: number[]; vertices: number[]; named: Set<number>; spare: Set<number>; always?: boolean };
/** A student's work on the turn `at`. `marks` say by vertex whether it was right, and `record` has each turn so far. */
type PracticeState = {
  task: Practice | null;
  at: number;
  lead?: number; // the step from which the snakes are about to slide
  typed: string[];
  chosen: number | null;
  arc: number | null; // at which the mistake was made
  marks: Record<number, boolean>;
  said: string;
  hinted: number | null;
  record: { at: number; first: boolean; mistakes: string[] }[];
};
type ModeBar = { title: string; text: string; choices?: Choice[]; exit: string };
type Words = [lead: string, rest: string];
type GraphPane = { graphView: import("./render/graph-view.js").GraphView; frame: HTMLElement };
type SecondRun = Comparison & { step: number; picture(): Picture };
/** What the profile shows. `snapshot` has the snakes, and `gap` says what the gap up to a ceiling is. */
type ProfileData = {
  route: number[];
  heights: Heights | null;
  snapshot: Snapshot | null;
  gap: string;
  dragHandler: DragHandler | null;
};
type DragHandler = {
  chosen: number | null;
  choose(v: number): void;
  move(v: number, potential: number): void;
  lowest(route: number[]): number; // a potential to leave room for
};

/** All that the graph shows at one moment. */
type Picture = {
  key: string; // what the numbers are
  snapshot: Snapshot | null; // for its snakes
  stars: boolean; // are first snakes marked?
  vertexLabels: string[];
  vertexPrefix: string;
  arcLabels: string[];
  before: { vertices: Changes; arcs: Changes }; // the numbers that these have just replaced
  names: string[]; // the vertices', fit to stand beside a number
  traces: Coloured<Trace>[];
  notes: Changes; // words in place of an arc's number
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
  fields?: boolean; // the vertices' numbers are typed over, and need room for that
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
type Ghost = {
  name: string;
  colour: number;
  text: string;
  arc: number;
  at: Point;
  tag: Box | null;
  alpha: number;
  faint: boolean;
}; // a trace is faint
type Ring = { name: string; at: Point; width: number; colour: number; grown: number };
type SnakeLayer = { poses: Pose[]; ghosts: Ghost[]; rings: Ring[] };
type SnakePlacement = SnakeLayer & { byHead: Map<number, Pose>; covered: Map<number, number> }; // snakes on each arc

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
type Placement = SnakePlacement & { weights: (Label | null)[]; badges: (Label | null)[] };
type PlacedPicture = { picture: Picture; placement: Placement };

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
type Choice = {
  label: string;
  act(): void;
  checked?: () => boolean;
  enabled?: () => boolean;
  group?: string; // its heading in a menu
  short?: string; // a part of the label. Such choices stand side by side in their group's row.
};

/** The works that are snapshots of one graph of the user's share an `entry`, which is this tab's own name for it. */
type Revision = { graph: Graph; variant: string; sample: string | null; entry: string | null; warning?: string };
type UndoHistory = { stamp: string; now: Revision; past: Revision[]; future: Revision[] };
/** An entry of My graphs, as a tab last saw it. */
type EntryVersion = { id: string; print: string };
type StorageProblem = "full" | "blocked" | "no-history";

// What the browser's database holds. These shapes are a promise.
type Stores = Record<"pieces" | "entries" | "tabs" | "aside", IDBObjectStore>;
type StoredRevision = Omit<Revision, "graph"> & Pick<Graph, "title" | "source"> & { pieces: string[] };
type Entry = EntryVersion & {
  saved: number;
  tab: string;
  work: StoredRevision;
  vertices: number;
  arcs: number;
  sketch: string[];
};
type StoredTab = {
  id: string;
  changed: number;
  stamp: string;
  now: StoredRevision;
  past: StoredRevision[];
  future: StoredRevision[];
  claims: Record<string, EntryVersion>; // its receipts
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
