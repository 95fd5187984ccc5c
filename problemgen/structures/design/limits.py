"""The limits of a design, as they are typed."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from problemgen.errors import ProblemgenError, listing, suggest
from problemgen.structures.draft import Amount, Draft
from problemgen.structures.family import Family, Offer
from problemgen.working.expression import Expr, expr
from problemgen.working.numbers import shown
from problemgen.working.solution import Working
from problemgen.working.units import unit

MAX_LIMITS = 8
_CAPACITY = re.compile(
    r"P_(x|y|v|cr|safe|allow|[ERY])|M_[py]|[ISZ](_\w+)?|[AJR]|safety|FS|s_[A-Z]\w*"
    r"|[kr]_(x|y|min)|sigma_(cr|allow)"
)

_RATIO = re.compile("the ratio of (.+) to (.+)")


@dataclass(frozen=True)
class Limit:
    name: str
    """The answer whose size is limited."""
    allowed: Expr
    about: str
    at_least: bool
    """It is a capacity, which must reach the limit rather than stay under it."""
    like: str
    """The answer's SI unit."""

    def used(self, measures: Mapping[str, float], w: Working) -> float:
        """The share of the limit that is taken up, which must not be over 1."""
        share = abs(measures.get(self.name, 0)) / w.value(self.allowed)
        return 1 / max(share, 1e-300) if self.at_least else share

    @property
    def _read_in(self) -> str:
        """A fraction of the span is read as a deflection is, not as a span."""
        return "mm" if self.like == "mm" and not self.allowed.is_name else ""

    @property
    def printed(self) -> str:
        return f"{{{{ {self.allowed}{f' | {self._read_in}' * bool(self._read_in)} }}}}"

    def compared(self, measures: Mapping[str, float], w: Working) -> list[str]:
        """The answer's size and its limit, as two cells of a table."""
        read_in = w.system.local(unit(self._read_in)) if self._read_in else None
        allowed = w.quantity(self.allowed, read_in)
        size = abs(measures[self.name]) / w.value(self.allowed) * allowed.value
        return [f"${allowed.unit.after(shown(value).latex)}$" for value in (size, allowed.value)]

    def sentence(self) -> str:
        if self.allowed.source == "1" and (ratio := _RATIO.fullmatch(self.about)):
            return f"{ratio[1]} must not exceed {ratio[2]}"
        verb = "must be at least" if self.at_least else "must not exceed"
        return f"{self.about} {verb} {self.printed}"


def _allowed(draft: Draft, family: Family, name: str, amount: Amount, like: str) -> Expr:
    if isinstance(amount, Expr):
        names = {"span": family.span, "L": family.span} if family.span else {}
        names = {word: span for word, span in names.items() if not draft.w.has(word)}
        if draft.unknown:
            names[draft.unknown.asked] = expr(draft.unknown.name)
        formula = amount.replace(names)
        dimension = draft.w.dimension(formula)
    else:
        dimension = amount.unit.dimension
    wanted = unit(like)
    if dimension != wanted.dimension or (
        wanted.is_angle and not isinstance(amount, Expr) and not amount.unit.is_angle
    ):
        kind = "an angle" if wanted.is_angle else wanted.dimension.describe()
        raise ProblemgenError(
            f"The limit on {name} must be {kind}.", f"Give it in a unit such as {like}."
        )
    if isinstance(amount, Expr):
        return formula
    if not amount.value:
        raise ProblemgenError(
            f"The limit on {name} is zero, and a design cannot be scaled to that.",
            "Give the value that is allowed, however small.",
        )
    if amount.value == 1 and not amount.unit.text:
        return expr("1")
    about = f"limit on ${draft.w.symbol(name)}$"
    ending = "limit" if f"{name}_allow" in family.offers() else "allow"
    return draft.constant(f"{name}_{ending}", about, type(amount)(abs(amount.value), amount.unit))


def _limited(offer: Offer) -> str:
    """What must not exceed a limit. "The greatest" goes without saying."""
    plain, count = re.subn("^the (size of the )?greatest ", "the ", offer.about)
    return plain if count or not offer.sense else plain.replace("the ", "the size of the ", 1)


def read_limits(draft: Draft, family: Family, typed: Mapping[str, Amount]) -> list[Limit]:
    document, offers, limits = draft.document, family.offers(), []
    able = [name for name, offer in offers.items() if offer.unit is not None and not offer.lacks]
    if len(typed) > MAX_LIMITS:
        document.fault(("limits",), f"A design may have {MAX_LIMITS} limits at most.", "Drop some.")
        typed = {}
    for name, amount in typed.items():
        offer = offers.get(name)
        try:
            if offer and offer.lacks:
                raise ProblemgenError(f"{name} cannot be found: {offer.lacks[0]}", offer.lacks[1])
            if offer is None or offer.unit is None:
                hint = f"{suggest(name, able, 1)} You can limit {listing(able[:40], 'or')}."
                raise ProblemgenError(f"This structure has no answer called {name}.", hint)
            allowed = _allowed(draft, family, name, amount, offer.unit)
        except ProblemgenError as error:
            document.fault(("limits", name), error)
            continue
        at_least = bool(_CAPACITY.fullmatch(name))
        about = offer.about if at_least else _limited(offer)
        limits.append(Limit(name, allowed, about, at_least, offer.unit))
    document.stop_if_faulty()
    return limits
