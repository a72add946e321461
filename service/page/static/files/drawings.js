// The sections of a drawing, and how they come into the editor.

import { button, h, list } from "../dom.js";
import { get, newPart, replaceParts, SECTION } from "../editor/project.js";
import { barsRound, examples } from "../editor/starts.js";
import { t } from "../language.js";
import { brief } from "../numbers.js";

const MOST_LISTED = 200;

/** What the drawing cannot tell is borrowed from the editor, and marked until it is confirmed. */
function asPart({ missing, notes, stirrups, ...drawn }) {
  const { member, concrete, steel, stirrups: borrowed } = get(SECTION);
  const bars = drawn.bars.length ? drawn.bars : [barsRound(drawn.shape)];
  const section = { ...drawn, member, concrete, steel, bars };
  if (stirrups) {
    const { diameter_mm = 8, spacing_mm = 100 } = borrowed ?? {};
    section.stirrups = { diameter_mm, spacing_mm, ...stirrups };
  }
  const doubts = ["member", ...missing].map((path) => `${SECTION}/${path.replaceAll(".", "/")}`);
  const messages = notes.map((note) => note.message);
  return newPart(section, get("/loads"), [...doubts, "/loads", "/demand", "/options"], messages);
}

function take(rows) {
  // An example's name must not head the report of someone's own sections.
  const isExample = Object.values(examples).some(({ project }) => project === get("/project"));
  replaceParts(rows.map(asPart), isExample ? null : get("/project"));
  location.hash = "section";
}

function described({ shape, bars }) {
  const sizes = [shape.diameter_mm, shape.width_mm, shape.height_mm].filter(Boolean).map(brief);
  const groups = bars.map((group) => `${group.points_mm.length} Ø${brief(group.diameter_mm)}`);
  const outline = `${t(`choice.${shape.type}`)} ${sizes.join(" × ")}`.trim();
  return [outline, groups.join(" + ")].filter(Boolean).join(" · ");
}

function sectionCard(row) {
  const missing = row.missing.map((path) => t(`missing.${path}`)).join(", ");
  const takeIt = button(t("drawing.take"), () => take([row]), {
    "aria-label": `${t("drawing.take")}: ${row.id}`,
  });
  return h("section", { class: "card" }, [
    h("div", { class: "head" }, h("h3", {}, row.id), takeIt),
    h("p", {}, described(row)),
    h("p", { class: "hint" }, t("drawing.missing", { missing })),
    list(
      row.notes.map((note) => note.message),
      "notes",
    ),
  ]);
}

export function drawingResults({ job: { results, notes }, name }) {
  const count = results.length;
  return [
    h("div", { class: "verdict" }, [
      h(
        "div",
        {},
        h("strong", {}, t("drawing.found", { count, name })),
        h("p", {}, t("drawing.borrowing")),
      ),
      count > 1 && button(t("drawing.take_all"), () => take(results), { class: "primary" }),
    ]),
    list(
      notes.map((note) => note.message),
      "notes",
    ),
    h("div", { class: "cards" }, results.slice(0, MOST_LISTED).map(sectionCard)),
    count > MOST_LISTED && h("p", { class: "hint" }, t("drawing.first", { count: MOST_LISTED })),
  ];
}
