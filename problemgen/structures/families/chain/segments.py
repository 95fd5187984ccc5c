"""Reading the segments of a described bar or shaft, and their members."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple, TypeVar

from problemgen.errors import listing
from problemgen.mechanics.chains.model import Member, Nut, Segment
from problemgen.notices import Where
from problemgen.structures.draft import Draft
from problemgen.structures.families.chain.typed import MAX_MEMBERS, TypedBar, TypedShaft
from problemgen.structures.members import read_area
from problemgen.structures.shapes import Shape, read_shape
from problemgen.working.expression import Expr
from problemgen.working.linear import added, collected
from problemgen.working.numbers import significant

T = TypeVar("T")
_OWN_KEYS = ("name", "length", "too_long", "too_short", "misfit", "nut")
"""What members cannot share."""


class _Level(NamedTuple):
    """A mapping that may hold a member's keys: its own, its segment's, or the whole structure's."""

    typed: Any
    where: Where
    suffix: str = ""
    of: str = ""


@dataclass(frozen=True)
class Read:
    """A member, with what only the statement and the faults need to know of it."""

    member: Member
    shape: Shape | None
    material: str | None
    where: Where


def tie(draft: Draft, given: Expr, formula: Expr) -> None:
    """Makes a typed value follow others from student to student, rather than vary by itself."""
    typed = draft.typed.get(given.source)
    if typed is None or given is formula or draft.is_unknown(formula):
        return
    # A derived given is rounded: to three digits without a step, and to four with this one.
    if draft.spread or significant(typed.value) == typed.value:
        about, step = draft.given[given.source]["about"], f"1e-9 {typed.unit.text}"
        draft.given[given.source] = {"about": about, "value": formula.source, "step": step}


