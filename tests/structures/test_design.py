"""The one unknown load or size of a described structure."""

import csv
import math
from importlib.resources import files
from xml.etree import ElementTree

import pytest

from problemgen import api
from problemgen.checks.calculator import agrees
from problemgen.errors import ProblemgenError
from tests.helpers import build, rows, run, students, write
from tests.structures.proof import design

SPAN = {"points": {"A": "0 m", "B": "5 m"}, "supports": {"A": "pin", "B": "roller"}}
TIMBER = SPAN | {"section": {"rectangle": ["100 mm", "250 mm"]}, "E": "10 GPa"}
UNIFORM = [{"uniform": "w", "over": ["A", "B"]}]
LIMITS = {"sigma_t": "10 MPa", "delta_max": "15 mm"}
ROLLED = {
    "beam": SPAN | {"loads": [{"uniform": "22 kN/m"}], "section": {"rolled": "UB"}, "E": "200 GPa"},
    "limits": {"sigma_t": "165 MPa", "delta_max": "span/360"},
}


def typed(**description):
    variant = api.solve(description | {"spread": "0%"})
    assert all(agrees(step) for step in variant["steps"] if "arithmetic" in step)
    return variant


def si(variant, part):
    return {name: row.get("si") for name, row in variant[part].items()}


def test_the_key_works_each_limit_and_says_which_governs():
    variant = typed(beam=TIMBER | {"loads": UNIFORM}, limits=LIMITS, parts=["w"])
    assert (variant["answers"]["w"]["value"], variant["answers"]["w"]["unit"]) == (2.4, "kN/m")
    assert r"\delta_{\mathrm{max}}$ governs" in variant["steps"][-1]["say"]
    assert variant["mistakes"][0]["answers"]["w"] == pytest.approx(10 / 3)


def test_every_student_has_the_same_governing_limit_and_a_structure_to_paste():
    for seed in range(6):
        variant = api.solve({"beam": TIMBER | {"loads": UNIFORM}, "limits": LIMITS}, seed=seed)
        g, w = si(variant, "given"), variant["answers"]["w"]["si"]
        assert w == pytest.approx(
            384 * g["E"] * g["b"] * g["h"] ** 3 / 12 * 0.015 / (5 * g["L"] ** 4)
        )
        assert typed(**variant["structure"])["answers"]["w"]["si"] == pytest.approx(w)


def test_multiples_share_a_size_and_other_parts_are_found_with_it():
    beam = SPAN | {"loads": [{"uniform": "4 kN/m"}], "section": {"rectangle": ["b", "2*b"]}}
    b = (6 * 12_500 / (4 * 10e6)) ** (1 / 3)
    assert si(typed(beam=beam, limits={"sigma_t": "10 MPa"}), "answers") == pytest.approx({"b": b})
    both = typed(beam=beam, limits={"sigma_t": "10 MPa"}, parts=["b", "tau_max"])
    assert si(both, "answers") == pytest.approx({"b": b, "tau_max": 1.5 * 10e3 / (2 * b * b)})


def test_a_load_beside_others_may_take_the_name_that_they_would_have():
    loads = [{"point": "8 kN", "at": "C"}, {"uniform": "P"}]
    beam = SPAN | {"points": {"A": "0 m", "C": "2.5 m", "B": "5 m"}, "loads": loads}
    variant = typed(beam=beam, limits={"M_max": "30 kN*m"})
    assert variant["answers"]["P"]["si"] == pytest.approx((30e3 - 8e3 * 5 / 4) * 8 / 25)


def test_a_bore_is_wanted_greatest():
    tube = {"AB": {"section": {"tube": ["60 mm", "d"]}}}
    shaft = {"points": {"A": "0 m", "B": "1 m"}, "segments": tube, "torques": {"B": "2 kN*m"}}
    variant = typed(shaft=shaft | {"supports": {"A": "fixed"}}, limits={"tau_AB": "70 MPa"})
    assert "greatest" in variant["parts"][0]["text"]
    bore = (0.06**4 - 16 * 2000 * 0.06 / (math.pi * 70e6)) ** 0.25
    assert variant["answers"]["d"]["si"] == pytest.approx(bore)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"limits": {}}, "has no value"),
        ({"limits": {"sigma_t": "10 mm"}}, "must be a stress"),
        ({"limits": {"sigma_x": "10 MPa"}}, "Did you mean"),
        ({"beam": TIMBER | {"loads": [{"uniform": "9 kN/m"}]}}, "nothing is unknown"),
        ({"beam": TIMBER | {"loads": [{"uniform": "9 kN/m"}, *UNIFORM]}}, "No value of w meets"),
        (ROLLED | {"limits": {"sigma_t": "1 MPa"}}, "No UB shape meets"),
    ],
)
def test_faults(changes, words):
    with pytest.raises(ProblemgenError, match=words):
        api.solve({"beam": TIMBER | {"loads": UNIFORM}, "limits": LIMITS} | changes)


