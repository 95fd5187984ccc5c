"""The numeric beam solver, against SymPy's Beam, the stiffness method and closed forms."""

import math
from dataclasses import replace
from random import Random

import numpy as np
import pytest
import sympy
from sympy.physics.continuum_mechanics.beam import Beam as SymPyBeam

from problemgen.errors import ProblemgenError
from problemgen.mechanics.beams import (
    Beam,
    Couple,
    DistributedLoad,
    PointLoad,
    Support,
    UnstableBeam,
)
from problemgen.mechanics.beams.brackets import Brackets
from tests.mechanics.stiffness import Elements

LENGTH = 12


def random_parts(rng, plain=False):
    """Supports, loads, hinges and EI on a grid of whole numbers. They may not stand up."""
    grid = range(LENGTH + 1)
    spots = sorted(rng.sample([*grid, 0, 0, LENGTH, LENGTH], rng.randint(1, 4)))
    supports = [
        Support(
            rng.choice(["pin", "fixed", "fixed"] if x in (0, LENGTH) else ["pin", "roller"]),
            x,
            0 if plain or rng.random() < 0.6 else rng.uniform(-2, 5),
        )
        for x in dict.fromkeys(spots)
    ]
    if all(support.kind == "roller" for support in supports):
        supports[0] = replace(supports[0], kind="pin")
    hinges = [] if plain else rng.sample(grid[1:-1], rng.choice([0, 0, 1, 1, 2]))
    loads = []
    for kind in rng.choices(["point", "couple", "uniform", "varying"], k=rng.randint(1, 4)):
        size, (a, b) = rng.choice([-7, -2, 3, 5, 11]), sorted(rng.sample(grid, 2))
        if kind == "point" or (kind == "couple" and a in hinges):
            loads.append(PointLoad(size, rng.choice([a, b])))
        elif kind == "couple":
            loads.append(Couple(size, a))
        else:
            loads.append(
                DistributedLoad(size, a, b, rng.randint(-4, 9) if kind == "varying" else None)
            )
    steps = [(x, rng.uniform(50, 400)) for x in (0, *rng.sample(grid[1:-1], rng.randint(0, 2)))]
    return supports, loads, hinges, 200 if plain else steps


def random_beams(seed, count, plain=False):
    rng, beams = Random(seed), []
    while len(beams) < count:
        parts = random_parts(rng, plain)
        if Elements(LENGTH, *parts).stable:
            beams.append(Beam(LENGTH, *parts))
    return beams


def near(expected, scale=1):
    return pytest.approx(expected, rel=1e-7, abs=1e-7 * scale)


def in_sympy(beam):
    """The same beam, and its upward reactions. In SymPy's, forces here are positive upward."""
    other, unknowns, forces = SymPyBeam(beam.length, beam.EI, 1), [], []
    for support in beam.supports:
        held = other.apply_support(support.at, support.kind)
        held = held if support.kind == "fixed" else (held,)
        forces.append(held[0])
        unknowns += held
    for x in beam.hinges:
        other.apply_rotation_hinge(x)
    for load in beam.loads:
        if isinstance(load, PointLoad):
            other.apply_load(-load.force, load.at, -1)
        elif isinstance(load, Couple):
            other.apply_load(load.size, load.at, -2)
        else:
            rate = sympy.Rational(load.last - load.intensity, load.end - load.start)
            other.apply_load(-load.intensity, load.start, 0, end=load.end)
            if rate:
                other.apply_load(-rate, load.start, 1, end=load.end)
    other.solve_for_reaction_loads(*unknowns)
    return other, [float(other.reaction_loads[force]) for force in forces]


HINGED = Beam(
    LENGTH,
    [Support("fixed", 0), Support("roller", 7), Support("roller", 12)],
    [DistributedLoad(2, 1, 9, 6), Couple(-9, 10), PointLoad(5, 3)],
    [5],
    200,
)


