"""Which kind of design a description asks for, if any."""

from collections.abc import Mapping

from problemgen.errors import Invalid
from problemgen.structures.design.extreme import Extreme
from problemgen.structures.design.lightest import Lightest
from problemgen.structures.design.limits import read_limits
from problemgen.structures.draft import Amount, Draft
from problemgen.structures.family import Family
from problemgen.structures.scale import Scale
from problemgen.structures.shapes import ShapeToChoose


def with_design(family: Family, draft: Draft, limits: Mapping[str, Amount], scale: Scale) -> Family:
    """The family itself, unless something in it is unknown."""
    unknown = draft.unknown
    if unknown is None:
        if limits:
            raise Invalid(
                "There are limits, but nothing is unknown.",
                "Write a name, such as w or d, in place of one load or one size that is used.",
                place=draft.document.at(("limits",)),
            )
        return family
    if isinstance(unknown, ShapeToChoose):
        if not limits:
            remedy = f"Add 'limits' to have one chosen, or name one, such as {unknown.candidates[5].name}."
            raise draft.fault(unknown.where, "This is a whole family of shapes.", remedy)
        return Lightest(family, draft, unknown, read_limits(draft, family, limits))
    if not limits:
        raise draft.fault(
            unknown.where,
            f"The {unknown.about}, {unknown.asked}, has no value.",
            f"Give it one with its unit, such as 10 {unknown.like}; or add 'limits' to have it designed.",
        )
    if unknown.asked in family.offers():
        text = f"{unknown.asked} is already the name of an answer."
        raise draft.fault(unknown.where, text, "Choose another letter.")
    return Extreme(family, draft, unknown, read_limits(draft, family, limits), scale)
