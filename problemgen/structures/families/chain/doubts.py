"""What is unlikely to have been meant in a bar or a shaft that can be solved."""

from collections.abc import Sequence

from problemgen.mechanics.chains.model import Chain
from problemgen.mechanics.chains.solver import solve
from problemgen.structures.draft import Draft
from problemgen.structures.families.chain.segments import Read
from problemgen.structures.plausible import doubt, doubt_member


def doubt_chain(draft: Draft, chain: Chain, reads: Sequence[Read]) -> None:
    w, t = draft.w, chain.terms
    found, span = solve(w, chain).results, sum(w.value(each.length) for each in chain.segments)
    for piece, read in zip(chain.every_piece, reads, strict=True):
        member, length = piece.member, w.value(piece.length)
        stress = found.get(f"{t.sigma}_{piece.tag}", 0)
        strain = stress / w.value(member.modulus) if member.modulus else 0
        strain += w.value(piece.thermal) / length if piece.thermal else 0
        misfit = w.value(member.excess) / length if member.excess and chain.kind == "bar" else 0
        width = w.value(member.diameter) if member.diameter else w.value(member.area or "0") ** 0.5
        doubt_member(draft, read.where, piece.words, stress, strain, misfit, width / span)
    strained = any(piece.thermal or piece.member.excess for piece in chain.every_piece)
    if chain.loads.keys() <= set(chain.fixed) and not strained:
        text = f"Every {t.load} acts at a fixed end, so the {chain.kind} itself carries nothing."
        doubt(draft, ("supports",), text, "Check which end is fixed.")
    elif chain.gap and not any(found[f"{t.N}_{piece.tag}"] for piece in chain.every_piece):
        text = f"The {t.gap} is not taken up, so nothing is stressed."
        doubt(draft, ("supports", chain.far), text, "If it should be, make it smaller.")
