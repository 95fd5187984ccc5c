"""The bar problems that have no case file, against methods that their keys do not use."""

import math

import numpy as np
import pytest

from tests.helpers import in_si


def test_tapered_bar_as_many_short_uniform_bars():
    for given, answers in in_si("axial/tapered-bar"):
        ends = np.linspace(given["d_1"], given["d_2"], 4001)
        areas = math.pi * ((ends[1:] + ends[:-1]) / 4) ** 2
        strains = given["P"] / areas / given["E"]
        assert answers["delta"] == pytest.approx(strains.mean() * given["L"])
        assert answers["sigma_max"] == pytest.approx(given["E"] * strains.max(), rel=1e-3)


def test_pinned_joint_by_the_equilibrium_of_each_cut():
    for given, answers in in_si("axial/pinned-joint"):
        pull, radius = given["P"], given["d"] / 2
        ligament = given["b"] / 2 - radius
        assert answers["tau"] * math.pi * radius**2 == pytest.approx(pull / 2)
        assert answers["sigma_net"] * ligament * given["t"] == pytest.approx(pull / 2)
        # A uniform pressure on half the hole, resolved along the pull.
        angles = (np.arange(4000) + 0.5) * math.pi / 4000
        reach = np.sin(angles).mean() * math.pi * radius
        assert answers["sigma_b"] * reach * given["t"] == pytest.approx(pull)
        assert answers["sigma_bf"] * reach * given["t_f"] == pytest.approx(pull / 2)


def test_bar_fixed_at_both_ends_by_the_stiffness_method():
    for given, answers in in_si("axial/fixed-both-ends"):
        left, right = (given["E"] * given[f"A_{k}"] / given[f"L_{k}"] for k in (1, 2))
        move = given["P"] / (left + right)
        assert answers == pytest.approx(
            {
                "delta_B": move,
                "N_1": left * move,
                "N_2": -right * move,
                "sigma_1": given["E"] * move / given["L_1"],
                "sigma_2": -given["E"] * move / given["L_2"],
            }
        )
