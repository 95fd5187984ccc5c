import math

import pint
import pytest

from problemgen.bank.format.givens import Range
from problemgen.errors import ProblemgenError
from problemgen.working import units
from problemgen.working.numbers import printed, shown
from problemgen.working.units import quantity, unit
from tests.helpers import rod, solve


@pytest.mark.parametrize(
    ("typed", "si", "name"),
    [
        ("200N", 200, "N"),
        ("２．５ kN", 2500, "kN"),
        ("2e5 N/mm²", 2e11, "N/mm^2"),
        ("2.1 x 10^5 MPa", 2.1e11, "MPa"),
        ("2.1×10⁵ N/mm2", 2.1e11, "N/mm^2"),
        ("10^5 Pa", 1e5, "Pa"),
        ("30°", math.pi / 6, "deg"),
        ("5 kN-m", 5e3, "kN*m"),
        ("5 kNm", 5e3, "kN*m"),
        ("5 KN.m", 5e3, "kN*m"),
        ("5 Nm", 5, "N*m"),
        ("2.5 kNm2", 2500, "kN*m^2"),
        ("50.9 Nmm^-2", 50.9e6, "N/mm^2"),
        ("2 rad/kNm", 2e-3, "rad/kN/m"),
        ("0.9 L", 9e-4, "litre"),
        ("−1,5 Mpa", -1.5e6, "MPa"),
        ("12 500 mm", 12.5, "mm"),
        ("1,234,500 N", 1234500, "N"),
        ("12e-6 /°C", 12e-6, "1/delta_degC"),
        ("12e-6 per deg C", 12e-6, "1/delta_degC"),
        ("90 °F", 50, "delta_degF"),
        ("1/1600", 1 / 1600, ""),
        ("60 rpm", 2 * math.pi, "rpm"),
        ("85 %", 0.85, "%"),
        ("1 lb", 4.4482216152605, "lbf"),
        ("1 lb/in^3", 27679.9047102, "lb/in^3"),
    ],
)
def test_quantities_as_people_type_them(typed, si, name):
    assert quantity(typed).si == pytest.approx(si, rel=1e-10)
    assert quantity(typed).unit.text == name


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("1,500 N", "1500 or 1.500"),
        ("3 tons", "ambiguous"),
        ("5 mPa", "ambiguous"),
        ("2.1 x 105 MPa", "power of ten"),
        ("5 kNn", "not a unit"),
        ("five", "not a number"),
        ("1e999 N", "too large"),
        ("1/0", "too large"),
    ],
)
def test_doubtful_quantities_say_what_is_wrong(typed, words):
    with pytest.raises(ProblemgenError, match=words):
        quantity(typed)


@pytest.mark.parametrize("text", ["2*L", "1/2*L", "2e3*L", "L/2", "1/L", "L", "a_1*l"])
def test_l_in_a_range_is_a_name(text):
    assert {"L", "l"} & set(Range(value=text).value.names)


@pytest.mark.parametrize("text", ["0.5 L", "0.5L", "1/2 L", "0.5 L + a", "2 l"])
def test_l_after_a_number_in_a_range_is_not_taken_for_litres(text):
    with pytest.raises((ProblemgenError, ValueError), match="litres or a multiple"):
        Range(value=text)


def test_litres_can_be_set(tmp_path):
    path = rod(tmp_path, ("given:\n", "given:\n  V: {value: 500 mL}\n"), ("carries", "{{ V }}"))
    assert solve(path, V="0.9 L")["given"]["V"]["si"] == pytest.approx(9e-4)


def test_every_unit_agrees_with_pints_own_definitions():
    registry = pint.UnitRegistry()
    theirs = {
        "litre": "liter",
        "rev": "turn",
        "Msi": "Mpsi",
        "psf": "lbf/ft**2",
        "microstrain": "ppm",
        "h": "hour",
    }
    for line in units._LINES:
        name = line.split()[0]
        ours = unit("lbm" if name == "lb" else name)
        assert ours.si == pytest.approx(
            registry(theirs.get(name, name)).to_base_units().magnitude, rel=1e-12
        ), name


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (50.92958, "50.93"),
        (37.5, "37.5"),
        (37.503, "37.50"),
        (287360500.1, "287.4e6"),
        (0.0005, "500e-6"),
        (999999.7, "1.000e6"),
        (0.12345, "0.1235"),
        (-2.0, "-2"),
        (0, "0"),
    ],
)
def test_rounding_for_print(value, text):
    assert printed(value).text == text


def test_an_exact_value_keeps_its_fifth_digit():
    assert shown(10625).latex == r"10\,625"


def test_a_clearance_has_no_power_of_ten():
    assert quantity("0.00085 in").latex == r"0.00085\;\mathrm{in}"
