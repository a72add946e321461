"""Reading users' files. A reader raises `InvalidRequestError` for what it cannot be sure of."""

from collections.abc import Callable
from dataclasses import replace
from pkgutil import resolve_name

from schemas.limits import Limits
from worker.store.queue import Outcome
from worker.stored import StoredJob
from worker.uploads import Upload, stored_upload

Reader = Callable[[str, Upload, Limits], Outcome]

READERS = {
    "check": "worker.readers.requests:read_request",
    "design": "worker.readers.requests:read_request",
    "import": "worker.readers.drawings:read_drawing",
}
"""By the job's kind. Each is imported on first use, so that a worker starts quickly."""


def read_upload(job: StoredJob, limits: Limits) -> Outcome:
    upload = stored_upload(job.blob)
    reader: Reader = resolve_name(READERS[job.kind])
    return replace(reader(job.kind, upload, limits), spent=tuple(upload.blobs))
