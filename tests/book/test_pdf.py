"""Whole PDFs. Each takes seconds, so each is made once and looked at in several ways."""

import io
import logging
import re
from functools import cache

import numpy as np
import pypdf
import pypdfium2
import pytest

from checker.book import pdf, weasy
from checker.book.page import Page, page_for_pdf
from checker.calculation import quiet
from checker.reading.problems import InputError
from tests.support import ONE_TENDON, calculate, changed, example, solved

MM = 72 / 25.4
LONG = "北陸新幹線交差部に架かる第二号跨線道路橋の上り線側外桁" * 3


def crowded():
    """40 tendons, 30 stations and very long names."""
    data = example("tee", {"project.name": {"ja": LONG, "en": "A_very_long_name_with_no_space_in_it_" * 4}})
    one = changed(data["tendons"][0], {"steel": {"grade": "SWPR7BL", "diameter": "12.7 mm"}, "duct": "20 mm"})
    levels = ({"ends": f"{300 + 30 * n} mm", "middle": f"{90 + 22 * (n // 4)} mm"} for n in range(40))
    tendons = [
        changed(one, {"id": f"主ケーブル_第{n}番_outer_web_side", "profile.parabola": y}) for n, y in enumerate(levels)
    ]
    return changed(
        data,
        {"tendons": tendons, "stations": {f"着目断面_{n}_station_with_a_long_name": f"{n + 0.5} m" for n in range(30)}},
    )


class Complaints(logging.Handler):
    def __init__(self):
        super().__init__(logging.WARNING)
        self.lines = []

    def emit(self, record):
        if "HarfBuzz-Subset" not in record.getMessage():
            self.lines.append(record.getMessage())


@cache
def book(name, mode):
    outcome = calculate(crowded()) if name == "crowded" else solved(name)
    complaints = Complaints()
    logging.getLogger("weasyprint").addHandler(complaints)
    try:
        data = outcome.calculation.pdf(mode)
    finally:
        logging.getLogger("weasyprint").removeHandler(complaints)
    assert complaints.lines == []  # a missing glyph or font is only a log line
    return data


BOOKS = [("showcase", "both"), ("external-cable", "en"), ("tendons", "ja"), ("crowded", "ja")]


@pytest.mark.parametrize(("name", "mode"), BOOKS)
def test_nothing_passes_the_margins_and_no_page_is_half_empty(name, mode):
    pages = list(pypdfium2.PdfDocument(book(name, mode)))
    for number, page in enumerate(pages, start=1):
        ink = np.asarray(page.render(scale=1, grayscale=True).to_pil()) < 230
        columns, rows = np.flatnonzero(ink.any(axis=0)), np.flatnonzero(ink[: int(280 * MM)].any(axis=1))
        assert columns[0] >= 24 * MM and columns[-1] <= 193.6 * MM, number
        assert rows[-1] > 150 * MM or number in (2, len(pages)), number


@pytest.mark.parametrize(("name", "mode"), BOOKS[:3])
def test_bookmarks_and_contents_point_at_their_pages(name, mode):
    reader, document = pypdf.PdfReader(io.BytesIO(book(name, mode))), pypdfium2.PdfDocument(book(name, mode))

    def flat(items, level=1):
        for item in items:
            yield from flat(item, level + 1) if isinstance(item, list) else [(level, item)]

    marks = {
        item.title.split()[0]: (level, reader.get_destination_page_number(item) + 1)
        for level, item in flat(reader.outline)
    }
    assert max(level for level, _ in marks.values()) == (2 if name == "external-cable" else 3)
    contents = "\n".join(document[index].get_textpage().get_text_range() for index in range(1, marks["1"][1]))
    entries = re.findall(r"^([\d.]+) ?.*\.{3} ?(\d+)\s*$", contents, re.MULTILINE)
    assert len(entries) >= 10
    assert [(number, int(page)) for number, page in entries] == [(number, marks[number][1]) for number, _ in entries]
    assert f"2 / {len(document)}" in document[1].get_textpage().get_text_range()


def test_only_our_own_fonts_are_used():
    fonts = set(re.findall(r"/BaseFont': '/\w+\+([\w-]+)", str([
        {key: font.get_object() for key, font in page["/Resources"]["/Font"].items()}
        for page in pypdf.PdfReader(io.BytesIO(book("showcase", "both"))).pages[:1]
    ])))  # fmt: skip
    assert fonts and all(name.startswith(("STIXGeneral", "IPAexGothic", "DejaVu-Sans")) for name in fonts)


def test_a_second_run_gives_the_same_bytes():
    assert calculate(ONE_TENDON).calculation.pdf("en") == calculate(ONE_TENDON).calculation.pdf("en")


def test_the_pdf_carries_all_that_it_was_made_from():
    attached = pypdf.PdfReader(io.BytesIO(book("showcase", "both"))).attachments
    assert set(attached) == {
        "showcase.yaml",
        "showcase-live.csv",
        "resolved-basis.yaml",
        "results.json",
        "manifest.json",
        "manifest.sha256",
    }
    assert attached["showcase.yaml"] == [solved("showcase").calculation.source.data]


def test_marks_are_drawn_with_the_same_glyph_in_regular_and_bold():
    """Where a bold face lacks a character, the text extracts correctly but another glyph is drawn."""
    outcome = calculate(ONE_TENDON)
    whole = page_for_pdf(outcome.calculation.source, outcome.sheet, "ja", quiet)
    cells = "".join(
        f'<p style="break-after: page; font-size: 60pt; font-weight: {w}">{c}</p>'
        for c in "≦≧の○"
        for w in ("normal", "bold")
    )
    sample = Page(whole.html.partition("<body>")[0] + f"<body>{cells}", whole.resources)
    inks = []
    for page in pypdfium2.PdfDocument(weasy.print_html(sample, sample.html).pdf):
        inks.append(np.asarray(page.render(grayscale=True).to_pil())[60:200, 60:200] < 128)
    for regular, bold in zip(inks[::2], inks[1::2], strict=True):
        assert regular.sum() > 150 and (regular & bold).sum() > 0.8 * regular.sum()
    assert (inks[0] != inks[2]).sum() > 100


def test_the_layout_fetches_nothing_that_was_not_registered(tmp_path):
    (tmp_path / "secret.css").write_text("p::after { content: 'secret' }")
    page = Page(f'<link rel="stylesheet" href="{(tmp_path / "secret.css").as_uri()}"><p>text', {})
    assert pypdfium2.PdfDocument(weasy.print_html(page, page.html).pdf)[0].get_textpage().get_text_range() == "text"


def test_without_pango_the_steps_are_given(monkeypatch, capsys):
    real = __import__

    def failing(name, *more, **named):
        if name == "weasyprint":
            print("a banner")
            raise OSError("cannot load library")
        return real(name, *more, **named)

    monkeypatch.setattr("builtins.__import__", failing)
    monkeypatch.setattr("sys.platform", "win32")
    with pytest.raises(InputError, match="pacman -S"):
        pdf.choose_engine("weasyprint", quiet)
    assert capsys.readouterr().out == ""
