"""Described beams."""

import math
import subprocess
import sys
from pathlib import Path

import pytest

from problemgen.bank.index import Source
from problemgen.bank.solve import solve_problem
from problemgen.errors import ProblemgenError
from problemgen.structures.loading import find_problem, load
from tests.helpers import write
from tests.structures.proof import beam as proof
from tests.structures.proof.beam import si

SPAN = "points: {A: 0 m, B: 2 m, C: 6 m}"
SIMPLE = f"{SPAN}, supports: {{A: pin, C: roller}}"
LOADED = f"{SIMPLE}, loads: {{point: 9 kN, at: B}}"
PROPPED = f"{SPAN}, supports: {{A: fixed, C: roller}}, loads: {{uniform: 8 kN/m}}"
TEE = "parts: [{rectangle: [20 mm, 180 mm]}, {rectangle: [150 mm, 20 mm]}]"
WORKED = f"""
  points: {{A: 0 m, B: 1.5 m, C: 4 m, D: 7 m}}, supports: {{B: pin, D: roller}},
  loads: [{{point: 8 kN, at: A}}, {{uniform: 10 kN/m, over: [C, D]}}, {{couple: 6 kN*m, at: C}}],
  section: {{{TEE}}}, E: 200 GPa"""


def described(beam, parts=(), more="spread: 0%", seed="1"):
    text = f"beam: {{{beam}}}\nparts: [{', '.join(parts)}]\n{more}"
    return solve_problem(load(Source("described", Path("beam.yaml"), text)), seed, {}, "SI")


def assert_answers(beam, expected, more="spread: 0%"):
    answers = described(beam, expected, more)["answers"]
    for name, value in expected.items():
        assert answers[name]["si"] == pytest.approx(si(value), rel=1e-4, abs=1e-9), name


@pytest.mark.parametrize(
    ("beam", "expected"),
    [
        (
            WORKED,
            {"R_B": "17.273 kN", "R_D": "20.727 kN", "M_B": "-12 kN*m", "M_C_right": "17.182 kN*m"}
            | {"M_max": "21.481 kN*m", "sigma_t": "111.13 MPa", "sigma_c": "-62.079 MPa"}
            | {"delta_C": "8.5281 mm"},
        ),
        (
            f"{SIMPLE}, loads: {{point: 12 kN, at: B, angle: 30 deg, towards: left, offset: 0.5 m}}",
            {"H_A": "10.392 kN", "R_C": "1.134 kN", "N_AB": "-10.392 kN", "N_BC": 0}
            | {"N_max": "10.392 kN", "M_B_left": "9.732 kN*m", "M_B_right": "4.536 kN*m"},
        ),
        (f"{SIMPLE}, loads: {{point: 12 kN, at: B, offset: 1 m}}", {"R_A": "6 kN", "H_A": 0}),
        (
            "points: {A: 0 m, B: 1 m, C: 5 m, D: 6 m}, supports: ground, "
            "loads: [{point: 30 kN, at: B}, {point: 30 kN, at: C}]",
            {"q": "10 kN/m", "M_sag": "5 kN*m", "M_hog": "-15 kN*m", "x_max": "3 m"}
            | {"x_c_1": f"{3 - 3**0.5} m", "x_c_2": f"{3 + 3**0.5} m"},
        ),
        (
            f"{SIMPLE}, loads: {{varying: [-6 kN/m, 6 kN/m]}}",
            {"R_A": "-6 kN", "V_max": "6 kN", "x_c": "3 m", "V_A_left": 0, "M_C": 0},
        ),
        (
            f"{SPAN}, supports: {{A: guided, C: pin}}, loads: {{uniform: 4 kN/m}}",
            {"R_C": "24 kN", "M_A": "72 kN*m", "M_hog": 0},
        ),
        (
            f"{SPAN}, supports: {{C: fixed}}, loads: {{varying: [6 kN/m, -6 kN/m]}}",
            {"V_max": "9 kN", "R_C": 0},
        ),
        (
            "points: {A: 0 ft, B: 20 ft}, supports: {A: pin, B: roller}, "
            "section: {rolled: W12x50}, self_weight: true",
            {"R_A": "500 lbf", "M_max": "2500 lbf*ft", "sigma_max": f"{30000 / 64.2} psi"},
        ),
        (
            f"{SIMPLE}, section: {{rectangle: [250 mm, 400 mm]}}, self_weight: 24 kN/m^3",
            {"R_A": "7.2 kN"},
        ),
        (
            f"{SIMPLE}, loads: {{point: 60 kN, at: B}}, section: {{{TEE}, "
            "levels: {J: {height: 180 mm, fasteners: {strength: 5 kN, count: 2}}}}",
            {"tau_max": "14.015 MPa", "tau_J": "12.499 MPa", "q_J": "249.98 N/mm"}
            | {"s_J": "40.003 mm", "q_J_C": "124.99 N/mm", "s_J_B_right": "80.006 mm"}
            | {"sigma_J_B": "-136.10 MPa", "sigma_bottom_B": "413.86 MPa", "y_bar": "135.45 mm"},
        ),
    ],
)
def test_worked_values(beam, expected):
    assert_answers(beam, expected)


