"""Cutting and packing PDFs, to the same bytes every time."""

import io
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from pathlib import Path

import pikepdf


@dataclass(eq=False)
class _File:
    data: bytes

    @cached_property
    def pages(self) -> list[pikepdf.Page]:
        self._open = pikepdf.open(io.BytesIO(self.data))
        return list(self._open.pages)


@dataclass(frozen=True)
class Pages:
    """One document: a whole PDF, or some pages of a batch, with which it shares its fonts."""

    file: _File
    span: tuple[int, int] | None = None

    @property
    def pages(self) -> list[pikepdf.Page]:
        return self.file.pages[slice(*self.span or (None,))]

    def alone(self) -> bytes:
        if self.span is None:
            return self.file.data
        buffer = io.BytesIO()
        _write([self.pages], buffer)
        return buffer.getvalue()


def whole(data: bytes) -> Pages:
    return Pages(_File(data))


def split(data: bytes, ends: Sequence[int]) -> list[Pages]:
    """The documents of a batch, given the page on which each ends."""
    file = _File(data)
    return [Pages(file, span) for span in pairwise([0, *ends])]


def _write(
    documents: Sequence[Sequence[pikepdf.Page]], target: Path | io.BytesIO, even: bool = False
) -> None:
    joined = pikepdf.new()
    for pages in documents:
        for page in pages:
            joined.pages.append(page)
        if even and len(pages) % 2:
            _, _, width, height = map(float, pages[-1].mediabox.as_list())
            joined.add_blank_page(page_size=(width, height))
    joined.save(target, deterministic_id=True, fix_metadata_version=False)


def pack(documents: Sequence[Pages], target: Path, even: bool = True) -> None:
    """A piece for `joining.join`. If `even`, each document starts on a sheet of its own."""
    _write([document.pages for document in documents], target, even)
