// Lays out every step of the runs on standard input as the app would at 1280 × 720, and prints the labels' faults.

import { readFileSync } from "node:fs";
import { placeVertices } from "../../visualizer/player/autolayout/place-vertices.js";
import { boxAt, distanceToLine, headRest, overlap, pointAt } from "../../visualizer/player/geometry/curves.js";
import { boundsOf, geometryOf } from "../../visualizer/player/geometry/graph-shapes.js";
import { DEFAULT_SWITCHES } from "../../visualizer/player/model/model.js";
import { unpackReel } from "../../visualizer/player/model/reel.js";
import { stepPicture } from "../../visualizer/player/model/step-picture.js";
import { cameraOn, detailOf } from "../../visualizer/player/render/brush.js";
import { placeLabels } from "../../visualizer/player/render/label-placement.js";
import { tagSize, tagText } from "../../visualizer/player/render/snake-placement.js";

const found = { faults: [], labels: 0, tied: 0 };

function check(where, geometry, placement, boost) {
  const labels = [...placement.weights, ...placement.badges];
  const boxes = [
    ...geometry.points.map((point, v) => boxAt(point, geometry.widths[v], 48)),
    ...labels.map(({ box }) => box),
    ...placement.ghosts.flatMap(({ tag }) => tag ?? []),
    ...[...placement.byHead].map(([arc, pose]) => {
      const head = pointAt(geometry.curves[arc], headRest(geometry.curves[arc]));
      return { x: head.x + pose.tag.x, y: head.y + pose.tag.y, ...tagSize(tagText(pose), boost) };
    }),
  ];
  if (labels.length !== geometry.curves.length + geometry.points.length) found.faults.push(`${where}: one is missing`);
  if (boxes.some((box, i) => boxes.slice(i + 1).some((other) => overlap(box, other) > 1e-6)))
    found.faults.push(`${where}: an overlap`);
  for (const [arc, { box, tie }] of placement.weights.entries()) {
    const gaps = geometry.curves.map(({ points }) => distanceToLine(box, points));
    if (!tie && gaps.some((gap, other) => other !== arc && gap <= gaps[arc])) found.faults.push(`${where}: arc ${arc}`);
  }
  for (const { name, tag } of placement.ghosts) {
    const inside = tag ? [-0.4, 0, 0.4].map((share) => ({ x: tag.x + share * (tag.w - tag.h), y: tag.y })) : [];
    if (inside.some((at) => geometry.curves.some(({ points }) => distanceToLine(at, points) < tag.h / 2)))
      found.faults.push(`${where}: the tag of ${name} lies on an arc`);
  }
  found.labels += labels.length;
  found.tied += labels.filter(({ tie }) => tie).length;
}

for (const { name, graph: given, reel: packed } of JSON.parse(readFileSync(0, "utf8"))) {
  const graph = await placeVertices(given);
  const [reel, geometry] = [unpackReel(packed), geometryOf(graph)];
  const model = { run: { graph, reel }, mode: {}, view: DEFAULT_SWITCHES };
  for (const width of [1210, 860]) {
    const detail = detailOf(cameraOn(boundsOf(geometry), width, 520, 26));
    for (const step of reel.snapshots.keys())
      check(
        `${name}, step ${step}`,
        geometry,
        placeLabels(geometry, stepPicture(model, reel, step), detail),
        detail.boost,
      );
  }
}
console.log(JSON.stringify(found));
