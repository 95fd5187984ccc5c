"""The statement of a question on a column."""

from problemgen.mechanics.columns import codes
from problemgen.mechanics.columns.buckling import views
from problemgen.mechanics.columns.model import Column
from problemgen.mechanics.columns.restraint import Restraint
from problemgen.working.expression import Expr

TITLES = {
    "euler": "Buckling of a column",
    "rankine": "A column by the Rankine-Gordon formula",
    "steel": "A steel column by the design code",
    "aluminium": "An aluminium column by the design code",
    "timber": "A timber column by the design code",
}
_BRACES = {1: "at mid-height", 2: "at its third points", 3: "at its quarter points"}
_FORMULAS = {
    "steel": r"Use AISC 360-16: with $\lambda$ the slenderness ratio and $\sigma_E = \pi^2 E/\lambda^2$, the "
    r"critical stress is $0.658^{\sigma_Y/\sigma_E} \sigma_Y$ if $\lambda \le 4.71 \sqrt{E/\sigma_Y}$, and "
    r"otherwise $0.877 \sigma_E$. The factor of safety is 1.67.",
    "aluminium": r"Use the Aluminum Design Manual (2015), with $B_c = \sigma_Y (1 + \sqrt{\sigma_Y/({{ "
    + codes.ADM_STRESS
    + r" | MPa }})})$, $D_c = 0.1 B_c \sqrt{B_c/E}$, $\lambda_1 = (B_c - \sigma_Y)/D_c$ and "
    r"$\lambda_c = 0.41 B_c/D_c$. The critical stress is $\sigma_Y$ up to a slenderness ratio "
    r"$\lambda = \lambda_1$, then "
    r"$(B_c - D_c \lambda)[0.85 + 0.15 (\lambda_c - \lambda)/(\lambda_c - \lambda_1)]$ "
    r"up to $\lambda_c$, and beyond that $0.85 \pi^2 E/\lambda^2$. The factor of safety is 1.65.",
    "timber": r"Use the National Design Specification (NDS 2018), which allows a stress of "
    r"$C_P \sigma_0$, where "
    r"$C_P = (1 + \beta)/(2c) - \sqrt{(1 + \beta)^2/(2c)^2 - \beta/c}$, "
    r"$\beta = \sigma_{cE}/\sigma_0$, $\sigma_{cE} = 0.822 E_{\mathrm{min}}/\lambda^2$, and the "
    r"slenderness ratio $\lambda$ is the effective length over the side in the plane of buckling.",
}


def _put(formula: Expr) -> str:
    return f"{{{{ {formula.source} }}}}"


def _if_needed(formula: Expr | None, words: str) -> str:
    """`words`, with the value for #, if an asked part needs that value."""
    if formula is None:
        return ""
    words = words.replace("#", _put(formula))
    rule = " or ".join(f"needs.{name}" for name in formula.names if "." not in name)
    return f"{{% if {rule} %}}{words}{{% endif %}}" if rule else words


def _held(held: Restraint) -> str:
    """Follows "it is"."""
    phrases = []
    if held.ends:
        foot, head = held.ends
        same = f"{foot} at both ends"
        phrases.append(same if foot == head else f"{foot} at its foot and {head} at its head")
    if held.braces:
        where = _BRACES.get(held.braces, f"at {held.braces} evenly spaced points")
        phrases.append(f"braced {where}")
    joint = ", and " if " and " in "".join(phrases) else " and "
    if held.K is None:
        return joint.join(phrases)
    factor = f"an effective length factor of {_put(held.K)}" + " between supports" * bool(
        held.braces
    )
    return f"{joint.join(phrases)}, with {factor}" if phrases else f"held so as to have {factor}"


def _supports(column: Column) -> str:
    held = views(column)
    sentences = [
        f"For buckling about the ${axis}$ axis it is {_held(each)}."
        if axis
        else f"In every direction it is {_held(each)}."
        for axis, each in held.items()
    ]
    standard = [each for each in held.values() if each.K is None]
    if any(each.braces and each.ends != ("pinned", "pinned") for each in standard):
        sentences.append(
            "Treat each length between supports as a separate strut, pinned at a brace."
        )
    elif any(each.braces for each in standard):
        sentences.append("A brace acts as a pin.")
    if any(each.factor.source == "0.7" for each in standard):
        sentences.append("Take $K = 0.7$ for one fixed end and one pinned.")
    return " ".join(sentences)


def _method(column: Column) -> list[str]:
    known = column.constants
    E, strength = known.get("E"), known.get("sigma_Y")
    if column.method == "timber":
        values = f"$\\sigma_0$ = {_put(known['sigma_0'])}, $E_{{\\mathrm{{min}}}}$ = {_put(known['E_min'])}"
        sentence = f"{_FORMULAS['timber']} Take {values} and $c = {known['c']}$."
        return [sentence, _if_needed(E, "For Euler's formula, take $E$ = #.")]
    if column.method in _FORMULAS:
        values = f"Take $E$ = {_put(known['E'])} and a yield stress $\\sigma_Y$ = {_put(known['sigma_Y'])}."
        return [values, _FORMULAS[column.method]]
    sentences = [_if_needed(E, "Take $E$ = #.")]
    if column.method == "rankine":
        rankine = "Use the Rankine-Gordon formula, with a crushing stress of # and a constant for pinned ends"
        # A design's unknown may have taken the constant's usual letter.
        constant = f"{{{{ {known['a']} | symbol }}}} = " * known["a"].is_name + _put(known["a"])
        sentences.append(_if_needed(known["sigma_c"], f"{rankine} of {constant}."))
        return [*sentences, _if_needed(strength, "The yield stress is #.")]
    if strength is None:
        return [*sentences, _if_needed(E, "Assume that it buckles elastically.")]
    yielding = (
        "The yield stress is #. If Euler's formula does not apply, take the critical load as that "
        "which yields the section."
    )
    return [*sentences, _if_needed(strength, yielding)]


def statement(column: Column, section: str, made_of: str | None, can_twist: bool) -> str:
    """`section` follows "has". One that `can_twist` has other ways to buckle, which are set aside."""
    known = f"{column.method} " if column.method in codes.CODES else ""
    name = f"{{{{ {made_of} }}}} column" if made_of else f"{known}column"
    return " ".join(
        filter(
            None,
            [
                f"The {name} shown is {_put(column.length)} long, and has {section}.",
                _supports(column),
                f"It carries an axial load of {_put(column.load)}." if column.load else "",
                *_method(column),
                _if_needed(column.safety, "A factor of safety of # is required."),
                "Ignore twisting and local buckling." * can_twist,
            ],
        )
    )