@pytest.mark.parametrize("beam", [*random_beams(4, 7, plain=True), HINGED])
def test_agrees_with_sympy(beam):
    other, reactions = in_sympy(beam)
    assert beam.reactions == near(reactions)
    curves = other.shear_force(), other.bending_moment(), other.deflection()
    for x in (0.5, 4.25, 7.5, 11.75):
        found = [-float(curve.subs(other.variable, sympy.Rational(x))) for curve in curves]
        assert [beam.shear(x), beam.moment(x), beam.deflection(x)] == near(found)


def test_agrees_with_the_stiffness_method():
    for beam in random_beams(1, 150):
        other = Elements(LENGTH, beam.supports, beam.loads, beam.hinges, beam.EI, also=[2.5, 8.5])
        scale = 1 + max(map(abs, other.moment.values()))
        assert beam.reactions == near(other.reactions, scale), beam
        for curve, values in ((beam.moment, other.moment), (beam.shear, other.shear)):
            found = [curve(x, side == "left") for x, side in values]
            assert found == near(list(values.values()), scale), beam
        drops = list(other.deflection.values())
        assert [*map(beam.deflection, other.nodes)] == near(drops, max(1, *map(abs, drops))), beam


def test_results_do_not_depend_on_the_units():
    force, length = 1e3, 1e3
    for beam in random_beams(2, 60):
        loads = [
            PointLoad(load.force * force, load.at * length)
            if isinstance(load, PointLoad)
            else Couple(load.size * force * length, load.at * length)
            if isinstance(load, Couple)
            else DistributedLoad(load.intensity, load.start * length, load.end * length, load.last)
            for load in beam.loads
        ]
        in_mm = Beam(
            LENGTH * length,
            [Support(s.kind, s.at * length, s.settlement * length) for s in beam.supports],
            loads,
            [x * length for x in beam.hinges],
            [(x * length, EI * force * length**2) for x, EI in beam.EI],
        )
        assert [r / force for r in in_mm.reactions] == near(beam.reactions), beam
        assert in_mm.deflection(5500) / length == near(beam.deflection(5.5)), beam
        assert [x / length for x in in_mm.contraflexure()] == near(beam.contraflexure()), beam


def test_no_sample_beats_a_peak_and_no_change_of_sign_is_missed():
    xs = np.linspace(0, LENGTH, 331)[1:-1] + 1e-3
    for beam in random_beams(3, 30):
        for curve in (beam.shear, beam.moment, beam.deflection):
            values = np.array([curve(x) for x in xs])
            slack = 1e-9 * (1 + abs(values).max())
            for (x, peak), sign in ((curve.greatest(0, LENGTH), 1), (curve.least(0, LENGTH), -1)):
                assert sign * peak >= (sign * values).max() - slack, beam
                assert peak in (curve(x), curve(x, left=True)), beam
            crossings, clear = curve.crossings(0, LENGTH), abs(values) > slack
            passed = np.searchsorted(crossings, xs[clear])
            assert len(set(np.sign(values[clear]) * (-1) ** passed)) <= 1, beam
            assert all(abs(curve(x)) <= slack for x in curve.zeros(0, LENGTH)), beam


def test_peaks_and_contraflexure_are_exact():
    w, L = 7.0, 5.3
    exact = {"rel": 1e-12}
    simple, built_in = [Support("pin", 0), Support("roller", L)], Support("fixed", 0)
    triangle = Beam(L, simple, [DistributedLoad(0, 0, L, w)])
    assert triangle.shear.zeros(0, L) == pytest.approx([L / 3**0.5], **exact)
    assert triangle.moment.greatest(0, L) == pytest.approx(
        (L / 3**0.5, w * L**2 / 243**0.5), **exact
    )
    lowest = L * math.sqrt(1 - math.sqrt(8 / 15))
    assert triangle.deflection.greatest(0, L)[0] == pytest.approx(lowest, **exact)
    propped = Beam(L, [built_in, simple[1]], [DistributedLoad(w, 0, L)])
    assert propped.contraflexure() == pytest.approx([L / 4], **exact)
    assert propped.moment.greatest(0, L) == pytest.approx((5 * L / 8, 9 * w * L**2 / 128), **exact)
    fixed = Beam(L, [built_in, Support("fixed", L)], [DistributedLoad(w, 0, L)])
    assert fixed.contraflexure() == pytest.approx(
        [L / 2 - L / 12**0.5, L / 2 + L / 12**0.5], **exact
    )
    assert Beam(L, simple, [Couple(9, 2)]).contraflexure() == [2]


