"""Moment–curvature curves in OpenSeesPy: a fibre section on a zero-length element."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import openseespy.opensees as ops
import shapely

from ductility.arrays import Floats
from ductility.materials import ConcreteLaw, Steel
from validation.regions import Drawing, Region

STEEL, FIRST_CONCRETE, SPALLED = 1, 10, 100
"""Tags of materials."""


class Layers(NamedTuple):
    law: ConcreteLaw
    fibres: list[tuple[float, float]]
    """Level and area."""
    spalls: bool


class Point(NamedTuple):
    curvature: float
    strain: float
    """At the gross centroid; compression is positive."""
    moment: float


def layers(regions: Sequence[Region], count: int, spalling: Region | None = None) -> list[Layers]:
    """The regions cut by the same `count` layers; `spalling` carries nothing beyond its εcu."""
    every = [*regions, *([spalling] if spalling else [])]
    left, bottom, right, top = shapely.total_bounds([region.geometry for region in every])
    cuts = np.linspace(bottom, top, count + 1)
    bands = shapely.box(left, cuts[:-1], right, cuts[1:])
    found = []
    for region in every:
        pieces = shapely.intersection(bands, region.geometry)
        pieces = pieces[shapely.area(pieces) > 0]
        levels, areas = shapely.get_y(shapely.centroid(pieces)), shapely.area(pieces)
        fibres = list(zip(levels.tolist(), areas.tolist(), strict=True))
        found.append(Layers(region.law, fibres, region is spalling))
    return found


def steps(drawing: Drawing, regions: Sequence[Region], count: int) -> Floats:
    """Curvatures in a constant ratio, from well before yield to beyond any ultimate strain."""
    steel, farthest_bar = drawing.steel, drawing.bars[:, 1].min()
    depth = max(region.face for region in regions) - farthest_bar
    crushing = max(region.law.ultimate_strain for region in regions)
    strains = np.geomspace(steel.yield_strain / 4, crushing + steel.ultimate_strain, count)
    return strains / float(depth)


def curve(
    drawing: Drawing, concrete: list[Layers], axial: float, curvatures: Floats, *, stock: bool
) -> Iterator[Point]:
    """The point at no curvature, then one for each step, for as long as OpenSees converges.

    `stock` takes Concrete01 and Steel01, as a script usually does: they are quicker, but unload
    along other paths, and their parabola is of the second degree whatever the concrete's class.
    """
    _build(drawing, concrete, stock)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(2, -axial, 0.0, 0.0)
    ops.timeSeries("Linear", 2)
    ops.pattern("Plain", 2, 2)
    ops.sp(2, 3, 1.0)  # the curvature is the load factor
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    for before, curvature in pairwise([0.0, 0.0, *curvatures.tolist()]):
        ops.integrator("LoadControl", curvature - before)
        if not _advance():
            return
        yield Point(curvature, -ops.nodeDisp(2, 1), ops.eleForce(1, 6))


class Row:
    """What a script runs for one load: in each drawing an unconfined and a confined curve.

    Cutting the fibres is done here once, so that `run` takes OpenSees' time alone.
    """

    def __init__(self, drawings: Sequence[Drawing], fibres: int = 100, count: int = 100) -> None:
        self._curves = [
            (drawing, layers(regions, fibres), steps(drawing, regions, count))
            for drawing in drawings
            for regions in ([drawing.gross], drawing.cores)
        ]

    def run(self, axial: float) -> list[list[Point]]:
        return [
            list(curve(drawing, concrete, axial, curvatures, stock=True))
            for drawing, concrete, curvatures in self._curves
        ]


def _build(drawing: Drawing, concrete: list[Layers], stock: bool) -> None:
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    _steel(drawing.steel, stock)
    for tag, part in enumerate(concrete, FIRST_CONCRETE):
        _concrete(tag, part.law, stock)
        if part.spalls:
            ops.uniaxialMaterial("MinMax", SPALLED, tag, "-min", -part.law.ultimate_strain)
    ops.section("Fiber", 1, "-noCentroid")
    for tag, part in enumerate(concrete, FIRST_CONCRETE):
        for level, area in part.fibres:
            ops.fiber(level, 0.0, area, SPALLED if part.spalls else tag)
    for _, level, area in drawing.bars.tolist():
        ops.fiber(level, 0.0, area, STEEL)
    for node, held in ((1, 1), (2, 0)):
        ops.node(node, 0.0, 0.0)
        ops.fix(node, held, 1, held)
    ops.element("zeroLengthSection", 1, 1, 2, 1)
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Transformation")
    ops.test("NormUnbalance", 1.0, 50)
    ops.algorithm("Newton")


def _steel(steel: Steel, stock: bool) -> None:
    if stock:
        ratio = max(steel.hardening_modulus / steel.es, 1e-7)
        ops.uniaxialMaterial("Steel01", STEEL, steel.fyd, steel.es, ratio)
    else:
        strains = [steel.yield_strain, steel.eps_uk, 1.0]
        strains = [*(-strain for strain in reversed(strains)), *strains]
        # A trace of slope keeps the tangent from vanishing.
        _elastic(STEEL, strains, [steel.stress(strain) + 0.01 * strain for strain in strains])


def _concrete(tag: int, law: ConcreteLaw, stock: bool) -> None:
    if stock:
        strength = -law.strength
        ops.uniaxialMaterial("Concrete01", tag, strength, -law.peak_strain, strength, -1.0)
    else:
        # The kink is a hair into tension, so that the unloaded concrete is stiff.
        strains = [-1.0, *np.linspace(-law.peak_strain, 1e-12, 41).tolist(), 1.0]
        _elastic(tag, strains, [-law.stress(-strain) for strain in strains])


def _elastic(tag: int, strains: list[float], stresses: list[float]) -> None:
    ops.uniaxialMaterial("ElasticMultiLinear", tag, 0.0, "-strain", *strains, "-stress", *stresses)


def _advance() -> bool:
    if ops.analyze(1) == 0:
        return True
    ops.algorithm("ModifiedNewton", "-initial")
    ops.test("NormUnbalance", 1.0, 2000)
    converged = ops.analyze(1) == 0
    ops.algorithm("Newton")
    ops.test("NormUnbalance", 1.0, 50)
    return bool(converged)
