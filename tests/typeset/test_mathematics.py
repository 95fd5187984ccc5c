import re
import subprocess

import pytest

from problemgen.exam.records import plain_cover
from problemgen.typeset.errors import TypesetError
from problemgen.typeset.html.markup import Html
from problemgen.typeset.latex import engine as latex_engine
from problemgen.typeset.line_breaking import lines
from problemgen.typeset.preview import preview
from problemgen.typeset.rendering import Renderer
from problemgen.typeset.typst import markup as typst_markup
from problemgen.typeset.typst.engine import FONT, compile_typst
from problemgen.working import latex
from tests.helpers import ENGINES, needs, pages, rod, solve

EVERY_COMMAND = [f"a {command} b" for command in latex.SYMBOLS]
EVERY_COMMAND += [command + "{x}" * count for command, count in latex.COMMANDS.items()]
AWKWARD = [
    r"\frac{a,b}{c;d}",
    r"\frac{(0, 1]}{2}",
    r"\frac12",
    r"\frac{1}23",
    r"x^23",
    r"\sqrt[3]{x}",
    r"y'_1 y''",
    r"a \text{ or } b",
    r"\left\langle x \right\rangle^2",
    r"\left. x \right|_0^L",
    r"\left\{ x \right\}",
    r"{}^{\circ}\mathrm{C}",
    "|a|!*?:",
    r"^2",
    "1.",
    r"\frac{}{}",
]


@needs("pdftotext")
def test_typst_sets_every_allowed_command_as_its_own_sign(tmp_path):
    preamble = Renderer(plain_cover(""), {}).typst.render("preamble", exam=plain_cover(""))
    body = "#pagebreak()".join(map(typst_markup.inline, EVERY_COMMAND + AWKWARD))
    (tmp_path / "a.pdf").write_bytes(compile_typst(preamble + body))
    found = dict(zip(EVERY_COMMAND + AWKWARD, pages(tmp_path / "a.pdf"), strict=True))
    for command, sign in (latex.OPERATORS | latex.WORDS).items():
        assert sign.replace("·", "⋅") in found[f"a {command} b"], command
    assert " or " in found[r"a \text{ or } b"]


@pytest.mark.parametrize(
    ("formula", "wanted"),
    [
        (r"\frac12", "frac(1, 2)"),
        ("x^23", "attach(x, t: 2) 3"),
        ("x_{1}^{2}", "attach(x, b: 1, t: 2)"),
        (r"12.5 \times 10^{-3}", "12.5 × attach(10, t: - 3)"),
        (r"\frac{1}23", "frac(1, 2) 3"),
    ],
)
def test_typst_gets_the_structure_that_tex_reads(formula, wanted):
    assert typst_markup.formula(formula) == wanted


QUANTITIES = {
    r"-12.5\;\mathrm{kN}/\mathrm{m}": "−12.5 kN/m",
    r"19\,360\;\mathrm{mm}": "19 360 mm",
    r"22 + 280/2 - 3 \times (-4) = 174": "22 + 280/2 − 3 × (−4) = 174",
    r"x = -30^{\circ} = -0.5236\;\mathrm{rad}": "𝑥 = −30° = −0.5236 rad",
    r"y = 9.81\;\mathrm{m}/\mathrm{s}": "𝑦 = 9.81 m/s",
    r"50\;{}^{\circ}\mathrm{C}": "50 °C",
    r"12\;\%": "12 %",
}


@needs("pdftotext")
def test_quantities_stay_on_one_line(tmp_path):
    # A growing gap before each formula carries the end of the line through every part of it.
    body = "".join(
        f"#box(width: 100% - {gap}pt) {typst_markup.inline(formula)}\n\n"
        for formula in QUANTITIES
        for gap in range(5, 150, 5)
    )
    (tmp_path / "a.pdf").write_bytes(compile_typst(FONT + body))
    found = {"".join(line.split()) for line in "\n".join(pages(tmp_path / "a.pdf")).splitlines()}
    assert found - {""} == {text.replace(" ", "") for text in QUANTITIES.values()}


