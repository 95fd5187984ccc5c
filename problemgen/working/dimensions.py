"""Dimensions as powers of force, length, time and temperature, and their names."""

from typing import NamedTuple


class Dimension(NamedTuple):
    force: float = 0
    length: float = 0
    time: float = 0
    temperature: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        """This dimension multiplied by a power of another."""
        return Dimension(*(_tidy(a + b * power) for a, b in zip(self, other, strict=True)))

    def describe(self) -> str:
        if self in _NAMES:
            return _NAMES[self]
        powers = [(name, power) for name, power in zip(self._fields, self, strict=True) if power]
        return "a " + " × ".join(n if p == 1 else f"{n}^{p:g}" for n, p in powers)


def _tidy(power: float) -> float:
    # A cube root cubed must come back to a whole number.
    return round(power * 5040) / 5040 + 0.0


NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
MOMENT = Dimension(1, 1)
STRESS = Dimension(1, -2)
MASS = Dimension(1, -1, 2)
DENSITY = Dimension(1, -4, 2)
POWER = Dimension(1, 1, -1)

_NAMES = {
    NUMBER: "a pure number",
    FORCE: "a force",
    LENGTH: "a length",
    MOMENT: "a moment or an energy",
    STRESS: "a stress",
    MASS: "a mass",
    DENSITY: "a density",
    POWER: "a power",
    Dimension(1, -1): "a force per length",
    Dimension(1, -3): "a force per volume",
    Dimension(1, 2): "a flexural or torsional rigidity",
    Dimension(0, 2): "an area",
    Dimension(0, 3): "a volume or a section modulus",
    Dimension(0, 4): "a second moment of area",
    Dimension(0, 0, 1): "a time",
    Dimension(0, 0, -1): "a frequency or a speed of rotation",
    Dimension(0, 1, -1): "a speed",
    Dimension(0, 1, -2): "an acceleration",
    Dimension(temperature=1): "a temperature change",
    Dimension(temperature=-1): "an expansion coefficient",
}
