"""One seeded section and load, solved by the engine and by both peers."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace
from random import Random
from typing import Any, NamedTuple

from ductility.check import check
from ductility.loads import Demand, Options, load_table
from ductility.section import Section
from validation import opensees_states, structuralcodes_peer
from validation.regions import draw
from validation.sections import sample

GREATEST_LOAD = {"column": 0.55, "wall": 0.25, "beam": 0.05}
"""N/(Ac·fcd) is drawn between 0 and this."""


class Pair(NamedTuple):
    case: str
    peer: str
    figure: str
    ours: float
    theirs: float

    @property
    def difference(self) -> float:
        """Relative to the peer; endless if only one of the two finds the state."""
        if math.isnan(self.ours) != math.isnan(self.theirs):
            return math.inf
        return abs(self.ours / self.theirs - 1)


def compare(family: str, seed: int) -> list[Pair]:
    """Every figure that at least one side finds, in a direction and sense drawn by lot."""
    section, random = sample(family, seed), Random(f"load {family} {seed}")
    nu = random.uniform(0, GREATEST_LOAD[section.member])
    axial = nu * section.shape.area * section.concrete.fcd
    direction, sense = 1 if section.member == "beam" else random.randrange(2), random.randrange(2)
    section = replace(section, member="column")  # so that a wall, too, is solved by both methods
    case = (
        f"{family} {seed}, fck {section.concrete.fck}, ν {nu:.2f}, {'xy'[direction]}{'+-'[sense]}"
    )

    ours = _figures(section, axial, direction, sense)
    angle = math.pi * (direction / 2 + sense)
    pairs = [
        Pair(case, "OpenSeesPy", figure, ours[figure], theirs)
        for figure, theirs in opensees_states.figures(draw(section, angle), axial).items()
    ]
    for figure, theirs in _structuralcodes_states(section, axial, angle):
        pairs.append(Pair(case, "structuralcodes", figure, ours[figure], theirs))
    biaxial = _biaxial(section, axial, random.uniform(0, 2 * math.pi))
    pairs.append(Pair(case, "structuralcodes", "MRd, biaxial", *biaxial))
    return [pair for pair in pairs if not math.isnan(pair.difference)]


def _row(section: Section, axial: float, options: Options, moment: complex | None = None) -> Any:
    moments = () if moment is None else (moment.imag, moment.real)
    return check([section], load_table(0, [axial], [Demand(mu=1.0)] * 2, *moments), options)[0]


def _figures(section: Section, axial: float, direction: int, sense: int) -> dict[str, float]:
    key, full = (
        _row(section, axial, options)["directions"][direction]["senses"][sense]
        for options in (Options("key_states"), Options("full_curve"))
    )
    return {
        "φ'yd": key["first_yield"]["curvature"], "M'yd": key["first_yield"]["moment"],
        "φ2": key["resistance"]["curvature"], "MRd": key["resistance"]["moment"],
        "φ3": key["confined"]["curvature"], "M3": key["confined"]["moment"],
        "μφ, key_states": key["capacity"], "μφ, full_curve": full["capacity"],
    }  # fmt: skip


def _structuralcodes_states(
    section: Section, axial: float, angle: float
) -> Iterator[tuple[str, float]]:
    drawing = draw(section, angle)
    for names, regions in ((("φ2", "MRd"), [drawing.gross]), (("φ3", "M3"), drawing.cores)):
        if regions:
            found = structuralcodes_peer.ultimate(
                structuralcodes_peer.model(drawing, regions), axial
            )
            yield from zip(names, (found.curvature, found.moment.imag), strict=True)


def _biaxial(section: Section, axial: float, angle: float) -> tuple[float, float]:
    """The engine's resistance towards the peer's moment for a slanted neutral axis, and that."""
    drawing = draw(section, angle)
    found = structuralcodes_peer.ultimate(
        structuralcodes_peer.model(drawing, [drawing.gross]), axial
    )
    moment = found.moment * cmath.exp(1j * angle) / 1j
    strength = _row(section, axial, Options(), moment)["strength"]
    return math.hypot(strength["mx"], strength["my"]), abs(moment)
