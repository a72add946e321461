// Lines and marks on a pair of axes. It knows nothing of concrete.

import { h, svg } from "../dom.js";
import { brief } from "../numbers.js";

const [WIDTH, HEIGHT] = [440, 304];
const AREA = { left: 58, right: 426, top: 24, bottom: 262 };
const TICKS = 5;
let plots = 0;

/** A range that holds zero and all the values, with round ticks. */
function scale(values, from, to) {
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (most - least || 1) / TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 2.5, 5, 10].find((it) => it * power >= rough * 0.8);
  const margin = (most - least || 1) * 0.05;
  const [low, high] = [least && least - margin, most + margin];
  const first = Math.ceil(low / step);
  const ticks = Array.from(
    { length: Math.floor(high / step) - first + 1 },
    (_, n) => (first + n) * step,
  );
  return { ticks, at: (value) => from + ((value - low) / (high - low)) * (to - from) };
}

export const zipped = (xs, ys) => xs.map((x, place) => [x, ys[place]]);

const isPoint = (point) => !point.includes(null);

function frame(x, y, titles) {
  const { left, right, top, bottom } = AREA;
  const rule = (value, d) => svg("path", { d, class: value ? "gridline" : "zero" });
  return [
    x.ticks.map((value) => [
      rule(value, `M${x.at(value)},${top}V${bottom}`),
      svg("text", { x: x.at(value), y: bottom + 16, "text-anchor": "middle" }, brief(value)),
    ]),
    y.ticks.map((value) => [
      rule(value, `M${left},${y.at(value)}H${right}`),
      svg("text", { x: left - 6, y: y.at(value) + 4, "text-anchor": "end" }, brief(value)),
    ]),
    svg("text", { x: (left + right) / 2, y: HEIGHT - 6, class: "title" }, titles[0]),
    svg(
      "text",
      { transform: `translate(12,${(top + bottom) / 2})rotate(-90)`, class: "title" },
      titles[1],
    ),
  ];
}

/** Shows the figures of the point nearest to the pointer. */
function readout(picture, points, at) {
  const dot = svg("circle", { r: 3, class: "cursor", visibility: "hidden" });
  const text = svg("text", { x: AREA.right, y: 11, "text-anchor": "end" });
  picture.onpointermove = ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
      picture.getScreenCTM().inverse(),
    );
    const distance = (point) => Math.hypot(at(point)[0] - x, at(point)[1] - y);
    const nearest = points.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    const [cx, cy] = at(nearest);
    for (const pair of Object.entries({ cx, cy, visibility: "visible" })) dot.setAttribute(...pair);
    text.textContent = nearest.map(brief).join("; ");
  };
  picture.onpointerleave = () => {
    dot.setAttribute("visibility", "hidden");
    text.textContent = "";
  };
  picture.append(dot, text);
}

/**
 * A line is { points, kind, name }, and breaks at a null. A mark is { point, kind, label, isBelow, about }.
 * The axes take in `extent` if it is given, or else every point.
 */
export function plot({ about, titles, lines, marks, extent }) {
  const points = [...lines.flatMap((it) => it.points), ...marks.map((it) => it.point)].filter(
    isPoint,
  );
  const x = scale(
    (extent ?? points).map(([value]) => value),
    AREA.left,
    AREA.right,
  );
  const y = scale(
    (extent ?? points).map(([, value]) => value),
    AREA.bottom,
    AREA.top,
  );
  const at = (point) => [x.at(point[0]), y.at(point[1])];
  const step = (point, place, all) =>
    isPoint(point) ? (place && isPoint(all[place - 1]) ? "L" : "M") + at(point) : "";
  const mark = ({ point, kind, label, isBelow, about }) =>
    svg("g", { transform: `translate(${at(point)})`, class: `mark ${kind}` }, [
      svg("circle", { r: 4 }, about && svg("title", {}, about)),
      label && svg("text", { y: isBelow ? 18 : -9, "text-anchor": "middle" }, label),
    ]);
  const id = `plot-${++plots}`;
  const box = {
    x: AREA.left,
    y: AREA.top,
    width: AREA.right - AREA.left,
    height: AREA.bottom - AREA.top,
  };
  const paths = lines.map((it) =>
    svg("path", { d: it.points.map(step).join(""), class: `line ${it.kind}` }),
  );
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, class: "plot", role: "img", "aria-label": about },
    [
      svg("clipPath", { id }, svg("rect", box)),
      frame(x, y, titles),
      svg("g", { "clip-path": `url(#${id})` }, paths),
      marks.map(mark),
    ],
  );
  if (points.length) readout(picture, points, at);
  const keys = lines
    .filter((it) => it.name)
    .map(({ kind, name }) =>
      h(
        "li",
        {},
        svg("svg", { viewBox: "0 0 20 8" }, svg("path", { d: "M0,4H20", class: `line ${kind}` })),
        name,
      ),
    );
  return [picture, h("ul", { class: "legend" }, keys)];
}
