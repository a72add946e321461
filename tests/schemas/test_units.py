import pytest
from hypothesis import given
from hypothesis import strategies as st

from schemas.units import rounded, unit_of


@given(st.floats(1e-12, 1e6))
def test_numbers_keep_seven_digits_and_print_no_more(value):
    shown = float(rounded(value))
    assert shown == pytest.approx(value, rel=5.1e-7, abs=0)
    assert shown == float(f"{shown:.7g}")


def test_a_name_ends_in_its_unit():
    names = ["n_kn", "mx_knm", "kg_per_m", "curvature_per_m", "area_mm2", "ratio"]
    assert list(map(unit_of, names)) == ["kN", "kN·m", "kg/m", "1/m", "mm²", None]
