import math

import pytest

from ductility.shapes import Circle, ell, polygon, tee
from tests.ductility.cases import refusal_of

SQUARE = [(0, 0), (600, 0), (600, 600), (0, 600)]
HOLE = [(100, 100), (300, 100), (300, 300), (100, 300)]


@pytest.mark.parametrize(
    ("shape", "area", "centroid"),
    [
        (tee(1000, 600, 300, 200), 320_000, (0, 87.5)),
        (ell(800, 600, 200, 200), 240_000, (-100, -100)),
        (Circle(1000, 600), 160_000 * math.pi, (0, 0)),
        (polygon(SQUARE, [HOLE]), 320_000, (312.5, 312.5)),
        (polygon([*SQUARE, SQUARE[0]][::-1], [HOLE[::-1]]), 320_000, (312.5, 312.5)),
    ],
)
def test_area_and_centroid(shape, area, centroid):
    assert (shape.area, *shape.centroid) == pytest.approx((area, *centroid))


@pytest.mark.parametrize(
    ("build", "arguments", "path", "words"),
    [
        (polygon, [[(0, 0), (600, 600), (600, 0), (0, 600)]], ("points_mm",), "at (300, 300)"),
        (polygon, [[(0, 0), (100, 100), (300, 300)]], ("points_mm",), "on one line"),
        (polygon, [[(0, 0), (100, 100), (0, 0)]], ("points_mm",), "three different points"),
        (polygon, [HOLE, [SQUARE]], ("holes_mm", 0), "starts at (0, 0) is not wholly inside"),
        (polygon, [SQUARE, [HOLE, HOLE]], ("holes_mm", 1), "meets another hole"),
        (tee, [300, 600, 300, 200], ("web_mm",), "thinner than the whole width"),
        (ell, [800, 200, 300, 200], ("flange_mm",), "thinner than the whole height"),
        (Circle, [500, 500], (), "inner diameter must be smaller"),
    ],
)
def test_an_impossible_outline_is_refused_with_its_place(build, arguments, path, words):
    fault = refusal_of(build, *arguments)
    assert fault.path == path
    assert words in fault.detail
