"""What can be asked of a column."""

from problemgen.mechanics.columns.codes import CODES
from problemgen.mechanics.columns.model import AXES, Column
from problemgen.structures.family import Offer

Lack = tuple[str, str] | None

BY_AXIS = frozenset(f"{name}_{axis}" for name in ("P", "slenderness") for axis in AXES)
SYMBOLS = {
    "slenderness": r"\lambda",
    "slenderness_x": r"\lambda_x",
    "slenderness_y": r"\lambda_y",
    "sigma_cE": r"\sigma_{cE}",
    "FS": r"\mathrm{FS}",
    "load_ratio": "u",
    "sigma_limit": r"\sigma_{\mathrm{lim}}",
    "load_ratio_allow": r"u_{\mathrm{allow}}",
}

_CRITICAL = {"euler": "the critical load", "rankine": "the Rankine-Gordon load"}


def _unless(known: object, text: str, remedy: str) -> Lack:
    return None if known else (text, remedy)


def _of_axes(column: Column, skew: bool, stiff: Lack) -> dict[str, Offer]:
    principal = _unless(
        not skew,
        "x and y are not principal axes of this section, so it buckles about neither.",
        "Ask for P_cr, which uses the least principal second moment.",
    )
    rows = (
        ("I", "the second moment of area", "mm^4", None),
        ("k", "the radius of gyration", "mm", None),
        ("L_e", "the effective length", "m", None),
        ("slenderness", "the slenderness ratio", "", principal),
        ("P", "the Euler load", "kN", principal or stiff),
    )
    return {
        f"{name}_{axis}": Offer(f"{about} about the ${axis}$ axis", unit, group=name, lacks=lacks)
        for name, about, unit, lacks in rows
        for axis in AXES
    }


def offers(column: Column, skew: bool) -> dict[str, Offer]:
    """A `skew` section has principal axes other than x and y."""
    method, by_code = column.method, column.method in CODES
    stiff = _unless("E" in column.constants, "the column has no stiffness.", "Add 'E'.")
    strong = _unless(
        "sigma_Y" in column.constants, "no yield stress is given.", "Add 'yield_stress'."
    )
    loaded = _unless(column.load, "the column carries no load.", "Add 'load'.")
    safe = _unless(column.safety or by_code, "no factor of safety is given.", "Add 'safety'.")
    fails = _unless(
        method != "timber",
        "the timber code gives only what is allowed.",
        "Ask for P_safe or load_ratio.",
    )
    eulers = (
        _unless(method == "euler", "it belongs to Euler's formula.", "Remove 'method'.") or strong
    )
    timber = _unless(
        method == "timber", "it belongs to the timber code.", "Write 'method: timber'."
    )
    alike = _unless(
        column.is_held_alike, "it differs between the axes.", "Ask for L_e_x and L_e_y."
    )
    allowed = "the allowable load" if by_code else "the safe load"
    ratio = "the slenderness ratio" if column.is_held_alike else "the greater slenderness ratio"
    rows = (
        ("A", "the area of the section", "mm^2", None),
        ("I_min", "the least second moment of area", "mm^4", None),
        ("k_min", "the least radius of gyration", "mm", None),
        ("L_e", "the effective length", "m", alike),
        ("slenderness", ratio, "", None),
        ("P_E", "the least Euler load", "kN", stiff),
        ("sigma_E", "the mean stress at the least Euler load", "MPa", stiff),
        ("P_Y", "the load that would yield the whole section", "kN", strong),
        ("P_cr", _CRITICAL.get(method, "the nominal strength"), "kN", fails),
        ("sigma_cr", "the critical stress", "MPa", fails),
        ("lambda_c", "the least slenderness ratio at which Euler's formula applies", "", eulers),
        (
            "L_min",
            "the least length for which Euler's formula applies to such a column",
            "m",
            eulers,
        ),
        ("C_P", "the column stability factor", "", timber),
        ("sigma_allow", "the allowable stress", "MPa", safe),
        ("P_safe", allowed, "kN", safe),
        ("sigma", "the compressive stress under the load", "MPa", loaded),
        ("FS", "the factor of safety under the load", "", fails or loaded),
        ("load_ratio", f"the ratio of the load to {allowed}", "", loaded or safe),
    )
    whole = {name: Offer(about, unit, lacks=lacks) for name, about, unit, lacks in rows}
    return _of_axes(column, skew, stiff) | whole


def _usual_loads(column: Column) -> list[str]:
    if column.method in CODES:
        return ["slenderness", "sigma_allow", "P_safe", *["load_ratio"] * bool(column.load)]
    by_axis = column.method == "euler" and not column.is_held_alike
    first = ["P_x", "P_y"] if by_axis else ["slenderness"]
    return [*first, "P_cr", *["P_safe"] * bool(column.safety), *["FS"] * bool(column.load)]


def usual(column: Column, built_up: bool) -> list[str]:
    """The second moments of a `built_up` section are work enough for a part of their own."""
    section = ["I_min"] if column.is_held_alike else ["I_x", "I_y"]
    return section * built_up + _usual_loads(column)
