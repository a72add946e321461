// Between what is typed and a request's values. What cannot be read is kept as `{ unread }`,
// which shows again as it was typed and which the service would refuse.

import { t } from "../language.js";
import { brief, exact, howRead, parse, whyUnread } from "../numbers.js";

export const text = { read: (entry) => entry, show: (value) => value, fault: () => "" };

export const number = {
  read: (entry) => parse(entry) ?? { unread: entry },
  show: exact,
  remark: howRead,
  fault(value, { type, minimum = -Infinity, maximum = Infinity }) {
    if (value.unread) return whyUnread(value.unread);
    if (type === "integer" && !Number.isInteger(value)) return t("number.whole");
    if (value >= minimum && value <= maximum) return "";
    return t("number.range", { least: brief(minimum), most: brief(maximum) });
  },
};

const lines = (entry) =>
  entry
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
const cells = (line) => line.split(/\s*;\s*|,?\s+/);
const isPoint = (line) => cells(line).length === 2 && !cells(line).map(parse).includes(undefined);

/** A point on each line, as two columns of a spreadsheet paste. */
export const points = {
  isLong: true,
  read: (entry) =>
    lines(entry).every(isPoint)
      ? lines(entry).map((line) => cells(line).map(parse))
      : { unread: entry },
  show: (value) => value.map((point) => point.map(exact).join("; ")).join("\n"),
  remark: (entry) => lines(entry).flatMap(cells).map(howRead).find(Boolean) ?? "",
  fault(value, { minItems = 0 }) {
    if (!value.unread) return value.length < minItems ? t("points.few", { least: minItems }) : "";
    const line = lines(value.unread).find((it) => !isPoint(it)) ?? "";
    const cell = cells(line).length === 2 && cells(line).find((it) => parse(it) === undefined);
    return `${line}: ${cell ? whyUnread(cell) : t("points.unread")}`;
  },
};

/** Lists of points, with an empty line between them. */
export const rings = {
  ...points,
  read(entry) {
    const each = entry
      .trim()
      .split(/\n\s*\n/)
      .map(points.read);
    return each.some((ring) => ring.unread) ? { unread: entry } : each;
  },
  show: (value) => value.map(points.show).join("\n\n"),
};

export const names = {
  isLong: true,
  read: lines,
  show: (value) => value.join("\n"),
  fault: () => "",
};
