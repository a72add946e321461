"""The seismic demand, on the wire."""

from typing import Any

from marshmallow import post_load

from ductility.loads import Demand
from schemas.base import Strict
from schemas.fields import Number
from schemas.problems import Json

PERIOD = (0.001, 100)
IN_SECONDS = "a period is in seconds, and above zero"


class DemandSchema(Strict):
    """Give q0, TC and the periods; or `mu_x` and `mu_y` themselves."""

    q0 = Number("The basic behaviour factor.", 3.9, (1, 10))
    tc_s = Number("TC, where the spectrum's plateau ends.", 0.386, (0.01, 10), IN_SECONDS)
    t1_x_s = Number("The fundamental period along x.", 0.271, PERIOD, IN_SECONDS)
    t1_y_s = Number("The fundamental period along y.", 0.234, PERIOD, IN_SECONDS)
    mu_x = Number("The demand μφ in direction x, used as it is.", 11.1, (1, 1000))
    mu_y = Number("The demand μφ in direction y, used as it is.", 12.7, (1, 1000))

    def mismatches(self, names: Json) -> dict[str, list[str]]:
        direct = ("mu_x", "mu_y")
        derived = tuple(name for name in self.fields if name not in direct)
        needed, unused = (direct, derived) if names.keys() & direct else (derived, ())
        return {name: ["is required"] for name in needed if name not in names} | {
            name: ["cannot stand beside mu_x and mu_y"] for name in unused if name in names
        }

    @post_load
    def _build(self, data: Json, **_: Any) -> tuple[Demand, ...]:
        if "mu_x" in data:
            return Demand(mu=data["mu_x"]), Demand(mu=data["mu_y"])
        return tuple(Demand(q0=data["q0"], tc=data["tc_s"], t1=data[f"t1_{a}_s"]) for a in "xy")
