"""Each concept question that varies, answered from its paper by a method of its own.

A solver takes one student's question, and gives a test that only the right option must pass.
"""

import re
from functools import cache
from itertools import combinations
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from problemgen import api
from problemgen.bank.index import Bank
from problemgen.bank.sampling.draws import draw
from problemgen.bank.sampling.streams import numbers_for
from problemgen.bank.variants.variant import make
from problemgen.errors import ProblemgenError
from problemgen.figures.toolkit.scene import BODY, THICK
from problemgen.mechanics.beams import Couple, DistributedLoad, PointLoad, Support
from problemgen.structures.loading import find_problem
from problemgen.working.text import plain
from tests.bank.independent.pictures import apart, curve, numbers, shows, strokes, traces, tractions
from tests.mechanics.stiffness import Elements

CONCEPTS = [name for name in Bank().paths if "/concept-" in name]
SOLVERS = {}
SHARES = (np.arange(12) + 0.5) / 12
SLICES = (np.arange(2000) + 0.5) / 2000


@cache
def papers(name):
    """The words, the options and the drawn values, for students in both systems of units."""
    problem, found = find_problem(name), []
    for seed in range(6 if problem.drawn else 1):
        drawn = draw(problem, numbers_for(str(seed), "1", name), ("SI", "US")[seed % 2])
        question = make(drawn).question
        values = {given: round(drawn.w.values[given], 9) for given in problem.drawn}
        found.append(SimpleNamespace(**values, **question, says=question["text"].__contains__))
    return found


def solves(name):
    return lambda solver: SOLVERS.setdefault(name.replace("/", "/concept-"), solver)


def value(choice):
    """The number in an option such as 0.25, 12 ksi, P/4 or 5^(1/3) d. A symbol counts as one."""
    text = choice["text"].replace("Zero", "0").strip("$")
    factor, power, divisor = re.match(
        r"(-?[\d.]*)(?:\^\{(-?1/\d)\})?[A-Za-z]?/?(\d*)", text
    ).groups()
    return float(factor or 1) ** (np.divide(*map(int, power.split("/"))) if power else 1) / int(
        divisor or 1
    )


def equals(expected):
    return lambda choice: value(choice) == approx(expected, rel=2e-3, abs=1e-9)


def reads(*words):
    return lambda choice: all(word in choice["text"] for word in words)


def chain(stiffnesses, loads, held=(0,)):
    """Springs end to end: how far each node moves, and what each spring carries."""
    stretch = np.diff(np.eye(len(loads)), axis=0)
    matrix, moved = stretch.T * stiffnesses @ stretch, np.zeros(len(loads))
    loose = [node for node in range(len(loads)) if node not in held]
    moved[loose] = np.linalg.solve(matrix[np.ix_(loose, loose)], np.array(loads, float)[loose])
    return moved, stretch @ moved * stiffnesses


def rings(diameter, power):
    """The sum of r^power dA over a circle."""
    r = diameter / 2 * SLICES
    return (r**power * 2 * np.pi * r).mean() * diameter / 2


def layers(widths, depth):
    """Thin layers of a section: height above the centroid, and area."""
    y, areas = depth * SLICES, widths * depth / len(SLICES) * np.ones(len(SLICES))
    return y - np.average(y, weights=areas), areas


def inertia(width, depth):
    y, areas = layers(width, depth)
    return y**2 @ areas


def on_planes(stress, angles):
    """The normal and shear stress on each plane, from the traction on it."""
    n = np.array([np.cos(angles), np.sin(angles)])
    traction = np.array(stress) @ n
    return (traction * n).sum(0), traction[1] * n[0] - traction[0] * n[1]


def beam(length, supports, loads, **more):
    held = [Support(kind, at) for at, kind in supports.items()]
    return Elements(length, held, loads, also=length * SHARES, **more)


def plots(solved, what):
    xs, found = solved.nodes[-1] * SHARES, getattr(solved, what)
    values = [-found[x] if what == "deflection" else found[x, "left"] for x in xs]
    return lambda choice: traces(curve(choice), SHARES, values)


