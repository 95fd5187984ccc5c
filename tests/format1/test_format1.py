"""What users stored with the first release. Never regenerate these files to make a test pass."""

import csv
import json
from pathlib import Path

import pytest

from problemgen import api
from tests.helpers import ENGINES, needs, pages, rows, run, students

HERE = Path(__file__).parent
DRAWS = json.loads((HERE / "draws.json").read_text(encoding="utf-8"))


def issued(student):
    return [
        (
            *(question[key] for key in ("number", "problem", "marks")),
            *(
                {name: (row["value"], row["unit"]) for name, row in question[part].items()}
                for part in ("given", "answers")
            ),
            [(choice["value"], choice["correct"]) for choice in question.get("choices", [])],
        )
        for question in student["questions"]
    ]


@pytest.mark.parametrize("name", DRAWS)
def test_the_same_seed_gives_the_same_numbers(name):
    for units, pinned in DRAWS[name].items():
        given = api.solve(name, seed=20270304, units=units)["given"]
        drawn = (f"{key} = {row['value']:.10g} {row['unit']}".strip() for key, row in given.items())
        assert ", ".join(drawn) == pinned


def test_the_exam_and_problem_files_issue_what_they_did(tmp_path):
    api.build(HERE / "exam.yaml", tmp_path, roster=HERE / "roster.csv", engine="none")
    assert list(map(issued, students(tmp_path))) == list(map(issued, students(HERE)))


@needs("pdftotext")
@pytest.mark.parametrize("engine", ENGINES)
def test_the_manifest_reprints_with_its_own_template(tmp_path, engine):
    run("reprint", HERE / "manifest.json", "--out", tmp_path, "--engine", engine)
    for student in students(HERE):
        paper, key = ("".join(pages(tmp_path / student[kind])) for kind in ("paper", "key"))
        assert "Our own footer" in paper and student["name"] in paper
        forces = [q["answers"]["P_1"] for q in student["questions"] if q["problem"] == "wires"]
        assert forces and all(f"{force['value']:g}" in key for force in forces)


def test_the_manifest_grades(tmp_path):
    student = students(HERE)[0]
    wires = next(q for q in student["questions"] if list(q["answers"]) == ["P_1"])
    column = f"{wires['number']}.P_1"
    with (tmp_path / "filled.csv").open("w", newline="") as file:
        newtons = f"{1000 * wires['answers']['P_1']['value']:g} N"
        csv.writer(file).writerows([["id", f"{column} [kN]"], [student["id"], newtons]])
    run("grade", HERE / "manifest.json", tmp_path / "filled.csv", "--out", tmp_path / "marks.csv")
    marks = rows(tmp_path / "marks.csv")[0]
    assert (marks["id"], marks["total"], marks[column]) == ("00417", "9", "9")
