"""The working of one variant: its quantities, and the steps that found them."""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any

from problemgen.errors import DimensionError, ProblemgenError, UnknownName, Unsolvable, suggest
from problemgen.working.analysis import dimension_of
from problemgen.working.dimensions import NUMBER, Dimension
from problemgen.working.entries import Entry, Point, Slip, Table, Words
from problemgen.working.expression import Equation, Expr, equation, expr
from problemgen.working.linear import cancellation, summands, tidied
from problemgen.working.numbers import shown
from problemgen.working.printing import in_symbols, symbol
from problemgen.working.spelling import inch_fraction, times, with_article
from problemgen.working.substitution import SIZES, plan, substitute
from problemgen.working.systems import SYSTEMS, System
from problemgen.working.text import text
from problemgen.working.tree import number
from problemgen.working.units import Quantity, Unit, quantity, unit

Formula = Expr | str


class Values(dict[str, float]):
    """Values in working units. A literal such as `400 MPa` is converted when first met."""

    def __init__(self, system: System, known: Mapping[str, float] | None = None) -> None:
        super().__init__(known or {})
        self.system = system

    def __missing__(self, literal: str) -> float:
        self[literal] = self.system.value(quantity(literal))
        return self[literal]


def _no_phrase(name: str, _: float) -> str:
    raise ProblemgenError(f"There is no phrase called {name}.")


def _no_figure(*_: Any) -> None:
    return None


