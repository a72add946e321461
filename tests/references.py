"""Requests with known answers, in reference/. Each file names its `source`."""

import json
from functools import reduce
from operator import getitem
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent / "reference"
NAMES = sorted(path.stem for path in FOLDER.glob("*.json"))


def load(name):
    return json.loads((FOLDER / f"{name}.json").read_text(encoding="utf-8"))


def assert_matches(reference, rows):
    """`expected` holds, for each row, values by their dotted paths into it."""
    tolerance = {"rel": reference.get("rel_tolerance", 0), "abs": reference.get("abs_tolerance", 0)}
    for row, expected in zip(rows, reference["expected"], strict=True):
        for path, value in expected.items():
            wanted = pytest.approx(value, **tolerance) if isinstance(value, int | float) else value
            assert reduce(getitem, path.split("."), row) == wanted, f"load {row['load']}, {path}"
