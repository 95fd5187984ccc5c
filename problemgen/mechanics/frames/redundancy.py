"""Counting a truss's redundants, and laying out a stable truss that has given counts."""

from functools import cache
from itertools import pairwise
from string import ascii_uppercase

from problemgen.mechanics.base import Law
from problemgen.mechanics.frames.truss import SupportKind, Truss
from problemgen.working.expression import expr

MOST_JOINTS = 16

redundancy = Law(
    "Degree of redundancy of a plane truss",
    "n = m + R - 2*j",
    "Each member and each reaction component is an unknown force, and each joint gives two "
    "equations of equilibrium.",
    "$m$: members; $R$: reaction components; $j$: joints",
)
external_redundancy = Law(
    "Redundant reactions of a plane truss",
    "n = R - 3",
    "The truss as a whole gives three equations, so any further reaction component is redundant.",
    "$R$: reaction components",
)
internal_redundancy = Law(
    "Redundant members of a plane truss",
    "n = m - (2*j - 3)",
    "Three members fix the first three joints, and two more fix each further joint. Any others "
    "are redundant.",
    "$m$: members; $j$: joints",
)


def _supports(feet: list[str], reactions: int, propped: bool) -> dict[str, SupportKind]:
    """A pin and a roller at the ends, and then more rollers or more pins."""
    first, *inner, last = feet
    inner.sort(key=lambda foot: abs(2 * feet.index(foot) - len(feet) + 1))
    extras = [*inner[:1], last, *inner[1:]] if propped else [last, *inner]
    held = [first, first, last, *extras, *inner][:reactions]
    return {foot: "pin" if held.count(foot) == 2 else "roller" for foot in feet if foot in held}


@cache
def girder(members: int, joints: int, reactions: int) -> Truss | None:
    """A stable girder with exactly these counts, or None if there is no such girder.

    It is a row of square panels with one diagonal each, or two where a member is to spare, and
    may end in triangles.
    """
    spare = members - (2 * joints - 3)
    if not (3 <= joints <= MOST_JOINTS and 0 <= spare <= (joints - 2) // 2):
        return None
    if not 3 <= reactions <= joints + joints % 2:
        return None
    noses = 1 if joints % 2 else 2 if joints >= 6 and spare <= (joints - 4) // 2 else 0
    posts = range(noses // 2, noses // 2 + (joints - noses) // 2)
    places = [(x, 0) for x in range(len(posts) + noses)] + [(x, 1) for x in posts]
    letter = dict(zip(sorted(places), ascii_uppercase, strict=False))
    feet = [place for place in places if not place[1]]
    bars = [*pairwise(feet), *pairwise(places[len(feet) :]), *(((x, 0), (x, 1)) for x in posts)]
    ends = (feet[0], (posts[0], 1)), (feet[-1], (posts[-1], 1))
    bars += [(foot, head) for foot, head in ends if foot[0] not in posts]
    middle = (len(feet) - 2) / 2
    for rank, x in enumerate(sorted(posts[:-1], key=lambda x: abs(x - middle))):
        falling, rising = ((x, 1), (x + 1, 0)), ((x, 0), (x + 1, 1))
        bars += [falling, rising] if rank < spare else [falling if x <= middle else rising]
    return Truss(
        {name: (expr(x), expr(y)) for (x, y), name in letter.items()},
        tuple(sorted("".join(sorted(letter[end] for end in bar)) for bar in bars)),
        _supports([letter[foot] for foot in feet], reactions, propped=members % 2 == 0),
    )
