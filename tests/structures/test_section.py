"""Described sections."""

import pytest
import yaml

from problemgen.bank.solve import solve_problem
from problemgen.errors import ProblemgenError
from problemgen.structures.loading import find_problem, from_data
from tests.structures.proof.section import compare, solved, trial

TEE = """
section:
  parts: [{rectangle: [20 mm, 180 mm]}, {rectangle: [150 mm, 20 mm]}]
  M: 15 kN*m
  V: 40 kN
  levels: {J: 180 mm}
  yield_stress: 250 MPa
parts: [y_bar, I, sigma_top, sigma_bottom, tau_max, tau_J, q_J, M_p]
"""
BOX = """
section:
  parts:
    - {rectangle: [20 mm, 240 mm], x: -80 mm}
    - {rectangle: [20 mm, 240 mm], x: 80 mm, y: 0 mm}
    - {rectangle: [140 mm, 40 mm], y: 0 mm}
    - {name: lid, rectangle: [140 mm, 40 mm], y: 200 mm}
  V: 6 kN
  levels: {J: {holds: lid, fasteners: {kind: screws, strength: 900 N}}}
parts: [I, s_J]
"""
FLITCH = """
section:
  parts:
    - {rectangle: [100 mm, 10 mm], material: steel}
    - {rectangle: [100 mm, 200 mm], material: timber}
    - {rectangle: [100 mm, 10 mm], material: steel}
  M: -8 kN*m
"""
CLAMP = "section: {tee: {width: 1.5 in, depth: 2 in, thickness: 0.375 in}, N: 600 lbf, N_at: 6 in}"
ROLLED = "section: {rolled: W12x50, M: 100 kip*ft, V: 50 kip, levels: {J: 11.56 in}}"
AS_TYPED = "\nspread: 0%"


def answers(description, seed=1):
    return {name: answer["si"] for name, answer in solved(description, seed)["answers"].items()}


def test_the_worked_example():
    right = [0.13545, 2.6184e-5, -36.977e6, 77.599e6, 14.015e6, 12.499e6, 249.98e3, 87.375e3]
    assert list(answers(TEE + AS_TYPED).values()) == pytest.approx(right, rel=5e-5)


def test_a_box_has_a_screw_in_each_side_of_its_lid():
    I = (180 * 240**3 - 140 * 160**3) / 12
    spacing = 2 * 900 / (6000 * 140 * 40 * 100 / I)
    assert answers(BOX + AS_TYPED)["s_J"] == pytest.approx(spacing / 1000)


def test_a_rolled_shape_is_worked_from_its_table_whatever_the_spread():
    ksi = 6.894757e6
    found = answers(ROLLED + AS_TYPED)
    assert found["sigma_max"] == pytest.approx(1200 / 64.2 * ksi, rel=1e-6)
    assert found["tau_J"] == pytest.approx(50 * 8.08 * 0.64 * 5.78 / (391 * 0.37) * ksi, rel=1e-6)
    labels = [label["latex"] for label in solved(ROLLED, 3)["figure"]["labels"]]
    assert all(
        any(label.startswith(value) for label in labels) for value in ("391", "64.2", "0.37")
    )


def test_a_tube_filled_with_another_material():
    parts = "{circle: 100 mm, E: 200 GPa}, {circle: 80 mm, hole: true}, {circle: 80 mm, y: 10 mm, E: 25 GPa}"
    found = answers(f"section: {{parts: [{parts}], M: 5 kN*m}}{AS_TYPED}")
    EI = 0.0490874 * (200 * (0.1**4 - 0.08**4) + 25 * 0.08**4)
    assert found["sigma_1"] == pytest.approx(5000 * 0.05 * 200 / EI, rel=1e-5)
    assert found["sigma_2"] == pytest.approx(5000 * 0.04 * 25 / EI, rel=1e-5)


@pytest.mark.parametrize("description", [TEE, BOX, FLITCH, CLAMP, ROLLED])
def test_a_students_structure_pasted_back_gives_the_same_answers(description):
    variant = solved(description, 7)
    again = variant["structure"] | {"parts": list(variant["answers"]), "spread": "0%"}
    assert variant["structure"]["section"] != yaml.safe_load(description)["section"]
    assert answers(again) == pytest.approx(answers(description, 7))


@pytest.mark.parametrize("description", [TEE, BOX, FLITCH, CLAMP, ROLLED])
def test_every_answer_has_a_known_mistake(description):
    variant = solved(description)
    spoilt = {name for mistake in variant["mistakes"] for name in mistake["answers"]}
    assert spoilt == variant["answers"].keys()


def test_boards_stay_flush_and_a_level_stays_on_its_joint():
    for seed in range(4):
        left, right, base, lid = solved(BOX, seed)["structure"]["section"]["parts"]
        (t, h), (b, u) = ([float(size[:-3]) for size in part["rectangle"]] for part in (left, lid))
        assert (right["x"], lid["y"]) == (f"{(b + t) / 2:g} mm", f"{h - u:g} mm")
        assert base["rectangle"] == lid["rectangle"]
        tee = solved(TEE, seed)["structure"]["section"]
        assert tee["levels"]["J"] == tee["parts"][0]["rectangle"][1]


