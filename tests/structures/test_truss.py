"""Described trusses."""

import pytest
import yaml

from problemgen.errors import ProblemgenError
from problemgen.structures.loading import from_data
from tests.structures.proof import truss
from tests.structures.proof.chain import solved
from tests.structures.proof.plane import si

TRIANGLE = """
joints: {A: [0, 0], B: [8 m, 0], C: [4 m, 3 m]}
members: [AB, BC, AC]
supports: {A: pin, B: roller}
loads: [{at: C, down: 60 kN}]
areas: {AB: 400 mm^2, BC: 500 mm^2, CA: 500 mm^2}
E: 200 GPa
"""
ROOF = """
joints: {A: [-5 m, 0], B: [-3 m, 0], C: [0, 0], D: [3 m, 0], E: [5 m, 0],
  F: [3 m, 1 m], G: [0, 2.5 m], H: [-3 m, 1 m]}
members: [AB, BC, CD, DE, EF, FG, GH, AH, BH, CG, DF, CH, CF]
supports: {A: pin, E: roller}
loads: [{at: H, down: 20 kN}, {at: G, down: 30 kN}, {at: F, up: -20 kN}]
"""
NESTED = """
joints: {A: [0, 0], B: [6 m, 0], C: [3 m, 4.5 m], D: [2 m, 0.5 m], E: [4.5 m, 1 m], F: [3 m, 2.5 m]}
members: [AB, BC, AC, DE, EF, DF, AD, BE, CF]
supports: {A: pin, B: roller}
loads: [{at: D, down: 20 kN}]
"""
BRACED = """
joints: {A: [0, 0], B: [0, 3 m], C: [4 m, 3 m], D: [4 m, 0]}
members: [AB, BC, CD, AD, AC, BD]
supports: {A: pin, D: roller}
loads: [{at: B, right: 16 kN}]
"""


def ask(text, *changes, seed="1", **beside):
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return solved({"truss": yaml.safe_load(text), **beside}, seed)


def values(question):
    return {name: answer["si"] for name, answer in question["answers"].items()}


def figures(question):
    return [step["figure"]["alt"] for step in question["steps"] if "figure" in step]


def test_a_triangle_worked_by_hand():
    # The tie stretches by 4 mm and each rafter shortens by 2.5 mm, with unit forces of 2/3 and 5/6.
    right = {"R_A": 30e3, "H_A": 0, "F_AB": 40e3, "F_CA": -50e3, "sigma_BC": -100e6}
    right |= {"Delta_L_AB": 4e-3, "delta_C": 41e-3 / 6, "delta_C_x": 2e-3, "delta_B": 0}
    question = ask(TRIANGLE, parts=list(right), spread="0%")
    assert values(question) == pytest.approx(right)


@pytest.mark.parametrize("text", [TRIANGLE, ROOF, BRACED])
def test_usual_answers_have_mistakes_and_can_be_pasted_back(text):
    question = ask(text, seed="7")
    again = solved(question["structure"] | {"spread": "0%", "parts": list(question["answers"])})
    assert values(again) == pytest.approx(values(question), rel=1e-9)
    assert {name for slip in question["mistakes"] for name in slip["answers"]} == {*values(again)}
    assert 8 <= question["marks"] <= 16


def test_a_varied_roof_keeps_its_shape():
    spans = set()
    for seed in "12345":
        question = ask(ROOF, seed=seed, parts=["F_BH", "F_CH", "F_CF"])
        at = {j: [*map(si, place)] for j, place in question["structure"]["truss"]["joints"].items()}
        assert (at["A"][0], at["H"][0]) == (-at["E"][0], -at["F"][0])
        assert at["F"][1] / at["G"][1] == pytest.approx(1 - at["F"][0] / at["E"][0])
        found = values(question)
        assert (found["F_BH"], found["F_CH"]) == (0, pytest.approx(found["F_CF"]))
        spans.add(at["E"][0])
    assert len(spans) > 1


def test_one_section_gives_three_members():
    question = ask(ROOF, parts=["F_BC", "F_CH", "F_GH"], method="sections")
    assert [alt for alt in figures(question) if "cut through BC, GH, CH" in alt]
    assert not [alt for alt in figures(question) if "joint" in alt]
    truss.check(question)


def test_zero_force_members_are_named():
    question = ask(ROOF, parts=["zero_force"])
    assert [step["name"] for step in question["steps"] if "name" in step] == ["F_BH", "F_DF"]


def test_a_compound_truss_is_solved_by_a_section():
    question = ask(NESTED, parts=["F_AD", "F_DE", "F_AB"], method="joints")
    assert [alt for alt in figures(question) if "cut through AD, BE, CF" in alt]
    truss.check(question)