def buckling(length, foot, head, braces=(), count=12):
    """The least load for EI = 1, and the shape, by finite elements with geometric stiffness."""
    h, size = length / count, 2 * count + 2
    scale = np.outer([1, h, 1, h], [1, h, 1, h])
    bend = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) / h**3
    lean = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / (30 * h)
    matrices = np.zeros((2, size, size))
    for k in range(0, 2 * count, 2):
        matrices[:, k : k + 4, k : k + 4] += [bend * scale, lean * scale]
    holds = {"free": [], "pinned": [0], "fixed": [0, 1]}
    held = [*holds[foot], *(size - 2 + k for k in holds[head])]
    held += [2 * round(share * count) for share in braces]
    loose = [k for k in range(size) if k not in held]
    sizes, modes = np.linalg.eig(np.linalg.solve(*matrices[:, loose][:, :, loose]))
    shape = np.zeros(size)
    shape[loose] = modes[:, sizes.real.argmax()].real
    return 1 / sizes.real.max(), abs(shape[::2])


def steps(expected):
    # The first number is the zero beside the axis.
    return lambda choice: numbers(choice)[1:] == approx(list(expected))


def over_depth(choice):
    """A stress plotted beside a section, from the bottom up, as a line from left to right."""
    return curve(choice)[:, ::-1]


def drawn_widths(choice):
    """The width of each layer of the section in a picture."""
    plates = strokes(choice["figure"], fill=BODY)
    low, high = min(p[:, 1].min() for p in plates), max(p[:, 1].max() for p in plates)
    y = low + (high - low) * SLICES
    return sum(np.ptp(p[:, 0]) * ((p[:, 1].min() <= y) & (y < p[:, 1].max())) for p in plates)


def twisted_surface(q):
    """The shear stress on the near side, from the way its right-hand end is dragged."""
    return -1 if q.says("near side downward") else 1


@solves("axial/scaled-wire")
def scaled_wire(q):
    first, second = (chain([rings(d, 0) / L], [0, 1])[0][1] for d, L in ((1, 1), (q.k, q.m)))
    return equals(second / first / (q.m if q.says("strain") else 1))


@solves("axial/force-diagram")
def force_diagram(q):
    return steps(chain([1, 2, 3], [0, q.P_B, q.P_C, q.P_D])[1])


@solves("axial/two-materials")
def two_materials(q):
    metals = re.findall(r"\b[Aa]n? ([a-z ]+?) rod", q.text)
    if q.says("equal forces"):
        moved, _ = chain([q.E_1, q.E_2], [0, 0, 1])
        return reads("Equal stresses", metals[np.diff(moved).argmax()])
    _, forces = chain([q.E_1, q.E_2], [0, 1, 0], held=(0, 2))
    return reads("Equal strains", metals[abs(forces).argmax()])


@solves("axial/change-of-temperature")
def change_of_temperature(q):
    growth = 1 if q.says("heated") else -1
    _, (force,) = chain([1], [-growth, growth], held=(0, 1) if q.says("Both") else (0,))
    if force == growth:
        return reads("changes", "no stress")
    return reads("keeps", "tension" if force > growth else "compression")


@solves("axial/four-curves")
def four_curves(q):
    def score(line):
        (x, y), (strain, stress) = line.T, line[1]
        measures = {
            "stiffest": stress / strain,
            "strongest": y.max(),
            "toughest": np.diff(x) @ (y[1:] + y[:-1]),
            "ductile": x[-1] - y[-1] * strain / stress,
        }
        return next(size for word, size in measures.items() if q.says(word))

    lines = strokes(q.figure, width=THICK, fill=None)
    end = 100 * max(lines, key=lambda line: score(line[::-1] - line[-1]))[0]
    nearest = min(q.figure["labels"], key=lambda label: np.hypot(*end - [label["x"], label["y"]]))
    return reads(f"${nearest['latex']}$")


@solves("axial/tube-diameters")
def tube_diameters(q):
    stiffness = 1.5 * np.ones((3, 3)) + 2 * np.eye(3)
    _, hoop, _ = np.linalg.solve(stiffness, [1 if q.says("stretched") else -1, 0, 0])
    return reads("Both", "larger" if hoop > 0 else "smaller")


