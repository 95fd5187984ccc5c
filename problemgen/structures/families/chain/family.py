"""What a described bar or shaft can be asked, and how it is solved."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any, ClassVar

from problemgen.figures.subjects.chains import loaded_chain
from problemgen.figures.toolkit.scene import Scene
from problemgen.figures.toolkit.view import View
from problemgen.mechanics.chains.sheet import is_strained
from problemgen.mechanics.chains.solver import solve
from problemgen.mechanics.chains.working import DIAGRAM, work_out
from problemgen.structures.draft import Draft
from problemgen.structures.families.chain.mistakes import known_mistakes
from problemgen.structures.families.chain.reading import lacking, read_chain
from problemgen.structures.families.chain.statement import Statement
from problemgen.structures.families.chain.typed import TypedBar, TypedShaft
from problemgen.structures.family import Family, Offer
from problemgen.working.solution import Working

_FEW = 4
"""With more members than this, a textbook asks only for the greatest stress."""


class ChainFamily(Family):
    force: ClassVar[Offer]
    stress: ClassVar[Offer]
    change: ClassVar[Offer]
    """Patterns for offers: the words for the quantity, its unit and its senses."""

    def __init__(self, draft: Draft, typed: TypedBar | TypedShaft) -> None:
        self.chain, reads = read_chain(draft, typed)
        self._statement = Statement(draft, self.chain, reads)
        lacks = lacking(self.chain, reads)
        self._offers = self._forces() | self._stresses() | self._changes(lacks and lacks[1:])

    def _forces(self) -> dict[str, Offer]:
        chain, t, force = self.chain, self.chain.terms, self.force
        ways, offers = (t.positive, t.negative), {}
        for end in chain.held:
            offers[f"R_{end}"] = Offer(f"the reaction at ${end}$", force.unit, ways, "reactions")
        for point in chain.loads if chain.speed else ():
            offers[f"T_{point}"] = Offer(f"the torque at ${point}$", force.unit, ways, "loads")
        for tag, words in self._places().items():
            about = f"the {force.about} in {words}"
            offers[f"{t.N}_{tag}"] = Offer(about, force.unit, force.sense, "forces")
        about = f"the size of the greatest {force.about} in the {chain.kind}"
        return offers | {
            f"{t.N}_max": Offer(about, force.unit),
            DIAGRAM: Offer(f"Draw the {force.about} diagram, and mark its values.", None),
        }

    def _places(self) -> dict[str, str]:
        """The words for each segment and each member."""
        segments = {stretch: f"${stretch}$" for stretch in self.chain.pieces}
        return segments | {piece.tag: piece.words for piece in self.chain.every_piece}

    def _stresses(self) -> dict[str, Offer]:
        chain, stress, offers = self.chain, self.stress, {}
        for piece in chain.every_piece:
            lacks = None
            if not piece.section:
                lacks = f"{piece.stretch} has no section.", "Add its 'section'."
            about = f"the {stress.about} in {piece.words}"
            offer = Offer(about, stress.unit, stress.sense, "stresses", lacks)
            offers[f"{chain.terms.sigma}_{piece.tag}"] = offer
        size = "size of the greatest " if stress.sense else ""
        about = f"the {size}{stress.about} anywhere in the {chain.kind}"
        lacks = next((offer.lacks for offer in offers.values() if offer.lacks), None)
        return offers | {f"{chain.terms.sigma}_max": Offer(about, stress.unit, lacks=lacks)}

    def _changes(self, lacks: tuple[str, str] | None) -> dict[str, Offer]:
        chain, t, change = self.chain, self.chain.terms, self.change
        ways, offers = (t.positive, t.negative), {}
        spans = {span: f"${span}$" for span in chain.spans} | {"total": f"the whole {chain.kind}"}
        for tag, words in (self._places() | spans).items():
            about = f"the {change.about} of {words}"
            offers[f"{t.delta}_{tag}"] = Offer(about, change.unit, change.sense, "changes", lacks)
        for point in chain.points:
            about = f"the {t.movement} of ${point}$"
            offers[f"{t.u}_{point}"] = Offer(about, change.unit, ways, "movements", lacks)
        about = f"the size of the greatest {t.movement} of any section"
        return offers | {f"{t.u}_max": Offer(about, change.unit, lacks=lacks)}

    def offers(self) -> Mapping[str, Offer]:
        return self._offers

    def usual(self) -> list[str]:
        chain, t = self.chain, self.chain.terms
        loaded = [
            stretch
            for stretch, pieces in chain.pieces.items()
            if chain.is_redundant
            or chain.loads.keys() & set(chain.beyond(stretch))
            or (pieces[1:] and is_strained(pieces))
        ]
        pieces = [piece for piece in chain.every_piece if piece.stretch in loaded]
        if chain.is_redundant:
            parts = [f"R_{end}" for end in chain.held]
        elif len(pieces) > _FEW:
            parts = [DIAGRAM] * bool(chain.loads)
        else:
            parts = [f"{t.N}_{piece.tag}" for piece in pieces]
        stresses = [f"{t.sigma}_{piece.tag}" for piece in pieces]
        parts += stresses if len(pieces) <= _FEW else [f"{t.sigma}_max"]
        if chain.is_redundant:
            parts += [f"{t.u}_{point}" for point in chain.points[1:-1][:1]]
        else:
            parts.append(f"{t.delta}_{'total' if chain.segments[1:] else next(iter(chain.pieces))}")
        return [part for part in parts if not self._offers[part].lacks] or [f"{t.N}_max"]

    def statement(self, parts: Sequence[str]) -> str:
        return self._statement(parts)

    def figure(self, v: View) -> Scene:
        return loaded_chain(v, self.chain)

    def write(self, w: Working, parts: Sequence[str]) -> None:
        work_out(w, self.chain, tuple(parts))

    def mistakes(self, parts: Sequence[str]) -> list[dict[str, Any]]:
        return known_mistakes(self.chain, parts)

    def measures(self, w: Working) -> Mapping[str, float]:
        return solve(w, self.chain).results

    def traits(self, w: Working) -> Hashable:
        return bool(self.chain.gap) and solve(w, self.chain).closed
