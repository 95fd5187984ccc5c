"""A continuous beam, by Clapeyron's theorem of three moments."""

from dataclasses import dataclass, replace
from itertools import count, pairwise

from problemgen.errors import ProblemgenError
from problemgen.mechanics.base import Law, Procedure
from problemgen.mechanics.beams import actions, equilibrium, freebody
from problemgen.mechanics.beams.layout import BeamLayout, Place
from problemgen.mechanics.beams.roots import write_together
from problemgen.mechanics.indeterminate.influence import apart, end_slope, sunk
from problemgen.working.entries import Point
from problemgen.working.expression import Equation, Expr, equation, expr
from problemgen.working.linear import added, collected, product
from problemgen.working.numbers import shown, signed_sum
from problemgen.working.solution import Working
from problemgen.working.solving import Premise

clapeyron = Law(
    "Theorem of three moments",
    "M_A*L_1 + 2*M_B*(L_1 + L_2) + M_C*L_2 = -6*A_1*x_bar_1/L_1 - 6*A_2*x_bar_2/L_2",
    "The slope is the same on both sides of a support, which ties the moment there to the "
    "moments at the supports on either side.",
    "M_A, M_B, M_C: sagging moments at three supports in a row; L_1, L_2: the spans; "
    "A_1, A_2: areas of their free bending moment diagrams; "
    "x_bar_1, x_bar_2: distances of those areas' centroids from the outer supports",
)
_IN_GENERAL = equation(
    "M_left*l_1 + 2*M_mid*(l_1 + l_2) + M_right*l_2 = -6*A_1*x_bar_1/l_1 - 6*A_2*x_bar_2/l_2"
)
"""The same law, in letters that no beam's own points or lengths have."""


@dataclass(frozen=True)
class _Row:
    """A numbered equation: unknown moments times their coefficients add up to `right`."""

    terms: dict[str, Expr]
    right: Expr
    tag: str = ""

    def latex(self, w: Working) -> str:
        terms = [(w.value(size), w.symbol(name)) for name, size in self.terms.items()]
        return f"{signed_sum(terms)} = {shown(w.value(self.right)).latex}"

    def solved_for(self, w: Working, name: str) -> Equation:
        """The row rearranged, with its numbers as they were printed."""
        sizes = {other: shown(w.value(size)).text for other, size in self.terms.items()}
        rest = "".join(f" - {size}*{other}" for other, size in sizes.items() if other != name)
        return equation(f"{name} = ({shown(w.value(self.right)).text}{rest})/{sizes[name]}")


def _outer_moments(w: Working, beam: BeamLayout, supports: list[Place]) -> None:
    """The moment at an outermost simple support comes from what acts beyond it, if anything."""
    idle = []
    sides = freebody.SIDES
    for end, outside, inside in zip((supports[0], supports[-1]), sides, sides[::-1], strict=True):
        name = f"M_{end.letter}"
        if beam.supports[end.letter] == "fixed" or w.has(name):
            continue
        beyond = freebody.actions(w, beam, end, outside, with_cut=True)
        if freebody.moment_from(beyond, end, outside).names:
            # Cut on the overhang, clear of the reaction, unless a couple lies between.
            turned = any(action.couple and action.at.x == end.x for action in beyond)
            actions.moment(w, beam, name, expr(end.letter), inside if turned else outside)
        else:
            idle.append(name)
    if idle:
        w.remark(f"A simple support at an end carries no moment, so ${' = '.join(idle)} = 0$.")


def _rigidity(w: Working, beam: BeamLayout, x: float = 0) -> Expr:
    """Just right of x."""
    steps = sorted(beam.stepped_EI, key=lambda letter: beam.place(w, letter).x)
    before = [beam.stepped_EI[letter] for letter in steps if beam.place(w, letter).x <= x]
    return before[-1] if before else beam.EI or expr("1")


def _reference(w: Working, beam: BeamLayout) -> Expr:
    """The EI by which the equations are multiplied: that of the first span, or 1 among ratios."""
    first = _rigidity(w, beam, min(beam.place(w, letter).x for letter in beam.supports))
    return first if first.names else expr("1")


def _softness(w: Working, beam: BeamLayout, a: Place, b: Place) -> Expr:
    return product(_reference(w, beam), f"1/{_rigidity(w, beam, min(a.x, b.x))}")


