"""Compile every kernel, or load it from Numba's cache, before any caller has to wait for it."""

import numpy as np

from ductility.bars import Inset, Perimeter
from ductility.materials import Concrete, Steel
from ductility.section import Section
from ductility.shapes import rectangle
from ductility.solver.batch import TOWARDS, Batch
from ductility.solver.bending import GROSS
from ductility.solver.model import pack
from ductility.stirrups import Stirrups


def warm_up() -> None:
    bars = [Perimeter(20, 3, 3, Inset(40))]
    column = Section(rectangle(400, 400), Concrete(25), Steel(), bars, Stirrups(8, 100))
    one, yes = np.ones(1), np.ones(1, bool)
    batch = Batch(pack([column]), np.zeros(1, np.intp), 500e3 * one, limit_steel=True)
    batch.capacities(bends_in_x=yes, full_curve=yes)
    batch.resistances(TOWARDS[0, 0])
    batch.moments(TOWARDS[0, 0], GROSS, 1e-6 * one)
    batch.strengths(one, one)