class Working:
    """Givens go in, and each `let` adds a step whose number later steps can use.

    >>> w = Working("N-mm", P="40 kN", A="400 mm^2")
    >>> w.let("sigma", "P / A", "Stress is load over area.")
    100.0
    """

    def __init__(self, system: System | str = "N-mm", /, **given: str) -> None:
        self.system = SYSTEMS[system] if isinstance(system, str) else system
        self.values = Values(self.system)
        self.dimensions: dict[str, Dimension | None] = {}
        self.given: dict[str, Quantity] = {}
        self.entries: list[Entry] = []
        self.symbols: Mapping[str, str] = {}
        self.units: dict[str, Unit] = {}
        """The unit in which a result is best read, where that is not the working unit."""
        self.words: dict[str, str] = {}
        self.phrase: Callable[[str, float], str] = _no_phrase
        self.draw: Callable[[Working, str, Mapping[str, Any]], Any] = _no_figure
        """Draws the figure of that name, which a layer above this one knows how to do."""
        self.solved: dict[Hashable, Any] = {}
        """Structures already solved with these numbers, kept for later steps and figures."""
        self.slip: Slip | None = None
        self.inked = True
        """False for a variant that no engine will set, whose figures need only be laid out."""
        self.seen: set[tuple[str, ...]] = set()
        """The names in each value that a sentence or a label has printed."""
        self.dropped: frozenset[str] = frozenset()
        """Givens that the question leaves out, since no asked part needs them."""
        self.stretches: frozenset[str] = frozenset()
        """Given lengths whose sums a student reads off the figure, and so puts in as one number."""
        self.in_fractions: frozenset[str] = frozenset()
        """Givens that are written in fractions of an inch."""
        for name, value in given.items():
            self.give(name, quantity(value))

    def copy(self) -> "Working":
        """The same quantities, with no steps yet."""
        other = Working(self.system)
        other.values.update(self.values)
        other.dimensions, other.units = dict(self.dimensions), dict(self.units)
        other.given, other.symbols, other.words = dict(self.given), self.symbols, self.words
        other.phrase, other.draw = self.phrase, self.draw
        return other

    def give(self, name: str, value: Quantity) -> None:
        self.given[name] = value
        self.values[name] = self.system.value(value)
        self.dimensions[name] = value.unit.dimension

    def dimension(self, formula: Formula) -> Dimension | None:
        formula = expr(formula)
        try:
            known = tuple([self.dimensions[name] for name in formula.names])
        except KeyError as error:
            (name,) = error.args
            hint = suggest(name, self.dimensions) or " Give it, or find it in an earlier step."
            unknown = UnknownName(f"Nothing called {name} is known here.", hint)
            unknown.name = name
            raise unknown from None
        return dimension_of(formula, known)

    def value(self, formula: Formula) -> float:
        """The value in working units, with no step written."""
        formula = expr(formula)
        if formula.is_name and self.dimensions.get(formula.source):
            return self.values[formula.source]
        self.dimension(formula)
        return formula(self.values)

    def holds(self, rule: Formula) -> bool:
        return bool(self.value(rule))

    def has(self, name: str) -> bool:
        return name in self.dimensions

    def let(
        self,
        name: str,
        formula: Formula,
        say: Words = "",
        *,
        unit: Unit | str | None = None,
        silent: bool = False,
        uses: Iterable[str] = (),
        point: str = "",
    ) -> float:
        """Finds `name` by the formula. A `silent` step is not printed: a table shows it."""
        formula = expr(formula)
        entry = Entry(say, name, formula, silent=silent, uses=(*formula.names, *uses))
        entry.points = (Point(point),) if point else ()
        return self._define(entry, self.dimension(formula), lambda: self._settled(formula), unit)

    def _settled(self, formula: Expr) -> float:
        """What rounding leaves of a long sum that cancels is zero."""
        value = formula(self.values)
        if 0 < abs(value) < 1e-9:
            left, largest = cancellation(formula, self.values)
            return value if abs(left) > 1e-10 * largest else 0.0
        return value

    def state(
        self, name: str, value: float, like: Formula, say: Words = "", *, uses: Iterable[str] = ()
    ) -> float:
        """Records a value that no formula gives, such as a root found by iteration.

        It has the dimension of `like`. Say how it was found, and name what it `uses`.
        """
        if not math.isfinite(value):
            raise Unsolvable(f"{name} has no finite value for these numbers.")
        return self._define(Entry(say, name, uses=tuple(uses)), self.dimension(like), lambda: value)

    def choose(
        self, name: str, chosen: str, among: Sequence[str], say: Words, uses: Iterable[str] = ()
    ) -> None:
        """Records a result that is a name, such as a rolled shape's. `{{ name }}` then prints it."""
        entry = Entry(say, name, uses=tuple(uses), among=tuple(among))
        self._define(entry, NUMBER, lambda: among.index(chosen) + 1)
        self.words = self.words | {name: chosen}

    def _define(
        self,
        entry: Entry,
        dimension: Dimension | None,
        work_out: Callable[[], float],
        read_in: Unit | str | None = None,
    ) -> float:
        name, slip = entry.name, self.slip
        if name in self.dimensions:
            raise ProblemgenError(f"{name} already has a value.", "Give this step another name.")
        if read_in is not None and name not in self.units:
            self.units[name] = self.system.local(
                unit(read_in) if isinstance(read_in, str) else read_in
            )
        wanted = self.units.get(name)
        if wanted is not None:
            if dimension not in (None, wanted.dimension):
                assert dimension is not None
                raise DimensionError(
                    f"{name} comes out as {dimension.describe()}, but it is asked "
                    + (f"in {wanted.text}." if wanted.text else "with no unit."),
                    "Mend the formula or the unit.",
                )
            dimension = wanted.dimension
        value = self._slipped(entry, slip) if slip and name in slip.steps else work_out()
        self.values[name], self.dimensions[name] = value, dimension
        self.entries.append(entry)
        return value

    def _slipped(self, entry: Entry, slip: Slip) -> float:
        formula = slip.formulas.get(entry.name) or entry.formula
        if formula is None:
            raise ProblemgenError(f"{entry.name} has no formula, so its mistake needs 'as'.")
        formula = formula.replace(slip.use)
        # Not checked for dimension: students' slips often break it.
        if not all(map(self.has, formula.names)):
            self.dimension(formula)
        return formula(self.values)

    @property
    def printing(self) -> bool:
        """False while a known mistake is being solved, when explanations would go unread."""
        return self.slip is None

    def slips(self, kind: str) -> bool:
        """Whether a procedure should now make the mistake that it knows by this name."""
        return self.slip is not None and self.slip.kind == kind

    def confirm(self, name: str, expected: float, scale: float = 0) -> None:
        """Refuses a result that differs from the same one found by another method.

        `scale` is the size of such results, for comparing those that should be zero.
        """
        found = self.values[name]
        if self.slip is None and abs(found - expected) > 1e-7 * max(abs(expected), scale):
            raise ProblemgenError(
                f"The working gives {name} = {found:.6g}, but the structure as described gives "
                f"{expected:.6g}.",
                "Check the steps before this one against the structure.",
            )

    def remark(
        self,
        say: Words = "",
        *show: Words | Equation,
        tag: str = "",
        table: Table | None = None,
        uses: Iterable[str] = (),
        goes_with: Iterable[str] = (),
        point: str = "",
    ) -> None:
        """Adds a sentence, with any equations in LaTeX, or a table.

        It is printed when a step that it `goes_with` is: by default, the next to find something.
        """
        entry = Entry(say, show=show, tag=tag, table=table, uses=tuple(uses))
        entry.goes_with, entry.points = tuple(goes_with), (Point(point),) if point else ()
        self.entries.append(entry)

    def award(self, *points: Point | str) -> None:
        """Makes these the marking points of the last step."""
        self.entries[-1].points = tuple(Point(p) if isinstance(p, str) else p for p in points)

    def illustrate(
        self,
        figure: str,
        settings: Mapping[str, Any],
        say: Words,
        *,
        uses: Iterable[str] = (),
        goes_with: Iterable[str] = (),
        point: str = "",
    ) -> None:
        """A remark with a figure. It is drawn when the key is, from the finished working."""
        self.remark(say, uses=uses, goes_with=goes_with, point=point)
        self.entries[-1].figure = lambda: self.draw(self, figure, settings)

    def check(self, test: Equation | Expr, say: Words = "", balance: str = "") -> None:
        """A check on results already found, which the key works out with its own numbers."""
        uses = (*test.names, *text(say).names)
        self.entries.append(Entry(say, uses=uses, balance=balance, closing="check", test=test))

    def conclude(self, say: Words, uses: Iterable[str] = ()) -> None:
        """What the results mean, in words that follow "So"."""
        self.entries.append(Entry(say, uses=(*text(say).names, *uses), closing="conclusion"))

    def symbol(self, name: str) -> str:
        return self.symbols.get(name) or symbol(name)

    def latex(self, formula: Formula | Equation, flat: bool = False) -> str:
        """An expression or equation in symbols. A `flat` one has slashes, to go in a sentence."""
        if isinstance(formula, str) and "=" in formula and not set("<>!") & set(formula):
            formula = equation(formula)
        if isinstance(formula, Equation):
            return f"{self.latex(formula.left, flat)} = {self.latex(formula.right, flat)}"
        formula = tidied(expr(formula))
        return in_symbols(formula, tuple([self.symbol(name) for name in formula.names]), flat)

    def quantity(self, formula: Formula, read_in: Unit | None = None) -> Quantity:
        """The value in the unit that suits it: that of a given of its kind in the formula."""
        formula = expr(formula)
        if formula.source in self.given and read_in is None:
            return self.given[formula.source]
        if formula.source in self.units and formula.source in self.values and read_in is None:
            own_unit = self.units[formula.source]
            exact = Quantity(self.values[formula.source], self.system.unit(own_unit.dimension))
            return exact.to(own_unit)
        dimension = self.dimension(formula)
        if dimension is None:
            dimension = read_in.dimension if read_in else NUMBER
        working = self.system.unit(dimension)
        if read_in is None:
            own = (
                self.given[n].unit if n in self.given else self.units.get(n) for n in formula.names
            )
            same = (u for u in own if u and u.dimension == dimension)
            # A ratio of two angles or percentages is neither.
            ratio = dimension == NUMBER and formula.tree.op == "/" and len(formula.names) > 1
            read_in = working if ratio else next(same, working)
        return Quantity(formula(self.values), working).to(read_in)

    def spell(self, value: Expr, style: str = "") -> tuple[str, bool]:
        if value.source in self.words:
            word = self.words[value.source]
            return with_article(word, style == "A") if style in ("a", "A") else word, False
        if style == "symbol":
            return self.latex(value, flat=True), True
        self.seen.add(value.names)
        if style == "number":
            return shown(self.value(value)).latex, True
        if style == "times":
            return times(self.value(value)), False
        if style == "worked":
            return self._worked(value.source), True
        if "." in style:
            return self.phrase(style, self.value(value)), False
        found = self.quantity(value, self.system.local(unit(style)) if style else None)
        if found.unit.is_angle and not style and self._is_ratio(value):
            found = self.quantity(value, unit(""))
        inches = (
            found.unit.text == "in" and value.names and self.in_fractions.issuperset(value.names)
        )
        if inches and (fraction := inch_fraction(found.value)):
            return found.unit.after(fraction), True
        # A sum of givens is data, with every digit. A product of them is a result.
        if all(name in self.given for name in value.names) and not (
            value.names[1:] and any(term.names[1:] for term in summands(value))
        ):
            return found.latex, True
        return found.unit.after(shown(found.value).latex), True

    def _is_ratio(self, value: Expr) -> bool:
        """Whether its angles are all inside sines, cosines and tangents."""
        outer = value.tree.rewrite(
            lambda n: number(1) if n.op == "call" and n.text in ("sin", "cos", "tan") else None
        )
        inverse = any(
            n.op == "call" and n.text.startswith(("asin", "acos", "atan")) for n in outer.walk()
        )
        return not (inverse or any(self.quantity(name).unit.is_angle for name in Expr(outer).names))

    def _worked(self, name: str) -> str:
        """A step's numbers and result, as `130 × 50 = 6500`, for a cell of a table."""
        formula = next((entry.formula for entry in self.entries if entry.name == name), None)
        if formula is None:
            raise ProblemgenError(f"'worked' needs the name of an earlier step, not {name}.")
        degrees = (n for n in formula.names if n in self.given and self.given[n].unit.text == "deg")
        steps, result = (
            plan(formula, frozenset(degrees), frozenset()),
            shown(self.values[name]).latex,
        )
        if steps.angle:
            return result
        numbers = [shown(self.values[slot] / SIZES[held], 5) for slot, held in steps.slots]
        line, _ = substitute(steps, numbers, flat=True)
        return f"{line} = {result}" if formula.tree.args else result

    def fill(self, words: Words, in_math: bool = False) -> str:
        return text(words).fill(self, in_math)
