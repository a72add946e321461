"""The results of a check as a table, with their notes and a summary."""

import heapq
import math
from collections.abc import Iterable, Iterator

import click

from service.cli.progress import progress_bar
from service.cli.text import aligned, counted, printable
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


def render(rows: Iterable[Json], summary: Json) -> str:
    abridged = summary["rows"] > MOST_ROWS
    shown = _worst(rows, summary["rows"]) if abridged else list(rows)
    footnotes: Footnotes = {}
    names, units, sides = zip(*HEADINGS, strict=True)
    body = [line for row in shown for line in _lines(row, footnotes)]
    table = aligned([names, units, *body], "".join(sides))
    table.insert(2, "-" * len(table[0]))
    caption = f"The {MOST_ROWS} worst of {summary['rows']} rows; --json prints them all."
    parts = [[caption] if abridged else [], table, _notes(footnotes, summary), [_totals(summary)]]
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


def _lines(row: Json, footnotes: Footnotes) -> list[list[str]]:
    """A line for each check of the row; the first also names the row and its notes."""
    checks = list(_checks(row))
    if row["verdict"] == "fail" and not any(cells[-1] == "fail" for cells in checks):
        checks.append(("-", *NO_DUCTILITY, "-", "fail"))
    lines = [["", "", "", *cells, _coloured(verdict)] for *cells, verdict in checks]
    lines[0][:3] = printable(row["load"]), printable(row["section"]), f"{row['n_kn']:.1f}"
    for note in row["notes"]:
        number = footnotes.setdefault((note["code"], note["message"]), len(footnotes) + 1)
        lines[0][-1] += f" [{number}]"
    return lines


def _checks(row: Json) -> Iterator[tuple[str, ...]]:
    for axis in "xy":
        if direction := row[axis]:
            yield (
                axis + direction["sense"],
                f"{direction['yield_curvature_per_m']:.5f}",
                f"{direction['ultimate']['curvature_per_m']:.5f}",
                f"{direction['capacity']:.2f}",
                f"{direction['demand']:.2f}",
                _ratio(direction),
                direction["verdict"],
            )
    if strength := row.get("strength"):
        yield "strength", *NO_DUCTILITY, _ratio(strength), strength["verdict"]
    for rule in row.get("rules") or []:
        if rule["binding"] and rule["verdict"] != "pass":
            value, limit = (
                "-" if x is None else f"{x:.4g}" for x in (rule["value"], rule["limit"])
            )
            sign = {"at_most": "≤", "at_least": "≥", "equal": "="}[rule["bound"]]
            yield printable(rule["name"]), "", "", value, f"{sign} {limit}", "", rule["verdict"]


def _ratio(check: Json) -> str:
    if check["ratio"] is None:
        return "-"
    text = f"{check['ratio']:.3f}"
    return ">1.000" if text == "1.000" and check.get("verdict") == "fail" else text


def _coloured(verdict: str) -> str:
    if verdict == "fail":
        return click.style("FAIL", fg="red", bold=True)
    return click.style(printable(verdict), fg="green" if verdict == "pass" else "yellow")


def _notes(footnotes: Footnotes, summary: Json) -> list[str]:
    lines = [f"[{number}] {code}: {message}" for (code, message), number in footnotes.items()]
    if summary["rows"] > MOST_ROWS and summary["notes"]:
        counts = ", ".join(f"{code} {count}" for code, count in summary["notes"].items())
        lines.append(f"Rows with each note, in the whole job: {counts}.")
    return [printable(line) for line in lines]


def _totals(summary: Json) -> str:
    verdicts, worst = summary["verdicts"], summary["worst"]
    text = f"{counted(summary['rows'], 'row')}: {verdicts['pass']} pass, {verdicts['fail']} fail."
    if worst:
        how = "no capacity" if worst["ratio"] is None else f"ratio {_ratio(worst)}"
        text += f" The worst is load {worst['load']} on {worst['section']}, with {how}."
    return printable(text)
