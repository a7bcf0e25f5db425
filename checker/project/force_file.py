"""Section forces from a file: its columns, its load cases, and an envelope given as Max and Min rows."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations, pairwise

from checker.project.unused_forces import OTHER_FORCES, Forces, heed_unused
from checker.reading.cells import figure, is_number
from checker.reading.decode import half_width, keyword
from checker.reading.grid import Grid
from checker.reading.headings import Column, squeezed
from checker.reading.notes import words_of
from checker.reading.origin import Origin
from checker.reading.problems import Refusal, excerpt, file_error, suggestion
from checker.reading.table import Row, Table
from checker.reading.table_reader import read_table
from checker.wording import say

COLUMNS = {
    "x": Column(
        "length",
        ("position", "位置", "距離", "断面位置"),
        ("distance", "x座標", "座標", "着目位置", "照査位置", "追加距離", "桁端からの距離", "支点からの距離"),
    ),
    "moment": Column(
        "moment",
        ("M", "Mmax", "moment_max", "bending moment", "曲げモーメント", "モーメント", "最大曲げモーメント"),
        ("曲げ", "BM"),
    ),
    "shear": Column(
        "force",
        ("S", "V", "Q", "Smax", "Vmax", "Qmax", "shear_max", "shear force", "せん断力", "剪断力", "最大せん断力"),
        ("せん断", "剪断", "セン断力", "SF"),
    ),
    "moment_min": Column("moment", ("Mmin", "最小曲げモーメント", "最小モーメント")),
    "shear_min": Column("force", ("Smin", "Vmin", "Qmin", "最小せん断力", "最小剪断力")),
}

_GROUP = -1  # stands for the titles between the rows, as if they were a column
_CASE = re.compile(r"case|ケース|荷重|\b(load|lc)\b|組合", re.IGNORECASE)
_SIDE = re.compile(
    r"(?<![a-z])([msvq]|曲げ|曲げモーメント|せん断力?)?[ _(-]*(max|min|最大|最小)(?:imum|値|時)?(?![a-z])[).]?"
)
_BY_SIZE = re.compile(r"絶対|abs|\|", re.IGNORECASE)
_SUMMARY_ROUNDING = 0.005
_PER = r" *(?:当た?り|あたり|につき)"
# Words by which the figures are not the whole forces of one girder. A load's own intensity is not among them.
_OTHER_BASIS = re.compile(
    rf"(?:(?<![\d.a-z])(?:1(?:\.0+)? *)?m|メートル|単位幅員?)幅?{_PER}(?![ :=]*\d|の?(?:重量|質量|荷重|自重))"
    r"|単位幅員?の|(?:kn|tf?)[ *.-]?m/m\b"
    rf"|(?:車線|ウェブ|腹板|全幅員?|橋|[2-9二両] *主?桁|桁 *[2-9二] *本){_PER}"
    r"|(?:[2-9二両全] *主桁|桁 *[2-9二] *本|全幅員?|橋梁?全体|片側|半断面)(?:分|の(?:合計|値|断面力))"
    r"|(?<!\dkn )(?<!\d kn )(?<!\d tf )\bper "
    r"(?:(?:1(?:\.0)? ?|one |linear |running )?(?:m|met(?:er|re)|foot|ft)\b(?!\^)"
    r"|(?:unit )?width|lane|web|bridge|(?:girder |beam )?pair|(?:two|[2-9]) (?:girders|beams))"
    r"|\bfor (?:(?:both|two|[2-9]) girders|the (?:whole|full|entire) (?:bridge|deck|width))"
    r"|(?:衝撃|横分配)(?:係数|荷重|の影響)? *(?:\(?i\)?)? *[をはが:]? *"
    r"(?:含ま[なずれ](?!る|てい[るま])|含んでいな|含みません|含め[なず]|含めていな"
    r"|除[くいき外]|別途|な[しい]|無|抜き|未|非考慮"
    r"|(?:考慮|加算|乗じ|見込[まん])(?:し|され)?(?:[てで]い)?(?:な|せず|ず|前))"
    r"|\b(?:without|w/o|excl(?:\.|uding|udes?|usive of)?|no|not includ(?:e|ing)|before) "
    r"(?:the |any )?(?:impact|dynamic)"
    r"|\b(?:impact|dynamic)(?: [a-z]+){0,3}:? (?:not (?:been )?(?:included|applied|considered)|excluded|to be added)"
)


def read_forces(pages: Sequence[Grid], file: str, name: str, case: str | None) -> tuple[list[Forces], Origin]:
    """The rows in the file's own signs and from its own origin."""
    table = read_table(pages, file, COLUMNS, ("x", "moment", "shear"), case=case, unrelated=OTHER_FORCES)
    summary = _take_summary(table)
    _fill_positions(table)
    if not table.header.picked:
        _pick_case(table, case)
    sides = _sides(table)
    read = {row.line: _forces(table, row) for row in table.rows}
    table.finish()
    _check_summary(table, summary, list(read.values()))
    for rows in sides:
        for before, row in pairwise(rows):
            if read[row.line]["x"] < read[before.line]["x"]:
                starts_again = read[row.line]["x"] == read[rows[0].line]["x"]
                table.refuse(row, "x", say("forces.starts_again" if starts_again else "input.must_rise"))
    if len({tuple(read[row.line]["x"] for row in rows) for rows in sides}) > 1:
        places = [[read[row.line]["x"] for row in rows] for rows in sides]
        odd = (r for r in table.rows if len({x.count(read[r.line]["x"]) for x in places}) > 1)
        table.refuse(next(odd, table.rows[0]), "x", say("forces.unpaired"))
    table.finish()
    heed_unused(table, read, case)
    _doubt_basis(table)
    origin = replace(table.origin(name), is_rearranged=len(sides) > 1)
    return [_envelope([read[row.line] for row in rows]) for rows in zip(*sides, strict=True)], origin


