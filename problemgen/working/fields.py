"""Lets pydantic read our own types from text, and report their errors with their place."""

from collections.abc import Callable
from typing import Annotated, Any

from pydantic import GetPydanticSchema
from pydantic_core import core_schema

from problemgen.errors import ProblemgenError
from problemgen.working.expression import FUNCTIONS, expr
from problemgen.working.latex import parse
from problemgen.working.units import Quantity, Unit, quantity, unit


def from_text(read: Callable[[str], Any]) -> core_schema.CoreSchema:
    """The schema of a field that `read` makes from one piece of text."""

    def validate(value: Any) -> Any:
        if value is None or isinstance(value, list | dict):
            raise ValueError("Give one value here, not a list, a mapping or nothing.")
        try:
            return read(str(value))
        except ProblemgenError as error:
            raise ValueError(str(error)) from None

    written = core_schema.union_schema([core_schema.str_schema(), core_schema.float_schema()])
    return core_schema.no_info_plain_validator_function(validate, json_schema_input_schema=written)


def read_by(read: Callable[[str], Any]) -> GetPydanticSchema:
    return GetPydanticSchema(lambda *_: from_text(read))


def _name(text: str) -> str:
    plain = text.isidentifier() and text.isascii() and text not in FUNCTIONS and len(text) <= 40
    try:
        if plain and expr(text).names == (text,):
            return text
    except ProblemgenError:
        pass
    raise ProblemgenError(
        f"'{text[:50]}' cannot name a quantity. Use letters, digits and _, as in sigma_max, "
        "and avoid pi, in, is and the names of functions."
    )


def _latex(text: str) -> str:
    parse(text)
    return text


Name = Annotated[str, read_by(_name)]
Latex = Annotated[str, read_by(_latex)]
UnitField = Annotated[Unit, read_by(unit)]
QuantityField = Annotated[Quantity, read_by(quantity)]
