"""The reactions of a bar or a shaft, by statics and the force method, and its segments' forces."""

from collections.abc import Iterable

from problemgen.errors import listing
from problemgen.mechanics import torsion
from problemgen.mechanics.chains.sheet import (
    ZERO,
    Sheet,
    flexibility,
    flexibility_unit,
    free_spread,
    is_strained,
    sections,
    step,
    times,
)
from problemgen.working.entries import Point
from problemgen.working.expression import Expr, equation, expr
from problemgen.working.linear import added
from problemgen.working.solving import balance
from problemgen.working.units import unit

_CUTS_AT_ONCE = 4


def signed(sign: float, formula: Expr) -> Expr:
    return formula if sign > 0 else added([f"-{formula}"])


def _nothing(sheet: Sheet, name: str, say: str, uses: Iterable[str] = ()) -> Expr:
    """A force or torque that is zero by inspection."""
    sheet.w.state(name, 0.0, "1 N" if sheet.chain.kind == "bar" else "1 N*m", say, uses=uses)
    return expr(name)


@step
def _angular_speed(sheet: Sheet, speed: Expr) -> Expr:
    formula: Expr | str = speed
    if sheet.w.slips("speed"):
        typed_in = sheet.w.quantity(speed).unit.text
        formula = f"{speed}/(2*pi)" if typed_in == "rev/s" else f"60*{speed}/(2*pi)"
        formula = speed if typed_in == "rad/s" else formula
    say = "The torques follow from the powers, with the speed in radians per second."
    return sheet.aside("omega", formula, say, "Speed in rad/s", "rad/s")


@step
def load(sheet: Sheet, point: str) -> Expr:
    """The force or torque that is applied at a point."""
    chain = sheet.chain
    if not (chain.speed and point in chain.loads):
        return chain.loads.get(point, ZERO)
    say = (
        "Power put in gives a torque in the sense of rotation, and power taken off one against it."
    )
    formula = f"{chain.loads[point]}/{_angular_speed(sheet, chain.speed)}"
    say = f"The torque at ${point}$ is" if any(sheet.has(load, p) for p in chain.loads) else say
    found = sheet.let(f"T_{point}", added([formula]), say, "Torque from power and speed")
    sheet.w.entries[-1].laws = (torsion.power.entry,)
    return found


def _loads_beyond(sheet: Sheet, stretch: str) -> Expr:
    points = sheet.chain.beyond(stretch)
    if sheet.w.slips("nearest"):
        points = points[:: sheet.chain.way][:1]
    return added([load(sheet, point) for point in points])


def _released_force(sheet: Sheet, stretch: str) -> Expr:
    t, formula = sheet.t, signed(sheet.chain.way, _loads_beyond(sheet, stretch))
    if formula.tree.op not in ("+", "-"):
        return formula
    say = f"Once it is released, each segment carries the {t.load}s between it and the free end."
    return sheet.aside(f"{t.N}_{stretch}_0", formula, say)


def _free_movement(sheet: Sheet) -> Expr:
    """How far the far end moves with its support taken away."""
    chain, t = sheet.chain, sheet.t
    loaded = [times(_released_force(sheet, s), flexibility(sheet, s)) for s in chain.pieces]
    spread = added([*loaded, *(free_spread(sheet, stretch) for stretch in chain.pieces)])
    verb = "move" if chain.kind == "bar" else "turn"
    say = (
        f"Add the {t.change} of each segment, to find how far the released end ${chain.far}$ would "
        f"{verb} {t.positive}."
    )
    if len(chain.segments) == 1:
        say = f"The released end ${chain.far}$ would {verb} {t.positive} by the {t.change}."
    if any(piece.member.excess for piece in chain.every_piece):
        say += " Include the misfit."
    if chain.way < 0:
        say += " The fixed end is on the right, so the sign changes."
    point = f"Free {t.movement} of the released end"
    return sheet.aside(f"{t.u}_0", signed(chain.way, spread), say, point, t.unit)


