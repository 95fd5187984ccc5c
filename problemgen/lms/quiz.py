"""What the two platforms' exports share."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any


@dataclass
class Pool:
    """Items of which each student draws one."""

    name: str
    items: list[dict[str, Any]] = field(default_factory=list)


def decimal(value: float, power: int = 0) -> Decimal:
    """The value as it prints, times a power of ten, with no binary error."""
    return Decimal(f"{value:.12g}").scaleb(power)


def written(number: Decimal) -> str:
    """No exponent and no plus sign, which neither platform is sure to read."""
    return f"{number.normalize():f}"
