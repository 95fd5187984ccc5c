"""Steps that solve linear equations. Each is a `total`: a sum of products that comes to zero."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from problemgen.errors import TooLong, Unsolvable
from problemgen.working.entries import Words
from problemgen.working.expression import Equation, Expr, equation, expr
from problemgen.working.linear import added, product
from problemgen.working.numbers import DIGITS, shown, signed_sum
from problemgen.working.solution import Formula, Working
from problemgen.working.solving import balance
from problemgen.working.text import text
from problemgen.working.tree import terms
from problemgen.working.tree import total as summed_up

_NOISE = 1e-10
"""A result below this share of the largest is zero but for rounding."""


@lru_cache(maxsize=20_000)
def signed_terms(total: Expr) -> tuple[Expr, ...]:
    return tuple(Expr(summed_up([term])) for term in terms(total.tree))


@lru_cache(maxsize=20_000)
def factor(total: Expr, name: str) -> Expr:
    """What the name is multiplied by."""
    return added(product(term, f"1/{name}") for term in signed_terms(total) if name in term.names)


def without(total: Expr, names: Collection[str]) -> Expr:
    """What is left when these are zero."""
    return added(term for term in signed_terms(total) if not any(n in names for n in term.names))


def negated(total: Formula) -> Expr:
    return added([f"-({total})"])


def trig_last(*factors: Formula) -> Expr:
    """Their product, with any sines and cosines at its end, where they cannot be misread."""
    whole = product(*factors)
    trig = re.findall(r"\*((?:sin|cos)\(\w+\)(?:\^\d)?)", whole.source.replace(" ", ""))
    return product(product(whole, *(f"1/{each}" for each in trig)), *trig)


def write_cancelling(
    w: Working, law: Equation, name: str, formula: Formula, say: Words, summed: str, point: str
) -> bool:
    """Finds a result that is zero because its terms cancel, if it is one.

    Its numbers are not put in, since rounded ones would not quite cancel.
    """
    formula = expr(formula)
    if w.value(formula) or all(n in w.given or not w.values[n] for n in formula.names):
        return False
    w.let(name, formula, silent=True)
    say = f"{text(say).source} The known terms cancel, so that ${w.symbol(name)} = 0$.".strip()
    # An answer is stated again, in its box, and earns its point there.
    w.remark(say, law, goes_with=[name], point=point * (name not in w.units))
    w.entries[-1].balance = summed
    return True


def let_sum(
    w: Working, name: str, formula: Formula, say: Words, point: str = "", uses: Iterable[str] = ()
) -> None:
    """An ordinary step, for a formula whose terms may cancel."""
    law = equation(f"{name} = {expr(formula).source}")
    if write_cancelling(w, law, name, formula, "", "", point):
        w.entries[-1].uses = tuple(uses)
    else:
        w.let(name, formula, say, uses=uses, point=point)


def as_law(total: Expr) -> Equation:
    return equation(f"{total.source} = 0")


def isolate(
    w: Working, total: Expr, name: str, say: Words = "", summed: str = "", point: str = ""
) -> None:
    """Finds the one unknown of an equation, which the key shows unsolved."""
    above, below = negated(without(total, [name])), factor(total, name)
    if below.source.startswith("-"):
        above, below = negated(above), negated(below)
    root = above if below.source == "1" else f"{above}/{below}"
    if not write_cancelling(w, as_law(total), name, root, say, summed, point):
        balance(w, summed, as_law(total), name, say, formula=root, point=point)


def _rows(w: Working, totals: Sequence[Expr], unknowns: Sequence[str]) -> list[list[float]]:
    return [[w.value(factor(total, name)) for name in unknowns] for total in totals]


def independent(w: Working, totals: Sequence[Expr], unknowns: Sequence[str]) -> list[int]:
    """The places of the first equations that each say something new about the unknowns."""
    rows, kept = np.array(_rows(w, totals, unknowns)), list[int]()
    rows /= np.maximum(np.abs(rows).max(axis=1, keepdims=True), 1e-300)
    for place in range(len(totals)):
        if np.linalg.matrix_rank(rows[[*kept, place]], 1e-9) > len(kept):
            kept.append(place)
        if len(kept) == len(unknowns):
            break
    return kept


def _digits(table: list[list[float]], roots: Sequence[float]) -> int:
    """Enough for the printed equations to give the printed roots."""
    for digits in range(DIGITS, 10):
        rough = np.array([[shown(number, digits).value for number in row] for row in table])
        found = np.linalg.lstsq(rough[:, :-1], -rough[:, -1], rcond=1e-30)[0]
        if all(abs(a - b) <= 5e-4 * abs(b) for a, b in zip(found, roots, strict=True) if b):
            break
    return digits


def note_sources(w: Working, multiples: Iterable[tuple[float, Formula]]) -> None:
    """The root just stated is the sum of these, by which an error is carried forward to it."""
    formula = " + ".join(f"{float(by)!r}*({expr(part).source})" for by, part in multiples if by)
    with suppress(TooLong):  # it is then carried as a plain number
        w.entries[-1].follows = expr(formula or "0")


def solve_linear(
    w: Working, totals: Sequence[Expr], unknowns: Mapping[str, Formula], point: str = ""
) -> None:
    """Prints the equations with their numbers, and then their roots.

    Each unknown comes with a formula that has its dimension.
    """
    names = list(unknowns)
    rows = np.array(_rows(w, totals, names))
    known_terms = [without(total, names) for total in totals]
    rests = [w.value(each) for each in known_terms]
    found = roots_of(rows, rests)
    shares = np.abs(found * (rows / np.abs(rows).max(axis=1, keepdims=True)))
    live = (shares > _NOISE * shares.max(axis=1, keepdims=True)).any(axis=0)
    live &= shares.max(axis=0) > _NOISE**1.3 * shares.max()
    roots = [-float(root) if kept else 0.0 for root, kept in zip(found, live, strict=True)]
    known = [name for total in totals for name in total.names if name not in unknowns]
    if w.printing:
        table = [[*map(float, row), rest] for row, rest in zip(rows, rests, strict=True)]
        digits, letters = _digits(table, roots), [*(rf"\,{w.symbol(name)}" for name in names), ""]
        lines = [f"{signed_sum([*zip(row, letters, strict=True)], digits)} = 0" for row in table]
        w.remark("With the numbers put in, these are", *lines, goes_with=names)
    for name, root in zip(names, roots, strict=True):
        first = name == names[0]
        say = "Solve them together, by elimination or on a calculator." * first
        w.state(name, root, unknowns[name], say, uses=known if first else names[:1])
        w.award(*[point] * bool(first and point))
        if w.printing:
            inverse = roots_of(rows.T, [-float(name == other) for other in names])
            note_sources(w, zip(inverse, known_terms, strict=True))


def is_sum(formula: Formula) -> bool:
    return len(signed_terms(expr(formula))) > 1


def spare_name(w: Working, name: str) -> str:
    """The name for a step, or one like it if the problem already uses that."""
    return next(own for n in range(100) if not w.has(own := f"{name}_{n}" if n else name))


def roots_of(matrix: ArrayLike, sides: ArrayLike) -> NDArray[np.float64]:
    try:
        return np.linalg.solve(np.asarray(matrix, float), np.asarray(sides, float)).astype(float)
    except np.linalg.LinAlgError:
        raise Unsolvable(
            "The structure's equations have no single solution for these numbers.",
            "Look for a size that is in the wrong unit.",
        ) from None
