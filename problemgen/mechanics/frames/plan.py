"""The order of work on a truss's equations: planned once for a truss, and reused by variants."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property

from problemgen.mechanics.frames.balances import (
    MOST_CUT,
    Balance,
    Side,
    across,
    at_joints,
    crossing,
    overall,
    sections,
)
from problemgen.mechanics.frames.truss import Lines, LoadCase, Signs, Truss
from problemgen.working.algebra import simplified
from problemgen.working.expression import Equation, Expr, expr
from problemgen.working.linear import product
from problemgen.working.simultaneous import signed_terms


@dataclass(frozen=True)
class Move:
    """Finds forces from as many balances, whose `laws` leave out the forces known to be zero."""

    balances: tuple[Balance, ...]
    laws: tuple[Equation, ...]
    found: dict[str, Expr]

    @property
    def joint(self) -> str:
        return self.balances[0].joint

    @property
    def side(self) -> Side:
        return self.balances[0].side

    @property
    def idle(self) -> list[str]:
        return [force for force, formula in self.found.items() if formula.source == "0"]


@dataclass(frozen=True)
class Task:
    """What is to be found under a load case, given what is already `known`, or known to be `zero`."""

    truss: Truss
    signs: Signs
    lines: Lines
    case: LoadCase
    reactions: bool = False
    """Whether to find them first, even where no joint needs them."""
    by_section: tuple[str, ...] = ()
    """Members to be found by the method of sections."""
    known: frozenset[str] = frozenset()
    zero: frozenset[str] = frozenset()

    @cached_property
    def members(self) -> set[str]:
        cuts = self.case.cuts
        return {self.case.force(self.truss, bar) for bar in self.truss.members if bar not in cuts}

    @cached_property
    def unknown(self) -> set[str]:
        return (
            self.members | {name for _, name, _ in self.case.reactions(self.truss)}
        ) - self.known

    @cached_property
    def wanted(self) -> set[str]:
        return self.unknown if self.reactions else self.members - self.known

    def across(self, side: Side) -> list[Balance]:
        return across(self.truss, self.signs, self.lines, self.case, side)


def _singly(balance: Balance, force: str, zero: set[str]) -> Move:
    factor = balance.factor(force)
    sign = "1" if factor.source.startswith("-") else "-1"
    moved = balance.total({*zero, force}, sign)
    divisor = product("-1", sign, factor)
    if divisor.source != "1":
        quotient = f"{moved}/{divisor}"
        moved = expr(quotient) if moved.tree.op in ("+", "-") else product(quotient)
    return Move((balance,), (balance.law(zero),), {force: moved})


def _together(pair: list[Balance], forces: list[str], zero: set[str]) -> Move | None:
    """Two inclined members at a joint, by Cramer's rule. Two in one line cannot be told apart."""
    (a, b), (c, d) = ([balance.factor(force) for force in forces] for balance in pair)
    below = simplified(f"{a}*{d} - {b}*{c}", "expand")
    if below.source == "0":
        return None
    way = "-" * all(term.source.startswith("-") for term in signed_terms(below))
    p, q = (balance.total({*zero, *forces}) for balance in pair)
    tops = f"{b}*{q} - {d}*{p}", f"{c}*{p} - {a}*{q}"
    formulas = [simplified(f"{way}({top})/({way}({a}*{d} - {b}*{c}))", "expand") for top in tops]
    laws = tuple(balance.law(zero) for balance in pair)
    return Move(tuple(pair), laws, dict(zip(forces, formulas, strict=True)))


Choice = tuple[list[Balance], Move]


