"""The chapter of the tension steel that the PC class requires."""

from checker.chapters.girder.limit_states import has_own_chapters
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.pc_class.annex import write_annex
from checker.chapters.stress.rulings import Rulings
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.pc_class.needs import Needs
from checker.checks.girder.pc_class.strands import write_strands
from checker.sheet.chapter import Cell, Chapter, Column, verdict_column, verdict_of
from checker.wording import SENTENCES, join, say


def write(writer: Writer[PrestressedAnalysis]) -> None:
    run, name, chapter = (
        writer.run,
        writer.girder.pc_class,
        writer.book.chapter("tension_rebars", say("pc_class.title")),
    )
    writer.book.cite(say("pc_class.reference"))
    if not any(key.startswith("pc_class") for key in writer.study.governing):
        chapter.text(say("pc_class.no_moment"))
        return
    close = (
        run.edition.entry("rebar_edge_zone").quoted() if run.edition.has("rebar_edge_zone") else say("pc_class.fifth")
    )
    method = [say(f"pc_class.how_rebar_area_{name}", close=close)] * (name != "I")
    method += [say("pc_class.borrowed")] * (has_own_chapters(writer) and name == "II")
    chapter.text(join([*method, say("pc_class.how_tendon_area")], SENTENCES))
    for needs in writer.shown.pc_class.sides:
        _required(writer, chapter, needs)
    for check in writer.study.checks("pc_class"):
        if not check.id.endswith("steel_force"):  # which stands with ultimate flexure
            chapter.check(check, tabled=len(writer.shown.pc_class.sides) > 1)
    write_annex(writer)


def _required(writer: Writer[PrestressedAnalysis], chapter: Chapter, needs: Needs) -> None:
    hogging, before = "_hogging" * (needs.side.sign < 0), None
    kinds = {
        "rebars": (f"{needs.prefix}.rebar_area", needs.rebars),
        "tendons": (f"{needs.prefix}.tendon_area", needs.tendons),
    }
    kinds = {kind: pair for kind, pair in kinds.items() if pair[0] in writer.shown.criteria}
    other_edge = ".top" if needs.side.sign > 0 else ".bottom"
    apart = len({writer.study.governing.get(key) for key, _ in kinds.values()}) > 1
    for kind, (key, need) in kinds.items():
        worked = [v for v in (*need.working, need.value) if v.formula and v.places and v is not need.provided]
        if worked and (at := writer.study.governing.get(key)) is not None:
            if at != before:
                restate(writer, chapter)
                title = f"pc_class.required_{kind}" if apart else "pc_class.required"
                chapter.heading(writer.worked_at(title + hogging, before := at))
            said = (value for value in worked if value.number[at] != 0 or value.symbol != "A_s,req")
            chapter.work(*(value for value in said if not value.id.endswith(other_edge)), at=at)
            write_strands(chapter, need.strands, need.provided, at)
    restate(writer, chapter)

    rulings, columns, shown = Rulings(writer, "pc_class"), [Column(say("sheet.place"), width=2.6)], []
    for kind, (_, need) in kinds.items():
        label, own = (
            say(f"pc_class.{kind}"),
            [v for v in need.working if v is not need.provided and "first" not in v.id],
        )
        shown.append([*own, need.value, need.provided])
        columns += [*(Column(like=value, group=label) for value in shown[-1]), verdict_column(label)]
    rows: list[list[Cell]] = []
    for index in writer.rows(*(key for key, _ in kinds.values()), where=needs.side.applies):
        rows.append([writer.label(index)])
        for values in shown:
            *_, needed, provided = cells = [value.at(index) for value in values]
            verdict = (
                verdict_of(needed, "<=", provided)
                if float(needed) == 0 and not writer.study.doubt
                else rulings.or_exempt(values[-2:-1], index)
            )
            rows[-1] += [*cells, verdict]
    chapter.table(say(f"pc_class.required_table{hogging}"), columns, rows)
