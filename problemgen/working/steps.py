"""Writing out the working, so that a calculator given its printed numbers agrees with it."""

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NotRequired

from typing_extensions import TypedDict

from problemgen.errors import ProblemgenError
from problemgen.working.dimensions import NUMBER
from problemgen.working.entries import Closing, Entry, Table, Words
from problemgen.working.expression import Equation, Expr, expr
from problemgen.working.linear import tidied
from problemgen.working.numbers import DIGITS, Printed, shown
from problemgen.working.precision import Precision
from problemgen.working.printing import RELATIONS, symbol
from problemgen.working.solution import Working
from problemgen.working.substitution import SIZES, Plan, plan, substitute
from problemgen.working.text import text
from problemgen.working.units import Quantity, Unit, quantity, unit

THEN = r" \quad\Rightarrow\quad "
"""Between an equation, the same with its numbers, and its root. A long line breaks here first."""

_OPENINGS = {"check": "*Check.* ", "conclusion": "*So* ", None: ""}


class PrintedTable(TypedDict):
    head: list[str]
    rows: list[list[str]]
    total: bool


class MarkingPoint(TypedDict):
    marks: float
    point: str


class Step(TypedDict):
    say: str
    latex: str
    name: NotRequired[str]
    arithmetic: NotRequired[str]
    value: NotRequired[float]
    unit: NotRequired[str]
    table: NotRequired[PrintedTable]
    figure: NotRequired[Any]
    part: NotRequired[str]
    marks: NotRequired[float]
    point: NotRequired[str]
    points: NotRequired[list[MarkingPoint]]
    """Where one step holds several marking points. Its `marks` is then their sum."""
    result: NotRequired[str]
    """LaTeX for its symbol and value alone."""
    closing: NotRequired[Closing]


def points_of(step: Step) -> list[MarkingPoint]:
    """A step of a format 1 manifest has marks, but no words for them."""
    if "marks" not in step:
        return []
    return step.get("points") or [MarkingPoint(marks=step["marks"], point=step.get("point", ""))]


def answer(value: float, exact: bool = False) -> Printed:
    """A final answer as it is boxed: 50.93, 60.0, or 9 for a count."""
    return shown(value, DIGITS, least=1 if exact else 3)


def _cell(w: Working, cell: Words) -> str:
    """A bare quantity, as a table to look up holds them, is set like any other."""
    typed = text(cell).source
    if re.match(r"[-+−]?\.?\d[^{$]*$", typed):
        with suppress(ProblemgenError):
            if (amount := quantity(typed)).unit.text:
                return f"${amount.to(w.system.local(amount.unit)).latex}$"
    return w.fill(cell)


def printed_table(w: Working, table: Table) -> PrintedTable:
    rows = [[_cell(w, cell) for cell in row] for row in table.rows]
    return {"head": [w.fill(cell) for cell in table.head], "rows": rows, "total": table.total}


def _sum_of(entry: Entry) -> str:
    return rf"{{\Sigma {symbol(entry.balance)} = 0}}{{:}}\quad " if entry.balance else ""


