"""What is wrong or ambiguous is refused with its file, line, key and remedy."""

import pytest

from checker.project.reader import read_project
from checker.reading import limits
from checker.reading.problems import InputError
from checker.resources import PROJECTS
from tests.support import ONE_TENDON, calculate, changed, example, refusal, save

TEXT = (PROJECTS / "tee.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("right", "wrong", "key", "words"),
    [
        ("  span: 30 m", "\tspan: 30 m", "", "tab"),
        ("  span: 30 m", "\u3000span: 30 m", "", "full-width space"),
        ("span: 30 m", "span：30 m", "", "full-width colon"),
        ("  overhang:", "  \u3000overhang:", "", "full-width space"),
        ("mid: 15.35 m", "支間中央：15.35 m", "", "full-width colon"),
        ("stirrups: {", "stirrups: ｛", "", "bracket"),
        ('revision: "0"', "date: 平成40年1月1日", "project.date", "not a date"),
        ("span: 30 m", "span:30 m", "", "no space"),
        ("ends: both}", "ends： both}", "", "full-width colon"),
        ("span: 30 m", "span: 30,5 m", "girder.span", "decimal comma"),
        ("mu: 0.3", "mu: 0,3", "tendons[1].friction.mu", "splits “0,3”"),
        ("stress: 1280 N", "stress: 1,280 N", "tendons[1].jacking.stress", "splits “1,280 N/mm2”"),
        ("span: 30 m", "span: 30", "girder.span", "no unit"),
        ("span: 30 m", "span: 30 kN", "girder.span", "not a unit of length"),
        ("span: 30 m", "span: 30 furlong", "girder.span", "unknown"),
        ("span: 30 m", "span: -30 m", "girder.span", "more than 0"),
        ("overhang: 0.35 m", "overhung: 0.35 m", "girder.overhung", "Did you mean overhang"),
        ("overhang: 0.35 m", "span: 31 m", "girder.span", "repeated"),
        ("creep: 2.6", "creep: .nan", "girder.concrete.creep", "not a finite number"),
        ("id: C2", "id: C1", "tendons[2].id", "repeated"),
        ("mid: 15.35 m", "mid: 35 m", "stations.mid", "off the girder"),
        ("mid: 15.35 m", "left: 15 m", "stations.left", "reserved"),
        ("x: 15.35 m}}", "x: 31 m}}", "loads[2].point.x", "off the girder"),
        ("SWPR7BL", "SWPR7CL", "tendons[1].steel.grade", "Did you mean"),
        ("12.7 mm", "12.9 mm", "tendons[1].steel.diameter", "12.7, 15.2"),
        ("middle: 330 mm", "middle: 20 mm", "tendons[1].profile", "outside the concrete"),
        ("y: 55 mm", "y: 1900 mm", "girder.rebars[1].y", "outside the girder's concrete"),
        ("basis: jshb-2012", "basis: jshb-2013", "basis", "jshb-2012"),
        ("format: 1", "format: 2", "format", "Format 2 is newer"),
        ("span: 30 m", "span: !!python/object/apply:os.getcwd []", "girder.span", "tag"),
        ('revision: "0"', 'revision: "\\e[31m"', "project.revision", "control character"),
        ('revision: "0"', "date: 12/11/26", "project.date", "not a date"),
    ],
)
def test_one_slip_gives_one_message_at_its_line(right, wrong, key, words):
    problem, *others = refusal(TEXT.replace(right, wrong, 1))
    assert (problem.line, problem.key) == (TEXT[: TEXT.index(right)].count("\n") + 1, key)
    assert problem.file.endswith("project.yaml")
    assert words in problem.message.plain("en")
    assert others == [] or not key


def test_all_problems_are_listed_at_once():
    text = (
        TEXT.replace("span: 30 m", "span: 30")
        .replace("creep:", "crepe:")
        .replace("8 mm", "8 kN")
        .replace("jshb-2012", "none")
    )
    assert [problem.key for problem in refusal(text)] == [
        "basis",
        "girder.span",
        "girder.concrete.crepe",
        "tendons[1].anchor_set",
    ]


SQUARE = [[0, 0], [900, 0], [900, 1800], [0, 1800]]
ROW = "{} m", "{} kN*m", "{} kN"


def forces(*rows):
    return {
        "loads.0.uniform": None,
        "loads.0.forces": [[form.format(v) for form, v in zip(ROW, row, strict=True)] for row in rows],
    }


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (
            {"girder.section": {"kind": "box", "unit": "mm", "polygon": [[0, 0], [900, 1800], [900, 0], [100, 1800]]}},
            "crosses",
        ),
        (
            {
                "girder.section": {
                    "kind": "box",
                    "unit": "mm",
                    "polygon": SQUARE,
                    "voids": [[[800, 100], [1000, 100], [800, 300]]],
                }
            },
            "not inside",
        ),
        ({"girder.section.top_thickness": 1900}, "do not fit"),
        ({"tendons.0.profile": {"segments": [{"length": "30 m"}]}}, "no levels"),
        ({"tendons.0.steel": {"grade": "CFCC", "diameter": "15.2 mm"}}, "curve"),
        ({"tendons": None}, "outside the scope"),
        ({"tendons.0.anchor_set": None}, "anchor_set is required"),
        ({"girder.concrete.strength": "90 MPa"}, "Give modulus"),
        (forces((0, 0, 0), (15, 675, 0), (30.7, 0, 0)), "sign of the shear"),
        (forces((0, 0, 90), (15, 0.0007, 0), (30.7, 0, -90)), "far too small"),
        (forces((1, 0, 10), (29, 0, -10)), "does not cover"),
        (forces((0, -900, 90), (15, 450, 0), (30.7, -900, -90)), "Continuous spans"),
        (forces((0, 0, 90), (15, 675, 0), (20, 600, 30), (30.7, 0, 90)), "sign of the shear"),
        (
            {
                "tendons.0.profile": {
                    "unit": "m",
                    "points": [{"x": 0, "y": 1}, {"x": 2, "y": 0.2, "radius": 90}, {"x": 30, "y": 0.2}],
                }
            },
            "smaller radius",
        ),
    ],
)
def test_what_the_model_does_not_cover_is_refused(changes, words):
    assert words in refusal(example("tee", changes))[0].message.plain("en")


