import pytest

from ductility.materials import CONCRETE_CLASSES, STEEL_CLASSES, Concrete, Steel, cylinder_strength


@pytest.mark.parametrize(
    ("name", "peak", "corner", "ultimate", "exponent"),
    [
        ("C50/60", 2.0, 1.75, 3.5, 2.0),
        ("C55/67", 2.2, 1.8, 3.1, 1.75),
        ("C60/75", 2.3, 1.9, 2.9, 1.6),
        ("C70/85", 2.4, 2.0, 2.7, 1.45),
        ("C80/95", 2.5, 2.2, 2.6, 1.4),
        ("C90/105", 2.6, 2.3, 2.6, 1.4),
    ],
)
def test_strains_round_to_table_3_1_of_en_1992(name, peak, corner, ultimate, exponent):
    law = Concrete(CONCRETE_CLASSES[name]).unconfined()
    triangle = Concrete(CONCRETE_CLASSES[name], law="triangle_rectangle").unconfined()
    strains = law.peak_strain, triangle.peak_strain, law.ultimate_strain
    assert [1000 * strain for strain in strains] == pytest.approx(
        [peak, corner, ultimate], abs=0.05
    )
    assert law.exponent == pytest.approx(exponent, abs=0.02)
    assert law.peak_strain <= law.ultimate_strain


def test_the_two_laws_of_concrete():
    parabola, triangle = Concrete(30), Concrete(30, law="triangle_rectangle")
    stresses = [parabola.unconfined().stress(strain) for strain in (-0.001, 0.001, 0.003)]
    assert stresses == pytest.approx([0, 12.75, 17])
    assert triangle.unconfined().stress(0.000875) == pytest.approx(8.5)


def test_the_confined_concrete_of_test_66():
    concrete = Concrete(cylinder_strength(30))
    assert concrete.confined_fck(0.66498) == pytest.approx(28.225, rel=1e-4)
    assert concrete.confined(0.66498) == pytest.approx((15.994, 0.0025698, 0.0088412, 2), rel=1e-4)


def test_the_two_branches_of_the_confined_strength_meet():
    assert [Concrete(40).confined_fck(s) for s in (1, 2, 2 + 1e-9, 4)] == pytest.approx(
        [45, 50, 50, 55]
    )


def test_a_core_is_parabolic_under_the_triangle_and_starts_from_its_corner():
    law = Concrete(40, law="triangle_rectangle").confined(2)
    assert (law.exponent, law.peak_strain) == pytest.approx((2, 0.00175 * 1.25**2))


def test_the_two_laws_of_steel():
    fyd, hardening = 450 / 1.15, Steel(law="hardening")
    assert [Steel().stress(strain) for strain in (0.001, 0.05, -0.05)] == pytest.approx(
        [200, fyd, -fyd]
    )
    halfway = (fyd / 200_000 + 0.075) / 2
    stresses = [hardening.stress(strain) for strain in (halfway, 0.075, -0.2)]
    assert stresses == pytest.approx([1.075 * fyd, 450, -450])
    assert [STEEL_CLASSES[n].ultimate_strain for n in ("B450C", "B450A")] == pytest.approx(
        [0.0675, 0.0225]
    )


def test_characteristic_strengths_drop_every_factor():
    assert (Concrete(30).characteristic().fcd, Steel().characteristic().fyd) == (30, 450)
