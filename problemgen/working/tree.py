"""The tree of an expression, kept in the order in which it was written."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Node:
    """An operation on `args`, or a leaf.

    `op` is "number", "name" or "quantity" for a leaf, whose `text` says which one; "call", with
    the function in `text`; or an operator: + - * / ** neg < <= > >= == != and or not.
    """

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""

    def walk(self) -> Iterator["Node"]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def rewrite(self, change: Callable[["Node"], "Node | None"]) -> "Node":
        """A copy in which `change` may replace any node, outermost first."""
        return change(self) or Node(self.op, tuple(a.rewrite(change) for a in self.args), self.text)

    def holds(self, *names: str) -> bool:
        return any(node.op == "name" and node.text in names for node in self.walk())


def number(value: float | str) -> Node:
    return Node("number", text=value if isinstance(value, str) else f"{value:.15g}")


def name(text: str) -> Node:
    return Node("name", text=text)


def call(function: str, *args: Node) -> Node:
    return Node("call", args, function)


COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_BINDING = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "**": 8}
_BINDING |= dict.fromkeys(COMPARISONS, 4)


def binding(node: Node) -> int:
    """How tightly the node holds together: less than its parent, and it needs brackets."""
    return 6 if node.op == "quantity" else _BINDING.get(node.op, 9)


def source(node: Node) -> str:
    """The expression as Python would write it."""

    def side(arg: Node, least: int) -> str:
        bare = binding(arg) >= least and arg.op != "quantity"
        return source(arg) if bare else f"({source(arg)})"

    own = binding(node)
    if not node.args:
        return node.text
    if node.op == "call":
        return f"{node.text}({', '.join(map(source, node.args))})"
    if node.op in ("neg", "not"):
        return ("-" if node.op == "neg" else "not ") + side(node.args[0], own - (node.op == "neg"))
    left, right = node.args
    if node.op == "**":
        return f"{side(left, 9)}**{side(right, 9)}"
    return f"{side(left, own)} {node.op} {side(right, 8 if right.op == 'neg' else own + 1)}"


def terms(node: Node, sign: int = 1) -> list[tuple[int, Node]]:
    """The terms of a sum, each with its sign."""
    if node.op == "neg":
        return terms(node.args[0], -sign)
    if node.op in ("*", "/") and (lead := terms(node.args[0]))[0][0] < 0 and len(lead) == 1:
        # Python reads -a*b as (-a)*b, but the sign belongs to the whole term.
        return [(-sign, Node(node.op, (lead[0][1], node.args[1])))]
    if node.op in ("+", "-"):
        return terms(node.args[0], sign) + terms(node.args[1], sign if node.op == "+" else -sign)
    return [(sign, node)]


def total(signed: list[tuple[int, Node]]) -> Node:
    """The sum of signed terms."""
    if not signed:
        return number(0)
    (sign, result), *rest = signed
    if sign < 0:
        result = Node("neg", (result,))
    for sign, term in rest:
        result = Node("+" if sign > 0 else "-", (result, term))
    return result