def test_a_redundant_truss_of_like_members_needs_no_areas():
    # With BD cut, AC carries 20 kN. Least work gives -172.8 / 17.28 kN in BD, and as much again in AC.
    assert values(ask(BRACED, parts=["F_AC"], spread="0%")) == pytest.approx({"F_AC": 10e3})


def test_the_area_may_be_the_unknown():
    change = ("areas: {AB: 400 mm^2, BC: 500 mm^2, CA: 500 mm^2}", "area: A")
    question = ask(TRIANGLE, change, limits={"sigma_BC": "100 MPa"}, parts=["A"], spread="0%")
    assert values(question)["A"] == pytest.approx(500e-6)


@pytest.mark.parametrize(
    ("text", "change", "words"),
    [
        (BRACED, (", AC, BD", ""), "B and C can move"),
        (TRIANGLE, ("A: pin", "A: roller"), "slide or turn"),
        (TRIANGLE, ("A: pin", "A: fixed"), "no moment"),
        (TRIANGLE, ("4 m, 3 m", "4 m, 0"), "runs through the joint C"),
        (TRIANGLE, ("4 m, 3 m", "8 m, 0"), "same place"),
        (TRIANGLE, ("4 m, 3 m", "4, 3"), "two lengths"),
        (TRIANGLE, ("4 m, 3 m", "4 m, h"), "cannot be the unknown"),
        (TRIANGLE, ("[AB, BC", "[AB, BA, BC"), "one member"),
        (TRIANGLE, ("[AB, BC", "[AB, AB, BC"), "twice"),
        (TRIANGLE, ("[AB, BC", "[AB, BZ, BC"), "no joint Z"),
        (TRIANGLE, ("C: [", "D: [1 m, 1 m], C: ["), "No member meets"),
        (TRIANGLE, ("CA: 500", "CD: 500"), "no member CD"),
        (TRIANGLE, ("60 kN", "0"), "no load"),
        (TRIANGLE, (", down: 60 kN", ""), "component"),
        (BRACED, ("loads:", "areas: {AB: 100 mm^2}\nloads:"), "depend on the section"),
    ],
)
def test_bad_input_is_explained(text, change, words):
    with pytest.raises(ProblemgenError, match=words) as caught:
        ask(text, change)
    assert caught.value.faults[0].place


@pytest.mark.parametrize(
    ("beside", "words"), [({"method": "joints"}, "least work"), ({"parts": ["delta_B"]}, "no area")]
)
def test_what_a_truss_cannot_give_is_refused(beside, words):
    with pytest.raises(ProblemgenError, match=words):
        ask(BRACED, **beside)


@pytest.mark.parametrize("seed", [*range(24, 48), 3612])
def test_made_up_trusses_agree_with_pynite(seed):
    truss.trial(seed)


def test_a_design_may_limit_every_member_at_once():
    limits = {"sigma_t": "150 MPa", "sigma_c": "80 MPa"}
    question = ask(TRIANGLE, ("60 kN", "P"), limits=limits, spread="0%")
    assert question["answers"]["P"]["si"] == pytest.approx(80 * 500 * 2 * 3 / 5)


def test_a_joint_at_a_rounded_height_is_on_its_rafter():
    rafter = """
    joints: {A: [0, 0], B: [3 m, 0], C: [6 m, 0], D: [2 m, 1.33 m], E: [3 m, 2 m]}
    members: [AB, BC, AD, DE, CE, BE, BD]
    supports: {A: pin, C: roller}
    loads: [{at: E, down: 10 kN}]
    """
    assert ask(rafter, parts=["F_BD"], spread="20%")["answers"]["F_BD"]["si"] == 0
    answers = ask(rafter, ("1.33 m", "4/3 m"), parts=["F_BD", "F_AB"], spread="0%")["answers"]
    assert (answers["F_BD"]["si"], answers["F_AB"]["si"]) == (0, pytest.approx(7500))
    as_typed = ask(rafter, parts=["F_BD"], spread="0%")
    assert as_typed["structure"]["truss"]["joints"]["D"] == ["2 m", "1.33 m"]
    assert as_typed["answers"]["F_BD"]["si"]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [("at: C", "at: AB", "only at its joints"), ("down:", "point:", "its components")],
)
def test_a_load_written_as_for_a_beam(old, new, words):
    with pytest.raises(ProblemgenError, match=words):
        ask(TRIANGLE, (old, new))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [("GPa", "GPa", ""), ("GPa", "MPa", "strain in AB"), ("at: C", "at: A", "No member carries")],
)
def test_a_likely_slip_gets_a_warning(old, new, words):
    warnings = from_data({"truss": yaml.safe_load(TRIANGLE.replace(old, new))}).document.warnings
    assert [words in notice.text for notice in warnings] == [True] * bool(words)
