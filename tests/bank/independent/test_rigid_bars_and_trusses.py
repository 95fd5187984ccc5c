"""The problems on rigid bars and trusses, against finite elements or exact geometry."""

import numpy as np
import pytest

from tests.helpers import in_si, solve
from tests.structures.proof import rigid_bar, truss

BARS = ["any-rigid-bar", "rigid-bar-two-hangers", "rigid-bar-pinned-two-rods", "rigid-bar-heated"]
BARS += ["level-bar-load-position", "misfit-rods", "three-parallel-bars"]


def variants(problem):
    return [solve(problem, seed, units) for seed in "12" for units in ("SI", "US")]


@pytest.mark.parametrize("name", BARS)
def test_rigid_bars(name):
    for variant in variants(f"axial/{name}"):
        rigid_bar.check(variant)


def test_trusses():
    for variant in variants("frames/any-truss"):
        truss.check(variant)


def test_bracket_by_the_stiffness_matrix_of_its_joint():
    for given, answers in in_si("axial/two-bar-bracket", 2):
        # Each member runs from the wall to B, with y downward.
        runs = {"AB": np.array([given["a"], given["h"]]), "BC": np.array([given["a"], 0])}
        squares = {"AB": given["d"] ** 2, "BC": given["d_o"] ** 2 - given["d_i"] ** 2}
        lengths = {m: np.linalg.norm(run) for m, run in runs.items()}
        springs = {m: given[f"E_{m}"] * np.pi / 4 * squares[m] / lengths[m] for m in runs}
        matrix = sum(springs[m] * np.outer(run, run) / lengths[m] ** 2 for m, run in runs.items())
        moved = np.linalg.solve(matrix, [0, given["P"]])
        assert [answers["delta_B_x"], answers["delta_B"]] == pytest.approx(moved)
        for m, run in runs.items():
            stretch = moved @ run / lengths[m]
            assert answers[f"Delta_L_{m}"] == pytest.approx(stretch)
            assert answers[f"F_{m}"] == pytest.approx(springs[m] * stretch)


def test_strains_from_the_turned_levers_exact_shape():
    for given, answers in in_si("axial/strain-rigid-bar-wires", 2):
        a, b, c = given["a"], given["b"], given["c"]
        drop = given["v"] / (a + b + c)
        turn = complex((1 - drop**2) ** 0.5, -drop)
        for at, x in (("B", a), ("C", a + b)):
            stretched = abs(x * turn - complex(x, given[f"l_{at}"]))
            assert answers[f"epsilon_{at}"] == pytest.approx(stretched / given[f"l_{at}"] - 1, 1e-4)
        assert answers["theta"] == pytest.approx(abs(turn - 1), 1e-4)
