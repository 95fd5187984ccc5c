"""One span with redundant reactions: release them, then restore what they prevent."""

from problemgen.errors import ProblemgenError
from problemgen.mechanics.base import Procedure
from problemgen.mechanics.beams.freebody import Action, Spread, applied
from problemgen.mechanics.beams.layout import BeamLayout, Place
from problemgen.mechanics.beams.roots import write_together
from problemgen.mechanics.indeterminate.influence import (
    CANTILEVER_SAG,
    apart,
    effect,
    end_slope,
    let_as,
    require_plain,
    sunk,
)
from problemgen.working.entries import Point
from problemgen.working.expression import Expr, equation, expr
from problemgen.working.linear import added, collected, product
from problemgen.working.solution import Working
from problemgen.working.solving import Premise, solve_together


def _kind(load: Action | Spread) -> str:
    if isinstance(load, Spread):
        return "uniform load" if load.first is load.last else "varying load"
    return "couple" if load.couple else "point load"


def _drop(w: Working, beam: BeamLayout, start: Place, end: Place) -> Expr:
    """EI times how far one support sinks below another."""
    gap = collected(f"{sunk(w, beam, end)} - {sunk(w, beam, start)}")
    return product(beam.EI or "0", gap)


def _release(w: Working, beam: BeamLayout, redundants: list[str], say: str) -> None:
    settings = {"beam": beam, "redundants": redundants}
    w.illustrate("superposed_beams", settings, say, point="Released beam drawn")


@Procedure
def prop(w: Working, beam: BeamLayout) -> None:
    """Finds the force in the prop of a propped cantilever, such as `R_B`, as the redundant.

    The prop may be a spring. EI times the deflection there under each load is named `delta_1`,
    `delta_2` and so on. `beams.reactions` then gives the rest.
    """
    require_plain(beam, "Taking the prop as redundant")
    solved, ends = beam.numeric(w), beam.places(w)
    walls = [beam.place(w, at) for at, kind in beam.supports.items() if kind == "fixed"]
    props = [beam.place(w, at) for at, kind in beam.supports.items() if kind != "fixed"]
    guided = "guided" in beam.supports.values()
    if len(walls) != 1 or len(props) != 1 or guided or walls[0].x not in (0, solved.length):
        raise ProblemgenError("A propped cantilever has one fixed end and one other support.")
    (wall,), (held,) = walls, props
    tip, span, at = ends[0] if wall.x else ends[-1], apart(wall, held), held.letter
    _release(
        w,
        beam,
        [f"R_{at}"],
        f"Statics leaves one reaction over, so take $R_{at}$ as the redundant. Without the prop "
        f"the beam is a cantilever, which the loads take down by $\\delta_0$ at ${at}$, and "
        f"$R_{at}$ lifts by $\\delta_R$. Work with $EI$ times each deflection.",
    )
    parts: list[str] = []
    loads = applied(beam, w)
    for count, load in enumerate(loads, 1):
        if (sag := added(effect(load, CANTILEVER_SAG, wall, held, tip))).names:
            point = "" if parts else "Deflections under the loads"
            say = f"Under the {_kind(load)} alone, ${at}$ would go down by $\\delta_{{{count}}}$."
            say, index = (say, count) if loads[1:] else ("Quote the standard result.", 0)
            if isinstance(load, Spread) and wall.x not in (load.start.x, load.end.x):
                say += " Carry the load on to the wall, and take off the part that was added."
            let_as(w, f"delta_{count}", rf"EI\delta_{{{index}}}", sag, say, point)
            parts.append(f"delta_{count}")
    drop = _drop(w, beam, wall, held)
    lift = product(f"R_{at}*{span}^3/3")
    soft = product(beam.EI or "0", f"1/{beam.springs[at]}") if at in beam.springs else expr("0")
    moves = ["the settlement of the prop"] * bool(drop.names)
    moves += ["the shortening of the spring"] * bool(soft.names)
    say = (
        "Compatibility. "
        + ("The loads together give $\\delta_0$, and " if loads[1:] else "Under the prop's force, ")
        + f"$EI\\delta_R = {w.latex(lift, flat=True)}$. "
        + (f"What is left is {' and '.join(moves)}." if moves else "")
        + ("" if moves else "The prop does not move, so the deflections cancel.")
    )
    given_way = added([drop, product(f"R_{at}", soft)])
    law = equation(f"{added([*parts, f'-{lift}']).source} = {given_way.source}")
    if parts or drop.names:
        w.remark(say, law, point="Compatibility at the prop")
        sag = added([*parts, product("-1", drop)])
        force = (
            expr(f"{sag}/({span}^3/3 + {soft})") if soft.names else product("3", sag, f"1/{span}^3")
        )
        w.let(f"R_{at}", force, f"Solve for ${w.symbol(f'R_{at}')}$.", point="Force in the prop")
    else:
        w.let(f"R_{at}", "0", "Nothing bends the beam, so the prop carries no force.")
    w.confirm(f"R_{at}", solved.reactions[list(beam.supports).index(at)], solved.scale)


