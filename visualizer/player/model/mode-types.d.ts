// What a mode may offer. The members that most modes use are in the class Mode, in mode.js.

/** A mode as the rest of the player sees it. */
type ActiveMode = import("./mode.js").Mode & ModeExtras;

/** Members that only a few modes need. If a member is left out or undefined, the player behaves as usual. */
type ModeExtras = Readonly<{
  // These are read by scenes.js.

  /** No caption's scene may replace this mode with another. */
  resistsScenes?: boolean;
  /** A scene that names this mode turns it on for that caption only, and not for the captions that follow. */
  lastsOneCaption?: boolean;
  /** Asks Python early for the mode's data, so that a caption's mode appears together with the caption. */
  prefetch?(): void;

  // These shape the timeline.

  /** Is called for Next and Previous. Return true if the mode has handled the press, so that the step stays. */
  onStep?(direction: 1 | -1): boolean;
  /** The mode is moving within one step, so the run does not count as ended, and Play goes faster. */
  inSmallSteps?: boolean;
  /** The timeline's last step, if the mode needs a timeline that is longer than the snakes' run. */
  lastStep?: number;
  /** The step whose snakes are drawn, if not the current step. The snakes slide when this changes by one. */
  snakesStep?: number;

  // These are read by the controls and the panels.

  /** The user is working the run out, so nothing may give its later steps away. */
  hidesRun?: boolean;
  /** Buttons under the narration. */
  choices?: Choice[];
  /** The ids of the panels whose tabs are usually hidden (see `Panel.occasional`), but are shown in this mode. */
  tabs?: string[];
  /** Whether the source can be chosen beside the narration. */
  showsSource?: boolean;
  /**
   * The column headings that the Tables panel gives the numbers of the mode's picture. A mode has headings only while
   * it shows numbers of its own in place of the step's. So other code also tests `mode.headings` to learn that the step
   * is not being shown.
   */
  headings?: { vertices: string; arcs: string };
  /** The procedure whose pseudocode is being run. */
  listing?: { phase: string; title: string; at: SmallStep };
  /** Another run, which is shown in a second pane beside the main pane. */
  secondRun?: SecondRun;
  /** What the profile shows. With null there is no profile. */
  profile?: ProfileData | null;
  /** What the close-up shows. With null there is no close-up. */
  closeUpRegion?(picture: Picture): Region | null;
  /** Lays the mode's own elements over the graph. `update` is called whenever the graph has been painted or moved. */
  createOverlay?(pane: GraphPane): { update(): void };
}>;

/** The ways in which a mode can be entered. modes/index.js lists the definitions. */
type ModeDefinition = {
  /** Keys that work in every mode, such as the key that enters this mode. */
  shortcuts?(model: import("./model.js").Model, setup: Setup): KeyBinding[];
  /** The mode's entries in the Learn menu. */
  learnChoices?(model: import("./model.js").Model, setup: Setup): Choice[];
  /** The mode's entries in the Teach menu. */
  teachChoices?(model: import("./model.js").Model, setup: Setup): Choice[];
  /** A button beside the narration that enters the mode, or null if the mode is not on offer now. */
  offer?(model: import("./model.js").Model): Choice | null;
  /** The mode, if a caption's scene or a link's view names it. */
  fromScene?(model: import("./model.js").Model, scene: Scene, step: number): ActiveMode | null;
};

type KeyBinding = {
  /**
   * A list of key names, or a function that tests the event. A name is as in `KeyboardEvent.key`, but with letters in
   * lower case, and may have "Ctrl+" or "Shift+" in front.
   */
  keys: string[] | ((event: KeyboardEvent) => boolean);
  /** The binding's row in the Keys dialog. A binding without `help` is not listed. */
  help?: [keys: string, does: string];
  act(event: KeyboardEvent): void;
  /** While the user types in a text field, the binding works only if this returns true. */
  whileTyping?(): boolean;
};

/**
 * The bar over the graph. `exit` is the label of the button that leaves the mode. Esc leaves any mode that has a bar.
 */
type ModeBar = { title: string; text: string; choices?: Choice[]; exit: string };

/** The words under the graph. */
type Narration = {
  /** The first line, in large type. */
  lead: string;
  /** The second line, in small type. It may be empty. */
  rest: string;
  /** The label beside the words. It is null until the run has arrived. */
  label: { title: string; note: string } | null;
};

type Comparison = Omit<PackedComparison, "reel"> & { reel: Reel };
type SecondRun = Comparison & { step: number; picture(): Picture };
