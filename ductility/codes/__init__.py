"""Building codes: each is a small module that the check consults and the solver never sees."""

from ductility.codes.code import Code
from ductility.codes.ec8 import EC8
from ductility.codes.ntc2018 import NTC2018

CODES: dict[str, Code] = {"ntc2018": NTC2018, "ec8": EC8}
