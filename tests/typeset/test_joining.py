"""Our own joining of PDFs, read back by qpdf and by poppler."""

import pikepdf

from problemgen.typeset import pdf
from problemgen.typeset.joining import join
from problemgen.typeset.typst_engine import compile_typst
from tests.helpers import needs, pages

ADDRESS = "https://example.org/(3 0 R) \\ endobj"


@needs("pdftotext")
def test_pieces_join_in_order_with_their_strings_untouched(tmp_path):
    link = ADDRESS.replace("\\", "\\\\")
    pieces = [tmp_path / f"{number}.pdf" for number in range(3)]
    for number, piece in enumerate(pieces):
        sources = [f'#link("{link}")[first {number}]', f"second {number} #pagebreak() $x^2$"]
        pdf.pack([pdf.whole(compile_typst(source)) for source in sources], piece)
    join(pieces, tmp_path / "all.pdf")

    assert pages(tmp_path / "all.pdf") == [text for piece in pieces for text in pages(piece)]
    with pikepdf.open(tmp_path / "all.pdf", attempt_recovery=False) as joined:
        assert len(joined.pages) == joined.Root.Pages.Count == 12
        assert [str(page.Annots[0].A.URI) for page in joined.pages[::4]] == [ADDRESS] * 3
        assert joined.check_pdf_syntax() == [] == joined.get_warnings()
