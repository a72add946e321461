"""Sections under the user's options, ready for the solver."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ductility.arrays import Flags, Floats, Indices
from ductility.loads import Options
from ductility.section import Section
from ductility.solver.batch import Batch
from ductility.solver.model import Model, pack


@dataclass(frozen=True)
class Analysis:
    sections: Sequence[Section]
    options: Options

    def for_strength(self, section: Indices, axial: Floats) -> Batch:
        """Always on design strengths."""
        return Batch(self._design_model, section, axial, self.options.steel_strain_limit)

    def for_ductility(self, section: Indices, axial: Floats) -> Batch:
        return Batch(self.ductility_model, section, axial, self.options.steel_strain_limit)

    @cached_property
    def bends_in_x(self) -> Flags:
        return np.array([section.member != "beam" for section in self.sections])

    @cached_property
    def is_wall(self) -> Flags:
        return np.array([section.member == "wall" for section in self.sections])

    @cached_property
    def full_curve(self) -> Flags:
        return self.is_wall | (self.options.method == "full_curve")

    @cached_property
    def _design_model(self) -> Model:
        return pack(self.sections)

    @cached_property
    def ductility_model(self) -> Model:
        if self.options.ductility_strengths == "design":
            return self._design_model
        model = pack([section.characteristic for section in self.sections])
        # A force that the section cannot carry by design must fail on any strengths.
        table = model.sections.copy()
        for end in ("least_axial", "greatest_axial"):
            table[end] = self._design_model.sections[end]
        return model._replace(sections=table)
