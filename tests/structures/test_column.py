"""Described columns."""

import math

import pytest

from problemgen.errors import ProblemgenError
from problemgen.mechanics.columns import codes
from problemgen.mechanics.columns.restraint import FACTORS, Restraint
from problemgen.working.expression import expr
from problemgen.working.solution import Working
from tests.structures.proof import stability
from tests.structures.proof.column import compare, solved, trial

POST = {"length": "4 m", "section": {"rectangle": ["50 mm", "90 mm"]}, "E": "70 GPa"}
BRACED = POST | {
    "ends": {"x": "fixed-pinned", "y": "pinned-pinned"},
    "braces": {"y": 1},
    "yield_stress": "240 MPa",
    "safety": 2.5,
}
ANGLE = {"section": {"angle": {"width": "80 mm", "depth": "80 mm", "thickness": "10 mm"}}}
TIMBER = {"method": "timber", "E_min": "4 GPa", "allowable": "8 MPa"}


def as_typed(column, **beside):
    return solved({"column": column, "spread": "0%", **beside})


def values(variant, key="value"):
    return {name: answer[key] for name, answer in variant["answers"].items()}


def test_worked_example():
    found = values(as_typed(BRACED), "si")
    kN = {"P_x": 267.67, "P_y": 161.92, "P_cr": 161.92, "P_safe": 64.769}
    assert found == pytest.approx({name: 1e3 * load for name, load in kN.items()}, rel=5e-5)


@pytest.mark.parametrize("seed", [*range(40), 5253])
def test_made_up_columns(seed):
    trial(seed)


@pytest.mark.parametrize(
    ("column", "method"),
    [
        (BRACED | {"load": "50 kN", "K": {"x": 0.8}}, "euler"),
        (
            {"length": "5 m", "section": {"tube": ["200 mm", "160 mm"]}, "material": "cast-iron"},
            "rankine",
        ),
        ({"length": "14 ft", "section": {"rolled": "W8x31"}, "material": "mild-steel"}, "aisc"),
    ],
)
def test_a_variant_pasted_back_gives_the_same_answers(column, method):
    variant = solved({"column": column, "method": method}, seed=7)
    again = solved(variant["structure"] | {"spread": "0%"})
    assert values(again, "si") == pytest.approx(values(variant, "si"))


def test_a_stocky_column_yields_and_the_key_says_so():
    variant = as_typed(BRACED | {"length": "1 m"})
    assert values(variant, "si")["P_cr"] == pytest.approx(240 * 50 * 90)
    assert any("does not apply" in step["say"] for step in variant["steps"])


def test_every_student_keeps_the_axis_and_the_way_of_failing():
    """As typed, the loads are within 2% of each other, and of the load that yields it."""
    column = POST | {"length": "2.8 m", "braces": {"y": 1}, "yield_stress": "61 MPa"}
    column["section"] = {"rectangle": ["46 mm", "91 mm"]}
    for seed in range(8):
        found = values(solved({"column": column}, seed), "si")
        assert found["P_cr"] == pytest.approx(found["P_x"]) and found["P_x"] < found["P_y"]


def test_a_column_that_is_equally_slender_about_both_axes():
    column = POST | {"section": {"rectangle": ["45 mm", "90 mm"]}, "braces": {"y": 1}}
    compare(as_typed(column, parts=["P_x", "P_y", "slenderness", "P_cr"]))


def test_an_angle_buckles_about_its_weaker_principal_axis():
    variant = as_typed(POST | ANGLE, parts=["I_x", "I_min", "P_cr"])
    compare(variant)
    assert values(variant)["I_min"] < values(variant)["I_x"] / 2


def test_only_what_is_needed_is_printed():
    steps = as_typed(BRACED, parts=["P_y"])["steps"]
    assert [step["name"] for step in steps if "name" in step] == ["I_y", "L_e_y", "P_y"]


def test_a_files_own_steps_may_build_on_any_result():
    own = {
        "solution": [{"find": "half", "as": "P_cr/2"}],
        "ask": {"half": {"about": "it", "unit": "kN"}},
    }
    variant = as_typed(BRACED, parts=["half"], **own)
    assert values(variant)["half"] == pytest.approx(161.92 / 2, rel=1e-3)
    assert "P_x" in [step.get("name") for step in variant["steps"]]


def test_each_usual_answer_has_a_known_mistake():
    variant = as_typed(BRACED | {"load": "50 kN"})
    wrong = {name for mistake in variant["mistakes"] for name in mistake["answers"]}
    assert wrong == variant["answers"].keys()


