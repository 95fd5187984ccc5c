"""The column problem that has no case file, against a method that its key does not use."""

import math

import numpy as np
import pytest

from tests.helpers import in_si


def test_secant_formula_by_a_sine_series():
    """Each harmonic of the first-order deflection is magnified by 1 / (1 - P / its own Euler load)."""
    for given, answers in in_si("columns/secant-formula"):
        load, outer, inner = given["P"], given["D"] / 2, given["d"] / 2
        area, second = math.pi * (outer**2 - inner**2), math.pi * (outer**4 - inner**4) / 4
        n = np.arange(1, 2001, 2)
        euler = (n * math.pi / given["L"]) ** 2 * given["E"] * second
        bow = (4 * given["e"] / (n * math.pi) * load / (euler - load)) @ np.sin(n * math.pi / 2)
        moment = load * (given["e"] + bow)
        assert answers == pytest.approx(
            {"delta": bow, "M_max": moment, "sigma_max": load / area + moment * outer / second}
        )