def _forces(table: Table, row: Row) -> Forces:
    return {name: table.quantity(row, name, COLUMNS[name].kind or "") for name in row.cells}


def _envelope(rows: Sequence[Forces]) -> Forces:
    if len(rows) == 1:
        return rows[0]
    both = {"x": rows[0]["x"]}
    for name in ("moment", "shear"):
        figures = [row[key] for row in rows for key in (name, f"{name}_min") if key in row]
        both[name], both[f"{name}_min"] = max(figures), min(figures)
    return both


def _side(text: str) -> str:
    """`max` for Max or 最大, `smin` for Smin; nothing for other words."""
    found = _SIDE.search(keyword(text))
    return f"{found[1] or ''}{'max' if found[2] in ('max', '最大') else 'min'}" if found else ""


def _row_side(row: Row) -> str:
    return next(filter(None, map(_side, [row.cells["x"], *row.others.values()])), "")


def _take_summary(table: Table) -> list[Row]:
    """Takes off the rows at the foot that give the greatest and least figures of the columns."""
    rows, summary = list(table.rows), []
    while len(rows) > 2 and not is_number(rows[-1].cells["x"]) and _row_side(rows[-1]):
        summary.append(rows.pop())
    if any(_row_side(row) for row in rows[:1]):  # the sides of an envelope, under a merged x
        summary = [row for row in summary if row.cells["x"]]
    table.keep([row for row in table.rows if row not in summary])
    return summary


def _check_summary(table: Table, summary: Sequence[Row], rows: Sequence[Forces]) -> None:
    """They may be left out only if they add nothing."""
    for row in summary:
        for name, cell in row.cells.items():
            if name != "x" and half_width(cell) not in ("", "-"):
                _check_extreme(table, row, name, [forces[name] for forces in rows])


def _check_extreme(table: Table, row: Row, name: str, figures: Sequence[float]) -> None:
    """A summary's figure must be reached by a row of its own sign, or be the size of the least figure."""
    given, text = table.quantity(row, name, COLUMNS[name].kind or ""), excerpt(row.cells[name])
    slack = _SUMMARY_ROUNDING * abs(given) + given.resolution / 2
    reached = max(0.0, -min(figures) if given < 0 else max(figures))
    if abs(given) > reached + slack:
        if given < 0 or abs(given + min(figures)) > slack:
            table.refuse(row, name, say("forces.summary_differs", text=text))
        elif not reached and not _BY_SIZE.search(" ".join([row.cells["x"], *row.others.values()])):
            table.warnings.append(say("table.summary_unsigned", text=text, line=row.line))


def _fill_positions(table: Table) -> None:
    """A CSV file keeps a merged x only in its first row. The next is its other side, or the other half of a step."""
    for index in range(1, len(table.rows)):
        above, row = table.rows[index - 1 : index + 1]
        is_step = row.cells["moment"] == above.cells["moment"] and row.cells["shear"] != above.cells["shear"]
        if not row.cells["x"] and (is_step or _row_side(row) not in ("", _row_side(above))):
            table.rows[index] = replace(row, cells=row.cells | {"x": above.cells["x"]})


