"""NTC 2018 (D.M. 17 January 2018)."""

from ductility.codes.code import Code

NTC2018 = Code("NTC 2018", alpha_cc=0.85, demand_factor=lambda steel: 1.2)  # [7.4.3]
