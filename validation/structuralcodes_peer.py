"""Ultimate states in structuralcodes, the library of the fib."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

import shapely
from structuralcodes.geometry import CompoundGeometry, PointGeometry, SurfaceGeometry
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

from validation.regions import Drawing, Region


class Ultimate(NamedTuple):
    curvature: float
    moment: complex
    """It points to the side that it compresses: the real part to the drawing's right."""


def model(
    drawing: Drawing, regions: Sequence[Region], integrator: Literal["marin", "fiber"] = "marin"
) -> BeamSection:
    steel = drawing.steel
    rebar = ElasticPlastic(steel.es, steel.fyd, steel.hardening_modulus, steel.ultimate_strain)
    material = GenericMaterial(7850, rebar)
    parts = [
        PointGeometry((x, y), math.sqrt(4 * area / math.pi), material)
        for x, y, area in drawing.bars.tolist()
    ]
    for region in regions:
        concrete = GenericMaterial(2400, ParabolaRectangle(*region.law))
        pieces = shapely.get_parts(region.geometry)
        parts += [SurfaceGeometry(piece, concrete, concrete=True) for piece in pieces]
    return BeamSection(CompoundGeometry(parts), integrator=integrator)


def ultimate(section: BeamSection, axial: float, turn: float = 0.0) -> Ultimate:
    """One `calculate_bending_strength`, the neutral axis turned from the horizontal; or NaN."""
    calculator = section.section_calculator
    if -axial < calculator.n_min:
        return Ultimate(math.nan, complex(math.nan, math.nan))
    found = calculator.calculate_bending_strength(theta=turn, n=-axial)
    return Ultimate(math.hypot(found.chi_y, found.chi_z), complex(found.m_z, -found.m_y))
