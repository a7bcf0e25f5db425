"""Whole PDFs, from both engines. Each is made once and looked at in several ways; the long ones by the fast engine."""

import io
import logging
import os
import re
import shutil
import subprocess
import sys
import tempfile
from functools import cache
from itertools import combinations

import numpy as np
import pypdf
import pypdfium2
import pytest

from checker import bundle
from checker.archive.verify import verify
from checker.book import pdf, pluto, weasy
from checker.book.document import document_pdf
from checker.book.fonts import standard_faces
from checker.book.page import page_for_pdf, with_fonts
from checker.book.parts import Page, link_targets, split
from checker.calculation import quiet, run
from checker.project.reader import read_project
from checker.reading.problems import InputError
from checker.sheet.chapter import Chapter
from checker.wording import Text
from tests.cli.windows import SPAWNING
from tests.support import ONE_TENDON, ROOT, calculate, changed, example, save, solved

MM = 72 / 25.4
ENGINES = ["weasyprint", "plutoprint"]
NAME = '日本橋 "A" \\ </style>'
SMALL = changed(ONE_TENDON, {"project.name": NAME, "project.date": "2024-04-01", "book": {"annexes": ["symbols"]}})
FILE = "設計.yaml"
LONG = "北陸新幹線交差部に架かる第二号跨線道路橋の上り線側外桁" * 3
BOOKS = [
    ("small", "ja", "weasyprint"),
    ("small", "ja", "plutoprint"),
    ("showcase", "both", "plutoprint"),
    ("external-cable", "en", "plutoprint"),
    ("crowded", "ja", "plutoprint"),
]
SLOW_BOOKS = [
    ("showcase", "both", "weasyprint"),
    ("external-cable", "en", "weasyprint"),
    *((name, "ja", engine) for name in ("tendons", "bridge", "most-crowded") for engine in ENGINES),
]
# The tests of one slow book stay in one process, which makes the book once.
SLOW_CASES = [
    pytest.param(which, marks=[pytest.mark.slow, pytest.mark.xdist_group("-".join(which))]) for which in SLOW_BOOKS
]
each_book = pytest.mark.parametrize("which", [*BOOKS, *SLOW_CASES], ids="-".join)
each_engine = pytest.mark.parametrize("engine", ENGINES)


def with_long_names(cable, levels, places):
    """The T girder with a cable at each of these levels, and a station at each place."""
    data = example("tee", {"project.name": {"ja": LONG, "en": "A_very_long_name_with_no_space_in_it_" * 4}})
    one = changed(data["tendons"][0], cable)
    tendons = [
        changed(one, {"id": f"主ケーブル_第{n}番_outer_web_side", "profile.parabola": y}) for n, y in enumerate(levels)
    ]
    stations = {f"着目断面_{n}_station_with_a_long_name": f"{n + 0.5} m" for n in places}
    return changed(data, {"tendons": tendons, "stations": stations})


def crowded():
    """12 tendons and 15 stations."""
    levels = [{"ends": f"{300 + 100 * n} mm", "middle": f"{90 + 66 * (n // 4)} mm"} for n in range(12)]
    return with_long_names({"steel.strands": 3, "duct": "35 mm"}, levels, range(0, 30, 2))


def most_crowded():
    """40 tendons and 30 stations."""
    levels = [{"ends": f"{300 + 30 * n} mm", "middle": f"{90 + 22 * (n // 4)} mm"} for n in range(40)]
    return with_long_names({"steel": {"grade": "SWPR7BL", "diameter": "12.7 mm"}, "duct": "20 mm"}, levels, range(30))


MADE_UP = {"crowded": crowded, "most-crowded": most_crowded}


class Complaints(logging.Handler):
    def __init__(self):
        super().__init__(logging.WARNING)
        self.lines = []

    def emit(self, record):
        if "HarfBuzz-Subset" not in record.getMessage():
            self.lines.append(record.getMessage())


@cache
def small():
    with tempfile.TemporaryDirectory() as folder:
        return run(read_project(save(folder, SMALL, name=FILE)))


@cache
def calculation(name):
    if name == "small":
        return small()
    return (calculate(MADE_UP[name]()) if name in MADE_UP else solved(name)).calculation


@cache
def composed(name, mode):
    return page_for_pdf(calculation(name).source, calculation(name).sheet, mode, quiet)


@cache
def book(name, mode, engine):
    complaints = Complaints()
    logging.getLogger("weasyprint").addHandler(complaints)
    try:
        data = (
            calculation(name).pdf(mode, engine=engine)
            if name == "small"
            else pdf.write_pdf(composed(name, mode), engine, {}, None)
        )
    finally:
        logging.getLogger("weasyprint").removeHandler(complaints)
    assert complaints.lines == []  # a missing glyph or font is only a log line
    return data


