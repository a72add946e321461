"""A section as the peers take it: polygons and bars about the gross centroid, turned as asked."""

import cmath
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ductility.arrays import Floats
from ductility.materials import ConcreteLaw, Steel
from ductility.section import Section
from ductility.shapes import Circle, Shape

CIRCLE_SIDES = 128


class Region(NamedTuple):
    law: ConcreteLaw
    geometry: BaseGeometry
    face: float
    """The top of the whole outline, even where a stronger core hides it."""


class Drawing(NamedTuple):
    """The compressed side is up. The laws and σ2 are the engine's; the peers solve with them."""

    gross: Region
    cores: list[Region]
    cover: Region
    bars: Floats
    """x, y, area."""
    steel: Steel


def draw(section: Section, angle: float) -> Drawing:
    """With the side that lies towards `angle`, anticlockwise from +x, turned to the top."""
    origin, turn = complex(*section.shape.centroid), 1j * cmath.exp(-1j * angle)

    def turned(points: Floats) -> Floats:
        moved = (points[:, 0] + 1j * points[:, 1] - origin) * turn
        return np.column_stack([moved.real, moved.imag]).round(8)

    outline = shapely.transform(_polygon(section.shape), turned)
    gross = Region(section.concrete.unconfined(), outline, outline.bounds[3])
    cores: list[Region] = []
    confined: BaseGeometry = shapely.Polygon()
    for core in sorted(section.cores, key=lambda core: -core.sigma2):
        whole = shapely.transform(_polygon(core.shape), turned)
        if core.sigma2 > 0:
            law = section.concrete.confined(core.sigma2)
            cores.append(Region(law, whole - confined, whole.bounds[3]))
            confined |= whole
    bars = np.column_stack([turned(section.bars.points), section.bars.areas])
    return Drawing(gross, cores, gross._replace(geometry=outline - confined), bars, section.steel)


def _polygon(shape: Shape) -> BaseGeometry:
    if not isinstance(shape, Circle):
        return shape.geometry
    outer, inner = (
        shapely.Point(shape.centroid).buffer(diameter / 2, CIRCLE_SIDES // 4)
        for diameter in (shape.diameter, shape.inner_diameter)
    )
    return outer - inner
