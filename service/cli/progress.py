"""A progress bar on stderr, shown only on a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

Show = Callable[[str, int, int | None], None]
"""Takes what is going on, the rows done and their total, if that is known."""


@contextmanager
def progress_bar(activity: str) -> Iterator[Show]:
    if not sys.stderr.isatty():
        yield lambda activity, done, total: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeElapsedColumn

    columns = ("{task.description}", BarColumn(), TaskProgressColumn(), TimeElapsedColumn())
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(activity, total=None)
        yield lambda activity, done, total: bar.update(
            task, description=activity, completed=done, total=total
        )
