"""The T girder's bilingual book, by each engine, against one plain call of WeasyPrint on the same HTML and fonts."""

import os
import pickle
import statistics
import sys

import pypdf

from benchmarks.timing import CHECKER, TEE, process, ratio, report
from checker.book.page import page_for_pdf
from checker.calculation import quiet, run
from checker.project.reader import read_project

BARE_WEASYPRINT = """
import pickle, sys, weasyprint
html, resources = pickle.load(open(sys.argv[1], "rb"))
class Fetcher(weasyprint.urls.URLFetcher):
    def fetch(self, url, headers=None):
        return weasyprint.urls.URLFetcherResponse(url, resources[url][0], {"Content-Type": resources[url][1]})
fonts = weasyprint.text.fonts.FontConfiguration()
weasyprint.HTML(string=html, url_fetcher=Fetcher()).write_pdf(sys.argv[2], font_config=fonts)
"""


def pdf(folder):
    calculation = run(read_project(TEE))
    page = page_for_pdf(calculation.source, calculation.sheet, "both", quiet)
    (folder / "page").write_bytes(pickle.dumps((page.html, page.resources)))
    engines = {
        engine: [*CHECKER, "report", TEE, "-o", folder / f"{engine}.pdf", "--engine", engine]
        for engine in ("weasyprint", "plutoprint")
    }
    commands = [[sys.executable, "-c", BARE_WEASYPRINT, folder / "page", folder / "bare.pdf"], *engines.values()]
    cores = sorted(os.sched_getaffinity(0))
    try:
        os.sched_setaffinity(0, cores[:2])
        rounds = [[process(command) for command in commands] for _ in range(3)]
        on_two = (folder / "weasyprint.pdf").read_bytes()
        os.sched_setaffinity(0, cores[:1])
        process(engines["weasyprint"])
    finally:
        os.sched_setaffinity(0, cores)
    bare, weasy, pluto = (statistics.median(seconds for seconds, _ in runs) for runs in zip(*rounds, strict=True))
    _, weasy_memory, pluto_memory = (max(peak for _, peak in runs) for runs in zip(*rounds, strict=True))
    same = on_two == (folder / "weasyprint.pdf").read_bytes()
    size = f"{len(pypdf.PdfReader(folder / 'weasyprint.pdf').pages)} pages, {len(on_two) / 1e6:.1f} MB"
    return [
        ratio("report by PlutoPrint / bare WeasyPrint", pluto, bare, 0.3),
        report("its largest process", f"{pluto_memory:.0f} MB", "< 300 MB", pluto_memory < 300),
        ratio("report by WeasyPrint, two cores / bare", weasy, bare, 0.75),
        report("its largest process", f"{weasy_memory:.0f} MB", "< 600 MB", weasy_memory < 600),
        report("its bytes on one core and on two", "same" if same else "differ", "same", same, size),
    ]
