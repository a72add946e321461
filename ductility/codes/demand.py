"""The curvature demand that the codes share."""

import numpy as np

from ductility.arrays import Floats


def curvature_demand(q0: Floats, tc: Floats, t1: Floats) -> Floats:
    """μφ before a code's own factor: NTC 2018 [7.4.3], EN 1998-1 (5.4) and (5.5)."""
    return np.where(t1 >= tc, 2 * q0 - 1, 1 + 2 * (q0 - 1) * tc / t1)


def wall_behaviour_factor(q0: Floats, used_resistance: Floats) -> Floats:
    """q0·MEd/MRd, kept within 1 and q0: NTC 2018 §7.4.4.5.2, EN 1998-1 §5.4.3.4.2."""
    return np.clip(q0 * used_resistance, 1.0, q0)
