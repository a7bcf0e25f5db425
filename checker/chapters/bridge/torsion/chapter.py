"""The chapter of torsion, in each girder's book. A girder that is not worked in full has only its verdicts there."""

from collections.abc import Mapping, Sequence

from checker.chapters.bridge.torsion.diagonal import others_table, write_diagonal
from checker.chapters.bridge.torsion.torques import write_torques
from checker.chapters.bridge.torsion.ultimate import write_ultimate
from checker.chapters.bridge.verdicts import represented_by
from checker.chapters.bridge.view import BridgeView
from checker.chapters.girder.writer import Writer
from checker.checks.bridge.layout import MainGirder
from checker.checks.bridge.torsion.verdicts import GirderTorsion, TorsionResults
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.sheet.book import Book
from checker.wording import say


def write(bridge: BridgeView, books: Mapping[MainGirder, Book]) -> None:
    if (found := bridge.found.torsion) is None:
        return
    for girder, own in zip(bridge.girders, found.girders, strict=True):
        if girder in bridge.worked:
            others = [found.girders[other.index] for other in represented_by(girder, bridge.girders, bridge.worked)]
            writer = Writer(books[girder], bridge.girder_results[girder.index], PrestressedAnalysis)
            _in_full(writer, found, own, others)
        else:
            chapter = books[girder].chapter("torsion", say("torsion.title"))
            for verdict in own.verdicts(found.route):
                chapter.check(verdict)


def _in_full(
    writer: Writer[PrestressedAnalysis], found: TorsionResults, own: GirderTorsion, others: Sequence[GirderTorsion]
) -> None:
    chapter = writer.chapter("torsion", say("torsion.method"))
    if own.problem.torques:
        write_torques(writer, chapter, own.problem.torques)
    if own.no_modulus:
        chapter.check(own.no_modulus)
    if own.twisted:
        write_diagonal(writer, chapter, own.twisted, own.diagonal)
    others_table(chapter, others)
    write_ultimate(writer, chapter, found, own)
