"""From what is typed to a column in the problem's givens."""

from problemgen.errors import ProblemgenError
from problemgen.mechanics.columns.codes import CODES, TIMBER_SLENDERNESS
from problemgen.mechanics.columns.model import AXES, Column
from problemgen.mechanics.columns.restraint import Restraint
from problemgen.structures.draft import Amount, Draft
from problemgen.structures.families.column.typed import OTHER_NAMES, ByAxis, TypedColumn, about_axis
from problemgen.structures.shapes import Shape
from problemgen.working.expression import Expr, expr
from problemgen.working.units import Quantity

_CONSTANTS = {
    "E": ("E", "modulus of elasticity", "GPa"),
    "yield_stress": ("sigma_Y", "yield stress", "MPa"),
    "crushing": ("sigma_c", "crushing stress", "MPa"),
    "rankine": ("a", "Rankine constant", ""),
    "E_min": ("E_min", "modulus for stability", "GPa"),
    "allowable": ("sigma_0", "allowable stress as a short block", "MPa"),
}
"""By each key: its name in the laws, what it is, and a unit of its kind."""
_NEEDED: dict[str, tuple[str, ...]] = {
    "euler": ("E",),
    "rankine": ("crushing", "rankine"),
    "steel": ("E", "yield_stress"),
    "aluminium": ("E", "yield_stress"),
    "timber": ("E_min", "allowable"),
}
_LENT = _NEEDED | {"euler": ("E", "yield_stress"), "timber": ()}
"""What a material stands for. The timber code's values depend on the grade, so they must be typed."""
_ONLY_FOR = {
    "crushing": "rankine",
    "rankine": "rankine",
    "E_min": "timber",
    "allowable": "timber",
    "glulam": "timber",
}


def _method(draft: Draft, typed: TypedColumn) -> str:
    beside = OTHER_NAMES.get(draft.method, draft.method)
    if typed.method and beside not in ("", typed.method):
        raise draft.fault(
            ("method",), f"The method is both {typed.method} and {beside}.", "Keep one."
        )
    method = typed.method or beside or "euler"
    for key, owner in _ONLY_FOR.items():
        if getattr(typed, key) and owner != method:
            raise draft.fault(
                (key,),
                f"Only the {owner} method uses '{key}'.",
                f"Write 'method: {owner}', or remove it.",
            )
    if typed.safety is not None and method in CODES:
        raise draft.fault(
            ("safety",), f"The {method} code has its own factor of safety.", "Remove 'safety'."
        )
    if method in CODES and (other := [m for m in draft.materials.values() if method not in m]):
        raise draft.fault(
            ("material",), f"The {method} code does not cover {other[0]}.", "Choose another method."
        )
    if typed.yield_stress is not None and method == "timber":
        raise draft.fault(("yield_stress",), "Timber has no yield stress.", "Remove it.")
    return method


def _factors(draft: Draft, typed: TypedColumn) -> dict[str, Expr]:
    about = "effective length factor"
    if not isinstance(typed.K, ByAxis):
        return dict.fromkeys(AXES, draft.value(typed.K, ("K",), "K", about, "")) if typed.K else {}
    return {
        axis: draft.value(own, ("K", axis), f"K_{axis}", f"{about} about ${axis}$", "")
        for axis in AXES
        if (own := getattr(typed.K, axis)) is not None
    }


def _held(draft: Draft, typed: TypedColumn) -> dict[str, Restraint]:
    held, factors = {}, _factors(draft, typed)
    for axis in AXES:
        ends, braces = about_axis(typed.ends, axis), about_axis(typed.braces, axis)
        if not ends and axis not in factors:
            if typed.ends:
                raise draft.fault(
                    ("ends",),
                    f"Nothing says how the ends are held against buckling about {axis}.",
                    f"Add it, as in '{axis}: pinned-pinned'.",
                )
            ends = "pinned", "pinned"
        try:
            held[axis] = Restraint(ends, braces or 0, factors.get(axis))
        except ProblemgenError as error:
            raise draft.fault(("braces",), error.faults[0].text, error.faults[0].remedy) from None
    return held


