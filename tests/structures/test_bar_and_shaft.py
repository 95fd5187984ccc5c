"""Described bars and shafts."""

import importlib
import math
from pathlib import Path

import pytest

from problemgen.bank.index import Source
from problemgen.bank.solve import solve_problem
from problemgen.errors import ProblemgenError
from problemgen.structures.loading import find_problem, load
from problemgen.working.units import quantity
from tests.structures.proof.chain import expected, solved

BAR = """
bar:
  points: {A: 0 mm, B: 400 mm, C: 900 mm}
  segments:
    AB: {section: {circle: 30 mm}, E: 200 GPa, alpha: 12e-6 1/K}
    BC: {section: {tube: [50 mm, 35 mm]}, E: 70 GPa, alpha: 23e-6 1/K}
  loads: {B: 25 kN}
  heat: 40 K
  supports: {A: fixed, C: {gap: 0.3 mm}}
parts: [R_A, R_C, N_AB, sigma_AB, sigma_BC, u_B, delta_BC]
"""
SHAFT = """
shaft:
  points: {A: 0 m, B: 0.8 m, C: 2 m}
  segments:
    AB: [{section: {circle: 40 mm}, G: 80 GPa}, {section: {tube: [60 mm, 40 mm]}, G: 27 GPa}]
    BC: {section: {circle: 45 mm}, G: 80 GPa}
  torques: {B: 1.8 kN*m}
  supports: {A: fixed, C: fixed}
parts: [R_A, R_C, T_BC, tau_AB_1, tau_AB_2, phi_B]
"""
RUNNING = """
shaft:
  points: {A: 0 m, B: 1 m, C: 1.5 m}
  section: {circle: 50 mm}
  material: steel
  powers: {A: -20.25 kW, B: 50.75 kW, C: -30.5 kW}
  speed: 5 Hz
"""
BOLT = """
bar:
  points: {A: 0 mm, B: 400 mm}
  segments:
    AB:
      - {name: bolt, section: {area: 200 mm^2}, E: 200 GPa, nut: {pitch: 2 mm, turns: 0.25}}
      - {name: sleeve, section: {area: 600 mm^2}, E: 100 GPa}
parts: [N_AB_1, delta_AB_1, delta_AB_2]
"""
SPANNING = """
bar:
  points: {A: 0 m, B: 1 m, C: 1.5 m, D: 2 m}
  material: brass
  segments:
    CA: {section: {area: 400 mm^2}}
    CD: {heat: 30 K, section: {circle: 12 mm}, members: [{material: steel}, {length: 0.5 m}]}
  loads: {A: -12 kN, B: 20 kN, D: -8 kN}
"""


def solve(text, seed="1"):
    return solve_problem(load(Source("mine", Path("mine.yaml"), text)), seed, {}, "SI")


def answers(question):
    return {name: answer["si"] for name, answer in question["answers"].items()}


@pytest.mark.parametrize(
    ("text", "right"),
    [
        (
            BAR,
            "17.433 kN, -42.433 kN, -17.433 kN, -24.663 MPa, -42.374 MPa, 0.14267 mm, 0.15733 mm",
        ),
        (SHAFT, "-1241.1 N*m, -558.94 N*m, -558.94 N*m, 41.652 MPa, 21.086 MPa, 1.1932 deg"),
        (RUNNING + "parts: [T_B, T_BC, tau_max]\n", "1615.4 N*m, -970.85 N*m, 39.556 MPa"),
        (BOLT, "30 kN, 0.3 mm, -0.2 mm"),
    ],
    ids=["bar", "shaft", "running", "bolt"],
)
def test_worked_values(text, right):
    question, right = solve(text + "spread: 0%"), [quantity(each) for each in right.split(",")]
    assert list(answers(question).values()) == pytest.approx([q.si for q in right], rel=1e-4)
    assert [a["unit"] for a in question["answers"].values()] == [q.unit.text for q in right]
    assert set(question["answers"]) == {n for m in question["mistakes"] for n in m["answers"]}


@pytest.mark.parametrize("text", [BAR, SHAFT, RUNNING, SPANNING, BOLT], ids=range(5))
def test_a_structure_pasted_back_gives_the_same_answers(text):
    found = [solve(text, seed) for seed in "123"]
    assert answers(found[0]) != answers(found[1])
    for question in found:
        again = solved(question["structure"] | {"parts": list(question["answers"]), "spread": "0%"})
        assert answers(again) == pytest.approx(answers(question), rel=1e-9)


