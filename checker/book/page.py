"""The book as one HTML page."""

import base64
import re
import string
from collections.abc import Callable, Sequence
from functools import partial
from html import unescape

from checker.book import layout, parts, summary
from checker.book.drawing import draw_all
from checker.book.fonts import Face, book_faces, missing_characters, shares
from checker.book.parts import SCHEME, Page
from checker.book.templating import environment_for
from checker.project.file import Book
from checker.project.reader import Source
from checker.reading.decode import decode
from checker.reading.problems import InputError, Problem
from checker.sheet.record import Sheet
from checker.version import TOOL_NAME, __version__
from checker.wording import Mode, say


def page_for_pdf(source: Source, sheet: Sheet, mode: Mode, progress: Callable[[str], None]) -> Page:
    faces = _faces(source)
    html = _book(source, sheet, mode, faces, progress)
    if missing := missing_characters(text_of(html), faces):
        raise InputError([_no_glyph(source, character) for character in missing[:20]])
    return with_fonts(html, faces)


def standalone_html(source: Source, sheet: Sheet, mode: Mode, progress: Callable[[str], None]) -> str:
    """The page with its fonts inside it."""
    faces = _faces(source)
    page = with_fonts(_book(source, sheet, mode, faces, progress), faces, "woff")

    def embedded(match: re.Match[str]) -> str:
        data, media_type = page.resources[match[1]]
        return f'"data:{media_type};base64,{base64.b64encode(data).decode()}"'

    head, _ = parts.split(page.html)
    return re.sub(f'(?<=url\\()"({SCHEME}[^"]+)"', embedded, head) + page.html[len(head) :]


def text_of(html: str) -> str:
    return unescape(re.sub("<[^>]*>", "", html))


def with_fonts(html: str, faces: Sequence[Face], flavor: str | None = None) -> Page:
    """Each font is cut down here, once, to the characters of the page.

    The parts of a book then share it, and no glyph has two characters: PlutoPrint would copy 日 as a radical.
    """
    cut = map(partial(Face.subset, flavor=flavor), faces, shares(text_of(html) + string.digits + "./", faces))
    return Page(html, {_font_address(index): (data, f"font/{flavor or 'ttf'}") for index, data in enumerate(cut)})


def render(
    template: str,
    chapters: Sequence[layout.NumberedChapter],
    sheet: Sheet,
    mode: Mode,
    faces: Sequence[Face],
    **more: object,
) -> str:
    figures = [part for chapter in chapters for part in chapter.parts if part.kind == "figure"]
    drawn = draw_all([(f"figure-{part.number}", part.block) for part in figures], mode)
    return (
        environment_for(mode, sheet)
        .get_template(template)
        .render(
            more,
            sheet=sheet,
            chapters=chapters,
            figures={id(part.block): svg for part, svg in zip(figures, drawn, strict=True)},
            faces=[(face, _font_address(index)) for index, face in enumerate(faces)],
            tool=f"{TOOL_NAME} {__version__}",
        )
    )


def _font_address(index: int) -> str:
    return f"{SCHEME}font-{index}"


def _faces(source: Source) -> tuple[Face, ...]:
    try:
        return book_faces(source.font)
    except ValueError as error:
        raise InputError([source.document.problem(("project", "font"), say("book.bad_font", cause=error))]) from None


def _book(source: Source, sheet: Sheet, mode: Mode, faces: Sequence[Face], progress: Callable[[str], None]) -> str:
    progress("figures")
    annexes = (source.spec.book or Book()).annexes
    return render(
        "book.html",
        layout.numbered_chapters(sheet.chapters, annexes),
        sheet,
        mode,
        faces,
        source=source,
        heading=source.spec.project,
        annexes=annexes,
        counts=summary.counts(sheet),
        governing=summary.governing_checks(sheet),
        unchecked=summary.unchecked_by_reason(sheet),
        coverage=summary.coverage(sheet),
        symbols=summary.symbols([c for c in sheet.chapters if not c.is_annex or c.id in annexes]),
    )


def _no_glyph(source: Source, character: str) -> Problem:
    message = say("book.no_glyph", character=character, code=f"U+{ord(character):04X}")
    texts = {source.document.file: source.document.text}
    texts |= {name: decode(data, name) for name, data in source.referred.items() if name.endswith((".yaml", ".yml"))}
    for file, text in texts.items():
        for number, line in enumerate(text.split("\n"), start=1):
            if character in line and not line.lstrip().startswith("#"):
                keys = re.findall(r"(\w+):\s", line[: line.index(character)])
                return Problem(file, number, next((k for k in reversed(keys) if k not in ("ja", "en")), ""), message)
    return Problem(source.document.file, None, "", message)
