// The shapes that the painters share. Points and lengths are in the picture's own units, unless pixels are named.
//
// The painters' own words (the rest, such as picture, placement and light, are in docs/architecture.md):
//
//   pose       How one snake is drawn at one moment: where it lies, how large it is, and so on.
//   track      The arcs that a snake lies or crawls on, from its tail to its head.
//   lane       One snake's strip of an arc. Snakes that share an arc lie side by side, in a lane each.
//   shift      How far a lane lies to the left of its arc's own line.
//   spine      The row of points down the middle of a snake's body.
//   slide      The animation in which the snakes crawl from one step to the next, or back.
//   ghost      The mark that is left where a snake vanished or was caught.
//   trace      A faint ghost on an arc where a snake is not, but was or would have been.
//   ring       The collar round a vertex at which two snakes have joined.
//   spotlight  The snakes that stay at full opacity while the others fade.
//   weight     The number on an arc, whatever kind of number the picture shows there.
//   badge      The number beside a vertex.
//   tag        The pill that holds the name of a snake or a ghost.
//   spot       A place where a weight, a badge or a tag could stand.
//   leader     A thin line from a weight, a badge or a tag that stands far off to the thing that it labels.
//   band       A wide stroke of colour beneath an arc. A halo is the same behind a vertex.
//   boost      The factor by which text is enlarged, so that it stays legible when the user zooms out.
//   far        Zoomed out so much that snakes are plain lines and most labels are left out. Also "from afar".

/** The part of the picture that is in view. */
type Camera = {
  /** The point (x, y) is at the centre of the view. */
  x: number;
  y: number;
  /** How many pixels one unit of the picture takes. */
  scale: number;
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
};

/** How much is drawn at a camera's scale. */
type Detail = {
  /** The graph is seen from afar. Only what matters most is labelled, and snakes are plain lines. */
  far: boolean;
  /** The factor by which labels are enlarged. It grows as the picture shrinks, so that they stay legible. */
  boost: number;
};

/** A stretch of arcs that a snake lies or crawls on. */
type Track = {
  /** The arcs, in order from the tail to the head. */
  arcs: number[];
  /** The snake's lane on each of those arcs. */
  lanes: Lane[];
};

/** Snakes that share an arc lie side by side, each in a lane of its own. */
type Lane = {
  /** How far the lane lies to the left of the arc. */
  shift: number;
  width: number;
};

/** One snake at one moment. */
type Pose = {
  name: string;
  colour: number;
  /** Whether the snake is marked as a first snake (see docs/algorithm.md). */
  first: boolean;
  track: Track;
  /** The distance along the track to the tip of its tail. */
  from: number;
  /** The distance along the track to its head. */
  to: number;
  /** The scale of the snake's width and head. It falls from 1 to 0 as the snake vanishes. */
  size: number;
  /** Its opacity. */
  alpha: number;
  /** The phase of the wave in the snake's body, in wavelengths. It is 0 at rest. */
  wave: number;
  /** The offset from the snake's head to its name tag, or null if it has no tag. */
  tag: Point | null;
};

/** A mark where a snake has just vanished or been caught, or where a trace says that one was. */
type Ghost = {
  /** The snake's name. */
  name: string;
  colour: number;
  /** The words on its tag. */
  text: string;
  /** The arc on which it lies. */
  arc: number;
  at: Point;
  /** The box of the ghost's tag, or null if the tag is left out. */
  tag: Box | null;
  /** Its opacity. */
  alpha: number;
  /** Whether the ghost is a trace. */
  faint: boolean;
};

/** A collar round the vertex at which one snake has joined another. */
type Ring = {
  /** The name of the snake that has joined. */
  name: string;
  at: Point;
  /** The vertex's width. */
  width: number;
  colour: number;
  /** How far the ring has appeared, from 0 to 1. */
  grown: number;
};

/** All that is painted on the snakes' canvas at one moment. */
type SnakeLayer = {
  poses: Pose[];
  ghosts: Ghost[];
  rings: Ring[];
};

/** Where the snakes of one step lie at rest. */
type SnakePlacement = SnakeLayer & {
  /** By arc: the snake that has this arc as its head. */
  byHead: Map<number, Pose>;
  /** By arc: how many snakes lie on it. An arc without any has no entry. */
  covered: Map<number, number>;
};

/** The room that a label or a tag needs. */
type LabelSize = Pick<Box, "w" | "h">;

/** A number on the graph. */
type Label = {
  box: Box;
  /** If the label had to stand far off, the point of its vertex or arc to which a leader line runs. */
  leaderTo: Point | null;
  /** Words that stand before the number, such as "d =". */
  prefix: string;
  /** The old number that `text` has just replaced, if the old number is shown too. */
  before: string | undefined;
  text: string;
  /** The widths of `prefix`, `before` and `text`. */
  widths: number[];
  /** Whether the step has changed the number, in which case the label is highlighted. */
  changed: boolean;
};

/** Where the snakes and the numbers of one picture lie. */
type Placement = SnakePlacement & {
  /** By arc: its number, if that is shown. */
  weights: (Label | null)[];
  /** By vertex: its number, if that is shown. */
  badges: (Label | null)[];
};

type PlacedPicture = {
  picture: Picture;
  placement: Placement;
};

/** A picture part of the way through a step. Its snakes are those of `layer`, and not those of its placement. */
type TransitionFrame = PlacedPicture & { layer: SnakeLayer };

/** How the snakes are to slide to a picture from the step before or after it. */
type SlideOptions = {
  /** In milliseconds. */
  duration: number;
  /** True for a slide to the next step, and false for a slide back to the previous step. */
  forwards: boolean;
  /** The picture that a forward slide starts from, if the screen shows no step or another kind of numbers. */
  from: Picture;
};

/** The main graph view, and the element that holds it and whatever lies over it. */
type GraphPane = {
  graphView: import("./graph-view.js").GraphView;
  frame: HTMLElement;
};

/** The part of vis-network's interface that viewport.js uses. */
type VisNetwork = {
  on(event: string, listener: () => void): void;
  setOptions(options: object): void;
  setSize(width: string, height: string): void;
  moveTo(view: { position: Point; scale: number }): void;
  getViewPosition(): Point;
  getScale(): number;
};
declare const vis: { Network: new (container: HTMLElement, data: object, options: object) => VisNetwork };
