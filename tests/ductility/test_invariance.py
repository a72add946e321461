"""What must not change a result, and what must change it in a known way."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.lib.recfunctions import structured_to_unstructured
from numpy.testing import assert_allclose, assert_array_equal

from ductility.bars import Points
from ductility.check import check
from ductility.loads import Options, load_table
from ductility.shapes import Box, polygon
from ductility.stirrups import Hoop, Stirrups
from tests.ductility.cases import DEMAND, axial_at, column, methods, moved, row_of, sections, shares

pytestmark = pytest.mark.filterwarnings("error")


def figures(section, axial, method, mx=3e7, my=2e7):
    """Each sense's capacity and curvatures, by direction and sense; and the strength ratio."""
    row = row_of(section, axial, mx, my, method=method)
    senses = row["directions"]["senses"]
    states = [senses[name]["curvature"] for name in ("first_yield", "confined", "ultimate")]
    by_sense = np.stack([senses["capacity"], senses["ultimate"]["cause"], *states], axis=-1)
    return by_sense, row["strength"]["ratio"]


def flat(row):
    return structured_to_unstructured(np.array([row]), float)


def assert_same(one, other):
    assert_allclose(one[0], other[0], rtol=1e-5)
    assert_allclose(one[1], other[1], rtol=1e-5)


@settings(max_examples=60)
@given(sections, shares, methods)
def test_mirroring_swaps_the_senses(section, share, method):
    axial = axial_at(section, share)
    (x, y), ratio = figures(section, axial, method)
    mirrored = moved(section, [[-1, 0], [0, 1]])
    assert_same(figures(mirrored, axial, method, my=-2e7), ([x[::-1], y], ratio))


@settings(max_examples=60)
@given(sections, shares, methods)
def test_a_quarter_turn_swaps_the_directions(section, share, method):
    axial = axial_at(section, share)
    (x, y), ratio = figures(section, axial, method)
    turned = moved(section, [[0, -1], [1, 0]])
    assert_same(figures(turned, axial, method, mx=2e7, my=-3e7), ([y[::-1], x], ratio))


@settings(max_examples=60)
@given(sections, shares, methods, st.sampled_from([1, -1]))
def test_the_origin_and_the_winding_change_nothing(section, share, method, winding):
    axial = axial_at(section, share)
    far = moved(section, shift=(1e6, -1e6 + 0.1), winding=winding)
    assert_same(figures(far, axial, method), figures(section, axial, method))


@given(shares, methods)
def test_a_polygon_with_one_hoop_equals_the_plain_rectangle(share, method):
    plain = column()
    drawn = column(
        shape=polygon([(0, 0), (0, 500), (500, 500), (500, 120), (500, 0), (0, 0)]),
        bar_groups=[Points(20, (plain.bars.points + 250).tolist())],
        stirrups=Stirrups(8, 120, hoops=(Hoop(Box(24, 24, 476, 476), 3, 3),)),
    )
    axial = axial_at(plain, share)
    assert_same(figures(drawn, axial, method), figures(plain, axial, method))


@settings(max_examples=30)
@given(st.lists(sections, min_size=2, max_size=4), methods, st.randoms(use_true_random=True))
def test_a_row_is_the_same_alone_or_in_any_batch(batch, method, random):
    batch = [replace(each, member=random.choice(["column", "beam", "wall"])) for each in batch]
    which = [random.randrange(len(batch)) for _ in range(8)]
    axial = [axial_at(batch[number], random.uniform(-0.1, 1.1)) for number in which]
    mx, my = ([random.choice([np.nan, 0, 1e8, -4e7]) for _ in which] for _ in range(2))
    rows = check(batch, load_table(which, axial, DEMAND, mx, my), Options(method=method))
    for row, number, *load in zip(rows, which, axial, mx, my, strict=True):
        alone = row_of(batch[number], *load, method=method)
        assert_array_equal(flat(row), flat(alone))
