"""Spring problems with no case file, against vector statics and the theory of elasticity."""

import numpy as np
import pytest

from tests.helpers import in_si, solve

BOTH = "springs/open-coiled-load-and-couple"


def along_the_helix(W, M, D, d, n, alpha, E, G):
    """The unit-load method, summed over short chords of a right-hand helix loaded at its top."""
    turn = np.linspace(0, 2 * np.pi * n, round(2000 * n))
    points = D / 2 * np.column_stack([np.cos(turn), np.sin(turn), turn * np.tan(alpha)])
    chords = np.diff(points, axis=0)
    lengths = np.linalg.norm(chords, axis=1)
    tangents = chords / lengths[:, None]
    axis = np.array([0.0, 0.0, 1.0])

    def actions(pull, couple):
        moment = np.cross(-(points[1:] + points[:-1]) / 2, pull * axis) + couple * axis
        torque = np.sum(moment * tangents, axis=1)
        return torque, moment - torque[:, None] * tangents

    torque, bending = actions(W, M)

    def movement(unit_torque, unit_bending):
        twisting = torque * unit_torque / (G * np.pi * d**4 / 32)
        flexing = np.sum(bending * unit_bending, axis=1) / (E * np.pi * d**4 / 64)
        return np.sum((twisting + flexing) * lengths)

    return {
        "delta": movement(*actions(1, 0)),
        "phi": movement(*actions(0, 1)),
        "sigma": 32 * np.linalg.norm(bending, axis=1).max() / (np.pi * d**3),
        "tau": 16 * np.abs(torque).max() / (np.pi * d**3),
    }


def test_load_and_couple_agree_with_a_sum_along_the_helix():
    for given, answers in in_si(BOTH):
        assert answers == pytest.approx(along_the_helix(**given), rel=1e-4)


@pytest.mark.parametrize(
    ("pull", "couple"), [("0 N", "8 N*m"), ("200 N", "0 N*m"), ("5 N", "-20 N*m")]
)
def test_either_load_may_vanish_or_reverse_the_movement(pull, couple):
    sizes = {"D": "90 mm", "d": "9 mm", "n": "6", "alpha": "25 deg", "E": "205 GPa", "G": "80 GPa"}
    variant = solve(BOTH, W=pull, M=couple, **sizes)
    given, answers = (
        {name: row["si"] for name, row in variant[part].items()} for part in ("given", "answers")
    )
    assert answers == pytest.approx(along_the_helix(**given), rel=1e-4)


def test_torsion_and_direct_shear_balance_the_load():
    """The stresses over the section must add up to the load, acting along the spring's axis."""
    for given, answers in in_si("springs/wahl-factor"):
        a, steps = given["d"] / 2, (np.arange(400) + 0.5) / 400
        r = a * steps
        area = 2 * np.pi * r * a / 400
        force = np.sum((answers["tau_sum"] - answers["tau_t"]) * area)
        torque = np.sum(answers["tau_t"] * r / a * r * area)
        assert force == pytest.approx(given["W"], rel=1e-4)
        assert torque == pytest.approx(given["W"] * given["D"] / 2, rel=1e-4)


def test_wahl_factor_is_near_the_elastic_solution_for_a_ring():
    """Wahl's factor is an approximation, which lies up to 2% above Göhner's series."""
    for given, answers in in_si("springs/wahl-factor"):
        C = given["D"] / given["d"]
        series = 1 + 5 / (4 * C) + 7 / (8 * C**2) + 1 / C**3
        per_load = series * 8 * given["D"] / (np.pi * given["d"] ** 3)
        assert 1 < answers["K"] / series < 1.02
        assert 1 < answers["tau_wahl"] / (per_load * given["W"]) < 1.02
        assert 1 < given["tau_allow"] / (per_load * answers["W_allow"]) < 1.02
