"""The bending problems that have no case file, against a sum over thin fibres."""

import numpy as np
import pytest

from tests.helpers import in_si

FIBRES = 2000


def bent(layers, moment):
    """Layers of (width, depth, modulus) from the bottom up, under a sagging moment.

    It finds the plane of strain that gives no force and that moment. It returns the strain as a
    function of height, the neutral axis, and each fibre's height and force.
    """
    heights, stiffness, foot = [], [], 0
    for width, depth, modulus in layers:
        heights += [*(foot + (np.arange(FIBRES) + 0.5) * depth / FIBRES)]
        stiffness += [modulus * width * depth / FIBRES] * FIBRES
        foot += depth
    y, k = np.array(heights), np.array(stiffness)
    base, slope = np.linalg.solve([[k.sum(), k @ y], [k @ y, k @ y**2]], [0, -moment])
    return (lambda at: base + slope * at), -base / slope, y, k * (base + slope * y)


def greatest_shear(layers, force, width):
    """In a unit length the moment changes by the shear force; a layer carries the difference."""
    return np.cumsum(bent(layers, force)[3]).max() / width


def test_t_section():
    for given, answers in in_si("bending/t-section"):
        layers = [(given["t_w"], given["h_w"], 1), (given["b"], given["t_f"], 1)]
        stress, axis, _, _ = bent(layers, given["M"])
        assert answers == pytest.approx(
            {
                "y_bar": axis,
                "I": given["M"] * axis / stress(0),
                "sigma_bot": stress(0),
                "sigma_top": stress(given["h_w"] + given["t_f"]),
                "tau_max": greatest_shear(layers, given["V"], given["t_w"]),
            }
        )


def test_flitched_beam_with_no_transformed_section():
    for given, answers in in_si("bending/flitched-beam"):
        plate = given["b"], given["t"], given["E_s"]
        strain, axis, _, _ = bent(
            [plate, (given["b"], given["d"], given["E_t"]), plate], given["M"]
        )
        assert answers == pytest.approx(
            {
                "I": given["M"] * axis / strain(0) / given["E_t"],
                "sigma_t": given["E_t"] * strain(given["t"]),
                "sigma_s": given["E_s"] * strain(0),
            }
        )


def test_the_rectangle_chosen_is_the_first_stock_size_that_is_safe():
    def usage(given, width):
        layers = [(width, given["ratio"] * width, 1)]
        reaction = given["w"] * given["L"] / 2
        bending = bent(layers, reaction * given["L"] / 4)[0](0)
        shear = greatest_shear(layers, reaction, width)
        return bending / given["sigma_allow"], shear / given["tau_allow"]

    stocks = [0.01, 0.0127] * 5
    for (given, answers), stock in zip(in_si("bending/rectangular-design"), stocks, strict=True):
        assert usage(given, answers["b_bending"])[0] == pytest.approx(1)
        assert usage(given, answers["b_shear"])[1] == pytest.approx(1)
        width = answers["b"]
        assert width / stock == pytest.approx(round(width / stock))
        assert max(usage(given, width)) <= 1 < max(usage(given, width - stock))
        assert answers["sigma"] == pytest.approx(usage(given, width)[0] * given["sigma_allow"])
