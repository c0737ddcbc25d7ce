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
  arcs: [number, number, string][];
  positions: [number, number][];
  source: number | null;
  title: string;
  captions: Caption[];
};

type Trace = {
  arc: number;
  snake: string;
  text: string;
};

type Light = {
  arcs?: number[];
  vertices?: number[];
  stops?: number[];
  rivals?: number[];
  would?: number[];
  traces?: Trace[];
  before?: Changes;
  falls?: Changes;
};

type Phrase = {
  text: string;
  snake?: boolean;
  vertex?: number;
  step?: number;
};

type Tree = {
  arcs: number[];
  roots: number[];
};

type FrameSnake = {
  name: string;
  head: number;
  length: number;
  forebear: number;
};

type Move = {
  name: string;
  head: number;
  outcome: Outcome;
  end: number;
  by?: string;
  joint?: number;
};

type Frame = {
  phase: "start" | "expand" | "connect" | "adjust" | "done" | "negative-cycle" | "round";
  iteration: number;
  title: string;
  moment: string;
  text: string;
  phrases?: Sentence;
  adjusted?: number;
  potential?: Changes;
  d?: Changes;
  reduced?: Changes;
  tails?: Record<number, number>;
  via?: Record<number, number>;
  snakes?: FrameSnake[];
  moves?: Move[];
  cycle?: number[];
  light?: Light;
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
  copies: Changes;
};

type Hindsight = {
  tree: Tree | null;
  route: number[];
  first: Record<number, number[]>;
};

type PackedReel = {
  c: number;
  variant: string;
  names: Names;
  lives: Lifeline[];
  frames: Frame[];
  hindsight: Hindsight | null;
};

type StoryEvent = {
  step: number;
  label: string;
  text: Sentence;
  details: Sentence[];
  light: Light;
  account?: boolean;
};

type Story = {
  title: string;
  events: StoryEvent[];
  route: number[];
};

type EventLine = {
  snake: string;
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
  snake: string;
};

type WhatIf = {
  text: string;
  trial: Trial | null;
};

type ResultRow = {
  vertex: number;
  distance: string;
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
  phrases: Sentence;
  proof: string[];
  cycle: CycleRow[];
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
  found: number[];
  promised: number[];
  n: number;
};

type WrongAnswer = {
  potential: string;
  mistake: string;
  text: string;
  arc: number | null;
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
  right: boolean | null;
  text: string;
};

type Turn = {
  step: number;
  phase: string;
  vertices: Marking[];
  hint: string;
  done: Claimed;
  cycle: Claimed;
};

type Turns = {
  turns: Turn[];
  routes: number[][];
  mistakes: Record<string, string>;
};

type Practice = {
  weights: string[];
  scale: string;
  paths: number[][];
  names: string[];
  cycle: boolean;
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
  more: number;
  vertex?: number;
  arc?: number;
  lowered?: Lowering[];
};

type SmallSteps = {
  title: string;
  subgraph: number[];
  zeroCycles: number[][];
  steps: SmallStep[];
};

type ScanTally = {
  title: string;
  unit: string;
  scans: number[];
  total: string;
};

type PackedComparison = {
  left: ScanTally;
  right: ScanTally;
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
  arcs: number[];
  graph: Graph;
  step: number;
  snake: string | null;
};

type Shrinking = {
  text: string;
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
  kind: string;
  choices: Overruling[];
};

type Opened = {
  graph: Graph;
  form: string;
  summary: string;
  notices: Notice[];
  marked: [string, string][][];
  retyped: boolean;
};

type Launched = {
  opened: Opened;
  name: string;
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
  short: string;
  ending: string;
};

type Setup = {
  baselines: [Baseline, string][];
};

type PageData = {
  variant: string;
  hasFile: boolean;
  stamp: string;
  samples: Sample[];
  answers: Record<string, unknown>[];
  limits: Limits;
  overrules: Record<string, string>;
  readable: string;
  savable: SavedFormat[];
  setup: Setup;
};

type ServedData = {
  page: PageData;
  usualPort: number;
  displaced: boolean;
};

type SiteData = {
  page: PageData;
  worker: string;
};

type OfflineData = {
  graph: Graph;
  variant: string;
  view: Record<string, unknown>;
  answers: Record<string, unknown>;
  setup: Setup;
};

type Progress = {
  text: string;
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