def _standard_results(w: Working, beam: BeamLayout) -> str:
    held = {beam.place(w, letter).x for letter in beam.supports}
    found = {}
    for load in beam.transverse:
        whole = all(
            beam.place(w, end).x in held or not min(held) < beam.place(w, end).x < max(held)
            for end in load.over or ()
        )
        if load.uniform:
            found[0] = "A uniform load over a whole span gives $wL^3/4$."
        if load.point:
            found[1] = "A point load at $a$ from the outer support gives $Pa(L^2 - a^2)/L$."
        if load.uniform and not whole:
            found[2] = (
                "A uniform load from the outer support to $a$ gives $wa^2(2L^2 - a^2)/4L$, and "
                "one that starts farther in is the difference of two such."
            )
        if load.couple:
            found[3] = (
                "A couple at $a$ from the outer support gives $M(L^2 - 3a^2)/L$, with its sign."
            )
        if load.varying:
            found[4] = (
                "A triangular load over a whole span gives $7wL^3/60$ if it peaks at the outer "
                "support, and $2wL^3/15$ if at the inner one."
                if whole
                else "For a varying load, integrate $wa(L^2 - a^2)/L$ along it."
            )
    return "".join(f" {found[key]}" for key in sorted(found))


def _right_side(w: Working, beam: BeamLayout, at: Place, others: list[Place], first: bool) -> Expr:
    """Writes the terms for load and settlement at a support, and gives them with their signs."""
    K, S = f"K_{at.letter}", f"S_{at.letter}"
    spans = " and ".join(f"${_letters(at, other)}$" for other in others)
    say = f"Add the terms for {spans}, and call the sum ${K}$."
    if len(others) == 1:
        say = f"Find the term for {spans}, and call it ${K}$."
    if first and w.printing:
        say = f"The loads enter through $6A\\bar{{x}}/L$.{_standard_results(w, beam)} {say}"
    each = []
    for far in others:
        softness = _softness(w, beam, at, far)
        each.append(end_slope(w, beam, at, far, product("6", softness)))
        if w.printing and each[-1].names and softness.source != "1":
            say += (
                f" To allow for the stiffness of ${_letters(at, far)}$, multiply its term by "
                f"${w.latex(softness, flat=True)}$."
            )
    w.let(K, added(each), say)
    if first:
        w.award("Terms for the loads")
    tilt = added(
        product(collected(f"{sunk(w, beam, at)} - {sunk(w, beam, other)}"), f"1/{apart(at, other)}")
        for other in others
    )
    if not tilt.names:
        return expr(f"-{K}")
    say = (
        f"The supports are not level, which adds ${S}$ on the right: $6EI$ times the depth of "
        f"${at.letter}$ below each neighbouring support, over the span between them."
    )
    w.let(S, product("6", _reference(w, beam), tilt), say, point="Settlement term, with its sign")
    return expr(f"{S} - {K}")


def _letters(*places: Place) -> str:
    return "".join(place.letter for place in sorted(places, key=lambda place: place.x))


def _equation(
    w: Working, beam: BeamLayout, at: Place, others: list[Place], right: Expr, unknowns: list[str]
) -> tuple[Premise, _Row]:
    """The equation for one support, as it is written and as a row with no number yet."""
    spans = {
        f"M_{far.letter}": product(apart(at, far), _softness(w, beam, at, far)) for far in others
    }
    sizes = spans | {f"M_{at.letter}": product("2", added(spans.values()))}
    sizes = {f"M_{letter}": sizes[f"M_{letter}"] for letter in _letters(at, *others)}
    terms = {name: product(name, size) for name, size in sizes.items()}
    known = [terms[name] for name in sizes if name not in unknowns and w.has(name)]
    row = _Row(
        {name: size for name, size in sizes.items() if name in unknowns},
        added([right, *(product("-1", term) for term in known)]),
    )
    left = added(terms[name] for name in sizes if name in unknowns or w.has(name))
    say = f"Write the equation for the support ${at.letter}$."
    say += " A fixed end acts as if a span of no length lay beyond it." * (len(others) == 1)
    point = (Point(f"Three-moment equation at ${at.letter}$"),)
    return Premise(f"{left.source} = {right.source}", say, points=point), row


