"""The compound stress problems that have no case file, against tensors in three dimensions."""

import math

import numpy as np
import pytest

from tests.helpers import in_si


def strain_from(stress, nu):
    """Hooke's law, for a modulus of 1."""
    return (1 + nu) * stress - nu * np.trace(stress) * np.eye(3)


def test_the_principal_stresses_found_would_give_the_rosette_its_readings():
    for given, answers in in_si("stress/strain-rosette"):
        c, s = math.cos(answers["theta_p"]), math.sin(answers["theta_p"])
        turn = np.array([[c, -s, 0], [s, c, 0], [0, 0, 1]])
        stress = turn @ np.diag([answers["sigma_1"], answers["sigma_2"], 0]) @ turn.T
        strain = strain_from(stress, given["nu"]) / given["E"]
        for gauge, along in (("a", [1, 0, 0]), ("b", [0.5**0.5, 0.5**0.5, 0]), ("c", [0, 1, 0])):
            assert along @ strain @ along == pytest.approx(given[f"eps_{gauge}"])
        assert answers["gamma_xy"] == pytest.approx(2 * strain[0, 1])
        assert answers["sigma_1"] > answers["sigma_2"] and 0 <= answers["theta_p"] < math.pi


def test_each_factor_of_safety_brings_its_measure_to_that_of_a_tensile_test():
    signs = set()
    for given, answers in in_si("stress/failure-theories"):
        nu = given["nu"]
        measures = {
            "n_stress": lambda t: abs(t).max(),
            "n_shear": lambda t: np.ptp(np.linalg.eigvalsh(t)),
            "n_strain": lambda t, nu=nu: abs(strain_from(t, nu)).max(),
            "n_energy": lambda t, nu=nu: (t * strain_from(t, nu)).sum(),
            "n_distortion": lambda t: ((t - np.trace(t) * np.eye(3) / 3) ** 2).sum(),
        }
        stress = np.diag([given["sigma_1"], given["sigma_2"], 0])
        at_yield = np.diag([given["sigma_Y"], 0, 0])
        for name, measure in measures.items():
            assert measure(answers[name] * stress) == pytest.approx(measure(at_yield)), name
        signs.add(given["sigma_2"] > 0)
    assert signs == {True, False}
