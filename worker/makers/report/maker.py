"""A check's report as a file."""

from pkgutil import resolve_name

from worker.makers.report.content import report_of
from worker.store.job import Job
from worker.stored import StoredJob

_FORMATS = {"pdf": "worker.makers.report.pdf:as_pdf", "docx": "worker.makers.report.word:as_docx"}


def make(job: Job, stored: StoredJob, parameters: dict[str, str]) -> bytes:
    """`sections`, if it is among the parameters, has the places of those to detail."""
    lang, chosen = parameters["lang"], list(map(int, parameters.get("sections", "").split()))
    report = report_of(job.as_json(lang), stored, lang, chosen)
    return bytes(resolve_name(_FORMATS[parameters["format"]])(report))
