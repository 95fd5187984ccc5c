"""The errors that a user can cause. The command line prints them without a traceback."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import Self

from problemgen.notices import Notice, Place


class ProblemgenError(Exception):
    """One or more `faults` in the input. Printed, each names its place and its remedy."""

    kind = "input"

    def __init__(
        self,
        text: str = "",
        remedy: str = "",
        *,
        place: Place | None = None,
        faults: Sequence[Notice] = (),
    ) -> None:
        self.faults = tuple(faults) or (Notice("fault", self.kind, text, remedy.strip(), place),)
        super().__init__("\n".join(map(str, self.faults)))

    def at(self, place: Place | None, lead: str = "") -> Self:
        """The same error, as met from somewhere else."""
        moved = type(self)(faults=[fault.at(place, lead) for fault in self.faults])
        vars(moved).update(vars(self) | vars(moved))
        return moved


class Invalid(ProblemgenError, ValueError):
    """A value that a file may not hold. Raised in a validator, it gets its place from pydantic."""

    kind = "setting"


class UnknownName(ProblemgenError):
    """A formula uses a name that has no value yet."""

    kind = "unknown-name"
    name = ""


class TooLong(ProblemgenError):
    """A formula is over a limit on its size."""

    kind = "too-long-a-formula"


class DimensionError(ProblemgenError):
    """Quantities of different kinds were added, compared or asked for."""

    kind = "dimension"


class Unsolvable(ProblemgenError):
    """These numbers have no solution, though others might."""

    kind = "unsolvable"


class NotFinite(Unsolvable):
    """A formula divided by zero, overflowed, or took the root of a negative number."""

    kind = "not-finite"


def suggest(word: str, known: Iterable[str], most: int = 3) -> str:
    """A sentence, with a leading space, offering the known names nearest to a mistyped one."""
    by_lower = {name.lower(): name for name in known}
    # A very near name makes the merely similar ones a distraction.
    searches = (
        get_close_matches(word.lower()[:100], by_lower, most, cutoff) for cutoff in (0.9, 0.6)
    )
    holding = [name for name in by_lower if word.lower() in name.replace("-", " ").split()]
    near = next(filter(None, searches), holding[:most])
    return f" Did you mean {listing([by_lower[name] for name in near], 'or')}?" if near else ""


def listing(items: Iterable[str], joiner: str = "and") -> str:
    """'a, b and c'."""
    *first, last = list(items) or [""]
    return f"{', '.join(first)} {joiner} {last}" if first else last
