"""Sections as flat tables for the kernels, with coordinates about the gross centroid.

A section is a run of zones: the gross concrete first, then each core. A zone is a law with
either a run of boundary edges or an annulus.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
import shapely

from ductility.arrays import Floats, Indices, Records
from ductility.materials import ConcreteLaw
from ductility.section import Section
from ductility.shapes import Circle, Polygon, Shape

ZONE = np.dtype(
    [(name, "f8") for name in (*ConcreteLaw._fields, "x", "y", "radius", "inner_radius")]
    + [("first_edge", "i8"), ("end_edge", "i8")]
)
STEEL = ("es", "fyd", "hardening_modulus", "greatest_stress", "yield_strain", "ultimate_strain")
SECTION = np.dtype(
    [(name, "f8") for name in (*STEEL, "least_axial", "greatest_axial")]
    + [(name, "i8") for name in ("first_zone", "end_zone", "first_bar", "end_bar")]
    + [("mirrors_x", "i8"), ("mirrors_y", "i8")]
)

Edge = tuple[float, float, float, float]


class Model(NamedTuple):
    sections: Records
    zones: Records
    edges: Floats
    """x0, y0, x1, y1, with the concrete on the left."""
    bars: Floats
    """x, y, area."""


_packed: WeakKeyDictionary[Section, Model] = WeakKeyDictionary()


def pack(sections: Sequence[Section]) -> Model:
    for section in sections:
        if section not in _packed:
            _packed[section] = _pack_one(section)
    return join([_packed[section] for section in sections])


def join(models: Sequence[Model]) -> Model:
    if len(models) == 1:
        return models[0]
    # Joining the bytes spares NumPy from comparing the fields of every pair of tables.
    sections = np.frombuffer(bytearray().join(m.sections.data for m in models), SECTION)
    zones = np.frombuffer(bytearray().join(m.zones.data for m in models), ZONE)
    sizes = np.array([[len(table) for table in model] for model in models])
    starts = np.cumsum(sizes, axis=0) - sizes
    for end in ("first", "end"):
        sections[f"{end}_zone"] += np.repeat(starts[:, 1], sizes[:, 0])
        sections[f"{end}_bar"] += np.repeat(starts[:, 3], sizes[:, 0])
        zones[f"{end}_edge"] += np.repeat(starts[:, 2], sizes[:, 1])
    edges, bars = (np.concatenate([model[table] for model in models]) for table in (2, 3))
    return Model(sections, zones, edges, bars)


def with_core_laws(model: Model, picked: Indices, laws: Sequence[ConcreteLaw | None]) -> Model:
    """Copies of picked sections that have one core, each with another law for it, or None."""
    sections = model.sections.take(picked)
    zones = model.zones.take(sections["first_zone"][:, None] + (0, 1))
    sections["first_zone"] = 2 * np.arange(len(laws))
    sections["end_zone"] = sections["first_zone"] + [2 if law else 1 for law in laws]
    columns = zip(*(law or ConcreteLaw(0, 0, 0, 0) for law in laws), strict=True)
    for name, column in zip(ConcreteLaw._fields, columns, strict=True):
        zones[name][:, 1] = column
    return Model(sections, zones.ravel(), model.edges, model.bars)


def _pack_one(section: Section) -> Model:
    # Plain lists: a section is so small that each NumPy call would cost more than its work.
    cx, cy = section.shape.centroid
    zones: list[tuple[float, ...]] = []
    edges: list[Edge] = []
    for law, region in _zones(section):
        first = len(edges)
        if isinstance(region, Circle):
            (x, y), radii = region.centroid, (region.diameter / 2, region.inner_diameter / 2)
            zones.append((*law, x - cx, y - cy, *radii, first, first))
        else:
            edges += [(x0 - cx, y0 - cy, x1 - cx, y1 - cy) for x0, y0, x1, y1 in region]
            zones.append((*law, 0.0, 0.0, 0.0, 0.0, first, len(edges)))
    bars = np.column_stack([section.bars.points - (cx, cy), section.bars.areas])
    all_edges = np.array(edges, float).reshape(-1, 4)
    mirrors = _mirror_symmetries(zones, all_edges, bars)
    steel = (getattr(section.steel, name) for name in STEEL)
    record = (*steel, *section.axial_range, 0, len(zones), 0, len(bars), *mirrors)
    return Model(np.array([record], SECTION), np.array(zones, ZONE), all_edges, bars)


def _zones(section: Section) -> Iterator[tuple[ConcreteLaw, Circle | list[Edge]]]:
    """The gross concrete, then the cores from the strongest down, without overlaps."""
    yield section.concrete.unconfined(), _uncovered(section.shape, [])
    stronger: list[Polygon] = []
    for core in sorted(section.cores, key=lambda core: -core.sigma2):
        region = _uncovered(core.shape, stronger)
        if core.sigma2 > 0 and (isinstance(region, Circle) or len(region)):
            yield section.concrete.confined(core.sigma2), region
        if isinstance(core.shape, Polygon):
            stronger.append(core.shape)


def _uncovered(shape: Shape, covering: list[Polygon]) -> Circle | list[Edge]:
    """The circle itself, or the edges of what `covering` leaves of the polygon."""
    if isinstance(shape, Circle):
        return shape
    over = [other.geometry for other in covering if other.geometry.intersects(shape.geometry)]
    if not over:
        return _edges(shape)
    left = shapely.get_parts(shape.geometry.difference(shapely.union_all(over)))
    pieces = [Polygon.of_geometry(piece) for piece in left if not piece.is_empty]
    # Edges of no length carry nothing, but keep the core's own face for its strain limit.
    corners = [(x, y, x, y) for x, y in shape.rings[0].tolist()]
    return [edge for piece in pieces for edge in _edges(piece)] + corners if pieces else []


def _edges(polygon: Polygon) -> list[Edge]:
    rings = (ring.tolist() for ring in polygon.rings)
    return [(*start, *end) for ring in rings for start, end in pairwise([*ring, ring[0]])]


def _mirror_symmetries(
    zones: list[tuple[float, ...]], edges: Floats, bars: Floats
) -> tuple[bool, bool]:
    """Whether the section is its own mirror image along x, and along y: half the work is saved."""
    rounded = edges.round(7).tolist()
    features: set[tuple[Any, ...]] = {(x, y, x, y, area) for x, y, area in bars.round(7).tolist()}
    for strength, *_, x, y, radius, inner_radius, first, end in zones:
        tag, x, y = round(strength, 9), round(x, 7), round(y, 7)
        features.add((x, y, x, y, (tag, radius, inner_radius)))
        features.update([(*edge, tag) for edge in rounded[int(first) : int(end)]])
    return (
        features == {(-x1, y1, -x0, y0, tag) for x0, y0, x1, y1, tag in features},
        features == {(x1, -y1, x0, -y0, tag) for x0, y0, x1, y1, tag in features},
    )
