"""What a building code must supply."""

from collections.abc import Callable
from dataclasses import dataclass

from ductility.materials import Steel


@dataclass(frozen=True)
class Code:
    title: str
    alpha_cc: float
    demand_factor: Callable[[Steel], float]
    """What multiplies `demand.curvature_demand`."""
