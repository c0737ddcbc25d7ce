// Written by `make contract` from contract.py, story/questions.py and operations/catalogue.py. Change those, not this.
// biome-ignore-all format: generated

type Baseline = "dijkstra" | "bellman-ford" | "variant";
type Numbers = "reduced" | "weight" | "input" | "plain" | "none";
type Outcome = "caught" | "stays" | "overtaken" | "connected" | "expanded" | "absorbed";
type Changes = Record<number, string>;
type Sentence = Phrase[];

type Scene = {
  numbers?: Numbers;
  snakes?: boolean;
  stars?: boolean;
  tree?: boolean;
  profile?: boolean;
  predict?: boolean;
  exercise?: boolean;
  panel?: string;
  compare?: Baseline;
  round?: number;
  small_step?: number;
  practice?: boolean;
  follow?: string;
  lit_arcs?: number[];
  lit_vertices?: string[];
  lit_snakes?: string[];
  last?: boolean;
};

type Caption = {
  step: number;
  text: string;
  variant: string;
  scene?: Scene;
};

type Graph = {
  vertices: string[];
  /** from, to, weight */
  arcs: [number, number, string][];
  /** Python may leave some null, or all out: the player then lays them out */
  positions: [number, number][];
  source: number | null;
  title: string;
  captions: Caption[];
};

type Trace = {
  arc: number;
  snake: string;
  text: string;
  /** it takes the place of the mark where that snake vanished */
  hidesGhost?: boolean;
};

type Light = {
  arcs?: number[];
  vertices?: number[];
  /** arcs at which a debt is paid or loses */
  stops?: number[];
  /** arcs of another snake's route */
  rivals?: number[];
  /** arcs that it would have taken, had no other snake moved */
  would?: number[];
  traces?: Trace[];
  /** these arcs' reduced weights before the step */
  before?: Changes;
  /** how far these vertices fell in it */
  falls?: Changes;
};

type Phrase = {
  text: string;
  /** the text is a snake's name */
  snake?: boolean;
  /** or this vertex's */
  vertex?: number;
  /** at which that snake is meant, if not the sentence's own */
  step?: number;
};

type Tree = {
  arcs: number[];
  /** the vertices that hang from s′ */
  roots: number[];
};

type FrameSnake = {
  name: string;
  head: number;
  /** 1 for the head, plus the arcs of the tail; a zero cycle counts as one vertex */
  length: number;
  /** the head before this step that it comes from */
  forebear: number;
};

type Move = {
  name: string;
  head: number;
  outcome: Outcome;
  /** the arc on which its crawl stops */
  end: number;
  /** the snake that caught or overtook it */
  by?: string;
  /** the vertex at which it connected */
  joint?: number;
};

type EventChip = {
  /** for one snake, what follows its name */
  text: string;
  snake?: string;
  /** of the snakes that are counted */
  outcome?: Outcome;
};

type Frame = {
  phase: "start" | "expand" | "connect" | "adjust" | "done" | "negative-cycle" | "round";
  iteration: number;
  /** the phase's name */
  title: string;
  /** that, with the iteration */
  moment: string;
  /** the step in full sentences */
  text: string;
  /** the beginning of that text, with its names marked */
  headline?: Sentence;
  /** on screen, these stand for the rest of the text */
  chips?: EventChip[];
  /** the arc by which Adjust-Weights is shown */
  example?: number;
  /** the step whose reduced weights are ℓ */
  adjusted?: number;
  potential?: Changes;
  d?: Changes;
  reduced?: Changes;
  /** for a vertex on a tail, the arc before it; −1 at the tip */
  tails?: Record<number, number>;
  /** for a vertex that fell, the arc that lowered it */
  via?: Record<number, number>;
  snakes?: FrameSnake[];
  moves?: Move[];
  cycle?: number[];
  light?: Light;
  /** the right distances, where Dijkstra's differ */
  wrong?: Changes;
};

type Lifeline = {
  name: string;
  born: number;
  ended: number | null;
  parent: string | null;
  colour: number;
};

type Names = {
  vertices: string[];
  hops: string[];
  /** what tells a parallel arc from its twins */
  copies: Changes;
};

type Hindsight = {
  tree: Tree | null;
  /** for the profile */
  route: number[];
  /** the first snakes' heads, for each frame that lists snakes */
  first: Record<number, number[]>;
};

type PackedReel = {
  c: number;
  variant: string;
  names: Names;
  /** those that begin, end or change colour in this part */
  lives: Lifeline[];
  frames: Frame[];
  /** with a run's last part */
  hindsight: Hindsight | null;
};

