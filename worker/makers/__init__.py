"""Files made from a job's stored results."""

from collections.abc import Callable, Mapping
from pkgutil import resolve_name
from urllib.parse import parse_qsl, urlencode

from worker.store.job import Job, LaterFormatError
from worker.stored import StoredJob

Maker = Callable[[Job, StoredJob, dict[str, str]], bytes]

MAKERS = {
    "figure": "worker.makers.report.figures.alone:make",
    "report": "worker.makers.report.maker:make",
    "spreadsheet": "worker.makers.spreadsheet:make",
}
"""Each is imported on first use, so that a worker starts quickly."""


def file_unit(maker: str, parameters: Mapping[str, object]) -> str:
    return f"file:{maker}?{urlencode(sorted(parameters.items()))}"


def make_file(job: Job, stored: StoredJob, name: str) -> bytes:
    maker, _, parameters = name.partition("?")
    if maker not in MAKERS:
        raise LaterFormatError
    make: Maker = resolve_name(MAKERS[maker])
    return make(job, stored, dict(parse_qsl(parameters, keep_blank_values=True)))
