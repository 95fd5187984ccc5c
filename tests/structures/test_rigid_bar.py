"""Described rigid bars on rods."""

import functools

import pytest
import yaml

from problemgen.errors import ProblemgenError
from problemgen.structures.loading import from_data
from tests.structures.proof import rigid_bar
from tests.structures.proof.chain import solved

PINNED = """
points: {A: 0 m, B: 1 m, C: 2.5 m, D: 3 m}
pin: A
rods:
  B: {length: 0.6 m, section: {circle: 25 mm}, E: 100 GPa, below: true}
  C: {length: 1.5 m, section: {area: 400 mm^2}, E: 200 GPa}
loads: [{point: 45 kN, at: D}]
"""
THREE = """
points: {A: 0 m, B: 1 m, C: 2 m}
material: steel
rods: {A: {length: 1 m, area: 200 mm^2}, B: {length: 2 m, area: 300 mm^2}, C: {length: 1 m, area: 200 mm^2}}
loads: [{point: 60 kN, at: B}]
"""


def ask(text, *changes, seed="1", **beside):
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return solved({"rigid_bar": yaml.safe_load(text), **beside}, seed)


def values(question):
    return {name: answer["si"] for name, answer in question["answers"].items()}


def test_the_worked_example():
    right = {"F_B": -26604, "F_C": 43358, "sigma_C": 108.4e6, "delta_D": 0.97556e-3, "R_A": -24963}
    question = ask(PINNED, parts=list(right), spread="0%")
    assert values(question) == pytest.approx(right, rel=1e-4)
    assert {name for slip in question["mistakes"] for name in slip["answers"]} == set(right)


@pytest.mark.parametrize("text", [PINNED, THREE, PINNED.replace("at: D", "at: 1.8 m")])
def test_a_students_structure_gives_the_same_answers(text):
    question = ask(text, seed="7")
    again = solved(question["structure"] | {"spread": "0%"})
    assert question["structure"]["rigid_bar"] != yaml.safe_load(text)
    assert values(again) == pytest.approx(values(question), rel=1e-9)


def test_a_symmetrical_bar_stays_level():
    for seed in "1234":
        found = values(ask(THREE, seed=seed, parts=["F_A", "F_C", "theta"]))
        assert (found["theta"], found["F_A"]) == (0, found["F_C"])


@pytest.mark.parametrize(("gap", "closes"), [("0.3 mm", True), ("0.5 mm", False)])
def test_the_key_finds_whether_a_gap_closes(gap, closes):
    # Without the post, B would drop by 54 kN x 1.5 m / (400 mm^2 x 200 GPa) / 2.5 = 0.405 mm.
    for seed in "123":
        question = ask(PINNED, ("true", f"true, gap: {gap}"), seed=seed, parts=["F_B", "F_C"])
        assert (values(question)["F_B"] < 0) == closes
        assert any(step.get("point") == "Whether the gap closes" for step in question["steps"])


def test_wires_that_are_alike_need_no_properties():
    wires = "{points: {A: 0 m, B: 1 m, C: 2 m, D: 4 m}, rods: {A: , C: , D: }, loads: {point: 12 kN, at: B}}"
    found = values(ask(wires, spread="0%"))
    assert found == pytest.approx({"F_A": 7000, "F_C": 4000, "F_D": 1000})


def test_only_what_is_asked_is_worked():
    names = {step.get("name") for step in ask(PINNED, parts=["F_C"])["steps"]}
    assert "theta" in names and not names & {"R_A", "delta_D", "sigma_C"}


def test_the_load_may_be_the_unknown():
    limits = {"sigma_C": "108.4 MPa", "delta_D": "2 mm"}
    question = ask(PINNED, ("45 kN", "P"), limits=limits, parts=["P"], spread="0%")
    assert values(question)["P"] == pytest.approx(45e3, rel=1e-4)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (("pin: A", "pin: Z"), "no point Z"),
        (("pin: A", "pin: B"), "holds B still"),
        (("at: D", "at: 4 m"), "off the"),
        ((", E: 100 GPa", ""), "no Young's modulus"),
        (("E: 100 GPa", "E: 100 GPa, heat: 30 K"), "'alpha'"),
        (("below: true", "below: true, name: wire"), "slack"),
        (("below: true", "below: true, name: Wire"), "slack"),
        (("pin: A", "supports: {A: pin}"), "'pin: A'"),
        (("[{point: 45 kN, at: D}]", "{D: 45 kN}"), "as a beam's"),
        (("below: true", "gap: -1 mm"), "negative"),
        (("below: true", "angle: 180 deg"), "175 deg"),
        (("below: true", "too_long: 1 mm, too_short: 1 mm"), "both"),
        (("pin: A", "moves: {D: 1 mm}"), "two with no pin"),
        (("pin: A", "pin: A\nlevel_load: 5 kN"), "Remove any pin"),
        (("loads: [{point: 45 kN, at: D}]", ""), "no load"),
        (("pin: A\nrods:\n  B: {", "rods:\n  B: {angle: 30 deg, "), "mechanism"),
        (("pin: A\nrods:\n  B: {", "rods:\n  B: {gap: 1 mm, "), "mechanism"),
    ],
)
def test_bad_input_is_explained(change, words):
    with pytest.raises(ProblemgenError, match=words) as caught:
        ask(PINNED, change)
    assert caught.value.faults[0].place


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ([], ""),
        ([("GPa", "MPa")], "strain in the post at B comes to 54%"),
        ([("GPa", "GPa, gap: 0.5 m")], "turns through 0.2 rad"),
        ([("GPa", "GPa, gap: 0.5 m"), ("pin: A", ""), ("at: D", "at: 2 m")], "17% of its length"),
        ([("at: D", "at: A")], "does not move"),
    ],
)
def test_a_bar_that_moves_absurdly_far_or_not_at_all_gets_a_warning(changes, words):
    text = functools.reduce(lambda text, change: text.replace(*change), changes, PINNED)
    warnings = from_data({"rigid_bar": yaml.safe_load(text)}).document.warnings
    assert [words in notice.text for notice in warnings] == [True] * bool(words)


def test_a_movement_needs_the_stiffness():
    with pytest.raises(ProblemgenError, match="delta_B cannot be found"):
        ask(
            "{points: {A: 0 m, B: 1 m}, pin: A, rods: {B: }, loads: {uniform: 2 kN/m}}",
            parts=["delta_B"],
        )


@pytest.mark.parametrize("seed", [*range(24), 20380])
def test_made_up_bars_agree_with_pynite(seed):
    rigid_bar.trial(seed)
