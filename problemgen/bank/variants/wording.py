"""The sentence that asks for one or more things."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import takewhile

from problemgen.bank.format.model import Part
from problemgen.errors import listing
from problemgen.working.solution import Working

_PREPOSITIONS = ("at", "in", "of", "on", "over", "under", "to", "for", "from", "about", "along")
_AT_A_POINT = re.compile(r" at \$?[A-Z]\$?$")
_COUNTABLE = re.compile(
    "reaction|force|moment|stress|strain|deflection|slope|torque|load|tension|rotation|movement"
    "|extension|diameter|pressure|angle|twist|displacement|stiffness|length"
)


def _factored(things: Sequence[str]) -> str | None:
    """ "the reaction at A" and "the reaction at B" as "the reactions at A and B"."""
    columns = zip(*(thing.split()[:-1] for thing in things), strict=False)
    shared = [words[0] for words in takewhile(lambda words: len(set(words)) == 1, columns)]
    places = [k for k, word in enumerate(shared) if word in _PREPOSITIONS]
    if not places or not places[0]:
        return None
    *noun, preposition = shared[: places[-1] + 1]
    ends = [" ".join(thing.split()[len(noun) + 1 :]) for thing in things]
    if any(len(end.split()) > 4 or re.search(r",| and ", end) for end in ends):
        return None
    if len(places) == 1 and _COUNTABLE.fullmatch(noun[-1]):
        plural = "es" if noun[-1].endswith("s") else "s"
        return f"{' '.join(noun)}{plural} {preposition} {listing(ends)}"
    return f"{' '.join(noun)} {listing(f'{preposition} {end}' for end in ends)}"


def _at_one_place(things: Sequence[str]) -> Sequence[str]:
    """Three or more things that are all "at H" say so once."""
    endings = {found and found[0] for found in map(_AT_A_POINT.search, things)}
    if len(things) < 3 or len(endings) > 1 or not (ending := endings.pop()):
        return things
    return [*(thing.removesuffix(ending) for thing in things[:-1]), things[-1]]


@lru_cache(maxsize=4096)
def _find(things: tuple[str, ...]) -> str:
    runs: list[list[str]] = []
    for thing in things:
        if runs and _factored([*runs[-1], thing]):
            runs[-1].append(thing)
        else:
            runs.append([thing])
    *first, last = _at_one_place([(run[1:] and _factored(run)) or run[0] for run in runs])
    if any(re.search(",| and | which | where ", thing) for thing in first):
        return f"Find {', '.join(first)}, and {last}."
    return f"Find {listing([*first, last])}."


def wording(w: Working, parts: Sequence[Part]) -> str:
    sentences: list[str] = []
    things: list[str] = []
    for part in [*parts, None]:
        own = part and (part.sketch or part.explain or part.prompt)
        if part and part.about and not own:
            things.append(w.fill(part.about))
            continue
        sentences += [_find(tuple(things))] if things else []
        sentences += [w.fill(own)] if own else []
        things = []
    return " ".join(s if s.endswith((".", "?")) else s + "." for s in sentences)
