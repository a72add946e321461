"""Files that a worker makes from a job's results."""

from collections.abc import Mapping

from flask import Response, request

from schemas.problems import Json
from schemas.queries import LONGEST_WAIT_S
from service.api.problems import ProblemError
from service.api.replies import json_reply
from service.api.services import services
from service.api.views import job_view
from service.api.waiting import asked_wait, wait_for
from worker.makers import file_unit
from worker.store.job import Job
from worker.store.jobs import FileFailedError

MEDIA_TYPES = {
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "svg": "image/svg+xml",
    "png": "image/png",
}


def made_file(
    job: Job, maker: str, parameters: Mapping[str, object], query: Json, filename: str
) -> Response:
    """The file, as soon as it is made; or a 202 with the job if the call's wait runs out.

    Unless told otherwise the call waits as long as it may, since a browser's link cannot retry.
    """
    store, unit, wait_s = services().store, file_unit(maker, parameters), asked_wait(query)
    job.require_known_format()
    try:
        if (content := store.file(job, unit)) is None:
            services().wake_workers(store.order_file(job, unit))
            patience_s = LONGEST_WAIT_S if wait_s is None else wait_s
            content = wait_for(job, patience_s, lambda: store.file(store.get(job.id), unit))
    except FileFailedError as error:
        raise ProblemError.of_failure(error.failure) from error
    if content is None:
        reply = json_reply(job_view(job, query["lang"]), 202)
        reply.headers.update({"Retry-After": "1", "Location": request.full_path})
        return reply
    return as_download(Response(content), filename)


def as_download(reply: Response, filename: str) -> Response:
    """`filename` is the service's own, never a user's text; its ending gives the media type."""
    reply.mimetype = media_type = MEDIA_TYPES[filename.rpartition(".")[2]]
    shown = "inline" if media_type.startswith("image/") else "attachment"
    reply.headers.set("Content-Disposition", shown, filename=filename)
    return reply
