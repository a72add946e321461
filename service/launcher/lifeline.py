"""Cleaning up after the launcher, even when it is killed outright.

A shell waits on a pipe that only the launcher holds. However the launcher ends, the kernel closes
the pipe, and the shell does its last duty.
"""

import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


def after_launcher(script: str, *arguments: str) -> subprocess.Popen[bytes]:
    """Start a shell, in a new process group, that runs `script` when its input closes."""
    return subprocess.Popen(
        ["/bin/sh", "-c", f"trap '' HUP INT TERM; read _; {script}", "lifeline", *arguments],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        process_group=0,
    )


@contextmanager
def temporary_folder(parent: str | None = None) -> Iterator[Path]:
    """A folder that only this user can enter, and that does not outlast the launcher."""
    folder = tempfile.mkdtemp(prefix="ductility-", dir=parent)
    # The second try is for a file that a dying process wrote during the first.
    with after_launcher('command -p rm -rf "$1" || command -p rm -rf "$1"', folder):
        yield Path(folder)
