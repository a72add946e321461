"""A section bent one way, and a plane of strain across it.

A point's *level* is its coordinate towards the compressed side; its *offset* is the coordinate
along the neutral axis, a quarter turn anticlockwise from that.
"""

import math
from enum import IntEnum
from typing import NamedTuple

from ductility.arrays import Floats, Records
from ductility.solver.jit import kernel
from ductility.solver.model import Model


class Counted(IntEnum):
    """Which concrete counts. Plain integers would have each kernel compiled once for each."""

    GROSS = 0
    """All of it, unconfined."""
    CORE = 1
    """The cores alone."""
    SPALLING = 2
    """The cores, and a cover that spalls."""


GROSS, CORE, SPALLING = Counted


class Rebar(NamedTuple):
    """The steel's law: elastic, then a line from `intercept` at no strain, up to a cap."""

    es: float
    yield_strain: float
    intercept: float
    hardening_modulus: float
    greatest_stress: float


class Bending(NamedTuple):
    steel: Rebar
    least_axial: float
    greatest_axial: float
    zones: Records
    edges: Floats
    bars: Floats
    cos: float
    sin: float
    faces: Floats
    """The level of each zone's compressed face."""
    back: float
    core_face: float
    core_back: float
    farthest_bar: float


class Plane(NamedTuple):
    """The strain at one level, and the curvature."""

    level: float
    strain: float
    curvature: float


@kernel
def strain_at(plane: Plane, level: float) -> float:
    return plane.strain + plane.curvature * (level - plane.level)


@kernel
def level_of(plane: Plane, strain: float) -> float:
    """Where the plane reaches a strain; far outside the section if it is flat."""
    return plane.level + (strain - plane.strain) / max(plane.curvature, 1e-100)


@kernel
def bend(model: Model, index: int, cos: float, sin: float, faces: Floats) -> Bending:
    """Section `index` compressed towards (cos, sin). It overwrites and keeps `faces`."""
    section = model.sections[index]
    zones = model.zones[section["first_zone"] : section["end_zone"]]
    bars = model.bars[section["first_bar"] : section["end_bar"]]
    back, core_face, core_back, farthest_bar = math.inf, -math.inf, math.inf, math.inf
    for number in range(len(zones)):
        zone = zones[number]
        high, low = -math.inf, math.inf
        if zone["radius"] > 0:
            centre = zone["x"] * cos + zone["y"] * sin
            high, low = centre + zone["radius"], centre - zone["radius"]
        for edge in range(zone["first_edge"], zone["end_edge"]):
            level = model.edges[edge, 0] * cos + model.edges[edge, 1] * sin
            high, low = max(high, level), min(low, level)
        faces[number] = high
        if number == 0:
            back = low
        else:
            core_face, core_back = max(core_face, high), min(core_back, low)
    for bar in range(len(bars)):
        farthest_bar = min(farthest_bar, bars[bar, 0] * cos + bars[bar, 1] * sin)
    yielding, hardening = section["yield_strain"], section["hardening_modulus"]
    intercept = section["fyd"] - hardening * yielding
    steel = Rebar(section["es"], yielding, intercept, hardening, section["greatest_stress"])
    return Bending(
        steel, section["least_axial"], section["greatest_axial"], zones, model.edges, bars,
        cos, sin, faces, back, core_face, core_back, farthest_bar,
    )  # fmt: skip
