"""The key of a design: the working for a trial value, what each limit allows, and which governs."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from problemgen.structures.design.limits import Limit
from problemgen.structures.design.rehearsal import rehearse, rehearsed
from problemgen.structures.design.search import Bound, Trials
from problemgen.working import solving
from problemgen.working.entries import Entry, Point, Table
from problemgen.working.expression import Expr, expr
from problemgen.working.numbers import shown, significant
from problemgen.working.solution import Working
from problemgen.working.units import Quantity, Unit

_POWERS = {1: "", 2: "the square of ", 3: "the cube of ", 4: "the fourth power of "}


def result_name(asked: str, place: int, count: int) -> str:
    return (
        f"{asked}_{['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII'][place]}"
        if count > 1
        else asked
    )


@dataclass
class Key:
    w: Working
    trials: Trials
    bounds: Sequence[Bound]
    greatest: bool
    unit: Unit
    """That in which the unknown is asked."""

    def __post_init__(self) -> None:
        self.trial, self.asked = self.trials.unknown.name, self.trials.unknown.asked
        self.letter = f"${self.w.symbol(self.asked)}$"
        self.answer = (min if self.greatest else max)(bound.value for bound in self.bounds)
        self.size = self.unit.si / self.trials.unit.si
        self.renamed: dict[str, str] = {}
        """The trial's own names, where the design's working has taken the usual ones."""

    def _round(self, x: float, digits: int) -> float:
        return significant(x / self.size, digits) * self.size

    def _printed(self, x: float) -> str:
        return f"${self.unit.after(shown(x / self.size).latex)}$"

    @property
    def _scales(self) -> bool:
        return all(bound.power for bound in self.bounds)

    def _trial_value(self) -> float:
        """A unit load where everything is in proportion to it, and else a round value near the answer."""
        is_load = self.trials.unknown.role == "load"
        # With two digits, it is one of those in a table of trials.
        fewest = 1 if self._scales or is_load else 2
        options = [self._round(self.answer, digits) for digits in range(fewest, 5)]
        if self._scales and is_load:
            options.insert(0, 10.0 ** math.floor(math.log10(self.answer / self.size)) * self.size)
        return next(x for x in [*options, self.answer] if self.trials.measured(x))

    @property
    def at_trial(self) -> Mapping[str, float]:
        found = self.trials.measured(self._trial_value())
        return found[0] if found else {}

    def begin_with_a_trial(self) -> None:
        x = self._trial_value()
        self.w.give(self.trial, Quantity(significant(x / self.size, 12), self.unit))
        which = "each limit" if self.bounds[1:] else "the limit"
        how = f"scale the results to {which}" if self._scales else f"adjust it to suit {which}"
        self.w.remark(
            f"{self.letter} is unknown, so work with a trial value, "
            f"${self.w.symbol(self.trial)}$ = {{{{ {self.trial} }}}}, and then {how}.",
            goes_with=[self.asked],
        )

    def rehearse(self, steps: Sequence[Entry]) -> bool:
        """Works a trial beside the design's own working. It says whether these steps served for it."""
        w, unknown, found = self.w, self.trial, self.at_trial
        names = [bound.limit.name for bound in self.bounds]
        self.renamed = {name: rehearsed(name) for name in (unknown, *names)}
        self.trial = rehearsed(unknown)
        w.symbols = {**w.symbols, self.trial: f"{{{w.symbol(self.asked)}}}_{{0}}"}
        self.begin_with_a_trial()
        rehearse(proof := w.copy(), steps, unknown)
        if steps and all(math.isclose(proof.values[rehearsed(n)], found[n]) for n in names):
            rehearse(w, steps, unknown)
            return True
        for name in names:
            w.symbols = {**w.symbols, rehearsed(name): w.symbol(name)}
            say = "The working below, done for this value, gives" if name == names[0] else "and"
            w.state(rehearsed(name), found[name], name, say, uses=[self.trial])
            w.award(f"${w.symbol(name)}$ for a trial value")
        return False

    def _result(self, limit: Limit) -> str:
        return self.renamed.get(limit.name, limit.name)

    def _allowed(self, limit: Limit) -> Expr:
        return limit.allowed.replace(self.renamed)

    def _size(self, limit: Limit) -> str:
        name = self._result(limit)
        return name if self.w.values[name] > 0 else f"abs({name})"

    def _power(self, bound: Bound) -> int | None:
        """It need hold only from the trial to the limit, as while a column stays elastic."""
        ratio = self.w.values[self.trial] / bound.value
        if bound.power or abs(ratio - 1) < 1e-4:
            return bound.power
        shares = [self.trials.used(bound.limit, bound.value * ratio**k) for k in (1, 0.5)]
        if not all(share > 0 for share in shares):
            return None
        powers = math.log(shares[0], ratio), 2 * math.log(shares[1], ratio)
        whole = round(powers[0])
        return whole if all(abs(power - whole) < 1e-6 for power in powers) else None

    def _scaled(self, name: str, limit: Limit, power: int, nearby: bool) -> None:
        grows, allowed = (power > 0) != limit.at_least, self._allowed(limit)
        ratio = f"({allowed})/{self._size(limit)}" if grows else f"{self._size(limit)}/({allowed})"
        if allowed.source == "1" and not grows:
            ratio = self._size(limit)
        factor = ratio if abs(power) == 1 else f"({ratio})^(1/{abs(power)})"
        subject = f"${self.w.symbol(limit.name)}$"
        if self.trial in allowed.names:
            subject += ", as a share of its limit,"
        say = (
            f"{'Near this value, ' * nearby}{subject} is {'' if grows else 'inversely '}proportional to "
            f"{_POWERS.get(abs(power), f'the power {abs(power)} of ')}{self.letter}, "
            "so it reaches its limit at"
        )
        self.w.let(name, f"{self.trial}*({factor})", say, unit=self.unit)
        self.w.award(self._point(limit))

    def _rate(self, bound: Bound) -> float | None:
        """How fast the limited size grows with a load, if steadily from the trial to the limit."""
        x, limit = self.w.values[self.trial], bound.limit
        if self.trials.unknown.role != "load" or limit.at_least or abs(x / bound.value - 1) < 1e-4:
            return None
        first, middle = (self.trials.used(limit, at) for at in (x, (x + bound.value) / 2))
        steady = abs(2 * middle - first - 1) < 1e-9
        allowed = self.w.value(self._allowed(limit))
        return (1 - first) * allowed / (bound.value - x) if steady else None

    def _straight(self, name: str, limit: Limit, rate: float) -> None:
        w, symbol = self.w, f"${self.w.symbol(limit.name)}$"
        say = (
            f"By superposition, {symbol} grows in a straight line with {self.letter}. The same "
            f"working, with {self.letter} greater by one unit, gives its rate."
        )
        result = self._result(limit)
        w.state(k := f"k_{name}", rate, f"{result}/{self.trial}", say, uses=[result])
        w.award(f"Rate of {symbol}")
        formula = f"{self.trial} + ({self._allowed(limit)} - {self._size(limit)})/{k}"
        w.let(name, formula, "It reaches its limit at", unit=self.unit)
        w.award(self._point(limit))

    def _point(self, limit: Limit) -> Point:
        """It counts for more than each step of the analysis, which a design takes for granted."""
        return Point(f"{self.letter} from the limit on ${self.w.symbol(limit.name)}$", 2)

    def _by_trial(self, name: str, bound: Bound) -> None:
        limit, w = bound.limit, self.w
        step = 10.0 ** (math.floor(math.log10(bound.value / self.size)) - 1) * self.size
        for _ in range(4):
            below = math.floor(bound.value / step - 1e-9) * step
            values = [below - step, below, below + step]
            if all(x > 0 and self.trials.measured(x) for x in values):
                break
            step /= 10
        rows = []
        for x in values:
            if found := self.trials.measured(x):
                rows.append([self._printed(x), *limit.compared(*found)])
        symbol = w.symbol(limit.name)
        w.remark(
            f"Repeat this working for other values of {self.letter}, until ${symbol}$ passes its limit.",
            table=Table([self.letter, f"$|{symbol}|$", "Limit"], rows),
            uses=[self._result(limit), *self._allowed(limit).names],
            point=f"Trials for ${symbol}$",
        )
        w.units.setdefault(name, self.unit)
        say = "Interpolate between the trials on each side of the limit, and repeat until the digits settle."
        w.state(name, bound.value, f"1 {self.unit.text}", say)
        w.award(self._point(limit))

    def write_limits(self, mistaken: Callable[[Bound], float]) -> None:
        """`mistaken` says where the working's slip, if it has one, puts a limit."""
        w, names = self.w, {}
        for place, bound in enumerate(self.bounds):
            name = result_name(self.asked, place, len(self.bounds))
            names[name] = f"the limit on ${w.symbol(bound.limit.name)}$"
            if not (w.printing or (bound.power and w.has(self.trial))):
                w.state(name, mistaken(bound), f"1 {self.unit.text}")
            elif power := self._power(bound):
                self._scaled(name, bound.limit, power, not bound.power)
            elif rate := self._rate(bound):
                self._straight(name, bound.limit, rate)
            else:
                self._by_trial(name, bound)
        if len(names) > 1:
            solving.governing(w, self.asked, names, not self.greatest)
            w.award("The limit that governs")
        w.confirm(self.asked, self.answer)

    def write_others(self, limits: Sequence[Limit]) -> None:
        """The limits that this answer does not come near."""
        found = self.trials.measured(self.answer)
        for limit in limits if found and self.w.printing else ():
            assert found is not None
            self.w.conclude(
                f"the limit on ${self.w.symbol(limit.name)}$ does not govern: with this {self.letter}, "
                f"only {limit.used(*found):.0%} of it is used.",
                uses=[self.asked, *expr(limit.allowed).names],
            )
