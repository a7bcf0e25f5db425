"""The review of a bridge that is given by its cross-section, with its slab and cross beams."""

import io
from functools import cache

import openpyxl
import pytest

from checker.calculator import calculate
from checker.project.reader import as_typed
from checker.review.catalogue import chapter_of, is_input
from checker.review.change import DOUBLED, LEFT_OUT, Change
from checker.review.compare import compare
from checker.review.explain import explanations
from checker.review.findings import findings_of
from checker.review.form import blocks, form_xlsx, listed
from checker.review.inputs import inputs_of
from checker.review.submitted import read_submitted
from checker.review.trials import Trials, Variant
from checker.sheet.scope import Ledger
from checker.wording import as_words
from tests import support
from tests.checks.cross_beams import END, INNER
from tests.checks.whole_bridge import SLAB, STRIPS, solved_whole, whole
from tests.support import read

TRIALS = {}  # shared only to save time


@cache
def asked():
    return listed(solved_whole().sheet)


def findings(mistakes, fixed=None, *, among=""):
    """For the results on the form whose ids begin with `among`, as a contractor with these mistakes gives them."""
    ours, values = solved_whole(), solved_whole().sheet.ledger.by_id()
    theirs = Variant(read(whole(mistakes)), fixed or {}).calculate().ledger.by_id()
    given = (theirs[value.id] for value in asked() if value.id in theirs and not is_input(value.key))
    given = (value for value in given if value.id.startswith(among))
    table = "id,value,unit\n" + "\n".join(f"{value.id},{value.shown:#.4g},{value.unit}" for value in given)
    figures, variant = (
        read_submitted(table.encode(), "a.csv", "a.csv", values).figures,
        Variant(ours.calculation.source),
    )
    return findings_of(variant, ours.sheet, compare(variant, values, figures), earlier=TRIALS)


def slow(*case):
    return pytest.param(*case, marks=pytest.mark.slow)


AMONG = {"slab": ("slab.", "G1."), "cross_beams": ("cross_beam.", "G1.")}  # fewer members make a quicker search
NO_BARRIERS = {"load.barrier_1.line": 0.0, "load.barrier_4.line": 0.0}


@pytest.mark.parametrize(
    ("mistakes", "fixed", "cause", "words"),
    [
        slow({f"{STRIPS}.2.fill": None}, {}, f"{STRIPS}[3].fill", "荷重「歩道中詰め」を見込まない"),
        slow({f"{STRIPS}.1.width": "4 m"}, {}, f"{STRIPS}[2].width", "車道の幅を 4 m とする"),
        slow({f"{STRIPS}.1.surfacing": "50 mm"}, {}, f"{STRIPS}[2].surfacing", "車道の舗装厚を 50 mm とする"),
        slow({f"{STRIPS}.1.levelling": None}, {}, f"{STRIPS}[2].levelling", "「調整コンクリート」を見込まない"),
        slow({f"{STRIPS}.2.fill_unit_weight": "18 kN/m3"}, {}, f"{STRIPS}[3].fill_unit_weight", "18 kN/m³"),
        slow({f"{STRIPS}.0.barrier.weight": "3 kN/m"}, {}, f"{STRIPS}[1].barrier", "「左側防護柵・高欄」を二重に"),
        slow({}, NO_BARRIERS, f"{STRIPS}[*].barrier", "「すべての防護柵・高欄」を見込まない"),
        slow({}, {"load.crowd_3.pressure": 0.0}, "load.crowd_3.pressure", "荷重「群集荷重」を見込まない"),
        slow({"bridge.live_load": "A"}, {}, "bridge.live_load", "活荷重の種別を A とする"),
        ({f"{SLAB}.tendons.spacing": "400 mm"}, {}, f"{SLAB}.tendons.spacing", "床版の横締めの間隔を 400 mm"),
        slow({f"{SLAB}.tendons.below_top": "85 mm"}, {}, f"{SLAB}.tendons.below_top", "深さを 85 mm"),
        slow({f"{SLAB}.tendons.jacking.stress": "1200 N/mm2"}, {}, f"{SLAB}.tendons.jacking.stress", "1200 N/mm²"),
        slow({f"{INNER}.depth": "1100 mm"}, {}, f"{INNER}.depth", "中間横桁の高さを 1100 mm"),
        slow({f"{END}.tendons.1.count": 3}, {}, f"{END}.tendons[2].count", "端横桁 2 段目の横締めの本数を 3"),
    ],
)
def test_a_mistake_in_the_cross_section_or_a_member_is_named(mistakes, fixed, cause, words):
    (finding,) = findings(mistakes, fixed, among=AMONG.get(cause.split(".")[1], "G1."))
    assert cause in (finding.cause, *finding.alike) and words in finding.text.plain("ja"), finding.text.both()