class _Planner:
    def __init__(self, task: Task) -> None:
        self.task, self.unknown, self.wanted = task, set(task.unknown), task.wanted
        self.zero = set(task.zero)
        self.overall = overall(task.truss, task.signs, task.case)

    def left(self, *balances: Balance) -> list[str]:
        return [*dict.fromkeys(f for each in balances for f, _ in each.terms if f in self.unknown)]

    def singles(self, body: list[Balance]) -> Iterator[Choice]:
        for balance in sorted(body, key=lambda balance: len(balance.terms)):
            if len(forces := self.left(balance)) == 1:
                yield body, _singly(balance, forces[0], self.zero)

    def by_section(self, bars: list[str], begun: list[Balance]) -> Iterator[Choice]:
        """One equation for one of these members, which leans least on other members' forces."""
        task, members = self.task, self.task.members
        sought = {task.case.force(task.truss, bar) for bar in bars} & self.unknown
        options = []
        for place, side in enumerate(sections(task.truss) if sought else ()):
            cut = {task.case.force(task.truss, bar) for bar in crossing(task.truss, side)}
            for balance in task.across(side) if cut & sought else ():
                if len(forces := self.left(balance)) == 1 and forces[0] in sought:
                    held = len({force for force, _ in balance.terms} & members - self.zero)
                    fresh = balance not in begun
                    cost = fresh, len(cut), -len(cut & sought), held, place, len(balance.terms)
                    options.append((cost, balance, forces[0]))
        if options:
            _, balance, force = min(options, key=lambda option: option[0])
            yield task.across(balance.side), _singly(balance, force, self.zero)

    def _in_line(self, joint: str, forces: list[str]) -> bool:
        truss, case = self.task.truss, self.task.case
        bars = [bar for bar in truss.members if case.force(truss, bar) in forces]
        return len(bars) == 2 and (bars[0], bars[1].replace(joint, "")) in self.task.lines

    def choices(self, begun: list[Balance]) -> Iterator[Choice]:
        """Finish the free body in hand; else a joint, the easy ones first; the whole truss; a section."""
        task = self.task
        if not (begun and begun[0].side):
            yield from self.singles(begun)
        yield from self.by_section([*task.by_section], begun)
        yield from self.singles(begun)
        ready = [
            (joint, pair, forces)
            for joint, pair in at_joints(task.truss, task.signs, task.case).items()
            if len(forces := self.left(*pair)) <= 2 and self.wanted.intersection(forces)
        ]
        for _, pair, _ in ready:
            yield from self.singles(pair)
        for joint, pair, forces in ready:
            if not self._in_line(joint, forces) and (move := _together(pair, forces, self.zero)):
                yield pair, move
        yield from self.singles(self.overall)
        for side in sections(task.truss):
            cut = {task.case.force(task.truss, bar) for bar in crossing(task.truss, side)}
            # Of four unknown members, three would have to meet in a point.
            if len(cut & self.unknown) < MOST_CUT:
                yield from self.singles(task.across(side))


@cache
def plan(task: Task) -> tuple[Move, ...]:
    """The moves that each find one force, or two at a joint. They stop where more must go together."""
    planner, moves = _Planner(task), []
    body = planner.overall if task.reactions else []
    while planner.unknown & planner.wanted and (choice := next(planner.choices(body), None)):
        body, move = choice
        moves.append(move)
        planner.unknown -= move.found.keys()
        planner.zero.update(move.idle)
    return tuple(moves)


@cache
def groups(task: Task) -> list[list[Balance]]:
    """Equations that hold the same few unknowns, to be tried together; and last, every joint's."""
    truss, pool = task.truss, [*overall(task.truss, task.signs, task.case)]
    for side in sections(truss):
        pool += task.across(side) if len(crossing(truss, side)) < MOST_CUT else ()
    held = [(frozenset(force for force, _ in each.terms) & task.unknown, each) for each in pool]
    few = sorted(dict.fromkeys(own for own, _ in held if 0 < len(own) <= 3), key=len)
    found = [[each for own, each in held if own and own <= forces] for forces in few]
    enough = [group for group, forces in zip(found, few, strict=True) if len(group) >= len(forces)]
    joints = at_joints(truss, task.signs, task.case).values()
    return [*enough, [each for pair in joints for each in pair]]
