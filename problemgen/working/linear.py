"""Tidy sums and products for formulas that a procedure builds from its parts."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache

from problemgen.working.expression import Expr, expr
from problemgen.working.tree import Node, number, source, terms, total


def _collect(node: Node, scale: Fraction, found: dict[Node | None, Fraction]) -> None:
    for sign, term in terms(node):
        if term.op == "*" and term.args[0].op == "number":
            _collect(term.args[1], scale * sign * Fraction(term.args[0].text), found)
        elif term.op == "/" and term.args[1].op == "number":
            _collect(term.args[0], scale * sign / Fraction(term.args[1].text), found)
        elif term.op == "number":
            found[None] = found.get(None, 0) + scale * sign * Fraction(term.text)
        else:
            found[term] = found.get(term, 0) + scale * sign


def _scaled(node: Node | None, by: Fraction) -> Node:
    if node is None:
        return number(float(by))
    above = node if by.numerator == 1 else Node("*", (number(by.numerator), node))
    return above if by.denominator == 1 else Node("/", (above, number(by.denominator)))


@lru_cache(maxsize=20_000)
def collected(formula: str) -> Expr:
    """Like terms gathered: `(L + c) - L` is `c`, and `(a + b)/2 - 0` is `(a + b)/2`."""
    found: dict[Node | None, Fraction] = {}
    _collect(expr(formula).tree, Fraction(1), found)
    live = sorted(((n, by) for n, by in found.items() if by), key=lambda item: item[1] < 0)
    sizes = {abs(by) for _, by in live}
    common = (
        sizes.pop() if len(sizes) == 1 and len(live) > 1 and not found.get(None) else Fraction(1)
    )
    summed = total([(1 if by > 0 else -1, _scaled(n, abs(by) / common)) for n, by in live])
    return expr(source(_scaled(summed, common)))


def _factors(node: Node, above: list[Node], below: list[Node]) -> int:
    if node.op == "neg":
        return -_factors(node.args[0], above, below)
    if node.op not in ("*", "/"):
        above.append(node)
        return 1
    sides = (above, below) if node.op == "*" else (below, above)
    return _factors(node.args[0], above, below) * _factors(node.args[1], *sides)


@lru_cache(maxsize=20_000)
def product(*factors: Expr | str) -> Expr:
    """Factors multiplied as one fraction: `w*L` and `L/2` give `w*L^2/2`. Any zero gives 0."""
    above: list[Node] = []
    below: list[Node] = []
    size = Fraction(1)
    for factor in factors:
        size *= _factors(expr(factor).tree, above, below)
    powers: dict[Node, int] = {}
    for node, side in [*((n, 1) for n in above), *((n, -1) for n in below)]:
        whole = node.op == "**" and node.args[1].text.isdigit() and node.args[1].op == "number"
        base, power = (node.args[0], side * int(node.args[1].text)) if whole else (node, side)
        if base.op == "number":
            size *= Fraction(base.text) ** power
        else:
            powers[base] = powers.get(base, 0) + power
    if not size:
        return expr("0")

    def joined(lead: int, side: int) -> str:
        parts = [(Expr(base), power * side) for base, power in powers.items() if power * side > 0]
        words = [f"{base}" if power == 1 else f"{base}**{power}" for base, power in parts]
        return "*".join([str(lead)] * (lead != 1 or not words) + words)

    top, bottom = joined(abs(size.numerator), 1), joined(size.denominator, -1)
    body = top if bottom == "1" else f"{top}/({bottom})"
    return expr(f"-({body})" if size < 0 else body)


def added(parts: Iterable[Expr | str]) -> Expr:
    """The sum of the parts as they stand, without zeros, and led by a positive one."""
    return _added(tuple(expr(part) for part in parts))


@lru_cache(maxsize=20_000)
def _added(parts: tuple[Expr, ...]) -> Expr:
    signed = [term for part in parts for term in terms(part.tree) if source(term[1]) != "0"]
    lead = next((place for place, (sign, _) in enumerate(signed) if sign > 0), 0)
    return expr(source(total(signed[lead : lead + 1] + signed[:lead] + signed[lead + 1 :])))


@lru_cache(maxsize=20_000)
def summands(formula: Expr) -> tuple[Expr, ...]:
    """The terms of a sum, without their signs."""
    return tuple(Expr(term) for _, term in terms(formula.tree))


def cancellation(formula: Expr, values: Mapping[str, float]) -> tuple[float, float]:
    """What a sum comes to, and the size of its largest term. Of a fraction, the top is taken."""
    top = Expr(formula.tree.args[0]) if formula.tree.op == "/" else formula
    return top(values), max(abs(term(values)) for term in summands(top))


def _tidy(node: Node) -> Node:
    args = tuple(map(_tidy, node.args))
    left, right = (
        ((arg.text if arg.op == "number" else "") for arg in args) if len(args) == 2 else ("", "")
    )
    match node.op, left, right:
        case (
            ("+" | "-", _, "0")
            | ("*" | "/" | "**", _, "1")
            | ("**", "0" | "1", _)
            | ("*" | "/", "0", _)
        ):
            return args[0]
        case ("+", "0", _) | ("*", "1", _) | ("*", _, "0"):
            return args[1]
        case "-", "0", _:
            return Node("neg", args[1:])
    return Node(node.op, args, node.text)


@lru_cache(maxsize=20_000)
def tidied(formula: Expr) -> Expr:
    """For print: without the `- 0` and `1^2` that putting numbers into a law leaves."""
    tree = _tidy(formula.tree)
    return formula if tree == formula.tree else Expr(tree)