@pytest.mark.parametrize(
    ("cause", "to", "typed"),
    [
        (f"{STRIPS}[3].fill", LEFT_OUT, {f"{STRIPS}.2.fill": None}),
        (f"{STRIPS}[*].surfacing", DOUBLED, {f"{STRIPS}.1.surfacing": "160 mm", f"{STRIPS}.2.surfacing": "60 mm"}),
    ],
)
def test_a_trial_without_a_strips_load_or_with_twice_as_much_equals_the_file_that_says_so(cause, to, typed):
    ours = solved_whole()
    keys = [value.key for value in asked() if value.key.owner in ("G1", "slab")]
    trials = Trials(Variant(ours.calculation.source), keys)
    inputs = inputs_of(trials.model, ours.sheet.ledger.by_id(), [])
    load = next(entry for entry in inputs if entry.cause == cause and entry.options)
    wanted = Trials(Variant(read(whole(typed))), keys).numbers(())
    assert trials.numbers([Change(load, to)]) == pytest.approx(wanted)
    assert trials.numbers(()) != pytest.approx(wanted, rel=0.01)


@pytest.mark.slow
def test_a_load_of_the_cross_section_that_is_left_out_is_named_from_the_slabs_figures_alone():
    (finding,) = findings({f"{STRIPS}.2.fill": None}, among="slab.")
    assert finding.cause == f"{STRIPS}[3].fill" and "the load “Sidewalk fill” is left out" in finding.text.plain("en")


def test_no_two_inputs_have_one_name_and_none_goes_by_its_number_in_a_list():
    ours = solved_whole()
    inputs = inputs_of(as_typed(ours.calculation.source), ours.sheet.ledger.by_id(), [])
    for language in ("ja", "en"):
        titles = [entry.title.plain(language) for entry in inputs if entry.cause.startswith(("bridge", "load"))]
        assert sorted(titles) == sorted(set(titles))
        assert not [title for title in titles if "番目" in title or "no. " in title]


def test_the_form_has_the_strips_among_the_inputs_and_a_part_for_each_member():
    chapters = {value.id: chapter_of(value.key) for value in asked()}
    assert chapters["bridge.strip.2.width"] == chapters["load.surfacing_2.thickness"] == "inputs"
    assert chapters["bridge.cross_beams.end.depth"] == chapters["slab.tendon.spacing"] == "inputs"
    parts = {(block.chapter, block.girder) for block in blocks(asked()) if block.girder[:1].islower()}
    # The right end beam has the figures of the left one.
    assert parts - {("inputs", owner) for _, owner in parts} == {
        ("slab", "slab"),
        ("cross_beam", "cross_beam.1"),
        ("cross_beam", "cross_beam.2"),
    }
    page = openpyxl.load_workbook(io.BytesIO(form_xlsx(solved_whole().sheet, as_words("B")))).worksheets[0]
    headings = {str(cell.value).partition(". ")[2] for cell in page["B"]}
    assert {"床版  Slab", "横桁 2  Cross beam 2"} <= headings
    areas = [key for key in chapters if key.startswith("cross_beam.2.section") and key.endswith("gross.area")]
    assert len(areas) == 1


@pytest.mark.parametrize("owner", ["slab", "cross_beam.2"])
def test_a_draft_of_one_member_gives_its_figures_on_the_form(owner):
    draft = calculate(solved_whole().calculation.source, Ledger(draft=True, girders=frozenset({owner}))).ledger.by_id()
    wanted = {value.id: float(value) for value in asked() if value.key.owner == owner}
    assert wanted and {key: float(draft[key]) for key in wanted} == pytest.approx(wanted)


def test_a_figure_of_torsion_has_its_own_part_of_the_form_and_is_compared():
    ours = support.calculate(whole({"bridge.torsion_constant": "from_shape"}))
    first, second, *_ = (value for value in listed(ours.sheet) if chapter_of(value.key) == "torsion" and float(value))
    table = f"id,value,unit\n{first.id},{first.shown},{first.unit}\n{second.id},{second.shown / 2},{second.unit}"
    values = ours.sheet.ledger.by_id()
    figures = read_submitted(table.encode(), "a.csv", "a.csv", values).figures
    statuses = {each.value.id: each.status for each in compare(Variant(ours.calculation.source), values, figures)}
    assert statuses == {first.id: "agrees", second.id: "differs"}


def test_every_verdict_and_value_of_the_members_is_explained_and_says_whose_it_is():
    known = explanations(solved_whole().sheet)
    for owner, name in (("slab.", "Slab"), ("cross_beam.2.", "Cross beam 2")):
        ids = [key for key in (*solved_whole().checks, *solved_whole().values) if key.startswith(owner)]
        assert ids and [key for key in ids if name not in "\n".join(known[key]())] == []
    fill = "\n".join(known["load.fill_3.pressure"]())
    assert "歩道中詰め" in fill and "[load.fill_3.unit_weight]" in fill
