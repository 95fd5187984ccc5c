"""The question as it is set: fitted to its parts, in the exam's English, with numbers as typed."""

import json
import re

import pytest

from problemgen.bank.format.model import Part
from problemgen.bank.index import Bank
from problemgen.bank.variants.wording import wording
from problemgen.english import american
from problemgen.errors import ProblemgenError
from problemgen.working.solution import Working
from tests.helpers import ENGINES, build, needs, pages, rod, run, solve, students

FITTED = [
    (" and length {{ L }}", "{% if needs.L %} and length {{ L }}{% endif %}"),
    ("$E$ = {{ E }}.", "{% if needs.E %}$E$ = {{ E }}.{% endif %}"),
    (
        "solution:",
        "figure: {drawing: {alt: A rod, items: [{dimension: [[0, 0], [9, 0]], label: '{{ L }}'},\n"
        "  {at: [4, -2], label: stretched, when: asks.delta}]}}\nsolution:",
    ),
]


def test_the_statement_figure_and_key_drop_what_only_other_parts_need(tmp_path):
    rod(tmp_path, *FITTED)
    build(tmp_path, "questions: [rod.yaml, {problem: rod.yaml, parts: [sigma]}]")
    whole, part = students(tmp_path / "out")[0]["questions"]
    assert "GPa" in whole["statement"] and len(whole["figure"]["labels"]) == 2
    assert not re.search("GPa|length", part["statement"])
    assert [label["latex"] for label in part["figure"]["labels"]] == ["L"]
    assert len(part["given_latex"]) == 2 and list(part["given"]) == ["P", "d", "L", "E"]


def test_a_flag_for_nothing_is_refused(tmp_path):
    with pytest.raises(ProblemgenError, match="No step finds Lx"):
        solve(rod(tmp_path, ("$E$ =", "{% if needs.Lx %}So{% endif %} $E$ =")))


@pytest.mark.parametrize(
    ("first", "second", "text"),
    [
        ("the stress at $A$", "the stress at $B$", "Find the stresses at $A$ and $B$."),
        (
            "the size of the force in $A$",
            "the size of the force in $B$",
            "Find the size of the force in $A$ and in $B$.",
        ),
        ("the stress", "the extension", "Find the stress and the extension."),
    ],
)
def test_joined_asks_do_not_repeat_themselves(tmp_path, first, second, text):
    path = rod(
        tmp_path,
        ("about: the stress", f"about: {first}"),
        ("about: the extension", f"same_part: true, about: {second}"),
    )
    assert solve(path)["parts"][0]["text"] == text


def test_three_things_at_one_point_name_it_once():
    things = [Part(about=f"the {what} at $H$") for what in ("slope", "stress", "strain")]
    assert wording(Working(), things) == "Find the slope, the stress and the strain at $H$."


def test_zeros_are_printed_as_typed(tmp_path):
    assert "2.50 m" in solve(rod(tmp_path), L="2.50 m")["statement"]
    path = rod(
        tmp_path, ("from: 1 m, to: 4 m, step: 0.1 m", "from: 1.00 m, to: 2.00 m, step: 0.50 m")
    )
    assert all(re.search(r"length \d\.\d0 m", solve(path, seed)["statement"]) for seed in range(4))


def test_a_bare_quantity_in_a_table_is_set_and_converted(tmp_path):
    path = rod(
        tmp_path, ("solution:", "table: {head: [Size, Z], rows: [[A, 280e3 mm^3]]}\nsolution:")
    )
    assert solve(path)["table"]["rows"] == [["A", r"$280\,000\;\mathrm{mm}^{3}$"]]
    assert solve(path, units="US")["table"]["rows"] == [["A", r"$17.09\;\mathrm{in}^{3}$"]]


def test_a_problem_in_us_units_says_that_it_stays_in_them(tmp_path):
    path = rod(
        tmp_path, ("from: 10 kN, to: 80 kN, step: 1 kN", "from: 2 kip, to: 20 kip, step: 1 kip")
    )
    assert "written in US units" in run("solve", path, "--units", "SI").stderr
    assert not solve(path, units="US")["warnings"]


def test_a_collision_names_both_items(tmp_path):
    items = "[{line: [[0, 0], [9, 0]]}, {at: [4, 0], label: B, side: 'on'}]"
    path = rod(
        tmp_path, ("solution:", f"figure: {{drawing: {{alt: A rod, items: {items}}}}}\nsolution:")
    )
    assert solve(path)["figure"]["faults"] == [
        "the label 'B' of item 2 collides with a line of item 1"
    ]


def test_no_british_word_is_left_in_an_american_variant():
    british = "anticlockwise|aluminium|centre|contraflexure|wagon|fibre|metre|second moment"
    for name in sorted(Bank().paths)[::3]:
        variant = solve(name, units="US")
        words = [
            v for k, v in variant.items() if k not in ("problem", "recipe", "structure", "given")
        ]
        keys_and_names = r'"(\w+)": |"name": "\w+"|"material": "\w+"'
        assert not re.findall(
            rf"(?i)\b(?:{british})\b", re.sub(keys_and_names, "", json.dumps(words))
        ), name
    assert american("Find a point of contraflexure.") == "Find an inflection point."


@needs("pdftotext")
@pytest.mark.parametrize("engine", ENGINES)
def test_english_follows_the_units_unless_it_is_given(tmp_path, engine):
    rod(tmp_path, ("A rod", "An aluminium rod"))
    question = "\nquestions: [{problem: rod.yaml, set: {d: 0.0625 in}}]"
    for body, words in (
        ("units: US", ["aluminum", "5 points", "For the grader"]),
        ("units: US\nenglish: UK", ["aluminium", "5 marks", "For the marker", "0.0625 in"]),
    ):
        build(tmp_path, body + question, "--engine", engine)
        assert all(word in pages(tmp_path / "out/keys/1.pdf")[0] for word in words)


def test_inches_are_in_fractions_only_on_a_grid_of_them(tmp_path):
    def statement(step):
        path = rod(tmp_path, ("step: 1 mm}", f"step: 1 mm, us: {{step: {step} in}}}}"))
        return solve(path, units="US", d="1.25 in")["statement"]

    assert "1 1/4 in" in statement(0.0625) and "1.25 in" in statement(0.05)
