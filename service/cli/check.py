"""`ductility check`"""

from pathlib import Path
from typing import BinaryIO

import click

from service.cli.downloads import save_results, spare_the_inputs
from service.cli.options import job_options
from service.cli.tables import request_body, table_options


@click.command()
@click.argument("file", type=click.File("rb"))
@job_options
@table_options
def check(
    file: BinaryIO,
    url: str | None,
    api_key: str | None,
    as_json: bool,
    lang: str,
    output: Path | None,
    separator: str,
    loads: BinaryIO | None,
    **answers: str | None,
) -> None:
    """Check the sections and loads in FILE, a JSON request or a workbook (- reads stdin).

    Exits with 0 if every row passes, 1 if some fail and 2 on an error.
    """
    from service.cli import check_table, jobs

    body, content_type = request_body(file, loads, answers)
    spare_the_inputs(output)
    with jobs.connect(url, api_key) as client:
        job = jobs.run(client, "/v1/checks", body, content_type, lang)
        if output:
            save_results(client, job, output, lang, separator)
        jobs.print_rows(client, job, lang, None if as_json else check_table.render)
    jobs.exit_by_verdict(job)
