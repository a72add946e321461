"""A second opinion on the solver: thin strips, bisection, and the laws written out afresh.

From a `Section` it reads only data: outlines, bars, each core's σ2, and the materials' inputs.
A plane of strain is `top`, the strain of the compressed face, and a curvature.
"""

import math
from typing import NamedTuple

import numpy as np
import shapely

from ductility.shapes import Circle

TOWARDS = [[0.0, math.pi], [math.pi / 2, -math.pi / 2]]
"""The angle of the compressed side, by direction and sense."""


class Law(NamedTuple):
    fc: float
    e2: float
    eu: float
    n: float

    def __call__(self, strain):
        return self.fc - self.fc * (1 - np.clip(strain / self.e2, 0, 1)) ** self.n


def concrete_law(concrete, sigma2=None):
    fck, triangle = concrete.fck, concrete.law == "triangle_rectangle"
    e2, e3, eu, n = 2.0, 1.75, 3.5, 2
    if fck > 50:
        k = (0.9 - fck / 100) ** 4
        eu, n = 2.6 + 35 * k, 1.4 + 23.4 * k
        e2, e3 = min(2 + 0.085 * (fck - 50) ** 0.53, eu), 1.75 + 0.55 * (fck - 50) / 40
    e2, eu = (e3 if triangle else e2) / 1000, eu / 1000
    design = concrete.alpha_cc / concrete.gamma_c
    if sigma2 is None:
        return Law(design * fck, e2, eu, 1 if triangle else n)
    gain = min(1 + 5 * sigma2 / fck, 1.125 + 2.5 * sigma2 / fck)
    return Law(design * fck * gain, e2 * gain * gain, eu + sigma2 / fck / 5, n)


def bisect(is_past, low, high, steps=50):
    """The last value before `is_past` turns true, for each element."""
    for _ in range(steps):
        middle = (low + high) / 2
        past = is_past(middle)
        low, high = np.where(past, low, middle), np.where(past, middle, high)
    return low