@cache
def head():
    return split(composed("small", "ja").html)[0]


def sample(body, engine):
    """Some HTML in the book's style."""
    return pypdfium2.PdfDocument(pdf.write_pdf(with_fonts(head() + body, standard_faces()), engine, {}, None))


@cache
def pages_of(which):
    return list(pypdfium2.PdfDocument(book(*which)))


words_of = cache(pypdfium2.PdfPage.get_textpage)


def text(page, bottom=18.5, top=276):
    """Between two heights in mm; the body, unless told."""
    return words_of(page).get_text_bounded(0, bottom * MM, page.get_width(), top * MM)


def squeezed(words):
    return "".join(words.split())


@cache
def bookmarks(data):
    reader = pypdf.PdfReader(io.BytesIO(data))

    def flat(items, level=1):
        for item in items:
            if isinstance(item, list):
                yield from flat(item, level + 1)
            else:
                yield level, item.title, reader.get_destination_page_number(item), float(item.top) / MM

    return list(flat(reader.outline))


def links(data):
    """The page and the rectangle of each link, and the page and the height that it leads to."""
    reader = pypdf.PdfReader(io.BytesIO(data))
    places = reader.named_destinations
    for number, page in enumerate(reader.pages):
        for link in (link.get_object() for link in page.get("/Annots", [])):
            place = places[link["/Dest"]]
            yield number, link["/Dest"], link["/Rect"], reader.get_destination_page_number(place), float(place.top) / MM


@each_book
def test_nothing_passes_the_margins_and_only_a_chapter_ends_early(which):
    pages = pages_of(which)
    last_pages = {page - 1 for level, _, page, _ in bookmarks(book(*which)) if level == 1} | {len(pages) - 1}
    for number, page in enumerate(pages):
        ink = np.asarray(page.render(scale=0.8, grayscale=True).to_pil()) < 230
        columns = np.flatnonzero(ink.any(axis=0)) / 0.8
        rows = np.flatnonzero(ink[int(0.8 * 21 * MM) : int(0.8 * 280 * MM)].any(axis=1)) / 0.8 + 21 * MM
        assert columns[0] >= 24 * MM and columns[-1] <= 193.6 * MM, number
        assert rows[-1] > (22 if number in last_pages else 120) * MM, number


@each_book
def test_bookmarks_running_heads_and_page_numbers(which):
    pages, marks = pages_of(which), bookmarks(book(*which))
    assert {level for level, *_ in marks} >= {1, 2}
    for _, title, page, top in marks:
        assert squeezed(title.partition(" / ")[0])[:6] in squeezed(text(pages[page], top - 12, top + 1)), title
        assert top > 19 + 12, title  # something follows it
    chapters = {page: squeezed(title.partition(" / ")[0]) for level, title, page, _ in marks if level == 1}
    assert text(pages[0], 276, 297) == text(pages[0], 0, 13) == ""
    for number in range(1, len(pages)):
        running = squeezed(text(pages[number], 276, 297))
        assert running.endswith(chapters[max(page for page in chapters if page <= number)])
        assert which[0] != "small" or running.startswith(squeezed(NAME))
        assert text(pages[number], 0, 13) == f"{number + 1} / {len(pages)}"


@each_book
def test_the_contents_and_the_summary_print_the_page_that_they_lead_to(which):
    pages, found = pages_of(which), list(links(book(*which)))
    printed = {}
    for number, name, (_, bottom, _, top), page, height in found:
        middle = (bottom + top) / 2
        words = words_of(pages[number]).get_text_bounded(187 * MM, middle - 2, 194 * MM, middle + 2)
        printed[name] = re.findall(r"\d+", words)[-1:], [str(page + 1)]  # of an entry of two lines, the last
        if name.startswith("check-"):
            assert re.search("OK|NG", text(pages[page], height - 40, height)), name
    html = composed(*which[:2]).html
    assert set(printed) == set(link_targets(html)) and any(name.startswith("check-") for name in printed)
    assert {name: pair for name, pair in printed.items() if pair[0] != pair[1]} == {}


@each_book
def test_no_link_lies_on_another_to_the_same_place(which):
    """An entry of two lines has a link on each."""
    middles = [(page, name, (rect[1] + rect[3]) / 2) for page, name, rect, *_ in links(book(*which))]
    for (page, name, middle), (other_page, other_name, other_middle) in combinations(middles, 2):
        assert (page, name) != (other_page, other_name) or abs(middle - other_middle) > 4, name  # points


