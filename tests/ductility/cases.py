"""Sections to test on, and short ways to check them."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import strategies as st

from ductility.bars import Inset, Perimeter, Points
from ductility.check import check
from ductility.faults import SectionError
from ductility.loads import Demand, Options, load_table
from ductility.materials import STEEL_CLASSES, Concrete, Steel
from ductility.section import Section
from ductility.shapes import Box, Circle, polygon, rectangle
from ductility.stirrups import GivenCore, Hoop, Stirrups
from validation.sections import FAMILIES, sample

DEMAND = (Demand(mu=8.0), Demand(mu=8.0))
EDGES = (1e-6, 1e-3, 1 - 1e-3, 1 - 1e-6)
"""Shares of the axial range, close to its two ends."""


def column(**changes):
    """The section of PRO_SAP's Test 66."""
    parts = {
        "shape": rectangle(500, 500),
        "concrete": Concrete(24.9),
        "steel": Steel(es=206_000),
        "bar_groups": [Perimeter(20, 3, 3, Inset(38))],
        "stirrups": Stirrups(8, 120, hoops=(Hoop(None, 3, 3),)),
    }
    return Section(**parts | changes)


def refusal_of(build, *arguments, **keywords):
    """The first fault of something that must not be built."""
    with pytest.raises(SectionError) as refused:
        build(*arguments, **keywords)
    return refused.value.faults[0]


def rows_of(section, axial, mx=np.nan, my=np.nan, demand=DEMAND, **options):
    return check([section], load_table(0, axial, demand, mx, my), Options(**options))


def row_of(section, axial, mx=np.nan, my=np.nan, demand=DEMAND, **options):
    return rows_of(section, [axial], mx, my, demand, **options)[0]


def axial_at(section, share):
    """The force at a share of the way from the limit in tension to that in compression."""
    least, greatest = section.axial_range
    return least + (greatest - least) * share


def with_laws(section, concrete="parabola_rectangle", steel="elastic_plastic", grade="B450C"):
    """As a column, so that both directions are checked by the method asked for."""
    return replace(
        section,
        concrete=replace(section.concrete, law=concrete),
        steel=replace(STEEL_CLASSES[grade], law=steel),
        member="column",
    )


def moved(section, matrix=((1, 0), (0, 1)), shift=(0, 0), winding=1):
    """The section mirrored or turned by quarters, and then shifted."""

    def points(old):
        return [tuple(new) for new in (np.array(old) @ np.transpose(matrix) + shift).tolist()]

    def shape(old):
        if isinstance(old, Circle):
            return replace(old, centroid=points([old.centroid])[0])
        outline, *holes = (points(ring)[::winding] for ring in old.rings)
        return polygon(outline, holes)

    def hoop(old):
        legs = (old.legs_x, old.legs_y) if matrix[0][0] else (old.legs_y, old.legs_x)
        box = old.centreline and Box(*np.sort(points(old.centreline.corners[::2]), axis=0).ravel())
        return Hoop(box, *legs, old.diamond)

    bars, stirrups = section.bars, section.stirrups
    if stirrups:
        given = tuple(GivenCore(shape(core.shape), core.sigma2) for core in stirrups.given_cores)
        stirrups = replace(stirrups, hoops=tuple(map(hoop, stirrups.hoops)), given_cores=given)
    groups = [Points(d, [p]) for d, p in zip(bars.diameters, points(bars.points), strict=True)]
    return replace(section, shape=shape(section.shape), bar_groups=groups, stirrups=stirrups)


sections = st.builds(
    with_laws,
    st.builds(sample, st.sampled_from(list(FAMILIES)), st.integers(0, 10_000)),
    st.sampled_from(["parabola_rectangle", "triangle_rectangle"]),
    st.sampled_from(["elastic_plastic", "hardening"]),
    st.sampled_from(list(STEEL_CLASSES)),
)
shares = st.integers(1, 999).map(lambda thousandths: thousandths / 1000)
methods = st.sampled_from(["key_states", "full_curve"])
