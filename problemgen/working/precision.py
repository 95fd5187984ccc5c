"""How many digits each number in a key shows, so that a calculator agrees with every line."""

from collections import defaultdict
from contextlib import suppress

from problemgen.errors import Unsolvable
from problemgen.working.dimensions import NUMBER
from problemgen.working.expression import Expr
from problemgen.working.linear import cancellation, summands
from problemgen.working.numbers import DIGITS, Printed, digits_needed, in_millionths, shown
from problemgen.working.solution import Values, Working
from problemgen.working.substitution import SIZES, Plan

MOST_DIGITS = 9
_UTMOST = 13
"""For a result that is all but lost in a difference."""
_SEEMS_ZERO, _LARGEST = 5e-4, 1e10
"""What may be left of terms that cancel, and the largest that a calculator cancels so well."""


class Precision:
    """Lines are fitted last to first, since a later difference asks digits of an earlier result."""

    def __init__(self, w: Working, carry: int) -> None:
        self.w = w
        self.digits: dict[str, int] = defaultdict(lambda: carry)
        pure = {
            n: abs(w.values[n]) for e in w.entries if (n := e.name) and w.dimensions[n] == NUMBER
        }
        pure |= {
            n: abs(w.values[n]) for n, own in w.given.items() if own.unit.text == "microstrain"
        }
        # Strains are compared at a glance only if all of them have the same power of ten.
        tiny = any(1e-6 <= size < 1e-3 for size in pure.values())
        self._millionths = {name for name, size in pure.items() if tiny and 1e-3 <= size < 1e-2}

    def styled(self, name: str, number: Printed) -> Printed:
        return (
            in_millionths(number)
            if name in self._millionths and abs(number.value) < 1e-2
            else number
        )

    def number(self, name: str, size: float = 1, digits: int = DIGITS) -> Printed:
        """A given with every digit, or a result with those that it needs, in units of `size`."""
        if name[0] == "(":
            return shown(self.w.value(name), 8)
        value, given = self.w.values[name] / size, self.w.given.get(name)
        if given is not None and given.denominator:
            fraction = f"1/{given.denominator}"
            return Printed(fraction, fraction, value, 0)
        if (given is not None or name[0].isdigit()) and digits_needed(value) <= 8:
            return self.styled(name, shown(value, 8))
        return self.styled(name, shown(value, max(digits, self.digits.get(name, DIGITS))))

    def _allowed(self, formula: Expr, exact: float, digits: int) -> float:
        """How far the printed numbers may miss the result."""
        if not exact:
            return 1e-10
        allowed = abs(exact) * 1.2 * 10.0 ** (1 - digits)
        terms = summands(formula)
        if len(terms) > 1:
            # A difference must not show places that its terms have lost.
            last = shown(exact, digits).last_place
            largest = max(abs(term(self.w.values)) for term in terms)
            if last < shown(largest * (1 + 1e-9), digits).last_place / 2:
                return min(allowed, last / 2)
        return allowed

    def typed(self, formula: Expr, plan: Plan, numbers: list[Printed]) -> float:
        """What a calculator makes of the formula, given the printed numbers."""
        slots = zip(plan.slots, numbers, strict=True)
        values = {name: n.value * SIZES[held] for (name, held), n in slots}
        summed = {name: self.w.values[name] for name in self.w.stretches}
        return formula(Values(self.w.system, summed | values))

    def cancels_unseen(self, formula: Expr, plan: Plan) -> bool:
        """Whether it is zero, though no numbers fit to print would make it so on a calculator."""
        if formula(self.w.values):
            return False
        numbers = [self.number(name, SIZES[held], MOST_DIGITS) for name, held in plan.slots]
        with suppress(Unsolvable):
            if abs(self.typed(formula, plan, numbers)) >= _SEEMS_ZERO:
                return True
        return cancellation(formula, self.w.values)[1] > _LARGEST

    def fit(self, formula: Expr, plan: Plan, result: str = "") -> list[Printed]:
        """The numbers for the plan's slots. Those of a `result` raise the digits of its sources."""
        exact = formula(self.w.values)
        allowed = self._allowed(formula, exact, self.digits[result])
        # A value that is only copied must not seem to gain digits.
        copied = formula.source.removeprefix("-") in formula.names
        least = min(self.digits[result], MOST_DIGITS) if copied else DIGITS
        enough = 1e-3 * abs(exact) or _SEEMS_ZERO
        for digits in range(least, _UTMOST + 1):
            numbers = [self.number(name, SIZES[held], digits) for name, held in plan.slots]
            try:
                miss = abs(self.typed(formula, plan, numbers) - exact)
                if miss <= allowed or (digits >= MOST_DIGITS and miss < enough):
                    break
            except Unsolvable:
                continue
        for name, _ in plan.slots if result else ():
            self.digits[name] = max(self.digits[name], digits)
        return numbers
