"""Keys that an instructor is likely to carry over from another family, each with its remedy."""

from typing import Any, NoReturn

from pydantic import BeforeValidator, ValidationInfo
from pydantic.json_schema import SkipJsonSchema

from problemgen.errors import Invalid

Misplaced = SkipJsonSchema[None]
"""The type of such a key, which no editor or form offers."""


def instead(remedy: str) -> BeforeValidator:
    def refuse(_: Any, info: ValidationInfo) -> NoReturn:
        raise Invalid(f"'{info.field_name}' is not a setting here.", remedy)

    return BeforeValidator(refuse)
