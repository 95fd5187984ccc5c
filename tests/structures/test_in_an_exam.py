"""A described question is set as any other is."""

from tests.helpers import build, rows, run, students, write

BEAM = """\
  - beam:
      points: {A: 0 m, B: 2 m, C: 6 m}
      supports: {A: pin, C: roller}
      loads: [{point: 30 kN, at: B}]
    parts: [R_A, M_B]
"""


def givens(folder, place):
    return [student["questions"][place]["given"] for student in students(folder)]


def test_other_questions_and_its_own_wording_leave_its_numbers_alone(tmp_path):
    build(tmp_path, f"questions:\n{BEAM}", "--variants", 12)
    others = "  - axial/uniform-rod\n" + BEAM.replace("30 kN", "50 kN")
    body = f"questions:\n{others}{BEAM}    story: A gantry lifts a crate.\n    marks: 9\n"
    build(tmp_path, body, "--variants", 12, out="other")
    numbers = givens(tmp_path / "out", 0)
    assert numbers == givens(tmp_path / "other", 2)
    assert len(set(map(str, numbers))) > 9
    assert all(24 <= given["P"]["value"] <= 36 for given in numbers)


def test_a_fault_names_its_line_in_the_exam_file(tmp_path):
    output = build(tmp_path, f"questions:\n{BEAM.replace('at: B', 'at: Z')}", status=1).output
    assert "exam.yaml:7" in output and "Z" in output


def test_an_error_is_carried_forward_and_a_reprint_needs_no_description(tmp_path):
    build(tmp_path, f"questions:\n{BEAM}", "--variants", 1)
    (tmp_path / "exam.yaml").unlink()
    arm = students(tmp_path / "out")[0]["questions"][0]["given"]["L_1"]["value"]
    sheet = write(tmp_path / "sheet.csv", f"id,1.R_A,1.M_B\n1,7.77,{7.77 * arm}")
    run("grade", tmp_path / "out", sheet, "--out", tmp_path / "m.csv", "--engine", "none")
    (row,) = rows(tmp_path / "m.csv")
    assert row["1.R_A"] == "0" and float(row["1.M_B"]) > 0
    run("reprint", tmp_path / "out", "--engine", "none")
    first, again = (tmp_path / "out" / folder / "keys/1.tex" for folder in (".", "reprint"))
    assert first.read_bytes() == again.read_bytes()


def test_a_wrong_redundant_is_carried_into_the_one_that_is_found_with_it(tmp_path):
    beam = """\
questions:
  - beam:
      points: {A: 0 m, B: 4 m, C: 8 m}
      supports: {A: fixed, B: roller, C: roller}
      loads: [{uniform: 7 kN/m, over: [A, C]}]
    parts: [R_B, R_C]
    method: compatibility
    spread: 0%
"""
    build(tmp_path, beam, "--variants", 2)
    # The tip of the cantilever stays put: w L^4/8 = R_B 5 L^3/48 + R_C L^3/3.
    follows = 3 * (7 * 8 / 8 - 40 * 5 / 48)
    sheet = write(tmp_path / "sheet.csv", f"id,1.R_B,1.R_C\n1,40,{follows}\n2,40,{follows + 1}")
    run("grade", tmp_path / "out", sheet, "--out", tmp_path / "m.csv", "--engine", "none")
    first, second = rows(tmp_path / "m.csv")
    assert first["1.R_B"] == second["1.R_C"] == "0" and float(first["1.R_C"]) > 0


def test_it_may_be_an_alternative_or_multiple_choice(tmp_path):
    inline = "{beam: {points: {A: 0 m, B: 4 m}, supports: {A: fixed}, loads: [{uniform: 5 kN/m}]}"
    body = f"questions:\n  - either: [{inline}}}, axial/uniform-rod]\n  - {inline}, choices: 4}}"
    build(tmp_path, body, "--variants", 2)
    one, other, ticked = students(tmp_path / "out")[0]["questions"]
    assert one["marks"] == other["marks"] and len(ticked["choices"]) == 4
    assert any(choice["why"] for choice in ticked["choices"])


def test_a_stray_key_is_not_taken_for_a_key_of_another_place(tmp_path):
    stray = BEAM.replace("at: B}", "at: B, part: 1}").replace("supports", "suports")
    output = build(tmp_path, f"questions:\n{stray}", status=1).output
    assert "Did you mean supports" in output and "Did you mean parts" not in output


def test_small_sizes_in_inches_stay_on_the_rule(tmp_path):
    bar = "{points: {A: 0 ft, B: 2 ft}, section: {circle: 0.5 in}, E: 29000 ksi, loads: {B: 2 kip}"
    build(tmp_path, f"questions:\n  - bar: {bar}, supports: {{A: fixed}}}}", "--variants", 8)
    sizes = {row["value"] for own in givens(tmp_path / "out", 0) for row in own.values()}
    assert {0.5} < {size for size in sizes if size < 1} <= {7 / 16, 8 / 16, 9 / 16}


def test_check_fails_unequal_work_unless_the_file_says_why(tmp_path, monkeypatch):
    monkeypatch.setattr("problemgen.checks.problems.tex_fault", lambda: "it is not wanted here")
    text = """\
section:
  one_of: [{circle: 90 mm}, {channel: {width: 90 mm, depth: 90 mm, thickness: 9 mm, open: up}}]
parts: [I]
"""
    check = ("check", tmp_path / "a.yaml", "--draws", 6, "--jobs", 1)
    write(tmp_path / "a.yaml", text)
    assert "lines of working" in run(*check, status=1).stdout
    write(tmp_path / "a.yaml", f"{text}unequal_work: It is homework.")
    run(*check)
