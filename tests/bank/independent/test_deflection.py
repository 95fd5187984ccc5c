"""Deflection problems with no case file, against the unit-load integral done numerically."""

import numpy
import pytest

from tests.helpers import in_si


def overhang_by_unit_load(w, a, P, L, c, E, I):
    x = numpy.linspace(0, L + c, 20_001)

    def unit_moment(at):
        r_b = at / L
        return (1 - r_b) * x + r_b * numpy.maximum(x - L, 0) - numpy.maximum(x - at, 0)

    r_a = (w * a * (L - a / 2) - P * c) / L
    covered = numpy.minimum(x, a)
    moment = numpy.where(x < L, r_a * x - w * covered * (x - covered / 2), -P * (L + c - x))

    def deflection(at):
        return (moment * unit_moment(at)).sum() * x[1] / (E * I)

    return {
        "R_A": r_a,
        "R_B": w * a + P - r_a,
        "delta_mid": deflection(L / 2),
        "delta_D": deflection(L + c),
    }


def test_overhang_with_a_partial_uniform_load():
    for given, answers in in_si("deflection/overhang-partial-udl"):
        assert answers == pytest.approx(overhang_by_unit_load(**given), rel=1e-5)