@Procedure
def fixing_moments(w: Working, beam: BeamLayout, brief: bool = False) -> None:
    """Finds the end moments of a beam built in at both ends, such as `M_A` and `M_B`.

    EI times the end slopes of the released beam are named like `theta_A`. `beams.reactions`
    then gives the forces. A `brief` key solves the two equations in numbers, and leaves
    those names free.
    """
    require_plain(beam, "Taking the end moments as redundant")
    solved = beam.numeric(w)
    if {(s.kind, s.at) for s in solved.supports} != {("fixed", 0), ("fixed", solved.length)}:
        raise ProblemgenError("Fixing moments need a beam built in at both ends, with no props.")
    left, *_, right = beam.places(w)
    span, names = apart(left, right), [f"M_{left.letter}", f"M_{right.letter}"]
    _release(
        w,
        beam,
        names,
        f"Statics leaves two reactions over, so take ${names[0]}$ and ${names[1]}$ as the "
        "redundants. Without them the beam is simply supported, and the loads turn its ends by "
        f"$\\theta_{{{left.letter}0}}$ and $\\theta_{{{right.letter}0}}$. Work with $EI$ times each "
        "slope, taken as positive in the sense in which sagging turns that end.",
    )
    leads = (
        "Add the standard results for the slope at ${}$ under each load.",
        "Do the same at ${}$, measuring from the other end.",
    )
    reasons = (
        "Compatibility. A moment $M$ at one end turns that end by $ML/3EI$ and the other by "
        "$ML/6EI$. The wall keeps the total slope at ${}$ zero.",
        "The total slope at ${}$ is zero too.",
    )
    laws, stem = [], "theta_0" if brief else "theta"
    for (near, far), lead, reason in zip(
        ((left, right), (right, left)), leads, reasons, strict=True
    ):
        at = near.letter
        tilt = product(_drop(w, beam, near, far), f"1/{span}")
        say = lead.format(at) + " Settlement tilts the whole span as well." * bool(tilt.names)
        slope = added([end_slope(w, beam, near, far), tilt])
        let_as(
            w,
            f"{stem}_{at}",
            rf"EI\theta_{{{at}0}}",
            slope,
            say,
            "Slopes under the loads" * (near is left),
        )
        law = f"{stem}_{at} + M_{at}*{span}/3 + M_{far.letter}*{span}/6 = 0"
        laws.append(Premise(law, reason.format(at), points=(Point(f"No slope at ${at}$"),)))
    if brief:
        write_together(w, laws, dict.fromkeys(names, "1 kN*m"))
    else:
        solve_together(w, laws, names)
    for name, end in zip(names, (left, right), strict=True):
        w.confirm(name, solved.moment(end.x, end is right), solved.scale * solved.length)