type StoryEvent = {
  step: number;
  /** a word or a value, for a list of events */
  label: string;
  /** the lead */
  text: Sentence;
  /** the working */
  details: Sentence[];
  light: Light;
  /** in its place while the working is shown, if that names more */
  workingLight?: Light;
  /** it tells an account, which has a deciding weight and can be shrunk */
  account?: boolean;
};

type Story = {
  title: string;
  events: StoryEvent[];
  /** for the profile */
  route: number[];
};

type EventLine = {
  snake: string;
  /** what follows its name */
  text: string;
};

type EventGroup = {
  title: string;
  lines: EventLine[];
};

type Trial = {
  label: string;
  arc: number;
  weight: string;
  /** what the snake is called with that weight */
  snake: string;
};

type WhatIf = {
  text: string;
  /** it may be empty */
  working: string;
  trial: Trial | null;
};

type ResultRow = {
  vertex: number;
  distance: string;
  /** of the shortest-path tree */
  arc: number | null;
  arcName: string;
};

type CycleRow = {
  arc: number;
  arcName: string;
  weight: string;
};

type Result = {
  source: number;
  text: string;
  /** the text, with its names marked */
  phrases: Sentence;
  proof: string[];
  cycle: CycleRow[];
  /** the first of the vertices reached */
  rows: ResultRow[];
  reached: number;
};

type IterationCounts = {
  snakes: number;
  lowered: number;
};

type Counts = {
  text: string;
  iterations: IterationCounts[];
};

type Verdict = {
  id: string;
  name: string;
  says: string;
  checked: string;
  holds: boolean | null;
  step: number | null;
  evidence: string;
  light: Light;
  aboutTree: boolean;
};

type Growth = {
  n: number[];
  ladder: number[];
  random: number[];
  claimed: number[];
  bound: number[];
  note: string;
};

type Depths = {
  /** arcs from s′ to the end of the least deep first head */
  found: number[];
  /** by the paper's proof; it goes on until it passes n */
  promised: number[];
  n: number;
};

type WrongAnswer = {
  /** scaled, as all are in a Practice */
  potential: string;
  mistake: string;
  text: string;
  /** at which it was made */
  arc: number | null;
  /** the vertex at which the mistake first shows */
  origin: number;
};

type Marking = {
  vertex: number;
  right: string;
  hint: string;
  sum: string;
  wrong: WrongAnswer[];
};

type Claimed = {
  /** None if it is neither here nor there */
  right: boolean | null;
  text: string;
};

type Turn = {
  step: number;
  /** that is next if the run goes on */
  phase: string;
  /** each after the one that lowers it; none if the run has ended */
  vertices: Marking[];
  /** for that case */
  hint: string;
  done: Claimed;
  cycle: Claimed;
};

type Turns = {
  turns: Turn[];
  /** by vertex, for the profile */
  routes: number[][];
  /** their names */
  mistakes: Record<string, string>;
};

type Practice = {
  /** times `scale`, which makes them whole */
  weights: string[];
  scale: string;
  /** with the same two ends */
  paths: number[][];
  /** of those */
  names: string[];
  /** the one path is a negative cycle */
  cycle: boolean;
  /** if the run can be done by hand */
  steps: Turns | null;
};

type Quiz = {
  prompt: string;
  choices: string[];
  answer: number;
  reason: string;
  light: Light;
};

type Lowering = {
  vertex: number;
  d: string;
};

type SmallStep = {
  line: "queue" | "take" | "test" | "relax" | "return" | "back";
  text: string;
  queue: string[];
  /** entries of the queue beyond those */
  more: number;
  vertex?: number;
  arc?: number;
  lowered?: Lowering[];
};

type SmallSteps = {
  /** the procedure's */
  title: string;
  subgraph: number[];
  zeroCycles: number[][];
  steps: SmallStep[];
};

type ScanTally = {
  title: string;
  unit: string;
  /** so far, by step */
  scans: number[];
  total: string;
};

type PackedComparison = {
  left: ScanTally;
  right: ScanTally;
  /** the right side's */
  reel: PackedReel;
};

type Bookmark = {
  arcs: number[];
  form: number;
  batch: number;
  at: number;
  confirmed: number;
};

type Subgraph = {
  /** in the whole graph */
  arcs: number[];
  /** on its own */
  graph: Graph;
  /** of the event there */
  step: number;
  snake: string | null;
};

