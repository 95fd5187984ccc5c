"""Turning templates into PDFs with either engine."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from problemgen.errors import ProblemgenError, listing
from problemgen.exam.records import Cover, plain_cover
from problemgen.typeset import latex_engine, pdf
from problemgen.typeset.templates import SUFFIXES, Templates
from problemgen.typeset.typst_engine import TypesetError, compile_typst

Engine = Literal["latex", "typst", "none"]


@dataclass(frozen=True)
class Sheet:
    """One document to set: a template, its variables, and what to call it in an error."""

    template: str
    variables: dict[str, Any]
    name: str


class CompileFailure(ProblemgenError):
    def __init__(self, message: str, log: str = "", source: str = "", suffix: str = "") -> None:
        super().__init__(message)
        self.log, self.source, self.suffix = log, source, suffix

    def kept_beside(self, target: Path) -> ProblemgenError:
        """Saves the log and the source, and gives an error that says where."""
        log = target.with_name(f"{target.name}-failed.log")
        log.write_text(self.log or str(self), encoding="utf-8")
        log.with_suffix(self.suffix).write_text(self.source, encoding="utf-8")
        return ProblemgenError(f"{self} The log and the source are kept: see {log}")


class Press:
    """Sets the documents of one exam. `folder` holds its `images` folder."""

    def __init__(
        self, cover: Cover, overrides: Mapping[str, str], folder: Path | None = None
    ) -> None:
        self.cover, self.folder = cover, folder
        self.latex, self.typst = Templates("latex", overrides), Templates("typst", overrides)

    @cached_property
    def preamble(self) -> str:
        return self.latex.render("preamble", exam=self.cover)

    @cached_property
    def _typst_preamble(self) -> str:
        return self.typst.render("preamble", exam=self.cover)

    def body(self, sheet: Sheet) -> str:
        return self.latex.render(sheet.template, **sheet.variables)

    def pdfs(
        self, engine: Engine, sheets: Sequence[Sheet], bodies: Sequence[str] = ()
    ) -> list[pdf.Pages]:
        """A PDF of each sheet. `bodies` is the LaTeX of the first ones, if it is already made."""
        if engine == "typst":
            sources = [self.typst.render(sheet.template, **sheet.variables) for sheet in sheets]
            return list(map(self._by_typst, sheets, sources))
        bodies = [*bodies, *map(self.body, sheets[len(bodies) :])]
        return self._by_latex(sheets, bodies)

    def _by_typst(self, sheet: Sheet, body: str) -> pdf.Pages:
        source = self._typst_preamble + body
        try:
            return pdf.whole(compile_typst(source, self.folder))
        except TypesetError as error:
            raise _failure(error, source, sheet.name, ".typ") from None

    def _by_latex(self, sheets: Sequence[Sheet], bodies: Sequence[str]) -> list[pdf.Pages]:
        source = latex_engine.batch(self.preamble, bodies)
        try:
            return pdf.split(
                *latex_engine.compile_latex(source, self.folder and self.folder / "images")
            )
        except TypesetError as error:
            done = len(re.findall("^problemgen pages", error.log, re.M))
            raise _failure(error, source, sheets[min(done, len(sheets) - 1)].name, ".tex") from None


def _failure(error: TypesetError, source: str, name: str, suffix: str) -> CompileFailure:
    # TeX reports an error where it stops, which is at the end of the block that holds it.
    before = "\n".join(source.split("\n")[: error.line]) if error.line else error.log
    marks = re.findall(r"(?:problemgen|//) question (\w+)|problemgen pages", before)
    question = f"question {marks[-1]} of " if marks and marks[-1] else ""
    return CompileFailure(f"Could not set {question}{name}. {error}.", error.log, source, suffix)


def tex_fault() -> str | None:
    """Why the user's TeX cannot be used, if it cannot."""
    if not latex_engine.installed():
        return f"{latex_engine.PROGRAM} was not found"
    trial = Press(plain_cover(""), {})
    try:
        latex_engine.compile_latex(
            latex_engine.standalone(trial.preamble, r"Zoë $\varnothing$\textquotesingle ")
        )
    except TypesetError as error:
        return f"TeX is installed but does not work ({error})"
    return None


def choose_engine(wanted: str, overrides: Mapping[str, str]) -> tuple[Engine, list[str]]:
    """The engine to use, and what to tell the user about it."""
    if wanted == "none":
        return "none", ["No engine: writing everything but PDFs."]
    own = {
        language: sorted(n for n in overrides if n.endswith(suffix))
        for language, suffix in SUFFIXES.items()
    }
    typst_only = own["typst"] and not own["latex"]
    fault = None if wanted == "typst" or (wanted == "auto" and typst_only) else tex_fault()
    if fault and wanted == "latex":
        raise ProblemgenError(
            f"LaTeX cannot be used: {fault}. Install TeX Live's latex-recommended "
            "collection and lmodern, or use --engine typst."
        )
    if fault and own["latex"] and not own["typst"]:
        raise ProblemgenError(
            f"Your templates ({listing(own['latex'])}) are for LaTeX, but {fault}. Install TeX, "
            "use --engine none and compile the .tex files elsewhere, or use --engine typst to "
            "print without your changes."
        )
    engine: Engine = (
        "typst" if fault or wanted == "typst" or (wanted == "auto" and typst_only) else "latex"
    )
    name = "Typst" if engine == "typst" else f"LaTeX ({latex_engine.PROGRAM})"
    notes = [f"Typesetting with {name}{f', since {fault}' if fault else ''}."]
    mine = {Path(name).stem for name in own[engine]}
    if unused := [n for n in overrides if Path(n).stem not in mine]:
        notes.append(
            f"Warning: {name} does not use your {listing(unused)}, so the PDFs lack those changes."
        )
    return engine, notes
