"""The shaft problem that has no case file, against a method that its key does not use."""

import math

import numpy as np
import pytest

from tests.helpers import in_si


def test_line_shaft_by_the_stiffness_method():
    """Three torsion springs, held at the driving pulley and loaded by the machines."""
    for given, answers in in_si("torsion/line-shaft"):
        radius = given["d"] / 2
        lengths = np.array([given[f"L_{k}"] for k in (1, 2, 3)])
        springs = given["G"] * math.pi * radius**4 / 2 / lengths
        twists = np.diff(np.eye(4), axis=0)
        stiffness = twists.T @ np.diag(springs) @ twists
        free, turn = [0, 2, 3], np.zeros(4)
        loads = [-given[f"P_{pulley}"] / given["N"] for pulley in "ACD"]
        turn[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads)
        strain = radius * np.diff(turn) / lengths
        assert answers["T_B"] == pytest.approx(stiffness[1] @ turn)
        assert answers["tau_max"] == pytest.approx(given["G"] * abs(strain).max())
        assert answers["theta"] == pytest.approx(turn[3] - turn[0])