@pytest.mark.parametrize(
    "content", [b"", b"just words", b"- a\n- b", b"\x89PNG\r\n\x1a\n\x00\xff\xfe", b"a: [", b"a: 1\n---\nb: 2"]
)
def test_what_is_no_project(content):
    assert refusal(content)[0].file.endswith("project.yaml")


@pytest.mark.parametrize(
    ("name", "changes", "typed"),
    [
        ("tendons", {"tendons.0.friction.mu": 3}, "3"),
        ("ban-1964", {"tendons.0.steel.area": "21.09 mm2"}, "N/mm²"),
        ("tendons", {"tendons.0.profile.segments.0.length": "10,500 m"}, "10500.000 m"),
        ("tee", {"girder.concrete.modulus": "31 N/mm2"}, "31 N/mm2"),
        ("class-iii", {"girder.span": "30 mm", "stations": None}, "30 mm"),
    ],
)
def test_an_unlikely_value_is_warned_of(name, changes, typed):
    assert any(
        f"{typed} is outside the usual range" in warning for warning in calculate(example(name, changes)).warnings
    )


def test_a_problem_in_a_table_has_that_file_and_line():
    data = example("class-iii", {"loads.0.uniform": None, "loads.0.forces": "f.csv"})
    first, second = refusal(data, {"f.csv": "title\nx (m);M (kN*m);S (kN)\n0;0;5,5\n20;nan;0\n"})
    assert (first.file[-5:], first.line, first.key, second.line, second.key) == ("f.csv", 3, "shear", 4, "moment")
    assert "more cells" in refusal(data, {"f.csv": "x (m),M (kN*m),S (kN)\n0,0,1,200\n20,0,0"})[0].message.plain("en")


@pytest.mark.parametrize(
    "name",
    [
        "../secret.yaml",
        "..\\secret.yaml",
        "/etc/secret.yaml",
        "C:\\secret.yaml",
        "link.yaml",
        "http://localhost/b.yaml",
    ],
)
def test_no_file_comes_from_outside_the_folder(tmp_path, name):
    (tmp_path / "secret.yaml").write_text("extends: jshb-2012")
    path = save(tmp_path / "project", changed(ONE_TENDON, {"basis": name}))
    (path.parent / "link.yaml").symlink_to(tmp_path / "secret.yaml")
    with pytest.raises(InputError, match="outside the project's folder"):
        read_project(path)


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
CHAIN = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 3000))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("#" * (limits.TEXT_BYTES + 1), "over the limit"),
        ("a: " + "[" * 200_000, "nesting"),
        (CHAIN, "nesting"),
        (LAUGHS, "aliases expanded"),
        ("a: &a [*a]", "Define the anchor"),
        (changed(ONE_TENDON, {"tendons": ONE_TENDON["tendons"] * (limits.TENDONS + 1)}), f"limit of {limits.TENDONS}"),
        (
            changed(ONE_TENDON, {"tendons.0.profile.segments": [{"length": "1 m"}] * (limits.POINTS + 1)}),
            f"limit of {limits.POINTS}",
        ),
    ],
    ids=["size", "nesting", "nesting by alias", "aliases", "cycle", "tendons", "points"],
)
def test_limits(content, words):
    assert words in refusal(content)[0].message.plain("en")


def test_the_limit_on_rows():
    data = example("class-iii", {"loads.0.uniform": None, "loads.0.forces": "f.csv"})
    assert "more rows" in refusal(data, {"f.csv": "x,M,S\n" + "1,1,1\n" * limits.ROWS})[0].message.plain("en")


@pytest.mark.parametrize(
    ("table", "line", "words"),
    [
        ("x (m),M (kNm),S (kN),備考\n0,0,400\n10,2,340.9,0\n20,0,-400", 3, "more cells"),
        ("x (m),M (kNm),S (kN)\n0,0,40\n#REF!,200,0\n20,0,-40", 3, "an error"),
        ('x (m),M (kNm),S (kN),note\n0,0,40,"\n10,200,0,"\n20,0,-40,', 2, "quotation mark"),
        ("x (m),M (kNm),S (kN),M minimun (kNm)\n0,0,40,0\n20,0,-40,0", 1, "meant for moment_min"),
        ("title\nx (m),M (kNm),shaer (kN)\n0,0,40", 2, "heading for shear"),
        ("x,M (kNm),S (kN)\n0,0,40\n20,0,-40", 1, "as in “x (m)”"),
        ("x (m),M (kNm),S (kN)\nmm,kNm,kN\n0,0,40", 2, "disagree"),
        ("x (m);M (kNm);S (kN)\n0;1,234;40", 2, "decimal comma"),
        ("x (m),M (kNm),S (kN)\n0,,40", 2, "empty"),
    ],
)
def test_a_table_is_never_misread_in_silence(table, line, words):
    (problem,) = refusal(example("class-iii", {"loads.0.uniform": None, "loads.0.forces": "f.csv"}), {"f.csv": table})
    assert problem.line == line and words in problem.message.plain("en")