@pytest.mark.parametrize(
    ("method", "sign_of_it"),
    [
        ("", "Compatibility at the prop"),
        ("three-moments", "Three-moment equation"),
        ("castigliano", "Integrals for the loads"),
        ("macaulay", "Two integrations"),
        ("moment-area", "Compatibility at the prop"),
    ],
)
def test_each_method_gives_a_propped_cantilever(method, sign_of_it):
    more = f"spread: 0%\nmethod: '{method}'"
    expected = {"R_C": "18 kN", "M_A": "-36 kN*m", "M_sag": "20.25 kN*m", "x_c": "1.5 m"}
    assert_answers(PROPPED, expected, more)
    assert sign_of_it in str(described(PROPPED, expected, more)["steps"])


@pytest.mark.parametrize(
    "method", ["macaulay", "moment-area", "conjugate-beam", "superposition", "castigliano"]
)
def test_each_deflection_method_takes_an_indeterminate_beam(method):
    # w x^2 (3 L^2 - 5 L x + 2 x^2) / 48 EI
    expected = {"R_C": "18 kN", "delta_B": f"{8 * 4 * (108 - 60 + 8) / 48 / 5000} m"}
    assert_answers(f"{PROPPED}, EI: 5000 kN*m^2", expected, f"spread: 0%\nmethod: {method}")


def test_ratios_of_stiffness_are_enough_for_a_continuous_beam():
    beam = f"{SPAN}, supports: {{A: pin, B: roller, C: roller}}, loads: {{uniform: 8 kN/m}}"
    # 2 M (2 + 4/2) = -8 (2^3 + 4^3/2)/4
    assert_answers(f"{beam}, EI: {{AB: EI, CB: 2*EI}}", {"M_B": "-10 kN*m"})


def test_a_beam_in_the_files_own_givens():
    more = "given: {L: {value: 6 m}, a: {value: 2 m}, P: {value: 9 kN}}"
    beam = "points: {A: 0, B: L}, supports: {A: pin, B: roller}, loads: {point: P, at: L - a}"
    assert_answers(beam, {"R_B": "6 kN", "M_max": "12 kN*m", "x_max": "4 m"}, more)


@pytest.mark.parametrize(
    "beam",
    [
        WORKED,
        f"{SIMPLE}, loads: [{{point: 5 kN, at: 3.5 m}}, {{uniform: 2 kN/m, over: [200 cm, 5 m]}}]",
        f"{SIMPLE}, loads: {{point: 5 kN, at: B}}, section: {{{TEE}, levels: {{J: 180 mm}}}}",
        f"{SPAN}, supports: {{A: fixed, C: {{spring: 2 kN/mm}}}}, settlements: {{A: 5 mm}}, "
        "loads: {point: -9 kN, at: B, angle: 60 deg}, material: steel, I: {AB: 9e7 mm^4, BC: 4e7 mm^4}",
    ],
)
def test_a_students_structure_gives_the_same_answers(beam):
    variant = described(beam, more="", seed="7")
    again = proof.solved(variant["structure"] | {"spread": "0%", "parts": list(variant["answers"])})
    assert variant["structure"] != described(beam)["structure"]
    for name, answer in variant["answers"].items():
        assert again["answers"][name]["si"] == pytest.approx(answer["si"], rel=1e-9)


