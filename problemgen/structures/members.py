"""Members that only stretch, such as rods and the bars of a truss: reading them, and their words."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from problemgen.bank.format.givens import Amount
from problemgen.errors import listing
from problemgen.files.validation import Model
from problemgen.notices import Where
from problemgen.structures.draft import ZERO, Draft, Role
from problemgen.structures.shapes import Shape, TypedShape, read_shape
from problemgen.structures.sharing import Typed, read_alike
from problemgen.working.expression import Expr
from problemgen.working.simultaneous import negated

T = TypeVar("T")


class TypedMember(Model):
    """What a member has. It may stand on the whole structure, for all that share it."""

    section: TypedShape | None = None
    """The cross-section."""
    area: Amount | None = None
    """Short for a section that is only an area."""
    E: Amount | None = None
    """Young's modulus."""
    material: str | None = None
    """Such as steel, in place of the material's constants."""


class Members:
    """Each member's own keys, and behind them those of the whole structure."""

    def __init__(
        self,
        draft: Draft,
        whole: TypedMember,
        typed: Mapping[str, Typed],
        label: Callable[[str], str],
    ) -> None:
        """`label` is a member's name in a list of givens."""
        self.draft, self.whole, self.typed, self.label = draft, whole, typed, label
        self.materials = {
            name: draft.material(value, where)
            for name, (value, where) in self.find("material").items()
        }

    def find(self, *keys: str) -> dict[str, Typed]:
        """For each member that has one of these keys, the nearest value and its place."""
        found = {}
        for name, own in self.typed.items():
            for holder, where in ((self.whole, ()), own):
                for key in reversed(keys):
                    if (value := getattr(holder, key, None)) is not None:
                        found[name] = value, (*where, key)
        return found

    def _of(self, names: list[str]) -> str:
        everyone = len(names) == len(self.typed) > 1
        return "each member" if everyone else listing(map(self.label, names))

    def read(
        self, typed: Mapping[str, Typed], read: Callable[[Any, Where, str, str], T]
    ) -> dict[str, T]:
        def once(value: Any, where: Where, suffix: str, names: list[str]) -> T:
            return read(value, where, suffix, self._of(names))

        return read_alike(self.draft, typed, once, len(self.typed))

    def values(
        self, key: str, name: str, about: str, like: str, role: Role, signed: bool = False
    ) -> dict[str, Expr]:
        """A `signed` value may be negative, and is left out where it is zero."""

        def read(amount: Amount, where: Where, suffix: str, of: str) -> Expr:
            return self.draft.value(
                amount, where, name + suffix, f"{about} {of}", like, role, signed
            )

        return {
            n: found for n, found in self.read(self.find(key), read).items() if found is not ZERO
        }

    def constants(self, key: str, only: Sequence[str] | None = None) -> dict[str, Expr]:
        """E or alpha, as it is typed or else from the material."""
        typed = {
            name: (self.materials[name] if where[-1] == "material" else value, (*where[:-1], key))
            for name, (value, where) in self.find(key, "material").items()
            if only is None or name in only
        }

        def read(value: Amount | str, where: Where, suffix: str, of: str) -> Expr | None:
            own, made_of = (None, value) if isinstance(value, str) else (value, None)
            return self.draft.property(key, own, made_of, where[:-1], suffix, of)

        return {name: found for name, found in self.read(typed, read).items() if found}

    def shapes(self, areas: Mapping[str, Typed] = {}) -> dict[str, Shape]:
        """`areas` are typed apart from the members, and come before the whole structure's."""
        return self.read({**self.find("section", "area"), **areas}, self._shape)

    def _shape(self, typed: TypedShape | Amount, where: Where, suffix: str, of: str) -> Shape:
        draft = self.draft
        if not isinstance(typed, TypedShape):
            return read_area(draft, typed, where, suffix, of)
        if typed.parts:
            text = "Only the area of this member matters, and the figure cannot show its parts."
            raise draft.fault(where, text, "Write it like {area: 400 mm^2}.")
        shape = read_shape(draft, typed, where, suffix, of)
        for size in shape.table.values() if shape.title else ():
            if size is not shape.area:
                del draft.given[size.source], draft.typed[size.source]
        told = f" of area {{{{ {shape.area} }}}}" * bool(shape.title)
        return replace(shape, words=shape.words + told)


def read_area(draft: Draft, typed: Amount, where: Where, suffix: str, of: str) -> Shape:
    area = draft.value(
        typed, where, f"A{suffix}", f"area of {of}" if of else "area", "mm^2", "size"
    )
    return Shape(area, kind="area", words=f"a cross-sectional area of {{{{ {area} }}}}")


def grouped(values: Mapping[str, T]) -> dict[T, list[str]]:
    """Who has each value."""
    found: dict[T, list[str]] = {}
    for name, value in values.items():
        found.setdefault(value, []).append(name)
    return found


def is_negative(formula: Expr) -> bool:
    return formula.source.startswith("-")


def size_of(formula: Expr) -> str:
    """The value in a sentence, without the sign that the words give."""
    return f"{{{{ {negated(formula) if is_negative(formula) else formula} }}}}"


def clauses(phrases: Sequence[str]) -> str:
    """A list whose items may be lists themselves."""
    if phrases[1:] and any(" and " in phrase for phrase in phrases):
        return f"{', '.join(phrases[:-1])}, and {phrases[-1]}"
    return listing(phrases)


def constant_sentence(
    subject: str, values: Mapping[str, Expr], every: int, the: Callable[[list[str]], str]
) -> str:
    """A material constant of each member, which is left out if no asked part needs it."""
    groups = grouped(values)
    each = [
        f"{{{{ {value} }}}}" + f" for {the(names)}" * (len(names) < every)
        for value, names in groups.items()
    ]
    return if_needed(list(groups), f"{subject} is {clauses(each)}.") if groups else ""


def if_needed(formulas: Sequence[Expr], sentence: str) -> str:
    names = dict.fromkeys(name for formula in formulas for name in formula.names)
    if not names or any("." in name for name in names):
        return sentence
    return f"{{% if {' or '.join(f'needs.{name}' for name in names)} %}}{sentence}{{% endif %}}"
