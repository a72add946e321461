"""What every kind of chunk hands back."""

from schemas.problems import Json
from worker.store.job import Plan
from worker.store.queue import Outcome


def chunk_outcome(
    chunk: int,
    rows: int,
    packed: bytes,
    counts: dict[str, int] | None = None,
    worst: Json | None = None,
) -> Outcome:
    found = {name: count for name, count in (counts or {}).items() if count}
    return Outcome(
        Plan({}, {f"out:{chunk}": packed}), found | {"done": rows}, {"rows": rows}, worst
    )
