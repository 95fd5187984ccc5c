"""Writing a whole build, from batches of scripts that are drawn afresh or read from a manifest."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from problemgen.errors import ProblemgenError
from problemgen.exam import manifest
from problemgen.exam.manifest import Header
from problemgen.exam.records import Script
from problemgen.files.tables import as_csv, as_workbook
from problemgen.listener import Listener
from problemgen.publish import batch, changes, marking
from problemgen.publish.batch import Batch, Outcome, Pieces
from problemgen.publish.press import CompileFailure, Engine, Sheet
from problemgen.publish.preview import write_images
from problemgen.publish.staging import Stage, staged
from problemgen.typeset.joining import Pack, joined
from problemgen.workers import in_parallel


@dataclass(frozen=True)
class Built:
    folder: Path
    engine: Engine
    students: int
    picked: list[str] = field(default_factory=list)
    """Lines of YAML that would fix what `pick` chose."""


@contextmanager
def _gathering(folder: Path, header: Header | None) -> Iterator[Callable[[Pieces], None]]:
    """Writes the print packs, and a manifest if there is a header, as their pieces arrive."""
    with ExitStack() as files:
        packs: dict[str, Pack] = {}
        record = header and files.enter_context(manifest.writing(folder / manifest.NAME, header))

        def gather(pieces: Pieces) -> None:
            for name, pdfs in pieces.packs.items():
                if name not in packs:
                    path = folder / "print" / f"{name}.pdf"
                    path.parent.mkdir(exist_ok=True)
                    packs[name] = files.enter_context(joined(path, even=name != "marker"))
                for pdf in pdfs:
                    packs[name].add(pdf)
            if record:
                for line in pieces.manifest:
                    record(line)

        yield gather


def _class_files(stage: Stage, header: Header, whole: Outcome) -> list[str]:
    new, answers = stage.new, [marking.ANSWERS_HEAD, *whole.answers]
    headings = sorted(whole.columns, key=whole.columns.__getitem__)
    blank = [[*student, *[""] * len(headings)] for student in whole.students]
    shares = [[s["by"], s["name"], s["marks"], s["minutes"]] for s in header["blueprint"]]
    (new / "answers.csv").write_bytes(as_csv(answers))
    (new / "answers.xlsx").write_bytes(as_workbook({"Answers": answers}))
    (new / "responses.csv").write_bytes(as_csv([["id", "name", *headings], *blank]))
    (new / "blueprint.csv").write_bytes(as_csv([["by", "name", "marks", "minutes"], *shares]))
    if shared := changes.same_numbers(whole.issued):
        rows = [
            [group, number, problem, id_]
            for group, (number, problem, ids) in enumerate(shared, 1)
            for id_ in ids
        ]
        (new / "same-numbers.csv").write_bytes(
            as_csv([["group", "question", "problem", "id"], *rows])
        )
    return list(changes.same_numbers_notes(shared, len(whole.students)))


def _compare(stage: Stage, whole: Outcome) -> list[str]:
    """Says what this build changes, and keeps the earlier manifest if it holds anything else."""
    path = stage.out / manifest.NAME
    if not path.is_file():
        return []
    try:
        before = (
            (s["id"], changes.issued(s, manifest.line(s))) for s in manifest.read(path).scripts()
        )
        differs, notes = changes.changes(before, whole.issued)
    except ProblemgenError:
        differs, notes = True, [f"{path} could not be compared with this build."]
    kept = [f"The earlier manifest is kept as {stage.keep(manifest.NAME)}."] if differs else []
    return [f"Warning: {note}" for note in notes] + kept


def issue(
    header: Header,
    groups: Iterable[tuple[int, Callable[[], list[Script]]]],
    out: Path,
    engine: Engine,
    processes: int,
    listener: Listener,
    only: frozenset[str] = frozenset(),
) -> int:
    """Writes the numbered groups of scripts, and gives how many students that was."""
    cover, whole = header["exam"], Outcome()
    blueprint = Sheet(
        "tables", {"tables": marking.blueprint_tables(cover, header["blueprint"])}, "the blueprint"
    )
    total = len(only) or header["count"]
    listener.progress(0, total)
    with staged(out, listener.tell) as stage:
        for folder in (stage.new / "papers", stage.new / "keys"):
            folder.mkdir()
            write_images(manifest.images_of(header), folder)
        batches = (
            Batch(
                scripts,
                cover,
                header["templates"],
                engine,
                stage.new,
                only,
                None if number else blueprint,
            )
            for number, scripts in groups
        )
        try:
            with _gathering(stage.new, None if only else header) as gather:
                for outcome, pieces in in_parallel(batch.run, batches, processes):
                    whole.add(outcome)
                    gather(pieces)
                    listener.progress(len(whole.students), total)
        except CompileFailure as error:
            raise error.kept_beside(stage.out) from None
        notes = list(dict.fromkeys(whole.warnings))
        if not only:
            notes += _class_files(stage, header, whole) + _compare(stage, whole)
        for note in notes + stage.commit():
            listener.tell(note)
    return len(whole.students)