def _solve(w: Working, equations: list[tuple[Premise, _Row]], unknowns: list[str]) -> None:
    """Writes the equations, eliminates the moments from right to left, then works back."""
    tags = map(str, count(1 + sum(1 for entry in w.entries if entry.tag)))
    rows = [replace(row, tag=next(tags)) for _, row in equations]
    for (premise, _), row in zip(equations, rows, strict=True) if w.printing else ():
        lines = equation(premise.law), row.latex(w)
        w.remark(premise.say, *lines, tag=row.tag, uses=row.right.names)
        w.award(*premise.points)
    for place in reversed(range(len(rows) - 1)):
        row, following = rows[place], rows[place + 1]
        kept, gone = unknowns[place], unknowns[place + 1]
        share = product(row.terms[gone], f"1/{following.terms[gone]}")
        terms = {name: size for name, size in row.terms.items() if name != gone}
        terms[kept] = added([terms[kept], product("-1", share, following.terms[kept])])
        right = added([row.right, product("-1", share, following.right)])
        rows[place] = _Row(terms, right, next(tags))
        if w.printing:
            ratio = "/".join(shown(w.value(r.terms[gone])).latex for r in (row, following))
            say = f"To eliminate ${gone}$, take ${ratio}$ of ({following.tag}) from ({row.tag})."
            w.remark(say, rows[place].latex(w), tag=rows[place].tag)
    for name, row in zip(unknowns, rows, strict=True):
        found = [other for other in row.terms if other != name]
        rest = added([row.right, *(product("-1", n, row.terms[n]) for n in found)])
        say = f"Put ${found[0]}$ back into ({row.tag})." if found else f"Solve ({row.tag})."
        w.let(name, f"{rest} / {row.terms[name]}", say)
        if w.printing and row is not rows[-1]:
            # In symbols, a row that elimination has changed is a fraction of fractions.
            w.entries[-1].root_of = row.solved_for(w, name)


def objection(w: Working, beam: BeamLayout) -> str:
    """What the three-moment equation needs and this beam lacks, if anything."""
    first, *_, last = beam.places(w)
    held = {beam.place(w, letter).x: kind for letter, kind in beam.supports.items()}
    inner = sorted(held)[1:-1]
    steps = [beam.place(w, letter).x for letter in beam.stepped_EI]
    couples = [
        beam.place(w, q.at).x for q in beam.transverse if q.at and q.couple and w.value(q.couple)
    ]
    if beam.hinges or any(min(held) < x < max(held) and x not in held for x in steps):
        return "a beam of one EI throughout each span, with no hinges"
    if {"guided", "spring"}.intersection(held.values()):
        return "a beam with no springs or guided ends"
    walls = [x for x, kind in held.items() if kind == "fixed" and first.x < x < last.x]
    if walls or any(x in inner for x in couples):
        return "one moment at each support, so no couple or fixity at an inner one"
    return ""


@Procedure
def three_moments(w: Working, beam: BeamLayout, brief: bool = False) -> None:
    """Finds the moment over each support, such as `M_B`, by three moments; then the reactions.

    The beam may overhang, be built in at an end, settle, or change its EI at a support. The terms
    for load and for settlement at each support are named like `K_B` and `S_B`. A `brief` key solves
    the equations in numbers alone.
    """
    solved = beam.numeric(w)
    if lacking := objection(w, beam):
        raise ProblemgenError(
            f"The three-moment equation needs {lacking}.", "Use indeterminate.by_unit_loads."
        )
    supports = [place for place in beam.places(w) if place.letter in beam.supports]
    inner = supports[1:-1]
    if not solved.redundancy:
        raise ProblemgenError("This beam is statically determinate.", "Use beams.reactions.")
    walls = [place for place in supports if beam.supports[place.letter] == "fixed"]
    say = (
        f"{clapeyron.say} Two neighbouring spans $l_1$ and $l_2$ have free diagrams of areas $A_1$ "
        "and $A_2$, each with its centroid at $\\bar{x}$ from the outer support. Level supports give"
    )
    first = "Draw the free moment diagram of each span, as if it were simply supported."
    w.illustrate("free_moment_diagrams", {"beam": beam}, first, point="Free moment diagrams")
    w.remark(say, _IN_GENERAL)
    w.entries[-1].laws = (clapeyron.entry,)
    if beam.stepped_EI:
        times = w.latex(_reference(w, beam)) if _reference(w, beam).names else "EI"
        say = (
            "The spans differ in stiffness, so divide the terms of each by its own $EI$, and "
            f"multiply through by ${times}$."
        )
        w.remark(say, point="Each span over its own $EI$")
    _outer_moments(w, beam, supports)
    sought = [place for place in supports if place in inner or place in walls]
    unknowns = [f"M_{place.letter}" for place in sought]
    beside = {
        p: [q for pair in pairwise(supports) if p in pair for q in pair if q != p] for p in sought
    }
    rights = [_right_side(w, beam, at, beside[at], at is sought[0]) for at in sought]
    equations = [
        _equation(w, beam, at, beside[at], right, unknowns)
        for at, right in zip(sought, rights, strict=True)
    ]
    if brief:
        write_together(w, [premise for premise, _ in equations], dict.fromkeys(unknowns, "1 kN*m"))
    else:
        _solve(w, equations, unknowns)
    for name, at in zip(unknowns, sought, strict=True):
        w.confirm(name, solved.moment(at.x, left=at.x > 0), solved.scale * solved.length)
    equilibrium.reactions(w, beam, [place.letter for place in inner], brief)
