"""Conditions that are linear in some unknowns, and solving them as one would by hand."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from problemgen.errors import ProblemgenError, listing
from problemgen.mechanics.deflection.results import over
from problemgen.working import solving
from problemgen.working.expression import Equation, Expr, equation, expr
from problemgen.working.linear import added, product
from problemgen.working.numbers import signed_sum
from problemgen.working.simultaneous import write_cancelling
from problemgen.working.solution import Working

_LONG = 300
"""A longer formula, met in an elimination, gets a name of its own."""


@dataclass(frozen=True, eq=False)
class Condition:
    """Terms that add up to zero, the sentence that says why, and its marking point."""

    terms: Sequence[Expr]
    say: str
    point: str
    summed: str = ""
    """What it balances, if it is one of equilibrium."""

    @cached_property
    def law(self) -> Equation:
        return equation(f"{added(self.terms).source} = 0")

    def among(self, unknowns: Sequence[str]) -> list[str]:
        return [name for name in unknowns if name in self.law.names]

    def factor(self, name: str) -> Expr:
        return added(over(term, name) for term in self.terms if name in term.names)

    def rest(self, unknowns: Sequence[str]) -> Expr:
        """What the terms in the unknowns must come to."""
        return added(product("-1", t) for t in self.terms if set(t.names).isdisjoint(unknowns))

    def isolate(self, w: Working, name: str) -> None:
        root = over(self.rest([name]), self.factor(name))
        law, say, summed, point = self.law, self.say, self.summed, self.point
        if not write_cancelling(w, law, name, root, say, summed, point):
            solving.balance(w, summed, law, name, say, formula=root, point=point)


def _eliminate(w: Working, rows: list[list[Expr]], unknowns: Sequence[str]) -> None:
    """Gauss's method in formulas, so that a student's own numbers can be carried through."""
    if not unknowns:
        return
    pivot = next((row for row in rows if w.value(row[0])), None)
    if pivot is None:
        raise ProblemgenError(f"The supports do not settle {listing(unknowns)}.")
    rows.remove(pivot)

    def reduced(row: list[Expr], place: int, column: int) -> Expr:
        found = added([row[column], product("-1", over(row[0], pivot[0]), pivot[column])])
        if len(found.source) < _LONG:
            return found
        w.let(name := f"{unknowns[0]}_row{place}_term{column}", found, silent=True)
        return expr(name)

    columns = range(1, len(pivot))
    _eliminate(w, [[reduced(r, k, c) for c in columns] for k, r in enumerate(rows)], unknowns[1:])
    known = (product("-1", by, name) for by, name in zip(pivot[1:], unknowns[1:], strict=False))
    w.let(unknowns[0], over(added([pivot[-1], *known]), pivot[0]), silent=True)


def _together(w: Working, group: Sequence[Condition], unknowns: Sequence[str]) -> None:
    rows = [[*map(each.factor, unknowns), each.rest(unknowns)] for each in group]
    tags = [str(k + sum(1 for entry in w.entries if entry.tag)) for k in range(1, len(group) + 1)]
    for each, (*factors, rest), tag in zip(group, rows, tags, strict=True):
        left = [(w.value(by), w.symbol(name)) for by, name in zip(factors, unknowns, strict=True)]
        numbers = f"{signed_sum(left, 5)} = {signed_sum([(w.value(rest), '')], 5)}"
        w.remark(each.say, each.law, numbers, tag=tag, goes_with=unknowns, point=each.point)
        w.entries[-1].balance = each.summed
    _eliminate(w, rows, unknowns)
    found = [f"{w.symbol(name)} = {{{{ {name} }}}}" for name in unknowns]
    say = f"Solve {listing(f'({tag})' for tag in tags)} together."
    lines = [r" \qquad ".join(found[k : k + 2]) for k in range(0, len(found), 2)]
    w.remark(say, *lines, uses=unknowns, goes_with=unknowns)


def _first_closed(waiting: Sequence[Condition], left: Sequence[str]) -> list[Condition]:
    """The conditions, from the first on, that hold no more unknowns than there are of them."""
    group: list[Condition] = []
    for each in (each for each in waiting if each.among(left)):
        group.append(each)
        if len({name for one in group for name in one.among(left)}) == len(group):
            return group
    raise ProblemgenError(f"The supports do not settle {listing(left)}.")


def meet(w: Working, conditions: Sequence[Condition], unknowns: Sequence[str]) -> list[Condition]:
    """Finds the unknowns, one at a time wherever that is possible. Gives the spare conditions."""
    waiting = list(conditions)
    while left := [name for name in unknowns if not w.has(name)]:
        if single := next((each for each in waiting if len(each.among(left)) == 1), None):
            group = [single]
            single.isolate(w, *single.among(left))
        else:
            group = _first_closed(waiting, left)
            _together(w, group, [n for n in left if any(n in each.law.names for each in group)])
        waiting = [each for each in waiting if each not in group]
    return waiting


def check_spare(w: Working, spare: Sequence[Condition], least: float) -> None:
    """A condition that was not needed tests the rest, if it has a term as large as `least`."""
    for each in spare if w.printing else ():
        if max((abs(w.value(term)) for term in each.terms), default=0) > least:
            w.check(each.law, f"One condition is left over. {each.say}", each.summed)
            return