class Writer:
    """Prints the chosen steps of a working."""

    def __init__(self, w: Working, entries: Sequence[Entry], carry: int = DIGITS) -> None:
        self.w, self.precision = w, Precision(w, carry)
        self.in_radians: set[str] = set()
        self.degrees = {name for name, given in w.given.items() if given.unit.text == "deg"}
        self.rpm = {name for name, given in w.given.items() if given.unit.text == "rpm"}
        self.to_rpm: set[str] = set()
        """Results whose line turns radians a second into revolutions a minute."""
        self.cancelling: set[str] = set()
        """Zero results whose line has no numbers, since rounded ones would not quite cancel."""
        plans: dict[str, tuple[Expr, Plan]] = {}
        for entry in w.entries:
            if entry.formula is not None:
                formula, wanted = (
                    self._as_printed(entry.name, entry.formula),
                    w.units.get(entry.name),
                )
                planned = self._plan(formula)
                if planned.angle and wanted and wanted.text != "deg":
                    planned = self._plan(formula, in_degrees=False)
                if planned.angle:
                    self.degrees.add(entry.name)
                plans[entry.name] = formula, planned
        self.lines = {
            entry.name: self._line(entry.name, *plans[entry.name])
            for entry in reversed(entries)
            if entry.formula is not None and not entry.silent
        }

    def _as_printed(self, name: str, formula: Expr) -> Expr:
        formula, wanted = tidied(formula), self.w.units.get(name)
        tree = formula.tree
        if (
            tree.op == "call"
            and tree.text in ("min", "max")
            and all(a.op == "name" for a in tree.args)
        ):
            # The rivals stand just above, so the line only names the winner.
            return expr(
                min(formula.names, key=lambda n: abs(self.w.values[n] - self.w.values[name]))
            )
        if formula.is_name and wanted and wanted.text == "rpm" and formula.source not in self.rpm:
            self.to_rpm.add(name)
            return expr(f"60*{formula}/(2*pi)")
        return formula

    def _plan(self, formula: Expr, in_degrees: bool = True) -> Plan:
        degrees = self.degrees.intersection(formula.names) if in_degrees else ()
        rpm = self.rpm.intersection(formula.names)
        return plan(formula, frozenset(degrees), frozenset(rpm), self.w.stretches)

    def _chain(self, formula: Expr, planned: Plan, numbers: list[Printed]) -> tuple[list[str], str]:
        """The formula in symbols and in numbers, and the numbers as Python."""
        latex, arithmetic = substitute(planned, numbers)
        chain, tree = [self.w.latex(planned.written)] if formula.names else [], planned.tree
        if tree.args and not (tree.op == "neg" and not tree.args[0].args):
            chain.append(latex)
        return chain, arithmetic

    def _line(self, name: str, formula: Expr, planned: Plan) -> tuple[list[str], str]:
        self.in_radians.update(slot for slot, held in planned.slots if not held)
        if self.precision.cancels_unseen(formula, planned):
            self.cancelling.add(name)
            return [self.w.latex(planned.written)], ""
        return self._chain(formula, planned, self.precision.fit(formula, planned, name))

    def _working_unit(self, name: str) -> Unit:
        own = self.w.system.unit(self.w.dimensions[name] or NUMBER)
        wanted = self.w.given[name].unit if name in self.w.given else self.w.units.get(name)
        turns = name in self.degrees or (wanted is not None and wanted.turns)
        return unit("rad" + own.text[1:]) if turns and own.text[:1] in ("", "1") else own

    def given(self, name: str) -> str:
        """A given with its conversion to working units, where the steps need one."""
        given, working = self.w.given[name], self._working_unit(name)
        chain = [self.w.symbol(name), self.w.spell(expr(name))[0], given.latex]
        as_it_is = name in self.rpm or (name in self.degrees and name not in self.in_radians)
        # That kN/m is N/mm is worth saying; that N/mm^2 is MPa is not.
        are_ratios = "/" in working.text and "/" in given.unit.text and given.unit.dimension.force
        renamed = are_ratios and working.text != given.unit.text
        same = math.isclose(working.si, given.unit.si) and not renamed
        if not (as_it_is or given.value == 0 or same):
            chain[-1] = working.after(self.precision.number(name).latex)
        return " = ".join(dict.fromkeys(chain))

    def steps(self, entry: Entry, boxed: Mapping[str, tuple[bool, str]]) -> list[Step]:
        """`boxed` holds the answers: whether each is exact, and any word to follow it."""
        w = self.w
        if entry.silent:
            return []
        step: Step = {"say": _OPENINGS[entry.closing] + w.fill(entry.say), "latex": ""}
        if entry.name:
            self._result(step, entry, boxed.get(entry.name))
        if entry.closing:
            step["say"], step["closing"] = step["say"].strip(), entry.closing
        if entry.table is not None:
            step["table"] = printed_table(w, entry.table)
        if entry.figure is not None and (drawing := entry.figure()):
            step["figure"] = drawing
        lines = [
            w.latex(line) if isinstance(line, Equation) else w.fill(line, in_math=True)
            for line in entry.show
        ]
        lines += self._tested(entry.test) if entry.test else []
        if lines:
            lines[-1] += rf" \qquad ({entry.tag})" if entry.tag else ""
            step["latex"] = _sum_of(entry) + lines[0]
        return [step, *(Step(say="", latex=line) for line in lines[1:])]

    def _worked_out(self, side: Expr, read_in: Unit) -> str:
        """One side of a check, from its symbols to its value."""
        planned = self._plan(side := tidied(side))
        chain, _ = self._chain(side, planned, self.precision.fit(side, planned))
        read_in = unit("deg") if planned.angle else read_in
        value = read_in.after(shown(self.w.quantity(side, read_in).value).latex)
        return " = ".join(dict.fromkeys([*chain, value]))

    def _tested(self, test: Equation | Expr) -> list[str]:
        w = self.w
        left, right = (
            (test.left, test.right) if isinstance(test, Equation) else map(Expr, test.tree.args)
        )
        read_in = w.system.unit(w.dimension(left) or w.dimension(right) or NUMBER)
        if not (left.tree.args or right.tree.args):
            read_in = w.quantity(left).unit
        elif named := [side.source for side in (left, right) if side.is_name]:
            read_in = self._working_unit(named[0])
        if isinstance(test, Expr):
            relation = RELATIONS.get(test.tree.op, test.tree.op)
            return [
                rf"{self._worked_out(left, read_in)} \;{relation}\; {self._worked_out(right, read_in)}"
            ]
        if right.source != "0":
            first = self._worked_out(left, read_in)
            if right.is_name and not left.is_name:
                return [f"{w.latex(right)} = {first}"]
            return [first, self._worked_out(right, read_in)]
        planned = self._plan(left := tidied(left))
        numbers = [self.precision.number(name, SIZES[held]) for name, held in planned.slots]
        # Rounded numbers leave a little over, as they will on a student's calculator.
        zero = r" \approx 0" if self.precision.typed(left, planned, numbers) else " = 0"
        return [" = ".join(self._chain(left, planned, numbers)[0]) + zero]

    def _unsolved(self, law: Equation, unknown: str) -> list[str]:
        """An equation in symbols, and then with numbers for all but its unknown."""
        letter, sides = Printed(self.w.symbol(unknown), "x", 0, 0), []
        for side in (tidied(law.left), tidied(law.right)):
            degrees = self.degrees.intersection(side.names) - {unknown}
            rpm = self.rpm.intersection(side.names)
            planned = plan(side, frozenset(degrees), frozenset(rpm), self.w.stretches)
            numbers = [
                letter if name == unknown else self.precision.number(name, SIZES[held])
                for name, held in planned.slots
            ]
            sides.append(substitute(planned, numbers)[0])
        return [self.w.latex(law), " = ".join(sides)]

    def restated(self, name: str, exact: bool, word: str) -> Step:
        """An answer that an earlier step has already worked out."""
        result, letter = self.w.quantity(name), self.w.symbol(name)
        number, box = self._box(name, result, exact, word)
        plain = f"{letter} = {result.unit.after(number.latex)}"
        return {"say": "This was found above.", "latex": f"{letter} = {box}", "result": plain}

    def _box(self, name: str, result: Quantity, exact: bool, word: str) -> tuple[Printed, str]:
        number = self.precision.styled(name, answer(result.value, exact))
        note = rf"\;\;\text{{({word})}}" if word else ""
        return number, rf"\boxed{{{result.unit.after(number.latex)}}}{note}"

    def _result(self, step: Step, entry: Entry, box: tuple[bool, str] | None) -> None:
        w, name, digits = self.w, entry.name, self.precision.digits[entry.name]
        working, letter = self._working_unit(name), w.symbol(name)
        chain, arithmetic = self.lines.get(name, ([], ""))
        exact = Quantity(w.values[name], working)
        first = (
            exact.to(unit("deg" if name in self.degrees else "rpm"))
            if name in self.degrees | self.to_rpm
            else exact
        )
        last = exact.to(w.units.get(name, first.unit))
        same = math.isclose(first.unit.si, last.unit.si) or exact.value == 0
        number = self.precision.styled(name, shown(first.value, digits))
        results = [(last if same else first).unit.after(number.latex)]
        if name in self.degrees and name in self.in_radians and same:
            results.append(working.after(shown(exact.value, digits).latex))
        final = self.precision.styled(name, shown(last.value))
        if box is not None:
            final, latex = self._box(name, last, *box)
            if same and len(results) == 1:
                results = []
                if digits > DIGITS + 1 and final.value != number.value:
                    latex += rf"\quad\text{{(carry }}{number.latex}\text{{)}}"
            results.append(latex)
        elif not same:
            results.append(last.unit.after(final.latex))
        if entry.root_of:
            root = " = ".join(dict.fromkeys([letter, *results]))
            statements = dict.fromkeys([*self._unsolved(entry.root_of, name), root])
            step["latex"] = _sum_of(entry) + THEN.join(statements)
        else:
            step["latex"] = " = ".join(dict.fromkeys([letter, *chain, *results]))
        step["latex"] += r"\quad\text{(the terms cancel)}" * (name in self.cancelling)
        step["name"], step["result"] = name, f"{letter} = {last.unit.after(final.latex)}"
        if arithmetic:
            step["arithmetic"] = arithmetic
        step["value"], step["unit"] = number.value, (last if same else first).unit.text


def written(w: Working) -> list[Step]:
    """Every step of the working, in order."""
    writer = Writer(w, w.entries)
    return [step for entry in w.entries for step in writer.steps(entry, {})]
