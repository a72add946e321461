"""From a table to the `loads` of a request."""

from dataclasses import dataclass

from schemas.limits import Limits
from schemas.problems import Json
from worker.readers.loads.headers import CSI_ONLY
from worker.readers.loads.members import Members
from worker.readers.loads.notes import Tally
from worker.readers.loads.rows import load_rows
from worker.readers.loads.table import Table
from worker.readers.sheets.cells import address, option
from worker.readers.sheets.numbers import Entry, read_numbers

FIELDS = {"n": "n_kn", "mx": "mx_knm", "my": "my_knm"}
_OWN_AXIAL_NAMES = ("n", "ned", "nsd", "nd", "sforzonormale", "sforzonormalen")
_SIGN = option("compression", "positive", "negative")


@dataclass(frozen=True)
class TableLoads:
    table: Table
    loads: list[Json]
    rows: list[int]
    """That of each load."""
    notes: list[Json]

    def place(self, load: int, field: str | None) -> str:
        role = next((role for role, name in FIELDS.items() if name == field), field or "")
        return self.table.sheet.place(self.rows[load], self.table.columns.get(role))


def read_loads(table: Table, sections: list[Json], answers: Json, limits: Limits) -> TableLoads:
    """`answers` are the form's options."""
    sheet, members, tally = table.sheet, Members(sections), Tally()
    forces = {role: table.columns[role] for role in FIELDS if role in table.columns}
    loads: list[Json] = []
    rows: list[int] = []
    entries: dict[str, list[Entry]] = {role: [] for role in forces}
    holders: dict[str, list[Json]] = {role: [] for role in forces}
    skip_unmatched = answers.get("unmatched") == "skip"
    for row, name, section in load_rows(table, members, tally, skip_unmatched=skip_unmatched):
        if len(loads) == limits.rows:
            detail = f"a request may hold at most {limits.rows} loads: split the table"
            raise sheet.refusal(detail, row.number)
        loads.append({"id": name, "section": section})
        rows.append(row.number)
        for role, column in forces.items():
            if column in row.cells:
                entries[role].append(Entry(sheet, row.number, column, row.cells[column]))
                holders[role].append(loads[-1])
    if not loads:
        why = "".join(f" {note['message']['en']}" for note in tally.notes())
        raise sheet.refusal(f"there is no load below these headers.{why}", table.heading[0].number)
    factors = {role: table.factor(role, answers) for role in forces if entries[role]}
    notes: list[Json] = []
    every_entry = [entry for role in factors for entry in entries[role]]
    values = read_numbers(every_entry, answers.get("decimal"), notes)
    factors["n"] *= _sign(table, values[: len(loads)], answers, tally)
    remaining = iter(values)
    for role, factor in factors.items():
        for load in holders[role]:
            load[FIELDS[role]] = _converted(next(remaining), factor)
        for load, number in zip(loads, rows, strict=True):
            if FIELDS[role] not in load:
                tally.add("empty_moments", address(number, forces[role]))
    members.note_the_unloaded(tally, by_member=bool({"member", "unique"} & table.columns.keys()))
    is_renamed = any(f"{role}_column" in answers for role in FIELDS)
    if table.is_csi and factors["n"] < 0 and not is_renamed:
        _note_axes(table, sections, loads, tally)
    return TableLoads(table, loads, rows, tally.notes() + notes)


def _sign(table: Table, axial: list[float], answers: Json, tally: Tally) -> int:
    """That of compression. What a header merely suggests must agree with most of the numbers."""
    header, said = table.headers[table.columns["n"]], answers.get("compression")
    if table.is_csi and header.name == "p":
        usual, is_sure = "negative", table.headers[table.columns["case"]].name in CSI_ONLY
        if is_sure and said == "positive" and "n_column" not in answers:
            detail = "ETABS and SAP2000 write compression as negative, but compression=positive"
            raise table.question("n", f"{detail}: if the signs were changed, add n_column=P")
    elif said or (header.name in _OWN_AXIAL_NAMES and "n_column" not in answers):
        usual, is_sure = "positive", header.text.lower() == FIELDS["n"]
    else:
        raise table.question("n", f"what is the sign of compression here? Give {_SIGN}")
    sign = -1 if (said or usual) == "negative" else 1
    if 2 * sum(sign * value < 0 for value in axial) > sum(map(bool, axial)):
        if not (said or is_sure):
            other = "negative" if sign > 0 else "positive"
            detail = f"most of these are {other}: are they in tension, or is compression {other}?"
            raise table.question("n", f"{detail} Give {_SIGN}")
        tally.add("mostly_tension")
    return sign


def _converted(value: float, factor: float) -> float:
    """51196 N are 51.196 kN, without the noise of the product; and no zero is negative."""
    return (value * factor if abs(factor) == 1 else float(f"{value * factor:.15g}")) + 0.0


def _note_axes(table: Table, sections: list[Json], loads: list[Json], tally: Tally) -> None:
    tally.add("force_table")
    if any(header.name == "pier" for header in table.headers.values()):
        loaded = {load["section"] for load in loads}
        for section in sections:
            if section["id"] in loaded and _is_longer_along_x(section.get("shape")):
                tally.add("pier_axes", section["id"])


def _is_longer_along_x(shape: object) -> bool:
    sides = [shape.get("width_mm"), shape.get("height_mm")] if isinstance(shape, dict) else []
    sizes = [side for side in sides if isinstance(side, int | float)]
    return len(sizes) == 2 and sizes[0] > sizes[1]
