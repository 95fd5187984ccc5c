import math

import pytest

from problemgen.errors import ProblemgenError
from problemgen.mechanics import springs
from problemgen.mechanics.base import Law, solve_together
from problemgen.working import solving
from problemgen.working.linear import added, collected, product
from problemgen.working.solution import Working
from problemgen.working.steps import written


def step(formula, **given):
    w = Working(**given)
    w.let("y", formula)
    return written(w)[-1]


def test_one_expression_gives_formula_numbers_and_result():
    found = step("8*W*D/(pi*d^3)", W="200 N", D="10 cm", d="10 mm")
    assert found["arithmetic"] == "8 * 200 * 100 / (pi * 10**3)"
    assert (found["value"], found["unit"]) == (50.93, "MPa")
    assert found["latex"] == (
        r"y = \frac{8 W D}{\pi d^{3}} = \frac{8 \times 200 \times 100}{\pi \times 10^{3}} = "
        r"50.93\;\mathrm{MPa}"
    )


def test_negative_and_compound_numbers_are_bracketed():
    found = step("a - b^2*c^2/a - b", a="2", b="-3", c="2e9")
    assert r"2 - \frac{(-3)^{2} \times (2 \times 10^{9})^{2}}{2} - (-3)" in found["latex"]
    assert found["arithmetic"] == "2 - (-3)**2 * 2e9**2 / 2 - (-3)"


def test_angles_stay_in_degrees_where_a_student_would_keep_them():
    assert (
        step("P*cos(2*theta)", P="10 N", theta="30 deg")["arithmetic"]
        == "10 * cos(radians(2 * 30))"
    )
    turned = step("atan(a)/2 + 90 deg", a="1")
    assert (turned["value"], turned["unit"]) == (112.5, "deg")
    assert step("r*theta", r="10 mm", theta="30 deg")["arithmetic"] == "10 * 0.5236"


def test_a_speed_in_rpm_shows_its_conversion():
    assert step("N", N="180 rpm")["arithmetic"] == "2 * pi * 180 / 60"


def test_more_digits_are_printed_where_a_difference_would_lose_them():
    w = Working(a="100 mm", b="104 mm")
    w.let("r", "(b - a)/ln(b/a)")
    w.let("e", "(a + b)/2 - r")
    first, second = written(w)
    assert len(str(first["value"])) > 6
    assert str(first["value"]) in second["arithmetic"]
    assert eval(second["arithmetic"]) == pytest.approx(102 - 4 / math.log(1.04), rel=0.002)


@pytest.mark.parametrize(
    "written_law",
    [
        "y = 16*a*b/(pi*(b^4 - x^4))",
        "y*(a + x) = b*x^2/2",
        "y = a*exp(-b*x^2)",
        "y = a*sin(x)/b",
        "x/a + x/b = y",
    ],
)
def test_a_rearranged_law_satisfies_the_original(written_law):
    law, known = Law("", written_law, ""), {"a": 3.0, "b": 4.0, "y": 0.6}
    values = known | {"x": law.solve("x", **known)}
    assert law.equation.left(values) == pytest.approx(law.equation.right(values))


def test_laws_solve_together_from_python_alone():
    laws = [springs.coil_stiffness, springs.torsional_stress, springs.solid_length]
    found = solve_together(laws, ["d", "D", "n"], k=1.5, W=60, tau=125, L_s=50, G=45e3)
    assert found == pytest.approx({"d": 3.420986, "D": 32.75463, "n": 14.61567}, rel=1e-6)


@pytest.mark.parametrize(
    "law", ["x^5 + x^2 + x = a", "x + sin(x) = a", "((x + a)^16 + 1)^16 = a", "x^99 = a"]
)
def test_an_equation_past_rearranging_is_refused(law):
    with pytest.raises(ProblemgenError):
        solving.solve(Working(a="2"), law, "x")


def test_a_result_that_a_second_method_contradicts_is_refused():
    w = Working(a="2")
    w.let("b", "2*a")
    with pytest.raises(ProblemgenError, match="b = 4"):
        w.confirm("b", 4.001)


def test_formulas_built_from_parts_are_tidied():
    assert collected("(L + c) - L").source == "c"
    assert collected("0 + (L + c)/2").source == "(L + c) / 2"
    assert product("w*L", "L/2", "-1").source == "-w * L**2 / 2"
    assert added(["-a", "0", "b"]).source == "b - a"


def test_a_law_takes_its_root_by_name():
    law = Law("", "x^2 - 5*x + c = 0", "")
    assert [law.solve("x", root=root, c=4) for root in ("lesser", "greater")] == [1, 4]


def test_a_sentence_gives_a_cosine_no_degrees():
    w = Working(theta="60 deg")
    assert w.fill("{{ cos(theta)^2 }} at {{ 2*theta }}") == r"$0.25$ at $120^{\circ}$"


def test_a_sentence_rounds_a_product_of_givens_but_not_their_sum():
    w = Working("kN-m", q="7.35 kN/m", L="12.25 m", a="0.0625 m")
    assert "137.9" in w.fill("{{ q*L^2/8 }}")
    assert "12.3125" in w.fill("{{ L + a }}")


def test_a_product_of_stresses_is_in_the_square_of_their_unit():
    w = Working("N-mm", a="30 MPa", b="20 MPa")
    w.let("c", "a*b")
    assert written(w)[0]["unit"] == "MPa^2"


def test_twists_that_cancel_but_for_rounding_add_up_to_zero():
    w = Working("N-mm", a="0.0036", b="-0.009", c="0.00540000000001")
    assert w.let("total", "a + b + c") == 0
    assert w.let("small", "a + b + 1.000001*c") == pytest.approx(5.4e-9, rel=1e-4)
