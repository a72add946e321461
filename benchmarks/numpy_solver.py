"""The five key states in NumPy alone, to show what the compiler buys.

It takes any polygon with one core, parabolas of the second degree and steel that does not harden.
Every array has the rows on its last axis.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import leggauss

from ductility.arrays import Floats, Indices, Records
from ductility.check import check
from ductility.loads import Options
from ductility.results import STATES
from ductility.section import Section
from ductility.solver.model import Model, pack
from ductility.solver.roots import CONVERGED

SOLVED = STATES[:5]
AT_ONCE = 4000
"""The quickest size: fewer rows pay more for each call, and more leave the cache."""
_GAUSS = [
    [((point + 1) / 2, weight / 2) for point, weight in zip(*leggauss(count), strict=True)]
    for count in (1, 2, 3)
]


class Zone(NamedTuple):
    z0: Floats
    z1: Floats
    t0: Floats
    slope: Floats
    """Each edge runs from level z0 to z1, and its offset starts at t0."""
    face: Floats
    back: Floats
    strength: Floats
    peak_strain: Floats
    ultimate_strain: Floats


class Bars(NamedTuple):
    level: Floats
    area: Floats
    es: Floats
    fyd: Floats
    farthest: Floats
    ultimate_strain: Floats


Part = tuple[Zone, Zone, float, bool]
"""An outline, the zone whose law it takes, a sign, and whether it spalls."""
Limit = tuple[Floats, Floats]
"""A level and its greatest strain."""


def key_states(sections: list[Section], loads: Records, _: Options) -> Floats:
    """Curvature and moment by row, direction and state, with the + side compressed."""
    model = pack(sections)
    tables = _zone(model, 0), _zone(model, 1), _bars(model)
    found = []
    for start in range(0, len(loads), AT_ONCE):
        piece = loads[start : start + AT_ONCE]
        bent = (2 * piece["section"][:, None] + (0, 1)).ravel()
        gross, core, bars = ([each.take(bent, -1) for each in table] for table in tables)
        found.append(_states(Zone(*gross), Zone(*core), Bars(*bars), piece["axial"].repeat(2)))
    return np.concatenate(found).reshape(len(loads), 2, len(SOLVED), 2)


def disagreement(sections: list[Section], loads: Records, options: Options) -> float:
    """The greatest relative difference from the engine, over the states that the engine reports."""
    senses = check(sections, loads, options)["directions"]["senses"][..., 0]
    figures = [[senses[state][name] for name in ("curvature", "moment")] for state in SOLVED]
    theirs = np.array(figures).transpose(2, 3, 0, 1)
    return float(abs(key_states(sections, loads, options) / theirs - 1)[~np.isnan(theirs)].max())


def _padded(table: Floats, first: Indices, end: Indices) -> Floats:
    """Each section's run of the table, filled up with zeros: by column, entry and section."""
    entries = first + np.arange((end - first).max())[:, None]
    return np.where(entries < end, table.T.take(entries, axis=1, mode="clip"), 0.0)


def _both_ways(along_x: Floats, along_y: Floats) -> Floats:
    return np.stack([along_x, along_y], axis=-1).reshape(len(along_x), -1)


def _zone(model: Model, number: int) -> Zone:
    """A section that confines nothing has its gross concrete in place of a core."""
    table = model.sections
    zones = model.zones[np.minimum(table["first_zone"] + number, table["end_zone"] - 1)]
    x0, y0, x1, y1 = _padded(model.edges, zones["first_edge"], zones["end_edge"])
    z0, z1, t0, t1 = (_both_ways(*pair) for pair in ((x0, y0), (x1, y1), (y0, -x0), (y1, -x1)))
    slope = np.divide(t1 - t0, z1 - z0, out=np.zeros_like(z0), where=z0 != z1)
    # Edges along the neutral axis carry nothing, and a rectangle has two of them.
    kept = np.argsort(z0 == z1, axis=0, kind="stable")[: (z0 != z1).sum(axis=0).max()]
    edges = (np.take_along_axis(each, kept, axis=0) for each in (z0, z1, t0, slope))
    law = (zones[name].repeat(2) for name in ("strength", "peak_strain", "ultimate_strain"))
    return Zone(*edges, z0.max(axis=0), z0.min(axis=0), *law)


def _bars(model: Model) -> Bars:
    table = model.sections
    x, y, area = _padded(model.bars, table["first_bar"], table["end_bar"])
    level = _both_ways(x, y)
    es, fyd, ultimate = (table[name].repeat(2) for name in ("es", "fyd", "ultimate_strain"))
    return Bars(level, area.repeat(2, axis=1), es, fyd, level.min(axis=0), ultimate)


