// Where files are chosen or dropped.

import { inLanguage } from "../api/http.js";
import { button, byId, fill, h } from "../dom.js";
import { busyButton, download } from "../downloads.js";
import { onLanguage, t } from "../language.js";
import { clearUpload, upload } from "./upload.js";

const ENDINGS = {
  workbook: [".xlsx", ".xlsm"],
  loads: [".csv", ".tsv", ".txt", ".xlsx", ".xlsm"],
  drawing: [".dxf"],
  request: [".json"],
};

const kindsOf = ({ name }) =>
  Object.keys(ENDINGS).filter((kind) =>
    ENDINGS[kind].some((end) => name.toLowerCase().endsWith(end)),
  );

function say(...children) {
  clearUpload();
  fill(byId("upload"), h("section", { class: "card refused" }, children));
  byId("upload").querySelector("button")?.focus();
}

/** A table may come with the JSON of its sections. A spreadsheet's kind is asked, never guessed. */
function receive(files, kind) {
  location.hash = "files";
  const request = files.length === 2 && files.find((it) => kindsOf(it).includes("request"));
  if (request) return upload({ kind: "loads", file: files.find((it) => it !== request), request });
  if (files.length > 1) return say(h("p", {}, t("drop.one")));
  const [file] = files;
  const fitting = kindsOf(file);
  const kinds = kind && (fitting.includes(kind) || !fitting.length) ? [kind] : fitting;
  if (kinds.length === 1) return upload({ kind: kinds[0], file });
  const choices = (kinds.length ? kinds : Object.keys(ENDINGS)).map((it) =>
    button(t(`file.${it}`), () => upload({ kind: it, file })),
  );
  say(h("h2", {}, t("drop.which", { name: file.name })), h("div", { class: "toolbar" }, choices));
}

function picker(kind) {
  const isTable = kind === "loads";
  const input = h("input", {
    type: "file",
    id: `file-${kind}`,
    class: "unseen",
    accept: [...ENDINGS[kind], ...(isTable ? ENDINGS.request : [])].join(),
    multiple: isTable,
    "aria-label": `${t("file.choose")} ${t(`file.${kind}`)}`,
    onchange() {
      if (input.files.length) receive([...input.files], kind);
      input.value = "";
    },
  });
  const status = h("p", { class: "error", role: "alert" });
  const getTemplate = () => download(inLanguage("v1/workbook"));
  return h("section", { class: "picker", "data-kind": kind }, [
    h("h2", {}, t(`file.${kind}`)),
    h("p", { class: "hint" }, t(`file.${kind}.about`)),
    h("div", { class: "toolbar" }, [
      h("label", { class: "button" }, input, t("file.choose")),
      kind === "workbook" &&
        busyButton(t("file.template"), getTemplate, status, { class: "quiet download" }),
    ]),
    status,
  ]);
}

function showPickers() {
  fill(
    byId("pickers"),
    h("p", { class: "hint" }, t("drop.hint")),
    Object.keys(ENDINGS).map(picker),
  );
}

export function startFiles() {
  showPickers();
  onLanguage(showPickers);
  const setDragging = (isOn) => document.body.classList.toggle("dragging", isOn);
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setDragging(true);
  });
  addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || setDragging(false));
  addEventListener("drop", (event) => {
    setDragging(false);
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    receive([...event.dataTransfer.files], event.target.closest("[data-kind]")?.dataset.kind);
  });
}
