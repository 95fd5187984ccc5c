"""Rows written as CSV or xlsx, in which text stays text."""

import csv
import datetime
import io
from collections.abc import Iterable, Mapping, Sequence


def as_csv(rows: Iterable[Sequence[object]]) -> bytes:
    """A CSV file in which no text can be taken for a formula."""
    out = io.StringIO()
    csv.writer(out).writerows(
        [
            f"'{cell}" if isinstance(cell, str) and cell.startswith(tuple("=+-@\t\r")) else cell
            for cell in row
        ]
        for row in rows
    )
    # Excel needs the byte-order mark to read accents.
    return out.getvalue().encode("ascii" if out.getvalue().isascii() else "utf-8-sig")


def as_workbook(sheets: Mapping[str, Sequence[Sequence[object]]]) -> bytes:
    """An xlsx file, the same bytes every time. Text stays text, and each first row is a header."""
    import xlsxwriter

    out = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(out, options) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})
        bold = book.add_format({"bold": True})
        for title, (head, *body) in sheets.items():
            for start in range(0, len(body) or 1, 1_000_000):
                page = book.add_worksheet(f"{title} {start // 1_000_000 + 1}" if start else title)
                page.write_row(0, 0, head, bold)
                page.freeze_panes(1, 0)
                for column, cells in enumerate(zip(head, *body[:50], strict=False)):
                    page.set_column(
                        column, column, min(40, 2 + max(len(str(cell)) for cell in cells))
                    )
                for number, row in enumerate(body[start : start + 1_000_000], 1):
                    for column, cell in enumerate(row):
                        write = page.write_string if isinstance(cell, str) else page.write_number
                        write(number, column, cell)
    return out.getvalue()
