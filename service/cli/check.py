"""`ductility check`"""

import sys
from typing import BinaryIO

import click

from service.cli.exits import ALL_PASS, SOME_FAIL


@click.command()
@click.argument("file", type=click.File("rb"))
@click.option("--url", help="The service to use. Without it, a private one runs for this check.")
@click.option("--api-key", envvar="DUCTILITY_API_KEY", show_envvar=True, help="The key for --url.")
@click.option("--json", "as_json", is_flag=True, help="Print every row as JSON, not a table.")
@click.option("--lang", type=click.Choice(["en", "it"]), default="en", help="Language of notes.")
def check(file: BinaryIO, url: str | None, api_key: str | None, as_json: bool, lang: str) -> None:
    """Check the sections and loads in FILE, a JSON request (- reads stdin).

    Exits with 0 if every row passes, 1 if some fail and 2 on an error.
    """
    from service.cli import check_table, jobs

    request = file.read()
    with jobs.connect(url, api_key) as client:
        job = jobs.run(client, "/v1/checks", request, "application/json", lang)
        rows = client.rows(job, lang=lang)
        if as_json:
            jobs.print_json(rows)
        else:
            click.echo(check_table.render(rows, job["summary"]))
    sys.exit(SOME_FAIL if job["summary"]["verdicts"]["fail"] else ALL_PASS)
