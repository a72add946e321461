"""The code's states and capacities, read off OpenSees' curves between their steps."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np

from validation.opensees import Point, curve, layers, steps
from validation.regions import Drawing, Region

FIBRES, STEPS = 1000, 2000
MISSING = Point(math.nan, math.nan, math.nan)

Used = Callable[[Point], Any]
"""The share of a limit that a point takes up; or each point, if its fields are columns."""


def figures(drawing: Drawing, axial: float) -> dict[str, float]:
    gross, steel = drawing.gross, drawing.steel
    tearing = _strain_used(drawing.bars[:, 1].min(), -steel.ultimate_strain)
    yielding = _strain_used(drawing.bars[:, 1].min(), -steel.yield_strain)
    crushing = _crushing([gross])
    points = _trace(drawing, [gross], None, axial, [tearing, *crushing])
    first = _reaching(points, [yielding, _strain_used(gross.face, gross.law.peak_strain)])
    second = _reaching(points, [tearing, *crushing])
    third, by_key_states, by_full_curve = MISSING, second.curvature, second.curvature
    if drawing.cores:
        limits = [tearing, *_crushing(drawing.cores)]
        third = _reaching(_trace(drawing, drawing.cores, None, axial, limits), limits)
        if tearing(second) < 1 - 1e-9:
            points = _trace(drawing, drawing.cores, drawing.cover, axial, limits)
            by_full_curve = _end_of_curve(points, limits)
            if _retained(drawing, points, second, third) >= 0.85:
                by_key_states = max(second.curvature, third.curvature)
    idealised = first.curvature * second.moment / first.moment
    return {
        "φ'yd": first.curvature, "M'yd": first.moment,
        "φ2": second.curvature, "MRd": second.moment,
        "φ3": third.curvature, "M3": third.moment,
        "μφ, key_states": by_key_states / idealised, "μφ, full_curve": by_full_curve / idealised,
    }  # fmt: skip


def _strain_used(level: float, limit: float) -> Used:
    return lambda point: (point.strain + point.curvature * level) / limit


def _crushing(regions: Sequence[Region]) -> list[Used]:
    bottom = min(region.geometry.bounds[1] for region in regions)
    limits = []
    for (_, peak, ultimate, _), _, face in regions:
        pivot = bottom + (face - bottom) * peak / ultimate
        limits += [_strain_used(face, ultimate), _strain_used(pivot, peak)]
    return limits


def _trace(
    drawing: Drawing, regions: list[Region], cover: Region | None, axial: float, limits: list[Used]
) -> list[Point]:
    """The curve up to its first point beyond a limit."""
    concrete, curvatures = layers(regions, FIBRES, cover), steps(drawing, regions, STEPS)
    points = []
    for point in curve(drawing, concrete, axial, curvatures, stock=False):
        points.append(point)
        if any(used(point) > 1 for used in limits):
            break
    return points


def _reaching(points: Sequence[Point], limits: Iterable[Used]) -> Point:
    """Where the first of the limits is met."""
    table, found = np.array(points).reshape(-1, 3), []
    for used in limits:
        shares = np.asarray(used(Point(*table.T)))
        past = np.flatnonzero(shares >= 1)
        if len(past) and past[0] > 0:
            pair = slice(past[0] - 1, past[0] + 1)
            found.append(Point(*(np.interp(1, shares[pair], each) for each in table[pair].T)))
    return min(found, default=MISSING)


def _retained(drawing: Drawing, points: list[Point], second: Point, third: Point) -> float:
    """NaN where a state is missing, which counts as a drop."""
    faces = drawing.gross.face, max(core.face for core in drawing.cores)
    crushing = drawing.gross.law.ultimate_strain
    start, gone = (_reaching(points, [_strain_used(face, crushing)]) for face in faces)
    if math.isnan(gone.moment) and points[-1].curvature > start.curvature:
        gone = points[-1]  # the curve ends with some cover left
    return float(np.minimum(gone.moment, third.moment) / np.maximum(start.moment, second.moment))


def _end_of_curve(points: list[Point], limits: list[Used]) -> float:
    def dropped(table: Point) -> Any:
        peaks = np.maximum.accumulate(table.moment).clip(1.0)
        return np.where(peaks > 1, (1 - table.moment / peaks) / 0.15, 0.0)

    return float(np.fmin(_reaching(points, [*limits, dropped]).curvature, points[-1].curvature))
