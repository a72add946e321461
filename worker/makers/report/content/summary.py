"""The table of every section's governing row."""

from schemas.problems import Json
from schemas.render import rows_as_json
from worker.governing import Governing
from worker.makers.report.blocks import Column
from worker.makers.report.cases import worse_axis
from worker.makers.report.content.writer import Writer
from worker.makers.report.text import NOTHING, RED, Rich, Voice, bold, verbatim
from worker.stored import StoredJob

MOST_NOTES = 100
_BATCH = 500
"""Rows held as JSON at a time."""


def write_summary(
    writer: Writer,
    job: Json,
    stored: StoredJob,
    governing: Governing,
    chapters: dict[int, int],
    *,
    were_chosen: bool,
) -> None:
    say, sections = writer.say, stored.sections
    writer.chapter(say("Summary of the checks", "Riepilogo delle verifiche"))
    writer.text(
        say(
            "Each section stands with its governing load: of those that fail, or else of all, the "
            "one with the greatest ratio of demand to capacity.",
            "Per ogni sezione è riportato il carico determinante: quello con il massimo rapporto "
            "tra domanda e capacità, scelto tra i non verificati se ve ne sono.",
        ),
        _extent(say, len(chapters), len(sections), were_chosen),
        leads=True,
    )
    has_rules = bool(sections[0]["rules"])
    columns = [
        Column(say("Section", "Sezione"), 60),
        Column(say("Loads that\u00a0fail", "Carichi non\u00a0verif."), 50, True),
        *load_columns(say, has_rules),
        Column(say("Ch.", "Cap."), 27, True),
    ]
    idle: list[Rich] = [[]] * (len(columns) - 4) + [say.verdict("no_loads")]
    cells = {index: [[], *idle] for index in range(len(sections))}
    for start in range(0, len(governing.loads), _BATCH):
        part = slice(start, start + _BATCH)
        loads, counts = governing.loads.take(part), governing.counts[part]
        rows = rows_as_json(loads, governing.rows[part], sections, say.lang)
        numbers, failures = loads.table["section"].tolist(), governing.failures[part]
        for index, row, count, failed in zip(numbers, rows, counts, failures, strict=True):
            cells[index] = [verbatim(f"{failed} / {count}"), *load_cells(say, row, sections[index])]
    writer.table(
        columns,
        [
            [verbatim(section["id"]), *cells[index], verbatim(str(chapters.get(index, NOTHING)))]
            for index, section in enumerate(sections)
        ],
    )
    _write_notes(writer, job["notes"])


def load_columns(say: Voice, has_rules: bool) -> list[Column]:
    return [
        Column(say("Load", "Carico"), 54),
        Column(say("N [kN]"), 40, True),
        Column(say("Dir."), 24, True),
        Column(say("μ~φ~"), 33, True),
        Column(say("μ~Ed~"), 33, True),
        Column(say("μ~Ed~/μ~φ~"), 38, True),
        Column(say("M~Ed~/M~Rd~"), 43, True),
        *[Column(say("Rules broken", "Regole violate"), 37, True)] * has_rules,
        Column(say("Verdict", "Esito"), 66),
    ]


def load_cells(say: Voice, row: Json, section: Json) -> list[Rich]:
    axis = worse_axis(row, "y" if section["member"] == "beam" else "xy")
    found = row[axis] or dict.fromkeys(("capacity", "demand", "ratio")) | {"verdict": "fail"}
    broken = len(broken_rules(row))
    return [
        verbatim(row["load"]),
        verbatim(say.fixed(row["n_kn"], 1)),
        verbatim(axis + (found.get("sense") or "").replace("-", "−")),
        *(verbatim(say.fixed(found[name], 2)) for name in ("capacity", "demand")),
        _ratio(say, found),
        _ratio(say, row["strength"]),
        *[bold(verbatim(str(broken)), RED) if broken else verbatim("0")] * ("rules" in row),
        say.verdict(row["verdict"]),
    ]


def broken_rules(row: Json) -> list[Json]:
    return [rule for rule in row.get("rules", ()) if rule["binding"] and rule["verdict"] != "pass"]


def _ratio(say: Voice, check: Json | None) -> Rich:
    if check is None:
        return verbatim(NOTHING)
    shown = verbatim(say.ratio(check["ratio"], check["verdict"]))
    if check["ratio"] is None:
        shown = say("no ratio", "non def.")
    return bold(shown, RED) if check["verdict"] == "fail" else shown


def _extent(say: Voice, detailed: int, total: int, were_chosen: bool) -> Rich:
    rest = say(
        "Every load is in the spreadsheet of results.",
        "Tutti i carichi sono nel foglio di calcolo dei risultati.",
    )
    if detailed == total:
        return rest
    which = say("those asked for", "quelle richieste")
    if not were_chosen:
        which = say("the worst first", "a partire dalla più critica")
    notice = say(
        "Of the {total} sections this report details {detailed}, {which}.",
        "Delle {total} sezioni, questa relazione ne tratta in dettaglio {detailed}, {which}.",
        total=total,
        detailed=detailed,
        which=which,
    )
    how = say(
        " The report's parameter “sections” selects others. ",
        " Il parametro “sections” della relazione permette di sceglierne altre. ",
    )
    return bold(notice) + how + rest


def _write_notes(writer: Writer, notes: list[Json]) -> None:
    say = writer.say
    if notes:
        writer.part(say("Notes on the input files", "Note sui file di ingresso"))
    for note in notes[:MOST_NOTES]:
        writer.text(verbatim(note["message"]))
    if (left := len(notes) - MOST_NOTES) > 0:
        writer.text(
            say("The spreadsheet has {n} more.", "Altre {n} sono nel foglio di calcolo.", n=left)
        )
