"""The round values that lie near a typed one."""

import math

from problemgen.working.numbers import DIGITS, digits_needed, nice, significant
from problemgen.working.units import Quantity

_STEPS = 8
"""About how many steps span a range."""


def round_step(size: float, unit: str) -> float:
    """The step nearest to a size. Inches and feet go in halves and quarters."""
    if unit in ("in", "ft") and size < 0.75:
        return float(2.0 ** max(round(math.log2(size)), -2 if unit == "ft" else -5))
    return nice(size)


def _longest(top: float, step: float) -> int:
    """The most digits that a multiple of the step needs, near the top of a range."""
    count = math.floor(top / step + 1e-9)
    return max(digits_needed(k * step) for k in (count - 1, count))


def near(typed: Quantity, spread: float, least_step: float = 0) -> dict[str, str]:
    """The range of a given, as a problem file writes it. `typed` is positive."""
    value, unit = typed.value, typed.unit.text
    if spread:
        step = max(round_step(2 * spread * value / _STEPS, unit), least_step)
        while unit in ("in", "ft") and step < 1 and _longest(value * (1 + spread), step) > DIGITS:
            step *= 2  # A given keeps four digits, which 1 7/16 would not survive.
        low = math.ceil(value * (1 - spread) / step - 1e-9)
        high = math.floor(value * (1 + spread) / step + 1e-9)
        if low < high:
            ends = (f"{significant(k * step, 10):.10g} {unit}".strip() for k in (low, high, 1))
            return dict(zip(("from", "to", "step"), ends, strict=True))
    return {"value": written(typed)}


def written(amount: Quantity) -> str:
    """With every digit, so that it reads back as the same number."""
    return f"{amount.value:.12g} {amount.unit.text}".strip()
