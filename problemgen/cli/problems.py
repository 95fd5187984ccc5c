"""Commands about single problems: list, solve, new and check."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

import click

from problemgen.cli.common import (
    PATH,
    engine_option,
    jobs_option,
    json_option,
    print_json,
    progress,
    tell,
)

if TYPE_CHECKING:
    from problemgen.working.systems import Units


@click.command("list")
@click.argument("topic", required=False)
@click.option("--bank", "folders", multiple=True, type=PATH, help="A folder of your own problems.")
@json_option
def list_problems(topic: str | None, folders: tuple[Path, ...], as_json: bool) -> None:
    """List the problems in the bank, or in one topic."""
    from problemgen.bank.index import Bank
    from problemgen.cli.columns import columns

    bank = Bank(folders)
    found = [bank.summary(name) for name in (bank.in_topic(topic) if topic else sorted(bank.paths))]
    if as_json:
        print_json([asdict(summary) for summary in found])
        return
    rows = [[s.id, s.kind, s.level, s.minutes, s.marks, s.title] for s in found]
    click.echo("\n".join(columns([["id", "kind", "level", "min", "marks", "title"], *rows])))


def _settings(_: click.Context, __: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    if not all("=" in pair for pair in pairs):
        raise click.BadParameter('write it like --set "W=200 N".')
    return {name.strip(): value for name, _, value in (pair.partition("=") for pair in pairs)}


@click.command()
@click.argument("problem")
@click.option("--seed", default="1", show_default=True, help="A number or text.")
@click.option("--set", "given", multiple=True, callback=_settings, help='Fix a given: "W=200 N".')
@click.option("--units", type=click.Choice(["SI", "US"], case_sensitive=False), default="SI")
@json_option
@click.option("--pdf", type=PATH, help="Also write the question and its key to this file.")
@engine_option
def solve(
    problem: str,
    seed: str,
    given: dict[str, str],
    units: "Units",
    as_json: bool,
    pdf: Path | None,
    engine: str,
) -> None:
    """Show one variant of PROBLEM, an id or a file, with its working."""
    from problemgen.bank.single import find_problem, solve_problem
    from problemgen.cli.terminal import variant_lines

    found = find_problem(problem)
    variant = solve_problem(found, seed, given, units)
    for warning in variant["warnings"]:
        tell(f"Warning: {warning}")
    if pdf:
        from problemgen.publish.preview import write_preview

        write_preview(variant, found.images, pdf, engine, f"seed {seed}", tell)
    if as_json:
        print_json(variant)
    else:
        click.echo("\n".join(variant_lines(variant)))


@click.command()
@click.argument("file", type=PATH)
@click.option("--like", metavar="PROBLEM", help="Start from this problem in the bank.")
def new(file: Path, like: str | None) -> None:
    """Write a working problem file to edit."""
    from problemgen.exam.starters import new_problem

    written = new_problem(file, like)
    click.echo(f"Wrote {written}")
    tell(
        f"Edit it, then: problemgen solve {written} --pdf preview.pdf, and problemgen check "
        f"{written}"
    )


@click.command()
@click.argument("names", nargs=-1, metavar="[PROBLEM or TOPIC or FOLDER]...")
@click.option("--draws", type=click.IntRange(1, 100_000), default=1000, show_default=True)
@json_option
@jobs_option
def check(names: tuple[str, ...], draws: int, as_json: bool, jobs: int | None) -> None:
    """Stress-test problems in both systems of units; the whole bank if none is named."""
    from problemgen.cli.terminal import report_lines
    from problemgen.publish.proving import prove, sources_named

    with progress("Checking") as listener:
        reports = prove(sources_named(names), draws, jobs, listener)
    failed = sum(bool(report.failures) for report in reports)
    if as_json:
        print_json([report.as_json() for report in reports])
    else:
        click.echo("\n".join(line for report in reports for line in report_lines(report)))
        click.echo(f"{len(reports) - failed} sound, {failed} with faults")
    if failed:
        raise SystemExit(1)


COMMANDS = [list_problems, solve, new, check]
