"""Checking a document against a model, in words meant for someone who does not program."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from problemgen.errors import Invalid, ProblemgenError, suggest
from problemgen.files.document import Document
from problemgen.files.forms import form_of
from problemgen.notices import Where

T = TypeVar("T")

FORMAT = 1
EDITION = 2
"""The newest edition of the bank."""


class Model(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        use_attribute_docstrings=True,
        defer_build=True,
        allow_inf_nan=False,
    )


def _known_format(value: Any) -> Any:
    if str(value) != str(FORMAT):
        raise Invalid(f"This problemgen reads format {FORMAT}, not {value}.", "Upgrade problemgen.")
    return value


def _known_edition(value: Any) -> Any:
    if str(value) not in map(str, range(1, EDITION + 1)):
        raise Invalid(
            f"This problemgen has editions 1 to {EDITION}, not {value}.",
            f"Write 'edition: {EDITION}', or upgrade problemgen.",
        )
    return value


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [] if value is None else [value]


Format = Annotated[int, BeforeValidator(_known_format)]
Edition = Annotated[int, BeforeValidator(_known_edition)]
Several = Annotated[list[T], BeforeValidator(_listed)]
"""A list, which may be written as its only item."""


@cache
def adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def validate(
    document: Document, kind: Any, data: Any, where: Where = ()
) -> tuple[Any, list[Where]]:
    """The data as that kind, or None with the places at fault, which go into the document."""
    try:
        return adapter(kind).validate_python(data), []
    except ValidationError as error:
        places = []
        for detail in error.errors(include_url=False):
            inside = _real(data, detail["loc"], detail["type"] == "missing")
            places.append(inside)
            document.fault((*where, *inside), _explain(detail, where, inside, kind))
        return None, places


def _real(data: Any, location: Where, missing: bool) -> Where:
    """The location without the steps that pydantic adds for unions and wrapped values."""
    found: list[str | int] = []
    for step in location:
        listed = isinstance(data, list) and isinstance(step, int) and step < len(data)
        if listed or (isinstance(data, dict) and step in data):
            data = data[step]
            found.append(step)
    return (*found, location[-1]) if missing else tuple(found)


def _keys(schema: Any) -> Iterator[str]:
    if isinstance(schema, dict):
        yield from schema.get("properties", ())
        for inner in schema.values():
            yield from _keys(inner)


def _forms(schema: Any, whole: dict[str, Any]) -> Iterator[dict[str, Any]]:
    if isinstance(schema, dict):
        yield schema
        yield from _forms(whole.get("$defs", {}).get(schema.get("$ref", "").split("/")[-1]), whole)
        for form in schema.get("anyOf", ()):
            yield from _forms(form, whole)


def _keys_of(whole: dict[str, Any], inside: Where) -> set[str]:
    """The keys that the mapping at this place may have; any key at all if that is not clear."""
    forms = list(_forms(whole, whole))
    for step in inside:
        within = "items" if isinstance(step, int) else "additionalProperties"
        inner = (form.get("properties", {}).get(step) or form.get(within) for form in forms)
        forms = [form for each in inner for form in _forms(each, whole)]
    return {key for form in forms for key in form.get("properties", ())} or set(_keys(whole))


_NEEDS = {
    "int": "a whole number",
    "float": "a number",
    "finite": "a number",
    "bool": "true or false",
    "string": "text on its own. Put it in quotes if it holds a colon or brackets",
    "list": "a list, such as [a, b]",
    "tuple": "a list, such as [a, b]",
}
_MAPPINGS = ("dict_type", "model_type", "model_attributes_type", "dataclass_type")


def _schema_of(detail: ErrorDetails, kind: Any) -> dict[str, Any]:
    """The schema of the model that was expected, if one was."""
    if not (name := detail.get("ctx", {}).get("class_name")):
        return {}
    whole = adapter(kind).json_schema()
    found: dict[str, Any] = whole.get("$defs", {}).get(name, whole)
    return found


def _explain(detail: ErrorDetails, start: Where, inside: Where, kind: Any) -> ProblemgenError:
    where = (*start, *inside)
    key = next((step for step in reversed(where) if isinstance(step, str)), "this")
    sort, given = detail["type"], detail["input"]
    if sort == "value_error":
        cause = detail["ctx"]["error"]
        return cause if isinstance(cause, ProblemgenError) else Invalid(str(cause))
    if sort == "missing":
        listed = isinstance(where[-1], int)
        return (
            Invalid(f"'{key}' needs more items.")
            if listed
            else Invalid(f"'{key}' is missing.", "Add it.")
        )
    if sort in ("extra_forbidden", "unexpected_keyword_argument"):
        if given is None:
            return Invalid(
                f"'{key}' stands alone.", "If it is the end of text with a comma, quote that text."
            )
        hint = suggest(key, _keys_of(adapter(kind).json_schema(), inside[:-1]) - {key}, 1)
        return Invalid(
            f"'{key}' is not a setting here.", hint or "Remove it, or check its indentation."
        )
    shown = "empty" if given is None else f"'{given[:40]}'" if isinstance(given, str) else "this"
    if sort in _MAPPINGS:
        shown = "a list" if isinstance(given, list) else shown
        form = form_of(where, given, _schema_of(detail, kind))
        item = "An item of " if where and isinstance(where[-1], int) else ""
        return Invalid(f"{item}'{key}' cannot be {shown}: it must be {form}.")
    if sort in ("string_too_long", "too_long") and isinstance(given, str):
        limit = detail["ctx"]["max_length"]
        return Invalid(
            f"'{key}' has {len(given):,} characters, over the limit of {limit:,}.", "Shorten it."
        )
    needs = (
        _NEEDS.get(sort.split("_")[0])
        if sort.endswith(("type", "parsing", "float", "number"))
        else None
    )
    if needs:
        return Invalid(f"'{key}' cannot be {shown}: it must be {needs}.")
    rule = re.sub(
        r"^(Input|String|List|Tuple|Dictionary|Value) | after validation", "", detail["msg"]
    )
    return Invalid(f"'{key}' cannot be {shown}: it {rule}.")
