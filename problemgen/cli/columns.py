"""Rows of text in aligned columns."""

from collections.abc import Iterator, Sequence


def columns(rows: Sequence[Sequence[object]], indent: str = "") -> Iterator[str]:
    widths = [max(len(str(cell)) for cell in column) for column in zip(*rows, strict=True)]
    for row in rows:
        yield (
            indent
            + "  ".join(
                str(cell).ljust(width) for cell, width in zip(row, widths, strict=True)
            ).rstrip()
        )
