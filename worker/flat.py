"""A job's stored results as a flat table."""

from collections.abc import Iterator
from itertools import pairwise

from schemas.flat import Column, check_columns, design_columns
from worker.stored import StoredJob

FLAT_KINDS = ("check", "design")


def flat_chunks(job: StoredJob) -> Iterator[list[Column]]:
    """The same columns for each chunk of rows, read only as it is asked for."""
    if job.kind == "check":
        for chunk in job.checked_chunks():
            yield check_columns(chunk.loads, chunk.rows, job.sections)
    else:
        for start, end in pairwise(job.edges):
            yield design_columns(job.page(start, end - start, "en"))
