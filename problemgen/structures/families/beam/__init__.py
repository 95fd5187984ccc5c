"""A described beam."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from problemgen.errors import ProblemgenError, listing
from problemgen.figures.subjects import beams
from problemgen.figures.toolkit.scene import Scene
from problemgen.figures.toolkit.view import View
from problemgen.mechanics.beams.layout import BeamLayout
from problemgen.mechanics.deflection.survey import with_distances
from problemgen.structures.draft import Draft
from problemgen.structures.families.beam import deflection, methods, mistakes, offers, wording
from problemgen.structures.families.beam.measures import peaks, resists_thrust, statics
from problemgen.structures.families.beam.reading import read_beam
from problemgen.structures.families.beam.sections import actions_of
from problemgen.structures.families.beam.stresses import Stresses
from problemgen.structures.families.beam.typed import TypedBeam
from problemgen.structures.families.beam.working import Key, diagram_units
from problemgen.structures.family import Family, Offer
from problemgen.structures.shapes import measure, write_I_x
from problemgen.working.solution import Working
from problemgen.working.units import Quantity, unit

_FEW_POINTS = 6
"""With more, a distance from the left end is too long a sum to write out each time."""


def _named(draft: Draft) -> set[str]:
    """The answers that the description asks for or limits."""
    data = draft.document.data
    parts = data.get("parts") or []
    return {*([parts] if isinstance(parts, str) else parts), *(data.get("limits") or ())}


class BeamFamily(Family):
    model = TypedBeam
    methods = (*deflection.METHODS, *methods.METHODS)
    working = "kN-m"

    def __init__(self, draft: Draft, typed: TypedBeam) -> None:
        self.described = described = read_beam(draft, typed)
        self.beam, self.method, self.span = described.layout, draft.method, described.span
        self.title, self.actions = wording.title(described), actions_of(self.beam)
        self.stresses = Stresses(described, self.actions, _named(draft))
        methods.check_suits(draft, draft.w, self.beam, described.redundancy)
        way = methods.chosen(draft.w, self.beam, self.method) if described.redundancy else ""
        self._moments_first = way in methods.MOMENTS_FIRST
        self.movements = {
            name: replace(offer, lacks=described.immovable or offer.lacks)
            for name, offer in deflection.offers(self.beam).items()
        }
        every = self._statics(draft) | self.movements | self.stresses.offers
        # The many forces at sections go last, since a message lists only the first few offers.
        self._offers = dict(sorted(every.items(), key=lambda row: row[0] in self.actions))
        if not (draft.unknown or described.immovable):
            asked = [
                name for name in self._moving([*_named(draft)]) if not self._offers[name].lacks
            ]
            ready = self._ready(draft.w.copy())
            deflection.check_suits(draft, ready, self.beam, asked)
            if asked or not _named(draft):
                deflection.doubt_size(draft, ready, self.beam)
        # Of the many forces at sections, only those that are wanted are measured.
        wanted = _named(draft) or {*self.usual()}
        self._measured = {
            name: action
            for name, action in self.actions.items()
            if name in wanted and not self._offers[name].lacks
        }
        self._moves = [n for n, offer in self.movements.items() if n in wanted and not offer.lacks]

    def _statics(self, draft: Draft) -> dict[str, Offer]:
        if draft.unknown:
            return offers.offers(self.beam, self.actions, None, None)
        try:
            w = self._ready(draft.w.copy())
            tops, crossings = peaks(self.beam, w), len(self.beam.numeric(w).contraflexure())
        except ProblemgenError as error:
            raise error.at(draft.document.at((draft.key,))) from None
        return offers.offers(self.beam, self.actions, tops, crossings)

    def _ready(self, w: Working) -> Working:
        """The givens, and the section's `I` if the beam's stiffness is made from that."""
        if not self.described.from_section:
            return w
        if self not in w.solved:
            ready, I = w.copy(), measure(w, self.stresses.shape).I_x
            ready.give("I", Quantity(I, w.system.unit(unit("m^4").dimension)))
            w.solved[self] = ready
        found: Working = w.solved[self]
        return found

    def _moving(self, parts: Sequence[str]) -> list[str]:
        return [name for name in parts if name in self.movements]

    def offers(self) -> Mapping[str, Offer]:
        return self._offers

    def usual(self) -> list[str]:
        described, beam = self.described, self.beam
        reactions = offers.usual_reactions(beam, self.actions, self._moments_first)
        sags = (
            [] if described.immovable or described.yields else deflection.usual(beam, self.method)
        )
        if stresses := self.stresses.usual():
            return [*reactions, "M_max" if "sigma_t" in stresses else "V_max", *stresses, *sags]
        return reactions + (sags or ["diagrams", *["M_max"] * (not described.redundancy)])

    def statement(self, parts: Sequence[str]) -> str:
        moving, drawn = self._moving(parts), "diagrams" in parts
        signed = [name for name in parts if (self._offers[name].sense or ("",))[0] == "tensile"]
        axial = drawn and self.beam.thrusts and resists_thrust(self.beam)
        senses = offers.positives(parts) + ["tension"] * bool(signed or axial)
        senses += deflection.positives(moving)
        sheared = drawn or any(
            n == "equations" or (n[:2] == "V_" and n in self.actions) for n in parts
        )
        how = deflection.instruction(moving, self.method) if moving else ""
        closing = [
            f"Take {listing(senses)} as positive." * bool(senses),
            wording.SHEAR * sheared,
            how or methods.instruction(self.method) * bool(self.described.redundancy),
        ]
        return wording.statement(self.described, closing)

    def figure(self, v: View) -> Scene:
        s = beams.beam(v, self.described.drawn)
        self.stresses.draw(s, v)
        return s

    def working_for(self, parts: Sequence[str]) -> str:
        uses_section = self.described.from_section and (
            self._moving(parts) or self.described.yields
        )
        return "N-mm" if uses_section or self.stresses.asked(parts) else "kN-m"

    def _worked(self, w: Working, moving: bool) -> BeamLayout:
        """The beam to work on. It has no stiffness from a section unless an answer needs that."""
        if not self.described.from_section:
            return self.beam
        if not (moving or self.described.yields):
            return self.described.rigid
        write_I_x(w, self.stresses.shape)
        return self.beam

    def write(self, w: Working, parts: Sequence[str]) -> None:
        moving = self._moving(parts)
        beam = self._worked(w, bool(moving))
        beam = mistakes.misread(w, beam) or beam
        if len(beam.points) > _FEW_POINTS:
            beam = with_distances(w, beam, parts)
        alone = moving and len(moving) == len(parts)
        if alone and not deflection.needs_reactions(w, beam, moving, self.method):
            deflection.write(w, beam, moving, self.method)
            return
        key = Key(w, beam, self.actions, parts, diagram_units(w, self.beam))
        key.reactions(self.method, bool(moving))
        mistakes.after_reactions(w, beam)
        key.forces()
        self.stresses.write(key)
        mistakes.after_all(w, parts)
        if moving:
            deflection.write(w, beam, moving, self.method)
        key.contraflexure()

    def mistakes(self, parts: Sequence[str]) -> list[dict[str, Any]]:
        moving, stressed = self._moving(parts), self.stresses.asked(parts)
        found = self.stresses.mistakes(parts)
        found += deflection.mistakes(self.beam, moving, self.method) if moving else []
        own = mistakes.mistakes(self.beam, self.described.redundancy, parts)
        own = [each for each in own if all(each["slip"] != other.get("slip") for other in found)]
        return own[: 2 if stressed or moving else None] + found

    def measures(self, w: Working) -> Mapping[str, float]:
        ready = self._ready(w)
        found = statics(ready, self.beam, self._measured)
        found |= self.stresses.measures(ready, self.beam, found)
        return found | deflection.measures(ready, self.beam) if self._moves else found

    def traits(self, w: Working) -> Hashable:
        ready = self._ready(w)
        tops = peaks(self.beam, ready)
        shape = {sense: (peak.moment > 0, peak.repeats) for sense, peak in tops.items()}
        bent = self._moves and deflection.traits(ready, self.beam, self._moves, self.method)
        return *shape.items(), len(self.beam.numeric(ready).contraflexure()), bent or ()


FAMILY = BeamFamily