@each_book
def test_no_table_starts_on_the_page_after_its_caption(which):
    for number, page in enumerate(pages_of(which)):
        assert not re.match(r"(表-|Table )\w+\.\d", text(page).splitlines()[-1]), number


@each_engine
def test_what_leads_stays_with_what_follows_wherever_the_page_ends(engine):
    rows = "<tr><td>row</td></tr>" * 3
    table = f'<table class="data"><thead><tr><th>head</th></tr></thead>{rows}{{}}</table>'
    cases = [
        '<h2 id="a{}" data-label="a">lead</h2><div class="step"><p>lead</p><p>lead</p><p>end</p></div>',
        '<div><p class="caption">lead</p>' + table.format(rows).replace("head<", "lead<") + "</div>",
        table.format('<tr class="subhead"><td>lead</td></tr>' + rows),
    ]
    gaps = [
        (case, free) for case, frees in zip(cases, ((14, 24), (9, 15), (24, 26, 28)), strict=True) for free in frees
    ]
    body = "".join(
        f'<section><p style="height: {256 - free}mm">top</p>{case.format(number)}</section>'
        for number, (case, free) in enumerate(gaps)
    )
    lines = [text(page).split() for page in sample(f"<p>cover</p>{body}", engine)]
    assert len(lines) == 1 + 2 * len(gaps)  # each case does meet the end of its page
    assert [page for page in lines if page[-1] == "lead"] == []


@each_book
def test_only_our_own_fonts_are_used_and_each_is_stored_once(which):
    reader, names, stored = pypdf.PdfReader(io.BytesIO(book(*which))), set(), {}
    for page in reader.pages:
        for font in (font.get_object() for font in page["/Resources"]["/Font"].values()):
            names.add(font["/BaseFont"].partition("+")[2].removeprefix("Embedded-"))
            file = font.get("/DescendantFonts", [font])[0].get_object()["/FontDescriptor"].raw_get("/FontFile2")
            stored[file.idnum] = file.get_object().get_data()
    assert names and all(re.fullmatch(r"STIXGeneral.*|IPAexGothic.*|DejaVu(Sans)?", name) for name in names)
    assert len(set(stored.values())) == len(stored) and sum(map(len, stored.values())) < 400_000


@each_engine
def test_another_process_with_spawned_workers_gives_the_same_bytes(engine, tmp_path):
    """The book of the other tests is laid out in this process alone. Windows starts its workers as this does."""
    arguments = ["report", save(tmp_path, SMALL, name=FILE), "--lang", "ja", "--engine", engine]
    subprocess.run([sys.executable, "-c", SPAWNING, *arguments], cwd=ROOT, check=True, capture_output=True)
    assert (tmp_path / FILE).with_suffix(".pdf").read_bytes() == book("small", "ja", engine)


@each_engine
def test_the_pdf_alone_verifies_and_its_attachments_are_found_by_name(engine, tmp_path):
    (path := tmp_path / "book.pdf").write_bytes(book("small", "ja", engine))
    assert [found.holds for found in verify(path)] == [True]
    reader = pypdf.PdfReader(path)
    names = reader.root_object["/Names"]["/EmbeddedFiles"]["/Names"][::2]
    assert names == ["manifest.json", "manifest.sha256", "resolved-basis.yaml", "results.json", FILE]
    assert reader.attachments[FILE] == [small().source.data]


def qpdf(*arguments):
    if not shutil.which("qpdf"):
        reason = "the PDF is not read by a second program: qpdf is not installed"
        pytest.fail(reason) if os.environ.get("CI") else pytest.skip(reason)
    return subprocess.run(["qpdf", *arguments], check=True, capture_output=True).stdout


@each_engine
def test_qpdf_finds_no_fault_and_every_attachment(engine, tmp_path):
    """It searches the tree of names by halves, as viewers do."""
    (path := tmp_path / "book.pdf").write_bytes(book("small", "ja", engine))
    qpdf("--check", path)
    attachments = pypdf.PdfReader(path).attachments
    assert len(attachments) == 5
    for name, contents in attachments.items():
        assert [qpdf(f"--show-attachment={name}", path)] == contents


def test_the_tables_that_a_project_reads_are_attached():
    assert "showcase-live.csv" in bundle.flat(calculation("showcase").members())


@each_engine
def test_pdf_a_is_claimed_only_where_it_is_written(engine):
    reader = pypdf.PdfReader(io.BytesIO(book("small", "ja", engine)))
    root = reader.root_object
    claimed = "/Metadata" in root and b'pdfaid:part="3"' in root["/Metadata"].get_data()
    assert claimed == ("/OutputIntents" in root) == (engine == "weasyprint")
    assert [file.get_object()["/AFRelationship"] for file in root["/AF"]] == ["/Data"] * 5
    assert len(reader.trailer["/ID"]) == 2 and reader.metadata.title == NAME


