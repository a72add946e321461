"""Every file in examples/ is a valid request for a section that passes."""

import json
from pathlib import Path

import pytest

from worker.compute import solve

EXAMPLES = Path(__file__).parents[1] / "examples"


def rows_of(name):
    return solve(json.loads((EXAMPLES / f"{name}.json").read_text(encoding="utf-8")))


@pytest.mark.parametrize(
    "name", ["test66", "column", "circular_pier", "t_beam", "l_column", "wall"]
)
def test_the_example_passes(name):
    rows = rows_of(name)
    assert {row["verdict"] for row in rows} == {"pass"}
    assert all(0.2 < row["y"]["ratio"] <= 1 for row in rows)


def test_the_pier_returns_its_spalling_curve():
    (row,) = rows_of("circular_pier")
    last = row["x"]["curves"]["spalling"]["curvature_per_m"][-1]
    assert last == pytest.approx(row["x"]["ultimate"]["curvature_per_m"])


def test_hogging_governs_the_t_beam():
    sagging, hogging = rows_of("t_beam")
    assert (hogging["x"], hogging["y"]["sense"]) == (None, "-")
    assert sagging["strength"]["mx_rd_knm"] > 0 > hogging["strength"]["mx_rd_knm"]


def test_the_l_column_is_the_same_about_its_diagonal():
    for row in rows_of("l_column"):
        assert row["x"]["capacity"] == pytest.approx(row["y"]["capacity"])


def test_the_walls_demand_falls_with_its_spare_resistance():
    (row,) = rows_of("wall")
    q0 = 3.0 * 4300 / row["x"]["resistance"]["moment_knm"]
    assert row["x"]["demand"] == pytest.approx(1.2 * (1 + 2 * (q0 - 1) * 0.45 / 0.38), rel=1e-5)
