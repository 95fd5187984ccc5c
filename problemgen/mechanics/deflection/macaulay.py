"""The one equation for a whole beam, in Macaulay's brackets, and its two integrals."""

import math
from collections.abc import Sequence

from problemgen.errors import listing
from problemgen.mechanics.beams.freebody import Side, Spread, applied, distance, reaction_names
from problemgen.mechanics.beams.layout import BeamLayout, LoadLayout, Place, remembered
from problemgen.mechanics.beams.solver import CLAMPS
from problemgen.mechanics.beams.thrust import along
from problemgen.mechanics.deflection import laws
from problemgen.mechanics.deflection.footing import hinges_of
from problemgen.mechanics.deflection.results import changes_of_section, lettered, rigidity
from problemgen.mechanics.deflection.terms import ORIGIN, Term, in_numbers, in_symbols
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import added, collected, product
from problemgen.working.solution import Working


def constants(beam: BeamLayout) -> list[str]:
    """Those of the two integrations, and then EI times the jump in slope at each hinge."""
    return [f"C_{k}" for k in range(1, 3 + len(beam.hinges))]


def _load_terms(w: Working, beam: BeamLayout, load: LoadLayout) -> list[Term]:
    if load.at and load.point:
        return [Term(product("-1", load.point), beam.place(w, load.at), 1)]
    if load.at and load.couple:
        return [Term(load.couple, beam.place(w, load.at), 0)]
    assert load.over and load.intensities
    (a, b), (first, last) = (beam.place(w, end) for end in load.over), load.intensities
    if a.x == b.x:
        return []
    rate = product(collected(f"{last} - {first}"), f"1/{distance(a, b)}")
    starts = [Term(product("-1/2", first), a, 2), Term(product("-1/6", rate), a, 3)]
    stops = [Term(product("1/2", last), b, 2), Term(product("1/6", rate), b, 3)]
    return starts if w.slips("uncancelled") else starts + stops


def _in_order(terms: Sequence[Term]) -> list[Term]:
    return sorted(terms, key=lambda term: term.start.x)


@remembered
def moment(beam: BeamLayout, w: Working) -> list[Term]:
    """The bending moment at a cut in the last stretch."""
    solved = beam.numeric(w)
    walls = [support.at for support in solved.supports if support.kind in CLAMPS]
    terms = [
        Term(expr(name), beam.place(w, name[2:]), int(name[0] == "R"))
        for name in reaction_names(beam)
    ]
    for term in (term for load in beam.transverse for term in _load_terms(w, beam, load)):
        # A couple on a wall goes straight into it.
        if w.value(term.size) and (term.power or term.start.x not in walls):
            terms.append(term)
    return _in_order([term for term in terms if term.start.x < solved.length])


def _ratio(step: Place) -> str:
    return f"n_{step.letter}_step"


def _carried_over(w: Working, beam: BeamLayout, step: Place) -> list[Expr]:
    """The moment from all that is left of a place, in powers of the distance past it."""
    left = [term for term in moment(beam, w) if term.start.x < step.x]
    return [added(term.coefficient(power, step) for term in left) for power in range(4)]


def _actions_at(step: Place) -> list[str]:
    return [f"M_{step.letter}_step", f"V_{step.letter}_step"]


def cross_steps(w: Working, beam: BeamLayout) -> None:
    """Finds what it takes to carry the one equation across each change of section."""
    first = rigidity(w, beam) if beam.stepped_EI else ""
    for count, step in enumerate(changes_of_section(w, beam), 2):
        at, own = step.letter, rigidity(w, beam, step.x)
        say = f"At ${at}$ the ratio $n$ takes another value."
        if count == 2:
            say = (
                f"The section changes at ${at}$. To keep one equation, use ${w.symbol(first)}$ "
                "throughout, and multiply the moment by the ratio $n$ of that to the true rigidity."
            )
        w.let(lettered(w, _ratio(step), f"n_{{{count}}}"), f"{first}/{own}", say)
        w.award(f"Allows for the change of section at ${at}$")
        says = (
            f"What acts to the left of ${at}$ is carried past it as the moment just there,",
            "and the shear force.",
        )
        formulas = _carried_over(w, beam, step)
        for name, formula, say in zip(_actions_at(step), formulas, says, strict=False):
            w.let(lettered(w, name, f"{name[0]}_{{{at}}}"), formula, say)


@remembered
def _curvature(beam: BeamLayout, w: Working) -> list[Term]:
    """EI times the second derivative of the deflection. On a stepped beam, the first EI."""
    steps, found, before = changes_of_section(w, beam), [], "1"
    for term in moment(beam, w):
        passed = [_ratio(step) for step in steps if step.x <= term.start.x]
        found.append(term.times(passed[-1] if passed else "1"))
    for step in steps:
        sizes = [*map(expr, _actions_at(step)), *_carried_over(w, beam, step)[2:]]
        terms = (Term(size, step, power) for power, size in enumerate(sizes) if w.value(size))
        found += [term.times(f"{_ratio(step)} - {before}") for term in terms]
        before = _ratio(step)
    return _in_order([term.times("-1") for term in found])


