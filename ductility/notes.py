"""When each note applies."""

from weakref import WeakKeyDictionary

import numpy as np

from ductility.arrays import Records
from ductility.confinement import RectangularCore
from ductility.results import Cause, Note, Verdict, governing
from ductility.section import Section
from ductility.solver.batch import Batch

NEAR_THE_DROP = 0.87
"""Below this moment retained, the two methods can differ several times over."""

NEAR_THE_SQUASH = 0.9
"""Beyond this share of the squash load φyd heads for zero, and so μφ can rise without bound."""

_known: WeakKeyDictionary[Section, int] = WeakKeyDictionary()


def section_notes(section: Section) -> int:
    if section not in _known:
        _known[section] = sum(note for note, applies in _of_section(section).items() if applies)
    return _known[section]


def _of_section(section: Section) -> dict[Note, bool]:
    stirrups, bars, cores = section.stirrups, section.bars, section.cores
    bar_cover = (section.shape.depth_of(bars.points) - bars.diameters / 2).min()
    tight = stirrups is not None and (stirrups.spacing < 40 or bar_cover - stirrups.diameter < 10)
    return {
        Note.UNCONFINED: not any(core.sigma2 > 0 for core in cores),
        Note.IDLE_LEGS: any(isinstance(c, RectangularCore) and c.ties.idle_legs for c in cores),
        Note.BAR_BUCKLING: stirrups is not None and stirrups.spacing > 8 * bars.diameters.min(),
        Note.LABORATORY_SIZES: tight,
    }


def ductility_notes(rows: Records, batch: Batch) -> Records:
    axial, in_range = batch.axial, batch.in_range
    squash = batch.model.sections["greatest_axial"][batch.section]
    directions = rows["directions"]
    senses = directions["senses"]
    missing = (directions["verdict"] != Verdict.NOT_ASKED) & np.isnan(directions["ratio"])
    solved = ~np.isnan(senses["first_yield"]["curvature"] + senses["ultimate"]["curvature"])
    unsolved = missing & ~solved.all(axis=2) & in_range[:, None]
    cause = governing(directions, senses["ultimate"]["cause"])
    by_steel = (cause == Cause.STEEL_STRAIN) & ~missing
    near_drop = (senses["moment_retained"] < NEAR_THE_DROP) & ~missing[..., None]
    applying = {
        Note.AXIAL_LOAD_OUT_OF_RANGE: ~in_range,
        Note.NO_CAPACITY: (missing & ~unsolved).any(axis=1) & in_range,
        Note.NOT_CONVERGED: unsolved.any(axis=1),
        Note.NET_TENSION: (axial < 0) & in_range,
        Note.NEAR_SQUASH_LOAD: (axial > NEAR_THE_SQUASH * squash) & in_range,
        Note.STEEL_STRAIN_GOVERNS: by_steel.any(axis=1),
        Note.MOMENT_DROP: near_drop.any(axis=(1, 2)) & ~rows["full_curve"],
    }
    return np.array(sum(applies * note.value for note, applies in applying.items()), np.uint32)
