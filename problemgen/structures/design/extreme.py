"""A design that asks for the greatest load, or the least size."""

import copy
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from problemgen.bank.variants.arrangement import needed
from problemgen.errors import Unsolvable
from problemgen.figures.toolkit.scene import Scene
from problemgen.figures.toolkit.view import View
from problemgen.structures.asked import keep_only, used_by_own_steps
from problemgen.structures.design.base import Design, unchanged
from problemgen.structures.design.extreme_key import Key, result_name
from problemgen.structures.design.limits import Limit
from problemgen.structures.design.mistaken import mistaken_value
from problemgen.structures.design.rehearsal import moved_by, steps_between
from problemgen.structures.design.search import Bound, Trials, bounds_for, outline
from problemgen.structures.draft import Draft, Unknown
from problemgen.structures.family import Family, Offer
from problemgen.structures.scale import Scale
from problemgen.working.expression import expr
from problemgen.working.solution import Working
from problemgen.working.units import unit


class Extreme(Design):
    def __init__(
        self, family: Family, draft: Draft, unknown: Unknown, limits: list[Limit], scale: Scale
    ) -> None:
        super().__init__(family, draft, unknown, limits)
        self.scale = scale
        trials = Trials(family, draft, unknown, draft.w)
        self.typed = outline(trials, limits, draft)
        x = self.typed.bounds[0].value / trials.unit.si
        tried = (trials.measured(x * factor) for factor in (1, 0.1, 0.9, 1.1, 10))
        self.settled = unchanged(*(found[0] for found in tried if found))
        self._last: tuple[Hashable, Trials, list[Bound]] | None = None

    def _solved(self, w: Working) -> tuple[Trials, list[Bound]]:
        """The sampler and the key ask about the same numbers in turn."""
        key = w.system.name, *(w.values[name] for name in w.given if name != self.unknown.name)
        if self._last is None or self._last[0] != key:
            trials = Trials(self.family, self.draft, self.unknown, w.copy())
            self._last = key, trials, bounds_for(trials, self.typed)
        return self._last[1:]

    def _at_answer(self, w: Working) -> tuple[Bound, Mapping[str, float], Working]:
        trials, bounds = self._solved(w)
        bound = (min if self.typed.greatest else max)(bounds, key=lambda bound: bound.value)
        found = trials.measured(bound.value)
        if found is None or any(limit.used(*found) > 1 + 1e-8 for limit in self.limits):
            raise Unsolvable(f"No value of {self.unknown.asked} meets all the limits together.")
        return bound, *found

    def sought(self) -> tuple[Offer, str]:
        letter = f"${self.draft.w.symbol(self.unknown.asked)}$"
        about = f"the {'greatest' if self.typed.greatest else 'least'} allowable value of {letter}"
        return Offer(about, self.unknown.like), f"this value of {letter}"

    def figure(self, v: View) -> Scene:
        """The question knows nothing of a trial value, so it is lettered as the unknown."""
        w = copy.copy(v.w)
        w.symbols = {**w.symbols, self.unknown.name: w.symbol(self.unknown.asked)}
        return self.family.figure(replace(v, w=w))

    def write(self, w: Working, parts: Sequence[str]) -> None:
        metric, us = self.scale.answer(self.unknown.like)
        asked_in = w.units.get(self.unknown.asked) or unit(us if w.system.units == "US" else metric)
        key = Key(w, *self._solved(w), self.typed.greatest, asked_in)
        slip, (asked, name) = w.slip, (self.unknown.asked, self.unknown.name)

        def mistaken(bound: Bound) -> float:
            if slip is None or asked in slip.steps:
                return bound.value
            return mistaken_value(key.trials, bound, slip, self.worked(parts))

        if set(self.own(parts)) <= self.settled & unchanged(key.at_trial, self.measures(w)):
            key.begin_with_a_trial()
            self.family.write(w, self.worked(parts))
            # What follows from the trial value says nothing of the design.
            w.entries = [entry for entry in w.entries if entry.closing != "conclusion"]
            key.write_limits(mistaken)
        elif w.printing:
            self._write_twice(key, parts, mistaken)
        else:
            key.write_limits(mistaken)
            w.let(name, asked, silent=True)
            self.family.write(w, self.worked(parts))
        key.write_others([one for one in self.limits if all(b.limit != one for b in key.bounds)])

    def _write_twice(
        self, key: Key, parts: Sequence[str], mistaken: Callable[[Bound], float]
    ) -> None:
        """Other answers are wanted at the design's own value, so the working is done for that.

        The trial that finds the value is drawn from it, and then put before it.
        """
        w, asked, name, first = key.w, self.unknown.asked, self.unknown.name, len(key.w.entries)
        w.symbols = {**w.symbols, name: w.symbol(asked)}
        w.units[name] = key.unit
        w.state(name, key.answer, f"1 {key.unit.text}")
        taken = w.entries.pop()
        taken.formula, taken.uses, taken.silent = expr(asked), (asked,), True
        self.family.write(w, self.worked(parts))
        count, limited = len(w.entries), [bound.limit.name for bound in key.bounds]
        served = key.rehearse(steps_between(w.entries[first:], name, limited))
        key.write_limits(mistaken)
        trial, w.entries[count:] = w.entries[count:], []
        used = [use for entry in trial for use in entry.uses if use != name]
        wanted = [*parts, *used, *used_by_own_steps(self.draft)]
        if served:
            keep_only(w, wanted, first)
        else:
            # The limits' working stays as a pattern for the trial, which has had its marks.
            useful = needed(w, wanted)
            for entry in w.entries[first:]:
                if useful.isdisjoint((entry.name, *entry.goes_with)):
                    entry.points = ()
        early, rest = needed(w, used), w.entries[first:]
        moved = moved_by(rest, name)
        before = [
            entry
            for entry in rest
            if early.intersection((entry.name, *entry.goes_with)) and moved.isdisjoint(entry.uses)
        ]
        w.entries[first:] = [*before, *trial, taken, *(e for e in rest if e not in before)]

    def mistakes(self, parts: Sequence[str]) -> list[dict[str, Any]]:
        asked, count = self.unknown.asked, len(self.typed.bounds)
        results = ", ".join(result_name(asked, place, count) for place in range(count))
        wrong = {
            "in": asked,
            "as": f"{'max' if self.typed.greatest else 'min'}({results})",
            "why": "The limit that allows the most was taken, and the others were not checked.",
        }
        return [wrong] * (count > 1) + self.family.mistakes(self.worked(parts))

    def measures(self, w: Working) -> Mapping[str, float]:
        bound, measures, _ = self._at_answer(w)
        return {**measures, self.unknown.asked: bound.value}

    def traits(self, w: Working) -> Hashable:
        bound, _, at = self._at_answer(w)
        return bound.limit.name, self.family.traits(at)