def integrated(w: Working, beam: BeamLayout, times: int, before: float = math.inf) -> list[Term]:
    """EI times the slope, or the deflection, without any constant known to be zero."""
    first, second, *jumps = constants(beam)
    kinks = [Term(expr(C), at, 0) for C, at in zip(jumps, hinges_of(w, beam), strict=True)]
    terms = _curvature(beam, w)
    for constant, others in ((first, kinks), (second, []))[:times]:
        if constant == first and w.slips("undivided"):
            terms = [term.times(str(term.power + 1)) for term in terms]
        terms, new = [term.integral() for term in terms], [Term(expr(constant), ORIGIN, 0), *others]
        terms += [term for term in new if w.values.get(term.size.source, 1)]
    return [term for term in terms if term.start.x < before]


def live(
    w: Working, beam: BeamLayout, times: int, x: float, just: Side | None = None
) -> list[Term]:
    """The terms that count at a distance, led by the constants to keep the rest in order."""
    terms = [
        term
        for term in integrated(w, beam, times)
        if term.start.x < x
        or (term.start.x == x and not term.power and just != "left")
        or w.slips("negative_brackets")
    ]
    return sorted(terms, key=lambda term: term.size.source not in constants(beam))


def has_brackets(w: Working, beam: BeamLayout, before: float = math.inf) -> bool:
    starts = [term.start for term in moment(beam, w)]
    starts += [*hinges_of(w, beam), *changes_of_section(w, beam)]
    return any(0 < start.x < before for start in starts)


def scaled_by(w: Working, beam: BeamLayout) -> str:
    """The symbol of the rigidity that the equations are multiplied by."""
    return w.symbol(rigidity(w, beam)) if beam.stepped_EI else "E I"


def about_the_cut(w: Working, beam: BeamLayout, end: Place) -> str:
    """The sentences on how the free body of a cut before `end` differs from the real beam."""
    say = " Forces along the beam do not bend it, and are not drawn." * bool(along(w, beam))
    if any(isinstance(load, Spread) and load.end.x < end.x for load in applied(beam, w)):
        say += (
            " A distributed load that stops short is carried on to the cut, and the added part "
            "is cancelled by an equal and opposite load."
        )
    return say


def write_moment(w: Working, beam: BeamLayout, end: Place, half: bool) -> None:
    say, goes_with = f"Measure $x$ from ${beam.places(w)[0].letter}$. ", constants(beam)
    if half:
        say += "The beam is symmetrical, so cut its left half and take the part to the left."
    elif has_brackets(w, beam):
        say += "Cut the last stretch and take the part to the left, so as to include every load."
    else:
        say += "Cut the beam there, and take the part to the left."
    say += about_the_cut(w, beam, end)
    w.illustrate("macaulay_cut", {"beam": beam, "before": end.letter}, say, goes_with=goes_with)
    say, terms = "Take moments about the cut.", [t for t in moment(beam, w) if t.start.x < end.x]
    if has_brackets(w, beam, end.x):
        say += r" A bracket $\langle \; \rangle$ counts as zero when its contents are negative."
    line = f"M = {in_symbols(w, terms)} = {in_numbers(w, terms)}"
    uses = [name for term in terms for name in term.size.names]
    w.remark(say, line, uses=uses, goes_with=goes_with, point="Moment equation")


def write_integrals(w: Working, beam: BeamLayout, end: Place) -> None:
    law, goes_with, EI = laws.elastic_curve, constants(beam), scaled_by(w, beam)
    curvature, slope, sag = (integrated(w, beam, times, end.x) for times in range(3))
    start = w.latex(law.equation)
    if changes_of_section(w, beam):
        start = rf"{EI} \frac{{d^{{2}} y}}{{dx^{{2}}}} = -n M"
    uses = [name for term in curvature for name in term.size.names]
    w.remark(law.say, f"{start} = {in_symbols(w, curvature)}", uses=uses, goes_with=goes_with)
    w.entries[-1].laws = (law.entry,)
    w.award(law.title)
    say = "Integrate for the slope, and again for the deflection"
    say += ", keeping each bracket whole." if has_brackets(w, beam, end.x) else "."
    if hinges := [f"${place.letter}$" for place in hinges_of(w, beam)]:
        say += (
            f" The slope may jump at the hinge{'s' * (len(hinges) > 1)} {listing(hinges)}, so "
            f"{'each' if len(hinges) > 1 else 'it'} brings in a constant of its own."
        )
    lines = rf"{EI} \frac{{dy}}{{dx}} = {in_symbols(w, slope)}", f"{EI} y = {in_symbols(w, sag)}"
    w.remark(say, *lines, goes_with=goes_with)
    w.award("Two integrations, with constants", *["Jump in slope at a hinge"] * bool(hinges))
