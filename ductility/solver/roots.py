"""Bracketed root finding."""

import math
from collections.abc import Callable
from typing import TypeVar

from ductility.solver.jit import kernel

Problem = TypeVar("Problem")

CONVERGED = 1e-12
ACCEPTABLE = 1e-7
"""The largest residual that still counts as a root once the bracket cannot shrink any more."""


def root_finder(
    residual: Callable[[Problem, float], float],
) -> Callable[[Problem, float, float, float, float], float]:
    """Chandrupatla's method (1997) for a residual scaled to about 1; NaN where it finds no root."""

    @kernel
    def solve(problem: Problem, a: float, fa: float, b: float, fb: float) -> float:
        if not fa * fb <= 0:
            return math.nan
        if fa == 0 or fb == 0:
            return a if fa == 0 else b
        step = fa / (fa - fb)
        for _ in range(200):
            x = a + step * (b - a)
            fx = residual(problem, x)
            if abs(fx) <= CONVERGED:
                return x
            if (fx > 0) == (fa > 0):
                c, fc = a, fa
            else:
                c, fc, b, fb = b, fb, a, fa
            a, fa = x, fx
            least_step = 2e-16 * max(abs(a), abs(b)) / abs(b - a)
            if least_step > 0.5:
                return x if abs(fx) <= ACCEPTABLE else math.nan
            step = min(max(_next_step(a, fa, b, fb, c, fc), least_step), 1 - least_step)
        return math.nan

    return solve


@kernel
def _next_step(a: float, fa: float, b: float, fb: float, c: float, fc: float) -> float:
    """Inverse quadratic interpolation where the three points allow it, else bisection."""
    xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
    if phi * phi < xi and (1 - phi) * (1 - phi) < 1 - xi:
        towards_b = fa / (fb - fa) * fc / (fb - fc)
        return towards_b + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
    return 0.5


def peak_finder(
    height: Callable[[Problem, float], float],
) -> Callable[[Problem, float, float], tuple[float, float]]:
    """Golden-section search for the place and height of a peak, which may be a corner."""

    @kernel
    def search(problem: Problem, a: float, b: float) -> tuple[float, float]:
        best = a + 0.381966 * (b - a)
        highest = height(problem, best)
        for _ in range(30):
            far = a if best - a > b - best else b
            x = best + 0.381966 * (far - best)
            found = height(problem, x)
            if found > highest:
                best, x, highest = x, best, found
            a, b = (x, b) if x < best else (a, x)
        return best, highest

    return search
