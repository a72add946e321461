"""q0 from the structure, and TC from the site, to NTC 2018."""

from dataclasses import dataclass

from ductility.loads import DuctilityClass

SOILS = {
    "A": (1.0, 0.0),
    "B": (1.1, -0.2),
    "C": (1.05, -0.33),
    "D": (1.25, -0.5),
    "E": (1.15, -0.4),
}
"""CC = factor·TC*^exponent, Tab. 3.2.IV."""

FRAMES = ("frame", "dual_frame")
COUPLED = ("coupled_walls", "dual_wall")

_PLAIN = {
    "torsionally_flexible": {"A": 3.0, "B": 2.0},
    "inverted_pendulum": {"A": 2.0, "B": 1.5},
    "framed_inverted_pendulum": {"A": 3.5, "B": 2.5},
}


def corner_period(tc_star: float, soil: str) -> float:
    """TC = CC·TC*, §3.2.3.2.1."""
    factor, exponent = SOILS[soil]
    return float(factor * tc_star**exponent * tc_star)


@dataclass(frozen=True)
class Structure:
    """The bracing of one direction; each type reads only the fields that concern it."""

    type: str
    ductility_class: DuctilityClass
    regular_in_plan: bool = True
    storeys: int = 1
    bays: int = 1
    walls: int = 2
    wall_aspect_ratio: float | None = None
    """α0."""

    @property
    def q0(self) -> float:
        """Tab. 7.3.II, times kw (§7.3.1)."""
        is_high = self.ductility_class == "A"
        if self.type in _PLAIN:
            basic = _PLAIN[self.type][self.ductility_class]
        elif self.type == "uncoupled_walls":
            basic = 4.0 * self.overstrength if is_high else 3.0
        else:
            basic = (4.5 if is_high else 3.0) * self.overstrength
        return basic * self.wall_factor

    @property
    def overstrength(self) -> float:
        """αu/α1, §7.4.3.2; if irregular in plan, its mean with 1 (§7.3.1)."""
        if self.type in FRAMES:
            regular = 1.1 if self.storeys == 1 else 1.2 if self.bays == 1 else 1.3
        else:
            regular = 1.2 if self.type in COUPLED else 1.0 if self.walls <= 2 else 1.1
        return regular if self.regular_in_plan else (regular + 1) / 2

    @property
    def wall_factor(self) -> float:
        """kw, §7.3.1."""
        if self.wall_aspect_ratio is None:
            return 1.0
        return min(max((1 + self.wall_aspect_ratio) / 3, 0.5), 1.0)
