// An upload from its sending to its results. A new one replaces the one before.

import { asProblem, inLanguage, json, Problem } from "../api/http.js";
import { discard, run, successive } from "../api/jobs.js";
import { button, byId, fill, h, list } from "../dom.js";
import { obstacle } from "../editor/index.js";
import { onChange, wholeRequest } from "../editor/project.js";
import { onLanguage, t } from "../language.js";
import { fixed } from "../numbers.js";
import { answersForm, withoutFlags } from "./answers.js";
import { batchResults, readBatch } from "./batch.js";
import { drawingResults } from "./drawings.js";
import { edit } from "./row.js";

const MOST_EDITED_LOADS = 200;
const FORMS = { workbook: "TableForm", loads: "TableForm", drawing: "DrawingForm" };
const nextSignal = successive();
let shown = null;

const editorRequest = () => JSON.stringify({ ...wholeRequest(), loads: undefined });

function bodyOf({ kind, file, request, borrowed, answers }) {
  if (kind === "request") return file;
  const reason = borrowed && obstacle({ withLoads: false });
  if (reason) throw new Problem(422, { detail: reason });
  const form = new FormData();
  form.set(kind === "drawing" ? "file" : kind, file);
  if (kind === "loads") form.set("request", request ?? borrowed);
  for (const answer of Object.entries(answers)) form.set(...answer);
  return form;
}

export function clearUpload() {
  if (shown?.job) discard(shown.job);
  shown = null;
  fill(byId("upload"));
  fill(byId("uploaded"));
  return nextSignal();
}

/** Returns the function that moves the bar. Without a share, the bar only shows activity. */
function showProgress(name) {
  const bar = h("progress", { id: "progress" });
  const stage = h("span", { class: "hint", "aria-live": "off" });
  const head = [h("label", { for: "progress" }, name), stage, button(t("cancel"), clearUpload)];
  fill(byId("upload"), h("div", { class: "card" }, h("div", { class: "head" }, head), bar));
  return (words, share) => {
    stage.textContent = words;
    if (share >= 0) bar.value = share;
    else bar.removeAttribute("value");
  };
}

/** `request` is a file of sections to go with a table; without it, the editor's go. */
export async function upload({ kind, file, request, answers = {} }) {
  const signal = clearUpload();
  const borrowed = kind === "loads" && !request && editorRequest();
  const current = (shown = { kind, file, request, borrowed, answers, name: file.name, view: {} });
  const move = showProgress(file.name);
  const counted = (stage, done, total) =>
    move(t(stage, { done: fixed(done), total: fixed(total) }), done / total);
  try {
    const isDrawing = kind === "drawing";
    const job = await run(isDrawing ? "v1/sections/import" : "v1/checks", bodyOf(current), {
      signal,
      limit: isDrawing ? 10_000 : 1,
      onSent: (share) => (share < 1 ? move(t("stage.sending"), share) : move(t("stage.reading"))),
      onProgress: ({ done, total }) =>
        total ? counted("stage.checking", done, total) : move(t("stage.reading")),
    });
    current.job = job;
    const onRows = (rows) => counted("stage.fetching", rows, job.summary.rows);
    if (!isDrawing) current.cells = await readBatch(job, { signal, onRows });
    if (kind === "request" && job.summary.rows <= MOST_EDITED_LOADS)
      current.edit = await editing(file);
  } catch (error) {
    current.problem = asProblem(error);
  }
  if (!signal.aborted) showOutcome();
}

/** The service reads more encodings than a browser does unaided, so this may give nothing. */
async function editing(file) {
  try {
    const request = JSON.parse(
      new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer()),
    );
    return () => edit(request);
  } catch {
    return null;
  }
}

/** A table that was checked on the editor's sections goes out of date when they change. */
function showAge() {
  const isOld = shown.borrowed && shown.borrowed !== editorRequest();
  const again = button(t("upload.recheck"), () => upload(shown));
  const notice = h("p", { class: "notice toolbar" }, t("upload.outdated"), again);
  fill(byId("upload"), isOld ? notice : h("p", { class: "unseen" }, t("upload.done", shown)));
  byId("uploaded").classList.toggle("outdated", Boolean(isOld));
}

onChange(() => shown?.cells && showAge());

function showOutcome() {
  const { kind, name, problem, answers } = shown;
  const causes = problem?.causes ?? [];
  const again = (given = answers) => upload({ ...shown, answers: given });
  const form = FORMS[kind] && answersForm(FORMS[kind], answers, causes, again);
  if (!problem) {
    showAge();
    return fill(
      byId("uploaded"),
      (kind === "drawing" ? drawingResults : batchResults)(shown),
      form,
    );
  }
  const place = ({ pointer }) =>
    pointer?.lastIndexOf("/") > 0 && kind !== "workbook" ? `${pointer}: ` : "";
  const details = causes.map((cause) => place(cause) + withoutFlags(cause.detail));
  fill(
    byId("upload"),
    h("section", { class: "card refused" }, [
      h("h2", {}, t("upload.refused", { name })),
      list(details.length ? details : [problem.message], "causes"),
      causes.length ? form : button(t("upload.again"), () => again()),
    ]),
  );
  byId("upload").querySelector("form > .answers :is(select, input)")?.focus();
}

onLanguage(async () => {
  const current = shown;
  if (current?.problem) return upload(current);
  if (!current?.job || !(current.cells || current.kind === "drawing")) return;
  const limit = current.job.results.length;
  const job = await json(inLanguage(`v1/jobs/${current.job.id}`, { wait: 1, limit })).catch(
    () => current.job,
  );
  if (current !== shown) return;
  current.job = job;
  showOutcome();
});
