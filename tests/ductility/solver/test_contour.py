"""The strength check on the true resistance surface."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from ductility.analysis import Analysis
from ductility.bars import Line
from ductility.diagrams import resistance_contour
from ductility.loads import Options
from ductility.materials import Concrete
from ductility.results import Note, Verdict
from tests.ductility.cases import EDGES, axial_at, column, row_of, rows_of, sections, with_laws
from tests.ductility.strips import Strips
from validation.sections import FAMILIES, sample


def lopsided():
    rows = [Line(26, 6, (-200, -200), (200, -200)), Line(12, 2, (-200, 200), (200, 200))]
    return column(bar_groups=rows, stirrups=None)


def contour_of(section, axial, count=360):
    mx, my = resistance_contour(Analysis([section], Options()), axial, count)
    return my + 1j * mx


def strengths(section, axial, demands):
    return rows_of(section, np.full(len(demands), axial), demands.imag, demands.real)


def assert_no_wrong_verdict(section, axial):
    """Demands all about the contour pass only inside it, and fail there only without a ratio."""
    contour = contour_of(section, axial)
    middle = contour.mean()
    around = (middle + np.outer([0.5, 0.97, 1.03, 2], contour[::20] - middle)).ravel()
    demands = np.concatenate([around, [0, middle / 2, -middle]])
    rows = strengths(section, axial, demands)
    region = shapely.Polygon(np.column_stack([contour.real, contour.imag]))
    inside = shapely.contains_xy(region, demands.real, demands.imag)
    assert not (rows["notes"] & Note.NOT_CONVERGED).any()
    assert ((rows["strength"]["verdict"] == Verdict.PASS) == inside).all()
    noted = (rows["notes"] & Note.CONTOUR_EXCLUDES_ORIGIN) > 0
    assert (noted != shapely.contains_xy(region, 0, 0)).all()
    assert (np.isnan(rows["strength"]["ratio"]) == noted).all()


@pytest.mark.parametrize("family", FAMILIES)
def test_the_resisting_moment_is_parallel_to_the_demand_at_every_degree(family):
    section = with_laws(sample(family, 3))
    demands = 1e8 * np.exp(1j * np.radians(np.arange(360)))
    found = strengths(section, 0.2 * section.axial_range[1], demands)["strength"]
    assert (found["my"] + 1j * found["mx"]) * found["ratio"] == pytest.approx(demands, rel=1e-8)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(("degrees", "share"), [(20, 0.1), (135, 0.45), (250, 0.8)])
def test_a_state_of_the_strips_has_a_ratio_of_one(family, degrees, share):
    section, angle = with_laws(sample(family, 4)), np.radians(degrees)
    axial = share * section.axial_range[1]
    _, along, across = Strips(section, angle, 500).ultimate("gross", axial)
    moment = complex(along, across) * np.exp(1j * angle)
    ratio = row_of(section, axial, moment.imag, moment.real)["strength"]["ratio"]
    assert ratio == pytest.approx(1, rel=2e-4)


def test_a_neutral_axis_through_two_vertices():
    section, angle = column(), np.pi / 4
    strips = Strips(section, angle)
    axial, along, _ = strips.forces("gross", 0.0035, 0.0035 / (strips.height / 2))
    each = along / np.sqrt(2)
    assert row_of(section, axial, each, each)["strength"]["ratio"] == pytest.approx(1, rel=1e-5)


@settings(max_examples=25)
@given(sections, st.sampled_from([*EDGES, 0.03, 0.1, 0.5, 0.9, 0.97]))
def test_the_verdict_is_whether_the_demand_is_inside_the_contour(section, share):
    assert_no_wrong_verdict(section, axial_at(section, share))


@pytest.mark.parametrize("share", [0.02, 0.98])
def test_a_lopsided_section_near_its_limits_fails_with_no_moment_at_all(share):
    section = lopsided()
    assert_no_wrong_verdict(section, axial_at(section, share))
    row = row_of(section, axial_at(section, share), mx=0.0)
    assert row["strength"]["verdict"] == row["directions"][1]["verdict"] == Verdict.FAIL
    assert row["notes"] & Note.CONTOUR_EXCLUDES_ORIGIN
    assert row["notes"] & Note.NO_CAPACITY


def test_a_contour_with_spikes():
    """Bars that are still elastic at εc2 let a lopsided section bend at almost its squash load."""
    section = with_laws(sample("tee", 5542), steel="hardening", grade="B500B")
    section = replace(section, concrete=Concrete(35))
    assert_no_wrong_verdict(section, axial_at(section, 0.999867))


def test_positive_mx_compresses_the_top():
    sagging, hogging = rows_of(lopsided(), [0, 0], mx=[2e8, -2e8])["strength"]
    assert (sagging["verdict"], hogging["verdict"]) == (Verdict.PASS, Verdict.FAIL)
    assert sagging["mx"] > -5 * hogging["mx"] > 0
    assert sagging["my"] == hogging["my"] == 0