def test_the_shape_is_the_lightest_of_its_family_and_is_on_the_paper():
    text = files("problemgen.mechanics.sections").joinpath("data/rolled.csv").read_text("utf-8")
    family = [row for row in csv.DictReader(text.splitlines()) if row["family"] == "UB"]
    places = set()
    for seed in range(10):
        variant = api.solve(ROLLED, seed=seed)
        w, L = (si(variant, "given")[name] for name in ("w", "L"))
        able = [
            row
            for row in family
            if w * L**2 / 8 / float(row["S_x"]) * 1e9 <= 165e6
            and 5 * w * L**4 / (384 * 200e9 * float(row["I_x"]) * 1e-12) <= L / 360
        ]
        answer, listed = variant["answers"]["shape"], [row[0] for row in variant["table"]["rows"]]
        (own,) = (row for row in able if row["name"] == answer["text"].replace("×", "x"))
        assert float(own["mass"]) == min(float(row["mass"]) for row in able)
        assert "value" not in answer and answer["among"] == listed
        places.add(listed.index(answer["text"]))
    assert len(places) > 2


def test_a_name_is_graded_offered_as_choices_and_exported(tmp_path):
    question = str(ROLLED).replace("'", "")
    build(tmp_path, f"questions: [{question}, {question[:-1]}, choices: 4}}]", "--variants", 3)
    lines = ["id,1.shape,2.shape"]
    for student, mistyped in zip(students(tmp_path / "out"), [0, 0, 1], strict=True):
        typed_in, ticked = student["questions"]
        answer = typed_in["answers"]["shape"]
        name = next(n for n in answer["among"] if (n != answer["text"]) == mistyped)
        letter = next(choice["letter"] for choice in ticked["choices"] if choice["correct"])
        lines.append(f"{student['id']},{name.lower().replace('×', ' x ')},{letter}")
    sheet = write(tmp_path / "sheet.csv", "\n".join(lines))
    run("grade", tmp_path / "out", sheet, "--out", tmp_path / "m.csv", "--engine", "none")
    marks = rows(tmp_path / "m.csv")
    assert [row["total"] for row in marks] == [marks[0]["out of"]] * 2 + ["1"]
    for platform, name in (("canvas", "c.zip"), ("moodle", "m.xml")):
        run("export", platform, tmp_path / "exam.yaml", "--variants", 1, "--out", tmp_path / name)
    cloze = ElementTree.parse(tmp_path / name).findtext("question[@type='cloze']/questiontext/text")
    right = students(tmp_path / "out")[0]["questions"][0]["answers"]["shape"]["text"]
    assert ":MULTICHOICE:" in cloze and f"={right}" in cloze


STRUT = {"length": "2 m", "section": {"circle": "d"}, "load": "60 kN", "safety": 2.5}
RANKINE = STRUT | {"method": "rankine", "crushing": "320 MPa", "rankine": "1/7500"}


def said(variant):
    return " ".join(step.get("say") or "" for step in variant["steps"])


def test_a_limit_on_stress_may_stand_beside_a_factor_of_safety():
    variant = typed(column=STRUT | {"E": "200 GPa"}, limits={"load_ratio": 1, "sigma": "20 MPa"})
    assert variant["answers"]["d"]["si"] == pytest.approx(math.sqrt(4 * 60e3 / (math.pi * 20e6)))
    assert "The load must not exceed the safe load" in variant["statement"]


def test_a_column_that_stays_elastic_is_scaled_though_a_stouter_one_would_yield():
    column = STRUT | {"E": "200 GPa", "yield_stress": "250 MPa"}
    variant = typed(column=column, limits={"load_ratio": 1})
    d = (64 * 150e3 * 2**2 / (math.pi**3 * 200e9)) ** 0.25
    assert variant["answers"]["d"]["si"] == pytest.approx(d)
    assert "fourth power" in said(variant)


def test_a_mistake_is_carried_through_the_trials():
    variant = typed(column=RANKINE, limits={"load_ratio": 1})
    (slip,) = (one for one in variant["mistakes"] if "multiplied" in one["why"])
    d = slip["answers"]["d"]
    assert 2.5 * 320 * math.pi * d**2 / 4 / (1 + (8000 / d) ** 2 / 7500) == pytest.approx(
        60e3, 1e-3
    )


def test_a_second_part_leaves_the_design_its_own_working():
    shaft = {"points": {"A": "0 m", "B": "2 m"}, "section": {"circle": "d"}, "G": "80 GPa"}
    shaft |= {"torques": {"B": "2 kN*m"}, "supports": {"A": "fixed"}}
    variant = typed(shaft=shaft, limits={"tau_AB": "60 MPa"}, parts=["d", "phi_AB"])
    d = (16 * 2000 / (math.pi * 60e6)) ** (1 / 3)
    assert si(variant, "answers") == pytest.approx({"d": d, "phi_AB": 2 * 60e6 * 2 / (80e9 * d)})
    assert "cube of" in said(variant) and "working below" not in said(variant)
    assert variant["parts"][0]["marks"] > variant["parts"][1]["marks"]


def test_the_paper_gives_a_deflection_limit_in_millimetres_and_no_idle_convention():
    limits = LIMITS | {"delta_max": "span/250"}
    statement = typed(beam=TIMBER | {"loads": UNIFORM}, limits=limits)["statement"]
    assert "exceed 20 mm" in statement and "positive" not in statement


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 9, 29, 239])
def test_a_made_up_design_just_meets_its_limits_in_pynite(seed):
    design.trial(seed)
