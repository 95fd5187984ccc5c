"""A described cross-section, with the moment, shear and axial force that act on it."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from problemgen.figures.toolkit.scene import Scene
from problemgen.figures.toolkit.view import View
from problemgen.mechanics.sections.properties import is_found, print_as
from problemgen.structures.draft import Draft
from problemgen.structures.families.section import figure, measures, mistakes, offers, wording
from problemgen.structures.families.section.reading import read
from problemgen.structures.families.section.shear_working import ShearKey
from problemgen.structures.families.section.typed import TypedSection
from problemgen.structures.families.section.working import Key
from problemgen.structures.family import Family, Offer
from problemgen.structures.plausible import doubt_member
from problemgen.structures.shapes import measure
from problemgen.working.solution import Working


class CrossSection(Family):
    model = TypedSection

    def __init__(self, draft: Draft, typed: TypedSection) -> None:
        self.w, self.loaded = draft.w, read(draft, typed)
        loaded, idle, bends = self.loaded, set[str](), self.loaded.bends
        if not draft.unknown:
            found = measure(draft.w, loaded.shape)
            idle = {level.name for level in loaded.levels if not level.first_moment(draft.w, found)}
            values = self.measures(draft.w)
            bends, stress = "y_0" in values, max(values.get(n, 0) for n in ("sigma_max", "tau_max"))
            doubt_member(draft, (), "the section", stress)
        self._offers = offers.offers(loaded, idle, bends)
        self.title, self._has_story = wording.title(loaded), "story" in draft.document.data
        # A hogging M is given by its size; a moment about the centroid is always drawn sagging.
        hogs = loaded.M is not None and loaded.M.source == "-M" and not loaded.is_eccentric
        signs = f"{'hogging' if hogs else 'sagging'} and tension are positive"
        self.convention = signs if loaded.M or loaded.N else ""
        draft.symbols |= {"M_y": "M_{Y}", "shape_factor": "f"}

    def offers(self) -> Mapping[str, Offer]:
        return self._offers

    def usual(self) -> list[str]:
        return offers.usual(
            self.loaded, self._offers, self.loaded.shape.parts.is_symmetrical(self.w)
        )

    def _signed(self, parts: Sequence[str]) -> list[str]:
        return [name for name in parts if self._offers[name].sense]

    def statement(self, parts: Sequence[str]) -> str:
        signed = bool(self._signed(parts))
        return wording.statement(self.w, self.loaded, parts, signed, self._has_story)

    def figure(self, v: View) -> Scene:
        return figure.figure(v, self.loaded)

    def write(self, w: Working, parts: Sequence[str]) -> None:
        key, sheared = Key(w, self.loaded), ShearKey(w, self.loaded)
        writers = key.writers() | sheared.writers()
        if {"I_x", "I_y", "I_min", "r_y"} & set(parts):
            print_as(w, "I", "I_{x}")
        stresses = [name for name in parts if name.startswith("sigma")]
        for name in parts:
            if not is_found(w, name):
                writers[name](name)
            if stresses[-1:] == [name] and "sigma_diagram" not in parts:
                key.plot([name])
                key.against_yield(name)
            if name == "tau_max" and "tau_diagram" not in parts:
                sheared.plot(name)
        if w.printing:
            self._confirm(w, parts)

    def _confirm(self, w: Working, parts: Sequence[str]) -> None:
        values = self.measures(w)
        scales = {"sigma": values.get("sigma_max", 0), "I": values["I"], "y": values["y_bar"]}
        for name in values.keys() & parts:
            w.confirm(name, values[name], scales.get(name.partition("_")[0], 0))

    def mistakes(self, parts: Sequence[str]) -> list[dict[str, Any]]:
        return mistakes.mistakes(self.loaded, parts, self._signed(parts))

    def measures(self, w: Working) -> Mapping[str, float]:
        return measures.measures(w, self.loaded)

    def traits(self, w: Working) -> Hashable:
        """The farther face, where the shear stress is greatest, and whether it stays elastic."""
        found = measure(w, self.loaded.shape)
        lean = found.depth - 2 * found.y_bar
        at_axis = self.loaded.V and found.most_sheared == found.y_bar
        limit = self.loaded.yield_stress
        elastic = limit and self.measures(w).get("sigma_max", 0) <= w.value(limit)
        return lean > found.near, lean < -found.near, at_axis, elastic


FAMILY = CrossSection
