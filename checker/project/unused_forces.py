"""The columns of a table of forces that no check reads, and whether an OK can stand without them."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.reading.cells import figure, is_number
from checker.reading.decode import half_width
from checker.reading.headings import Heading, squeezed
from checker.reading.problems import Refusal
from checker.reading.quantity import is_unit, parse_quantity
from checker.reading.scale import BRACKETS, read_scale, size_of
from checker.reading.table import Table
from checker.wording import say

Forces = dict[str, float]


class _OtherForce(NamedTuple):
    heading: re.Pattern[str]
    like: str  # the column that has its kind of unit, and by whose greatest figure it is measured
    doubted: float  # above this share of that figure it is a doubt, and below it a warning


def _heading(words: str, symbols: str) -> re.Pattern[str]:
    side = r"(?:[ _]?(?i:max|min))?"
    return re.compile(rf"(?i:{words})|(?:^|(?<=[ の])|(?<=max)|(?<=min))(?:{symbols}){side}(?=$|[(\[/]| (?!load))")


_OTHER_FORCES = {
    # At a lever of half a usual depth, this share of the shear changes the moment by about 0.5 %.
    "axial": _OtherForce(
        _heading("軸(?:方向|圧縮|引張)?力|axial|normal force|thrust", "N(?:[xzd]|_?Ed)?|P|Fx|FX"), "shear", 0.05
    ),
    # The torque that a grillage gives a straight girder is a few hundredths of its moment, and is usually neglected.
    "torque": _OtherForce(
        _heading("ねじ|ネジ|捩|捻|トルク|tors|torque|twist", "T(?:[xd]|_?Ed)?|Mt|MT"), "moment", 0.10
    ),
    "reaction": _OtherForce(_heading("反力|react", "R"), "shear", float("inf")),
}
OTHER_FORCES = re.compile("|".join(["軸", *(other.heading.pattern for other in _OTHER_FORCES.values())]))
_KINDS = {"moment": "moment", "shear": "force"}
_SPACED_OUT = re.compile(r"(?<=[^\x00-\x7f]) +(?=[^\x00-\x7f])")  # as in 軸 力
_NOISE = 1e-3  # of the greatest figure: what a frame program leaves where the force is zero
# The L load is a fifth heavier for shear than for moment, so the moment under the greatest shear may pass Mmax.
_MOST_CONCURRENT, _CONCURRENT_MARGIN = 1.25, 0.05

_LIKE_FORCES = re.compile(
    r"モーメント|曲げ|せん断|剪断|[平直面張縮]力|(?i:moment|shear|hogging|sagging|force)|^[MSVQ](?![a-z]{2})|^F[xyzXYZ]"
)
_LIKE_LOADS = re.compile(
    r"衝撃|[活死TL]荷重|群集|雪荷重|温度荷重|合計|\b(impact|dynamic|live|dead|crowd|snow|total)\b|^l ?\+ ?im?$",
    re.IGNORECASE,
)


def heed_unused(table: Table, read: Mapping[int, Forces], case: str | None) -> None:
    """Adds the table's doubts and warnings about them. `read` has the forces of each row, by its line."""
    groups: dict[str, list[int]] = defaultdict(list)
    for index in filter(table.has_figures, table.unused()):
        if not _is_of_another_case(table, index, case):
            groups[_holds(table, index, case)].append(index)
    if unknown := groups["unknown"]:
        table.doubts["columns"] = say("forces.unused_columns", columns=table.named(unknown))
    if beyond := [index for index in groups["concurrent"] if _leaves_envelope(table, index, read)]:
        table.doubts["concurrent"] = say("table.concurrent_beyond", columns=table.named(beyond))
    if stand_ins := [index for index in table.indices.values() if table.header.headings[index].is_concurrent]:
        table.doubts["no_extreme"] = say("table.concurrent_used", columns=table.named(stand_ins))
    for name in _OTHER_FORCES:
        _heed_other_force(table, read, name, groups[name])


def _heed_other_force(table: Table, read: Mapping[int, Forces], name: str, indices: Sequence[int]) -> None:
    """Doubts these columns of an axial force, a torque or a reaction if they are large, and warns if they are not."""
    other = _OTHER_FORCES[name]
    peak = _peak(read, other.like)
    sizes = {i: max(map(abs, _figures(table, i, other.like).values()), default=0.0) for i in indices}
    if notable := [index for index, size in sizes.items() if size > _NOISE * peak]:
        most = max(sizes.values())
        shown = f"{most / 1e3:,.1f} kN" if other.like == "shear" else f"{most / 1e6:,.1f} kN·m"
        message = say(f"table.unused_{name}", columns=table.named(notable), most=shown)
        if most > other.doubted * peak:
            table.doubts[name] = message
        else:
            table.warnings.append(message)


def _column(table: Table, index: int) -> Heading:
    return table.header.headings[index] if index < len(table.header.headings) else Heading()


def _is_of_another_case(table: Table, index: int, case: str | None) -> bool:
    text = squeezed(table.heading(index))
    if not table.header.picked or squeezed(case or "") in text:
        return False
    return any(squeezed(other) in text for other in table.header.cases)


