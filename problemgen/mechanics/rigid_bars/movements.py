"""How a rigid bar moves, by similar triangles, and what that does to its rods."""

from typing import NamedTuple

from problemgen.mechanics.rigid_bars.rods import Rods
from problemgen.mechanics.rigid_bars.statics import Balance, Statics
from problemgen.working import simultaneous
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import added, product
from problemgen.working.simultaneous import factor, let_sum, negated, trig_last


class Freedom(NamedTuple):
    """A way in which the bar can move, and the equation of equilibrium that goes with it."""

    name: str
    like: str
    """A quantity of its kind."""
    balance: Balance
    sign: str = "1"

    def share(self, rod: str) -> Expr:
        """How far it stretches a rod. By virtual work, that is the rod's factor in the equation."""
        return product(self.sign, factor(self.balance.total, f"F_{rod}"))


def freedoms(statics: Statics, level: bool = False) -> list[Freedom]:
    bar, found = statics.bar, []
    if not bar.pin:
        found.append(Freedom(f"delta_{bar.origin}", "1 mm", statics.vertical()))
    if not level:
        found.append(Freedom("theta", "1", statics.moments(bar.origin)))
    if bar.sways and not level:
        found.append(Freedom("delta_x", "1 mm", statics.horizontal(), "-1"))
    return found


def stretch(ways: list[Freedom], rod: str) -> Expr:
    """How far the bar's movement draws out the end of a rod."""
    return added(trig_last(way.share(rod), way.name) for way in ways)


def draw_displaced(statics: Statics, goes_with: list[str], lead: str = "") -> None:
    bar, w = statics.bar, statics.w
    if bar.pin:
        how = f"turn about ${bar.pin}$"
    else:
        how = f"drop by $\\delta_{bar.origin}$ at ${bar.origin}$"
        how += r", move $\delta_x$ to the right," * bar.sways
        how += " and turn"
    say = (
        rf"{lead}Let the bar {how} through a small angle $\theta$, clockwise positive. It stays "
        "straight, so its points move by similar triangles."
    )
    point = "Displaced bar, with similar triangles"
    w.illustrate("rigid_bar_displaced", {"bar": bar}, say, goes_with=goes_with, point=point)


def drop(statics: Statics, letter: str) -> Expr:
    """A point's movement, from the rotation."""
    start = "0" if statics.bar.pin else f"delta_{statics.bar.origin}"
    return added([start, product(statics.arm(statics.place(letter)), "theta")])


def write_drops(statics: Statics, level: bool = False) -> None:
    """The movement of each point that is still unknown, once the rotation is known."""
    w, bar = statics.w, statics.bar
    nearest = next(f"delta_{name[0]}" for name in (*bar.moves, *bar.rods))
    for letter in sorted(bar.points, key=lambda letter: f"delta_{letter}" != nearest):
        if w.has(name := f"delta_{letter}"):
            continue
        if letter == bar.pin:
            w.let(name, "0", "The pin does not move.")
        elif level:
            say = f"The bar stays level, so ${letter}$ drops as far as ${bar.origin}$."
            w.let(name, f"delta_{bar.origin}", say, point=f"Movement of ${letter}$")
        elif w.slips("no triangles") and w.has(nearest):
            w.let(name, nearest)
        else:
            say = f"By similar triangles, the movement of ${letter}$ is"
            let_sum(w, name, drop(statics, letter), say, f"Movement of ${letter}$")


def _write_rotation(statics: Statics, known: list[str]) -> None:
    """From the movement of one point, or of two if there is no pin."""
    bar, other = statics.bar, known[-1]
    rise = added([f"delta_{other}", "0" if bar.pin else f"-delta_{bar.origin}"])
    if statics.w.slips("wrong distance"):
        other = next(iter(bar.rods))[0]
    run = statics.arm(statics.place(other))
    if statics.w.value(run) < 0:
        rise, run = negated(rise), negated(run)
    say = "The angle is small, so it equals the slope of the bar."
    statics.w.let("theta", f"{rise}/{run}", say, unit="rad", point="Rotation of the bar")


def from_stretches(statics: Statics, rods: Rods) -> None:
    """The movements of a determinate bar, from the changes of length of its rods."""
    w, bar = statics.w, statics.bar
    pulled = {name: added([f"Delta_L_{name}", rods.slack(name)]) for name in bar.rods}
    if bar.sways:
        ways = freedoms(statics)
        draw_displaced(statics, [way.name for way in ways])
        totals = [added([stretch(ways, name), negated(pulled[name])]) for name in bar.rods]
        say = "The movement along each rod must match its change of length."
        w.remark(say, *map(simultaneous.as_law, totals), point="Compatibility at each rod")
        simultaneous.solve_linear(w, totals, {way.name: way.like for way in ways}, "Movements")
    else:
        for name, rod in bar.rods.items():
            at, size = name[0], negated(pulled[name]) if rod.below else pulled[name]
            say = f"${at}$ moves with the end of the {rod.called}"
            say += ", so a shortening is a drop" * rod.below
            if rod.angle:
                say = (
                    f"Only the part of the drop of ${at}$ along the {rod.called} changes its length"
                )
                size = expr(f"{size}/sin({rod.angle})")
            say += ", once the gap has closed" * bool(rod.gap)
            say += ", with its misfit allowed for" * bool(rod.misfit)
            let_sum(w, f"delta_{at}", size, f"{say}.")
            w.award(*[f"Movement of ${at}$"] * bool(rod.angle or rod.gap or rod.misfit))
        draw_displaced(statics, ["theta"])
        _write_rotation(statics, [name[0] for name in bar.rods])
    write_drops(statics)


def from_moves(statics: Statics, rods: Rods) -> None:
    """Everything that follows from movements that are given."""
    w, bar = statics.w, statics.bar
    for at, size in bar.moves.items():
        w.let(f"delta_{at}", size, f"The movement of ${at}$ is given.")
    draw_displaced(statics, ["theta"])
    _write_rotation(statics, [letter for letter in bar.points if letter in bar.moves])
    write_drops(statics)
    for name, rod in bar.rods.items():
        at, how = name[0], "shortens" if rod.below else "lengthens"
        say = f"As ${at}$ drops, the {rod.called} {how} by as much."
        if rod.angle:
            say = f"Only the part of the drop of ${at}$ along the {rod.called} changes its length."
        formula = added([product(f"delta_{at}", rod.upward), negated(rods.slack(name))])
        let_sum(w, f"Delta_L_{name}", formula, say)
        w.award(f"Change of length ${w.symbol(f'Delta_L_{name}')}$")
        rods.write_strain(name)
        rods.write_from_strain(name)
