"""The chapters of one run: of a project, or of one girder of a bridge."""

from checker.chapters.anchorage import chapter as anchorage
from checker.chapters.detailing import chapter as detailing
from checker.chapters.flexure import chapter as flexure
from checker.chapters.girder import deflection, drawings
from checker.chapters.girder.writer import Writer
from checker.chapters.handling import chapter as handling
from checker.chapters.loads import chapter as loads
from checker.chapters.loads import reactions
from checker.chapters.p_delta import chapter as p_delta
from checker.chapters.pc_class import chapter as pc_class
from checker.chapters.prestress import chapter as prestress
from checker.chapters.prestress import preflex
from checker.chapters.sections import chapter as sections
from checker.chapters.shear import chapter as shear
from checker.chapters.stress import chapter as stress
from checker.chapters.tendon import chapter as tendon
from checker.checks.girder.analysis import Analysis, PreflexAnalysis, PrestressedAnalysis
from checker.checks.girder.results import GirderResults
from checker.checks.results import Results
from checker.sheet.book import Book


def member_book(results: Results) -> Book:
    """Without the design conditions, and in the order of the calculation."""
    run, book = results.run, Book()
    if results.tendons.cable_checks:
        tendon.write_chapter(run, book, results.tendons)
    if results.girder:
        _write_girder(book, results.girder)
    elif results.ducts:
        detailing.write_for_tendons(book, results.ducts)
    if results.sleeves:
        anchorage.write_chapter(run, book, results.sleeves)
    if results.external_cable:
        p_delta.write_chapter(book, results.external_cable)
    return book


def _write_girder(book: Book, results: GirderResults) -> None:
    writer = Writer(book, results, Analysis)
    drawings.write(writer)
    sections.write(writer)
    loads.write(writer)
    if isinstance(results.study.shown, PreflexAnalysis):
        preflexed = Writer(book, results, PreflexAnalysis)
        preflex.write(preflexed)
        stress.write_preflexed(preflexed)
    else:
        prestressed = Writer(book, results, PrestressedAnalysis)
        for subject in (prestress, stress, flexure, shear, pc_class):
            subject.write(prestressed)
    detailing.write(writer)
    deflection.write(writer)
    reactions.write(writer)
    handling.write(writer)
