// Writes one step as a TikZ picture. Every part has a named style, so that a lecturer can restyle it.

import { signOf } from "../core/number-text.js";
import { placeAddedVertex } from "../geometry/added-vertex.js";
import { pointAt } from "../geometry/curves.js";
import { distance, VERTEX_RADIUS } from "../geometry/points.js";
import { placeLabels } from "./label-placement.js";
import { snakeColours } from "./palette.js";
import { restingHead, tagBox, tagText } from "./snake-placement.js";
import { spineOf } from "./snake-spine.js";
import { FULL_DETAIL } from "./svg-figure.js";
import { texText } from "./tex-text.js";

/** The TikZ reader has the same figure, so that positions come back as they were. */
const UNITS_PER_CENTIMETRE = 70;
/** A snake's body is drawn through points that are at least this far apart. */
const SPINE_SPACING = 16;

const HEAD = String.raw`% It needs only \usepackage{tikz}. To change its size, put it in a \resizebox.
% For names outside the Latin alphabet, compile it with lualatex and a font that has them.
% Snakes reads it back by the vertices and their arcs' "input weight".`;

const STYLES = String.raw`
  vertex/.style={circle, draw, thick, fill=white, minimum size=6.6mm, inner sep=0.5mm, font=\small},
  long name/.style={rectangle, rounded corners=3.2mm, inner sep=1mm, font=\footnotesize},
  source/.style={double},
  arc/.style={-latex, semithick, draw=black!55},
  zero arc/.style={thick, dashed, draw=black},
  negative arc/.style={very thick, draw=negative},
  shortest path/.style={very thick, solid, draw=blue!70!black},
  input weight/.style={},
  % An annotation is no part of the graph.
  annotation/.style={},
  weight/.style={annotation, fill=white, rounded corners=1mm, inner sep=1pt, font=\scriptsize},
  potential/.style={annotation, draw=black!30, fill=black!5, rounded corners=1mm, inner sep=1.5pt, font=\scriptsize},
  changed/.style={fill=yellow!40},
  leader/.style={annotation, black!30},
  band/.style={annotation, line width=5mm, line cap=round, line join=round},
  tree/.style={band, blue!10},
  negative cycle/.style={band, negative!25},
  highlight/.style={band, yellow!35},
  added vertex/.style={annotation, circle, draw=black!40, fill=blue!10, inner sep=2pt, font=\small},
  snake body/.style={annotation, draw=#1, opacity=0.75, line cap=round, line join=round, smooth},
  snake head/.style={annotation, circle, draw=#1!55!black, fill=#1, minimum size=3.2mm, inner sep=0pt},
  snake name/.style={annotation, draw=#1, fill=#1!30, rounded corners=1mm, inner sep=1.5pt, font=\scriptsize\bfseries},
  ghost/.style={annotation, circle, draw=#1, thick, fill=white, inner sep=0pt, font=\tiny},
  ghost name/.style={annotation, draw=#1, dashed, fill=white, rounded corners=1mm, inner sep=1.5pt, font=\scriptsize},`;

/**
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @returns {string} the text of the file
 */
export function tikzFigure(geometry, picture) {
  const placement = placeLabels(geometry, picture, FULL_DETAIL);
  const parts = {
    Highlights: bands(geometry, picture),
    Vertices: geometry.graph.vertices.map((_, v) => vertex(geometry, v)),
    Arcs: geometry.curves.map((_, arc) => arcPath(geometry, picture, arc)),
    Snakes: placement.poses.flatMap((pose) => snake(geometry, pose)),
    "Where snakes were": placement.ghosts.flatMap(ghost),
    Numbers: [...numbers(placement.weights, "weight"), ...numbers(placement.badges, "potential")],
    "The snakes' names": [...placement.byHead].flatMap(([arc, pose]) => snakeName(geometry.curves[arc], pose)),
  };
  const body = Object.entries(parts)
    .filter(([, lines]) => lines.length)
    .flatMap(([title, lines]) => ["", `  % ${title}`, ...lines.map((line) => `  ${line}`)]);
  const top = [HEAD, ...colourDefinitions(placement), `\\begin{tikzpicture}[${STYLES}`, "]"];
  return `${[...top, ...body, "\\end{tikzpicture}"].join("\n")}\n`;
}

/** @param {Placement} placement */
function colourDefinitions({ poses, ghosts }) {
  const used = [...new Set([...poses, ...ghosts].map(({ colour }) => colour))].sort((a, b) => a - b);
  const channels = (/** @type {number} */ colour) => snakeColours(colour).fill.slice("rgb(".length, -1);
  const snakes = used.map((colour) => `\\definecolor{snake${colour}}{RGB}{${channels(colour)}}`);
  return ["\\definecolor{negative}{RGB}{213,94,0}", ...snakes];
}

/** @param {number} length in the picture's units */
const centimetres = (length) => Number((length / UNITS_PER_CENTIMETRE).toFixed(2));

/**
 * In TikZ, y points up.
 * @param {Point} point
 */
const at = ({ x, y }) => `(${centimetres(x)},${centimetres(-y)})`;

// The graph.

/**
 * @param {Geometry} geometry
 * @param {number} v
 */
function vertex({ graph, points, widths }, v) {
  const styles = ["vertex"];
  if (widths[v] > 2 * VERTEX_RADIUS) styles.push("long name");
  if (v === graph.source) styles.push("source");
  return `\\node[${styles.join(", ")}] (v${v}) at ${at(points[v])} {${texText(graph.vertices[v])}};`;
}

/**
 * @param {Geometry} geometry
 * @param {Picture} picture
 * @param {number} arc
 */
