"""Joining the pieces of a class's PDF, with only one in memory at a time.

pikepdf holds all of a document until it is saved, which for 3,000 keys is over 1 GiB. It wrote these
pieces, so their form is known: a plain table of offsets, and each object's dictionary on one line.
"""

import hashlib
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from problemgen.errors import ProblemgenError

_STRING_OR_REFERENCE = re.compile(rb"\((?:\\.|[^\\()])*\)|\b(\d+) 0 R\b")


def _objects(piece: bytes) -> Iterator[tuple[bytes, bytes]]:
    """The dictionary of each object in order, and the rest of it."""
    table = int(piece.rsplit(b"startxref", 1)[1].split()[0])
    starts = [int(offset) for offset in re.findall(rb"(?m)^(\d{10}) 00000 n", piece[table:])]
    for start, end in pairwise([*starts, table]):
        _, head, rest = piece[start:end].split(b"\n", 2)
        yield head, rest


def _renumbered(head: bytes, by: int) -> bytes:
    return _STRING_OR_REFERENCE.sub(
        lambda found: b"%d 0 R" % (int(found[1]) + by) if found[1] else found[0], head
    )


def join(pieces: Sequence[Path], target: Path) -> None:
    """The pages of files from `pdf.pack`. Each one's tree of pages becomes a branch of the whole."""
    offsets: dict[int, int] = {}
    branches: list[bytes] = []
    pages, last, identity = 0, 2, hashlib.sha256()
    with target.open("wb") as out:

        def write(number: int, head: bytes, rest: bytes = b"endobj\n") -> None:
            offsets[number] = out.tell()
            out.write(b"%d 0 obj\n%s\n%s" % (number, head, rest))

        out.write(b"%PDF-1.7\n%\xbf\xf7\xa2\xfe\n")
        for path in pieces:
            piece, before = path.read_bytes(), last
            identity.update(piece[-200:])  # which holds its own digest
            for last, (head, rest) in enumerate(_objects(piece), before + 1):
                head = _renumbered(head, before)
                if head.endswith(b"/Type /Catalog >>"):
                    head = b"null"
                elif head.endswith(b"/Type /Pages >>"):
                    pages += int(head.partition(b"/Count ")[2].split()[0])
                    branches.append(b"%d 0 R" % last)
                    head = head.removesuffix(b">>") + b"/Parent 2 0 R >>"
                write(last, head, rest)
        if len(branches) != len(pieces):
            raise ProblemgenError(
                "This pikepdf writes in a form that is not known. Use version 10."
            )
        write(1, b"<< /Type /Catalog /Pages 2 0 R >>")
        write(2, b"<< /Type /Pages /Count %d /Kids [ %s ] >>" % (pages, b" ".join(branches)))
        table, name = out.tell(), identity.hexdigest()[:32].encode()
        out.write(b"xref\n0 %d\n0000000000 65535 f \n" % (last + 1))
        out.writelines(b"%010d 00000 n \n" % offsets[number] for number in range(1, last + 1))
        out.write(b"trailer << /Root 1 0 R /Size %d /ID [<%s><%s>] >>\n" % (last + 1, name, name))
        out.write(b"startxref\n%d\n%%%%EOF\n" % table)
