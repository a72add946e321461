"""The detailing rules of a section, and of each load on it."""

import math
from collections.abc import Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ductility.arrays import Flags, Records
from ductility.codes import CODES
from ductility.codes.measures import Hooping, Measures
from ductility.codes.rules import LoadRules, Rule, required_confinement, verdicts
from ductility.loads import DuctilityClass, Options
from ductility.results import Note, Verdict, X, Y
from ductility.section import Section


class Detailing(NamedTuple):
    fixed: tuple[Rule, ...]
    by_load: LoadRules | None
    constants: tuple[float, ...]
    """What `check_rules` needs of the section, in the order in which it unpacks them."""


_known: WeakKeyDictionary[Section, dict[tuple[str, str], Detailing]] = WeakKeyDictionary()


def detailing(section: Section, code: str, ductility_class: DuctilityClass) -> Detailing:
    known = _known.setdefault(section, {})
    if (code, ductility_class) not in known:
        known[code, ductility_class] = _work_out(section, code, ductility_class)
    return known[code, ductility_class]


def check_rules(
    sections: Sequence[Section], loads: Records, options: Options, rows: Records
) -> Flags:
    """Fill in the rows' rules, once their demand is set; and say which rows the rules let pass."""
    if options.ductility_class is None:
        return np.ones(len(loads), bool)
    found = [detailing(section, options.code, options.ductility_class) for section in sections]
    columns = np.array([each.constants for each in found])[loads["section"]].T
    blocked, unjudged, squash, most, provided, web, yield_strain, gross_to_core, in_x, in_y = (
        columns
    )

    axial, simplified = rows["rules"][:, 0], rows["rules"][:, 1]
    axial_ratio = loads["axial"] / squash
    demand = (rows["directions"]["demand"] * np.column_stack([in_x, in_y])).max(axis=1)
    required = required_confinement(demand, axial_ratio + web, yield_strain, gross_to_core)
    axial["value"], axial["limit"] = axial_ratio, most
    axial["verdict"] = verdicts(axial_ratio, "at_most", most)
    simplified["value"], simplified["limit"] = provided, required
    simplified["verdict"] = verdicts(provided, "at_least", required)
    rows["rules"]["verdict"][np.isnan(most)] = Verdict.NOT_ASKED
    rows["notes"][unjudged > 0] |= Note.RULE_NOT_JUDGED.value
    return np.asarray((blocked == 0) & (axial["verdict"] != Verdict.FAIL))


def _work_out(section: Section, name: str, ductility_class: DuctilityClass) -> Detailing:
    code, measures = CODES[name], Measures(section)
    hooping = Hooping.own(measures)
    fixed = (
        *code.section_rules(measures, ductility_class),
        *code.stirrup_rules(hooping, ductility_class),
    )
    by_load = code.load_rules(hooping, ductility_class)
    blocking = [rule.verdict for rule in fixed if rule.blocks]
    # A wall's simplified rule is about its own plane; a column's takes the greater demand.
    axes = [section.member != "wall" or axis == measures.long_axis for axis in (X, Y)]
    constants = (
        len(blocking),
        Verdict.NOT_JUDGED in blocking,
        section.shape.area * section.concrete.fcd,
        by_load.axial.limit if by_load else math.nan,
        by_load.simplified.value if by_load else math.nan,
        by_load.web_ratio if by_load else math.nan,
        section.steel.yield_strain,
        measures.gross_to_core,
        *axes,
    )
    return Detailing(fixed, by_load, constants)
