import pytest

from problemgen.bank.variants.replay import recipe, replay
from problemgen.working.expression import expr
from problemgen.working.simultaneous import solve_linear
from problemgen.working.solution import Working


def test_an_earlier_error_reaches_roots_that_are_found_together():
    w = Working("N-mm", P="30 N", Q="4 N")
    w.let("R", "P/3")
    solve_linear(w, [expr("X + Y - R"), expr("X - 2*Y - Q")], {"X": "P", "Y": "P"})
    assert replay(recipe(w), lambda _, own: own) == pytest.approx({"R": 10, "X": 8, "Y": 2})
    assert replay(recipe(w), {"R": 19}.get) == pytest.approx({"R": 10, "X": 14, "Y": 5})
