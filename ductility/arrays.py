"""Names for the arrays that pass between modules."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]
Records = NDArray[Any]
"""A structured array; its dtype is named where it is made."""

Point = tuple[float, float]
