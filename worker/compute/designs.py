"""A chunk of a design."""

from collections import Counter

import numpy as np

from ductility.design.catalogue import Catalogue, candidates
from ductility.design.obstacles import obstacles
from ductility.design.search import Trial, design
from ductility.faults import SectionError
from ductility.loads import Options
from ductility.results import Note, rank
from schemas.design import design_choices, layout_of
from schemas.design_notes import DO_NOT_FIT, NO_LOADS, OBSTACLES
from schemas.italian import translated
from schemas.loads import Loads
from schemas.notes import Message, row_notes
from schemas.problems import Json
from schemas.render import numbers
from schemas.rules import TITLES
from schemas.stirrups import stirrups_as_json
from schemas.units import KN, PER_M
from worker.compute.inputs import options_of, section_of
from worker.compute.outcomes import chunk_outcome
from worker.store.codec import pack_json
from worker.store.queue import Outcome
from worker.stored import StoredJob

_NOTHING: Json = {
    "verdict": None,
    "stirrups": None,
    "kg_per_m": None,
    "ratio": None,
    "load": None,
    "alternatives": [],
    "closest": None,
}
_WITHOUT_CAPACITY = Note.AXIAL_LOAD_OUT_OF_RANGE | Note.NO_CAPACITY | Note.NOT_CONVERGED


def design_chunk(job: StoredJob, chunk: int) -> Outcome:
    loads, options, choices = job.loads(chunk), options_of(job), design_choices(job.request)
    rows = []
    for index in range(*job.edges[chunk : chunk + 2]):
        own = loads.take(np.flatnonzero(loads.table["section"] == index))
        found = _design(job, index, own, options, *choices) if len(own) else {"notes": [NO_LOADS]}
        rows.append({"section": job.request["sections"][index]["id"], **_NOTHING, **found})
    counts = Counter(f"verdict:{row['verdict']}" for row in rows if row["verdict"])
    for row in rows:
        counts.update({f"note:{note['code']}" for note in row["notes"]})
    return chunk_outcome(chunk, len(rows), pack_json(rows), counts, _worst(job.edges[chunk], rows))


def _design(
    job: StoredJob, index: int, loads: Loads, options: Options, catalogue: Catalogue, more: int
) -> Json:
    bare, layout = section_of(job, index, options), layout_of(job.request["sections"][index])
    try:
        choices = candidates(bare, layout, catalogue)
    except SectionError as error:
        cause = Message(error.faults[0].detail, translated(error.faults[0].detail))
        note = DO_NOT_FIT.filled(cause=cause).as_note("stirrups_do_not_fit")
        return {"verdict": "fail", "notes": [note]}
    passing, closest = design(choices, loads.for_engine(), options, 1 + more)
    best = closest or passing[0]
    proposal, bits = _proposal(best), int(best.rows["notes"][best.governing])
    found = {"ratio": proposal["ratio"], "load": loads.ids[best.governing]}
    if closest is None:
        others = [_proposal(trial) for trial in passing[1:]]
        notes = _notes(best, bits)
        return found | proposal | {"verdict": "pass", "alternatives": others, "notes": notes}
    notes = _notes(best, bits & _WITHOUT_CAPACITY)
    for reason, load, figures in obstacles(closest, options):
        named = {"load": loads.ids[load], "n_kn": float(loads.table["axial"][load])}
        title = {"rule": TITLES[str(figures["rule"])]} if "rule" in figures else {}
        notes.append(OBSTACLES[reason].filled(**{**named, **figures, **title}).as_note(reason))
    return found | {"verdict": "fail", "closest": proposal, "notes": notes}


def _notes(trial: Trial, bits: int) -> list[Json]:
    return row_notes(bits, numbers(trial.section.axial_range, KN))


def _proposal(trial: Trial) -> Json:
    mass, ratio = numbers([trial.candidate.mass / PER_M, float(np.float32(trial.ratio))])
    stirrups = stirrups_as_json(trial.candidate.stirrups, is_round=trial.section.is_round)
    return {"stirrups": stirrups, "kg_per_m": mass, "ratio": ratio}


def _worst(start: int, rows: list[Json]) -> Json | None:
    ranked = [
        {"severity": _severity(row), "row": start + place}
        | {name: row[name] for name in ("load", "section", "ratio")}
        for place, row in enumerate(rows)
        if row["verdict"]
    ]
    return max(ranked, key=lambda each: each["severity"], default=None)


def _severity(row: Json) -> float:
    return float(rank(np.array(row["verdict"] == "fail"), np.array(row["ratio"] or np.inf)))
