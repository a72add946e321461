// Verdicts: the banner of a whole section, and the badge of one check.

import { fill, h } from "../dom.js";
import { t } from "../language.js";
import { ratio } from "../numbers.js";

export const badge = (verdict) => h("span", { class: `badge ${verdict}` }, t(`verdict.${verdict}`));

export const breaks = (rule) => rule.binding && rule.verdict !== "pass";

function failedChecks(rows) {
  const tests = {
    x: (row) => row.x?.verdict === "fail",
    y: (row) => row.y?.verdict === "fail",
    capacity: (row) =>
      row.ratio === null && row.strength?.ratio !== null && !row.rules?.some(breaks),
    strength: (row) => row.strength?.verdict === "fail",
    rules: (row) => row.rules?.some(breaks),
  };
  return Object.keys(tests)
    .filter((name) => rows.some(tests[name]))
    .map((name) => t(`failed.${name}`));
}

export function showPending(banner, state, title, detail, action) {
  if (state === "busy" && banner.dataset.state === state) return;
  banner.dataset.state = state;
  fill(banner, h("div", {}, h("strong", {}, title), h("p", {}, detail)), action);
}

/** It keeps its own colour, since a rule can fail a section whose ratio passes. */
export const ratioFigure = (value) =>
  value !== null &&
  h(
    "p",
    { class: "ratio" },
    h("span", {}, t("verdict.ratio")),
    " ",
    h("b", { class: value > 1 ? "fail" : "pass" }, ratio(value)),
  );

export function showVerdict(banner, { rows, summary: { verdicts, worst } }) {
  const verdict = verdicts.fail ? "fail" : "pass";
  const counts =
    rows.length > 1 && t(`verdict.${verdict}.count`, { ...verdicts, rows: rows.length });
  const governing = rows.length > 1 && t("verdict.governs", { id: worst.load });
  const failed = failedChecks(rows);
  const reasons = failed.length > 0 && t("verdict.reasons", { checks: failed.join(", ") });
  const detail = [counts, governing, reasons].filter(Boolean).join(" ") || t("verdict.every_check");
  showPending(banner, verdict, t(`verdict.${verdict}.title`), detail, ratioFigure(worst.ratio));
}
