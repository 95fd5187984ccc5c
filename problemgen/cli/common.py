"""Options and messages that several commands share."""

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

PATH = click.Path(path_type=Path)

engine_option = click.option(
    "--engine",
    type=click.Choice(["auto", "latex", "typst", "none"]),
    default="auto",
    show_default=True,
    help="What makes the PDFs. auto takes your TeX if it works, else Typst.",
)
jobs_option = click.option(
    "--jobs", type=click.IntRange(1, 61), help="Processes to use.  [default: one per core]"
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def tell(message: str) -> None:
    click.echo(message, err=True)


def print_json(data: Any) -> None:
    click.echo(json.dumps(data, indent=2))


@contextmanager
def progress(label: str, total: int) -> Iterator[Callable[[int], None]]:
    """A progress bar on a terminal. Gives the function that advances it."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = label, BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    # No refreshing thread, which would make forking workers unsafe.
    with Progress(
        *columns, console=Console(stderr=True), auto_refresh=False, redirect_stdout=False
    ) as bar:
        task = bar.add_task(label, total=total)
        bar.refresh()
        yield lambda done: bar.update(task, advance=done, refresh=True)
