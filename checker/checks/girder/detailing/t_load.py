"""Whether the T load has been allowed for where it may govern."""

from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing.rules import in_basis
from checker.checks.girder.writer import Writer
from checker.sheet.chapter import Chapter
from checker.wording import say


def write(writer: Writer[Analysis]) -> None:
    run = writer.run
    if "t_load" not in run.excused and in_basis(run, "t_load"):  # a bridge places it on its roadway
        _t_load(writer, writer.sheet.chapter("load", say("load.title")))


def _t_load(writer: Writer[Analysis], chapter: Chapter) -> None:
    run, limit, shortest = writer.run, writer.run.entry("t_load_span"), min(writer.structure.spans, key=float)
    live, figures = (
        [load for load in run.spec.loads if load.category == "live"],
        {"span": shortest.quoted(), "limit": limit.quoted()},
    )
    if float(shortest) >= float(limit):
        if any(writer.structure.cantilevers):
            run.not_covered("t_load", say("t_load.t_on_cantilever"))
        run.not_applicable("t_load", say("t_load.long_spans", **figures))
        return
    if any(load.point and load.point.x is None for load in live):
        reason = say("t_load.with_axle", **figures)
        run.reported("t_load")
    else:
        reason = say("t_load.lane_alone" if any(load.lane for load in live) else "t_load.own_live_load", **figures)
        run.not_covered("t_load", reason)
        if any(load.lane for load in live):
            run.sheet.doubt("loads.t_load", reason)
    chapter.heading(say("t_load.t_load_heading"))
    chapter.text(reason)