def _stop(sheet: Sheet, free: Expr) -> Expr | None:
    """Where its support stops the far end, if it does."""
    chain, w = sheet.chain, sheet.w
    if chain.gap is None or w.slips("gap"):
        return ZERO
    way = chain.way if chain.kind == "bar" else 1 if w.value(free) > 0 else -1
    towards, gap = way * w.value(free), f"the {sheet.t.gap} of {{{{ {chain.gap} }}}}"
    closes = towards > 0 and w.holds(f"abs({free}) > {chain.gap}")
    this = "This is" if w.value(free) > 0 else "In size this is"
    if chain.kind == "shaft" and w.quantity(chain.gap).unit is not unit("rad"):
        this += f" {{{{ abs({free}) | deg }}}}, which is"
    if closes:
        say = f"{this} more than {gap}, so ${chain.far}$ meets its support."
    elif towards > 0:
        say = f"{this} no more than {gap}."
    else:
        say = "So it comes no nearer to its support."
    w.remark(say, uses=(*free.names, *chain.gap.names), point=f"Tests the {sheet.t.gap}")
    if closes and chain.kind == "shaft":
        say = f"In radians, and with its sign, ${chain.far}$ is stopped at"
        return sheet.aside("phi_stop", signed(way, chain.gap), say, unit="rad")
    return signed(way, chain.gap) if closes else None


@step
def stopped_at(sheet: Sheet, _: str) -> Expr:
    """Finds the reaction at the far end by the force method, and gives that end's movement."""
    chain, w, t = sheet.chain, sheet.w, sheet.t
    name, far = f"R_{chain.far}", chain.far
    sections(sheet, chain.every_piece)
    why = (
        f"Whether ${far}$ meets its support is not yet known."
        if chain.gap
        else "There are two reactions, and statics gives only one equation."
    )
    heated = any(piece.thermal for piece in chain.every_piece)
    freely = " so that the change of temperature acts freely" * heated
    say = f"{why} Release ${far}${freely}, and treat the reaction there as a separate {t.load}."
    w.illustrate(
        "released_chain",
        {"chain": chain},
        say,
        goes_with=[name],
        point=f"One end of the {chain.kind} released",
    )
    # Those of compound segments come last, so that the word is defined before they use it.
    for stretch in sorted(chain.pieces, key=lambda stretch: len(chain.pieces[stretch]) > 1):
        flexibility(sheet, stretch)
    whole = added([flexibility(sheet, stretch) for stretch in chain.pieces])
    if chain.segments[2:]:
        whole = sheet.aside(
            "f", whole, f"For the whole {chain.kind}, these add.", unit=flexibility_unit(sheet)
        )
    free = _free_movement(sheet)
    stop, point = _stop(sheet, free), "Compatibility at the released end"
    if stop is None or w.slips("released"):
        say = f"The {t.gap} is not taken up, so the support at ${far}$ does nothing."
        _nothing(sheet, name, say, free.names)
        w.award(Point(point, 2))
        return free
    ends = f"the size of the {t.gap}" if chain.gap else "zero"
    say = (
        f"*Compatibility.* The reaction acts through every segment, and must bring the {t.movement} "
        f"of ${far}$ back to {ends}."
    )
    formula = f"{added([stop, f'-{free}'])}/{whole}"
    balance(w, "", f"{free} + {name}*{whole} = {stop}", name, say, formula=formula)
    w.award(Point(point, 2))
    return stop


@step
def reaction(sheet: Sheet, end: str) -> Expr:
    chain, w, name = sheet.chain, sheet.w, f"R_{end}"
    if end == chain.far:
        stopped_at(sheet, end)
        return expr(name)
    others = [load(sheet, point) for point in chain.points]
    others += [reaction(sheet, chain.far)] if chain.is_redundant else []
    supports = "supports by their reactions" if chain.is_redundant else "support by its reaction"
    say = f"Replace the {supports}, drawn in the positive sense."
    w.illustrate("chain_free_body", {"chain": chain}, say, point="Free body of the whole")
    formula = signed(1 if w.slips("sign") else -1, added(others))
    law, say = f"{added([name, *others])} = 0", f"The {sheet.t.force}s on it balance."
    balance(w, sheet.t.summed, law, name, say, formula=formula, point="Overall equilibrium")
    return expr(name)


def is_idle(sheet: Sheet, stretch: str) -> bool:
    """Whether nothing acts beyond a cut in it."""
    chain = sheet.chain
    return not (chain.is_redundant or chain.loads.keys() & set(chain.beyond(stretch)))


def _is_one_bundle(sheet: Sheet) -> bool:
    return len(sheet.chain.every_piece) > len(sheet.chain.segments) == 1


def _cut_point(sheet: Sheet, words: str) -> str:
    """In one segment of several members, the marks go to how they share its force."""
    return "" if _is_one_bundle(sheet) else sheet.once(words)


