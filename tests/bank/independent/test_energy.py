"""Energy problems with no case file, against methods that use no strain energy."""

import numpy as np
import pytest

from tests.helpers import in_si


def test_quarter_ring_moves_as_its_curvature_turns_it():
    """Each short arc bends through M ds/(EI), and swings the free end about itself."""
    count = 2000
    turn = (np.arange(count) + 0.5) * np.pi / (2 * count)
    for given, answers in in_si("energy/castigliano-quarter-ring"):
        R, rigidity = given["R"], given["E"] * np.pi * given["d"] ** 4 / 64
        # From the foot at (-R, 0) to the free end at (0, R), with anticlockwise positive.
        to_end_x, to_end_y = R * np.cos(turn), R - R * np.sin(turn)
        bends = -given["P"] * to_end_x / rigidity * (R * np.pi / (2 * count))
        assert answers == pytest.approx(
            {
                "delta_v": -bends @ to_end_x,
                "delta_h": -bends @ to_end_y,
                "theta": abs(bends.sum()),
            },
            rel=1e-6,
        )
