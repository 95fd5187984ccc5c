"""Verifying the algebra of a derivation with SymPy.

Each assumed line is solved for one of its quantities, which is then eliminated from all that
comes after. A line follows if nothing is left of it.
"""

from typing import Any

from problemgen.bank.derivation import Derivation, DerivationLine
from problemgen.errors import ProblemgenError
from problemgen.files.document import Where
from problemgen.working.algebra import MAX_TERMS, Bridge, expanded_terms
from problemgen.working.expression import Equation
from problemgen.working.tree import Node, name


class _Proof(Bridge):
    def __init__(self, derivation: Derivation) -> None:
        super().__init__()
        self.lines = derivation.lines
        self.rules: dict[Any, Any] = {}
        self.unsolved: list[Any] = []
        """Premises that give no one quantity, such as A sin kL = 0."""
        self.named: set[str] = set()
        sides = [
            side.tree for line in self.lines for side in (line.equation.left, line.equation.right)
        ]
        calculus = [
            n for side in sides for n in side.walk() if n.text in ("diff", "integral") and n.args
        ]
        variables = {node.args[1].text for node in calculus} | set(derivation.varies.values())
        self.variables = {self.symbol(name(variable)) for variable in variables}
        for quantity, variable in derivation.varies.items():
            self.leaves[name(quantity)] = self.sympy.Function(quantity)(self.symbol(name(variable)))
        inside = {leaf for node in calculus for leaf in node.args[0].walk() if leaf.op == "name"}
        self.constants = {
            self.symbol(leaf) for leaf in inside if leaf.text not in derivation.varies
        }

    def zero(self, equation: Equation) -> Any:
        difference = self.out(equation.left.tree) - self.out(equation.right.tree)
        if expanded_terms(difference) > 10 * MAX_TERMS:
            raise ProblemgenError("This line is too long to verify. Split it.")
        return difference

    def reduced(self, value: Any) -> Any:
        for _ in range(len(self.rules) + 1):
            before = value
            # The newest first, so that a solution for y is used before the equation for y''.
            for old, new in reversed(self.rules.items()):
                value = value.subs(old, new).doit() if value.has(old) else value
            if value == before:
                break
        return value

    def vanishes(self, value: Any) -> bool:
        top = self.sympy.expand(self.sympy.numer(self.sympy.together(value)))
        return bool(top == 0 or (not top.is_polynomial() and self.sympy.simplify(top) == 0))

    def same(self, one: Any, other: Any) -> bool:
        """Whether two equations differ only by a factor that cannot be zero."""
        if self.vanishes(one) or self.vanishes(other):
            return False
        ratio = self.sympy.numer(self.sympy.factor(one / other))
        return not ratio.has(self.sympy.Add, self.sympy.Function, self.sympy.Derivative)

    def adopt(self, value: Any, equation: Equation) -> None:
        sympy, top = self.sympy, self.sympy.numer(self.sympy.together(self.reduced(value)))
        if self.vanishes(top):
            return
        derivatives = sorted(top.atoms(sympy.Derivative), key=lambda d: -d.derivative_count)
        written = [self.symbol(name(word)) for word in equation.names]
        others = sorted(top.free_symbols, key=str)
        for unknown in (
            q for q in (*written[:1], *derivatives, *written, *others) if q not in self.variables
        ):
            slope = top.subs(unknown, x := sympy.Dummy()).diff(x)
            rest = top.subs(unknown, 0)
            inner = any(
                part.has(unknown)
                for part in top.atoms(sympy.Derivative, sympy.Integral) - {unknown}
            )
            # A product that is zero does not say which of its factors is.
            if (
                inner
                or slope == 0
                or slope.has(x)
                or (rest == 0 and slope.has(sympy.Function, sympy.Add))
            ):
                continue
            found = sympy.factor(-rest / slope)
            if not (unknown in self.constants and found.has(*self.variables)):
                self.rules[unknown] = found
                return
        if not top.has(sympy.Function) and len(top.free_symbols) <= 1:
            raise ProblemgenError(f"{equation} contradicts the lines before it, or needs 'varies'.")
        self.unsolved.append(top)

    def follows(self, equation: Equation) -> bool:
        left = self.reduced(self.zero(equation))
        return self.vanishes(left) or any(self.same(left, self.reduced(p)) for p in self.unsolved)

    def satisfies(self, solution: Equation, earlier: Equation) -> bool:
        """Whether the earlier line holds once the solution's right side stands for its left."""
        subject, target = self.out(solution.left.tree), self.zero(earlier)
        return target.has(subject) and self.vanishes(
            target.subs(subject, self.out(solution.right.tree)).doit()
        )

    def _order(self, equation: Equation) -> int:
        return max(
            (d.derivative_count for d in self.zero(equation).atoms(self.sympy.Derivative)),
            default=0,
        )

    def _boundary(self, line: DerivationLine, earlier: Equation) -> Any:
        values = {key.tree: value.tree for key, value in line.at.items()}
        places = {key: value for key, value in values.items() if self.out(key) in self.variables}

        def put(node: Node) -> Node | None:
            return None if node in places else values.get(node)

        left, right = (self.out(side.tree.rewrite(put)) for side in (earlier.left, earlier.right))
        return self.reduced(left - right).subs(
            {self.out(k): self.out(v) for k, v in places.items()}
        )

    def take(self, line: DerivationLine) -> str | None:
        """Adds the line to what is known, and says what is wrong with it, if anything."""
        equation, fresh = line.equation, set(line.equation.names) - self.named
        self.named |= fresh
        if line.solves:
            earlier = self.lines[line.solves - 1].equation
            if not self.satisfies(equation, earlier):
                return f"{equation} does not satisfy line {line.solves}."
            if len(fresh) < self._order(earlier) - self._order(equation):
                return f"{equation} lacks a constant of integration."
            if self._order(earlier):
                self.rules[self.out(equation.left.tree)] = self.out(equation.right.tree)
                return None
        if line.using:
            self.adopt(self._boundary(line, self.lines[line.using - 1].equation), equation)
        if line.assume or line.solves:
            self.adopt(self.zero(equation), equation)
        elif not self.follows(equation):
            return f"{equation} does not follow from the lines before it."
        return None

    def equals(self, line: Equation, law: Equation) -> bool:
        trivial = self.vanishes(self.zero(line))
        return not trivial and (
            self.satisfies(law, line) or self.same(self.zero(line), self.zero(law))
        )


def faults(derivation: Derivation) -> list[tuple[Where, str]]:
    """The first line that is unsound, or else each law that is not reached."""
    proof = _Proof(derivation)
    for place, line in enumerate(derivation.lines):
        try:
            fault = proof.take(line)
        except (ProblemgenError, ValueError, TypeError) as error:
            fault = str(error)
        if fault:
            return [(("lines", place), f"Line {place + 1}: {fault}")]
    found: list[tuple[Where, str]] = []
    for goal in derivation.proves:
        last, law = goal is derivation.proves[-1], goal.by.renamed(goal.names)
        lines = derivation.lines[-1:] if last else derivation.lines
        if not any(line.hence and proof.equals(line.hence, law) for line in reversed(lines)):
            which = "The last line does not derive" if last else "No line derives"
            found.append((("proves",), f"{which} the law {law}."))
    return found