def _labels(table: Table) -> dict[int, list[str]]:
    """What each further column says of each row. A blank repeats the label above, as under a merged cell."""
    columns = {_GROUP: [row.group for row in table.rows]}
    for index in table.unused():
        labels = [""]
        for row in table.rows:
            labels.append(row.others.get(index) or labels[-1])
        columns[index] = labels[1:]
    return columns


def _place(row: Row) -> float | None:
    number = re.match(r"-?\d+\.?\d*", half_width(figure(row.cells["x"])).replace(",", ""))
    return float(number[0]) if number else None


def _splits(table: Table, labels: Sequence[str], sides: Sequence[str]) -> bool:
    """Whether labels part the rows into sets that each run along the girder, with other moments at the same places."""
    places: dict[str, list[float]] = defaultdict(list)
    at: dict[float, set[tuple[str, str, str]]] = defaultdict(set)
    for row, label, side in zip(table.rows, labels, sides, strict=True):
        if (x := _place(row)) is not None:
            places[label].append(x)
            at[x].add((label, side, row.cells["moment"]))
    reach = [max(x) - min(x) for x in places.values()]
    if len(reach) < 2 or min(reach) <= max(reach) / 2:
        return False
    pairs = (pair for rows in at.values() for pair in combinations(sorted(rows)[:50], 2))
    return any(a[0] != b[0] and a[2] != b[2] and (a[1] == b[1] or not (a[1] and b[1])) for a, b in pairs)


def _pick_case(table: Table, case: str | None) -> None:
    labels = _labels(table)
    sided = _side_column(table, labels)
    sides = [
        _row_side(row) or (_side(labels[sided][n]) if sided is not None else "") for n, row in enumerate(table.rows)
    ]
    names = {
        index: [re.sub(_SIDE.pattern, "", half_width(text), flags=re.IGNORECASE).strip() for text in column]
        for index, column in labels.items()
    }
    telling = [index for index, column in names.items() if _splits(table, column, sides)]
    if case:
        headed = [index for index in names if index != _GROUP and _CASE.search(table.heading(index))]
        telling = list(dict.fromkeys([*telling, *headed])) or [i for i in names if len(set(names[i])) == 1]
    cases = [tuple(names[index][n] for index in telling if names[index][n]) for n in range(len(table.rows))]
    known = {parts: " / ".join(parts) for parts in cases}
    if case is None:
        if len(known) > 1:
            message = say("table.several_cases", cases=excerpt(", ".join(known.values()), 200))
            raise file_error(table.grid.file, message, table.line)
        return
    wanted = [{squeezed(case)}, set(map(squeezed, case.split("/")))]
    found = [parts for parts in known if any(words <= set(map(squeezed, parts)) for words in wanted)]
    if len(found) != 1:
        options = [known[parts] for parts in found or known if parts]
        remedy = suggestion(case, options) if options else say("forces.no_cases")
        raise Refusal(say("forces.no_such_case", case=excerpt(case), remedy=remedy), "case")
    titles = {row.group for row in table.rows}
    table.keep([row for row, parts in zip(table.rows, cases, strict=True) if parts == found[0]])
    if _GROUP in telling:
        titles -= {row.group for row in table.rows}
        table.notes = [note for note in table.notes if words_of(note) not in titles]
    table.roles |= {index: "case" for index in telling if index != _GROUP}


def _side_column(table: Table, labels: dict[int, list[str]]) -> int | None:
    """The column that says Max or Min of every row. Remarks on a peak or two do not, and repeat no x."""
    places = [_place(row) for row in table.rows]
    for index, column in labels.items():
        sides = set(map(_side, set(column)))
        if len(sides) > 1 and "" not in sides and 4 * len(set(places)) <= 3 * len(places):
            return index
    return None


def _sides(table: Table) -> list[list[Row]]:
    """The rows of each side of an envelope; or all rows as one side."""
    labels = _labels(table)
    index = _side_column(table, labels)
    if index is None:
        return [table.rows]
    if index != _GROUP:
        table.roles[index] = "max/min"
    sides = defaultdict(list)
    for row, label in zip(table.rows, labels[index], strict=True):
        sides[_side(label)].append(row)
    return list(sides.values())


def _doubt_basis(table: Table) -> None:
    """A note, a heading or a remark by which the figures are for another width, or lack a part of the load."""
    texts = [(note.number, words_of(note)) for note in table.notes]
    texts += [(table.line, table.heading(index)) for index in table.indices.values()]
    texts += [(row.line, cell) for row in table.rows for cell in row.others.values()]
    for text, line in {text: line for line, text in reversed(texts)}.items():
        if _OTHER_BASIS.search(keyword(text[:400])):
            table.doubt_note(line, say("forces.other_basis", line=line, text=excerpt(text)))