def test_a_symmetrical_beam_stays_so():
    beam = (
        "points: {A: 0 m, B: 1 m, C: 5 m, D: 6 m}, supports: {B: pin, C: roller}, loads: "
        "[{point: 5 kN, at: A}, {point: 5 kN, at: D}, {point: 9 kN, at: 3 m}, "
        "{varying: [0, 4 kN/m], over: [B, 2.5 m]}, {varying: [4 kN/m, 0], over: [3.5 m, C]}]"
    )
    found = [described(beam, ["R_B", "R_C"], "", str(seed))["answers"] for seed in range(6)]
    assert all(math.isclose(each["R_B"]["si"], each["R_C"]["si"]) for each in found)
    assert len({each["R_B"]["si"] for each in found}) > 3


@pytest.mark.parametrize(
    "beam",
    [WORKED, PROPPED, LOADED, f"{SPAN}, supports: {{A: fixed}}, loads: {{uniform: 3 kN/m}}"],
)
def test_every_usual_answer_has_a_known_mistake(beam):
    variant = described(beam)
    assert {name for slip in variant["mistakes"] for name in slip["answers"]} == {
        *variant["answers"]
    }


@pytest.mark.parametrize(
    ("beam", "parts", "words"),
    [
        (f"{SPAN}, supports: {{B: pin}}, loads: {{point: 1 kN, at: A}}", [], "turn about"),
        (f"{LOADED}, hinges: B", [], "mechanism: it can fold.*from A to B and from B to C"),
        (f"{LOADED}, hinges: C", [], "C is an end"),
        (f"{SPAN}, loads: {{point: 1 kN, at: A}}", [], "no supports"),
        (f"{SPAN}, supports: {{B: fixed}}", [], "Put it at an end"),
        (f"{SPAN}, supports: {{A: spring}}", [], "needs its stiffness"),
        (f"{SPAN}, supports: ground, loads: {{point: 1 kN, at: B}}", [], "would tip"),
        (SIMPLE, [], "no load"),
        (
            f"{SIMPLE}, loads: {{point: 1 kN, at: 7 m}}",
            [],
            "off the beam, which runs from 0 to 6 m",
        ),
        (f"{SIMPLE}, loads: {{point: 1 kN, at: F}}", [], "no point F"),
        (f"{SIMPLE}, loads: {{point: 1 kN/m, at: B}}", [], "must be a force"),
        (f"{SIMPLE}, loads: {{uniform: 1 kN/m, over: [B, 2 m]}}", [], "covers no length"),
        (f"{SIMPLE}, loads: {{point: 1 kN, at: B, angle: 200 deg}}", [], "up to 180"),
        (f"{PROPPED}, settlements: {{C: 5 mm}}", [], "depends on the stiffness"),
        (f"{LOADED}, settlements: {{B: 5 mm}}", [], "nothing can settle"),
        (f"{LOADED}, EI: {{AB: 1, AC: 2}}", [], "no gap or overlap"),
        (f"{LOADED}, EI: 1 kN*m^2, I: 1 m^4", [], "each give the stiffness"),
        (f"{LOADED}, self_weight: true", [], "found from a section"),
        (f"{LOADED}, section: {{circle: 9 mm, levels: {{J: 20 mm}}}}", [], "outside the section"),
        (f"{SIMPLE}, loads: {{udl: 1 kN/m}}", [], "like {uniform"),
        (f"{SIMPLE}, loads: {{B: 1 kN}}", [], "like {point: 8 kN, at: B}"),
        (f"{SIMPLE}, loads: {{varying: 1 kN/m}}", [], "size at each end"),
        (f"{SIMPLE}, loads: {{point: 1 kN, at: b}}", [], "no point b"),
        (f"{SIMPLE}, loads: {{point: 1 kN, at: 2}}", [], "a point or a length"),
        (f"{SPAN}, supports: {{A: simple}}", [], "a pin or a roller"),
        (LOADED, ["R_B"], "no support holds the beam up at B"),
        (LOADED, ["delta_B"], "no stiffness"),
        (LOADED, ["sigma_t"], "no section"),
        (LOADED, ["V_B"], "V_B_left or V_B_right"),
        (LOADED, ["x_c"], "does not change sign"),
        (
            f"{SPAN}, supports: {{A: pin, C: pin}}, loads: {{point: 1 kN, at: B, angle: 9 deg}}",
            ["H_A"],
            "cannot share",
        ),
    ],
)
def test_bad_input_is_explained_at_its_line(beam, parts, words):
    with pytest.raises(ProblemgenError, match=rf"beam.yaml:\d.*{words}"):
        described(beam, parts)


