// Steps across, and a lifeline for each snake: births, splits, connections and ends.

import { changeDetector } from "../../core/change-detector.js";
import { h, select, setChildren, svg } from "../../core/dom.js";
import { skin } from "../../render/palette.js";
import { hint } from "./shared.js";

/** @import {Model} from "../../model/model.js" */

const ICON = "M3 7h18M8 7l4 5h6M6 7l4 11h11";
const [WIDTH, LEFT, RIGHT, TOP] = [340, 72, 12, 24];
const MOST_LINES = 120;

/** @type {Partial<Record<Outcome, string>>} */
const SIGNS = { connected: "◆", caught: "◇", absorbed: "✕", overtaken: "⊘" };

/** Each family together, children under their parent. @param {Lifeline[]} lives */
function inFamilyOrder(lives) {
  const names = new Set(lives.map(({ name }) => name));
  const children = Map.groupBy(lives, ({ parent }) => (parent && names.has(parent) ? parent : ""));
  const [ordered, stack] = [/** @type {Lifeline[]} */ ([]), (children.get("") ?? []).toReversed()];
  for (let life = stack.pop(); life; life = stack.pop()) {
    ordered.push(life);
    stack.push(...(children.get(life.name) ?? []).toReversed());
  }
  return ordered;
}

/** By name, the snake that caught each. @param {Reel} reel */
function catchers({ snapshots }) {
  const caught = snapshots.flatMap(({ moves }) => moves.filter(({ outcome }) => outcome === "caught"));
  return new Map(caught.map(({ name, by }) => [name, by]));
}

/** One snake with its ancestors, its children and those that it catches or is caught by. @param {Reel} reel @param {Lifeline} life */
function kin(reel, life) {
  const [{ lives }, caughtBy, line] = [reel, catchers(reel), new Set()];
  for (let one = lives.get(life.name); one && line.size < MOST_LINES / 2; one = lives.get(one.parent ?? ""))
    line.add(one);
  const meets = (/** @type {Lifeline} */ { name }) =>
    caughtBy.get(name) === life.name || caughtBy.get(life.name) === name;
  return [...lives.values()].filter((one) => line.has(one) || one.parent === life.name || meets(one));
}

