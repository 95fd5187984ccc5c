"""The lettered points of a typed beam, and the letter of each place that a load names."""

import math
from itertools import pairwise
from string import ascii_uppercase

from problemgen.errors import listing
from problemgen.notices import Where
from problemgen.structures.draft import Amount, Draft
from problemgen.working.dimensions import LENGTH
from problemgen.working.expression import Expr
from problemgen.working.linear import collected
from problemgen.working.units import Quantity

_MUDDLING = "IOMVRHNPL"
"""Letters that would be taken for a digit or a quantity, and so are the last to be given out."""


class Stations:
    """A place that is typed as a distance gets a letter of its own, unless it has one."""

    def __init__(self, draft: Draft, typed: dict[str, Amount]) -> None:
        self.draft, self.typed = draft, list(typed)
        self.noun = "bar" if draft.key == "rigid_bar" else "beam"
        self.points = draft.points(typed)
        # A file's own lengths add up into one lever arm, as typed ones do.
        own = (name for place in typed.values() if isinstance(place, Expr) for name in place.names)
        draft.stretches += [
            n for n in own if n in draft.w.given and draft.w.dimensions[n] == LENGTH
        ]

    def x(self, letter: str) -> float:
        return self.draft.w.value(self.points[letter])

    def known(self, letter: str, where: Where) -> str:
        if letter not in self.typed:
            raise self.draft.fault(
                where,
                f"The {self.noun} has no point {letter}.",
                f"Add it to 'points', or use {listing(self.typed, 'or')}.",
            )
        return letter

    def _at(self, distance: Quantity) -> str:
        """The letter that is there already, if any."""
        x = self.draft.w.system.value(distance) if distance.value else 0
        known = (at for at, place in self.points.items() if not self.draft.is_unknown(place))
        return next((at for at in known if math.isclose(x, self.x(at))), "")

    def letter(self, place: Amount, where: Where) -> str:
        draft = self.draft
        if isinstance(place, Expr) and place.is_name:
            name = place.source
            sought = "limits" in draft.document.data and not name.isupper()
            if name in self.typed or not (draft.w.has(name) or sought):
                return self.known(name, where)
        if isinstance(place, Quantity) and place.value and place.unit.dimension != LENGTH:
            raise draft.fault(
                where,
                f"The place of this load is {place}, but it must be a point or a length.",
                f"Write a letter, or a distance from the left end such as {place.number.text} m.",
            )
        if isinstance(place, Quantity) and (there := self._at(place)):
            draft.show(where, self.points[there], place.unit if place.unit.text else None)
            return there
        spare = sorted(set(ascii_uppercase) - set(self.points), key=lambda c: (c in _MUDDLING, c))
        if not spare:
            raise draft.fault(where, f"The {self.noun} has over 26 points.", "Use fewer loads.")
        new = spare[0]
        formula = draft.value(place, where, f"a_{new}", f"distance to ${new}$", "m", "length", True)
        x, end = draft.w.value(formula), self.x(self.typed[-1])
        for letter, own in self.points.items():
            if collected(f"{own} - {formula}").source == "0":
                return letter
        if not 0 < x < end and not draft.is_unknown(formula):
            length = draft.w.quantity(self.points[self.typed[-1]])
            raise draft.fault(
                where,
                f"This load is off the {self.noun}, which runs from 0 to {length}.",
                "Measure its distance from the left end.",
            )
        pairs = list(pairwise(self.points))
        before, after = next((pair for pair in pairs if x <= self.x(pair[1])), pairs[-1])
        for low, high in ((self.points[before], formula), (formula, self.points[after])):
            draft.demand(f"{low} < {high}", where, "This load is on a point.", "Use its letter.")
        rows = list(self.points.items())
        rows.insert(list(self.points).index(after), (new, formula))
        self.points = dict(rows)
        return new

    def tie(self, given: Expr, to: Expr) -> None:
        """Makes a typed value follow another, so that the two are equal for every student."""
        draft = self.draft
        if given.source in draft.given and given is not to:
            own = {"value": to.source, "unit": draft.typed[given.source].unit.text}
            draft.given[given.source] = {"about": draft.given[given.source]["about"], **own}
