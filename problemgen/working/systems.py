"""Coherent sets of working units, and the US customary partner of each SI unit."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from problemgen.working.dimensions import DENSITY, MASS, NUMBER, POWER, STRESS, Dimension
from problemgen.working.units import Quantity, Unit, unit

Units = Literal["SI", "US"]


@dataclass(frozen=True, eq=False)
class System:
    """Units in which formulas hold with no conversion factors."""

    force: str
    length: str

    @property
    def name(self) -> str:
        return f"{self.force} and {self.length}"

    @property
    def units(self) -> Units:
        return "US" if self.force in ("lbf", "kip") else "SI"

    def unit(self, dimension: Dimension) -> Unit:
        return _coherent(self, dimension)

    def value(self, quantity: Quantity) -> float:
        """The quantity as a number of working units."""
        size = self.unit(quantity.unit.dimension).si
        # Rounding takes out the binary dust of a conversion, so that 1.2 m is 1200 mm exactly.
        return quantity.value if size == quantity.unit.si else float(f"{quantity.si / size:.14g}")

    def local(self, wanted: Unit) -> Unit:
        """The unit itself, or its US partner when the working is in US units."""
        return us_unit(wanted) if self.units == "US" else wanted


_NAMED = {
    ("N", "mm", STRESS): "MPa",
    ("N", "m", STRESS): "Pa",
    ("N", "m", MASS): "kg",
    ("N", "m", DENSITY): "kg/m^3",
    ("N", "m", POWER): "W",
    ("lbf", "in", STRESS): "psi",
    ("kip", "in", STRESS): "ksi",
}


@cache
def _coherent(system: System, dimension: Dimension) -> Unit:
    force, length, units = system.force, system.length, system.units
    if (force, length, dimension) in _NAMED:
        return unit(_NAMED[force, length, dimension])
    stress = _NAMED.get((force, length, STRESS))
    if stress and dimension.force in (2, 3) and dimension == NUMBER.times(STRESS, dimension.force):
        return unit(f"{stress}^{dimension.force:g}")
    bases = (force, length, "s", "K" if units == "SI" else "delta_degF")
    powers = [(base, power) for base, power in zip(bases, dimension, strict=True) if power]
    # Built from the bases' own sizes, since a power such as 1/3 does not print exactly.
    size = 1.0
    for base, power in powers:
        size *= unit(base).si ** power
    named = unit("*".join(f"{base}^{max(-9, min(9, power)):.3g}" for base, power in powers))
    return Unit(named.text, size, dimension, named.latex)


SYSTEMS = {
    f"{force}-{length}": System(force, length)
    for force, length in [
        *[("N", "mm"), ("kN", "m"), ("N", "m"), ("kN", "mm")],
        *[("lbf", "in"), ("kip", "ft"), ("kip", "in"), ("lbf", "ft")],
    ]
}
US_SYSTEM = {"N-mm": "lbf-in", "kN-m": "kip-ft", "N-m": "lbf-in", "kN-mm": "kip-in"}

_US_WHOLE = {
    "N*m": "lbf*in",
    "kN*m": "kip*ft",
    "N/mm^2": "ksi",
    "kg/m^3": "lb/in^3",
    "J": "in*lbf",
    "kJ": "ft*lbf",
    "kJ/m^3": "in*lbf/in^3",
    "J/m^3": "in*lbf/in^3",
    "km/h": "mph",
    "kg": "lbm",
    "litre": "gal",
    "mL": "in^3",
}
_US_PARTS = {
    **dict.fromkeys(["um", "mm", "cm"], "in"),
    **dict.fromkeys(["m", "km"], "ft"),
    **dict.fromkeys(["N", "kgf"], "lbf"),
    **dict.fromkeys(["kN", "MN"], "kip"),
    **dict.fromkeys(["Pa", "kPa", "bar"], "psi"),
    **dict.fromkeys(["MPa", "GPa"], "ksi"),
    **dict.fromkeys(["W", "kW", "MW"], "hp"),
    **dict.fromkeys(["K", "delta_degC"], "delta_degF"),
    **dict.fromkeys(["mJ", "J"], "in*lbf"),
    **dict.fromkeys(["g", "kg", "tonne"], "lbm"),
}


@cache
def us_unit(metric: Unit) -> Unit:
    """The unit that a US course would use in its place."""
    parts = re.sub(r"[A-Za-z_]+", lambda word: _US_PARTS.get(word[0], word[0]), metric.text)
    return unit(_US_WHOLE.get(metric.text, parts))


def is_customary(unit_text: str) -> bool:
    return bool(re.search(r"\b(in|ft|lbf|kip|psi|ksi|Msi|hp)\b", unit_text))
