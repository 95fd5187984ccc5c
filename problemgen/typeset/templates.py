"""Jinja for each output language: sandboxed, strict about names, and escaping by default."""

import math
import re
import traceback
from collections.abc import Mapping, Sequence
from functools import lru_cache
from types import ModuleType
from typing import Any, cast

import jinja2
from jinja2.bccache import Bucket
from jinja2.sandbox import SandboxedEnvironment
from pylatex.utils import NoEscape

from problemgen.errors import ProblemgenError
from problemgen.files.resources import shipped
from problemgen.typeset import line_breaking
from problemgen.typeset.alphabets import runs_from_right
from problemgen.typeset.latex import markup as latex_markup
from problemgen.typeset.typst import markup as typst_markup
from problemgen.working.extent import extent, words_width
from problemgen.working.text import spans

SUFFIXES = {"latex": ".tex", "typst": ".typ"}
_MARKUP: dict[str, ModuleType] = {"latex": latex_markup, "typst": typst_markup}
_LONG = 20
"""Inline mathematics wider than this many ems may break across lines."""


def count(number: float, noun: str) -> str:
    return f"{number:g} {noun}{'' if number == 1 else 's'}"


def ems(rows: Sequence[Sequence[str]]) -> int:
    """A width that the columns' contents cannot exceed, or 0 if a cell may be over a line tall."""

    def width(cell: str) -> float:
        runs = spans(cell)
        return sum(extent(run)[0] if style == "math" else words_width(run) for style, run in runs)

    if any("frac" in cell or "\n" in cell for row in rows for cell in row):
        return 0
    return math.ceil(1.15 * sum(max(map(width, column)) for column in zip(*rows, strict=False)))


def _paragraphs(filled: str) -> list[list[tuple[str, str]]]:
    """The runs of each paragraph, with their quotation marks curled."""
    paragraphs: list[list[tuple[str, str]]] = [[]]
    for style, body in spans(filled):
        if style == "math":
            paragraphs[-1].append((style, body))
            continue
        curly = re.sub(r'(?<![^\s(])"(?=\w)', "“", body).replace('"', "”").replace("'", "’")
        first, *rest = curly.split("\n\n")
        paragraphs[-1].append((style, first))
        paragraphs += [[(style, part)] for part in rest]
    return paragraphs


class _Compiled(jinja2.BytecodeCache):
    """Spares each build and preview from compiling again a template whose text is the same."""

    def __init__(self) -> None:
        self.kept: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self.kept.get(bucket.key, b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self.kept[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _Compiled()


class Templates:
    """The templates of one language. `overrides` maps file names to their text."""

    def __init__(self, language: str, overrides: Mapping[str, str]) -> None:
        self.suffix, self.markup = SUFFIXES[language], _MARKUP[language]
        loaders = [
            jinja2.DictLoader(overrides),
            jinja2.FileSystemLoader(shipped("templates") / language),
        ]
        # Braces and # already mean too much in LaTeX and Typst.
        self.environment = SandboxedEnvironment(
            "<%",
            "%>",
            "<<",
            ">>",
            "<#",
            "#>",
            loader=jinja2.ChoiceLoader(loaders),
            undefined=jinja2.StrictUndefined,
            finalize=self._escaped,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
            bytecode_cache=_COMPILED,
        )
        self.environment.filters |= {
            # Most sentences are the same for every student.
            "rich": lru_cache(maxsize=2048)(self.rich),
            "math": lambda latex: NoEscape(self.markup.inline(latex)),
            "equation": self.equation,
            "figure": lambda drawing: NoEscape(self.markup.figure(drawing)),
            "bold": lambda text: NoEscape(self.markup.phrase(text, "strong")),
            "quoted": lambda text: NoEscape(self.markup.quoted(text)),
            "count": count,
            "ems": ems,
            "raw": NoEscape,
        }

    def _escaped(self, value: Any) -> str:
        if isinstance(value, NoEscape):
            return cast(str, value)
        return f"{value:g}" if isinstance(value, (float, int)) else self.markup.phrase(str(value))

    def rich(self, filled: str, italic: bool = False, inline: bool = False) -> Any:
        """A sentence with mathematics and emphasis.

        One that runs from the right is a paragraph of its own at the right, unless it is `inline`.
        Stored templates pass `italic`, which changes nothing: numbers are always upright.
        """
        paragraphs = []
        for runs in _paragraphs(filled):
            from_right = runs_from_right(" ".join(body for style, body in runs if style != "math"))
            text = "".join(self._run(style, body, from_right) for style, body in runs)
            paragraphs.append(self.markup.right_to_left(text, inline) if from_right else text)
        return NoEscape(self.markup.PARAGRAPH.join(paragraphs))

    def _run(self, style: str, body: str, from_right: bool) -> str:
        if style != "math":
            return str(self.markup.styled(body, style, from_right))
        long = len(body) > 40 and extent(body)[0] > _LONG
        return str((self.markup.loose if long else self.markup.inline)(body))

    def equation(self, latex: str, ems: float = line_breaking.WIDTH) -> Any:
        return NoEscape("".join(map(self.markup.display, line_breaking.lines(latex, ems))))

    def render(self, name: str, /, **variables: Any) -> str:
        try:
            return self.environment.get_template(name + self.suffix).render(**variables)
        except jinja2.TemplateSyntaxError as error:
            raise ProblemgenError(
                f"Template {error.name}:{error.lineno}: {error.message}"
            ) from None
        except (
            jinja2.TemplateError,
            TypeError,
            ValueError,
            LookupError,
            ArithmeticError,
            RecursionError,
        ) as error:
            frames = [
                f
                for f in traceback.extract_tb(error.__traceback__)
                if not f.filename.endswith(".py")
            ]
            line = f", line {frames[-1].lineno}" if frames else ""
            raise ProblemgenError(
                f"Template {name}{self.suffix}, or one that it includes{line}: {error}.",
                "docs/layout.md lists the variables that templates get.",
            ) from None
