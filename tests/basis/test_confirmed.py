"""What a confirmation does to a run, and the office's folder."""

import re

import pytest
import yaml

from checker.basis.design_basis import basis_from_file, built_in
from checker.basis.scrutiny import loosening
from checker.calculation import run
from checker.checks.editions.basis_use import BasisUse
from checker.cli import confirming
from checker.confirming.listing import lines_used
from checker.confirming.workbook import confirmation_sheet
from checker.project.reader import read_project, read_stored
from checker.reading.files import Files
from checker.reading.problems import InputError
from checker.resources import BASIS_DIR, TEMPLATES
from tests.basis.sheets import SIGNER, blank, fill, read
from tests.support import ONE_TENDON, calculate, changed, command, example, refusal, save, solved

TICK = {"tick": "○"}
JACKING = ("tendon_jacking", "tendon_transfer", "formula.tendon_limit")
ANNEX_ONLY = {"basis.steel_increase"}  # in class II no verdict rests on it
STRAND = changed(ONE_TENDON, {"basis": "office.yaml"})


def office(entered=None, every=TICK, **fields):
    return {"office.yaml": read(fill(blank("jshb-2012", "tendon_modulus", *JACKING), entered, every, **fields)).text}


def source(outcome, key):
    return outcome.values[key].source.plain("en")


def marked(outcome):
    """The values that carry a status, but for those of the steel catalogues."""
    sources = {key: value.source.plain("en") for key, value in outcome.values.items() if value.source}
    return {key for key, text in sources.items() if re.search(r"\[[QSRU]\]", text) and not re.search("atalogue", text)}


def test_the_count_is_of_all_that_carries_a_status_and_of_the_formulas():
    outcome = solved("tee")
    state, results = outcome.sheet.confirmation, outcome.calculation.document
    counted = {value.id for used in state.used for value in used.values}
    assert counted == {key for key in marked(outcome) if "Formula of" not in source(outcome, key)} - ANNEX_ONLY
    assert {"formula.shear_concrete", "ultimate_combinations.1.live"} < set(results["confirmation"]["unconfirmed"])
    assert "formula.resistance_factors" not in results["confirmation"]["unconfirmed"]
    sources = {used.id: used.source.plain("en") for used in state.formulas}
    assert "not JSHB" in sources["formula.bursting"] and sources["formula.web_crushing"] == "JSHB (2012) [S]"
    count = len(state.used)
    assert f"{count} unconfirmed" in results["remarks"][0] and f"{count} 件" in state.brief.plain("ja")


def test_a_projects_sheet_confirms_it_but_for_the_line_left_blank():
    before = solved("tee")
    basis = before.calculation.source.basis
    sheet = confirmation_sheet(basis, lines_used(basis, before.sheet), basis.title)
    entered = {"concrete_modulus 40 N/mm²": {"tick": None}, "tension_service 40 N/mm²": {"clause": "III 表-3.2.3"}}
    outcome = calculate(
        example("tee", {"basis": "office.yaml"}), {"office.yaml": read(fill(sheet, entered, TICK)).text}
    )
    assert outcome.verdict == "ok" and outcome.numbers() == before.numbers()
    assert [used.id for used in outcome.sheet.confirmation.unconfirmed] == ["concrete_modulus"]
    assert marked(outcome) == {"girder.modulus", *ANNEX_ONLY}
    assert source(outcome, "basis.tension_service") == f"III 表-3.2.3; confirmed by {SIGNER}"
    assert not any("3.3" in used.source.both() for used in outcome.sheet.confirmation.used)  # a recalled clause


def test_an_interpolated_figure_needs_both_its_rows():
    rows = [{"at": f"{at} MPa", "figure": f"{figure} MPa", "by": "山田"} for at, figure in ((40, 1.5), (50, 1.8))]
    ticked = {"extends": "jshb-2012", "confirmed": {"tension_service": rows}}
    use = BasisUse(basis_from_file(yaml.safe_dump(ticked).encode(), "office.yaml", Files({})))
    said = [use.source("tension_service", key).plain("en") for key in (30, 35, 40, 45, 50, 55)]
    assert ["confirmed" in text and "[R]" not in text for text in said] == [False, False, True, True, True, False]


