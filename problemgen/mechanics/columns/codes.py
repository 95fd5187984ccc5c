"""The allowable stress of an axially loaded column by three design codes, for flexural buckling.

Steel: AISC 360-16, sections E1 and E3. Aluminium: the Aluminum Design Manual of 2015, sections E.1
and E.2, with the constants of its table B.4.2 for tempers T5 to T9. Timber: the National Design
Specification for Wood Construction of 2018, section 3.7.1.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from problemgen.mechanics import columns
from problemgen.mechanics.base import Law, Procedure
from problemgen.working.expression import Expr, expr
from problemgen.working.solution import Formula, Values, Working

ADM_STRESS = "2250 ksi"
TIMBER_SLENDERNESS = 50
"""The greatest effective length over thickness that the timber code allows."""

aisc_limit = Law(
    "Limit of inelastic buckling (AISC 360-16)",
    "lambda_c = 4.71*sqrt(E/sigma_Y)",
    "The slenderness that divides the code's two formulas is",
)
aisc_inelastic = Law(
    "Inelastic buckling stress (AISC 360-16)",
    "sigma_cr = 0.658^(sigma_Y/sigma_E)*sigma_Y",
    "The column is no more slender than that, so part of it yields as it buckles.",
    r"$\sigma_E$: Euler stress; for $\lambda \le \lambda_c$",
)
aisc_elastic = Law(
    "Elastic buckling stress (AISC 360-16)",
    "sigma_cr = 0.877*sigma_E",
    "The column is more slender than that, so it buckles elastically. The factor allows for crookedness.",
    r"$\sigma_E$: Euler stress; for $\lambda > \lambda_c$",
)
aisc_allowable = Law(
    "Allowable stress (AISC 360-16)",
    "sigma_allow = sigma_cr/1.67",
    "Divide by the code's factor of safety.",
)
adm_intercept = Law(
    "Buckling intercept (ADM 2015)",
    f"B_c = sigma_Y*(1 + sqrt(sigma_Y/({ADM_STRESS})))",
    f"With the code's constant of {{{{ {ADM_STRESS} | MPa }}}}, the alloy's buckling constants are",
)
adm_slope = Law("Buckling slope (ADM 2015)", "D_c = B_c/10*sqrt(B_c/E)", "")
adm_limit = Law(
    "Limit of inelastic buckling (ADM 2015)",
    "lambda_c = 0.41*B_c/D_c",
    "The slenderness above which it buckles elastically is",
)
adm_stocky = Law(
    "Limit of yielding (ADM 2015)",
    "lambda_1 = (B_c - sigma_Y)/D_c",
    "The slenderness below which it yields is",
)
adm_yielding = Law(
    "Strength of a short column (ADM 2015)",
    "sigma_cr = sigma_Y",
    "The column's slenderness is less than that, so it yields without buckling.",
    r"for $\lambda \le \lambda_1$",
)
adm_inelastic = Law(
    "Inelastic buckling stress (ADM 2015)",
    "sigma_cr = (B_c - D_c*lambda)*(0.85 + 0.15*(lambda_c - lambda)/(lambda_c - lambda_1))",
    "The column's slenderness lies between them, so it buckles inelastically.",
    r"for $\lambda_1 < \lambda < \lambda_c$",
)
adm_elastic = Law(
    "Elastic buckling stress (ADM 2015)",
    "sigma_cr = 0.85*pi^2*E/lambda^2",
    "The column's slenderness is more than that, so it buckles elastically.",
    r"for $\lambda \ge \lambda_c$",
)
adm_allowable = Law(
    "Allowable stress (ADM 2015)",
    "sigma_allow = sigma_cr/1.65",
    "Divide by the code's factor of safety.",
)
nds_buckling = Law(
    "Buckling design value (NDS 2018)",
    "sigma_cE = 0.822*E_min/lambda^2",
    r"This is Euler's stress for a rectangle, with the factor of safety held in $E_{\mathrm{min}}$.",
    r"$\lambda$: effective length over the side in the plane of buckling",
)
nds_ratio = Law(
    "Ratio of design values (NDS 2018)",
    "beta = sigma_cE/sigma_0",
    "Compare it with what a short block may carry.",
    r"$\sigma_0$: allowable stress of a short block, along the grain",
)
nds_stability = Law(
    "Column stability factor (NDS 2018)",
    "C_P = (1 + beta)/(2*c) - sqrt(((1 + beta)/(2*c))^2 - beta/c)",
    "The stability factor blends crushing with buckling.",
    "$c$: 0.8 for sawn timber, 0.9 for glued laminated",
)
nds_allowable = Law(
    "Allowable stress (NDS 2018)",
    "sigma_allow = C_P*sigma_0",
    "It reduces the stress that a short block may carry.",
)


class Stage(NamedTuple):
    """A law that is used `when` a rule holds."""

    law: Law
    point: str = ""
    when: str = "1"


@dataclass(frozen=True)
class Code:
    """The stages from a slenderness `lambda` and the material's constants to `sigma_allow`."""

    stages: tuple[Stage, ...]

    def evaluate(self, w: Working, known: Mapping[str, float]) -> Mapping[str, float]:
        """Every stage's result, in the working's units."""
        values = Values(w.system, known)
        for law, _, when in self.stages:
            if expr(when)(values):
                values[law.equation.left.source] = law.equation.right(values)
        return values

    def write(self, w: Working, names: Mapping[str, Formula]) -> None:
        """`names` holds the problem's own for `lambda` and the constants."""
        for law, point, when in self.stages:
            rule = expr(when).replace(names)
            if w.holds(rule):
                find = law.equation.left.source
                formula = law.equation.right.replace(names)
                w.let(find, formula, law.say, uses=rule.names, point=point)
                w.entries[-1].laws = (law.entry,)


