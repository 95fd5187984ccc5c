"""The vessel problems that have no case file, each against a method that its key does not use."""

import math

import numpy as np
import pytest

from tests.helpers import in_si


def test_liquid_pumped_into_a_sphere_by_energy():
    """The pump's work, p V / 2, is all stored in the wall and the liquid (Clapeyron's theorem)."""
    for given, answers in in_si("vessels/sphere-extra-fluid"):
        r, t, p = given["d"] / 2, given["t"], answers["p"]
        stress = np.full(2, answers["sigma"])
        strain = np.array([[1, -given["nu"]], [-given["nu"], 1]]) @ stress / given["E"]
        in_wall = stress @ strain / 2 * 4 * math.pi * r**2 * t
        in_liquid = p**2 / (2 * given["K"]) * 4 / 3 * math.pi * r**3
        assert p * given["V_extra"] / 2 == pytest.approx(in_wall + in_liquid)
        assert answers["sigma"] * 2 * math.pi * r * t == pytest.approx(p * math.pi * r**2)
        assert answers["delta_d"] == pytest.approx(2 * r * strain[0])


def _tube(inner, outer, modulus, nu=0.3, count=60):
    """How far each face of a tube moves outward under unit outward pressure on each face.

    By finite elements in plane stress, with the displacement linear across each thin ring.
    """
    radii = np.linspace(inner, outer, count + 1)
    hooke = modulus / (1 - nu**2) * np.array([[1, nu], [nu, 1]])
    stiffness = np.zeros((count + 1, count + 1))
    for k, (r, h) in enumerate(zip((radii[1:] + radii[:-1]) / 2, np.diff(radii), strict=True)):
        strain = np.array([[-1 / h, 1 / h], [0.5 / r, 0.5 / r]])
        stiffness[k : k + 2, k : k + 2] += strain.T @ hooke @ strain * r * h
    return np.linalg.inv(stiffness)[np.ix_([0, -1], [0, -1])] * [inner, outer]


def test_compound_cylinder_by_finite_elements():
    """Two separate tubes with the key's interference, which find their own contact pressure."""
    nu = 0.3
    for given, answers in in_si("vessels/compound-cylinder", 3):
        r_i, r_j, r_o, modulus = (given[name] for name in ("r_i", "r_j", "r_o", "E"))
        liner, jacket = _tube(r_i, r_j, modulus, nu), _tube(r_j, r_o, modulus, nu)
        for state, p in (("shrunk", 0), ("sigma", given["p"])):
            contact = (answers["delta"] / 2 + liner[1, 0] * p) / (jacket[0, 0] + liner[1, 1])
            at_bore = modulus * (liner[0] @ [p, -contact]) / r_i - nu * p
            in_jacket = modulus * jacket[0, 0] * contact / r_j - nu * contact
            assert answers[f"{state}_bore"] == pytest.approx(at_bore, rel=1e-4)
            assert answers[f"{state}_jacket"] == pytest.approx(in_jacket, rel=1e-4)
            if not p:
                assert contact == pytest.approx(given["p_s"], rel=1e-4)