@pytest.mark.parametrize(
    ("section", "told"),
    [("{rolled: IPE 200}", "2848"), ("{parts: [{rectangle: [23 mm, 30 mm]}]}", "23")],
)
def test_a_bar_is_told_the_sizes_that_no_figure_shows(section, told):
    bar = f"points: {{A: 0 m, B: 1 m}}, section: {section}, E: 200 GPa, loads: {{B: 5 kN}}"
    assert told in solved(f"bar: {{{bar}, supports: {{A: fixed}}}}{AS_TYPED}")["statement"]


def test_a_size_can_be_designed():
    found = answers(
        "section: {rectangle: [b, 2*b], M: 9 kN*m}\nlimits: {sigma_max: 10 MPa}" + AS_TYPED
    )
    assert found["b"] == pytest.approx((1.5 * 9000 / 10e6) ** (1 / 3))


PLATE = "- {rectangle: [100 mm, 20 mm]}"
SOLID = "rectangle: [50 mm, 90 mm]"


@pytest.mark.parametrize(
    ("lines", "line", "words"),
    [
        (["parts:", PLATE, "- {rectangle: [20 mm, 80 mm], y: 10 mm}"], 4, "1 and 2 overlap"),
        (["parts:", PLATE, "- {rectangle: [20 mm, 80 mm], y: 30 mm}"], 4, "not joined"),
        (["parts:", PLATE, "- {rectangle: [20 mm, 80 mm], x: 60 mm}"], 4, "not joined"),
        (["parts:", PLATE, "- {circle: 30 mm}"], 4, "not joined"),
        (["parts:", PLATE, "- {circle: 30 mm, hole: true}"], 4, "outside"),
        (["parts:", PLATE, "- {rectangle: [100 mm, 5 mm], hole: true}"], 4, "whole width"),
        (["parts:", "- {circle: 30 mm, hole: true}"], 3, "first part is a hole"),
        (["parts:", "- {circle: 30 mm, y: 5 mm}"], 3, "height 0"),
        (["parts:", PLATE, "- {rectangle: [20 mm, 8 kN]}"], 4, "a length"),
        (["parts:", PLATE, "- {rectangle: [20 mm, 80 mm], E: 9 GPa}"], 3, "no stiffness"),
        (["box: {width: 50 mm, depth: 90 mm, thickness: 25 mm}"], 2, "whole width"),
        (["tee: {width: 50 mm, depth: 90 mm, web: 5 mm}"], 2, "thickness is missing"),
        (["rolled: W12x51"], 2, "W12x50"),
        (["area: 400 mm^2"], 2, "area alone"),
        ([SOLID, "levels: {J: 95 mm}"], 3, "outside"),
        ([SOLID, "levels: {top: 9 mm}"], 3, "cannot be called"),
        ([SOLID, "levels: {J: {holds: lid}}"], 3, "no part lid"),
        ([SOLID, "N_at: 9 mm"], 3, "there is none"),
    ],
)
def test_a_fault_has_its_line_and_a_remedy(lines, line, words):
    with pytest.raises(ProblemgenError) as caught:
        solved("\n  ".join(["section:", *lines]))
    (fault,) = caught.value.faults
    assert words in fault.sentences
    assert fault.place.line == line
    assert fault.remedy


@pytest.mark.parametrize("part", ["sigma_top", "tau_max", "M_p", "R", "s_J"])
def test_a_part_that_lacks_its_data_is_refused(part):
    with pytest.raises(ProblemgenError, match=f"{part} cannot be found"):
        solved(f"section: {{{SOLID}, levels: {{J: 20 mm}}}}\nparts: [{part}]")


def test_any_section_gives_different_shapes_and_right_answers():
    problem = find_problem("bending/any-section")
    variants = [
        solve_problem(problem, str(seed), {}, "US" if seed % 2 else "SI") for seed in range(6)
    ]
    for variant in variants:
        compare(variant)
    assert len({tuple(variant["given"]) for variant in variants}) > 2


@pytest.mark.parametrize("seed", [*range(36), 2252])
def test_a_made_up_section_agrees_with_shapely(seed):
    trial(seed)


def test_the_values_on_a_sketch_of_shear_stress_are_worked():
    plates = {"width": "150 mm", "depth": "350 mm", "flange": "20 mm", "web": "10 mm"}
    typed = {"section": {"I": plates, "V": "40 kN"}, "parts": ["tau_diagram"], "spread": "0%"}
    *_, table = (step["table"] for step in solved(typed)["steps"] if step.get("table"))
    flow = 40e3 * 150 * 20 * 165 / ((150 * 350**3 - 140 * 310**3) / 12)
    for row, width in zip(table["rows"], (10, 150), strict=True):
        assert f"{flow / width:.4g}" in row[-1]


def test_a_stress_that_nothing_could_bear_gets_a_warning():
    (notice,) = from_data(yaml.safe_load(TEE.replace("15 kN*m", "15 MN*m"))).document.warnings
    assert "78 GPa" in notice.text
