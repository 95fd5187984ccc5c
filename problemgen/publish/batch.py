"""The work of one process on a few students: their files, and their share of the class's."""

import json
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from problemgen.errors import listing
from problemgen.exam import manifest
from problemgen.exam.records import Cover, Script
from problemgen.publish import marking
from problemgen.publish.changes import Issued, issued
from problemgen.publish.pages import variables
from problemgen.publish.press import Engine, Press, Sheet
from problemgen.typeset import latex_engine, pdf
from problemgen.typeset.typst_engine import missing_fonts


def batch_size(questions: int) -> int:
    """A batch shares its fonts, so its size must depend on nothing but the exam."""
    return max(1, min(25, 600 // questions))


@dataclass(frozen=True)
class Batch:
    scripts: Callable[[], list[Script]]
    cover: Cover
    templates: dict[str, str]
    engine: Engine
    folder: Path
    only: frozenset[str] = frozenset()
    """The students to write, if not all. The rest are still set, so that the bytes are the same."""
    blueprint: Sheet | None = None


@dataclass
class Outcome:
    students: list[tuple[str, str]] = field(default_factory=list)
    answers: list[list[object]] = field(default_factory=list)
    columns: dict[str, tuple[int, str]] = field(default_factory=dict)
    issued: dict[str, Issued] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def add(self, other: "Outcome") -> None:
        self.students += other.students
        self.answers += other.answers
        self.columns |= other.columns
        self.issued |= other.issued
        self.warnings += other.warnings


class Pieces(NamedTuple):
    """A batch's share of the files that are too large to hold whole."""

    packs: dict[str, list[bytes]]
    manifest: list[bytes]


@lru_cache(maxsize=1)
def _press(settings: str, folder: Path) -> Press:
    cover, templates = json.loads(settings)
    return Press(cover, templates, folder)


def _warnings(script: Script) -> list[str]:
    found = [
        f"Warning: {warning}"
        for question in script["questions"]
        for warning in question["warnings"]
    ]
    if fonts := missing_fonts(script["name"] + script["id"]):
        found.append(
            f"Warning: no font here can print the name of {script['name']} ({script['id']}). "
            f"Install {listing(fonts)}, then build again."
        )
    return found


def _documents(batch: Batch, scripts: list[Script]) -> dict[str, list[bytes]]:
    """Writes the students' own files, and gives the pieces of each print pack."""
    press = _press(json.dumps([batch.cover, batch.templates]), batch.folder / "papers")
    own = [(script, kind) for script in scripts for kind in ("paper", "key")]
    sheets = [
        Sheet(kind, variables(batch.cover, script, kind == "key"), f"the {kind} of {script['id']}")
        for script, kind in own
    ]
    bodies = [press.body(sheet) for sheet in sheets]
    tables = Sheet(
        "tables", {"tables": marking.marker_tables(batch.cover, scripts)}, "the marker's sheet"
    )
    sheets += [tables, *([batch.blueprint] if batch.blueprint else [])]
    pdfs = press.pdfs(batch.engine, sheets, bodies) if batch.engine != "none" else []
    packs: dict[str, list[pdf.Pages]] = defaultdict(list)
    for place, (script, kind) in enumerate(own):
        if batch.only and script["id"] not in batch.only:
            continue
        path = batch.folder / (script["paper"] if kind == "paper" else script["key"])
        path.with_suffix(".tex").write_bytes(
            latex_engine.standalone(press.preamble, bodies[place]).encode()
        )
        if pdfs:
            path.write_bytes(pdfs[place].alone())
            packs[kind + "s"].append(pdfs[place])
    if pdfs and not batch.only:
        packs["marker"].append(pdfs[len(own)])
        if batch.blueprint:
            (batch.folder / "blueprint.pdf").write_bytes(pdfs[-1].alone())
    return {name: pdf.pieces(documents) for name, documents in packs.items()}


def run(batch: Batch) -> tuple[Outcome, Pieces]:
    scripts = batch.scripts()
    packs = _documents(batch, scripts)
    scripts = [script for script in scripts if not batch.only or script["id"] in batch.only]
    lines = [manifest.line(script) for script in scripts]
    outcome = Outcome(
        [(script["id"], script["name"]) for script in scripts],
        [
            row
            for script in scripts
            for row in marking.answer_rows(script, batch.cover["tolerance"])
        ],
        marking.response_columns(scripts),
        {script["id"]: issued(script, line) for script, line in zip(scripts, lines, strict=True)},
        [warning for script in scripts for warning in _warnings(script)],
    )
    return outcome, Pieces(packs, lines)
