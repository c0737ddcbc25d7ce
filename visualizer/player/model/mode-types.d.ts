// What a mode may offer. The members that most modes use are in the class Mode, in mode.js.

/** A mode as the rest of the player sees it. */
type ActiveMode = import("./mode.js").Mode & ModeExtras;

/** Members that only a few modes need. One that is left out, or is undefined, leaves the usual behaviour. */
type ModeExtras = Readonly<{
  // These are read by scenes.js.

  /** No caption's scene may put another mode in its place. */
  resistsScenes?: boolean;
  /** A scene names it for one caption only, and not for those that follow. */
  lastsOneCaption?: boolean;
  /** Asks Python for what it will need, so that the mode of a caption appears together with the caption. */
  prefetch?(): void;

  // These shape the timeline.

  /** The user has pressed Next or Previous. It returns true if the mode has made a move of its own instead. */
  onStep?(direction: 1 | -1): boolean;
  /** It is moving within one step, so the run is not at its end and Play goes faster. */
  inSmallSteps?: boolean;
  /** The end of a timeline that is longer than the snakes' run. */
  lastStep?: number;
  /** The step at whose end the snakes stand. They slide when this changes by one. */
  snakesStep?: number;

  // These are read by the controls and the panels.

  /** The user is working the run out, so nothing may give its later steps away. */
  hidesRun?: boolean;
  /** Buttons under the narration. */
  choices?: Choice[];
  /** The ids of the occasional panels whose tabs it brings up. */
  tabs?: string[];
  /** Whether the source can be chosen beside the narration. */
  showsSource?: boolean;
  /** What the numbers of its picture are, when they are not the step's own. */
  headings?: { vertices: string; arcs: string };
  /** The procedure whose pseudocode is being run. */
  listing?: { phase: string; title: string; at: SmallStep };
  /** Another run, in a pane beside the first. */
  secondRun?: SecondRun;
  /** What the profile shows. With null there is no profile. */
  profile?: ProfileData | null;
  /** What the close-up shows. With null there is no close-up. */
  closeUpRegion?(picture: Picture): Region | null;
  /** Lays its own elements over the graph. `update` is called whenever the graph has been painted or has moved. */
  createOverlay?(pane: GraphPane): { update(): void };
}>;

/** The ways into a mode. modes/index.js lists these. */
type ModeDefinition = {
  /** Keys that work in every mode, such as the one that enters this one. */
  shortcuts?(model: import("./model.js").Model, setup: Setup): KeyBinding[];
  /** Its entries in the Teach menu. */
  menuChoices?(model: import("./model.js").Model, setup: Setup): Choice[];
  /** A button beside the narration, if it has one to offer now. */
  offer?(model: import("./model.js").Model): Choice | null;
  /** The mode, if a caption's scene or a link's view names it. */
  fromScene?(model: import("./model.js").Model, scene: Scene, step: number): ActiveMode | null;
};

type KeyBinding = {
  /** Names as in `KeyboardEvent.key`, with letters in lower case and "Ctrl+" or "Shift+" in front; or a test. */
  keys: string[] | ((event: KeyboardEvent) => boolean);
  /** Its row in the list of keys, if it has one. */
  help?: [keys: string, does: string];
  act(event: KeyboardEvent): void;
  /** A text field keeps every key to itself, unless this returns true. */
  whileTyping?(): boolean;
};

/** The bar over the graph. `exit` is the label of the button that leaves the mode. Esc leaves any mode that has a bar. */
type ModeBar = { title: string; text: string; choices?: Choice[]; exit: string };

/** The words under the graph. */
type Narration = {
  /** The first line, in large type. */
  lead: string;
  /** The second line, in small type. It may be empty. */
  rest: string;
  /** The label beside the words. It is null until the run has arrived. */
  chip: { title: string; note: string } | null;
};

type Comparison = Omit<PackedComparison, "reel"> & { reel: Reel };
type SecondRun = Comparison & { step: number; picture(): Picture };
