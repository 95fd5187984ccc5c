"""Rows written as CSV or xlsx, in which text stays text."""

import csv
import datetime
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import zip_longest
from pathlib import Path
from typing import Any

Row = Sequence[object]

_FORMULA_SIGNS = tuple("=+-@\t\r")
_MOST_ROWS = 1_000_000
_SAMPLE = 50
"""The rows that decide the widths of the columns."""


def as_csv(rows: Iterable[Row]) -> bytes:
    """A CSV file in which no text can be taken for a formula."""
    out = io.StringIO()
    csv.writer(out).writerows(
        [
            f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_SIGNS) else cell
            for cell in row
        ]
        for row in rows
    )
    # Excel needs the byte-order mark to read accents.
    return out.getvalue().encode("ascii" if out.getvalue().isascii() else "utf-8-sig")


@contextmanager
def workbook(target: Path | io.BytesIO, scratch: Path | None = None) -> Iterator[Any]:
    """An xlsx file, the same bytes every time. With a `scratch` folder, rows go to disk at once."""
    import xlsxwriter
    from xlsxwriter.exceptions import FileCreateError

    options = {"constant_memory": True, "tmpdir": scratch} if scratch else {"in_memory": True}
    try:
        with xlsxwriter.Workbook(target, options) as book:
            book.set_properties({"created": datetime.datetime(2000, 1, 1)})
            yield book
    except FileCreateError as error:
        raise error.args[0] from None


class Worksheet:
    """Rows under a header, which run on to another sheet if there are too many for one."""

    def __init__(self, book: Any, title: str, head: Row) -> None:
        self._book, self._title, self._head = book, title, head
        self._count, self._widths = 0, [len(str(cell)) for cell in head]
        self._page = self._new_page()
        self._fit_columns()

    def _new_page(self) -> Any:
        number = f" {self._count // _MOST_ROWS + 1}" if self._count else ""
        page = self._book.add_worksheet(self._title + number)
        bold = self._book.add_format({"bold": True})
        for column, cell in enumerate(self._head):
            page.write_string(0, column, str(cell), bold)
        page.freeze_panes(1, 0)
        return page

    def _fit_columns(self) -> None:
        for column, width in enumerate(self._widths):
            self._page.set_column(column, column, min(40, 2 + width))

    def add(self, rows: Iterable[Row]) -> None:
        for row in rows:
            if self._count and not self._count % _MOST_ROWS:
                self._page = self._new_page()
            page, line = self._page, self._count % _MOST_ROWS + 1
            if line <= _SAMPLE:
                sizes = zip_longest(self._widths, [len(str(cell)) for cell in row], fillvalue=0)
                self._widths = list(map(max, sizes))
                self._fit_columns()
            for column, cell in enumerate(row):
                write = page.write_string if isinstance(cell, str) else page.write_number
                write(line, column, cell)
            self._count += 1


def as_workbook(sheets: Mapping[str, Sequence[Row]]) -> bytes:
    """An xlsx file with a sheet of each title. Each first row is a header."""
    out = io.BytesIO()
    with workbook(out) as book:
        for title, (head, *body) in sheets.items():
            Worksheet(book, title, head).add(body)
    return out.getvalue()
