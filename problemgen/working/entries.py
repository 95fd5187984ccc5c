"""What a working is made of: steps, their tables and marking points, and known slips."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from problemgen.working.expression import Equation, Expr
from problemgen.working.text import Text

Words = Text | str
Closing = Literal["check", "conclusion"]


@dataclass(frozen=True, slots=True)
class Table:
    head: Sequence[Words]
    rows: Sequence[Sequence[Words]]
    total: bool = False
    """Whether the last row is a sum, ruled off from the rest."""


class Point(NamedTuple):
    """A few words that tell a marker what earns marks. They are the same for every student."""

    text: str
    weight: float = 1


@dataclass(slots=True, eq=False)
class Entry:
    """One step. It finds `name`, or else it explains: a remark, equations, a table or a figure."""

    say: Words = ""
    name: str = ""
    formula: Expr | None = None
    silent: bool = False
    show: Sequence[Words | Equation] = ()
    table: Table | None = None
    figure: Callable[[], Any] | None = None
    tag: str = ""
    uses: tuple[str, ...] = ()
    goes_with: tuple[str, ...] = ()
    points: tuple[Point, ...] = ()
    laws: tuple[tuple[str, str, str], ...] = ()
    """The title, equation and notation of each law behind it, for a formula sheet."""
    root_of: Equation | None = None
    """An equation to print unsolved, in place of the formula that solves it."""
    follows: Expr | None = None
    """How a stated value depends on earlier ones, for carrying an error forward. Never printed."""
    balance: str = ""
    """What its equation sums to zero, such as M_A or F_y."""
    closing: Closing | None = None
    """It looks back on results, so it is printed only where they are."""
    among: tuple[str, ...] = ()
    """Where its result is a name, all that it might be. Its value is the place of its own, from 1."""
    test: Equation | Expr | None = None
    """What a check works out: an equation, or a comparison."""


@dataclass(frozen=True, eq=False)
class Slip:
    """A known mistake: in `steps`, names take other values, or the whole formula is another."""

    steps: tuple[str, ...]
    use: Mapping[str, Expr] = field(default_factory=dict)
    formulas: Mapping[str, Expr] = field(default_factory=dict)
    kind: str = ""
    """One that a procedure knows by this name, and makes itself."""
