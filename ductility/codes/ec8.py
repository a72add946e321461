"""EN 1998-1:2004: its demand and its rules for columns. Class A stands for DCH, and B for DCM."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ductility.codes.code import Code
from ductility.codes.measures import Hooping, Measures
from ductility.codes.rules import LoadRules, Rule, least
from ductility.loads import DuctilityClass
from ductility.materials import Steel


class _Limits(NamedTuple):
    columns_clause: str
    steel_clause: str
    eps_uk: float
    axial: float
    core_share: float
    spacing: float
    bar_multiple: float
    held_distance: float
    stirrup_ratio: float


_LIMITS = {
    "A": _Limits("5.5.3.2", "5.5.1.1", 0.075, 0.55, 1 / 3, 125, 6, 150, 0.12),
    "B": _Limits("5.4.3.2", "5.4.1.1", 0.05, 0.65, 1 / 2, 175, 8, 200, 0.08),
}


def demand_factor(steel: Steel) -> float:
    """§5.2.3.4(4)."""
    return 1.0 if steel.ductility == "C" else 1.5


def section_rules(measures: Measures, ductility_class: DuctilityClass) -> Iterator[Rule]:
    section, limits = measures.section, _LIMITS[ductility_class]
    eps_uk = section.steel.eps_uk
    yield Rule("steel_ductility", limits.steel_clause, eps_uk, "at_least", limits.eps_uk)
    if section.member != "column":
        yield Rule("member_rules", limits.columns_clause[:5], math.nan, "at_least", math.nan)


def stirrup_rules(hooping: Hooping, ductility_class: DuctilityClass) -> Iterator[Rule]:
    measures, limits = hooping.measures, _LIMITS[ductility_class]
    if measures.section.member != "column":
        return
    clause, by_bars = f"{limits.columns_clause}.2", limits.bar_multiple * measures.bar_diameters[0]
    spacing = least(limits.core_share * measures.core_side, limits.spacing, by_bars)
    yield Rule("stirrup_spacing", clause, hooping.spacing, "at_most", spacing, "mm")
    held = hooping.held_distance
    yield Rule("held_bar_distance", clause, held, "at_most", limits.held_distance, "mm")
    yield Rule("stirrup_ratio", clause, hooping.mechanical_ratio, "at_least", limits.stirrup_ratio)


def load_rules(hooping: Hooping, ductility_class: DuctilityClass) -> LoadRules | None:
    limits = _LIMITS[ductility_class]
    if hooping.measures.section.member != "column":
        return None
    clause = f"{limits.columns_clause}.1"
    return LoadRules.of(clause, limits.axial, "(5.15)", hooping.effective_ratio)


EC8 = Code("EN 1998-1:2004", 1.0, demand_factor, section_rules, stirrup_rules, load_rules)