@pytest.mark.parametrize("length", [0.1, 3])
def test_the_least_size_that_carries_a_load(length):
    column = {"length": f"{length} m", "section": {"circle": "d"}, "load": "80 kN"}
    column |= {"E": "200 GPa", "yield_stress": "250 MPa", "safety": 2}
    buckling = (64 * 160e3 * length**2 / (math.pi**3 * 200e9)) ** 0.25
    yielding = math.sqrt(4 * 160e3 / (math.pi * 250e6))
    found = values(as_typed(column, limits={"load_ratio": 1}), "si")
    assert found == pytest.approx({"d": max(buckling, yielding)})


@pytest.mark.parametrize("ends", [ends for ends in FACTORS if "free" not in ends])
@pytest.mark.parametrize("braces", [1, 2, 3])
def test_braces_taken_as_hinges_do_not_overrate_a_continuous_column(ends, braces):
    share = Restraint(ends, braces).factor({}) / (braces + 1)
    assert (math.pi / share) ** 2 <= stability.load_factor(*ends, braces, hinged=False)


@pytest.mark.parametrize("slenderness", [5, 40, 66, 67, 133, 134, 190])
@pytest.mark.parametrize(
    ("procedure", "strength"),
    [
        (codes.steel_code, stability.steel_strength),
        (codes.aluminium_code, stability.aluminium_strength),
    ],
)
def test_the_codes_as_procedures_in_each_range(procedure, strength, slenderness):
    E = 200e3 if procedure is codes.steel_code else 70e3
    w = Working(E=f"{E} MPa", f="250 MPa" if procedure is codes.steel_code else "240 MPa")
    procedure(w, expr(slenderness), expr("E"), expr("f"))
    assert w.values["sigma_cr"] == pytest.approx(
        strength(slenderness, 1e6 * E, 1e6 * w.values["f"]) / 1e6
    )


@pytest.mark.parametrize(
    ("change", "beside", "words"),
    [
        ({"ends": "pinned-free"}, {}, "mechanism"),
        ({"ends": "fixed-pined"}, {}, "fixed-pinned"),
        ({"ends": {"x": "fixed"}}, {}, "about y"),
        ({"ends": {"z": "fixed"}}, {}, "'z'"),
        ({"ends": ["fixed", "free"]}, {}, "one value"),
        ({"ends": "fixed-free", "braces": 1}, {}, "top brace"),
        ({"braces": {"y": 40}}, {}, "equal to 9"),
        ({"braces": 1.5}, {}, "whole number"),
        ({"K": 0}, {}, "more than zero"),
        ({"safety": 0.5}, {}, "under 1"),
        ({"load": "-5 kN"}, {}, "more than zero"),
        ({"length": "4 kN"}, {}, "a length"),
        ({"E": None}, {}, "modulus"),
        ({"section": {"area": "900 mm^2"}}, {}, "area alone"),
        ({"I": "1e6 mm^4"}, {}, "already has"),
        (ANGLE | {"braces": {"y": 1}}, {}, "inclined axis"),
        (ANGLE, {"parts": ["P_y"]}, "not principal"),
        ({}, {"parts": ["P_safe"]}, "'safety'"),
        ({}, {"parts": ["FS"]}, "'load'"),
        ({}, {"method": "rankine"}, "crushing stress"),
        ({"crushing": "300 MPa"}, {}, "method: rankine"),
        ({"method": "steel"}, {"method": "rankine"}, "both"),
        ({"yield_stress": "250 MPa", "safety": 2}, {"method": "steel"}, "own factor"),
        ({"material": "timber"}, {"method": "timber"}, "E_min"),
        ({"material": "brass"}, {"method": "steel"}, "does not cover"),
        (TIMBER, {}, "over 50"),
        (TIMBER | {"section": {"circle": "200 mm"}}, {}, "solid rectangle"),
    ],
)
def test_bad_input(change, beside, words):
    column = {key: value for key, value in (POST | change).items() if value is not None}
    with pytest.raises(ProblemgenError, match=words) as raised:
        as_typed(column, **beside)
    assert "column.yaml:1" in str(raised.value)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"length": "4 mm"}, "shorter than it is wide"),
        ({"E": "70 MPa", "yield_stress": "240 MPa"}, "over a tenth"),
        ({"method": "rankine", "crushing": "550 MPa", "rankine": 1600}, "small fraction"),
        ({"section": {"rectangle": ["50 mm"]}}, "a width and a depth"),
    ],
)
def test_a_slip_that_would_still_give_a_key_is_refused(changes, words):
    with pytest.raises(ProblemgenError, match=words):
        as_typed(POST | changes)