class _Reader:
    def __init__(self, draft: Draft) -> None:
        self.draft, self.is_bar = draft, draft.key == "bar"
        self._read: dict[tuple[Where, str], Any] = {}

    def _inherited(
        self, levels: Sequence[_Level], key: str, read: Callable[[_Level], T], or_from: str = ""
    ) -> T | None:
        """From the innermost level that has the key. Each is read once, however many share it."""
        for level in levels:
            if any(getattr(level.typed, name, None) is not None for name in (key, or_from)):
                if (level.where, key) not in self._read:
                    self._read[level.where, key] = read(level)
                found: T = self._read[level.where, key]
                return found
        return None

    def _material(self, levels: Sequence[_Level]) -> str | None:
        def read(level: _Level) -> str:
            return self.draft.material(level.typed.material, (*level.where, "material"))

        return self._inherited(levels, "material", read)

    def _constant(self, levels: Sequence[_Level], key: str) -> Expr | None:
        def read(level: _Level) -> Expr | None:
            typed, made_of = getattr(level.typed, key), self._material([level])
            return self.draft.property(key, typed, made_of, level.where, level.suffix, level.of)

        return self._inherited(levels, key, read, or_from="material")

    def _shape(self, level: _Level) -> Shape:
        if level.typed.section is None:
            where = (*level.where, "area")
            return read_area(self.draft, level.typed.area, where, level.suffix, level.of)
        where = (*level.where, "section")
        shape = read_shape(self.draft, level.typed.section, where, level.suffix, level.of)
        if not self.is_bar and shape.kind not in ("circle", "tube"):
            raise self.draft.fault(
                where,
                "A shaft must be round, since other sections warp as they twist.",
                "Write {circle: d} or {tube: [D, d]}.",
            )
        return shape

    def _value(self, level: _Level, key: str, name: str, about: str, like: str) -> Expr | None:
        """A load of a kind, or None if it is zero or left out."""
        if (typed := getattr(level.typed, key, None)) is None:
            return None
        about = f"{about} of {level.of}" if level.of else about
        where = (*level.where, key)
        found = self.draft.value(typed, where, name + level.suffix, about, like, "load", True)
        return None if found.source == "0" else found

    def _heat(self, level: _Level) -> Expr | None:
        falls = getattr(level.typed.heat, "value", 0) < 0
        about = f"{'fall' if falls else 'rise'} in temperature"
        return self._value(level, "heat", "Delta_T", about, "K")

    def _misfit(self, own: _Level) -> Expr | None:
        if not self.is_bar:
            return self._value(own, "misfit", "m", "misfit", "deg")
        if own.typed.too_long is not None and own.typed.too_short is not None:
            raise self.draft.fault(
                (*own.where, "too_short"), "It cannot be both too long and too short.", "Keep one."
            )
        short = self._value(own, "too_short", "m", "misfit", "mm")
        return added([f"-{short}"]) if short else self._value(own, "too_long", "m", "misfit", "mm")

    def _nut(self, own: _Level) -> Nut | None:
        if (typed := getattr(own.typed, "nut", None)) is None:
            return None
        value, where = self.draft.value, (*own.where, "nut")
        if own.typed.too_long is not None or own.typed.too_short is not None:
            raise self.draft.fault(where, "A snug nut takes up any misfit.", "Keep only the nut.")
        return Nut(
            value(typed.pitch, (*where, "pitch"), "p", "pitch of the thread", "mm"),
            value(typed.turns, (*where, "turns"), "n", "number of turns", "", "load"),
        )

    def _length(self, own: _Level, whole: Expr, alone: bool) -> Expr | None:
        if (typed := getattr(own.typed, "length", None)) is None:
            return None
        draft, where = self.draft, (*own.where, "length")
        if alone:
            text = "The length of a segment comes from its points."
            raise draft.fault(where, text, "Remove 'length'.")
        length = draft.value(typed, where, f"L{own.suffix}", f"length of {own.of}", "mm", "length")
        same = f"{length} == {whole}"
        if not draft.is_unknown(same) and draft.w.holds(same):
            tie(draft, length, whole)
        text = "This member is longer than its segment."
        draft.demand(f"{length} <= {whole}", where, text, "Space the points by the longest member.")
        return length

    def member(self, levels: Sequence[_Level], length: Expr, alone: bool) -> Read:
        own, shape = levels[0], self._inherited(levels, "section", self._shape, "area")
        modulus = self._constant(levels, "E" if self.is_bar else "G")
        heat = self._inherited(levels, "heat", self._heat)
        alpha = self._constant(levels, "alpha") if heat else None
        if heat and not alpha:
            raise self.draft.fault(
                own.where,
                f"The temperature of {_plain(own.of) or 'the bar'} changes, but its expansion is not given.",
                "Add its 'alpha', or a 'material' that has one.",
            )
        diameter = bore = None
        if shape and shape.section and shape.kind in ("circle", "tube"):
            diameter, bore = (*(part.circle for part in shape.section.parts), None)[:2]
        is_own = bool(own.where)
        member = Member(
            diameter,
            bore,
            shape.area if shape and not diameter else None,
            modulus,
            self._length(own, length, alone) if is_own else None,
            alpha,
            heat,
            self._misfit(own) if is_own else None,
            own.typed.name if is_own else "",
            self._nut(own) if is_own else None,
        )
        return Read(member, shape, self._material(levels), own.where)

    def nests(self, reads: Sequence[Read]) -> bool:
        """Whether they lie one inside another. If so, they do for every student."""
        draft, members = self.draft, [read.member for read in reads]
        if not all(member.diameter and not member.length for member in members):
            return False
        sizes = [str(member.diameter) for member in members]
        by_size = not any(map(draft.is_unknown, sizes))
        members.sort(key=lambda m: (bool(m.bore), by_size and draft.w.value(str(m.diameter))))
        fits = [(inner.diameter, outer.bore) for inner, outer in pairwise(members)]
        for size, bore in fits:
            rule = f"{size} <= {bore}"
            if not (bore and (draft.is_unknown(rule) or draft.w.holds(rule))):
                return False
        for size, bore in fits:
            assert size and bore
            if not draft.is_unknown(f"{size} - {bore}") and draft.w.holds(f"{size} == {bore}"):
                tie(draft, *((bore, size) if bore.source in draft.given else (size, bore)))
            if size is not bore:
                draft.demand(f"{size} <= {bore}", reads[0].where, "The members overlap.")
        return True


