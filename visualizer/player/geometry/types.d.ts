// The geometric types that the other folders share. Lengths are in the graph's own units, and y grows downwards.

type Point = { x: number; y: number };

/** An upright rectangle. `x` and `y` are its centre. */
type Box = { x: number; y: number; w: number; h: number };

/** An arc as a polyline, from the centre of the vertex that it leaves to the centre of the one that it enters. */
type Curve = {
  points: Point[];
  /** By point: the distance to it along the curve. */
  along: number[];
  length: number;
  /** The distance at which the curve leaves the outline of its first vertex. */
  start: number;
  /** The distance at which the curve meets the outline of its last vertex. */
  end: number;
  /** The point on the curve at which the arc's weight belongs. */
  label: Point;
  /** The side on which the weight would rather stand: 1 is the left, and −1 the right. */
  labelSide: number;
  /** Whether the weight can stand beside the arc and still clearly belong to that arc. */
  hasRoomBeside: boolean;
};

/** The shapes of a graph's vertices and arcs. They are the same at every step of a run. */
type Geometry = {
  graph: Graph;
  /** By vertex: its centre. */
  points: Point[];
  /** By vertex: its width. A long name stretches a vertex sideways. */
  widths: number[];
  /** By arc. */
  curves: Curve[];
  /** Whether some vertices are named by numbers. */
  hasNumericNames: boolean;
  /** By vertex: the direction that is freest for its badge (the number beside it), in radians. */
  badgeDirections: number[];
  /** The other curves that a label of this arc could come close to. */
  curvesNear(arc: number): Curve[];
};
