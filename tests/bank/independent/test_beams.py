"""The beam problems that have no case file, against the direct stiffness method."""

import numpy as np
from pytest import approx

from problemgen.mechanics.beams import Couple, DistributedLoad, PointLoad, Support
from tests.helpers import in_si
from tests.mechanics.stiffness import Elements


def pins(*xs):
    return [Support("pin", x) for x in xs]


def peak(beam):
    """The greatest moment and its place, by a parabola through the three highest nodes."""
    xs, moments = np.array([(x, m) for (x, side), m in beam.moment.items() if side == "left"]).T
    k = moments.argmax()
    curve = np.polynomial.Polynomial.fit(xs[k - 1 : k + 2], moments[k - 1 : k + 2], 2)
    (x,) = curve.deriv().roots()
    return curve(x), x


def test_applied_couple():
    for g, found in in_si("beams/applied-couple"):
        loads = [Couple(g["M_0"], g["a"]), PointLoad(g["P"], g["b"])]
        beam = Elements(g["L"], pins(0, g["L"]), loads)
        moments = [
            beam.moment[at] for at in ((g["a"], "left"), (g["a"], "right"), (g["b"], "left"))
        ]
        names = "R_A", "R_B", "M_left", "M_right", "M_D"
        assert found == approx(dict(zip(names, beam.reactions + moments, strict=True)))


def test_trapezoidal_load():
    for g, found in in_si("beams/trapezoidal-load", 3):
        L = g["L"]
        loads = [DistributedLoad(g["w_1"], 0, L, g["w_2"])]
        beam = Elements(L, pins(0, L), loads, also=np.linspace(0, L, 81)[1:-1])
        assert [found["R_A"], found["R_B"]] == approx(beam.reactions)
        assert (found["M_max"], found["x_max"]) == approx(peak(beam), rel=1e-4)


def test_internal_hinge():
    for g, found in in_si("beams/internal-hinge"):
        a, end = g["a"], g["a"] + g["L"]
        loads = [DistributedLoad(g["w"], 0, a), PointLoad(g["P"], a + g["b"])]
        beam = Elements(end, [Support("fixed", 0), *pins(end)], loads, [a])
        inside = [beam.moment[0, "right"], beam.shear[a, "left"], max(beam.moment.values())]
        names = "R_A", "R_D", "M_A", "V_B", "M_max"
        assert found == approx(dict(zip(names, beam.reactions + inside, strict=True)))


def test_three_span():
    for g, found in in_si("indeterminate/three-span"):
        B, C, D = np.cumsum([g["L_1"], g["L_2"], g["L_3"]])
        loads = [DistributedLoad(g["w_1"], 0, B), DistributedLoad(g["w_3"], C, D)]
        beam = Elements(D, pins(0, B, C, D), [*loads, PointLoad(g["P"], (B + C) / 2)])
        moments = [beam.moment[B, "left"], beam.moment[C, "left"]]
        names = "R_A", "R_B", "R_C", "R_D", "M_B", "M_C"
        assert found == approx(dict(zip(names, beam.reactions + moments, strict=True)))


def test_sinking_support():
    for g, found in in_si("indeterminate/sinking-support"):
        B, C = g["L_1"], g["L_1"] + g["L_2"]
        supports = [*pins(0), Support("pin", B, g["delta"]), *pins(C)]
        nodes = [*np.linspace(0, B, 13)[1:-1], *np.linspace(B, C, 13)[1:-1]]
        beam = Elements(C, supports, [DistributedLoad(g["w"], 0, C)], (), g["E"] * g["I"], nodes)
        moments = [beam.moment[B, "left"], peak(beam)[0]]
        names = "R_A", "R_B", "R_C", "M_B", "M_max"
        assert found == approx(dict(zip(names, beam.reactions + moments, strict=True)))
        assert max(beam.deflection.values()) < min(g["L_1"], g["L_2"]) / 100
