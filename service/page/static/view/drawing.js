// A section to scale, from the outline, bars, cores and ties that the service has placed.

import { svg } from "../dom.js";
import { t } from "../language.js";
import { brief } from "../numbers.js";

const [WIDTH, HEIGHT] = [440, 300];
const MARGIN = { left: 84, right: 84, top: 44, bottom: 58 };
const OVERSHOOT = 18;
let drawings = 0;

/** Takes the section's millimetres to the picture, with y upwards. */
function framing(shape) {
  const xs = shape.points_mm.map(([x]) => x);
  const ys = shape.points_mm.map(([, y]) => y);
  const [cx, cy] = xs.length
    ? [xs, ys].map((all) => (Math.min(...all) + Math.max(...all)) / 2)
    : shape.centroid_mm;
  const room = [WIDTH - MARGIN.left - MARGIN.right, HEIGHT - MARGIN.top - MARGIN.bottom];
  const scale = Math.min(room[0] / shape.width_mm, room[1] / shape.height_mm);
  const middle = [MARGIN.left + room[0] / 2, MARGIN.top + room[1] / 2];
  const at = ([x, y]) => [middle[0] + (x - cx) * scale, middle[1] - (y - cy) * scale];
  const [left, top] = at([cx - shape.width_mm / 2, cy + shape.height_mm / 2]);
  const [right, bottom] = at([cx + shape.width_mm / 2, cy - shape.height_mm / 2]);
  return { scale, at, left, top, right, bottom };
}

function outlinePath(shape, { at, scale }) {
  if (shape.type === "polygon") {
    return [shape.points_mm, ...shape.holes_mm]
      .map((ring) => `M${ring.map(at).join("L")}Z`)
      .join("");
  }
  const [x, y] = at(shape.centroid_mm);
  return [shape.diameter_mm, shape.inner_diameter_mm]
    .filter(Boolean)
    .map((diameter) => (diameter * scale) / 2)
    .map((r) => `M${x - r},${y}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0Z`)
    .join("");
}

/** The concrete that is compressed at MRd. */
function compressed(outline, frame, { axis, sense, resistance }) {
  if (!(resistance.neutral_axis_mm > 0)) return null;
  const depth = resistance.neutral_axis_mm * frame.scale;
  const { left, top, right, bottom } = frame;
  const box = { x: left, y: top, width: right - left, height: bottom - top };
  const zone = {
    "x+": { x: right - depth, width: depth },
    "x-": { width: depth },
    "y+": { height: depth },
    "y-": { y: bottom - depth, height: depth },
  }[axis + sense];
  const id = `concrete-${++drawings}`;
  return [
    svg("clipPath", { id }, svg("path", { d: outline, "clip-rule": "evenodd" })),
    svg("rect", { ...box, ...zone, class: "compressed", "clip-path": `url(#${id})` }),
  ];
}

function stirrups(section, frame) {
  const width = Math.max(1, (section.stirrups?.diameter_mm ?? 0) * frame.scale);
  return section.cores.map((core) => {
    const ties = core.ties_mm.map((ends) => `M${ends.map(frame.at).join("L")}`).join("");
    const d = outlinePath(core.shape, frame) + ties;
    return svg("path", { d, class: "stirrup", "stroke-width": width });
  });
}

function bar({ x_mm, y_mm, diameter_mm }, frame) {
  const [cx, cy] = frame.at([x_mm, y_mm]);
  const about = `Ø${brief(diameter_mm)} (${brief(x_mm)}; ${brief(y_mm)})`;
  const r = Math.max(1.3, (diameter_mm * frame.scale) / 2);
  return svg("circle", { cx, cy, r, class: "bar" }, svg("title", {}, about));
}

const label = (x, y, anchor, kind, text) =>
  svg("text", { x, y, "text-anchor": anchor, class: kind }, text);

/** Through the centroid. Each sense and moment stands on the side that it compresses. */
function axes(shape, { at, left, top, right, bottom }) {
  const [x, y] = at(shape.centroid_mm);
  const [xTip, yTip] = [right + OVERSHOOT, top - OVERSHOOT];
  return [
    svg("path", { class: "axis", d: `M${left - 8},${y}H${xTip}M${x},${bottom + 8}V${yTip}` }),
    svg("path", { class: "arrow", d: `M${xTip + 6},${y}l-8,-3.5v7ZM${x},${yTip - 6}l-3.5,8h7Z` }),
    label(xTip + 10, y + 4, "start", "sense", "x+"),
    label(xTip - 6, y + 21, "start", "sign", "My > 0"),
    label(x, yTip - 12, "middle", "sense", "y+"),
    label(x + 16, yTip - 12, "start", "sign", "Mx > 0"),
    label(left - 12, y + 4, "end", "sense", "x−"),
    label(x, bottom + 21, "middle", "sense", "y−"),
  ];
}

/** Where coordinates count from, if that is in the picture but not at the centroid. */
function origin(shape, { at, left, top, right, bottom }) {
  const [[x, y], centroid] = [at([0, 0]), at(shape.centroid_mm)];
  const isInSight = x >= left - 1 && x <= right + 1 && y >= top - 1 && y <= bottom + 1;
  if (!isInSight || Math.hypot(x - centroid[0], y - centroid[1]) < 1) return null;
  return [
    svg("path", { class: "origin", d: `M${x - 4},${y}h8M${x},${y - 4}v8` }),
    label(x + 5, y - 5, "start", "origin", "0; 0"),
  ];
}

function dimensions(shape, { left, top, right, bottom }) {
  const [x, y] = [left - 42, bottom + 33];
  const across = `M${left},${y}H${right}M${left},${y - 4}v8M${right},${y - 4}v8`;
  const up = `M${x},${top}V${bottom}M${x - 4},${top}h8M${x - 4},${bottom}h8`;
  const height = label(0, 0, "middle", "size", brief(shape.height_mm));
  return [
    svg("path", { class: "dimension", d: shape.type === "circle" ? across : across + up }),
    label(
      (left + right) / 2,
      y + 16,
      "middle",
      "size",
      `${shape.type === "circle" ? "Ø" : ""}${brief(shape.width_mm)} mm`,
    ),
    shape.type !== "circle" &&
      svg("g", { transform: `translate(${x - 7},${(top + bottom) / 2})rotate(-90)` }, height),
  ];
}

export function drawing(section, bending) {
  const { shape } = section;
  const frame = framing(shape);
  const outline = outlinePath(shape, frame);
  const about = t("drawing.about", {
    width: brief(shape.width_mm),
    height: brief(shape.height_mm),
    bars: section.bars.length,
  });
  return svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, class: "drawing", role: "img", "aria-label": about },
    [
      svg("path", { d: outline, class: "concrete" }),
      bending && compressed(outline, frame, bending),
      axes(shape, frame),
      stirrups(section, frame),
      section.bars.map((it) => bar(it, frame)),
      origin(shape, frame),
      dimensions(shape, frame),
    ],
  );
}
