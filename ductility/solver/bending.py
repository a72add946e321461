"""A section bent one way, and a plane of strain across it.

A point's *level* is its coordinate towards the compressed side; its *offset* is the coordinate
along the neutral axis, a quarter turn anticlockwise from that.
"""

import math
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ductility.arrays import Floats, Records
from ductility.materials import ConcreteLaw
from ductility.solver.jit import kernel, merged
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


BENT_ZONE = np.dtype(
    [(name, "f8") for name in (*ConcreteLaw._fields, "face", "level", "offset")]
    + [("radius", "f8"), ("inner_radius", "f8")]
    + [(name, "i8") for name in ("first_side", "end_side", "first_edge", "end_edge")]
)
"""`face` is the level of its compressed face; `level` and `offset` are an annulus's centre."""
SIDE = np.dtype([(name, "f8") for name in ("start", "end", "offset", "slope")])
"""An edge that crosses levels: from one to another, with its offset at the first."""
LAYER = np.dtype([(name, "f8") for name in ("level", "area", "offset_area")])
"""Bars at one level, which all have one stress."""

LOOK_BACK = 8
"""The layers that a bar is compared with. Bars come in rows, so more would seldom pay."""


class Room(NamedTuple):
    """Where `bend` lays a section out, once, for the many planes that are then tried on it."""

    zones: Records
    sides: Records
    layers: Records

    @classmethod
    def for_any_of(cls, model: Model) -> "Room":
        table, edges = model.sections, model.zones["end_edge"] - model.zones["first_edge"]
        zones, bars = (table[f"end_{it}"] - table[f"first_{it}"] for it in ("zone", "bar"))
        sizes = zones.max(), zones.max() * edges.max(), bars.max()
        return cls(*map(np.empty, sizes, (BENT_ZONE, SIDE, LAYER)))


class Bending(NamedTuple):
    steel: Rebar
    least_axial: float
    greatest_axial: float
    zones: Records
    sides: Records
    layers: Records
    edges: Floats
    cos: float
    sin: float
    face: float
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
def bend(model: Model, index: int, cos: float, sin: float, room: Room) -> Bending:
    """Section `index` compressed towards (cos, sin). It overwrites and keeps `room`."""
    section = model.sections[index]
    zones = room.zones[: section["end_zone"] - section["first_zone"]]
    back, core_face, core_back, sides = math.inf, -math.inf, math.inf, 0
    for number in range(len(zones)):
        zone, bent = model.zones[section["first_zone"] + number], zones[number]
        low = _lay_zone(zone, model.edges, cos, sin, bent, room.sides, sides)
        sides = bent["end_side"]
        if number == 0:
            back = low
        else:
            core_face, core_back = max(core_face, bent["face"]), min(core_back, low)
    bars = model.bars[section["first_bar"] : section["end_bar"]]
    layers, farthest_bar = _lay_bars(bars, cos, sin, room.layers)
    yielding, hardening = section["yield_strain"], section["hardening_modulus"]
    intercept = section["fyd"] - hardening * yielding
    steel = Rebar(section["es"], yielding, intercept, hardening, section["greatest_stress"])
    return Bending(
        steel, section["least_axial"], section["greatest_axial"], zones, room.sides, layers,
        model.edges, cos, sin, zones[0]["face"], back, core_face, core_back, farthest_bar,
    )  # fmt: skip


@merged
def _lay_zone(
    zone: Any, edges: Floats, cos: float, sin: float, bent: Any, sides: Records, first: int
) -> float:
    """Fill in `bent`, and its sides from `first` on. Returns its lowest level."""
    bent["strength"], bent["exponent"] = zone["strength"], zone["exponent"]
    bent["peak_strain"], bent["ultimate_strain"] = zone["peak_strain"], zone["ultimate_strain"]
    bent["radius"], bent["inner_radius"] = zone["radius"], zone["inner_radius"]
    bent["first_edge"], bent["end_edge"] = zone["first_edge"], zone["end_edge"]
    bent["level"], bent["offset"] = _turned(zone["x"], zone["y"], cos, sin)
    high, low, end = -math.inf, math.inf, first
    if zone["radius"] > 0:
        high, low = bent["level"] + zone["radius"], bent["level"] - zone["radius"]
    for edge in range(zone["first_edge"], zone["end_edge"]):
        z0, t0 = _turned(edges[edge, 0], edges[edge, 1], cos, sin)
        z1, t1 = _turned(edges[edge, 2], edges[edge, 3], cos, sin)
        high, low = max(high, z0), min(low, z0)
        if z0 != z1:
            side, end = sides[end], end + 1
            side["start"], side["end"], side["offset"] = z0, z1, t0
            side["slope"] = (t1 - t0) / (z1 - z0)
    bent["face"], bent["first_side"], bent["end_side"] = high, first, end
    return low


@merged
def _lay_bars(bars: Floats, cos: float, sin: float, layers: Records) -> tuple[Records, float]:
    """The layers, and the lowest level among them."""
    count, lowest = 0, math.inf
    for bar in range(len(bars)):
        level, offset = _turned(bars[bar, 0], bars[bar, 1], cos, sin)
        number = max(count - LOOK_BACK, 0)
        while number < count and layers[number]["level"] != level:
            number += 1
        layer = layers[number]
        if number == count:
            layer["level"], layer["area"], layer["offset_area"] = level, 0.0, 0.0
            count, lowest = count + 1, min(lowest, level)
        layer["area"] += bars[bar, 2]
        layer["offset_area"] += bars[bar, 2] * offset
    return layers[:count], lowest


@kernel
def _turned(x: float, y: float, cos: float, sin: float) -> tuple[float, float]:
    """A point's level and offset."""
    return x * cos + y * sin, y * cos - x * sin