_RANGE, _ALLOWED = "Formula for this slenderness", "Allowable stress"

CODES = {
    "steel": Code(
        (
            Stage(columns.euler_stress, "Euler stress"),
            Stage(aisc_limit, "Limiting slenderness"),
            Stage(aisc_inelastic, _RANGE, "lambda <= lambda_c"),
            Stage(aisc_elastic, _RANGE, "lambda > lambda_c"),
            Stage(aisc_allowable, _ALLOWED),
        )
    ),
    "aluminium": Code(
        (
            Stage(adm_intercept),
            Stage(adm_slope, "Buckling constants"),
            Stage(adm_limit),
            Stage(adm_stocky, "Limiting slenderness"),
            Stage(adm_yielding, _RANGE, "lambda <= lambda_1 and lambda < lambda_c"),
            Stage(adm_inelastic, _RANGE, "lambda_1 < lambda < lambda_c"),
            Stage(adm_elastic, _RANGE, "lambda >= lambda_c"),
            Stage(adm_allowable, _ALLOWED),
        )
    ),
    "timber": Code(
        (
            Stage(nds_buckling, "Buckling design value"),
            Stage(nds_ratio, "Ratio of the two stresses"),
            Stage(nds_stability, "Stability factor"),
            Stage(nds_allowable, _ALLOWED),
        )
    ),
}


@Procedure
def steel_code(w: Working, slenderness: Expr, E: Expr, yield_stress: Expr) -> None:
    """`sigma_cr` and `sigma_allow` by AISC 360-16, by way of `sigma_E` and `lambda_c`."""
    CODES["steel"].write(w, {"lambda": slenderness, "E": E, "sigma_Y": yield_stress})


@Procedure
def aluminium_code(w: Working, slenderness: Expr, E: Expr, yield_stress: Expr) -> None:
    """`sigma_cr` and `sigma_allow` by the Aluminum Design Manual of 2015, for tempers T5 to T9."""
    CODES["aluminium"].write(w, {"lambda": slenderness, "E": E, "sigma_Y": yield_stress})


@Procedure
def timber_code(w: Working, slenderness: Expr, E_min: Expr, short: Expr, c: Expr) -> None:
    """`C_P` and `sigma_allow` by NDS 2018. A `short` block may carry that stress along the grain."""
    CODES["timber"].write(w, {"lambda": slenderness, "E_min": E_min, "sigma_0": short, "c": c})
