// The shapes of the plane that the other folders share.

type Point = { x: number; y: number };
/** `x` and `y` are its centre. */
type Box = { x: number; y: number; w: number; h: number };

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
