"""The forces in a rigid bar's rods where statics is not enough: by the movements that they share."""

from collections import Counter
from collections.abc import Collection

from problemgen.errors import listing
from problemgen.mechanics.rigid_bars import solver
from problemgen.mechanics.rigid_bars.movements import (
    Freedom,
    draw_displaced,
    drop,
    freedoms,
    stretch,
)
from problemgen.mechanics.rigid_bars.rods import Rods
from problemgen.mechanics.rigid_bars.statics import Statics
from problemgen.working import simultaneous
from problemgen.working.entries import Point
from problemgen.working.expression import Expr, equation, expr
from problemgen.working.linear import added, product
from problemgen.working.simultaneous import (
    as_law,
    factor,
    negated,
    signed_terms,
    spare_name,
    trig_last,
)
from problemgen.working.units import unit

_SYMBOLS = {"area": "A", "E": "E", "length": "L"}


class Compatibility:
    """Each force is written in the bar's movements, which equilibrium then gives."""

    def __init__(self, statics: Statics, rods: Rods, level: bool) -> None:
        self.statics, self.rods, self.level = statics, rods, level
        self.w, self.bar = statics.w, statics.bar
        self.ways = freedoms(statics, level)
        if self.bar.unstated:
            self.ways = [self._relative(way) for way in self.ways]
        self.found = [way.name for way in self.ways]
        start = sum(1 for entry in self.w.entries if entry.tag)
        self.tags = [str(start + place) for place in range(1, len(self.ways) + 1)]

    def _relative(self, way: Freedom) -> Freedom:
        """What all the rods share is never needed, so it stays with the unknown movement."""
        w, unstated = self.w, self.bar.unstated
        above = " ".join(_SYMBOLS[key] for key in unstated if key != "length")
        name = f"{way.name}_shared"
        latex = f"({above} {w.symbol(way.name)}{'/L' * ('length' in unstated)})"
        w.symbols = {**w.symbols, name: latex.replace("( ", "(")}
        sizes = {"area": "(1 mm^2)", "E": "(1 MPa)", "length": "1/(1 mm)"}
        return way._replace(
            name=name, like="*".join([f"({way.like})", *(sizes[k] for k in unstated)])
        )

    def _elastic(self, name: str, ways: list[Freedom]) -> Expr:
        """The part of a rod's stretch that takes force."""
        moved = stretch(ways, name)
        if self.w.slips("equal stretch") and self.bar.pin:
            first = next(iter(self.bar.rods))
            ratio = self.w.value(ways[0].share(name)) / self.w.value(ways[0].share(first))
            moved = product("1" if ratio > 0 else "-1", stretch(ways, first))
        return added([moved, negated(self.rods.expansion(name)), negated(self.rods.slack(name))])

    def _force(self, name: str) -> Expr:
        return product(self.rods.stiffness(name), self._elastic(name, self.ways))

    def _write_equilibrium(self) -> None:
        lead = "*Equilibrium.* " + "By symmetry the moments balance. " * self.bar.is_symmetric
        for way, tag in zip(self.ways, self.tags, strict=True):
            self.statics.state(way.balance, self.found, lead, tag)
            lead = ""

    def _write_geometry(self) -> None:
        w, bar, lead = self.w, self.bar, "*Compatibility.* Statics alone cannot give the forces. "
        if self.level:
            why = "By symmetry the bar stays level" if bar.is_symmetric else "The bar stays level"
            say = f"{lead}{why}, so every point drops by $\\delta_{bar.origin}$."
            settings, point = {"bar": bar}, Point("Compatibility: equal movements", 2)
            w.illustrate("rigid_bar_displaced", settings, say, goes_with=self.found)
            w.award(point)
            return
        draw_displaced(self.statics, self.found, lead)
        letters = sorted({name[0] for name in bar.rods} - {bar.origin}, key=[*bar.points].index)
        drops = [w.latex(equation(f"delta_{at} = {drop(self.statics, at)}")) for at in letters]
        lines = [r", \qquad ".join(drops[k : k + 3]) for k in range(0, len(drops), 3)]
        say = f"By those triangles, at {listing(f'${at}$' for at in letters)},"
        w.remark(say, *lines, goes_with=self.found, point="Compatibility of the movements")

    def _write_laws(self) -> None:
        w, rods = self.w, self.bar.rods.values()
        laws = [equation(f"F_{name} = {self._force(name).source}") for name in self.bar.rods]
        less = ["free expansion"] * any(rod.heat for rod in rods)
        less += ["misfit"] * any(rod.misfit for rod in rods) + ["gap"] * any(r.gap for r in rods)
        say = "Each force is the stiffness $A E/L$ times the stretch"
        say += (
            f", once the {listing(less)} {'are' if less[1:] else 'is'} allowed for."
            if less
            else "."
        )
        if any(rod.below for rod in rods):
            say += " A drop shortens a member that is under the bar."
        if any(rod.angle for rod in rods):
            say += " Only the part of the movement along a member stretches it."
        if shared := [f"${_SYMBOLS[key]}$" for key in self.bar.unstated]:
            say += f" The same {listing(shared)} {'are' if shared[1:] else 'is'} in every term."
        known = [name for law in laws for name in law.right.names if w.has(name)]
        w.remark(say, *laws, uses=known, goes_with=self.found)
        w.award(Point("Forces in terms of the movement", 1 + bool(less)))

    def _solve(self, ways: list[Freedom], idle: Collection[str], lead: str, point: str) -> None:
        """Finds these movements, with no force in the `idle` rods."""
        w, totals = self.w, []
        for way in ways:
            total = way.balance.total
            parts = [
                trig_last(self.rods.stiffness(name), factor(total, f"F_{name}"), term)
                for name in self.bar.rods
                if name not in idle
                for term in signed_terms(self._elastic(name, ways))
            ]
            parts = [product(str(count), part) for part, count in Counter(parts).items()]
            totals.append(added([*parts, simultaneous.without(total, self.statics.tensions)]))
        say = f"{lead}Put the forces into {listing(f'({tag})' for tag in self.tags)}."
        if len(ways) == 1:
            simultaneous.isolate(w, totals[0], ways[0].name, say, point=point)
        else:
            w.remark(say, *map(as_law, totals), goes_with=[way.name for way in ways])
            simultaneous.solve_linear(w, totals, {way.name: way.like for way in ways}, point)

    def _approach(self, name: str, ways: list[Freedom]) -> Expr:
        """How far the two sides of a rod's gap would come together."""
        rod = self.bar.rods[name]
        free = added([self.rods.expansion(name), rod.misfit or "0"])
        moved = added([stretch(ways, name), negated(free)])
        return moved if rod.engages > 0 else negated(moved)

    def _try_gap(self, name: str, stays_open: bool) -> None:
        """Solves the bar without the rod, and compares the movement there with the gap."""
        w, rod, ways = self.w, self.bar.rods[name], self.ways
        if not stays_open:
            ways = [way._replace(name=spare_name(w, f"{way.name}_open")) for way in ways]
            w.units |= {way.name: unit("rad") for way in ways if way.like == "1"}
        lead = f"First suppose that the gap stays open, so that ${w.symbol(f'F_{name}')} = 0$. "
        self._solve(ways, [name], lead, "Movement with the gap open")
        approach = spare_name(w, f"c_{name}")
        w.let(approach, self._approach(name, ways), "The gap would then narrow by")
        verdict = f"less than the gap of {{{{ {rod.gap} }}}}, so the gap does stay open."
        if not stays_open:
            verdict = f"more than the gap of {{{{ {rod.gap} }}}}, so the gap closes, and the "
            verdict += f"{rod.called} takes load."
        point = "Whether the gap closes"
        w.remark(f"This is {verdict}", uses=[approach], goes_with=self.found, point=point)
        if not stays_open:
            self._solve(self.ways, [], "Now include it. ", "Movement of the bar")

    def _suppose_gaps(self, gaps: list[str], opened: Collection[str]) -> None:
        w, bar = self.w, self.bar
        fates = [f"{'stays open' if n in opened else 'closes'} at {bar.the(n)}" for n in gaps]
        say = f"Suppose that the gap {listing(fates)}, and test that afterwards."
        w.remark(say, goes_with=self.found, point="Which gaps close")
        self._solve(self.ways, opened, "", "Movement of the bar")
        for name in gaps:
            sign, verb = ("<=", "stays open") if name in opened else (">=", "closes")
            test = expr(f"{self._approach(name, self.ways)} {sign} {bar.rods[name].gap}")
            w.check(test, f"Beside the movement there, the gap at {bar.the(name)} {verb}.")

    def write(self, opened: Collection[str]) -> None:
        w, bar = self.w, self.bar
        self._write_equilibrium()
        self._write_geometry()
        self._write_laws()
        gaps = [name for name, rod in bar.rods.items() if rod.gap]
        if not gaps:
            self._solve(self.ways, [], "", "Movement of the bar")
        elif len(gaps) == 1 and solver.stands(w, bar, frozenset(gaps)):
            self._try_gap(gaps[0], bool(opened))
        else:
            self._suppose_gaps(gaps, opened)
        for name in bar.rods:
            force, say = self._force(name), f"The force in {bar.the(name)} is then"
            if name in opened:
                force, say = expr("0"), f"With its gap open, {bar.the(name)} carries nothing."
            point = f"${w.symbol(f'F_{name}')}$, with its sign"
            simultaneous.let_sum(w, f"F_{name}", force, say, point, self.found)