def _constant(draft: Draft, typed: TypedColumn, key: str, made_of: str | None) -> Expr | None:
    amount: Amount | None = getattr(typed, key)
    if key in ("E", "yield_stress"):
        return draft.property(key, amount, made_of, ())
    source = f"{made_of}.{key}"
    own = amount or draft.w.given.get(source)
    if own is None:
        return None
    name, about, like = _CONSTANTS[key]
    found = draft.value(own, (key,), name, about, like)
    if isinstance(own, Quantity) and (own.fraction or not amount):
        # So that 1/1600 prints as it was typed, and a material keeps its own US value.
        draft.typed[found.source] = own
        draft.given[found.source]["value"] = f"1/{1 / own.value:.12g}" if amount else source
    return found


def _constants(
    draft: Draft, typed: TypedColumn, method: str, made_of: str | None
) -> dict[str, Expr]:
    constants = {"c": expr(0.9 if typed.glulam else 0.8)} if method == "timber" else {}
    for key, (name, about, _) in _CONSTANTS.items():
        lends = key in _LENT[method]
        if found := _constant(draft, typed, key, made_of if lends else None):
            constants[name] = found
        elif key in _NEEDED[method]:
            raise draft.fault(
                (),
                f"This column needs its {about}.",
                f"Add '{key}'" + ", or a 'material' that has it" * lends + ".",
            )
    return constants


def _check_sense(draft: Draft, shape: Shape, length: Expr, constants: dict[str, Expr]) -> None:
    """Refuses the slips of a unit or a reciprocal that would still give a key."""
    E, strength, a = (constants.get(name) for name in ("E", "sigma_Y", "a"))
    faults = {
        "length": (
            f"({length})^2 < {shape.area}",
            "The column is shorter than it is wide.",
            "Check the units of its length and its section.",
        ),
        "rankine": (
            a and f"{a} >= 0.1",
            "Rankine's constant is a small fraction.",
            "Write it like 1/1600.",
        ),
        "yield_stress": (
            E and strength and f"10*{strength} > {E}",
            "The yield stress is over a tenth of Young's modulus.",
            "Check the unit of each.",
        ),
    }
    for key, (rule, text, remedy) in faults.items():
        is_designed = draft.unknown and key == "length"
        if rule and not is_designed and draft.w.holds(rule):
            raise draft.fault((key,), text, remedy)


def _sides(draft: Draft, shape: Shape, length: Expr, held: dict[str, Restraint]) -> dict[str, Expr]:
    if shape.kind != "rectangle" or not shape.section:
        raise draft.fault(
            ("section",),
            "The timber code's formula is for a solid rectangle.",
            "Write it like {rectangle: [100 mm, 150 mm]}. For a round post, take a square of equal area.",
        )
    sides = dict(zip(("y", "x"), shape.section.parts[0].size, strict=True))
    for axis, side in sides.items():
        draft.demand(
            f"{held[axis].effective(length)} <= {TIMBER_SLENDERNESS}*{side}",
            ("length",),
            f"About {axis}, the effective length is over {TIMBER_SLENDERNESS} times the side, "
            "which the timber code does not allow.",
            "Shorten the column, brace it, or make it thicker.",
        )
    return sides


def read_column(
    draft: Draft, typed: TypedColumn, length: Expr, shape: Shape, made_of: str | None
) -> Column:
    method, held = _method(draft, typed), _held(draft, typed)
    if shape.skew and held["x"] != held["y"]:
        raise draft.fault(
            ("section",),
            "This section buckles about an inclined axis, so it cannot be held differently about x and y.",
            "Give it the same ends and braces for both, or a section with an axis of symmetry.",
        )
    if shape.kind == "rolled" and method == "aluminium":
        raise draft.fault(
            ("section",),
            "The rolled shapes are of steel.",
            "Write 'method: steel', or give its sizes.",
        )
    constants, safety, load = _constants(draft, typed, method, made_of), None, None
    _check_sense(draft, shape, length, constants)
    if typed.safety is not None:
        safety = draft.value(typed.safety, ("safety",), "safety", "factor of safety", "")
        draft.symbols["safety"] = r"\mathrm{FS}" if typed.load is None else r"\mathrm{FS}_0"
        draft.demand(
            f"{safety} >= 1", ("safety",), "The factor of safety is under 1.", "Make it 1 or more."
        )
    if typed.load is not None:
        load = draft.value(typed.load, ("load",), "P", "compressive load", "kN", "load")
    sides = _sides(draft, shape, length, held) if method == "timber" else None
    return Column(length, held, method, constants, safety, load, sides)
