"""A hand solution in progress, and its steps that depend on the members alone."""

from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any, TypeVar

from problemgen.mechanics.chains.model import Chain, Piece, unsigned
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import added, cancellation
from problemgen.working.solution import Formula, Working
from problemgen.working.units import unit

About = TypeVar("About")
ZERO = expr("0")


class Sheet:
    """Each step is written when it is first wanted, so a key holds only what its parts need."""

    def __init__(self, w: Working, chain: Chain, find: Sequence[str], cuts: Sequence[str]) -> None:
        self.w, self.chain, self.t = w, chain, chain.terms
        self.find, self.cuts = find, cuts
        """The results that will be wanted, and the stretches whose forces they need."""
        self.found: dict[tuple[str, Any], Expr] = {}
        self._said: set[str] = set()

    def once(self, words: str) -> str:
        """A sentence or a marking point the first time, and nothing after that."""
        fresh = words not in self._said
        self._said.add(words)
        return words if fresh else ""

    def has(self, step: Callable[..., Expr], about: Any) -> bool:
        return (step.__name__, about) in self.found

    def let(
        self, name: str, formula: Formula, say: str = "", point: str = "", unit: str | None = None
    ) -> Expr:
        self.w.let(name, formula, self.once(say), point=self.once(point), unit=unit)
        return expr(name)

    def add_up(self, name: str, formula: Expr, say: str, point: str) -> Expr:
        """A sum of changes. If they cancel it is just zero, which rounded terms would not give."""
        w = self.w
        left, largest = cancellation(formula, w.values)
        if not largest or abs(left) > 1e-10 * largest:
            return self.let(name, formula, say, point, self.t.unit)
        if self.t.unit:
            w.units.setdefault(name, unit(self.t.unit))
        w.state(name, 0.0, formula, f"{say} They cancel.", uses=formula.names)
        w.award(*filter(None, [self.once(point)]))
        return expr(name)

    def aside(
        self, name: str, formula: Formula, say: str = "", point: str = "", unit: str | None = None
    ) -> Expr:
        """A step that is never asked for, so it can give way to a given of the same name."""
        while self.w.has(name):
            name += "_1"
        return self.let(name, formula, say, point, unit)


def step(write: Callable[[Sheet, About], Expr]) -> Callable[[Sheet, About], Expr]:
    """Makes a step be written only once. It gives the formula that later steps use for it."""

    @wraps(write)
    def written(sheet: Sheet, about: About) -> Expr:
        key = write.__name__, about
        if key not in sheet.found:
            sheet.found[key] = write(sheet, about)
        return sheet.found[key]

    return written


@step
def _worked_section(sheet: Sheet, formula: Expr) -> Expr:
    chain, w = sheet.chain, sheet.w
    alike = [piece for piece in chain.every_piece if piece.section is formula]
    name = sheet.t.A + ("" if len(alike) == len(chain.every_piece) else f"_{alike[0].tag}")
    if (bore := alike[0].member.bore) and w.slips("bore"):
        formula = formula.replace({bore.source: ZERO})
    if alike[0].member.diameter and w.slips("section"):
        formula = expr(f"4*{formula}" if chain.kind == "bar" else f"{formula}/2")
    what = "area" if chain.kind == "bar" else "polar second moment"
    where = chain.words_for(alike) or "the section"
    point = "Polar second moment" if chain.kind == "shaft" and not chain.is_redundant else ""
    return sheet.aside(name, formula, f"The {what} of {where} is", point)


def section(sheet: Sheet, piece: Piece) -> Expr:
    """The area, or the polar second moment."""
    assert piece.section is not None
    return piece.section if piece.section.is_name else _worked_section(sheet, piece.section)


def modulus(sheet: Sheet, piece: Piece) -> Expr:
    first = sheet.chain.every_piece[0]
    found = (first if sheet.w.slips("modulus") else piece).member.modulus
    assert found is not None
    return found


def rigidity(sheet: Sheet, piece: Piece) -> str:
    factors = section(sheet, piece), modulus(sheet, piece)
    return "*".join(map(str, factors if sheet.chain.kind == "bar" else factors[::-1]))


def sections(sheet: Sheet, pieces: Sequence[Piece]) -> None:
    """Writes them together, ahead of the steps that use them."""
    for piece in pieces:
        section(sheet, piece)