type Shrinking = {
  text: string;
  /** from 0 to 1 */
  done: number;
  bookmark: Bookmark;
  found: Subgraph | null;
};

type Overruling = {
  label: string;
  option: string;
  value: string;
};

type Notice = {
  text: string;
  /** see `formats.reading` */
  kind: string;
  choices: Overruling[];
};

type Opened = {
  graph: Graph;
  /** what was recognised */
  form: string;
  summary: string;
  notices: Notice[];
  /** the first arcs of a repeated shape, as pieces of the input and their roles */
  marked: [string, string][][];
  /** it is the graph that came with the request, changed; not another altogether */
  retyped: boolean;
};

type Launched = {
  opened: Opened;
  name: string;
  /** in base64, to read it again; empty if there is no guess to overrule */
  data: string;
  options: Record<string, string>;
};

type Followed = {
  graph: Graph;
  variant: string;
  step: number;
  view: Record<string, unknown>;
};

type Sample = {
  name: string;
  /** 0 is the opening picture; a teacher's own graph has none */
  lesson: number | null;
  graph: Graph;
};

type Limits = {
  vertices: number;
  arcs: number;
  bytes: number;
  pictures: number;
};

type SavedFormat = {
  name: string;
  label: string;
  /** where there is little room */
  short: string;
  ending: string;
};

type Setup = {
  /** each with its label */
  baselines: [Baseline, string][];
};

type PageData = {
  variant: string;
  hasFile: boolean;
  /** tells a reload, which keeps the user's work, from a new start with another file */
  stamp: string;
  samples: Sample[];
  /** by sample and question: what the basic variant needs until a worker is ready */
  answers: Record<string, unknown>[];
  limits: Limits;
  /** each reading option, and its help */
  overrules: Record<string, string>;
  /** the formats, as a phrase */
  readable: string;
  savable: SavedFormat[];
  setup: Setup;
};

type ServedData = {
  page: PageData;
  usualPort: number;
  /** the usual port was taken, so the app has one that the user did not choose */
  displaced: boolean;
};

type SiteData = {
  page: PageData;
  /** its script */
  worker: string;
};

type OfflineData = {
  graph: Graph;
  variant: string;
  view: Record<string, unknown>;
  /** by question */
  answers: Record<string, unknown>;
  setup: Setup;
};

type Progress = {
  text: string;
  /** from 0 to 1, if there is a way to tell */
  done: number | null;
};

type Questions = {
  reel: { given: [start: number]; gives: PackedReel };
  counts: { given: []; gives: Counts };
  result: { given: [source: number]; gives: Result };
  claims: { given: []; gives: Verdict[] };
  growth: { given: []; gives: Growth };
  depths: { given: []; gives: Depths };
  practice: { given: []; gives: Practice };
  snake: { given: [name: string]; gives: Story };
  vertex: { given: [v: number]; gives: Story };
  arc: { given: [arc: number]; gives: Story };
  events: { given: [step: number]; gives: EventGroup[] };
  what_if: { given: [name: string, step: number]; gives: WhatIf };
  small_steps: { given: [step: number]; gives: SmallSteps };
  last_dijkstra: { given: [source: number]; gives: SmallSteps };
  quiz: { given: [step: number]; gives: Quiz | null };
  compare: { given: [baseline: Baseline, source: number]; gives: PackedComparison };
};

type Operations = {
  ask: { given: {graph: Graph, variant: string, question: string}; gives: Response };
  read: { given: {name: string, options: Record<string, string>, text?: string | null, data?: string | null, graph?: Graph | null}; gives: Opened };
  ladder: { given: {k: number, padded: boolean}; gives: Graph };
  random: { given: {n: number, m: number, seed: number, cycle: boolean}; gives: Graph };
  exercise: { given: {level: number, seed: number}; gives: Graph };
  homework: { given: {count: number, level: number, seed: number}; gives: Response };
  link: { given: {graph: Graph, variant: string, step: number, view?: Record<string, unknown> | null}; gives: string };
  follow: { given: {link: string}; gives: Followed };
  save: { given: {graph: Graph, variant: string, format: string, view?: Record<string, unknown> | null}; gives: Response };
  gif: { given: {pictures: string[], durations: number[]}; gives: Response };
  pdf: { given: {pages: string[]}; gives: Response };
  shrink: { given: {graph: Graph, variant: string, snake?: string | null, step?: number | null, claim?: string | null, bookmark?: Bookmark | null}; gives: Shrinking };
};
