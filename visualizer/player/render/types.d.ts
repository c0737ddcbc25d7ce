// The shapes that the painters share.

type Camera = { x: number; y: number; scale: number; width: number; height: number };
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

/** The main graph view, and the element that holds it and whatever lies over it. */
type GraphPane = { graphView: import("./graph-view.js").GraphView; frame: HTMLElement };

type VisNetwork = {
  on(event: string, listener: () => void): void;
  setOptions(options: object): void;
  setSize(width: string, height: string): void;
  moveTo(view: { position: Point; scale: number }): void;
  getViewPosition(): Point;
  getScale(): number;
};
declare const vis: { Network: new (container: HTMLElement, data: object, options: object) => VisNetwork };
