"""Units and quantities, read as people type them."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from problemgen.errors import DimensionError, ProblemgenError, suggest
from problemgen.working.dimensions import LENGTH, Dimension
from problemgen.working.number_reading import plain_characters, read_number
from problemgen.working.numbers import DIGITS, Printed, digits_needed, printed, to_places

# Pint's own list is slow to build, and reads Nm as a yarn count and degF as an offset.
_DEFINITIONS = """N = [force]; m = [length]; s = [time]; K = [temperature]; rad = []
um = 1e-6 m; mm = 1e-3 m; cm = 1e-2 m; km = 1e3 m; inch = 0.0254 m; ft = 12 inch
litre = 1e-3 m^3; mL = 1e-6 m^3; gal = 231 inch^3; min = 60 s; h = 3600 s; mph = 5280 ft/h
kN = 1e3 N; MN = 1e6 N; GN = 1e9 N; kgf = 9.80665 N; lbf = 0.45359237 kgf; kip = 1000 lbf
kg = N*s^2/m; g = 1e-3 kg; tonne = 1000 kg; lb = 0.45359237 kg; slug = lbf*s^2/ft
Pa = N/m^2; kPa = 1e3 Pa; MPa = 1e6 Pa; GPa = 1e9 Pa; bar = 1e5 Pa
psi = lbf/inch^2; ksi = 1000 psi; Msi = 1e6 psi; psf = lbf/ft^2
J = N*m; mJ = 1e-3 J; kJ = 1e3 J; MJ = 1e6 J; W = J/s; kW = 1e3 W; MW = 1e6 W; hp = 550 ft*lbf/s
deg = 0.017453292519943295 rad; mrad = 1e-3 rad; rev = 360 deg; rpm = rev/min; Hz = 1/s
percent = 0.01 rad; microstrain = 1e-6 rad; delta_degC = K; delta_degF = 5/9 * K"""
_LINES = re.split(r"; |\n", _DEFINITIONS)
_PINT_NAMES = {"in": "inch", "%": "percent"}
_OTHER_NAMES = {
    "in": "inch inches",
    "%": "percent",
    "ft": "foot feet",
    "m": "metre metres meter meters",
    "um": "µm μm micron microns",
    "s": "sec",
    "h": "hr",
    "N": "newton newtons",
    "kip": "kips",
    "lbf": "lbs",
    "lb": "lbm",
    "litre": "litres liter liters",
    "deg": "° º degree degrees",
    "rad": "radian radians rads",
    "microstrain": "µε με",
    "delta_degC": "degC °C ºC ℃",
    "delta_degF": "degF °F ºF ℉",
    "J": "joule joules",
    "N*m": "Nm",
    "N*mm": "Nmm",
    "kN*m": "kNm",
    "kN*mm": "kNmm",
    "kN*cm": "kNcm",
    "MN*m": "MNm",
}
SPELLINGS = {name: name for name in (line.split()[0] for line in _LINES)} | {
    spelling: name for name, others in _OTHER_NAMES.items() for spelling in [name, *others.split()]
}
# KN and Mpa have one reading; a lone letter, MM or mW might have two.
_ANY_CASE = {
    spelling.lower(): name
    for spelling, name in SPELLINGS.items()
    if len(spelling) > 1 and name not in ("MN", "MW", "MJ", "mJ", "N*m")
} | {"n": "N"}
_AMBIGUOUS = {
    "ton": "a mass or a force, short, long or metric. Write kN, kip or tonne",
    "t": "a mass or a force. Write tonne or kN",
    "C": "degrees or coulombs. Write degC",
    "F": "degrees or farads. Write degF",
    "k": "kips or kelvin. Write kip or K",
    "mPa": "millipascals or a slip for MPa. Write MPa or Pa",
    "mN": "millinewtons or a slip for MN or N*m. Write one of those",
}
_LATEX = {
    "deg": r"{}^{\circ}",
    "%": r"\%",
    "um": r"\mu\mathrm{m}",
    "microstrain": r"\mu\varepsilon",
    "delta_degC": r"{}^{\circ}\mathrm{C}",
    "delta_degF": r"{}^{\circ}\mathrm{F}",
}
_FACTOR = re.compile(r"([^\d^()*/]+)(?:\^?\(?(-?\d(?:\.\d+)?)\)?)?")


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    text: str
    """In ASCII, like kN*m."""
    si: float
    """The size of the unit in SI base units."""
    dimension: Dimension
    latex: str

    def after(self, number: str) -> str:
        """LaTeX for a number followed by this unit."""
        if self.text == "deg":
            return rf"({number})^{{\circ}}" if "^" in number else rf"{number}^{{\circ}}"
        return rf"{number}\;{self.latex}" if self.text else number

    @property
    def turns(self) -> bool:
        """Whether it measures an angle, or the rate of one."""
        return bool(re.search(r"\b(deg|m?rad|rev|rpm)\b", self.text))

    @property
    def is_angle(self) -> bool:
        return self.text in ("deg", "rad", "mrad", "rev")


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None)
    registry.load_definitions(_LINES)
    return registry


@lru_cache(maxsize=4096)
def unit(text: str) -> Unit:
    """The unit that the text names: N/mm², kN-m, kNm, /°C and so on."""
    powers = _powers(text)
    registry = _registry()
    one = registry.Quantity(1.0)
    for name, power in powers:
        one = one * registry.Quantity(1.0, _PINT_NAMES.get(name, name)) ** power
    root = one.to_root_units()
    dimension = Dimension(*(float(root.dimensionality.get(f"[{n}]", 0)) for n in Dimension._fields))
    return Unit(_ascii(powers), float(root.magnitude), dimension, _latex(powers))


def _powers(text: str) -> list[tuple[str, float]]:
    tidy = plain_characters(text).strip().replace("**", "^").replace("r.p.m", "rpm").rstrip(".")
    tidy = re.sub(r"(°|º|\bdeg(?:rees?)?) ([CF])\b", r"°\2", re.sub(r"\bper\b", "/", tidy))
    tidy = re.sub(r"\s*([/^])\s*", r"\1", tidy).removeprefix("1/" if tidy[:1] == "1" else "")
    # L is litres only on its own, since in 1/2*L it is a length.
    tidy = re.sub(r"^[Llℓ](?=(/(s|min|h))?$)", "litre", tidy)
    powers: list[tuple[str, float]] = []
    for place, group in enumerate(("/" + tidy if text.strip()[:1] == "1" else tidy).split("/")):
        if group.startswith("(") and group.endswith(")"):
            group = group[1:-1]
        for factor in filter(None, re.split(r"[\s*·⋅×]|[-.](?!\d)", group)):
            found = _FACTOR.fullmatch(factor)
            if not found or len(powers) > 6:
                raise ProblemgenError(
                    f"'{text[:40]}' is not a unit.", "Write it like kN/m or mm^4."
                )
            # In kNm^2 only the metre is squared.
            side, (*first, last) = -1 if place else 1, _atom(found[1]).split("*")
            powers += [*((name, side) for name in first), (last, side * float(found[2] or 1))]
    if not powers and text.strip():
        raise ProblemgenError(f"'{text[:40]}' is not a unit.", "Write it like kN/m or mm^4.")
    # A pound is a force in this subject, save in a density or when written lbm.
    is_mass = "lbm" in text or (len(powers) == 2 and powers[1][1] == -3)
    return [("lbf" if name == "lb" and not is_mass else name, power) for name, power in powers]


def _atom(word: str) -> str:
    doubt = _AMBIGUOUS.get(word.removesuffix("s"))
    if doubt:
        raise ProblemgenError(f"The unit '{word}' is ambiguous: it may be {doubt}.")
    name = SPELLINGS.get(word) or _ANY_CASE.get(word.lower())
    if name is None:
        hint = suggest(word, set(SPELLINGS.values()), 1) or " Write one like mm, kN, MPa or psi."
        raise ProblemgenError(f"'{word[:40]}' is not a unit that problemgen knows.", hint)
    return name


def _ascii(powers: list[tuple[str, float]]) -> str:
    def factor(name: str, power: float) -> str:
        return name if power == 1 else f"{name}^{power:g}"

    if powers == [("lb", 1)]:
        return "lbm"
    above = "*".join(factor(name, power) for name, power in powers if power > 0)
    below = "".join("/" + factor(name, -power) for name, power in powers if power < 0)
    return (above or "1") + below if below else above


def _latex(powers: list[tuple[str, float]]) -> str:
    def factor(name: str, power: float) -> str:
        body = _LATEX.get(name, rf"\mathrm{{{name}}}")
        return body if power == 1 else f"{body}^{{{power:g}}}"

    above = r"{\cdot}".join(factor(name, power) for name, power in powers if power > 0)
    below = [factor(name, -power) for name, power in powers if power < 0]
    if above and powers[0][0] == "deg" and below:
        above = r"\mathrm{deg}"
    if len(below) > 1:
        return above + "/(" + r"{\cdot}".join(below) + ")"
    return above + "".join("/" + part for part in below)


@dataclass(frozen=True, slots=True)
class Quantity:
    value: float
    unit: Unit
    fraction: bool = False
    """Print as 1/n, like Rankine's constant, when the value allows."""
    places: int = 0
    """The decimal places that were typed, where the last of them is a zero: 2 for 2.50 mm."""

    @property
    def si(self) -> float:
        return self.value * self.unit.si

    def to(self, other: Unit) -> "Quantity":
        if other.dimension != self.unit.dimension:
            raise DimensionError(
                f"{self} is {self.unit.dimension.describe()}, where "
                f"{other.dimension.describe()} is needed"
                + (f", such as {other.text}." if other.text else ".")
            )
        return self if other is self.unit else Quantity(self.si / other.si, other)

    @property
    def denominator(self) -> int | None:
        if not (self.fraction and 0 < self.value < 1):
            return None
        whole = round(1 / self.value)
        return whole if abs(whole * self.value - 1) < 1e-9 else None

    @property
    def number(self) -> Printed:
        """Every digit of a round value, and four of any other."""
        needed = digits_needed(self.value)
        number = printed(self.value, needed if needed <= 8 else DIGITS)
        padded = self.places and not number.exponent and number.last_place > 10.0**-self.places
        return to_places(self.value, self.places) if padded else number

    @property
    def latex(self) -> str:
        number = self.number
        if self.unit.dimension == LENGTH and 1e-4 <= abs(number.value) < 1e-3:
            # A clearance is 0.0008 in on any drawing.
            number = to_places(number.value, 3 + digits_needed(number.value))
        return self.unit.after(f"1/{self.denominator}" if self.denominator else number.latex)

    def __str__(self) -> str:
        number = f"1/{self.denominator}" if self.denominator else self.number.text
        return f"{number} {self.unit.text}".strip()


@lru_cache(maxsize=4096)
def quantity(text: str, decimal_comma: bool | None = None) -> Quantity:
    """The quantity that the text names: 200N, 2.1 x 10^5 MPa, 30°, 1/1600."""
    value, rest = read_number(text, decimal_comma)
    if re.match(r"[xX×*] ?10\d", rest):
        raise ProblemgenError(f"'{text}' has lost its power of ten.", "Write it like 2.1 x 10^5.")
    padded = re.match(r"\s*[-+−]?\d*\.(\d*0)(?![\d.,/]|[eE][-+]?\d|\s*[xX×*])", text)
    fraction = bool(re.match(r"\s*1\s*/\s*\d", text))
    return Quantity(value, unit(rest), fraction, len(padded[1]) if padded else 0)
