"""The reactions of a beam by equilibrium, one unknown at a time wherever that is possible."""

from collections.abc import Iterator
from dataclasses import dataclass

from problemgen.errors import ProblemgenError, listing
from problemgen.mechanics.base import Procedure
from problemgen.mechanics.beams.freebody import Action, actions, reaction_names
from problemgen.mechanics.beams.layout import BeamLayout, Place
from problemgen.working.expression import Expr
from problemgen.working.linear import added, product
from problemgen.working.sheet import Working
from problemgen.working.solving import solve_together


@dataclass(frozen=True)
class _Balance:
    """Terms that add up to zero."""

    say: str
    terms: list[Expr]

    def unknowns(self, w: Working) -> set[str]:
        return {name for term in self.terms for name in term.names if not w.has(name)}


def _moments(say: str, found: list[Action], about: Place) -> _Balance:
    return _Balance(say, [action.moment(about) for action in found])


def _at_hinges(w: Working, beam: BeamLayout) -> Iterator[_Balance]:
    for letter in beam.hinges:
        hinge = beam.place(w, letter)
        for side in ("left", "right"):
            say = f"A hinge carries no moment. Take moments about ${letter}$ for the part to its"
            yield _moments(f"{say} {side}.", actions(w, beam, hinge, side), hinge)


def _overall(w: Working, beam: BeamLayout) -> Iterator[_Balance]:
    whole = actions(w, beam)
    yield _Balance("The vertical forces balance.", [a.size for a in whole if not a.couple])
    for letter, kind in beam.supports.items():
        say = f"Take moments about ${letter}$"
        if kind == "fixed":
            say += f", where $M_{letter}$ is the bending moment in the beam"
        yield _moments(say + ".", whole, beam.place(w, letter))


def _isolate(w: Working, balance: _Balance, name: str) -> None:
    own = added(product(term, f"1/{name}") for term in balance.terms if name in term.names)
    sign = "1" if w.value(own) > 0 else "-1"
    arm = product(sign, own)
    # Loads first, then the reactions already found, as one would say it.
    others = sorted(balance.terms, key=lambda term: any(n not in w.given for n in term.names))
    rest = added(product("-1", sign, term) for term in others if name not in term.names)
    if arm.source != "1":
        rest_over_arm = f"{rest} / {arm}"
        w.let(name, rest_over_arm if rest.tree.op in "+-" else product(rest_over_arm), balance.say)
    else:
        w.let(name, rest, balance.say)


@Procedure
def reactions(w: Working, beam: BeamLayout) -> None:
    """Finds `R_A` at each support, upward positive, and `M_A` at each fixed end, sagging positive.

    Reactions already found count as known, so this also finishes an indeterminate beam.
    """
    solved = beam.numeric(w)
    if any(s.kind == "fixed" and 0 < s.at < solved.length for s in solved.supports):
        raise ProblemgenError("A fixed support must be at an end of the beam.")
    at_hinges, overall = [*_at_hinges(w, beam)], [*_overall(w, beam)]
    while left := [name for name in reaction_names(beam) if not w.has(name)]:
        if len(left) > 2 + len(beam.hinges):
            raise ProblemgenError(
                f"The beam is statically indeterminate: equilibrium cannot give {listing(left)}. "
                "Find the redundant ones in an earlier step."
            )
        single = next((b for b in at_hinges + overall if len(b.unknowns(w)) == 1), None)
        if single is not None:
            _isolate(w, single, *single.unknowns(w))
            continue
        live = [b for b in at_hinges[::2] + overall[:2] if b.unknowns(w)][-len(left) :]
        solve_together(w, [(f"{added(b.terms).source} = 0", b.say) for b in live], left)
    for letter, force in zip(beam.supports, solved.reactions, strict=True):
        w.confirm(f"R_{letter}", force, max(map(abs, solved.reactions)))
