"""A table of the tendons at one place, with a last row for them all."""

from collections.abc import Sequence

from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.life.prestress import Cables, Resultant
from checker.checks.section.parts import Section
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.value import Value
from checker.wording import say


def lever_moments(cables: Cables, name: str, resultant: Resultant, section: Section) -> list[Value]:
    """Each tendon's part of the resultant's moment."""
    return [
        cables.of(tendon).formula(
            f"moment_{name}",
            f"{resultant.moment.symbol},i",
            force * (tendon.level - section.centroid),
            "kN*m",
            key="lever",
        )
        for tendon, force in zip(cables.tendons, resultant.each, strict=True)
    ]


def tendon_table(
    writer: Writer[PrestressedAnalysis],
    chapter: Chapter,
    key: str,
    at: int,
    columns: Sequence[tuple[Sequence[Value], Value | None]],
    *,
    summed: Sequence[int],
    across: Sequence[Sum] = (),
) -> None:
    """A column is each tendon's value, and that of all: a sum in the columns `summed`, and a mean in the others."""
    tendons = writer.member.sections.tendons
    rows: list[list[Cell]] = [
        [tendon.label, *(each[number].at(at) for each, _ in columns)]
        for number, tendon in enumerate(tendons)
        if tendon.present[at]
    ]
    down = []
    if len(tendons) == 1:
        rows = [[tendons[0].label, *((whole or each[0]).at(at) for each, whole in columns)]]
    else:
        down.append(Sum(len(rows), range(len(rows))))
        rows.append([say("prestress.all"), *(whole and whole.at(at) for _, whole in columns)])
    heads = [
        Column(say("girder.layer"), width=1.4),
        *(Column(like=each[0], summed=n in summed) for n, (each, _) in enumerate(columns)),
    ]
    chapter.table(writer.worked_at(key, at), heads, rows, across=across, down=down)
