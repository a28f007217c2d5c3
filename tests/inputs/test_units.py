import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from boltproof.inputs.units.display import US_UNITS, digits_to_tell_apart, format_quantity, format_utilisation
from boltproof.inputs.units.quantity import read_quantity, read_span
from boltproof.inputs.units.table import ATOMS, UnitError, parse_unit, standard_unit, to_base

UNITS = pint.UnitRegistry()
IN_PINT = {"uin": "microinch", "h": "hour", "tf": "force_metric_ton", "PS": "metric_horsepower", "lbm": "pound"}


@pytest.mark.parametrize("name", [*ATOMS, *US_UNITS.values(), "kgf/cm^2"])
def test_each_unit_agrees_with_pint(name):
    standard = standard_unit(parse_unit(name).dimension)
    in_pint = IN_PINT.get(name, name).replace("/degF", "/delta_degF")
    expected = to_base(UNITS.Quantity(7.0, in_pint).m_as(standard), standard)
    assert read_quantity(f"7 {name}", standard) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("1,5 mm", "mm", 1.5),
        ("0,125mm", "mm", 0.125),
        ("6.000 N", "N", 6),
        ("1 1/2 in", "mm", 38.1),
        ('1-1/2"', "mm", 38.1),
        ("1½ in", "mm", 38.1),
        (".5 in", "mm", 12.7),
        ("6 000 N", "N", 6000),
        ("1,234,567.5 N", "N", 1234567.5),
        ("1.234,5 N", "N", 1234.5),
        ("−2.1E5 N/mm²", "MPa", -210000),
        ("12,5 µm", "mm", 0.0125),
        ("45 Nm", "N*m", 45000),
        ("45 N·m", "N*m", 45000),
        ("45 N m", "N*m", 45000),
        ("2 KN", "N", 2000),
        ("212 °F", "degC", 100),
        ("293.15 K", "degC", 20),
        ("18 degF", "K", 10),
        ("11e-6 1/K", "1/K", 11e-6),
        ("11e-6/°C", "1/K", 11e-6),
        ("12 %", "", 0.12),
    ],
)
def test_as_people_type_them(text, unit, expected):
    assert read_quantity(text, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("6,000 N", "could be 6000 or 6"),
        ("1,125 kN", "could be 1125 or 1.1250"),
        ("6000", "has no unit"),
        ("6 kg", "is a mass"),
        ("6 mN", "milli or mega"),
        ("6 mm", "is a length"),
        ("nan N", "not a number"),
        (".inf", "not a number"),
        ("1e999 N", "too large"),
        ("1,23,4 N", "not a number"),
        ("1 5/2 N", "fraction"),
        ("5-6 N", "not a unit"),
        ("1_000 N", "not a unit"),
    ],
)
def test_refused(text, words):
    with pytest.raises(UnitError, match=words):
        read_quantity(text, "N")


def test_a_point_before_three_digits_is_ambiguous_beside_decimal_commas():
    with pytest.raises(UnitError, match="also uses decimal commas"):
        read_quantity("6.000 N", "N", True)
    assert read_quantity("0.125 N", "N", True) == 0.125


@pytest.mark.parametrize("text", ["40 ± 4 N", "40 N +/- 4 N", "40 N ± 10 %", "36 to 44 N", "0.036 kN..44 N"])
def test_ranges(text):
    assert read_span(text, "N") == pytest.approx((36, 44))


@given(st.floats(1e-3, 1e8), st.floats(2e-9, 1e-2), st.sampled_from(["SI", "US"]))
def test_a_failure_never_prints_like_a_pass(limit, excess, system):
    demand = limit * (1 + excess)
    digits = digits_to_tell_apart(demand, limit, "N", system)
    assert format_quantity(demand, "N", system, digits=digits) != format_quantity(limit, "N", system, digits=digits)
    assert float(format_utilisation(1 + excess).split()[0]) > 100
    assert float(format_utilisation(1 - excess).split()[0]) <= 100
