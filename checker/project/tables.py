"""The tables of a project: forces put into our terms, and what is to be said about each table."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.project.file import ProjectFile
from checker.project.force_table import Finding, findings
from checker.project.load import Load
from checker.reading.origin import Origin
from checker.reading.problems import KeyPath
from checker.wording import Words, distinct, say

_OUR_CONVENTIONS = ("sagging_positive", "left_positive", "girder_end")


class Used(NamedTuple):
    key: str  # the start of its doubts' ids
    title: Words
    origin: Origin | None  # None for rows in the project file
    load: Load | None = None


def in_our_terms(spec: ProjectFile) -> ProjectFile:
    """With every table of forces in our signs, and with x from the girder's left end."""
    if not spec.girder:
        return spec
    bearing = spec.girder.bearings[0]
    loads = tuple(
        load.model_copy(update={"table": load.table.converted(bearing)}) if load.table else load for load in spec.loads
    )
    return spec.model_copy(update={"loads": loads})


def is_converted(load: Load) -> bool:
    """Whether a load's rows are not those typed: they have another sign or origin, or join Max and Min rows."""
    table = load.table
    if table is None:
        return False
    conventions = table.moment_sign, table.shear_sign, table.origin
    return conventions != _OUR_CONVENTIONS or bool(table.read_from and table.read_from.is_rearranged)


def caption_of(load: Load, *, is_sample: bool) -> Words:
    """Of the book's table of a load's rows."""
    if is_converted(load):
        return say("table.converted_sample" if is_sample else "table.converted_rows", id=load.label)
    return say("load.table_thinned" if is_sample else "load.table", id=load.label)


def tables_of(spec: ProjectFile) -> Iterator[Used]:
    for load in spec.loads:
        if load.table:
            yield Used(f"loads.{load.id}.forces", say("table.of_load", id=load.id), load.table.read_from, load)
    for anchorage in spec.anchorages:
        for number, bond in enumerate(anchorage.bond, start=1):
            for key, readings in (("table", bond.table), ("gauges", bond.gauges and bond.gauges.file)):
                if readings:
                    title = say(f"table.of_bond_{key}", id=anchorage.id, number=number)
                    yield Used(f"anchorages.{anchorage.id}.bond.{number}.{key}", title, readings.origin)


def _findings(spec: ProjectFile, load: Load | None) -> list[Finding]:
    if not (load and load.forces and spec.girder):
        return []
    return findings(load.forces, spec.girder.bearings, spec.girder.length, live=load.category == "live")


def force_faults(spec: ProjectFile) -> Iterator[tuple[KeyPath, Words]]:
    """A table that is refused brings what was noticed in reading it, since that may be the cause."""
    for index, load in enumerate(spec.loads):
        origin = load.table and load.table.read_from
        for finding in _findings(spec, load):
            if finding.weight == "refusal":
                noticed = (
                    [origin.located(m) for m in (*dict(origin.doubts).values(), *origin.warnings)] if origin else []
                )
                yield from ((("loads", index, "forces"), message) for message in (finding.reason, *noticed))


def remarks(spec: ProjectFile) -> tuple[list[Words], list[tuple[str, Words]]]:
    """The warnings and the doubts."""
    warnings: list[Words] = []
    doubts: list[tuple[str, Words]] = []
    for key, title, origin, load in tables_of(spec):
        if origin:
            warnings += map(origin.located, origin.warnings)
            doubts += [(f"{key}.{end}", origin.located(reason)) for end, reason in origin.doubts]
        for finding in _findings(spec, load):
            reason = say("table.located", place=title, message=finding.reason)
            if finding.weight == "warning":
                warnings.append(reason)
            else:
                doubts.append((f"{key}.{finding.key}", reason))
    return distinct(warnings), doubts