@solves("axial/bolted-splice")
def bolted_splice(q):
    plate, _, *covers = strokes(q.figure, width=0.25, fill=BODY) + strokes(q.figure, fill=1.0)
    lines = strokes(q.figure, width=THICK, fill=None)
    bolts = [b for b in lines if b[0, 0] == b[1, 0] < plate[:, 0].max()]
    return equals(1 / (len(bolts) * len(covers)))


@solves("stress/simple-circles")
def simple_circles(q):
    states = {"tension?": [[1, 0], [0, 0]], "compression": [[-1, 0], [0, 0]]}
    states |= {"torsion": [[0, 1], [1, 0]], "spherical": [[1, 0], [0, 1]]}
    (stress,) = (state for word, state in states.items() if q.says(word))

    def test(choice):
        (circle,) = strokes(choice["figure"], width=THICK)
        (origin,) = (t["x"] / 100 for t in choice["figure"]["labels"] if t["latex"] == r"\tau")
        ends = np.round([circle[:, 0].min() - origin, circle[:, 0].max() - origin])
        return (np.sign(ends) == np.sign(np.linalg.eigvalsh(stress))).all()

    return test


@solves("stress/circle-for-element")
def circle_for_element(q):
    principal = np.linalg.eigvalsh([[q.sigma_x, q.tau_xy], [q.tau_xy, q.sigma_y]])
    return lambda choice: numbers(choice) == approx(list(principal))


@solves("stress/complementary-shear")
def complementary_shear(q):
    ways = {"up": (0, 1), "down": (0, -1), "to the right": (1, 0), "to the left": (-1, 0)}
    face, way = re.search(r"its (\w+) face points ([a-z ]+)\.", q.text).groups()

    def test(choice):
        faces = tractions(choice)
        turning = sum(x * fy - y * fx for (x, y), (fx, fy) in faces.items())
        assert tuple(faces[(1, 0) if face == "right" else (0, 1)]) == ways[way]
        return turning == 0 and not sum(faces.values()).any()

    return test


@solves("stress/angles-on-circle")
def angles_on_circle(q):
    def between_radii(degrees):
        normal, shear = on_planes([[1, 0], [0, -1]], np.radians([0, degrees]))
        return np.degrees(np.arccos(normal[0] * normal[1] + shear[0] * shear[1]))

    given = np.degrees(q.alpha)
    if q.says("Two planes"):
        return equals(between_radii(given))
    return lambda choice: between_radii(value(choice)) == approx(given)


@solves("stress/greatest-shear")
def greatest_shear(q):
    pairs = combinations([q.sigma_a, q.sigma_b, 0], 2)
    return equals(max(abs(on_planes(np.diag(two), np.pi * SLICES)[1]).max() for two in pairs))


@solves("stress/turned-element")
def turned_element(q):
    stress, angles = [[q.sigma_x, q.tau_xy], [q.tau_xy, q.sigma_y]], np.pi * SLICES
    angle = angles[abs(on_planes(stress, angles)[0] - q.sigma_n).argmin()]
    other, _ = on_planes(stress, angle + np.pi / 2)
    return lambda choice: abs(value(choice) - other) < 0.2


@solves("torsion/scaled-shaft")
def scaled_shaft(q):
    def twist(d):
        return 1 if q.says("same angle") else 1 / rings(d, 2)

    ratio = twist(q.k) / twist(1) * (q.k if q.says("stress") else 1)
    return equals(1 / ratio if q.says("divided") else ratio)


@solves("torsion/torque-diagram")
def torque_diagram(q):
    return steps(abs(chain([1, 2, 3], [q.T_A, q.T_B, q.T_C, 0], held=(3,))[1]))


@solves("torsion/sleeve-and-core")
def sleeve_and_core(q):
    core, sleeve = (1, q.n) if q.says("of the sleeve is") else (q.n, 1)
    slide = np.hypot(np.cos(1e-3) - 1, np.sin(1e-3)) * SHARES
    return lambda choice: traces(
        curve(choice), SHARES, np.where(SHARES < 0.6, core, sleeve) * slide
    )


@solves("torsion/gearbox")
def gearbox(q):
    speed = 1 / q.n if q.says("divides") else q.n

    def power(d, omega):
        return rings(d, 2) / d * omega

    return lambda choice: power(value(choice), speed) == approx(power(1, 1))


