"""The analyses that workers run, a chunk at a time."""

from collections.abc import Callable

from schemas.problems import Json
from schemas.request import DEFAULT_LIMITS
from worker.compute.checks import check_chunk
from worker.compute.designs import design_chunk
from worker.compute.diagrams import diagrams_chunk
from worker.plans import PLANNERS
from worker.store.queue import Outcome
from worker.stored import StoredJob

CHUNK_SOLVERS: dict[str, Callable[[StoredJob, int], Outcome]] = {
    "check": check_chunk,
    "design": design_chunk,
    "diagrams": diagrams_chunk,
}


def run_here(document: Json, kind: str = "check") -> StoredJob:
    """A whole job in this process, by the same steps and stored forms as the service."""
    plan = PLANNERS[kind](document, DEFAULT_LIMITS)
    job = StoredJob(kind, plan.blobs.__getitem__)
    for chunk in range(len(plan.units)):
        plan.blobs.update(CHUNK_SOLVERS[kind](job, chunk).plan.blobs)
    return job


def solve(document: Json, lang: str = "en", kind: str = "check") -> list[Json]:
    job = run_here(document, kind)
    rows: list[Json] = []
    while page := job.page(len(rows), job.edges[-1], lang):
        rows += page
    return rows
