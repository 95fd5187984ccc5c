"""Warnings for a structure that can be solved, but whose answers show a slip in what was typed."""

from problemgen.notices import Where, warning
from problemgen.structures.draft import Draft
from problemgen.working.dimensions import STRESS
from problemgen.working.numbers import significant

_STRAIN, _STRESS, _STOUT = 0.05, 4e9, 5
"""Beyond what a textbook sets: a strain, a stress in pascals, and a width over a length."""


def doubt(draft: Draft, where: Where, text: str, remedy: str) -> None:
    """The first doubt about a structure is enough, since one slip gives rise to several."""
    document = draft.document
    if all(notice.kind != "implausible" for notice in document.warnings):
        place, text = document.at((draft.key, *where)), text.replace("$", "")
        document.warnings.append(warning("implausible", text[0].upper() + text[1:], remedy, place))


def roughly(value: float) -> str:
    return f"{significant(abs(value), 2):,.10g}"


def doubt_member(
    draft: Draft,
    where: Where,
    words: str,
    stress: float = 0,
    strain: float = 0,
    misfit: float = 0,
    stoutness: float = 0,
) -> None:
    """The `stress` is in working units. The `misfit` and `stoutness` are shares of the length."""
    pascals = abs(stress) * draft.w.system.unit(STRESS).si
    if abs(misfit) > _STRAIN:
        text = f"The misfit of {words} is {roughly(100 * misfit)}% of its length."
        doubt(draft, where, text, "Check its unit.")
    elif abs(strain) > _STRAIN:
        text = (
            f"The strain in {words} comes to {roughly(100 * strain)}%, but the key takes strains "
            "to be small and elastic."
        )
        doubt(draft, where, text, "Check the units of its sizes, its constants and the loads.")
    elif pascals > _STRESS:
        text = (
            f"The stress in {words} comes to {roughly(pascals / 1e9)} GPa, which would "
            "break any metal."
        )
        doubt(draft, where, text, "Check the units of its section and the loads.")
    elif stoutness > _STOUT:
        text = f"{words} is {roughly(stoutness)} times as wide as it is long."
        doubt(draft, where, text, "Check the units of its section and its length.")
