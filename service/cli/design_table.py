"""The results of a design as a table."""

from collections.abc import Iterable

from service.cli.text import aligned, counted, printable
from service.client import Json

HEADINGS = ("Section", "Stirrups", "kg/m", "Ratio", "Load")


def render(rows: Iterable[Json], summary: Json) -> str:
    lines, notes = [HEADINGS], []
    for row in rows:
        name, load = printable(row["section"]), printable(row["load"] or "")
        if row["stirrups"]:
            lines.append((name, *_cells(row, ""), load))
        else:
            lines.append((name, "none pass" if row["verdict"] else "no loads", "", "", load))
        lines += [("", *_cells(each, "or "), "") for each in row["alternatives"]]
        lines += [("", *_cells(each, "best: "), "") for each in [row["closest"]] if each]
        notes += [printable(f"{row['section']}: {note['message']}") for note in row["notes"]]
    table = aligned(lines, "<<>><")
    table.insert(1, "-" * max(map(len, table)))
    found, missed = summary["verdicts"]["pass"], summary["verdicts"]["fail"]
    totals = f"{counted(summary['rows'], 'section')}: {found} designed, {missed} without a design."
    return "\n\n".join("\n".join(part) for part in (table, notes, [totals]) if part)


def _cells(proposal: Json, prefix: str) -> tuple[str, str, str]:
    stirrups, ratio = proposal["stirrups"], proposal["ratio"]
    hoops = [hoop for hoop in stirrups.get("hoops", [stirrups]) if "legs_x" in hoop]
    legs = " + ".join(f"{hoop['legs_x']}×{hoop['legs_y']}" for hoop in hoops)
    kind = f"{legs} legs" if legs else "spiral" if stirrups.get("spiral") else "hoops"
    text = f"{prefix}Ø{stirrups['diameter_mm']:g} at {stirrups['spacing_mm']:g}, {kind}"
    return text, f"{proposal['kg_per_m']:.2f}", "-" if ratio is None else f"{ratio:.3f}"