def _draw_cuts(sheet: Sheet, stretches: list[str]) -> None:
    chain = sheet.chain
    sense = "a tension" if chain.kind == "bar" else "anticlockwise as you look at the cut face"
    say = (
        f"Cut {listing(f'${stretch}$' for stretch in stretches)}{' in turn' * (len(stretches) > 1)}"
        f", and keep the part to the {'right' if chain.way > 0 else 'left'}."
    )
    say += sheet.once(f" Draw the {sheet.t.force} on the cut as positive: {sense}.")
    sheet.w.illustrate(
        "chain_cuts",
        {"chain": chain, "stretches": tuple(stretches)},
        say,
        goes_with=[f"{sheet.t.N}_{stretch}" for stretch in stretches],
        point=_cut_point(sheet, "Free body at each cut"),
    )


@step
def _cut(sheet: Sheet, _: str) -> Expr:
    """Finds the force in every stretch that is wanted, so that their free bodies stand together."""
    chain, w, t = sheet.chain, sheet.w, sheet.t
    cuts = [stretch for stretch in sheet.cuts if not is_idle(sheet, stretch)]
    far = reaction(sheet, chain.far) if chain.is_redundant else ZERO
    for point in chain.points if cuts[1:] else ():
        load(sheet, point)
    acting = {stretch: added([_loads_beyond(sheet, stretch), far]) for stretch in cuts}
    for place, stretch in enumerate(cuts):
        name = f"{t.N}_{stretch}"
        law = f"{added([acting[stretch], signed(-chain.way, expr(name))])} = 0"
        formula = signed(-chain.way if w.slips("sign") else chain.way, acting[stretch])
        if _is_one_bundle(sheet) and not chain.is_redundant:
            w.let(name, formula, f"Together the members carry the {t.load} at ${chain.far}$.")
            continue
        if place % _CUTS_AT_ONCE == 0:
            _draw_cuts(sheet, cuts[place : place + _CUTS_AT_ONCE])
        say, point = (
            f"For the cut in ${stretch}$,",
            _cut_point(sheet, "Equilibrium of the cut part"),
        )
        if chain.speed and not w.value(formula):
            # Rounded torques would not quite cancel.
            say = f"The powers beyond the cut in ${stretch}$ cancel, and so do their torques."
            _nothing(sheet, name, say, formula.names)
            w.award(*filter(None, [point]))
        else:
            balance(w, t.summed, law, name, say, formula=formula, point=point)
    return ZERO


@step
def force(sheet: Sheet, stretch: str) -> Expr:
    """The force or torque that a segment carries."""
    name = f"{sheet.t.N}_{stretch}"
    if is_idle(sheet, stretch):
        side = "right" if sheet.chain.way > 0 else "left"
        return _nothing(
            sheet, name, f"No {sheet.t.load} acts to the {side} of a cut in ${stretch}$."
        )
    _cut(sheet, "")
    return expr(name)


def check_forces(sheet: Sheet) -> None:
    """Checks the forces by another route, where the steps so far allow one."""
    chain, w, t = sheet.chain, sheet.w, sheet.t
    if chain.is_redundant and sheet.has(_cut, "") and len(sheet.cuts) == len(chain.pieces):
        stop = stopped_at(sheet, chain.far)
        parts = [f"{t.N}_{stretch}*{flexibility(sheet, stretch)}" for stretch in chain.pieces]
        if is_strained(chain.every_piece):
            parts += [str(free_spread(sheet, stretch)) for stretch in chain.pieces]
        if w.values[f"R_{chain.far}"] and len(parts) > 1:
            whole = f"just take up the {t.gap}" if chain.gap else "come to zero"
            misfit = " and the misfit" * any(p.member.excess for p in chain.every_piece)
            say = f"Over the whole {chain.kind}, the {t.change}{misfit} must {whole}."
            w.check(
                equation(f"{signed(chain.way if chain.gap else 1, added(parts))} = {stop}"), say
            )
    elif not chain.is_redundant and sheet.has(_cut, ""):
        _check_other_side(sheet)


def _check_other_side(sheet: Sheet) -> None:
    chain, end = sheet.chain, sheet.chain.anchor
    stretch = chain.leading_to(chain.far)[0]
    known = sheet.has(reaction, end) if chain.fixed else end in chain.loads
    if not known or stretch not in sheet.cuts or is_idle(sheet, stretch) or not chain.segments[1:]:
        return
    acting = [load(sheet, end), *([reaction(sheet, end)] if chain.fixed else [])]
    law = f"{added([*acting, signed(chain.way, force(sheet, stretch))])} = 0"
    say = f"The part on the other side of the cut in ${stretch}$ must balance too."
    sheet.w.check(equation(law), say, sheet.t.summed)