@solves("torsion/fracture")
def fracture(q):
    tau, angles = twisted_surface(q), np.radians([0, 45, 135])
    normal, shear = on_planes([[0, tau], [tau, 0]], angles)
    angle = angles[(normal if q.says("chalk") else abs(shear)).argmax()]

    def test(choice):
        line = curve(choice)
        along = line[len(line) // 2] - line[len(line) // 2 - 1]
        return abs(along @ [np.cos(angle), np.sin(angle)]) < 0.1 * np.hypot(*along)

    return test


@solves("torsion/between-walls")
def between_walls(q):
    return equals(chain([1 / q.a, 1 / (1 - q.a)], [0, 1, 0], held=(0, 2))[1][0])


@solves("beams/shear-diagram")
def shear_diagram(q):
    loads = [DistributedLoad(q.w, q.x_w, q.x_w + q.a), PointLoad(q.P, q.x_P)]
    return plots(beam(3 * q.a, {0: "pin", 3 * q.a: "roller"}, loads), "shear")


@solves("beams/overhang-moment")
def overhang_moment(q):
    loads = [DistributedLoad(q.w, q.x_w, q.x_w + q.L_w), PointLoad(q.P, q.x_P)]
    return plots(beam(3 * q.a, {0: "pin", 2 * q.a: "roller"}, loads), "moment")


@solves("beams/couple-moment")
def couple_moment(q):
    couple = Couple(1 if q.says("a clockwise") else -1, q.a)
    solved = beam(q.a + q.b, {0: "pin", q.a + q.b: "roller"}, [couple])
    # The diagram has two values at the couple itself.
    shares = SHARES[abs(SHARES - q.a / (q.a + q.b)) > 0.01]
    values = [solved.moment[(q.a + q.b) * share, "left"] for share in shares]
    return lambda choice: traces(curve(choice), shares, values)


@solves("beams/cantilever-moment")
def cantilever_moment(q):
    L = 2 * q.a
    loads = [PointLoad(q.P, q.x_P), DistributedLoad(q.w, 0, L), Couple(q.M_0, L)]
    return plots(beam(L, {0: "fixed"}, loads), "moment")


@solves("beams/where-moment-peaks")
def where_moment_peaks(q):
    line = curve({"figure": q.figure})
    areas = np.cumsum(np.diff(line[:, 0]) * line[1:, 1])
    peak = strokes(q.figure, width=THICK)[0][1 + areas.argmax(), 0]
    letters = [label for label in q.figure["labels"] if label["latex"].isalpha()]
    return reads(f"${min(letters, key=lambda label: abs(label['x'] / 100 - peak))['latex']}$")


@solves("beams/load-from-moment")
def load_from_moment(q):
    power = re.search(r"- x\^?(\d?)", q.text)
    moments = 1 - SHARES ** int(power[1] or 1) if power else np.ones(12)
    cases = {
        "No shear": [Couple(-1, 1)],
        "constant shear": [PointLoad(-1, 1)],
        "uniform load": [DistributedLoad(2, 0, 1), PointLoad(-2, 1)],
        "load that varies": [DistributedLoad(0, 0, 1, 6), PointLoad(-3, 1)],
    }
    for words, loads in cases.items():
        solved = beam(1, {0: "fixed"}, loads)
        if [solved.moment[x, "left"] for x in SHARES] == approx(moments):
            return reads(words)


@solves("beams/area-under-shear")
def area_under_shear(q):
    loads = [Couple(q.M_A, 0), PointLoad(-q.V_A, 0), DistributedLoad((q.V_A - q.V_B) / q.a, 0, q.a)]
    return equals(round(beam(q.a, {q.a: "fixed"}, loads).moment[q.a, "left"], 4))


@solves("bending/stress-on-tee")
def stress_on_tee(q):
    supports = {0: "fixed"} if q.says("cantilever") else {0: "pin", 1: "roller"}
    moment = beam(1, supports, [PointLoad(1, 0.5)]).moment[SHARES[0], "left"]

    def test(choice):
        widths = drawn_widths(choice)
        assert (widths[-1] > widths[0]) == q.says("flange at the top")
        y, _ = layers(widths, 1)
        return traces(over_depth(choice), SLICES[9:-9], -moment * y[9:-9])

    return test


@solves("bending/shear-over-section")
def shear_over_section(q):
    def test(choice):
        widths = drawn_widths(choice)
        y, areas = layers(widths, 1)
        # Each layer passes on the unbalanced bending force of those beneath it.
        stress = np.interp(SHARES, SLICES, -np.cumsum(y * areas) / widths)
        return traces(over_depth(choice), SHARES, stress)

    return test


@solves("bending/plank-on-edge")
def plank_on_edge(q):
    def result(width, depth):
        return (depth if q.says("stress") else 1) / inertia(width, depth)

    return equals(result(q.k, 1) / result(1, q.k))


@solves("bending/element-in-cantilever")
def element_in_cantilever(q):
    y = (q.says("top") - q.says("bottom")) * (0.5 if q.says("halfway") else 1)
    solved = beam(1, {0: "fixed"}, [PointLoad(1 if q.says("downward") else -1, 1)])
    moment, shear = solved.moment[SHARES[5], "left"], solved.shear[SHARES[5], "left"]
    # A positive shear force acts downward on a face that looks to the right.
    tau = -shear * (abs(y) < 1)
    return shows([[-moment * y, tau], [tau, 0]])


@solves("bending/nail-spacing")
def nail_spacing(q):
    at = 0.25 if q.says("left end") else 0.75 if q.says("right end") else 0.5
    load = DistributedLoad(1, 0, 1) if q.says("uniformly") else PointLoad(1, at)
    solved = beam(1, {0: "pin", 1: "roller"}, [load])
    slips = abs(np.diff([solved.moment[x, "left"] for x in SHARES])).round(6)
    left, middle, right = slips[0], slips[4], slips[-1]
    if left == right:
        return reads("Evenly" if left == middle else "both ends")
    return reads(f"Closer near the {'left' if left > right else 'right'} end")


@solves("bending/strip-on-drum")
def strip_on_drum(q):
    def strain(thickness, diameter):
        return (diameter + 2 * thickness) / (diameter + thickness) - 1

    return equals(strain(q.k, 1e5 * q.m) / strain(1, 1e5))


@solves("deflection/longer-cantilever")
def longer_cantilever(q):
    def tip(L):
        point = Couple(1, L) if q.says("couple") else PointLoad(1, L)
        load = DistributedLoad(1, 0, L) if q.says("uniform") else point
        return beam(L, {0: "fixed"}, [load]).deflection[L]

    return equals(tip(q.k) / tip(1))


@solves("deflection/overhang-shape")
def overhang_shape(q):
    solved = beam(3 * q.a, {0: "pin", 2 * q.a: "roller"}, [PointLoad(q.P, q.x_P)])
    return plots(solved, "deflection")


@solves("deflection/held-ends")
def held_ends(q):
    ends = {x: "fixed" if q.says(f"fixed at ${end}$") else "pin" for x, end in enumerate("AB")}
    return plots(beam(1, ends, [DistributedLoad(1, 0, 1)]), "deflection")


@solves("deflection/best-remedy")
def best_remedy(q):
    def sag(width=1, depth=1, span=1):
        held, loads = [Support("pin", 0), Support("roller", span)], [PointLoad(1, span / 2)]
        return Elements(span, held, loads, EI=inertia(width, depth)).deflection[span / 2]

    sags = {"depth": sag(depth=1 + q.p / 100), "width": sag(width=1 + q.q / 100)}
    sags |= {"span": sag(span=1 - q.s / 100), "steel": sag()}
    return reads(min(sags, key=sags.get))


@solves("columns/which-buckles-first")
def which_buckles_first(q):
    def load(choice):
        ends = re.findall("fixed|pinned|free", choice["text"].lower())
        return buckling(*numbers(choice), ends[0], ends[-1], count=4)[0]

    return lambda choice: choice is min(q.choices, key=load)


@solves("columns/buckled-shape")
def buckled_shape(q):
    head = "free" if q.says("also free") else "fixed" if q.says("neither turn") else "pinned"
    _, shape = buckling(1, "pinned" if q.says("pinned at") else "fixed", head)
    return lambda choice: traces(over_depth(choice), np.linspace(0, 1, len(shape)), shape)


@solves("columns/bracing")
def bracing(q):
    braces = np.arange(1, q.n) / q.n
    bare, braced = (buckling(1, "pinned", "pinned", held)[0] for held in ((), braces))
    return equals(min(braced, braced if q.says("any horizontal") else bare) / bare)


@solves("columns/which-way")
def which_way(q):
    east = inertia(q.k, 1) * buckling(1, "pinned", "pinned", [0.5])[0]
    north = inertia(1, q.k) * buckling(1, "pinned", "pinned")[0]
    return reads(
        "Either" if east == approx(north, rel=0.01) else "East" if east < north else "North"
    )


@solves("columns/shortened")
def shortened(q):
    before, after = (buckling(length, "fixed", "free", count=4)[0] for length in (q.k, 1))
    return equals(min(after, q.s * before) / before)


@solves("indeterminate/degree")
def degree(q):
    """The number of ways in which the reactions can balance with no load."""
    rollers, hinges = np.arange(1, q.n + 1), np.arange(q.h) + 1.5
    forces = np.array([0, *rollers])
    rows = [np.ones(len(forces)), *(np.maximum(x - forces, 0) for x in (*hinges, 9))]
    if q.says("is fixed"):
        rows = np.column_stack([rows, [0, *[1] * (len(rows) - 1)]])
    return equals(len(rows[0]) - np.linalg.matrix_rank(rows))


@solves("indeterminate/settlement")
def settlement(q):
    sunk = re.search(r"support at \$(\w)\$ settles", q.text)[1]
    supports = [Support("pin", x, float(letter == sunk)) for x, letter in enumerate("ABC")]
    changes = Elements(2, supports, [], hinges=[1] * q.says("hinge")).reactions
    outcomes = {
        (0, 0, 0): "All three",
        (1, -1, 1): "$B$ decreases, and the other two increase",
        (-1, 1, -1): "$B$ increases",
    }
    return reads(outcomes[tuple(np.sign(np.round(changes, 9)))])


@solves("vessels/wall-element")
def wall_element(q):
    """Each stress is the area that the pressure acts on, over the length of wall that is cut."""
    across_axis = rings(2, 0) / (2 * np.pi) * (not q.says("pistons"))
    around = across_axis if q.says("spherical") else np.sin(np.pi * SLICES).mean() * np.pi / 2
    stresses = np.array([around, across_axis] if q.says("vertical") else [across_axis, around])

    def test(choice):
        labels = sorted(choice["figure"]["labels"], key=lambda label: label["y"])
        sizes = [float(label["latex"].removesuffix(r"\sigma") or 1) for label in labels]
        acting = stresses[stresses > 0]
        return shows(np.diag(stresses))(choice) and sizes == approx(acting / acting.min(), rel=1e-3)

    return test


@solves("combined/twisted-and-pulled")
def twisted_and_pulled(q):
    tau = twisted_surface(q)
    return shows([[1 if q.says("pulled") else -1, tau], [tau, 0]])


@solves("combined/off-centre-load")
def off_centre_load(q):
    """A rigid plate on a bed of springs."""
    y, areas = layers(1, 1)
    movement = np.array([np.ones(len(y)), y])
    load = (1 if q.says("pulled") else -1) * np.array([1, (1 if q.says("above") else -1) / q.n])
    stress = np.linalg.solve(movement * areas @ movement.T, load) @ movement
    return lambda choice: traces(over_depth(choice), SLICES[9:-9], stress[9:-9])


@solves("springs/cut-spring")
def cut_spring(q):
    def stiffness(coils):
        return 1 / chain(np.ones(coils), [0] * coils + [1])[0][-1]

    pieces = q.n if q.says("side by side") else 1
    return equals(pieces * stiffness(round(60 / q.n)) / stiffness(60))


@solves("energy/stiffer-bar")
def stiffer_bar(q):
    def work(area):
        stretch = 1 / area if q.says("same load") else 1
        return (area * stretch * SLICES).mean() * stretch

    return equals(work(q.n) / work(1))


@solves("frames/zero-force")
def zero_force(q):
    joints = dict(zip("ABCDEFGH", [0, 1 + 1j, 1, 2 + 1j, 2, 3 + 1j, 3, 4], strict=True))
    bars = re.findall(r"\b[A-H]{2}\b", q.figure["alt"])
    pulls = np.zeros((8, len(bars) + 3), complex)
    for k, bar in enumerate(bars):
        for near, far in (bar, bar[::-1]):
            pulls["ABCDEFGH".index(near), k] = joints[far] - joints[near]
    pulls[0, -3:-1], pulls[7, -1] = (1, 1j), 1j
    loads = [0] * 8 + [getattr(q, f"P_{joint}", 0) for joint in joints]
    forces = np.linalg.solve(np.vstack([pulls.real, pulls.imag]), loads)
    return lambda choice: abs(forces[bars.index(choice["text"].strip("$"))]) < 1e-9


@solves("plastic/spread-of-yield")
def spread_of_yield(q):
    """The drawn stresses must stay within yield, and add up to the moment."""
    y, areas = layers(1, 2)

    def test(choice):
        line = over_depth(choice)
        left, right = sorted(label["x"] / 100 for label in choice["figure"]["labels"])
        stress = np.interp(SLICES * line[-1, 0], *line.T) / ((right - left) / 2)
        within = abs(stress).max() < 1.01
        return within and -(stress * y) @ areas / (y**2 @ areas) == approx(q.m, abs=0.01)

    return test


def right(question):
    return next(choice for choice in question.choices if choice["correct"])


def test_every_question_that_varies_has_a_second_method():
    assert SOLVERS.keys() == {name for name in CONCEPTS if find_problem(name).drawn}


@pytest.mark.parametrize("name", SOLVERS)
def test_a_second_method_picks_the_right_option_and_no_other(name):
    for question in papers(name):
        test = SOLVERS[name](question)
        assert [bool(test(c)) for c in question.choices] == [c["correct"] for c in question.choices]
    faces = {str((right(q)["text"], right(q).get("figure"))) for q in papers(name)}
    assert len(faces) > 1


@pytest.mark.parametrize("name", CONCEPTS)
def test_four_options_differ_and_the_key_explains_each(name):
    for question in papers(name):
        assert len({choice["latex"] for choice in question.choices}) == 4
        assert all(choice["why"] for choice in question.choices if not choice["correct"])
        assert right(question)["why"] or "is right" not in question.steps[0]["say"]
    for question in papers(name)[:1]:
        for one, other in combinations([c["figure"] for c in question.choices if "figure" in c], 2):
            words = ([label["latex"] for label in figure["labels"]] for figure in (one, other))
            assert next(words) != next(words) or apart(one, other) > 1.4


def test_neither_length_nor_size_gives_the_answer_away():
    longest, middling = [], []
    for question in (q for name in CONCEPTS for q in papers(name)):
        wrong = [choice for choice in question.choices if not choice["correct"]]
        if all(re.match(r"\$(-?\d|[PUkd]\b)[^$]*\$$", c["text"]) for c in question.choices):
            middling.append(
                min(map(value, wrong)) < value(right(question)) < max(map(value, wrong))
            )
        elif "figure" not in wrong[0]:
            lengths = [len(plain(choice["text"])) for choice in (right(question), *wrong)]
            longest.append(lengths[0] > max(lengths[1:]))
    # By chance alone, these would be a quarter and a half.
    assert np.mean(longest) < 0.33 and 0.4 < np.mean(middling) < 0.67


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("frames/concept-zero-force", {"P_C": "20 kN", "P_D": "10 kN", "P_G": "0 kN"}),
        ("axial/concept-bolted-splice", {"n": "4"}),
        ("torsion/concept-between-walls", {"a": "1.2"}),
        ("beams/concept-area-under-shear", {"V_A": "2 kN", "V_B": "9 kN"}),
    ],
)
def test_set_values_that_would_make_the_paper_or_key_untrue_are_refused(name, given):
    with pytest.raises(ProblemgenError):
        api.solve(name, given=given)


def test_the_greatest_shear_does_not_depend_on_which_stress_is_set_first():
    given = {"sigma_a": "30 MPa", "sigma_b": "100 MPa"}
    choices = api.solve("stress/concept-greatest-shear", given=given)["choices"]
    assert [value(choice) for choice in choices if choice["correct"]] == [50]
