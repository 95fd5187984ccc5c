"""The equilibrium of a rigid bar on rods, written out."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from problemgen.errors import listing
from problemgen.mechanics.beams.freebody import ZERO, Action, actions, distance
from problemgen.mechanics.beams.layout import Place
from problemgen.mechanics.rigid_bars.layout import RigidBar
from problemgen.working import simultaneous
from problemgen.working.expression import Expr, expr
from problemgen.working.linear import added, product, summands
from problemgen.working.simultaneous import as_law, is_sum, isolate, negated, spare_name, trig_last
from problemgen.working.solution import Working


class Balance(NamedTuple):
    total: Expr
    summed: str
    say: str
    point: str


class Statics:
    """The equations of one bar. Forces are positive upward and moments anticlockwise."""

    def __init__(self, w: Working, bar: RigidBar) -> None:
        self.w, self.bar, self.loads = w, bar, actions(w, bar.beam)
        self.tensions = [f"F_{name}" for name in bar.rods]
        self.arms: dict[float, Expr] = {}
        """Names for the distances from the origin that would otherwise be long sums."""
        self.centroids: dict[float, Place] = {}
        """Where each resultant acts, under its name."""

    def place(self, letter: str) -> Place:
        return self.bar.beam.place(self.w, letter)

    def arm(self, place: Place, about: str = "") -> Expr:
        """How far a place is to the right of a point: by default, the origin."""
        if about in ("", self.bar.origin) and place.x in self.arms:
            return self.arms[place.x]
        start = self.place(about or self.bar.origin)
        return distance(start, place) if place.x >= start.x else negated(distance(place, start))

    def _is_long(self, place: Place) -> bool:
        return is_sum(self.arm(place)) or len(self.arm(place).names) > 1

    def _name_resultants(self) -> None:
        """Finds each size once, so that the equations stay short."""
        w, names = self.w, dict[Expr, str]()
        say = "A resultant is the area under its load, and acts at the centroid of that area."
        for k, load in enumerate(self.loads):
            if not load.resultant:
                continue
            up = w.value(load.size) > 0
            if (size := load.size if up else negated(load.size)) not in names:
                names[size] = spare_name(w, f"W_{len(names) + 1}")
                w.let(names[size], size, say * (len(names) == 1))
            self.loads[k] = replace(load, size=product("1" if up else "-1", names[size]))
            self.centroids[load.at.x] = replace(load.at, letter=names[size])

    def name_arms(self) -> None:
        bar, w, names = self.bar, self.w, []
        acting = {*bar.moves, *(name[0] for name in bar.rods)} - {bar.origin}
        acting |= {a.at.letter for a in self.loads if not a.couple and a.at.letter != bar.origin}
        places = [self.place(letter) for letter in bar.points if letter in acting]
        taken = [place.x for place in (*places, self.place(bar.origin))]
        places += [
            place
            for x, place in self.centroids.items()
            if not any(math.isclose(x, other) for other in taken)
        ]
        for place in places if any(self._is_long(place) for place in places) else ():
            left = place.x < self.place(bar.origin).x
            names.append(name := spare_name(w, f"r_{place.letter}"))
            w.let(name, negated(self.arm(place)) if left else self.arm(place), silent=True)
            self.arms[place.x] = expr(f"-{name}" if left else name)
        for name in names:
            w.units[name] = w.system.unit(w.quantity(name).unit.dimension)
        if names:
            each = listing(f"${w.symbol(name)}$ = {{{{ {name} }}}}" for name in names)
            w.remark(f"Measured from ${bar.origin}$, {each}.", goes_with=names, uses=names)

    def _upward(self) -> Iterator[Action]:
        bar = self.bar
        if bar.pin:
            yield Action(expr(f"R_{bar.pin}"), self.place(bar.pin))
        for name, rod in bar.rods.items():
            yield Action(product(f"F_{name}", rod.upward), self.place(name[0]))
        yield from (Action(expr(f"-P_{at}"), self.place(at)) for at in bar.moves)
        yield from self.loads

    def vertical(self) -> Balance:
        sizes = [action.size for action in self._upward() if not action.couple]
        total = added([*sizes, negated(self.bar.level_load or ZERO)])
        return Balance(total, "F_y", "The vertical forces balance.", "Vertical balance")

    def horizontal(self) -> Balance:
        bar = self.bar
        pulls = [product(f"F_{name}", rod.rightward) for name, rod in bar.rods.items()]
        total = added(
            [f"H_{bar.pin}" if bar.pin else ZERO, *pulls, *(f for f, _ in bar.beam.thrusts)]
        )
        return Balance(total, "F_x", "The horizontal forces balance.", "Horizontal balance")

    def moments(self, about: str) -> Balance:
        centre = Place(ZERO, self.place(about).x)
        moved = (replace(a, at=Place(self.arm(a.at, about), a.at.x)) for a in self._upward())
        turnings = ((action.resultant, action.turning(centre, "-1")) for action in moved)
        total = added(term if apart else trig_last(term) for apart, term in turnings)
        if self.bar.level_load:
            total = added([total, product("-1", self.bar.level_load, "x")])
        say = f"Take moments about ${about}$, anticlockwise positive."
        return Balance(total, f"M_{about}", say, f"Moments about ${about}$")

    def draw(self, found: list[str]) -> None:
        bar = self.bar
        kinds = {rod.called for rod in bar.rods.values()}
        what = "member" if len(kinds) > 1 else kinds.pop()
        say = f"Cut through {'each' if len(bar.rods) > 1 else 'the'} {what}"
        say += ", and draw its force as a tension."
        if any(action.resultant for action in self.loads):
            say += " Replace each distributed load by its resultant."
        point = "Free-body diagram of the bar"
        self.w.illustrate("rigid_bar_free_body", {"bar": bar}, say, goes_with=found, point=point)
        self._name_resultants()

    def find(self, name: str, balance: Balance, lead: str = "") -> None:
        point = f"{balance.point}, for ${self.w.symbol(name)}$"
        isolate(self.w, balance.total, name, f"{lead}{balance.say}", balance.summed, point)

    def find_all(self, unknowns: list[str], at: list[str]) -> None:
        """Finds forces by statics alone. They act `at` these points."""
        w, bar = self.w, self.bar
        balances = [self.moments(letter) for letter in bar.pin or dict.fromkeys(at[::-1])]
        if not bar.pin:
            balances = [balances[0], self.vertical(), *[self.horizontal()] * bar.sways]
        while left := [name for name in unknowns if not w.has(name)]:
            for balance in balances:
                if len(held := [name for name in left if name in balance.total.names]) == 1:
                    self.find(held[0], balance)
                    break
            else:
                self._together(balances, left)

    def _together(self, balances: list[Balance], left: list[str]) -> None:
        live = [each for each in balances if set(left) & set(each.total.names)]
        for each in live:
            self.state(each, left)
        totals, forces = [each.total for each in live], dict.fromkeys(left, "1 N")
        simultaneous.solve_linear(self.w, totals, forces, "Equations solved together")

    def state(self, balance: Balance, goes_with: list[str], lead: str = "", tag: str = "") -> None:
        """Shows an equation that cannot be solved alone."""
        law = as_law(balance.total)
        known = [name for name in law.names if self.w.has(name)]
        say = f"{lead}{balance.say}"
        self.w.remark(say, law, tag=tag, uses=known, goes_with=goes_with, point=balance.point)
        self.w.entries[-1].balance = balance.summed

    def find_reactions(self) -> None:
        if not (pin := self.bar.pin):
            return
        upward = self.vertical()
        if self.w.slips("pin takes all"):
            upward = upward._replace(total=simultaneous.without(upward.total, self.tensions))
        self.find(f"R_{pin}", upward)
        if is_sum((across := self.horizontal()).total):
            self.find(f"H_{pin}", across)
            size, say = f"sqrt(H_{pin}^2 + R_{pin}^2)", "Combine the two components."
        else:
            self.w.let(f"H_{pin}", "0", "No other force on the bar has a horizontal part.")
            size, say = f"abs(R_{pin})", "The pin has only this vertical force on it."
        self.w.let(f"Q_{pin}", size, say, point="Size of the force on the pin")

    def check(self, balance: Balance, say: str) -> None:
        known = all(map(self.w.has, balance.total.names))
        if known and sum(bool(self.w.value(term)) for term in summands(balance.total)) > 1:
            self.w.check(as_law(balance.total), say, balance.summed)