@each_engine
def test_marks_are_drawn_with_the_same_glyph_in_regular_and_bold(engine):
    """Where a bold face lacks a character, the text extracts correctly but another glyph is drawn."""
    cells = "".join(
        f'<p style="break-after: page; font-size: 60pt; font-weight: {w}">{c}</p>'
        for c in "≦≧の○"
        for w in ("normal", "bold")
    )
    inks = [np.asarray(page.render(grayscale=True).to_pil())[60:200, 60:200] < 128 for page in sample(cells, engine)]
    for regular, bold in zip(inks[:8:2], inks[1:8:2], strict=True):
        assert regular.sum() > 150 and (regular & bold).sum() > 0.8 * regular.sum()
    assert (inks[0] != inks[2]).sum() > 100


@each_engine
def test_the_layout_fetches_nothing_that_was_not_registered(engine, tmp_path):
    (tmp_path / "more.css").write_text(style := "p::after { content: 'more' }")
    address = (tmp_path / "more.css").as_uri()
    for resources, expected in (({}, "text"), ({address: (style.encode(), "text/css")}, "textmore")):
        page = Page(f'<link rel="stylesheet" href="{address}"><p>text', resources)
        printed = weasy.print_html(page, page.html) if engine == "weasyprint" else pluto.print_html(page, page.html, [])
        assert pypdfium2.PdfDocument(printed.pdf)[0].get_textpage().get_text_range() == expected


@each_engine
def test_a_short_document(engine):
    chapter = Chapter("list", Text("指摘事項", "Findings"))
    chapter.heading(Text("概要", "Outline"))
    facts = [(Text("橋名", "Bridge"), Text("𠮷田橋", "Yoshida"))]
    (page,) = pypdfium2.PdfDocument(document_pdf(chapter, facts, "ja", landscape=True, engine=engine))
    assert page.get_width() > page.get_height()
    assert squeezed(text(page, 0)) == "指摘事項橋名〓田橋1概要1/1"


def test_without_pango_plutoprint_is_taken_unless_weasyprint_was_asked_for(monkeypatch, capsys):
    expected, real, stages = book("small", "ja", "plutoprint"), __import__, []

    def failing(name, *more, **named):
        if name == "weasyprint":
            print("a banner")
            raise OSError("cannot load library")
        return real(name, *more, **named)

    assert pdf.choose_engine(None, quiet) == "weasyprint"
    monkeypatch.setattr("builtins.__import__", failing)
    assert small().pdf("ja", stages.append) == expected and "plutoprint" in stages
    monkeypatch.setattr("sys.platform", "win32")
    with pytest.raises(InputError, match=r"pacman -S.*--engine plutoprint"):
        small().pdf("ja", engine="weasyprint")
    assert capsys.readouterr().out == ""


@each_engine
def test_a_row_or_a_note_taller_than_the_page_loses_no_line(engine):
    row, note = ("<br>".join(f"{name}{number}" for number in range(90)) for name in ("row", "note"))
    table = f'<table class="data"><thead><tr><th>head</th></tr></thead><tr><td>{row}</td></tr></table>'
    pages = sample(f'<p>top</p><div class="together">{table}</div><div class="note"><p>{note}</p></div>', engine)
    assert {word for page in pages for word in text(page, 19.5, 275).split()} >= {
        *row.split("<br>"),
        *note.split("<br>"),
    }


@each_engine
def test_a_project_s_own_font_draws_what_the_others_lack(engine):
    data = document_pdf(Chapter("a", Text("\U0001d44e", "a")), [], "ja", font=standard_faces()[1].data, engine=engine)
    fonts = pypdf.PdfReader(io.BytesIO(data)).pages[0]["/Resources"]["/Font"].values()
    assert any(re.search("Project|STIXGeneral-Italic", font.get_object()["/BaseFont"]) for font in fonts)
    assert "\U0001d44e" in pypdf.PdfReader(io.BytesIO(data)).pages[0].extract_text()


def test_lines_of_mixed_scripts_are_as_tall_in_one_engine_as_in_the_other():
    body = "<p>緊張力 P<sub>t</sub> ≦ 1280 kN</p>" * 30 + '<h2 id="end" data-label="end">end</h2>'
    page = with_fonts(head() + body, standard_faces())
    first, second = (bookmarks(pdf.write_pdf(page, engine, {}, None))[0][3] for engine in ENGINES)
    assert first == pytest.approx(second, abs=0.5)  # mm
