"""The results of a check as a table, with their notes and a summary."""

import heapq
import math
from collections.abc import Iterable, Iterator

import click

from service.cli.progress import progress_bar
from service.cli.text import aligned, printable
from service.cli.words import Words
from service.client import Json

MOST_ROWS = 40
"""Of a longer job, only this many rows are shown: the worst."""

HEADINGS = (
    ("Load", "", "<"),
    ("Section", "", "<"),
    ("N", "kN", ">"),
    ("Check", "", "<"),
    ("φyd", "1/m", ">"),
    ("φu", "1/m", ">"),
    ("μφ", "capacity", ">"),
    ("μφ", "demand", ">"),
    ("Ratio", "", ">"),
    ("Verdict", "", "<"),
)
NO_DUCTILITY = ("", "", "", "")

Footnotes = dict[tuple[str, str], int]
"""The number given to each code and message."""


def render(rows: Iterable[Json], summary: Json, say: Words) -> str:
    abridged = summary["rows"] > MOST_ROWS
    shown = _worst(rows, summary["rows"]) if abridged else list(rows)
    footnotes: Footnotes = {}
    names, units, sides = zip(*HEADINGS, strict=True)
    body = [line for row in shown for line in _lines(row, footnotes, say)]
    table = aligned([[*map(say, names)], [*map(say, units)], *body], "".join(sides))
    table.insert(2, "-" * len(table[0]))
    caption = "The {count} worst of {rows} rows; --json prints them all."
    captions = [say(caption, count=MOST_ROWS, rows=summary["rows"])] if abridged else []
    parts = [captions, table, _notes(footnotes, summary, say), [_totals(summary, say)]]
    return "\n\n".join("\n".join(part) for part in parts if part)


def _worst(rows: Iterable[Json], total: int) -> list[Json]:
    def reported() -> Iterator[Json]:
        for done, row in enumerate(rows):
            if done % 1000 == 0:
                show("Reading the results", done, total)
            yield row

    with progress_bar("Reading the results") as show:
        return heapq.nlargest(MOST_ROWS, reported(), key=_severity)


def _severity(row: Json) -> tuple[bool, float]:
    checks = [row[name] for name in ("x", "y", "strength") if row.get(name)]
    ratios = (math.inf if each["ratio"] is None else each["ratio"] for each in checks)
    return row["verdict"] == "fail", max(ratios, default=math.inf)


def _lines(row: Json, footnotes: Footnotes, say: Words) -> list[list[str]]:
    """A line for each check of the row; the first also names the row and its notes."""
    checks = list(_checks(row, say))
    if row["verdict"] == "fail" and not any(cells[-1] == "fail" for cells in checks):
        checks.append(("-", *NO_DUCTILITY, "-", "fail"))
    lines = [["", "", "", *cells, _coloured(verdict, say)] for *cells, verdict in checks]
    lines[0][:3] = printable(row["load"]), printable(row["section"]), say.number(row["n_kn"], ".1f")
    for note in row["notes"]:
        number = footnotes.setdefault((note["code"], note["message"]), len(footnotes) + 1)
        lines[0][-1] += f" [{number}]"
    return lines


def _checks(row: Json, say: Words) -> Iterator[tuple[str, ...]]:
    for axis in "xy":
        if direction := row[axis]:
            yield (
                axis + direction["sense"],
                say.number(direction["yield_curvature_per_m"], ".5f"),
                say.number(direction["ultimate"]["curvature_per_m"], ".5f"),
                say.number(direction["capacity"], ".2f"),
                say.number(direction["demand"], ".2f"),
                _ratio(direction, say),
                direction["verdict"],
            )
    if strength := row.get("strength"):
        yield say("strength"), *NO_DUCTILITY, _ratio(strength, say), strength["verdict"]
    for rule in row.get("rules") or []:
        if rule["binding"] and rule["verdict"] != "pass":
            value, limit = (say.number(rule[name], ".4g") for name in ("value", "limit"))
            sign = {"at_most": "≤", "at_least": "≥", "equal": "="}[rule["bound"]]
            yield printable(rule["name"]), "", "", value, f"{sign} {limit}", "", rule["verdict"]


def _ratio(check: Json, say: Words) -> str:
    text = say.number(check["ratio"], ".3f")
    return f">{text}" if text == say.number(1, ".3f") and check.get("verdict") == "fail" else text


def _coloured(verdict: str, say: Words) -> str:
    if verdict == "fail":
        return click.style(say("FAIL"), fg="red", bold=True)
    if verdict == "pass":
        return click.style(say("pass"), fg="green")
    return click.style(say("not judged"), fg="yellow")


def _notes(footnotes: Footnotes, summary: Json, say: Words) -> list[str]:
    lines = [f"[{number}] {code}: {message}" for (code, message), number in footnotes.items()]
    if summary["rows"] > MOST_ROWS and summary["notes"]:
        counts = ", ".join(f"{code} {count}" for code, count in summary["notes"].items())
        lines.append(say("Rows with each note, in the whole job: {counts}.", counts=counts))
    return [printable(line) for line in lines]


def _totals(summary: Json, say: Words) -> str:
    passed, failed = summary["verdicts"]["pass"], summary["verdicts"]["fail"]
    rows = say.counted(summary["rows"], "row")
    text = say("{rows}: {passed} pass, {failed} fail.", rows=rows, passed=passed, failed=failed)
    if worst := summary["worst"]:
        if worst["ratio"] is None:
            how = "no capacity"
        elif failed and worst["ratio"] < 1:
            how = "ratio {ratio} and a failed check that has no ratio"
        else:
            how = "ratio {ratio}"
        how = say(how, ratio=_ratio(worst, say))
        text += " " + say("The worst is load {load} on {section}, with {how}.", **worst, how=how)
    return printable(text)
