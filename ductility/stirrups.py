"""Transverse reinforcement, as the engineer specifies it."""

import math
from dataclasses import dataclass

from ductility.shapes import Box, Shape

STEEL_DENSITY = 7850e-9
"""kg/mm³."""


@dataclass(frozen=True)
class Hoop:
    """A rectangular hoop and its ties. Without a centreline it wraps all the bars."""

    centreline: Box | None = None
    legs_x: int = 2
    legs_y: int = 2
    diamond: bool = False


@dataclass(frozen=True)
class GivenCore:
    """A core of any outline, whose effective lateral pressure the engineer has worked out."""

    shape: Shape
    sigma2: float


@dataclass(frozen=True)
class Stirrups:
    diameter: float
    spacing: float
    fyk: float = 450.0
    hoops: tuple[Hoop, ...] = (Hoop(),)
    given_cores: tuple[GivenCore, ...] = ()
    spiral: bool = False
    hooked: bool = True

    @property
    def leg_area(self) -> float:
        return math.pi * self.diameter**2 / 4