function arcPath({ graph, curves }, { signs, paths }, arc) {
  const [u, v, weight] = graph.arcs[arc];
  const sign = signOf(signs[arc]);
  const styles = ["arc"];
  if (sign !== "positive") styles.push(`${sign} arc`);
  if (paths.includes(arc)) styles.push("shortest path");
  return `\\draw[${styles.join(", ")}, input weight=${weight}] (v${u}) ${joint(curves[arc])} (v${v});`;
}

/**
 * What stands between an arc's ends: a straight line, or the Bézier curve through the points at a third and at two
 * thirds of its way.
 * @param {Curve} curve
 */
function joint(curve) {
  const [p0, a, b, p3] = [0, 1, 2, 3].map((third) => pointAt(curve, (curve.length * third) / 3));
  if (curve.length - distance(p0, p3) < 0.01) return "--";
  /** @param {number[]} shares of the four points, in sixths */
  const blend = ([s0, sa, sb, s3]) => ({
    x: (s0 * p0.x + sa * a.x + sb * b.x + s3 * p3.x) / 6,
    y: (s0 * p0.y + sa * a.y + sb * b.y + s3 * p3.y) / 6,
  });
  return `.. controls ${at(blend([-5, 18, -9, 2]))} and ${at(blend([2, -9, 18, -5]))} ..`;
}

// What the step adds to it.

/**
 * @param {Geometry} geometry
 * @param {Picture} picture
 */
function bands(geometry, { tree, cycle, light }) {
  /**
   * @param {string} style
   * @param {number[]} arcs
   */
  const along = (style, arcs = []) =>
    arcs.map((arc) => {
      const [u, v] = geometry.graph.arcs[arc];
      return `\\draw[${style}] ${at(geometry.points[u])} ${joint(geometry.curves[arc])} ${at(geometry.points[v])};`;
    });
  const added = tree?.roots.length ? addedVertex(geometry, tree.roots) : [];
  return [
    ...along("tree", tree?.arcs),
    ...added,
    ...along("negative cycle", cycle),
    ...along("highlight", light?.arcs),
  ];
}

/**
 * @param {Geometry} geometry
 * @param {number[]} roots
 */
function addedVertex(geometry, roots) {
  const centre = at(placeAddedVertex(geometry, roots));
  const lines = roots.map((root) => `\\draw[tree, line width=2mm] ${centre} -- ${at(geometry.points[root])};`);
  return [...lines, `\\node[added vertex] at ${centre} {$s'$};`];
}

/**
 * A snake's body is broken at each vertex, so that the vertex's name stays readable.
 * @param {Geometry} geometry
 * @param {Pose} pose
 */
function snake(geometry, pose) {
  const spine = spineOf(geometry, pose, () => true);
  if (spine.length < 2) return [];
  const colour = `snake${pose.colour}`;
  const width = Math.min(...pose.track.lanes.map((lane) => lane.width), 14);
  const style = `snake body=${colour}, line width=${centimetres(0.8 * width)}cm`;
  const body = stretchesBetweenVertices(geometry, pose, spine).map(
    (points) => `\\draw[${style}] plot coordinates {${thinned(points).map(at).join(" ")}};`,
  );
  return [...body, `\\node[snake head=${colour}] at ${at(spine[spine.length - 1])} {};`];
}

/**
 * @param {Geometry} geometry
 * @param {Pose} pose
 * @param {Point[]} spine
 */
function stretchesBetweenVertices({ graph, points, widths }, { track }, spine) {
  const passed = track.arcs.map((arc) => graph.arcs[arc][0]);
  /** @param {Point} point */
  const isHidden = (point) =>
    passed.some(
      (v) => Math.abs(point.x - points[v].x) < widths[v] / 2 + 4 && Math.abs(point.y - points[v].y) < VERTEX_RADIUS + 4,
    );
  /** @type {Point[][]} */
  const stretches = [[]];
  for (const point of spine) {
    if (isHidden(point)) stretches.push([]);
    else stretches[stretches.length - 1].push(point);
  }
  return stretches.filter((stretch) => stretch.length > 1);
}

/** @param {Point[]} points */
function thinned(points) {
  const last = points[points.length - 1];
  const kept = [points[0]];
  for (const point of points) {
    const isApart = Math.min(distance(point, kept[kept.length - 1]), distance(point, last)) >= SPINE_SPACING;
    if (isApart) kept.push(point);
  }
  return [...kept, last];
}

/**
 * @param {Curve} curve of its head
 * @param {Pose} pose
 */
function snakeName(curve, pose) {
  const box = tagBox(pose, restingHead(curve), FULL_DETAIL.boost);
  return box ? [`\\node[snake name=snake${pose.colour}] at ${at(box)} {${texText(tagText(pose))}};`] : [];
}

/** @param {Ghost} ghost */
function ghost({ colour, text, at: place, tag, faint }) {
  const mark = `\\node[ghost=snake${colour}] at ${at(place)} {${faint ? "$\\bullet$" : "$\\times$"}};`;
  return tag ? [mark, `\\node[ghost name=snake${colour}] at ${at(tag)} {${texText(text)}};`] : [mark];
}

/**
 * @param {(Label | null)[]} labels
 * @param {string} style
 */
function numbers(labels, style) {
  return labels.flatMap((label) => {
    if (!label?.text) return [];
    const { box, leaderTo, prefix, before, text, changed } = label;
    const words = [prefix, before && `${before} ▸`, text].filter(Boolean).join(" ");
    const node = `\\node[${style}${changed ? ", changed" : ""}] at ${at(box)} {${texText(words)}};`;
    return leaderTo ? [`\\draw[leader] ${at(leaderTo)} -- ${at(box)};`, node] : [node];
  });
}
