"""The book as one HTML page."""

import base64
import re
from collections.abc import Callable
from dataclasses import dataclass
from html import unescape

from checker.book import layout, summary, typeset
from checker.book.drawing import Painter
from checker.book.fonts import Face, book_faces, missing_characters
from checker.book.templating import environment_for
from checker.project.file import Book
from checker.project.reader import Source
from checker.reading.decode import decode
from checker.reading.problems import InputError, Problem
from checker.sheet.chapter import Figure
from checker.sheet.record import Sheet
from checker.version import TOOL_NAME, __version__
from checker.wording import say

SCHEME = "book:"


@dataclass(frozen=True)
class Page:
    """HTML, and the fonts and figures that it refers to, by address, with their media types."""

    html: str
    resources: dict[str, tuple[bytes, str]]


def page_for_pdf(source: Source, sheet: Sheet, mode: typeset.Mode, progress: Callable[[str], None]) -> Page:
    page, text, faces = _compose(source, sheet, mode, progress, outlines=False)
    if missing := missing_characters(text, faces):
        raise InputError([_no_glyph(source, character) for character in missing[:20]])
    # Cut down beforehand, a font has one character for each glyph. Otherwise PlutoPrint's 日 is searched as a radical.
    fonts = {_font_address(index): (face.subset(text), "font/ttf") for index, face in enumerate(faces)}
    return Page(page.html, page.resources | fonts)


def standalone_html(source: Source, sheet: Sheet, mode: typeset.Mode, progress: Callable[[str], None]) -> str:
    """The page with its figures and fonts inside it."""
    page, text, faces = _compose(source, sheet, mode, progress, outlines=True)
    fonts = {_font_address(index): (face.subset(text, "woff"), "font/woff") for index, face in enumerate(faces)}

    def embedded(match: re.Match[str]) -> str:
        data, media_type = (page.resources | fonts)[match[1]]
        return f'"data:{media_type};base64,{base64.b64encode(data).decode()}"'

    return re.sub(f'"({SCHEME}[^"]+)"', embedded, page.html)  # quotes in users' text are escaped, so never match


def _font_address(index: int) -> str:
    return f"{SCHEME}font-{index}"


def _compose(
    source: Source, sheet: Sheet, mode: typeset.Mode, progress: Callable[[str], None], *, outlines: bool
) -> tuple[Page, str, tuple[Face, ...]]:
    try:
        faces = book_faces(source.font)
    except ValueError as error:
        raise InputError([source.document.problem(("project", "font"), say("book.bad_font", cause=error))]) from None
    progress("figures")
    painter = Painter(mode, outlines=outlines)
    resources: dict[str, tuple[bytes, str]] = {}

    def figure_address(figure: Figure) -> str:
        address = f"{SCHEME}figure-{len(resources)}"
        resources[address] = (painter.svg(figure), "image/svg+xml")
        return address

    annexes = (source.spec.book or Book()).annexes
    chapters = layout.numbered_chapters(sheet.chapters, annexes)
    html = (
        environment_for(mode, sheet)
        .get_template("book.html")
        .render(
            mode=mode,
            source=source,
            heading=source.spec.project,
            sheet=sheet,
            chapters=chapters,
            annexes=annexes,
            figures={
                id(part.block): figure_address(part.block)
                for c in chapters
                for part in c.parts
                if part.kind == "figure"
            },
            faces=[(face, _font_address(index)) for index, face in enumerate(faces)],
            governing=summary.governing_checks(sheet),
            unchecked=summary.unchecked_by_reason(sheet),
            coverage=summary.coverage(sheet),
            symbols=summary.symbols([c for c in sheet.chapters if not c.is_annex or c.id in annexes]),
            tool=f"{TOOL_NAME} {__version__}",
        )
    )
    text = unescape(re.sub("<[^>]*>", "", html)) + painter.text
    return Page(html, resources), text, faces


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