class Strips:
    """A section compressed towards `angle`. Depths count down from the compressed face."""

    def __init__(self, section, angle, count=2000):
        self.turn = np.exp(-1j * angle)
        shape = section.shape
        self.origin = (
            0j if isinstance(shape, Circle) else complex(*outline(shape).centroid.coords[0])
        )
        cores = sorted((c for c in section.cores if c.sigma2 > 0), key=lambda c: -c.sigma2)
        levels = [self._corner_levels(each) for each in (shape, *(core.shape for core in cores))]
        self.face, self.height = levels[0].max(), np.ptp(levels[0])
        even = np.linspace(levels[0].min(), self.face, count + 1)
        # Near the limit in tension the compressed depth is less than one even strip.
        fine = [own.max() - np.geomspace(1e-3, 20, count // 20) for own in levels]
        cuts = np.unique(np.concatenate([even, *levels, *fine]).round(7))
        self.depth, self.thickness = self.face - (cuts[1:] + cuts[:-1]) / 2, np.diff(cuts)

        self.law, self.gross = concrete_law(section.concrete), self._strips(outline(shape))
        self.cores, stronger = [], shapely.Polygon()
        for core, own in zip(cores, levels[1:], strict=True):
            region = outline(core.shape)
            if not isinstance(region, Circle):
                region, stronger = region - stronger, stronger | region
            law = concrete_law(section.concrete, core.sigma2)
            self.cores.append((law, self._strips(region), self.face - own.max()))
        self.cover = self.gross - sum(strips for _, strips, _ in self.cores)
        if cores:
            self.core_top = min(top for *_, top in self.cores)
            self.core_bottom = self.face - min(own.min() for own in levels[1:])

        bars = self._local(section.bars.points)
        self.bar_depth = self.face - bars.real
        areas = math.pi * (section.bars.diameters / 2) ** 2
        self.bars = np.column_stack([areas, areas * bars.real, areas * bars.imag])
        steel = section.steel
        fy = steel.fyk / steel.gamma_s
        self.ey, self.eud = fy / steel.es, 0.9 * steel.eps_uk
        fu = fy * steel.k if steel.law == "hardening" else fy
        self.steel = [-steel.eps_uk, -self.ey, self.ey, steel.eps_uk], [-fu, -fy, fy, fu]

    def forces(self, concrete, top, curvature):
        """N, M and the moment across it, on the last axis. `concrete`: gross, core or spalling."""
        top, curvature = np.asarray(top)[..., None], np.asarray(curvature)[..., None]
        strain = top - curvature * self.depth
        total = np.interp(top - curvature * self.bar_depth, *self.steel) @ self.bars
        if concrete == "gross":
            return total + self.law(strain) @ self.gross
        if concrete == "spalling":
            sound = np.clip(0.5 + (self.law.eu - strain) / (curvature * self.thickness), 0, 1)
            total = total + (self.law(strain) * sound) @ self.cover
        return total + sum(law(strain) @ strips for law, strips, _ in self.cores)

    def crushing_top(self, concrete, curvature):
        """The greatest `top` that the ultimate strains of the concrete allow."""
        parts, bottom = [(self.law, None, 0.0)], self.height
        if concrete != "gross":
            parts, bottom = self.cores, self.core_bottom
        allowed = np.inf
        for law, _, start in parts:
            pivot = start + (bottom - start) * (1 - law.e2 / law.eu)
            allowed = np.minimum(allowed, law.eu + curvature * start)
            allowed = np.minimum(allowed, law.e2 + curvature * pivot)
        return allowed

    def stretch(self, top, curvature):
        return curvature * self.bar_depth.max() - top

    def ultimate(self, concrete, axial, steel_limit=True):
        """The curvature, M and the moment across it, at the first ultimate strain."""

        def is_past(curvature):
            tearing = curvature * self.bar_depth.max() - self.eud
            crushing = self.crushing_top(concrete, curvature)
            low, high = self.forces(concrete, np.array([tearing, crushing]), curvature)[:, 0]
            return high < axial or (steel_limit and low > axial)

        curvature = np.exp(bisect(lambda log: is_past(np.exp(log)), -30.0, 0.0, 40))
        top = self.least_top(concrete, axial, curvature[None])[0]
        return float(curvature), *self.forces(concrete, top, curvature)[1:]

    def least_top(self, concrete, axial, curvatures, scan=100):
        """The least strain in equilibrium at each curvature; NaN if the concrete crushes first."""
        most = self.crushing_top(concrete, curvatures)
        low, high = np.full(len(curvatures), -self.ey), most.copy()
        if concrete == "spalling":
            # Close to the face at first, where the cover is.
            tops = self.law.eu + np.outer(np.linspace(0, 1, scan) ** 2, most - self.law.eu)
            short = np.arange(len(curvatures))
            for top in np.minimum(tops, most):
                enough = self.forces(concrete, top[short], curvatures[short])[:, 0] >= axial
                high[short], short = top[short], short[~enough]
                low[short] = top[short]
        found = self.forces(concrete, high, curvatures)[:, 0] >= axial - 1e-3
        top = bisect(
            lambda top: self.forces(concrete, top, curvatures)[:, 0] >= axial, low, high, 32
        )
        return np.where(found, top, np.nan)

    def _local(self, points):
        return (np.asarray(points) @ [1, 1j] - self.origin) * self.turn

    def _corner_levels(self, shape):
        if isinstance(shape, Circle):
            return np.outer([shape.diameter, shape.inner_diameter], [-0.5, 0.5]).ravel()
        return self._local(np.concatenate(shape.rings)).real

    def _strips(self, region):
        """Each strip's area and its two first moments, from the chords at its middle."""
        level = self.face - self.depth
        width, sideways = np.zeros_like(level), np.zeros_like(level)
        if isinstance(region, Circle):
            for diameter, sign in ((region.diameter, 1), (region.inner_diameter, -1)):
                width += sign * np.sqrt(np.maximum(diameter**2 - 4 * level**2, 0))
        else:
            ends = np.stack([level - 1e5j, level + 1e5j], axis=1) / self.turn + self.origin
            lines = shapely.linestrings(ends.real, ends.imag)
            chords, strip = shapely.get_parts(
                shapely.intersection(lines, region), return_index=True
            )
            real = shapely.length(chords) > 0
            lengths = shapely.length(chords[real])
            middles = self._local(shapely.get_coordinates(shapely.centroid(chords[real])))
            np.add.at(width, strip[real], lengths)
            np.add.at(sideways, strip[real], lengths * middles.imag)
        return np.column_stack([width, width * level, sideways]) * self.thickness[:, None]


def outline(shape):
    return shape if isinstance(shape, Circle) else shapely.Polygon(shape.rings[0], shape.rings[1:])
