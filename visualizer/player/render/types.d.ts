// The shapes that the painters share. Points and lengths are in the picture's own units, unless pixels are named.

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
  /** Labels grow by this factor as the picture shrinks, to stay legible. */
  boost: number;
};

/** A stretch of arcs that a snake lies or crawls on. */
type Track = {
  /** They run from the tail to the head. */
  arcs: number[];
  /** There is one for each of the arcs. */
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
  /** It is marked as a first snake. */
  first: boolean;
  track: Track;
  /** The distance along the track to the tip of its tail. */
  from: number;
  /** The distance along the track to its head. */
  to: number;
  /** It falls from 1 to 0 as the snake vanishes. */
  size: number;
  /** Its opacity. */
  alpha: number;
  /** How many wavelengths the bends of its body have moved on. */
  wave: number;
  /** The offset from its head to its name tag, if it has one. */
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
  /** It has no tag if there was no room for one. */
  tag: Box | null;
  /** Its opacity. */
  alpha: number;
  /** The mark of a trace is faint. */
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
  /** It rises from 0 to 1 as the ring appears. */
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
  /** By arc: the snake whose head it is. */
  byHead: Map<number, Pose>;
  /** By arc: how many snakes lie on it. An arc without any has no entry. */
  covered: Map<number, number>;
};

/** The room that a label or a tag needs. */
type LabelSize = Pick<Box, "w" | "h">;

/** A number on the graph. */
type Label = {
  box: Box;
  /** A label that had to stand far off is tied by a line to this point of its vertex or arc. */
  tie: Point | null;
  /** Words that stand before the number, such as "d =". */
  prefix: string;
  /** The number that this one has just replaced, if that is shown. */
  before: string | undefined;
  text: string;
  /** The widths of `prefix`, `before` and `text`. */
  widths: number[];
  /** It is highlighted, because the step has changed it. */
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

/** How the snakes are to slide to a picture from the step beside it. */
type SlideOptions = {
  /** In milliseconds. */
  duration: number;
  /** The slide goes to the next step, and not to the previous one. */
  forwards: boolean;
  /** The picture to start from, if the one on screen will not do. */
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
