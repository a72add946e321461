"""Detailing rules, on the wire, and what each is called."""

import math

from ductility.codes.rules import LOAD_RULES, Rule
from ductility.detailing import detailing
from ductility.loads import Options
from ductility.section import Section
from schemas.base import Reply
from schemas.fields import Choice, Flag, Number, Text
from schemas.notes import Message
from schemas.problems import Json

TITLES = {
    "axial_load_ratio": Message("Axial load ratio νd", "Sforzo normale adimensionale νd"),
    "steel_ductility": Message("Steel elongation εuk", "Allungamento dell'acciaio εuk"),
    "steel_strength": Message("Steel strength fyk", "Tensione di snervamento fyk"),
    "smaller_side": Message("Smaller side", "Lato minore"),
    "least_steel_ratio": Message("Least steel ratio", "Armatura longitudinale minima"),
    "greatest_steel_ratio": Message("Greatest steel ratio", "Armatura longitudinale massima"),
    "bar_distance": Message("Distance between bars", "Interasse delle barre"),
    "held_bar_distance": Message("Distance between held bars", "Distanza tra barre vincolate"),
    "stirrup_diameter": Message("Stirrup diameter", "Diametro delle staffe"),
    "stirrup_spacing": Message("Stirrup spacing", "Passo delle staffe"),
    "stirrup_ratio": Message("Mechanical stirrup ratio ωwd", "Rapporto meccanico di staffe ωwd"),
    "simplified_confinement": Message("Simplified rule: α·ωwd", "Regola semplificata: α·ωwd"),
    "simplified_stirrup_ratio": Message("Simplified rule: ωwd", "Regola semplificata: ωwd"),
    "boundary_elements": Message("Ends with a boundary element", "Estremità confinate"),
    "boundary_length": Message(
        "Simplified rule: boundary element's length",
        "Regola semplificata: lunghezza dell'elemento di bordo",
    ),
    "beam_width": Message("Width", "Larghezza"),
    "width_to_height": Message("Width over height", "Rapporto tra larghezza e altezza"),
    "least_top_steel": Message("Least top steel ratio", "Armatura superiore minima"),
    "greatest_top_steel": Message("Greatest top steel ratio", "Armatura superiore massima"),
    "top_compression_steel": Message("Top steel in compression", "Armatura superiore compressa"),
    "least_bottom_steel": Message("Least bottom steel ratio", "Armatura inferiore minima"),
    "greatest_bottom_steel": Message("Greatest bottom steel ratio", "Armatura inferiore massima"),
    "bottom_compression_steel": Message(
        "Bottom steel in compression", "Armatura inferiore compressa"
    ),
    "member_rules": Message("Rules for beams and walls", "Regole per travi e pareti"),
}
RULE_VERDICTS = ("pass", "fail", "not_judged")


class RuleSchema(Reply):
    """A detailing rule. A binding one that does not pass fails its row."""

    name = Text("A stable name, listed in the manual.", "held_bar_distance")
    clause = Text("The clause or formula of the code.", "7.4.6.2.2")
    value = Number("The section's figure, in `unit`; null if it has none.", 212, allow_none=True)
    bound = Choice("What the value must be to its limit.", ("at_most", "at_least", "equal"))
    limit = Number("The limit, in `unit`; null if it cannot be worked out.", 200, allow_none=True)
    unit = Text("That of both; null for a pure number.", "mm", allow_none=True)
    binding = Flag("False for the simplified rule, which only stands beside the check.", True)
    verdict = Choice("`not_judged` where the shape leaves it undefined.", RULE_VERDICTS, "fail")


def section_rules(section: Section, options: Options) -> list[Json]:
    """Every rule of a section, with gaps where a load's own figures go."""
    if options.ductility_class is None:
        return []
    fixed, by_load, _ = detailing(section, options.code, options.ductility_class)
    rules = (by_load.axial, *fixed, by_load.simplified) if by_load else fixed
    return [_as_json(rule) for rule in rules]


def row_rules(of_section: list[Json], of_load: tuple[Json, ...]) -> list[Json]:
    """`of_load` has the value, limit and verdict of each of `LOAD_RULES`."""
    own = dict(zip(LOAD_RULES, of_load, strict=True))
    return [rule | own[rule["name"]] if rule["name"] in own else rule for rule in of_section]


def _as_json(rule: Rule) -> Json:
    value, limit = (
        float(f"{x:.7g}") if math.isfinite(x) else None for x in (rule.value, rule.limit)
    )
    shown = {"value": value, "limit": limit, "unit": rule.unit or None}
    return rule._asdict() | shown | {"verdict": rule.verdict.name.lower()}