@pytest.mark.parametrize("L", [2, 2.7, 3.1, 3.8, 4.5])
def test_a_moment_that_levels_off_at_a_free_end_has_no_false_zero(L):
    beam = Beam(L, [Support("fixed", 0)], [DistributedLoad(24, 0, L, 0)])
    assert beam.moment.zeros(0, L) == beam.shear.zeros(0, L) == beam.contraflexure() == []


def test_a_repeated_root_is_found_once():
    assert Brackets(((1, 0, 3), (-3.3, 0, 2), (3.63, 0, 1), (-1.331, 0, 0))).zeros(0, 3) == near(
        [1.1]
    )


def test_an_idle_support_carries_exactly_nothing():
    for a in (0.7, 1.1, 1.3, 2.9):
        supports = [Support("pin", 0), Support("roller", 3.3), Support("roller", 7.1)]
        beam = Beam(7.1, supports, [DistributedLoad(1.7, 3.3, 7.1, 0.3)], [a])
        assert beam.reactions[0] == beam.moment(a / 2) == 0
        assert beam.contraflexure() == []


def test_a_step_in_rigidity_of_no_length_does_not_count():
    parts = 4, [Support("fixed", 0)], [PointLoad(3, 4)], []
    assert Beam(*parts, [(0, 9), (0, 2)]).deflection(4) == near(3 * 4**3 / (3 * 2))


def test_a_beam_is_called_unstable_just_when_its_stiffness_is_singular():
    rng, verdicts = Random(5), []
    for _ in range(400):
        parts = random_parts(rng)
        try:
            Beam(LENGTH, *parts)
            verdicts.append(True)
        except UnstableBeam:
            verdicts.append(False)
        assert verdicts[-1] == Elements(LENGTH, *parts).stable, parts
    assert 100 < sum(verdicts) < 300


@pytest.mark.parametrize(
    ("supports", "hinges", "words"),
    [
        ([], [], "has no supports"),
        ([("pin", 3)], [], "turn about its only support"),
        ([("roller", 0), ("roller", 9)], [], "roll away"),
        ([("fixed", 0)], [4], "fold at its hinges.* from x = 4 to 9"),
        ([("pin", 0), ("roller", 9)], [4], "from x = 0 to 4 and from x = 4 to 9"),
        (
            [("fixed", 0), ("roller", 2), ("roller", 9)],
            [4, 6],
            "from x = 4 to 6 and from x = 6 to 9",
        ),
    ],
)
def test_an_unstable_beam_is_explained(supports, hinges, words):
    with pytest.raises(UnstableBeam, match=words):
        Beam(9, [Support(*support) for support in supports], hinges=hinges)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"loads": [PointLoad(1, 13)]}, "between 0 and 12"),
        ({"supports": [Support("pin", 0), Support("roller", 0)]}, "same place"),
        ({"hinges": [10]}, "hinge cannot be"),
        ({"EI": 0}, "EI must be positive"),
        ({"EI": []}, "from x = 0"),
        ({"EI": [(2, 1)]}, "from x = 0"),
    ],
)
def test_a_meaningless_beam_is_refused(change, words):
    with pytest.raises(ProblemgenError, match=words):
        replace(HINGED, **change)
