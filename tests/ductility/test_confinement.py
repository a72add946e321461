import math
from itertools import combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ductility.bars import Inset, Line, Perimeter, Points, Ring
from ductility.confinement import CircularCore, steel_mass
from ductility.shapes import Box, Circle, ell, rectangle
from ductility.stirrups import GivenCore, Hoop, Stirrups
from tests.ductility.cases import column, refusal_of, row_of

LEG = math.pi * 8**2 / 4


def tied(*hoop, spacing=120, **changes):
    return column(stirrups=Stirrups(8, spacing, hoops=(Hoop(None, *hoop),)), **changes).cores[0]


def pier(**stirrups):
    ring = [Ring(20, 10, Inset(50))]
    return {"shape": Circle(600), "bar_groups": ring, "stirrups": Stirrups(8, 100, **stirrups)}


def test_the_core_of_test_66():
    (core,) = column().cores
    assert core.ties.sides == (452, 452)
    found = core.alpha_n, core.alpha_s, core.sigma_l, core.sigma2
    assert found == pytest.approx((0.7067, 0.7521, 1.2511, 0.66498), rel=1e-4)
    assert steel_mass(core) == pytest.approx(6 * 452 * LEG / 120 * 7850e-9)


def test_the_core_of_ganchovskis_calcpad_worksheet():
    bars = [Perimeter(28, 4, 4, Inset(40, is_cover=True))]
    (core,) = column(bar_groups=bars, stirrups=Stirrups(10, 175, hoops=(Hoop(None, 4, 4),))).cores
    assert core.ties.sides == pytest.approx((410, 410))
    assert (core.alpha_n, core.alpha_s) == pytest.approx((0.817, 0.619), abs=5e-4)


def test_legs_along_x_press_on_the_side_along_y_and_hold_its_bars():
    core = tied(4, 2, shape=rectangle(300, 700), bar_groups=[Perimeter(20, 3, 4, Inset(50))])
    assert core.pressures == pytest.approx(
        (4 * LEG * 450 / (628 * 120), 2 * LEG * 450 / (228 * 120))
    )
    assert core.ties.squared_gaps == pytest.approx(8 * 200**2)


@given(st.sets(st.integers(-7, 7), min_size=1, max_size=7), st.integers(2, 9))
def test_legs_hold_the_bars_that_confine_best(places, legs):
    between = [25 * place for place in sorted(places)]
    bars = [Perimeter(20, 2, 2, Inset(50)), Points(20, [(x, -200) for x in between])]
    best = min(
        sum((b - a) ** 2 for a, b in pairwise([-200, *held, 200]))
        for held in combinations(between, min(legs - 2, len(between)))
    )
    assert tied(2, legs, bar_groups=bars).ties.squared_gaps == pytest.approx(best + 3 * 400**2)


def test_legs_with_no_bar_to_hold_are_not_counted():
    core = tied(5, 4)
    assert (core.ties.idle_legs, core.sigma2) == (3, tied(3, 3).sigma2)


@pytest.mark.parametrize(("gap", "held"), [(15, 5), (15.1, 4)])
def test_a_bar_is_on_a_face_within_15_mm(gap, held):
    bars = [Perimeter(20, 2, 2, Inset(50)), Points(20, [(0, 200 - gap)])]
    assert len(tied(2, 3, bar_groups=bars).held_bars) == held


def test_a_diamond_holds_the_middle_bars_and_pulls_by_its_cosine():
    core = tied(2, 2, True)
    assert core.alpha_n == pytest.approx(tied(3, 3).alpha_n)
    assert core.sigma_l == pytest.approx((2 + math.sqrt(2)) * LEG * 450 / (452 * 120))


def test_the_factors_stop_at_zero():
    assert tied(3, 3, spacing=1000).alpha_s == 0
    assert tied(2, 2, shape=rectangle(1500, 250)).alpha_n == 0


@pytest.mark.parametrize(("spiral", "power"), [(False, 2), (True, 1)])
def test_a_round_core(spiral, power):
    (core,) = column(**pier(spiral=spiral)).cores
    assert core.shape.diameter == pytest.approx(528)
    assert core.sigma2 == pytest.approx((1 - 100 / 1056) ** power * 2 * LEG * 450 / (528 * 100))


def test_a_ring_of_bars_in_a_square_has_a_round_hoop():
    assert isinstance(column(**pier() | {"shape": rectangle(600, 600)}).cores[0], CircularCore)


def test_stirrups_without_hooks_confine_nothing():
    open_, none = column(stirrups=Stirrups(8, 120, hooked=False)), column(stirrups=None)
    assert row_of(open_, 5e5)["directions"].tobytes() == row_of(none, 5e5)["directions"].tobytes()


@pytest.mark.parametrize("weaker", [(), (GivenCore(rectangle(452, 200), 0.1),)])
def test_a_given_core_equals_the_hoop_that_it_describes_and_hides_a_weaker_one(weaker):
    cores = (*weaker, GivenCore(rectangle(452, 452), column().cores[0].sigma2))
    described = column(stirrups=Stirrups(8, 120, hoops=(), given_cores=cores))
    ratios = row_of(described, 5e5)["directions"]["ratio"]
    assert ratios == pytest.approx(row_of(column(), 5e5)["directions"]["ratio"])


def hooped(*hoops, cores=()):
    return {"stirrups": Stirrups(8, 100, hoops=hoops, given_cores=cores)}


IN_AN_ELL = {
    "shape": ell(500, 500, 200, 200),
    "bar_groups": [Points(20, [(-200, -200), (200, -200), (-200, 200)])],
}
RHOMBUS = [Points(20, [(0, 200), (0, -200), (200, 0), (-200, 0)])]


@pytest.mark.parametrize(
    ("changes", "path", "words"),
    [
        ({"bar_groups": [Perimeter(20, 3, 3, Inset(15))]}, (), "lies 3 mm outside the concrete"),
        ({"bar_groups": RHOMBUS}, (), "no bar in its corner at (-214, -214)"),
        (IN_AN_ELL, (), "leaves the concrete"),
        (pier() | {"shape": Circle(600, 300)}, (), "crosses a hole"),
        (pier(hoops=(Hoop(None, 3, 3),)), (), "no further legs"),
        (pier() | {"bar_groups": [Line(20, 3, (-200, 0), (200, 0))]}, (), "all the way round"),
        (hooped(Hoop(), Hoop(Box(-226, -226, 100, 226))), ("hoops", 1), "no bar in its corner"),
        (hooped(cores=(GivenCore(rectangle(520, 400), 1),)), ("cores", 0), "leaves the concrete"),
        (hooped(Hoop(), cores=(GivenCore(Circle(300), 1),)), ("cores", 0), "may not overlap"),
        (
            hooped(Hoop(diamond=True)) | {"bar_groups": [Perimeter(20, 4, 3, Inset(40))]},
            ("diamond",),
            "a bar in the middle of each face",
        ),
    ],
)
def test_a_core_that_cannot_be_worked_out_is_refused(changes, path, words):
    fault = refusal_of(column, **changes)
    assert fault.path == ("stirrups", *path)
    assert words in fault.detail