@pytest.mark.parametrize(
    ("beam", "words"),
    [
        (LOADED, "statically determinate"),
        (f"{PROPPED}, EI: {{AB: 1, BC: 2}}", "method: compatibility"),
    ],
)
def test_a_method_that_does_not_suit_names_one_that_does(beam, words):
    with pytest.raises(ProblemgenError, match=rf"beam.yaml:3.*{words}"):
        described(beam, more="method: three-moments")


def test_the_diagrams_plot_nothing_that_is_not_worked_out():
    *_, between, plot = described(PROPPED, ["diagrams"])["steps"]
    # Zero shear at 5L/8, contraflexure at L/4, and a peak of 9wL^2/128.
    found = [row[-2:] for row in between["table"]["rows"]]
    assert found == [["$3.75$", "$20.25$"], ["$1.5$", "$0$"]]
    assert plot["figure"]


def test_the_diagrams_are_in_the_units_of_the_loads():
    beam = f"{SIMPLE}, loads: {{point: 300 N, at: B}}, EI: 20 kN*m^2"
    (table,) = (s["table"] for s in described(beam, ["diagrams"])["steps"] if s.get("table"))
    assert table["rows"][0][1] == "$200$"


def test_macaulay_from_a_free_end_gives_no_marks_for_reactions():
    beam = f"{SPAN}, supports: {{C: fixed}}, loads: {{point: 9 kN, at: A}}, EI: 9000 kN*m^2"
    variant = described(beam, ["delta_A"], "spread: 0%\nmethod: macaulay")
    assert variant["answers"]["delta_A"]["si"] == pytest.approx(9 * 6**3 / 3 / 9000)
    assert "R_C" not in [step.get("name") for step in variant["steps"]]


@pytest.mark.parametrize(("E", "doubted"), [("200 GPa", False), ("200 MPa", True)])
def test_a_modulus_in_the_wrong_unit_is_doubted(E, doubted):
    text = f"beam: {{{LOADED}, E: {E}, I: 8e6 mm^4}}"
    problem = load(Source("described", Path("beam.yaml"), text))
    assert [notice.kind for notice in problem.document.warnings] == ["implausible"] * doubted


def test_a_beam_is_solved_without_sympy(tmp_path):
    file = write(tmp_path / "beam.yaml", f"beam: {{{PROPPED}}}\nparts: [R_C, M_max, x_c, diagrams]")
    code = f"import sys; from tests.helpers import solve; solve({str(file)!r})\n"
    code += "sys.exit('sympy' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True, cwd=Path(__file__).parents[2])


@pytest.mark.parametrize(
    "name",
    ["beams/any-simple", "beams/any-overhang", "beams/any-cantilever", "indeterminate/any-beam"],
)
def test_each_student_has_a_beam_of_their_own(name):
    variants = [solve_problem(find_problem(name), str(seed), {}, "SI") for seed in range(3)]
    assert len({variant["text"] for variant in variants}) == 3
    assert len({(variant["marks"], *variant["answers"]) for variant in variants}) == 1
    for variant in variants:
        proof.compare(variant)


@pytest.mark.parametrize("seed", [*range(30), 959, 3699, 5843, 8908])
def test_made_up_beams_agree_with_finite_elements(seed):
    proof.trial(seed)
