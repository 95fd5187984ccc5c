"""Commands past the printer: grade, export and catalog."""

from pathlib import Path

import click

from problemgen.cli.columns import columns
from problemgen.cli.common import PATH, jobs_option, progress, sheet_options, tell

_SHOWN = 20


@click.command()
@click.argument("manifest_path", metavar="MANIFEST", type=PATH)
@click.argument("responses", type=PATH)
@click.option("--out", required=True, type=PATH, help="The .csv or .xlsx file of marks to write.")
@click.option(
    "--follow-through",
    type=click.FloatRange(0, 1),
    default=1.0,
    show_default=True,
    help="The share of its marks for an answer that follows from an earlier error.",
)
@click.option("--tolerance", help="Such as 2%, in place of the exam's.")
@click.option(
    "--decimal",
    type=click.Choice(["point", "comma"]),
    help="Settles whether 3,145 is three thousand.",
)
@sheet_options
def grade(
    manifest_path: Path,
    responses: Path,
    out: Path,
    follow_through: float,
    tolerance: str | None,
    decimal: str | None,
    id_column: str | None,
    encoding: str | None,
    sheet: str | None,
) -> None:
    """Mark a sheet of final answers."""
    from problemgen.exam import manifest
    from problemgen.exam.model import read_tolerance
    from problemgen.grading import marker
    from problemgen.grading.responses import read_responses

    source = manifest.read(manifest_path)
    results = marker.grade(
        source,
        read_responses(responses, id_column, encoding, sheet),
        follow_through,
        read_tolerance(tolerance) if tolerance else None,
        decimal == "comma" if decimal else None,
    )
    written = marker.write(results, out, [source.path, responses])
    click.echo("\n".join(columns([[row[0], *row[2:]] for row in results.summary])))
    for note in results.notes:
        tell(note)
    if doubts := results.review[1:]:
        tell(f"{len(doubts)} for review, all listed in {written[-1]}:")
        for student, _, answer, _, reason in doubts[:_SHOWN]:
            tell(f"  {student} {answer}".rstrip() + f": {reason}")
    click.echo(f"Wrote {', '.join(map(str, written))}")


@click.command()
@click.argument("platform", type=click.Choice(["moodle", "canvas"]))
@click.argument("exam", type=PATH)
@click.option(
    "--variants",
    type=click.IntRange(1, 1000),
    default=20,
    show_default=True,
    help="Of each question.",
)
@click.option(
    "--out", required=True, type=PATH, help="An .xml file for Moodle, or a .zip for Canvas."
)
@click.option("--seed", help="Use this in place of the exam file's seed.")
@jobs_option
def export(
    platform: str, exam: Path, variants: int, out: Path, seed: str | None, jobs: int | None
) -> None:
    """Write an exam as a quiz to import into Moodle or Canvas."""
    from problemgen.lms.exporting import export_exam

    with progress("Exporting") as listener:
        export_exam(platform, exam, variants, out, seed, jobs, listener)
    click.echo(f"Wrote {variants} variant{'s' * (variants > 1)} of each question to {out}")


@click.command()
@click.option("--out", required=True, type=PATH, help="The folder to write.")
@click.option("--bank", "folders", multiple=True, type=PATH, help="A folder of your own problems.")
@click.option("--topic", "topics", multiple=True, help="Only this topic; repeatable.")
@jobs_option
def catalog(
    out: Path, folders: tuple[Path, ...], topics: tuple[str, ...], jobs: int | None
) -> None:
    """Write the bank as web pages that work offline."""
    from problemgen.lms.catalog import write_catalog

    with progress("Writing") as listener:
        index = write_catalog(out, folders, topics, jobs, listener)
    click.echo(f"Open {index}")


COMMANDS = [grade, export, catalog]