def test_a_gap_that_closes_does_so_for_everyone_and_an_open_one_stays_open():
    for seed in "123456":
        assert answers(solve(BAR, seed))["R_C"] < 0
        assert answers(solve(BAR.replace("0.3 mm", "0.75 mm"), seed))["R_C"] == 0


def test_a_slip_that_the_file_names_is_listed_once():
    mistakes = solve(BAR + "mistakes: [{slip: gap, why: Mine.}]")["mistakes"]
    assert mistakes[0]["why"] == "Mine."
    assert [each["answers"] for each in mistakes] == [m["answers"] for m in solve(BAR)["mistakes"]]


def test_a_sleeve_that_fits_its_core_does_so_for_everyone():
    for seed in "1234":
        core, sleeve = solve(SHAFT, seed)["structure"]["shaft"]["segments"]["AB"]
        assert core["section"]["circle"] == sleeve["section"]["tube"][1]


def test_a_files_own_givens_may_have_either_sign():
    text = """
given:
  F: {about: load, from: 20 kN, to: 40 kN, step: 1 kN, either_sign: true}
  L: {about: length, from: 1 m, to: 2 m, step: 0.1 m}
bar:
  points: {A: 0 m, B: L, C: 3*L}
  section: {area: 500 mm^2}
  material: steel
  loads: {B: F}
  supports: {A: fixed, C: fixed}
parts: [R_A]
"""
    senses = set()
    for question in (solve(text, seed) for seed in "123456"):
        F = question["given"]["F"]["si"]
        assert answers(question)["R_A"] == pytest.approx(-2 * F / 3)
        assert f"kN to the {'right' if F > 0 else 'left'} at" in question["statement"]
        senses.add(F > 0)
    assert len(senses) == 2


def test_an_ordinary_problem_file_can_use_the_procedure():
    text = """
title: Two segments
given: {P: {value: 30 kN}, L: {value: 1 m}, S: {value: 500 mm^2}, E: {value: 200 GPa}}
structure:
  chain:
    kind: bar
    points: [A, B, C]
    segments:
      - {length: L, members: [{area: S, modulus: E}]}
      - {length: 2*L, members: [{area: S, modulus: E}]}
    loads: {B: P}
    fixed: [A, C]
statement: Take {{ E }}.
figure: loaded_chain
solution: [{do: chains.work_out, with: {find: [R_A]}}]
ask: {R_A: {about: the reaction, unit: kN}}
"""
    assert answers(solve(text))["R_A"] == pytest.approx(-20e3)


