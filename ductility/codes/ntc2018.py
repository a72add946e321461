"""NTC 2018 (D.M. 17 January 2018): its demand and its detailing rules."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ductility.codes.code import Code
from ductility.codes.measures import Hooping, Measures
from ductility.codes.rules import LoadRules, Rule, least
from ductility.loads import DuctilityClass
from ductility.materials import STEEL_CLASSES
from ductility.results import X

BEAMS, COLUMNS, WALLS = "7.4.6.2.1", "7.4.6.2.2", "7.4.6.2.4"


class _Limits(NamedTuple):
    column_axial: float
    wall_axial: float
    held_distance: float
    side_share: float
    column_spacing: float
    beam_spacing: float
    bar_multiple: float


_LIMITS = {
    "A": _Limits(0.55, 0.35, 150, 1 / 3, 125, 175, 6),
    "B": _Limits(0.65, 0.40, 200, 1 / 2, 175, 225, 8),
}


def section_rules(measures: Measures, _: DuctilityClass) -> Iterator[Rule]:
    steel, b450c = measures.section.steel, STEEL_CLASSES["B450C"]
    yield Rule("steel_ductility", "7.4.2.2", steel.eps_uk, "at_least", b450c.eps_uk)
    yield Rule("steel_strength", "7.4.2.2", steel.fyk, "equal", b450c.fyk, "MPa")
    if measures.section.member == "beam":
        yield from _beam_rules(measures)
        return
    if measures.section.member == "column":
        yield Rule("smaller_side", "7.4.6.1.2", measures.smaller_side, "at_least", 250, "mm")
    lowest, highest = measures.steel_ratios
    yield Rule("least_steel_ratio", "[7.4.28]", lowest, "at_least", 0.01)
    yield Rule("greatest_steel_ratio", "[7.4.28]", highest, "at_most", 0.04)
    yield Rule("bar_distance", COLUMNS, measures.bar_distance, "at_most", 250, "mm")
    if measures.section.member == "wall":
        yield Rule("boundary_elements", WALLS, measures.hooped_ends, "at_least", 2)
        box = measures.section.shape.bounds
        length = max(0.2 * max(box.width, box.height), 1.5 * min(box.width, box.height))
        given = measures.boundary_length
        yield Rule("boundary_length", WALLS, given, "at_least", length, "mm", binding=False)


def stirrup_rules(hooping: Hooping, ductility_class: DuctilityClass) -> Iterator[Rule]:
    measures, limits = hooping.measures, _LIMITS[ductility_class]
    thinnest, thickest = measures.bar_diameters
    by_bars = limits.bar_multiple * thinnest
    if measures.section.member == "beam":
        depth = min(measures.chord(side).effective_depth for side in (1, -1))
        spacing = least(depth / 4, limits.beam_spacing, by_bars, 24 * hooping.diameter or math.inf)
        yield Rule("stirrup_spacing", BEAMS, hooping.spacing, "at_most", spacing, "mm")
        yield Rule("stirrup_diameter", BEAMS, hooping.diameter, "at_least", 6, "mm")
        return
    spacing = least(limits.side_share * measures.smaller_side, limits.column_spacing, by_bars)
    yield Rule("stirrup_spacing", COLUMNS, hooping.spacing, "at_most", spacing, "mm")
    diameter = 6.0
    if ductility_class == "A" and hooping.stirrups:
        strengths = measures.section.steel.fyk / hooping.stirrups.fyk
        diameter = max(diameter, 0.4 * thickest * math.sqrt(strengths))
    yield Rule("stirrup_diameter", COLUMNS, hooping.diameter, "at_least", diameter, "mm")
    held = hooping.held_distance
    yield Rule("held_bar_distance", COLUMNS, held, "at_most", limits.held_distance, "mm")
    omega = hooping.mechanical_ratio
    yield Rule("stirrup_ratio", COLUMNS, omega, "at_least", 0.08)
    if ductility_class == "A":
        yield Rule("simplified_stirrup_ratio", COLUMNS, omega, "at_least", 0.12, binding=False)


def load_rules(hooping: Hooping, ductility_class: DuctilityClass) -> LoadRules | None:
    limits, member = _LIMITS[ductility_class], hooping.measures.section.member
    if member == "beam":
        return None
    if member == "wall":
        rules = LoadRules.of("7.4.4.5", limits.wall_axial, "[7.4.32]", hooping.effective_ratio)
        return rules._replace(web_ratio=hooping.measures.web_ratio)
    return LoadRules.of("7.4.4.2.1", limits.column_axial, "[7.4.29]", hooping.effective_ratio)


def _beam_rules(measures: Measures) -> Iterator[Rule]:
    width, height = measures.thickness(X), measures.section.shape.bounds.height
    yield Rule("beam_width", "7.4.6.1.1", width, "at_least", 200, "mm")
    yield Rule("width_to_height", "7.4.6.1.1", width / height, "at_least", 0.25)
    fyk, top, bottom = measures.section.steel.fyk, measures.chord(1), measures.chord(-1)
    for name, own, other in ("top", top.ratio, bottom.ratio), ("bottom", bottom.ratio, top.ratio):
        yield Rule(f"least_{name}_steel", "[7.4.26]", own, "at_least", 1.4 / fyk)
        yield Rule(f"greatest_{name}_steel", "[7.4.26]", own, "at_most", other + 3.5 / fyk)
        yield Rule(f"{name}_compression_steel", BEAMS, own, "at_least", 0.5 * other)


NTC2018 = Code(
    "NTC 2018",
    alpha_cc=0.85,
    demand_factor=lambda steel: 1.2,  # [7.4.3]
    section_rules=section_rules,
    stirrup_rules=stirrup_rules,
    load_rules=load_rules,
)
