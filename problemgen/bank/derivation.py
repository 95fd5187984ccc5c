"""A derivation: numbered lines for the key, each of which SymPy can verify."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from problemgen.bank.marks import Marks
from problemgen.files.document import Where
from problemgen.files.validation import Model
from problemgen.mechanics import catalogue
from problemgen.mechanics.base import Law
from problemgen.working.algebra import Bridge
from problemgen.working.expression import Equation
from problemgen.working.fields import read_by
from problemgen.working.sheet import Working
from problemgen.working.text import Text


class DerivationLine(Model):
    say: Text
    assume: Equation | None = None
    """A definition, a law or a fact of geometry, taken as true."""
    hence: Equation | None = None
    """An equation that must follow from the lines before it."""
    marks: Marks | None = None

    @model_validator(mode="after")
    def _one(self) -> Self:
        if (self.assume is None) == (self.hence is None):
            raise ValueError("A line has either 'assume' or 'hence'.")
        return self

    @property
    def equation(self) -> Equation:
        found = self.assume or self.hence
        assert found is not None
        return found


class Derivation(Model):
    lines: Annotated[list[DerivationLine], Field(min_length=1, max_length=60)]
    proves: Annotated[Law, read_by(lambda name: catalogue.find(Law, name))]
    """The law that the last line must equal."""

    @property
    def marks(self) -> float:
        return sum(line.marks or 0 for line in self.lines)

    def write(self, w: Working) -> None:
        for number, line in enumerate(self.lines, 1):
            w.remark(line.say, line.equation, tag=str(number))
            w.entries[-1].marks = line.marks or 0

    def faults(self) -> list[tuple[Where, str]]:
        """What does not follow, with its place within the derivation."""
        bridge = Bridge()

        def zero(equation: Equation) -> object:
            return bridge.sympy.numer(
                bridge.sympy.together(
                    bridge.out(equation.left.tree) - bridge.out(equation.right.tree)
                )
            )

        def follows(equation: Equation, premises: list[Equation]) -> bool:
            known = [zero(premise) for premise in premises]
            roots = bridge.sympy.solve(known, dict=True) if known else []
            return bool(roots) and all(
                bridge.sympy.simplify(bridge.sympy.S(zero(equation)).subs(r)) == 0 for r in roots
            )

        found: list[tuple[Where, str]] = []
        for place, line in enumerate(self.lines):
            premises = [earlier.assume for earlier in self.lines[:place] if earlier.assume]
            if line.hence and not follows(line.hence, premises):
                found.append(
                    (("lines", place), f"{line.hence} does not follow from the lines before it.")
                )
        if not follows(self.proves.equation, [self.lines[-1].equation]):
            found.append((("proves",), f"The last line is not the law {self.proves.written}."))
        return found
