"""Commands that make papers: init, build, reprint and templates."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from problemgen.cli.common import PATH, engine_option, jobs_option, progress, sheet_options, tell

if TYPE_CHECKING:
    from problemgen.publish.issuing import Built


def _report_files(written: list[Path], kept: list[Path]) -> None:
    for path in written:
        click.echo(f"Wrote {path}")
    for path in kept:
        tell(f"{path} already exists, and was left as it is.")


def _report(built: "Built") -> None:
    for line in built.picked:
        click.echo(line)
    papers = (
        "1 paper and its key" if built.students == 1 else f"{built.students} papers and their keys"
    )
    click.echo(f"Wrote {papers} to {built.folder}")


@click.command()
@click.argument("folder", metavar="[DIR]", type=PATH, default=".")
def init(folder: Path) -> None:
    """Write an exam file and a class list to start from."""
    from problemgen.exam.starters import new_exam

    _report_files(*new_exam(folder))
    tell(f"Next: problemgen build {folder / 'exam.yaml'} --roster {folder / 'roster.csv'}")


@click.command()
@click.argument("exam", type=PATH)
@click.option("--roster", type=PATH, help="The class list: CSV, TSV, xlsx or a list of names.")
@click.option(
    "--variants", type=click.IntRange(1), help="Make this many papers, with ids 1, 2, 3..."
)
@click.option("--seed", help="Use this in place of the exam file's seed.")
@click.option("--out", type=PATH, help="The folder to write.  [default: output/<exam name>]")
@engine_option
@jobs_option
@click.option("--spares", type=click.IntRange(0, 1000), help="Add this many unnamed papers.")
@click.option(
    "--name-column",
    "name_columns",
    multiple=True,
    help="A heading or number; repeat it to join columns.",
)
@sheet_options
def build(
    exam: Path,
    roster: Path | None,
    variants: int | None,
    seed: str | None,
    out: Path | None,
    engine: str,
    jobs: int | None,
    spares: int | None,
    name_columns: tuple[str, ...],
    id_column: str | None,
    encoding: str | None,
    sheet: str | None,
) -> None:
    """Make each student's paper and worked key."""
    if roster and variants:
        raise click.UsageError("Give --roster or --variants, not both.")
    from problemgen.exam.loading import load_exam
    from problemgen.exam.roster import read_roster
    from problemgen.exam.students import numbered
    from problemgen.publish import building

    students = numbered(variants or 1)
    if roster:
        found = read_roster(roster, id_column, name_columns, encoding, sheet)
        students = found.students
        tell("\n".join(found.notes))
    plan = load_exam(exam, seed)
    plan.spares = plan.spares if spares is None else spares
    with progress("Building") as listener:
        built = building.build(
            plan, students, out or Path("output", exam.stem), engine, jobs, listener
        )
    _report(built)


@click.command()
@click.argument("manifest", type=PATH)
@click.option(
    "--student", "students", multiple=True, metavar="ID", help="Only this student; repeatable."
)
@click.option(
    "--out", type=PATH, help="The folder to write.  [default: reprint, beside the manifest]"
)
@engine_option
@jobs_option
def reprint(
    manifest: Path, students: tuple[str, ...], out: Path | None, engine: str, jobs: int | None
) -> None:
    """Make the same papers and keys again, from a build's manifest alone."""
    from problemgen.publish import building

    with progress("Reprinting") as listener:
        built = building.reprint(manifest, students, out, engine, jobs, listener)
    _report(built)


@click.command()
@click.argument("folder", metavar="[DIR]", type=PATH, default="my-templates")
def templates(folder: Path) -> None:
    """Copy out the LaTeX and Typst templates, to give papers a look of your own."""
    from problemgen.exam.starters import copy_templates

    _report_files(*copy_templates(folder))
    tell(f"Change any of them, and add 'templates: {folder}' to the exam file.")


COMMANDS = [init, build, reprint, templates]
