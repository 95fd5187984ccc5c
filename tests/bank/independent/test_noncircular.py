"""What the cases leave untried: other proportions, and a web that carries some shear."""

import math

import numpy as np
import pytest

from tests.helpers import in_si, solve


@pytest.mark.parametrize("ratio", [0.25, 1, 1.1, 1.5, 3, 9, 10, 1000])
def test_rectangle_matches_the_full_series(ratio):
    variant = solve(
        "noncircular/rectangle", T="100 N*m", a=f"{20 * ratio:g} mm", b="20 mm", G="80 GPa"
    )
    aspect, n = max(ratio, 1 / ratio), np.arange(1.0, 2001, 2)
    decay = np.exp(-n * math.pi * aspect / 2)
    tanh, sech = (1 - decay**2) / (1 + decay**2), 2 * decay / (1 + decay**2)
    k_2 = (1 - 192 / (math.pi**5 * aspect) * (tanh / n**5).sum()) / 3
    k_1 = k_2 / (1 - 8 / math.pi**2 * (sech / n**2).sum())
    assert variant["answers"]["k_2"]["si"] == pytest.approx(k_2, rel=2e-6)
    assert variant["answers"]["k_1"]["si"] == pytest.approx(k_1, rel=2e-6)


@pytest.mark.parametrize("problem", ["noncircular/rectangle", "noncircular/ellipse"])
def test_either_side_may_be_the_longer(problem):
    wide, tall = (
        solve(problem, T="500 N*m", a=a, b=b, G="80 GPa")["answers"]
        for a, b in (("45 mm", "25 mm"), ("25 mm", "45 mm"))
    )
    for name, answer in wide.items():
        assert tall[name]["si"] == pytest.approx(answer["si"])


def test_two_cells_by_least_work():
    """Of all the flows that carry the torque, the true ones store the least energy, T theta / 2."""
    for given, answers in in_si("noncircular/two-cell"):
        h, widths = given["h"], np.array([given["b_1"], given["b_2"]])
        thickness = np.array([given[f"t_{k}"] for k in (1, 2, 3)])
        volume = np.array([*(2 * widths + h), h]) * thickness
        stress_per_flow = np.array([[1, 0], [0, 1], [1, -1]]) / thickness[:, None]
        energy = stress_per_flow.T @ np.diag(volume) @ stress_per_flow / (2 * given["G"])
        arms = 2 * widths * h
        flows = np.linalg.solve(energy, arms)
        flows *= given["T"] / (arms @ flows)
        stresses = [answers[f"tau_{k}"] for k in (1, 2, 3)]
        assert stresses == pytest.approx(abs(stress_per_flow @ flows))
        assert given["T"] * answers["twist_rate"] / 2 == pytest.approx(flows @ energy @ flows)
