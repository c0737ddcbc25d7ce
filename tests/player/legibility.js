// Places the labels of every step of the runs on standard input, as the app would in a window of 1280 × 720, and
// prints their faults. test_player.py runs it.

import { readFileSync } from "node:fs";
import { placeVertices } from "../../visualizer/player/autolayout/place-vertices.js";
import { boxAt, overlapArea } from "../../visualizer/player/geometry/boxes.js";
import { headRestDistance, pointAt } from "../../visualizer/player/geometry/curves.js";
import { geometryOf } from "../../visualizer/player/geometry/graph-shapes.js";
import { boundsOf } from "../../visualizer/player/geometry/picture-bounds.js";
import { distanceToPolyline, VERTEX_RADIUS } from "../../visualizer/player/geometry/points.js";
import { DEFAULT_SWITCHES } from "../../visualizer/player/model/model.js";
import { unpackReel } from "../../visualizer/player/model/reel.js";
import { stepPicture } from "../../visualizer/player/model/step-picture.js";
import { cameraToFit, detailOf } from "../../visualizer/player/render/camera-fitting.js";
import { placeLabels } from "../../visualizer/player/render/label-placement.js";
import { tagSize, tagText } from "../../visualizer/player/render/snake-placement.js";

const STANDARD_INPUT = 0;
/** The graph's pane has these widths with the sidebar shut and open. */
const PANE_WIDTHS = [1210, 860];
const PANE_HEIGHT = 520;
const TOP_MARGIN = 26;
/** Boxes that only touch may overlap by a rounding error. */
const NEGLIGIBLE_AREA = 1e-6;

const labelsIn = (placement) => [...placement.weights, ...placement.badges];

/** The boxes of the vertices, the labels, and the tags of ghosts and of snakes. */
function boxesIn(geometry, placement, boost) {
  const vertices = geometry.points.map((point, v) => boxAt(point, geometry.widths[v], 2 * VERTEX_RADIUS));
  const labels = labelsIn(placement).map(({ box }) => box);
  const ghostTags = placement.ghosts.flatMap(({ tag }) => tag ?? []);
  const snakeTags = [...placement.byHead].map(([arc, pose]) => {
    const curve = geometry.curves[arc];
    const head = pointAt(curve, headRestDistance(curve));
    return { x: head.x + pose.tag.x, y: head.y + pose.tag.y, ...tagSize(tagText(pose), boost) };
  });
  return [...vertices, ...labels, ...ghostTags, ...snakeTags];
}

function anyOverlap(boxes) {
  return boxes.some((box, i) => boxes.slice(i + 1).some((other) => overlapArea(box, other) > NEGLIGIBLE_AREA));
}

function isNearestToOwnArc(box, arc, curves) {
  const gaps = curves.map(({ points }) => distanceToPolyline(box, points));
  return !gaps.some((gap, other) => other !== arc && gap <= gaps[arc]);
}

/** Three discs in a row stand for the tag. */
function liesOnAnArc(tag, curves) {
  const centres = [-0.4, 0, 0.4].map((share) => ({ x: tag.x + share * (tag.w - tag.h), y: tag.y }));
  return centres.some((centre) => curves.some(({ points }) => distanceToPolyline(centre, points) < tag.h / 2));
}

function* faultsIn(geometry, placement, boost) {
  const { curves, points } = geometry;
  if (labelsIn(placement).length !== curves.length + points.length) yield "one is missing";
  if (anyOverlap(boxesIn(geometry, placement, boost))) yield "an overlap";
  for (const [arc, { box, leaderTo }] of placement.weights.entries()) {
    // A weight that is tied to its arc by a line may stand anywhere.
    if (!leaderTo && !isNearestToOwnArc(box, arc, curves)) yield `arc ${arc}`;
  }
  for (const { name, tag } of placement.ghosts) {
    if (tag && liesOnAnArc(tag, curves)) yield `the tag of ${name} lies on an arc`;
  }
}

const report = { faults: [], labels: 0, tied: 0 };
for (const run of JSON.parse(readFileSync(STANDARD_INPUT, "utf8"))) {
  const graph = await placeVertices(run.graph);
  const reel = unpackReel(run.reel);
  const geometry = geometryOf(graph);
  // This is as much of a model as stepPicture reads.
  const model = { playback: { graph, reel }, mode: {}, switches: DEFAULT_SWITCHES, showsStars: true };
  for (const width of PANE_WIDTHS) {
    const detail = detailOf(cameraToFit(boundsOf(geometry), width, PANE_HEIGHT, TOP_MARGIN));
    for (const step of reel.snapshots.keys()) {
      const placement = placeLabels(geometry, stepPicture(model, reel, step), detail);
      for (const fault of faultsIn(geometry, placement, detail.boost)) {
        report.faults.push(`${run.name}, step ${step}: ${fault}`);
      }
      const labels = labelsIn(placement);
      report.labels += labels.length;
      report.tied += labels.filter(({ leaderTo }) => leaderTo).length;
    }
  }
}
console.log(JSON.stringify(report));
