"""Why no stirrups may pass."""

from enum import StrEnum, auto


class Reason(StrEnum):
    AXIAL_LOAD = auto()
    TOO_FEW_BARS = auto()
    SPALLING = auto()
    STEEL_STRAIN_LIMIT = auto()
    STRENGTH = auto()
    DETAILING_RULE = auto()
