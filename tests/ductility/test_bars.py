import numpy as np
import pytest

from ductility.bars import Inset, Line, Perimeter, Points, Ring, place_bars
from ductility.shapes import Circle, rectangle
from tests.ductility.cases import refusal_of


def laid(group, shape=None, stirrup=8):
    bars = place_bars([group], shape or rectangle(400, 600), stirrup)
    return sorted(map(tuple, np.column_stack([bars.points, bars.diameters]).tolist()))


def test_perimeter_counts_include_the_corners():
    expected = [(x, y, 20) for x in (-150, 150) for y in (-250, 0, 250)]
    assert laid(Perimeter(20, 2, 3, Inset(50))) == expected


def test_under_one_cover_thick_corner_bars_lie_deeper():
    bars = laid(Perimeter(16, 3, 2, Inset(30, is_cover=True), corner_diameter=24))
    assert bars[-3:] == [(0, 254, 16), (150, -250, 24), (150, 250, 24)]


def test_without_stirrups_the_cover_is_to_the_bar():
    assert laid(Perimeter(20, 2, 2, Inset(30, is_cover=True)), stirrup=0)[-1] == (160, 260, 20)


def test_a_ring_starts_on_the_x_axis():
    bars = laid(Ring(20, 3, Inset(50)), Circle(500))
    assert bars[-1] == (200, 0, 20)
    assert bars[0] == pytest.approx((-100, -173.205, 20), abs=1e-3)


def test_a_line_includes_its_ends_and_its_bars_may_touch():
    assert laid(Line(20, 3, (0, 0), (24, 32))) == [(0, 0, 20), (12, 16, 20), (24, 32, 20)]


@pytest.mark.parametrize(
    ("shape", "group", "words"),
    [
        (rectangle(400, 600), Points(20, [(250, 0)]), "x runs from -200 to 200 mm"),
        (rectangle(400, 600), Points(20, [(0, 350)]), "y runs from -300 to 300 mm"),
        (rectangle(400, 600), Points(20, [(195, 0)]), "its axis is 5 mm from the face"),
        (rectangle(400, 600), Points(20, [(150, 19)]), "overlaps the bar at (150, 0)"),
        (rectangle(400, 600), Perimeter(20, 2, 2, Inset(200)), "do not fit in a side of 400 mm"),
        (Circle(400, 200), Points(20, [(70, 0)]), "outside the concrete, 30 mm from"),
    ],
)
def test_a_misplaced_bar_is_refused_under_its_group(shape, group, words):
    fault = refusal_of(place_bars, [Points(20, [(150, 0)]), group], shape, 8)
    assert fault.path == ("bars", 1)
    assert words in fault.detail
