"""Equations in a beam's unknowns, solved with numbers as a student would, and with no algebra."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce
from itertools import count, zip_longest

from problemgen.errors import Unsolvable
from problemgen.mechanics.beams.brackets import Brackets
from problemgen.working.expression import MAX_LENGTH, Equation, Expr, equation, expr
from problemgen.working.linear import added, product
from problemgen.working.numbers import DIGITS, polynomial, shown, signed_sum, significant
from problemgen.working.simultaneous import note_sources, write_cancelling
from problemgen.working.solution import Formula, Working
from problemgen.working.solving import Premise, balance
from problemgen.working.tree import Node

_SHOWN = 3
"""Elimination is written out for this many equations at most."""


def _times(a: Sequence[Expr], b: Sequence[Expr]) -> list[Expr]:
    return [
        added(product(a[k], b[n - k]) for k in range(len(a)) if 0 <= n - k < len(b))
        for n in range(len(a) + len(b) - 1)
    ]


def _powers(node: Node, name: str) -> list[Expr]:
    if not node.holds(name):
        return [expr(Expr(node).source)]
    if not node.args:
        return [expr("0"), expr("1")]
    first, last = _powers(node.args[0], name), _powers(node.args[-1], name)
    match node.op:
        case "neg":
            return [product("-1", term) for term in first]
        case "+" | "-":
            pairs = zip_longest(first, last, fillvalue="0")
            return [added([a, product(f"{node.op}1", b)]) for a, b in pairs]
        case "*":
            return _times(first, last)
        case "/":
            return [product(term, f"1/{last[0]}") for term in first]
    return reduce(_times, [first] * int(node.args[1].text))


@lru_cache(maxsize=4096)
def powers(formula: Expr, name: str) -> list[Expr]:
    """What multiplies each power of a name in a polynomial, with the constant first."""
    return _powers(formula.tree, name)


@lru_cache(maxsize=4096)
def _formulas(coefficients: tuple[Expr, ...]) -> list[Expr]:
    """For the roots of a line or a quadratic."""
    if len(coefficients) > 3 or sum(len(c.source) for c in coefficients) > MAX_LENGTH / 4:
        return []
    if len(coefficients) == 2:
        return [product("-1", coefficients[0], f"1/{coefficients[1]}")]
    c, b, a = coefficients
    return [expr(f"(-{b} {sign} sqrt({b}^2 - 4*{a}*{c}))/(2*{a})") for sign in "+-"]


def write_root(w: Working, formula: Expr, find: str, near: float, length: Expr, say: str) -> None:
    """Finds the distance at which a polynomial is zero. The solver puts that at `near`."""
    coefficients, reach = powers(formula, find), w.value(length)
    sizes = [w.value(coefficient) for coefficient in coefficients]
    largest = max(abs(size) * reach**n for n, size in enumerate(sizes))
    while sizes and abs(sizes[-1]) * reach ** (len(sizes) - 1) <= 1e-10 * largest:
        sizes.pop()
    # The working's own root, so that a known mistake is followed through.
    roots = Brackets(tuple((size, 0, n) for n, size in enumerate(sizes))).zeros(0, 2 * reach)
    if not roots:
        raise Unsolvable(f"No distance along the beam gives {find}.")
    root, law = min(roots, key=lambda x: abs(x - near)), equation(f"{formula.source} = 0")
    if len(sizes) > 2 and w.printing:
        kind = "quadratic" if len(sizes) == 3 else "cubic"
        how = "" if len(sizes) == 3 else ", by trial or with a calculator"
        say += (
            f" With numbers, this is the {kind} ${polynomial(sizes, w.symbol(find))} = 0$. "
            f"Find its root in that stretch{how}."
        )
    if formulas := _formulas(tuple(coefficients[: len(sizes)])):
        best = min(formulas, key=lambda each: abs(w.value(each) - root))
        balance(w, "", law, find, say, formula=best)
    else:
        w.state(find, root, length, say, uses=[name for name in law.names if name != find])
        w.entries[-1].root_of = law
    w.confirm(find, near, reach)


@dataclass(frozen=True)
class _Row:
    """Unknowns times their `sizes` add up to `right`."""

    sizes: Mapping[str, float]
    right: float
    tag: str

    def latex(self, w: Working, digits: int) -> str:
        terms = [(size, w.symbol(name)) for name, size in self.sizes.items()]
        return f"{signed_sum(terms, digits)} = {shown(self.right, digits).latex}"

    def law(self, digits: int) -> Equation:
        terms = (f"{shown(size, digits).text}*{name}" for name, size in self.sizes.items())
        return equation(f"{added(terms).source} = {shown(self.right, digits).text}")

    def without(self, name: str, other: "_Row", tag: str) -> "_Row":
        share = self.sizes[name] / other.sizes[name]

        def less(a: float, b: float) -> float:
            return 0.0 if abs(a - share * b) < 1e-11 * abs(a) else a - share * b

        names = dict.fromkeys([*self.sizes, *other.sizes])
        sizes = {n: less(self.sizes.get(n, 0), other.sizes.get(n, 0)) for n in names if n != name}
        return _Row({n: c for n, c in sizes.items() if c}, less(self.right, other.right), tag)


def _row(w: Working, law: Equation, unknowns: Sequence[str], tag: str) -> _Row:
    rest, sizes = expr(f"{law.left} - {law.right}"), {}
    for name in (name for name in unknowns if name in law.names):
        rest, coefficient = [*powers(rest, name), expr("0")][:2]
        sizes[name] = w.value(coefficient)
    return _Row({name: size for name, size in sizes.items() if size}, 0.0 - w.value(rest), tag)


_Move = tuple[str, _Row, _Row, _Row]
"""An unknown, the row that loses it, the row that takes it out, and the row that is left."""


def _eliminated(
    rows: Sequence[_Row], unknowns: Sequence[str], first_tag: int
) -> tuple[list[_Move], dict[str, tuple[float, _Row]]]:
    """The moves from the last unknown to the first; then each value, and the row that gives it."""
    left, moves, pivots, tags = list(rows), [], {}, map(str, count(first_tag))
    for name in reversed(unknowns):
        holding = [row for row in left if name in row.sizes]
        if not holding:
            raise Unsolvable(f"These equations cannot give {name}.")
        pivots[name] = pivot = min(reversed(holding), key=lambda row: len(row.sizes))
        left.remove(pivot)
        for row in (row for row in holding if row is not pivot):
            left[left.index(row)] = new = row.without(name, pivot, next(tags))
            moves.append((name, row, pivot, new))
    found: dict[str, tuple[float, _Row]] = {}
    for name in unknowns:
        row = pivots[name]
        known = tuple((-size * found[n][0], 0, 0) for n, size in row.sizes.items() if n != name)
        found[name] = Brackets(((row.right, 0, 0), *known))(0) / row.sizes[name], row
    return moves, found


def _digits(rows: Sequence[_Row], found: Mapping[str, tuple[float, _Row]]) -> int:
    """How many the rows must show, for their printed numbers to give the printed results."""
    for digits in range(DIGITS + 1, 8):
        rough = [
            _Row(
                {n: significant(c, digits) for n, c in r.sizes.items()},
                significant(r.right, digits),
                "",
            )
            for r in rows
        ]
        again = _eliminated(rough, list(found), 0)[1]
        if all(abs(again[n][0] - x) <= 1e-4 * abs(x) for n, (x, _) in found.items() if x):
            return digits
    return 8


def _write_one(w: Working, premise: Premise, name: str, root: Expr) -> None:
    law, point = equation(premise.law), "".join(point.text for point in premise.points[:1])
    if not write_cancelling(w, law, name, root, premise.say, premise.summed, point):
        balance(w, premise.summed, law, name, premise.say, formula=root)
        w.award(*premise.points)


def _how(move: _Move, digits: int) -> str:
    """The words for one move of the elimination."""
    name, row, pivot, _ = move
    share, much = row.sizes[name] / pivot.sizes[name], f"({pivot.tag})"
    if abs(share) < 0.1:
        much += f" divided by ${shown(abs(1 / share), digits).latex}$"
    elif (times := shown(abs(share), digits).latex) != "1":
        much = f"${times}$ times {much}"
    return f"add {much} to ({row.tag})" if share < 0 else f"take {much} from ({row.tag})"


def write_together(w: Working, premises: Sequence[Premise], like: Mapping[str, Formula]) -> None:
    """Solves as many linear equations as there are unknowns, each of the kind that it is `like`."""
    unknowns, laws = list(like), [equation(premise.law) for premise in premises]
    if len(laws) == 1:
        root = _formulas(tuple(powers(expr(f"{laws[0].left} - {laws[0].right}"), unknowns[0])))
        if root:
            _write_one(w, premises[0], unknowns[0], root[0])
            return
    start = 1 + sum(1 for entry in w.entries if entry.tag)
    rows = [_row(w, law, unknowns, str(tag)) for tag, law in enumerate(laws, start)]
    moves, found = _eliminated(rows, unknowns, start + len(rows))
    digits, in_full = _digits(rows, found) if w.printing else DIGITS, len(rows) <= _SHOWN
    for premise, law, row in zip(premises, laws, rows, strict=True) if w.printing else ():
        uses = [name for name in law.names if name not in like]
        w.remark(premise.say, law, row.latex(w, digits), tag=row.tag, uses=uses)
        w.entries[-1].balance, w.entries[-1].points = premise.summed, premise.points
    for move in moves if in_full and w.printing else ():
        name, *_, new = move
        say = f"To eliminate ${w.symbol(name)}$, {_how(move, digits)}."
        w.remark(say, new.latex(w, digits), tag=new.tag)
    for name, (value, row) in found.items():
        say = f"Go back to ({row.tag})." if len(row.sizes) > 1 else f"Solve ({row.tag})."
        if not in_full:
            together = f"Solve ({start}) to ({rows[-1].tag}) by elimination, or with a calculator."
            say = together if name == unknowns[0] else "They also give"
        w.state(name, value, like[name], say, uses=unknowns[: unknowns.index(name)])
        if w.printing:
            earlier = ((-size, other) for other, size in row.sizes.items() if other != name)
            terms = [(row.right, "1"), *earlier]
            note_sources(w, ((size / row.sizes[name], other) for size, other in terms))
        if in_full and w.printing and len(row.sizes) > 1:
            w.entries[-1].root_of = row.law(digits)
