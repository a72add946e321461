// Finds the lightest stirrups for the section shown, applies them and offers the next best.

import { asProblem } from "../api/http.js";
import { scratch, successive } from "../api/jobs.js";
import { button, byId, fill, h, list } from "../dom.js";
import { t } from "../language.js";
import { brief, fixed, ratio } from "../numbers.js";
import { change, put, SECTION, shownRequest } from "./project.js";

const nextSignal = successive();

/** Any edit puts a design out of date. */
export function forgetDesign() {
  nextSignal();
  byId("find-stirrups").ariaBusy = null;
  fill(byId("design"));
}

export async function findStirrups() {
  const signal = nextSignal();
  byId("find-stirrups").ariaBusy = "true";
  fill(byId("design"), h("p", { class: "card hint" }, t("design.searching")));
  byId("outputs").scrollTo({ top: 0 });
  try {
    const [row] = (await scratch("v1/designs", shownRequest(), { signal })).results;
    if (row.stirrups) apply(row, 0);
    else show(row);
  } catch (error) {
    const problem = asProblem(error);
    if (!problem) return;
    fill(byId("design"), h("p", { class: "card error" }, problem.message));
  }
  byId("find-stirrups").ariaBusy = null;
}

const proposals = (row) =>
  row.stirrups ? [row, ...row.alternatives] : [row.closest].filter(Boolean);

function apply(row, chosen) {
  const focused = document.activeElement.id;
  change(() => put(`${SECTION}/stirrups`, structuredClone(proposals(row)[chosen].stirrups)));
  show(row, chosen);
  byId(focused)?.focus();
}

function described(stirrups) {
  const legs = (stirrups.hoops ?? [stirrups]).filter((it) => it.legs_x);
  const counts = [...new Set(legs.map((it) => `${it.legs_x}×${it.legs_y}`))].join(", ");
  const kind = counts
    ? t("design.legs", { counts })
    : t(stirrups.spiral ? "design.spiral" : "design.hoops");
  return [
    h("b", {}, `Ø${brief(stirrups.diameter_mm)}/${brief(stirrups.spacing_mm)}`),
    ` · ${kind}`,
  ];
}

function show(row, chosen) {
  const offer = (proposal, at) =>
    button(
      [
        h("div", {}, described(proposal.stirrups)),
        h(
          "span",
          {},
          `${fixed(proposal.kg_per_m, 2)} kg/m · ${t("ratio.of", { ratio: ratio(proposal.ratio) })}`,
        ),
      ],
      () => apply(row, at),
      { id: `proposal-${at}`, "aria-pressed": at === chosen },
    );
  const outcome = row.stirrups ? "found" : "none";
  fill(
    byId("design"),
    h(
      "section",
      { class: `card design ${outcome}` },
      h("h2", {}, t(`design.${outcome}`)),
      !row.stirrups &&
        list(
          row.notes.map((note) => note.message),
          "notes",
        ),
      !row.stirrups && row.closest && h("p", { class: "hint" }, t("design.closest")),
      h("div", { class: "proposals" }, proposals(row).map(offer)),
      row.stirrups && h("p", { class: "hint" }, t("design.shear")),
    ),
  );
}
