"""A floor under each candidate's ratio, from the few loads that have governed others.

Capacity is not monotonic in N, nor in σ2, so nothing is inferred from one load or one candidate
to another. A floor is the candidate's exact ratio under some of its loads.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from ductility.analysis import Analysis
from ductility.arrays import Floats, Indices
from ductility.design.catalogue import Candidate
from ductility.loads import Options
from ductility.section import Section
from ductility.solver.batch import Batch
from ductility.solver.model import Model, join, with_core_laws


class Screen:
    def __init__(
        self,
        candidates: Sequence[Candidate],
        axial: Floats,
        demands: Mapping[Section, Floats],
        options: Options,
    ) -> None:
        """`demands` holds, for each family, μEd by load and direction."""
        self._candidates, self._axial, self._demands = candidates, axial, demands
        self._analysis = Analysis([candidates[0].family], options)
        self._suspects: list[int] = []
        self._tried = np.zeros(len(candidates), np.intp)
        self.floors = np.zeros(len(candidates))

    def suspect(self, load: int) -> None:
        if load not in self._suspects:
            self._suspects.append(load)

    def below(self, ceiling: float, chosen: Indices) -> Indices:
        """Those of the chosen candidates whose floor stays under the ceiling."""
        for count, load in enumerate(self._suspects, 1):
            due = chosen[(self.floors[chosen] < ceiling) & (self._tried[chosen] < count)]
            if len(due):
                self._raise_floors(due, load)
                self._tried[due] = count
        return chosen[self.floors[chosen] < ceiling]

    def _raise_floors(self, chosen: Indices, load: int) -> None:
        families: dict[Section, list[int]] = {}
        for index in chosen.tolist():
            families.setdefault(self._candidates[index].family, []).append(index)
        order = np.concatenate(list(families.values()))
        model = join([self._model(family, members) for family, members in families.items()])
        analysis, count = self._analysis, len(order)
        axial = np.full(count, self._axial[load])
        batch = Batch(model, np.arange(count), axial, analysis.options.steel_strain_limit)
        senses = batch.capacities(
            analysis.bends_in_x.repeat(count), analysis.full_curve.repeat(count)
        )
        demand = np.array([self._demands[f][load] for f, each in families.items() for _ in each])
        ratios = (demand / senses["capacity"].min(axis=2))[:, int(not analysis.bends_in_x[0]) :]
        worst = np.where(np.isnan(ratios), np.inf, ratios).max(axis=1)
        self.floors[order] = np.maximum(self.floors[order], worst)

    def _model(self, family: Section, members: list[int]) -> Model:
        chosen, options = [self._candidates[index] for index in members], self._analysis.options
        if len(family.cores) > 1 or not family.cores[0].sigma2:
            return Analysis([candidate.section() for candidate in chosen], options).ductility_model
        # Only the core's law differs, and packing a section costs more than solving it.
        concrete = options.for_ductility(family).concrete
        pressures = (candidate.cores[0].sigma2 for candidate in chosen)
        laws = [concrete.confined(sigma2) if sigma2 else None for sigma2 in pressures]
        return with_core_laws(Analysis([family], options).ductility_model, laws)