def _holds(table: Table, index: int, case: str | None) -> str:
    """What the column holds: `concurrent`, the name of another force, `unknown` forces, or "" for no force."""
    heading = _column(table, index)
    if heading.is_concurrent and heading.name:
        return "concurrent"
    if name := _other_force(table, index):
        return name
    if table.header.picked and squeezed(case or "") not in squeezed(half_width(heading.text)):
        return ""
    return "unknown" if _is_like_forces(table, index) else ""


def _other_force(table: Table, index: int) -> str | None:
    """`axial`, `torque` or `reaction`, if the heading names one and the column's unit does not gainsay it."""
    text = _SPACED_OUT.sub("", half_width(_column(table, index).text))
    units = _units(table, index)
    for name, other in _OTHER_FORCES.items():
        if not other.heading.search(text):
            continue
        has_its_unit = any(size_of(unit, _KINDS[other.like]) for unit in units)
        if has_its_unit or not (units or _counts_rows(table, index)):
            return name
    return None


def _is_like_forces(table: Table, index: int) -> bool:
    """Whether the column may hold forces: by its unit, by its heading, or as bare figures to the right of x."""
    heading = _column(table, index)
    text = half_width(heading.text)
    if any(size_of(unit, kind) for unit in _units(table, index) for kind in _KINDS.values()):
        return True
    if re.match(r"M\d", text):  # a symbol such as M2 passes for a unit of area, and so spoils the unit beside it
        return True
    if not text:
        return index > table.indices["x"]
    return heading.unit in (None, text) and _names_forces(text)


def _names_forces(text: str) -> bool:
    """Whether a heading names a force or a load, and not the number of a load case."""
    return bool(_LIKE_FORCES.search(text) or (_LIKE_LOADS.search(text) and not re.search("(?i)case|ケース|番号", text)))


def _units(table: Table, index: int) -> list[str]:
    """All that may be the column's unit, by its heading or its cells. A lone N or T is the symbol of a force."""
    heading = _column(table, index)
    text = half_width(heading.text)
    bracketed = [scale.unit for scale in map(read_scale, BRACKETS.split(text)[1:]) if scale]
    cells = (half_width(figure(row.others.get(index, ""))) for row in table.rows)
    typed = {re.sub(r"^[^A-Za-z]*(?:[eE][-+]?\d+)? *", "", cell) for cell in cells if is_number(cell)}
    loose = [unit for unit in (*text.split()[1:][-1:], heading.unit) if unit and not re.match(r"[NT]( |$)", unit)]
    degrees = ["°C"] if "°C" in text else []
    return [unit for unit in (*bracketed, *loose, *sorted(typed)) if unit and is_unit(unit)] + degrees


def _counts_rows(table: Table, index: int) -> bool:
    """Whether it is 1, 2, 3… or 101, 102, 103…, as the numbers of the nodes under N are."""
    cells = [half_width(row.others.get(index, "")) for row in table.rows]
    first = cells[0] if re.fullmatch(r"[0-9]{1,9}", cells[0]) else "0"
    return cells == [str(int(first) + number) for number in range(len(cells))]


def _figures(table: Table, index: int, like: str) -> dict[int, float]:
    """By line, in inner units. A column that has no unit of its own takes that of the column `like`."""
    kind, heading = _KINDS[like], _column(table, index)
    own = next((unit for unit in _units(table, index) if size_of(unit, kind)), None)
    unit = own or table.units[like] or ("kN" if like == "shear" else "kN*m")
    factor, found = 10.0 ** (heading.power or (0 if own else table.power(like))), {}
    for row in table.rows:
        try:
            found[row.line] = factor * parse_quantity(figure(row.others.get(index, "")), kind, unit)
        except Refusal:  # a blank or a dash
            continue
    return found


def _peak(read: Mapping[int, Forces], name: str) -> float:
    return max(abs(size) for forces in read.values() for size in _both_sides(forces, name))


def _both_sides(forces: Forces, name: str) -> list[float]:
    return [forces[key] for key in (name, f"{name}_min") if key in forces]


def _leaves_envelope(table: Table, index: int, read: Mapping[int, Forces]) -> bool:
    """Whether a concurrent force lies so far outside the extremes at its place that they cannot be the extremes."""
    name = _column(table, index).name or ""
    margin = _CONCURRENT_MARGIN * _peak(read, name)
    envelope: dict[float, list[float]] = defaultdict(list)
    for forces in read.values():
        envelope[forces["x"]] += _both_sides(forces, name)
        if name == "shear" and "shear_min" not in forces:  # one column gives only the worse side
            envelope[forces["x"]].append(-forces[name])
    for line, concurrent in _figures(table, index, name).items():
        extremes = [0.0, *envelope[read[line]["x"]]]
        if not _MOST_CONCURRENT * min(extremes) - margin <= concurrent <= _MOST_CONCURRENT * max(extremes) + margin:
            return True
    return False