/** @param {Model} model @param {Reel} reel @param {Lifeline[]} lives */
function chart(model, reel, lives) {
  const last = reel.snapshots.length - 1;
  const pitch = Math.max(14, Math.min(28, 400 / lives.length));
  const height = TOP + pitch * lives.length + 4;
  const rows = new Map(lives.map(({ name }, i) => [name, TOP + pitch * (i + 0.5)]));
  const x = (/** @type {number} */ step) => LEFT + ((WIDTH - LEFT - RIGHT) * step) / Math.max(last, 1);

  const axis = reel.snapshots.flatMap(({ frame }, step) => {
    const every = Math.ceil(last / 8);
    if (last > 24 && step % every) return [];
    const label = last > 24 ? String(step) : frame.title[0];
    const rule = svg("line", { x1: x(step), x2: x(step), y1: TOP - 4, y2: height, class: "rule" });
    return [rule, svg("text", { x: x(step), y: 13, "text-anchor": "middle" }, label)];
  });

  const caughtBy = catchers(reel);
  const lines = lives.map((life) => {
    const { name, born, ended, parent } = life;
    const [y, end, colour] = [rows.get(name) ?? 0, ended ?? last, skin(life.colour).fill];
    const link = (/** @type {string | null} */ other, /** @type {number} */ step, /** @type {string} */ dash) => {
      const to = rows.get(other ?? "");
      return (
        to !== undefined &&
        svg("path", { d: `M${x(step)} ${y}V${to}`, stroke: colour, "stroke-width": 2, "stroke-dasharray": dash })
      );
    };
    const marks = reel.snapshots.slice(born + 1, end + 1).flatMap(({ moves }, i) => {
      const sign = SIGNS[moves.find((one) => one.name === name)?.outcome ?? "stays"];
      return sign ? svg("text", { x: x(born + 1 + i), y: y + 4.5, class: "sign", "text-anchor": "middle" }, sign) : [];
    });
    /** @param {number} step */
    const visit = (step) => {
      model.goTo(Math.max(born, Math.min(end, step)));
      model.select({ kind: "snake", id: name });
    };
    const attributes = {
      class: "life",
      role: "button",
      tabindex: 0,
      "aria-label": `${name}: from step ${born} to step ${end}`,
      onkeydown: (/** @type {KeyboardEvent} */ { key }) => key === "Enter" && visit(end),
      onclick: (/** @type {MouseEvent} */ { clientX }) => {
        const { left, width } = drawing.getBoundingClientRect();
        visit(Math.round((((clientX - left) * WIDTH) / width - LEFT) / (x(1) - LEFT)));
      },
    };
    const body = svg(
      "g",
      attributes,
      svg("rect", { y: y - pitch / 2, width: WIDTH, height: pitch }),
      svg("text", { x: 2, y: y + 4, class: "name" }, name),
      svg("path", { d: `M${x(born)} ${y}H${x(end)}`, stroke: colour, "stroke-width": 6, "stroke-linecap": "round" }),
      svg("circle", { cx: x(born), cy: y, r: 4.5, fill: colour }),
      ...marks,
    );
    return { body, links: [link(parent, born, ""), link(caughtBy.get(name) ?? null, end, "3 3")] };
  });

  const cursor = svg("rect", { x: -5, y: 0, width: 10, height, rx: 5, class: "now" });
  const drawing = svg("svg", {
    viewBox: `0 0 ${WIDTH} ${height}`,
    class: "chart",
    role: "group",
    "aria-label": "Lineage chart",
  });
  setChildren(drawing, cursor, ...axis, ...lines.flatMap(({ links }) => links), ...lines.map(({ body }) => body));
  return {
    drawing,
    point: (/** @type {number} */ step) => cursor.setAttribute("transform", `translate(${x(Math.min(step, last))})`),
  };
}

/** @param {Model} model @returns {Panel} */
export function lineagePanel(model) {
  const follow = select("Follow a snake", [], update);
  const content = h("div");
  const [relist, redraw] = [changeDetector(), changeDetector()];
  let point = (/** @type {number} */ _step) => {};

  function update() {
    const { reel, subject } = model.playback;
    if (!reel) return;
    const clicked = subject?.kind === "snake" ? subject.id : "";
    if (relist(reel, reel.lives.size > MOST_LINES && clicked)) {
      const followed = follow.value;
      const names = new Set(
        [...[...reel.lives.keys()].slice(0, MOST_LINES), clicked, followed].filter((name) => reel.lives.has(name)),
      );
      setChildren(
        follow,
        h("option", { value: "" }, "All snakes"),
        ...[...names].map((value) => h("option", { value }, `Follow ${value}`)),
      );
      follow.value = names.has(followed) ? followed : "";
    }
    if (redraw(reel, follow.value)) {
      const followed = reel.lives.get(follow.value);
      const lives = followed ? kin(reel, followed) : [...reel.lives.values()];
      const drawn = chart(model, reel, inFamilyOrder(lives.slice(0, MOST_LINES)));
      point = drawn.point;
      setChildren(
        content,
        lives.length ? drawn.drawing : hint("This run has no snakes."),
        lives.length > MOST_LINES &&
          hint(
            `The first ${MOST_LINES} of ${lives.length.toLocaleString("en")}. Click any snake on the graph, and it can be followed here.`,
          ),
        hint(
          ["● born", "│ split", ...Object.entries(SIGNS).map(([outcome, sign]) => `${sign}\u00a0${outcome}`)].join(
            "   ",
          ),
        ),
      );
    }
    point(model.playback.step);
  }
  return { id: "lineage", label: "Lineage", icon: ICON, element: h("div", {}, follow, content), update };
}
