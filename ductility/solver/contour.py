"""The resistance contour at one axial force, traced by turning the neutral axis.

A moment is a complex number, my + i·mx: it points to the side that it compresses.
"""

import cmath
import math
from typing import NamedTuple

from ductility.solver.bending import Room, bend
from ductility.solver.jit import kernel, merged
from ductility.solver.model import Model
from ductility.solver.roots import root_finder
from ductility.solver.states import Loaded, resistance

LONGEST_TURN = math.pi / 12
SHORT_TURN = math.pi / 360
"""For contours that leave out M = 0: close to the squash load they have spikes and notches."""
WIDEST_VIEW = math.pi / 8
"""A step along the contour is halved until it looks no wider than this from the point in hand."""


class Contour(NamedTuple):
    model: Model
    section: int
    axial: float
    steel_limit: float
    room: Room


@kernel
def moment_at(contour: Contour, angle: float) -> complex:
    """The resisting moment with the compressed side towards `angle`."""
    cos, sin = math.cos(angle), math.sin(angle)
    bending = bend(contour.model, contour.section, cos, sin, contour.room)
    state = resistance(Loaded(bending, contour.axial, contour.steel_limit))
    return complex(state.moment, state.lateral_moment) * complex(cos, sin)


@merged
def _skew(problem: tuple[Contour, complex], angle: float) -> float:
    """The sine of the angle from the demand to the resisting moment."""
    relative = moment_at(problem[0], angle) * problem[1].conjugate()
    return relative.imag / abs(relative)


_align = root_finder(_skew)


@kernel
def parallel_between(contour: Contour, demand: complex, first: float, last: float) -> complex:
    problem = (contour, demand)
    at_first, at_last = _skew(problem, first), _skew(problem, last)
    # A root on the bracket's end may come out with either sign.
    if min(abs(at_first), abs(at_last)) < 1e-11:
        return moment_at(contour, first if abs(at_first) < abs(at_last) else last)
    angle = _align(problem, first, at_first, last, at_last)
    return complex(math.nan, math.nan) if math.isnan(angle) else moment_at(contour, angle)


@kernel
def survey(
    contour: Contour, centre: complex, demand: complex, turn: float
) -> tuple[float, complex]:
    """How many times the contour winds round `centre`, and its least moment along `demand`.

    The count is NaN if a state does not converge. The moment is infinite if there is none.
    """
    angle, step, swept = 0.0, turn, 0.0
    start = here = moment_at(contour, angle)
    nearest = complex(math.inf, 0.0)
    while angle < 2 * math.pi:
        ahead_angle = min(angle + step, 2 * math.pi)
        ahead = moment_at(contour, ahead_angle) if ahead_angle < 2 * math.pi else start
        view = cmath.phase((ahead - centre) * (here - centre).conjugate())
        if abs(view) > WIDEST_VIEW and step > 1e-9:
            step /= 2
            continue
        before, after = here * demand.conjugate(), ahead * demand.conjugate()
        if before.imag * after.imag <= 0 and before.real > 0:
            crossing = parallel_between(contour, demand, angle, ahead_angle)
            if cmath.isnan(crossing):
                return math.nan, crossing
            nearest = crossing if abs(crossing) < abs(nearest) else nearest
        angle, here, swept, step = ahead_angle, ahead, swept + view, min(2 * step, turn)
    return swept / (2 * math.pi), nearest