def _per_turn(sheet: Sheet, pattern: str) -> str | None:
    """For a shaft, a unit that shows its radians. The pattern takes the working unit of torque."""
    torque = sheet.w.system.unit(unit("N*m").dimension).text
    return pattern.format(torque) if sheet.chain.kind == "shaft" else None


def flexibility_unit(sheet: Sheet) -> str | None:
    return _per_turn(sheet, "rad/({})")


@step
def stiffness(sheet: Sheet, piece: Piece) -> Expr:
    sections(sheet, sheet.chain.pieces[piece.stretch])
    say = f"The stiffness of a member is its {sheet.t.force} per unit {sheet.t.change}."
    formula = f"{rigidity(sheet, piece)}/{piece.length}"
    return sheet.aside(
        f"k_{piece.tag}", formula, say, "Stiffness of each member", _per_turn(sheet, "{}/rad")
    )


def joint_stiffness(sheet: Sheet, stretch: str) -> Expr:
    return added([stiffness(sheet, piece) for piece in sheet.chain.pieces[stretch]])


@step
def flexibility(sheet: Sheet, stretch: str) -> Expr:
    t, (piece, *others) = sheet.t, sheet.chain.pieces[stretch]
    if others:
        formula = f"1/{joint_stiffness(sheet, stretch)}"
        say = (
            f"The members of ${stretch}$ have the same {t.change}, so their stiffnesses add. "
            "Its flexibility is the reciprocal of their sum."
        )
    else:
        formula = f"{piece.length}/({rigidity(sheet, piece)})"
        say = f"The flexibility of a segment is its {t.change} per unit {t.force}."
    return sheet.aside(
        f"f_{stretch}", formula, say, "Flexibility of each segment", flexibility_unit(sheet)
    )


def thermal(sheet: Sheet, piece: Piece) -> Expr:
    return ZERO if sheet.w.slips("heat") else piece.thermal or ZERO


@step
def _advance(sheet: Sheet, piece: Piece) -> Expr:
    assert piece.member.nut
    say = (
        "A nut advances by one pitch in each turn. It is as if "
        f"{piece.words} had been made too short by that advance."
    )
    return sheet.aside("a", piece.member.nut.advance, say, "Advance of the nut")


def misfit(sheet: Sheet, piece: Piece) -> Expr:
    nut, made = piece.member.nut, piece.member.misfit
    made = added([f"-{_advance(sheet, piece)}"]) if nut else made or ZERO
    return added([f"-{made}"]) if sheet.w.slips("misfit") else made


def is_strained(pieces: Sequence[Piece]) -> bool:
    """Whether any of them is heated, or does not fit."""
    return any(piece.thermal or piece.member.excess for piece in pieces)


@step
def free_change(sheet: Sheet, piece: Piece) -> Expr:
    """How much too long a member is for its place, while it carries nothing."""
    formula = added([thermal(sheet, piece), misfit(sheet, piece)])
    if not piece.thermal:
        return formula
    say = f"Left free, {piece.words} would change length by"
    if piece.member.excess:
        say = f"Add the misfit of {piece.words} to its free thermal change of length."
    return sheet.aside(f"e_{piece.tag}", formula, say, "Free thermal change of length")


def free_force(sheet: Sheet, stretch: str) -> Expr:
    """The sum of each member's stiffness times its free change."""
    pieces = sheet.chain.pieces[stretch]
    stiffnesses = [stiffness(sheet, piece) for piece in pieces]
    return added(
        [times(k, free_change(sheet, piece)) for k, piece in zip(stiffnesses, pieces, strict=True)]
    )


@step
def free_spread(sheet: Sheet, stretch: str) -> Expr:
    """How far the ends of a segment move apart while it carries nothing."""
    pieces = sheet.chain.pieces[stretch]
    if not is_strained(pieces):
        return ZERO
    if len(pieces) == 1:
        return free_change(sheet, pieces[0])
    formula = f"{free_force(sheet, stretch)}/{joint_stiffness(sheet, stretch)}"
    say = (
        f"With no {sheet.t.force} on ${stretch}$ its members restrain one another, and its "
        f"{sheet.t.change} is the mean of theirs when free, weighted by stiffness."
    )
    return sheet.aside(f"e_{stretch}", formula, say, unit=sheet.t.unit)


def times(a: Expr, b: Expr) -> Expr:
    """The product, with any minus sign in front. It is 0 if either is."""
    if "0" in (a.source, b.source):
        return ZERO
    (p, first), (q, second) = unsigned(a), unsigned(b)
    return expr(f"{first}*{second}" if p == q else f"-({first}*{second})")