def test_no_wording_has_a_mark_that_a_confirmation_cannot_take_off():
    texts = {path.stem: path.read_text(encoding="utf-8") for path in (TEMPLATES / "wording").glob("*.yaml")}
    lines = (line for name, text in texts.items() if name != "confirmation" for line in text.splitlines())
    assert [line.partition(":")[0] for line in lines if re.search(r"\[[RS]\]", line)] == ["status_key"]


def test_confirmed_by_leaves_no_mark_but_on_what_is_laid_over_it():
    files = {"office.yaml": "extends: jshb-2012\nconfirmed_by: 設計部\n"}
    whole = calculate(STRAND, files)
    assert not marked(whole) and not whole.sheet.confirmation.unconfirmed
    assert "設計部" in whole.sheet.confirmation.brief.plain("en")
    over = calculate(changed(STRAND, {"basis": {"extends": "office.yaml", "tendon_jacking_yield": 0.88}}), files)
    assert marked(over) == {"basis.tendon_jacking_yield"}
    basis = over.calculation.source.basis
    stored = basis_from_file(basis.as_yaml().encode(), "basis.yaml", Files({}))
    assert [row.id for row in stored.rows if not stored.tick(row)] == ["tendon_jacking_yield"]


def test_a_confirmation_lapses_with_its_figure_its_formula_or_its_title():
    text = office()["office.yaml"]
    assert not calculate(STRAND, {"office.yaml": text}).sheet.confirmation.unconfirmed
    edited = text.replace("min(ku", "max(ku") + "tendon_jacking_tensile: 0.78\n"
    unconfirmed = calculate(STRAND, {"office.yaml": edited}).calculation.document["confirmation"]["unconfirmed"]
    assert set(unconfirmed) == {"tendon_jacking_tensile", "formula.tendon_limit"}
    retitled = calculate(changed(STRAND, {"basis": {"extends": "office.yaml", "title": "2025"}}), {"office.yaml": text})
    assert not retitled.sheet.confirmation.signers


@pytest.mark.parametrize("title", [None, "道示（2025 年）"])
def test_a_slip_on_the_sheet_earns_no_ok(title):
    outcome = calculate(STRAND, office({"tendon_jacking_tensile": {"theirs": 0.89}}, title=title))
    assert (outcome.verdict, list(outcome.doubts)) == ("incomplete", ["doubt.basis.tendon_jacking_tensile"])
    assert calculate(STRAND, office({"tendon_jacking_tensile": {"theirs": 0.79}}, title=title)).verdict == "ok"


@pytest.mark.parametrize("name", ["jshb-2012", "jshb-2017"])
def test_no_figure_can_be_ten_times_off_both_ways_without_a_doubt(name):
    """And one that acts both ways cannot be so in either."""
    ours = built_in(name)
    for row in (row for row in ours.rows if row.id in ours.entries and row.figure):
        doubted = []
        for factor in (0.1, 10):
            entry = type(ours.entries[row.id])(row.figure * factor, (), "U", None)
            basis = type(ours)(ours.title, ours.form, None, {row.id: entry}, (), (), {}, (ours,))
            doubted.append(bool(loosening(basis, row.id, row.at)))
        both_ways = re.search("modulus|creep|shrinkage|friction|relaxation|unit_weight", row.id)
        assert all(doubted) if both_ways else any(doubted), row.id
        assert loosening(ours, row.id, row.at) is None


@pytest.mark.parametrize(
    ("line", "cells"),
    [
        ("formula.tendon_limit", {"tick": "×"}),
        ("formula.tendon_limit", {"theirs": "σpa = ku σpu"}),  # and ticked
        ("formula.tendon_limit", {"theirs": "σpa = ku σpu", "tick": None}),
        ("tendon_jacking_yield", {"tick": "相違"}),
    ],
)
def test_what_differs_is_never_used_in_silence(line, cells):
    files, doubt = office({line: cells}), f"doubt.basis.{line}.differs"
    for basis in ("office.yaml", {"extends": "office.yaml", "confirmed_by": "設計部", "title": "ours"}):
        outcome = calculate(changed(STRAND, {"basis": basis}), files)
        assert (outcome.verdict, list(outcome.doubts)) == ("incomplete", [doubt])
    answered = calculate(STRAND | {"accepted": {doubt: "Checked by hand with the standard's own"}}, files)
    assert answered.verdict == "ok" and [used.id for used in answered.sheet.confirmation.unconfirmed] == [line]


