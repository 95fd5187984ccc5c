"""The errors that a user can cause. The command line prints them without a traceback."""

from collections.abc import Iterable
from difflib import get_close_matches


class ProblemgenError(Exception):
    """A fault in the input. The message names the place and the remedy."""


class DimensionError(ProblemgenError):
    """Quantities of different kinds were added, compared or asked for."""


class Unsolvable(ProblemgenError):
    """These numbers have no solution, though others might."""


class NotFinite(Unsolvable):
    """A formula divided by zero, overflowed, or took the root of a negative number."""


def suggest(word: str, known: Iterable[str], most: int = 3) -> str:
    """A sentence, with a leading space, offering the known names nearest to a mistyped one."""
    by_lower = {name.lower(): name for name in known}
    # A very near name makes the merely similar ones a distraction.
    searches = (
        get_close_matches(word.lower()[:100], by_lower, most, cutoff) for cutoff in (0.9, 0.6)
    )
    near = next(filter(None, searches), None)
    return f" Did you mean {listing([by_lower[name] for name in near], 'or')}?" if near else ""


def listing(items: Iterable[str], joiner: str = "and") -> str:
    """'a, b and c'."""
    *first, last = list(items) or [""]
    return f"{', '.join(first)} {joiner} {last}" if first else last