@pytest.mark.parametrize(
    ("text", "old", "new", "line", "words"),
    [
        (BAR, "{B: 25 kN}", "{E: 25 kN}", 7, "E is not a point"),
        (BAR, "{B: 25 kN}", "{B: 25 mm}", 7, "must be a force"),
        (BAR, "{B: 25 kN}", "[{point: 5 kN, at: B}]", 7, "written by point"),
        (BAR, "A: fixed", "A: free", 9, "no fixed end"),
        (BAR, "A: fixed", "B: fixed", 9, "B is not an end"),
        (BAR, "A: fixed", "A: hinge", 9, "cannot be 'hinge'"),
        (BAR, "0.3 mm", "-0.3 mm", 9, "more than zero"),
        (BAR, ", alpha: 23e-6 1/K", "", 6, "expansion is not given"),
        (BAR, "E: 70 GPa, ", "", 6, "BC has no stiffness"),
        (BAR, "BC: {", "AC: {", 6, "overlap"),
        (BAR, "BC: {", "BD: {", 6, "does not join"),
        (BAR, "C: 900 mm", "C: 900 mm, D: 1 m", 4, "Nothing joins C to D"),
        (BAR, "E: 70 GPa", "E: 70 GPa, too_long: 1 mm, too_short: 1 mm", 6, "both too long"),
        (BOLT, "nut:", "too_short: 1 mm, nut:", 6, "takes up any misfit"),
        (BOLT, "0.25}", "-1}", 6, "more than zero"),
        (SHAFT, "[60 mm, 40 mm]", "[60 mm, 30 mm]", 5, "one inside another"),
        (SHAFT, "{circle: 45 mm}", "{rectangle: [4 mm, 5 mm]}", 6, "must be round"),
        (SHAFT, "{A: fixed, C: fixed}", "{}", 7, "do not balance"),
        (SHAFT, "1.8 kN*m", "0 kN*m", 2, "Nothing loads"),
        (RUNNING, "50.75 kW", "60 kW", 6, "add up to 9.25 kW"),
        (RUNNING, "  speed: 5 Hz\n", "", 6, "known speed"),
        (RUNNING, "5 Hz", "5 Hz\n  supports: {A: fixed}", 8, "cannot be fixed"),
        (RUNNING + "parts: [phi_C]", "material: steel", "", 8, "no stiffness"),
        (RUNNING, "material: steel", "E: 200 GPa", 5, "shear modulus"),
        (RUNNING, "powers:", "power:", 6, "put in and taken off"),
        (BAR, "{A: fixed, C: {gap: 0.3 mm}}", "[A, C]", 9, "written by point"),
        (SPANNING, "length: 0.5 m", "length: 0.6 m", 7, "longer than its segment"),
        (SPANNING, "400 mm^2}", "400 mm^2}, too_long: 1 mm", 6, "passes another point"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_bad_input_is_refused_at_its_line(text, old, new, line, words):
    with pytest.raises(ProblemgenError) as caught:
        solve(text.replace(old, new))
    assert f"mine.yaml:{line}:" in str(caught.value) and words in str(caught.value)


@pytest.mark.parametrize(
    ("text", "old", "new", "line", "words"),
    [
        (BAR, "12e-6", "12e-3", 5, "strain in AB"),
        (BAR, "30 mm", "30 m", 5, "times as wide"),
        (BAR.replace("  loads: {B: 25 kN}\n", ""), "0.3 mm", "3 mm", 8, "not taken up"),
        (BOLT, "2 mm, turns", "0.4 m, turns", 6, "misfit of the bolt is 25%"),
        (SHAFT, "{B: 1.8", "{A: 1.8", 8, "carries nothing"),
        (RUNNING.replace("material: steel", ""), "50 mm", "5 mm", 2, "26 GPa"),
    ],
    ids=range(6),
)
def test_a_likely_slip_gets_one_warning(text, old, new, line, words):
    sound, slipped = (
        load(Source("mine", Path("mine.yaml"), each)) for each in (text, text.replace(old, new))
    )
    (notice,) = slipped.document.warnings
    assert notice.place.line == line and words in notice.text
    assert not sound.document.warnings


def test_the_change_of_length_between_any_two_points():
    longer = BAR.replace("C: 900 mm", "C: 700 mm, D: 900 mm").replace("C: {gap", "D: {gap")
    question = solve(
        longer.replace("BC: {", "BD: {").split("parts")[0] + "parts: [delta_AC, delta_BD]"
    )
    right = expected("bar", question["structure"]["bar"])
    assert answers(question) == pytest.approx({n: right[n] for n in ("delta_AC", "delta_BD")})


def test_an_area_is_short_for_its_section():
    short = BOLT.replace("section: {area: 200 mm^2}", "area: 200 mm^2")
    assert answers(solve(short + "spread: 0%")) == answers(solve(BOLT + "spread: 0%"))


@pytest.mark.parametrize(("speed", "times"), [("5 Hz", 2 * math.pi), ("300 rpm", math.pi / 30)])
def test_the_slip_with_a_speed_uses_the_number_on_the_paper(speed, times):
    question = solve(RUNNING.replace("5 Hz", speed) + "parts: [T_B]")
    wrong = question["mistakes"][0]["answers"]["T_B"]
    assert wrong == pytest.approx(question["answers"]["T_B"]["value"] * times, rel=1e-3)


@pytest.mark.parametrize("kind", ["bar", "shaft"])
def test_made_up_structures_agree_with_pynite(kind):
    trial = importlib.import_module(f"tests.structures.proof.{kind}").trial
    for seed in (*range(30), 1399, 3563):
        trial(seed)


@pytest.mark.parametrize(
    ("name", "kind"), [("axial/any-bar", "bar"), ("torsion/any-shaft", "shaft")]
)
def test_each_student_gets_a_structure_of_their_own(name, kind):
    questions = [solve_problem(find_problem(name), str(seed), {}, "SI") for seed in range(12)]
    assert len({tuple(question["given"]) for question in questions}) > 6
    assert len({question["marks"] for question in questions}) == 1
    for question in questions:
        right = expected(kind, question["structure"][kind])
        assert answers(question) == pytest.approx({n: right[n] for n in question["answers"]})


def test_a_running_shaft_is_sized_by_its_twist():
    text = RUNNING.replace("50 mm", "d").replace("material: steel", "G: 80 GPa")
    found = solve(text + "limits: {tau_max: 60 MPa, phi_BC: 0.5 deg}\nparts: [d]\nspread: 0%")
    torque = 30.5e3 / (10 * math.pi)
    least = (32 * torque * 0.5 / (math.pi * 80e9 * math.radians(0.5))) ** 0.25
    assert answers(found)["d"] == pytest.approx(least)
