"""Measurements against their targets, as Markdown."""

import os
import platform
import re
from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple, Self

import psutil

PACKAGES = ("numpy", "numba", "openseespy", "structuralcodes")


class Line(NamedTuple):
    what: str
    measured: str
    result: str = ""
    target: str = ""
    reached: bool | None = None

    @classmethod
    def faster(cls, what: str, ours: float, peer: float, least: int) -> Self:
        ratio = peer / ours
        measured = f"{duration(ours)} against {duration(peer)}"
        result = f"{figure(ratio)}× as fast"
        return cls(what, measured, result, f"at least {figure(least)}×", ratio >= least)

    @classmethod
    def within(cls, what: str, ours: float, other: float, most: int) -> Self:
        ratio = ours / other
        measured = f"{duration(ours)} against {duration(other)}"
        return cls(what, measured, f"{ratio:.2f}× the time", f"at most {most}×", ratio <= most)

    @classmethod
    def under(cls, what: str, size: float, unit: str, limit: int) -> Self:
        return cls(what, f"{size:.0f} {unit}", "", f"under {limit} {unit}", size < limit)

    def __str__(self) -> str:
        verdict = {True: "yes", False: "**no**", None: ""}[self.reached]
        return f"| {' | '.join((self.what, self.measured, self.result, self.target, verdict))} |"


def show(title: str, lines: Iterable[Line]) -> None:
    """Each line appears as soon as it is measured."""
    print(f"\n| {title} | Measured | Ratio | Target | Reached |\n|---|---|---|---|---|")
    for line in lines:
        print(line, flush=True)


def hardware() -> str:
    [processor, *_] = re.findall(r"model name\s*: (.+)", Path("/proc/cpuinfo").read_text()) or [
        platform.machine()
    ]
    memory = psutil.virtual_memory().total / 2**30
    packages = ", ".join(f"{name} {version(name)}" for name in PACKAGES)
    return (
        f"{processor}, {os.cpu_count()} logical cores, {memory:.0f} GB, {platform.system()}; "
        f"load average {os.getloadavg()[0]:.1f} at the start.\n"
        f"Python {platform.python_version()}, {packages}."
    )


def duration(seconds: float) -> str:
    unit, size = ("s", 1) if seconds >= 1 else ("ms", 1e-3) if seconds >= 1e-3 else ("µs", 1e-6)
    return f"{figure(seconds / size)} {unit}"


def figure(value: float) -> str:
    """To three digits, with a space between thousands."""
    return f"{float(f'{value:.3g}'):,g}".replace(",", " ")
