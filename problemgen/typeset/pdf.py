"""Cutting and joining PDFs, to the same bytes every time."""

import io
from collections.abc import Sequence
from contextlib import ExitStack
from itertools import pairwise
from pathlib import Path

import pikepdf

_OPEN_AT_ONCE = 100


def _save(document: pikepdf.Pdf, target: Path | io.BytesIO) -> None:
    document.save(target, deterministic_id=True, fix_metadata_version=False)


def split(data: bytes, ends: Sequence[int]) -> list[bytes]:
    """The documents of a batch, given the page on which each ends."""
    pieces = []
    with pikepdf.open(io.BytesIO(data)) as whole:
        pages = list(whole.pages)
        for start, end in pairwise([0, *ends]):
            piece, buffer = pikepdf.new(), io.BytesIO()
            piece.pages.extend(pages[start:end])
            _save(piece, buffer)
            pieces.append(buffer.getvalue())
    return pieces


def join(parts: Sequence[bytes | Path], target: Path, on_odd_pages: bool = False) -> None:
    """One file of all the parts. With `on_odd_pages`, each starts on a sheet of its own."""
    if len(parts) > _OPEN_AT_ONCE:
        starts = range(0, len(parts), _OPEN_AT_ONCE)
        stages = [target.with_name(f"{target.stem}-{len(parts)}-{start}.pdf") for start in starts]
        for start, stage in zip(starts, stages, strict=True):
            join(parts[start : start + _OPEN_AT_ONCE], stage, on_odd_pages)
        join(stages, target)
        for stage in stages:
            stage.unlink()
        return
    with ExitStack() as stack:
        joined = pikepdf.new()
        for part in parts:
            source = stack.enter_context(
                pikepdf.open(io.BytesIO(part) if isinstance(part, bytes) else part)
            )
            joined.pages.extend(source.pages)
            if on_odd_pages and len(source.pages) % 2:
                _, _, width, height = map(float, source.pages[-1].mediabox.as_list())
                joined.add_blank_page(page_size=(width, height))
        _save(joined, target)