def _states(gross: Zone, core: Zone, bars: Bars, axial: Floats) -> Floats:
    whole, alone = [(gross, gross, 1.0, False)], [(core, core, 1.0, False)]
    spalling = [(gross, gross, 1.0, True), *alone, (core, gross, -1.0, True)]
    never = np.full(len(axial), 1e3)
    wanted = [
        (whole, [(gross.face, gross.peak_strain)], bars.fyd / bars.es),
        (whole, _ultimate(gross), bars.ultimate_strain),
        (alone, _ultimate(core), bars.ultimate_strain),
        (spalling, [(gross.face, gross.ultimate_strain)], never),
        (spalling, [(core.face, gross.ultimate_strain)], never),
    ]
    return np.array([_state(bars, axial, *each) for each in wanted]).transpose(2, 0, 1)


def _ultimate(zone: Zone) -> list[Limit]:
    pivot = zone.face - (1 - zone.peak_strain / zone.ultimate_strain) * (zone.face - zone.back)
    return [(zone.face, zone.ultimate_strain), (pivot, zone.peak_strain)]


def _state(
    bars: Bars, axial: Floats, parts: list[Part], limits: list[Limit], steel_limit: Floats
) -> tuple[Floats, Floats]:
    """The curvature and the moment at the first limit that is met."""
    outline = parts[0][0]
    typical = 0.004 / (outline.face - outline.back)
    squash = (bars.area.sum(axis=0) * bars.fyd + abs(axial)) * 2
    balanced = (limits[0][1] + steel_limit) / (limits[0][0] - bars.farthest)

    def plane(flatness: Floats) -> tuple[Floats, Floats]:
        """The strain at level 0, and the curvature."""
        curvature = typical * (1 - flatness) / flatness
        return np.min([strain - curvature * level for level, strain in limits], axis=0), curvature

    def imbalance(flatness: Floats) -> Floats:
        return (_resultant(bars, parts, *plane(flatness), order=0) - axial) / squash

    steepest = 1 / (1 + balanced / typical)
    at_steepest = imbalance(steepest)
    limits = [
        (np.where(at_steepest > 0, bars.farthest, z), np.where(at_steepest > 0, -steel_limit, e))
        for z, e in limits
    ]
    strain, curvature = plane(_root(imbalance, steepest, at_steepest, np.ones(len(axial))))
    return curvature, _resultant(bars, parts, strain, curvature, order=1)


def _root(residual: Callable[[Floats], Floats], a: Floats, fa: Floats, b: Floats) -> Floats:
    """Anderson and Björck's false position, on all rows until the last has converged."""
    fb = residual(b)
    b, fb = (np.where(fa * fb <= 0, each, np.nan) for each in (b, fb))
    for _ in range(100):
        if not (going := abs(fb) > CONVERGED).any():
            break
        x = b - np.divide(fb * (b - a), fb - fa, out=np.zeros_like(b), where=going)
        fx = residual(x)
        shrink = 1 - np.divide(fx, fb, out=np.zeros_like(b), where=going)
        crossed = fx * fb < 0
        a, fa = (
            np.where(crossed, b, a),
            np.where(crossed, fb, fa * np.where(shrink > 0, shrink, 0.5)),
        )
        b, fb = x, fx
    return b


def _resultant(
    bars: Bars, parts: list[Part], strain: Floats, curvature: Floats, order: int
) -> Floats:
    """The force (order 0) or the moment (order 1); Gauss is exact on each piece of an edge."""
    force = bars.area * _within(bars.es * (strain + curvature * bars.level), -bars.fyd, bars.fyd)
    total = (force * bars.level if order else force).sum(axis=0)
    radius = 1 / np.maximum(curvature, 1e-100)
    for zone, law, sign, spalls in parts:
        start, peak = -strain * radius, (law.peak_strain - strain) * radius
        end = (law.ultimate_strain - strain) * radius if spalls else np.inf
        for low, high, rising in ((start, peak, True), (peak, end, False)):
            first = _within(zone.z0, low, high)
            length = _within(zone.z1, low, high) - first
            for point, weight in _GAUSS[order + rising]:
                z = first + point * length
                share = (zone.t0 + zone.slope * (z - zone.z0)) * length
                if rising:
                    reached = (strain + curvature * z) / law.peak_strain
                    share *= reached * (2 - reached)
                total -= sign * weight * law.strength * (share * z if order else share).sum(axis=0)
    return np.asarray(total)


def _within(values: Floats, low: Floats, high: Floats | float) -> Floats:
    return np.minimum(np.maximum(values, low), high)