@pytest.mark.parametrize(
    ("confirmed", "words"),
    [
        ({"rebar_stress": {"figure": "180 MPa", "by": "TBD"}}, "needs the name"),
        ({"rebar_stress": {"figure": "180", "by": "山田"}}, "no unit"),
        ({"rebar_stres": {"figure": "180 MPa", "by": "山田"}}, "Did you mean rebar_stress"),
    ],
)
def test_a_record_typed_by_hand_is_checked(confirmed, words):
    basis = {"extends": "jshb-2012", "confirmed": confirmed}
    assert words in refusal(changed(STRAND, {"basis": basis}))[0].message.plain("en")


@pytest.fixture
def folders(tmp_path, monkeypatch):
    shared = tmp_path / "社内基準"
    shared.mkdir()
    (shared / "office.yaml").write_text("extends: base.yaml\nconfirmed_by: 設計部\n", encoding="utf-8")
    (shared / "base.yaml").write_text("extends: jshb-2012\ntendon_jacking_tensile: 0.78\n")
    monkeypatch.setenv(BASIS_DIR, str(shared))
    return shared, save(tmp_path / "job", STRAND, {"base.yaml": "extends: jshb-2012\n"})


def test_an_office_basis_is_stored_and_reruns_without_its_folder(folders, monkeypatch):
    first = run(read_project(folders[1]))
    assert first.source.basis.entries["tendon_jacking_tensile"].value == 0.78  # not the project's base.yaml
    members = {member.name: member.data for member in first.members()}
    monkeypatch.delenv(BASIS_DIR)
    assert run(read_stored("project.yaml", members, members["resolved-basis.yaml"])).document == first.document
    with pytest.raises(InputError, match="--basis-dir"):
        read_project(folders[1])


def test_the_projects_own_file_comes_first_and_is_not_silent(folders):
    (folders[1].parent / "office.yaml").write_text("extends: jshb-2012\n")
    basis = read_project(folders[1]).basis
    assert basis.confirmed_by is None and "not the same as the office's" in basis.warnings[0].plain("en")


def test_a_project_cannot_choose_the_folder(folders, tmp_path):
    (tmp_path / "other.yaml").write_text("extends: jshb-2012\n")
    for name in ("../other.yaml", str(tmp_path / "other.yaml"), "../社内基準/office.yaml"):
        with pytest.raises(InputError, match="folder"):
            read_project(save(tmp_path / "job", changed(STRAND, {"basis": name})))
    assert "basis_dir" in str(refusal(STRAND | {"basis_dir": str(folders[0])}))


def test_from_a_project_to_its_sheet_and_to_the_office(tmp_path, monkeypatch):
    file, sheet, basis = save(tmp_path / "job", ONE_TENDON), tmp_path / "照合表.xlsx", tmp_path / "all" / "office.yaml"
    assert confirming.basis(str(file), sheet, None) == 0
    sheet.write_bytes(fill(sheet.read_bytes(), {"tendon_modulus": {"tick": None}}, TICK))
    with pytest.raises(InputError, match="never overwritten"):
        confirming.basis("jshb-2012", sheet, None)
    assert confirming.basis(str(sheet), basis, None) == confirming.basis(str(sheet), basis, None) == 0
    save(tmp_path / "job", STRAND)
    monkeypatch.setenv(BASIS_DIR, str(tmp_path))  # the option comes first
    for arguments in (["check"], ["report", "-o", tmp_path / "book.html"]):
        done = command(*arguments, file, "--basis-dir", basis.parent)
        assert done.returncode == 0 and "1 unconfirmed" in done.text
    assert (tmp_path / "book.html").read_text(encoding="utf-8").count("1 unconfirmed") == 2  # cover and summary

    basis.write_text(basis.read_text(encoding="utf-8") + "cover_rebars: 50 mm\n", encoding="utf-8")
    with pytest.raises(InputError, match="would be lost"):
        confirming.basis(str(sheet), basis, None)


def test_a_basis_is_written_to_a_file_that_stands_alone(tmp_path):
    assert confirming.basis("JSHB-2017", tmp_path / "x.yaml", None) == 0
    data = (tmp_path / "x.yaml").read_bytes()
    basis = basis_from_file(data, "x.yaml", Files({}), ("x.yaml",))
    assert basis.entries == built_in("jshb-2017").entries and not basis.warnings
    assert "inherits" not in yaml.safe_load(data)
