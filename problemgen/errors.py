"""The errors that a user can cause. The command line prints them without a traceback."""

from collections.abc import Iterable
from difflib import get_close_matches


class ProblemgenError(Exception):
    """A fault in the input. The message names the place and the remedy."""


class DimensionError(ProblemgenError):
    """Quantities of different kinds were added, compared or asked for."""


class Unsolvable(ProblemgenError):
    """These numbers have no solution, though others might."""


def suggest(word: str, known: Iterable[str], most: int = 3) -> str:
    """A sentence, with a leading space, offering the known names nearest to a mistyped one."""
    by_lower = {name.lower(): name for name in known}
    near = get_close_matches(word.lower(), by_lower, n=most, cutoff=0.6)
    return f" Did you mean {listing([by_lower[name] for name in near], 'or')}?" if near else ""


def listing(items: Iterable[str], joiner: str = "and") -> str:
    """'a, b and c'."""
    *first, last = list(items) or [""]
    return f"{', '.join(first)} {joiner} {last}" if first else last
