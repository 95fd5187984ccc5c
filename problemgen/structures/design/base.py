"""What every design question does with the structure inside it."""

import math
import re
from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from problemgen.errors import listing
from problemgen.structures.design.limits import Limit
from problemgen.structures.draft import Draft, Unknown
from problemgen.structures.family import Family, Offer
from problemgen.structures.spread import written
from problemgen.working.expression import expr
from problemgen.working.solution import Working

_SIGNS = re.compile(r"Take [^.{}]+ as positive[^.{}]*\.")


def unchanged(first: Mapping[str, float], *others: Mapping[str, float]) -> set[str]:
    return {
        name
        for name, value in first.items()
        if others and all(math.isclose(value, other.get(name, math.nan)) for other in others)
    }


class Design(Family):
    """A family that asks for the unknown of another, and for that one's answers once it is known."""

    settled: set[str]
    """The answers that do not depend on the unknown, such as a second moment when that is a load."""

    def __init__(self, family: Family, draft: Draft, unknown: Unknown, limits: list[Limit]) -> None:
        self.family, self.draft, self.unknown, self.limits = family, draft, unknown, limits
        self.title = f"Design: {family.title[0].lower()}{family.title[1:]}"
        self.convention = family.convention

    @abstractmethod
    def sought(self) -> tuple[Offer, str]:
        """The unknown as a part, and the words that refer back to it."""

    def own(self, parts: Sequence[str]) -> list[str]:
        return [name for name in parts if name != self.unknown.asked]

    def worked(self, parts: Sequence[str]) -> list[str]:
        return list(dict.fromkeys([*self.own(parts), *(limit.name for limit in self.limits)]))

    def offers(self) -> Mapping[str, Offer]:
        offer, this = self.sought()
        return {self.unknown.asked: offer} | {
            name: other
            if other.group or other.unit is None or name in self.settled
            else replace(other, about=f"{other.about}, with {this}")
            for name, other in self.family.offers().items()
        }

    def usual(self) -> list[str]:
        return [self.unknown.asked]

    def _in_symbols(self, tag: re.Match[str]) -> str:
        value = expr(tag[1].partition("|")[0].strip())
        if self.unknown.name not in value.names:
            return tag[0]
        return f"{{{{ {value.replace({self.unknown.name: self.unknown.asked})} | symbol }}}}"

    def statement(self, parts: Sequence[str]) -> str:
        limits = listing([limit.sentence() for limit in self.limits])
        text, offers = self.family.statement(self.worked(parts)), self.family.offers()
        if not any(offers[name].sense or offers[name].unit is None for name in self.own(parts)):
            # A limit is on a size, so it needs no convention of signs.
            text = _SIGNS.sub("", text).rstrip()
        text += f" {limits[0].upper()}{limits[1:]}."
        if self.unknown.asked not in parts:
            text += f" Use {self.sought()[0].about}."
        return re.sub(r"\{\{([^{}]*)\}\}", self._in_symbols, text)

    def working_for(self, parts: Sequence[str]) -> str:
        return self.family.working_for(self.worked(parts))

    def beside(self, w: Working) -> dict[str, Any]:
        def typed(limit: Limit) -> str:
            if self.unknown.name in limit.allowed.names:
                return str(self.draft.document.data["limits"][limit.name])
            return written(w.quantity(limit.allowed))

        return self.family.beside(w) | {
            "limits": {limit.name: typed(limit) for limit in self.limits}
        }
