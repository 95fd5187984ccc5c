"""Options and messages that several commands share."""

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import click

from problemgen.listener import Listener

PATH = click.Path(path_type=Path)
F = TypeVar("F", bound=Callable[..., Any])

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
def progress(label: str) -> Iterator[Listener]:
    """Prints what a long job tells it, with a progress bar if this is a terminal."""
    if not sys.stderr.isatty():
        yield Listener(tell)
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    console = Console(stderr=True, soft_wrap=True, markup=False, highlight=False, emoji=False)
    columns = label, BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    # No refreshing thread, which would make forking workers unsafe.
    with Progress(*columns, console=console, auto_refresh=False, redirect_stdout=False) as bar:
        task = bar.add_task(label, total=None, visible=False)
        yield Listener(
            console.print,
            lambda done, total: bar.update(
                task, completed=done, total=total, visible=True, refresh=True
            ),
        )


def sheet_options(command: F) -> F:
    """The options for reading a class list or a sheet of responses."""
    command = click.option("--sheet", help="Which sheet of a workbook to read.")(command)
    command = click.option("--encoding", help="Such as cp1250, if accents are misread.")(command)
    return click.option("--id-column", help="The heading or number of the column of ids.")(command)