def _plain(words: str) -> str:
    return words.replace("$", "")


def _spans(draft: Draft, names: Sequence[str], letters: list[str]) -> dict[str, str]:
    """The typed segment that covers each stretch. It may be written backwards, or cover several."""
    covering: dict[str, str] = {}
    for name in names:
        where = "segments", name
        if len(set(name)) != 2 or len(name) != 2 or set(name) - set(letters):
            raise draft.fault(
                where,
                f"The segment {name} does not join two of the points {listing(letters)}.",
                f"Name it by its ends, such as {letters[0]}{letters[1]}.",
            )
        first, last = sorted(map(letters.index, name))
        for stretch in map("".join, pairwise(letters[first : last + 1])):
            if stretch in covering:
                text = f"The segments {covering[stretch]} and {name} overlap."
                raise draft.fault(where, text, "For members side by side, list them under one.")
            covering[stretch] = name
    return covering


def _levels(draft: Draft, typed: Any, name: str, letters: Sequence[str]) -> list[list[_Level]]:
    """For each member of a typed segment, its own level and its segment's."""
    where: Where = ("segments", name)
    first, last = sorted(map(letters.index, name))
    ends, alone, spans = letters[first] + letters[last], len(letters) == 2, last - first > 1
    whole = _Level(typed, where, *(() if alone else (f"_{ends}", f"${ends}$")))
    listed = isinstance(draft.document.data[draft.key]["segments"][name], list)
    found = [[whole]] if not typed.members else []
    for k, member in enumerate(typed.members):
        of = f"the {member.name}" if member.name else f"member {k + 1}"
        of += "" if alone else f" of ${ends}$"
        own = _Level(member, (*where, *(() if listed else ("members",)), k))
        found.append([own._replace(suffix=f"{whole.suffix}_{k + 1}", of=of), whole])
    for key in _OWN_KEYS:
        if typed.members and getattr(typed, key, None):
            text = f"'{key}' belongs to one member, not to all of {name}."
            raise draft.fault((*where, key), text, "Move it to that member.")
        for own, *_ in found if spans and key != "name" else ():
            if getattr(own.typed, key, None):
                text = f"{name} passes another point, so '{key}' could belong to either side of it."
                raise draft.fault((*own.where, key), text, "Write each segment by itself.")
    return found


def read_segments(
    draft: Draft, typed: TypedBar | TypedShaft, places: Mapping[str, Expr]
) -> tuple[list[Segment], list[Read]]:
    """The segments from the left, and all their members in the same order."""
    reader, letters = _Reader(draft), list(places)
    covering = _spans(draft, list(typed.segments), letters)
    segments, every = [], list[Read]()
    for left, right in pairwise(letters):
        length = collected(f"{places[right]} - {places[left]}")
        levels: list[list[_Level]] = [[]]
        if name := covering.get(left + right):
            levels = _levels(draft, typed.segments[name], name, letters)
        elif typed.segments and typed.section is None and getattr(typed, "area", None) is None:
            raise draft.fault(
                ("segments",),
                f"Nothing joins {left} to {right}.",
                f"Add {left}{right}, or give the whole {draft.key} a section.",
            )
        reads = [
            reader.member([*own, _Level(typed, ())], length, len(levels) == 1) for own in levels
        ]
        nested = len(reads) > 1 and reader.nests(reads)
        if len(reads) > 1 and not (nested or reader.is_bar) and all(read.shape for read in reads):
            raise draft.fault(
                ("segments", str(name)),
                f"The members of {name} overlap, but they must lie one inside another.",
                "Make each bore at least the diameter of the member inside it.",
            )
        segments.append(Segment(length, tuple(read.member for read in reads), nested))
        every += reads
        if len(every) > MAX_MEMBERS:
            text = f"There are more members than the limit of {MAX_MEMBERS}."
            raise draft.fault(("segments",), text, "Combine those that are alike.")
    return segments, every
