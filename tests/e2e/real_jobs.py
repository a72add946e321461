"""A Schemathesis hook that puts the ids of real jobs in the place of made-up ones."""

import json
import os
import re

import schemathesis

from service.api.views import JOB_ID

JOBS = json.loads(os.environ["REAL_JOBS"])


@schemathesis.hook
def before_call(context, case, **options):
    made_up = str((case.path_parameters or {}).get("job_id"))
    if re.fullmatch(JOB_ID, made_up):
        choices = [*JOBS["spare" if case.method == "DELETE" else "kept"], made_up]
        case.path_parameters["job_id"] = choices[int(made_up, 16) % len(choices)]