@needs("pdflatex")
def test_latex_sets_every_allowed_command():
    body = "".join(f"${formula}$\\par\n" for formula in EVERY_COMMAND + AWKWARD)
    pdf, _ = latex_engine.compile_latex(
        latex_engine.standalone(Renderer(plain_cover(""), {}).preamble, body)
    )
    assert pdf.startswith(b"%PDF")


def test_mathml_has_every_allowed_command():
    html = Html("browser", "", {})
    assert not [formula for formula in EVERY_COMMAND if "\\" in html.math(formula)]


def test_a_long_equation_breaks_at_equals_signs():
    side = " + ".join(["1234.5"] * 6)
    assert [line.latex for line in lines(f"y = {side} = {side} = 1")] == [
        f"y = {side}",
        f" = {side} = 1",
    ]


def test_a_comparison_breaks_between_its_sides_and_a_zero_never_stands_alone():
    side = " + ".join(["1234.5"] * 6)
    assert len(lines(rf"y = {side} = 2 \;>\; {side} = 1")) == 2
    assert lines(rf"y = {side} = 2 \;>\; {side} = 1")[1].latex.startswith(r" \;>")
    for count in range(40, 110):
        assert lines(f"{'1' * count} + x = 0")[-1].latex.endswith("x = 0")


def right_edge(pdf):
    """How far the text reaches, in mm."""
    boxes = subprocess.run(
        ["pdftotext", "-bbox", pdf, "-"], capture_output=True, text=True, encoding="utf-8"
    ).stdout
    return max(map(float, re.findall(r'xMax="([\d.]+)"', boxes))) / 72 * 25.4


@needs("pdftotext")
@pytest.mark.parametrize("engine", ENGINES)
def test_no_equation_leaves_the_page(tmp_path, engine):
    long = " + ".join(["P*L/L"] * 18)
    variant = solve(
        rod(tmp_path, ("P/A", f"({long})/A"), ("sigma*L/E", " + ".join(["sigma*L/E"] * 14)))
    )
    (tmp_path / "a.pdf").write_bytes(preview([variant], {}, engine))
    assert right_edge(tmp_path / "a.pdf") < 210 - 19


@needs("pdftotext")
@pytest.mark.parametrize("points", [11, 12, 14])
def test_typst_shrinks_a_line_or_a_table_that_larger_type_makes_too_wide(tmp_path, points):
    renderer, line = Renderer(plain_cover(""), {}), "y = " + " + ".join(["1234.5"] * 9)
    assert len(lines(line)) == 1
    table = {"head": ["Part"] * 6, "rows": [["$1234.5 + 1234.5$"] * 6], "total": False}
    source = renderer.typst.render("preamble", exam=plain_cover("")).replace("11pt", f"{points}pt")
    source = source.replace("size: 10pt", f"size: {points - 3}pt")
    source += renderer.typst.equation(line) + "\n" + renderer.typst.render("table", table=table)
    (tmp_path / "a.pdf").write_bytes(compile_typst(source))
    assert right_edge(tmp_path / "a.pdf") < 210 - 19
    rows = pages(tmp_path / "a.pdf", "-layout")[0].splitlines()
    assert [row.count("1234.5") for row in rows if "1234" in row] == [9, 12]


@needs("pdflatex")
def test_tex_has_no_shell_and_a_time_limit(tmp_path, monkeypatch):
    start = r"\documentclass{article}"
    source = latex_engine.standalone(
        start, rf"\immediate\write18{{touch {tmp_path}/ran}}\ifnum\pdfshellescape=0 off\else\bad\fi"
    )
    latex_engine.compile_latex(source)
    assert not (tmp_path / "ran").exists()
    monkeypatch.setenv("PROBLEMGEN_TEX_SECONDS", "1")
    with pytest.raises(TypesetError, match="stopped after 1 seconds"):
        latex_engine.compile_latex(latex_engine.standalone(start, r"\def\x{\x}\x"))
