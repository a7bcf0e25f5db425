"""A short PDF that is not the book, such as a letter or a list, in the book's manner."""

from collections.abc import Callable, Sequence

from checker.book import layout, page, pdf
from checker.book.fonts import book_faces, missing_characters
from checker.sheet.chapter import Chapter
from checker.sheet.record import Sheet
from checker.wording import Mode, Words

_NO_GLYPH = "〓"  # what a Japanese printer sets for a character that there is no type for


def document_html(
    chapter: Chapter, facts: Sequence[tuple[Words, Words]], mode: Mode, *, landscape: bool, font: bytes | None
) -> str:
    faces, particulars = book_faces(font), {"title": chapter.title, "facts": facts, "landscape": landscape}
    html = page.render("document.html", [layout.alone(chapter)], Sheet(), mode, faces, **particulars)
    return html.translate(dict.fromkeys(map(ord, missing_characters(page.text_of(html), faces)), _NO_GLYPH))


def document_pdf(
    chapter: Chapter,
    facts: Sequence[tuple[Words, Words]],
    mode: Mode,
    *,
    landscape: bool = False,
    font: bytes | None = None,
    engine: pdf.Engine | None = None,
    progress: Callable[[str], None] = lambda stage: None,
) -> bytes:
    """The chapter under its title and a table of `facts`, each a name and its text. `font` is a project's own."""
    html = document_html(chapter, facts, mode, landscape=landscape, font=font)
    composed = page.with_fonts(html, book_faces(font))
    return pdf.write_pdf(composed, pdf.choose_engine(engine, progress), {}, None)
