"""The results of a design as a table."""

from collections.abc import Iterable

from service.cli.text import aligned, printable
from service.cli.words import Words
from service.client import Json

HEADINGS = ("Section", "Stirrups", "kg/m", "Ratio", "Load")


def render(rows: Iterable[Json], summary: Json, say: Words) -> str:
    lines, notes = [tuple(map(say, HEADINGS))], []
    for row in rows:
        name, load = printable(row["section"]), printable(row["load"] or "")
        if row["stirrups"]:
            lines.append((name, *_cells(row, "{stirrups}", say), load))
        else:
            lines.append((name, say("none pass" if row["verdict"] else "no loads"), "", "", load))
        lines += [("", *_cells(each, "or {stirrups}", say), "") for each in row["alternatives"]]
        if row["closest"]:
            lines.append(("", *_cells(row["closest"], "best: {stirrups}", say), ""))
        notes += [printable(f"{row['section']}: {note['message']}") for note in row["notes"]]
    table = aligned(lines, "<<>><")
    table.insert(1, "-" * max(map(len, table)))
    return "\n\n".join("\n".join(part) for part in (table, notes, _totals(summary, say)) if part)


def _cells(proposal: Json, wording: str, say: Words) -> tuple[str, str, str]:
    stirrups = proposal["stirrups"]
    hoops = [hoop for hoop in stirrups.get("hoops", [stirrups]) if "legs_x" in hoop]
    legs = " + ".join(f"{hoop['legs_x']}×{hoop['legs_y']}" for hoop in hoops)
    kind = say(
        "{legs} legs" if legs else "spiral" if stirrups.get("spiral") else "hoops", legs=legs
    )
    diameter, spacing = (say.number(stirrups[name], "g") for name in ("diameter_mm", "spacing_mm"))
    text = say("Ø{diameter} at {spacing}, {kind}", diameter=diameter, spacing=spacing, kind=kind)
    mass, ratio = say.number(proposal["kg_per_m"], ".2f"), say.number(proposal["ratio"], ".3f")
    return say(wording, stirrups=text), mass, ratio


def _totals(summary: Json, say: Words) -> list[str]:
    found, missed = summary["verdicts"]["pass"], summary["verdicts"]["fail"]
    counts = {"sections": say.counted(summary["rows"], "section"), "found": found, "missed": missed}
    totals = say("{sections}: {found} designed, {missed} without a design.", **counts)
    return [totals, say("Shear is not checked, and may need more.")] if found else [totals]
