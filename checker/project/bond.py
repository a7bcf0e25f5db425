"""The bond of expansive material: its constants, or the test data that they are fitted to."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import PlainValidator, ValidationInfo, model_validator

from checker.project.rows import from_file
from checker.project.tendon import SteelKind
from checker.reading.cells import without_mark
from checker.reading.fields import Area, Name, Size, SteelModulus, String, one_of, quantity, read_string, whole
from checker.reading.grid import Grid
from checker.reading.headings import Column
from checker.reading.model import Model
from checker.reading.origin import Origin, ranges
from checker.reading.problems import Refusal, file_error
from checker.reading.quantity import Quantity, parse_quantity
from checker.reading.table import Row, Table
from checker.reading.table_reader import read_table
from checker.wording import say

Method = Literal["I", "II"]
MethodField = Annotated[Method, one_of(Method, **{"1": "I", "2": "II"})]
Pressure = Annotated[float, quantity("stress", above="0", usual=("5 MPa", "150 MPa"))]
Constant = Annotated[float, quantity("number", above="0")]
SlipAt = Literal["loaded_end", "far_end"]

_SLIP = Column("length", ("s", "相対変位", "すべり", "すべり量", "relative slip"))
_BOND = Column("line_load", ("bond", "付着力", "せん断力"))
_LIKE_GAUGE = re.compile(r"[μµ]|ひずみ|歪|ゲージ|strain|gauge|\d *[cm]m", re.IGNORECASE)
_GAUGE = re.compile(r"(?:x *=? *)?(\d[\d.]* *(?:mm|cm|m))(?: *[(\[](.*)[)\]])?")
_LEAST_READINGS = 5
_LEAST_GAUGES = 3  # fewer cannot show how the strain curves along the sleeve
_MOST_STRAIN = 0.02  # a greater reading must be in microstrain, with the unit left out


@dataclass(frozen=True)
class BondPoints:
    file: str
    slips: tuple[float, ...]
    bonds: tuple[float, ...]
    origin: Origin


@dataclass(frozen=True)
class GaugeReadings:
    file: str
    positions: tuple[float, ...]
    loads: tuple[float, ...]
    slips: tuple[float, ...]
    strains: tuple[tuple[float, ...], ...]  # a row for each load
    origin: Origin


def _read_points(name: str, pages: Sequence[Grid], file: str) -> BondPoints:
    table = read_table(pages, file, {"slip": _SLIP, "q": _BOND}, ("slip", "q"))
    pairs = [(table.quantity(row, "slip", "length"), table.quantity(row, "q", "line_load")) for row in table.rows]
    for row, (slip, _) in zip(table.rows, pairs, strict=True):
        if slip < 0:
            table.refuse(row, "slip", say("input.at_least", text=slip.typed, limit=0))
    table.finish()
    if len({slip for slip, bond in pairs if slip > 0 and bond > 0}) < _LEAST_READINGS:
        raise file_error(file, say("input.too_few", least=_LEAST_READINGS))
    slips, bonds = zip(*pairs, strict=True)
    return BondPoints(name, slips, bonds, _origin(table, name))


def _read_gauges(name: str, pages: Sequence[Grid], file: str) -> GaugeReadings:
    """A row for each load step; a gauge's column is headed by its position, like `x = 20 mm (μ)`."""
    columns = {"load": Column("force", ("P", "荷重")), "slip": _SLIP}
    typed = _gauge_headings(pages)
    table = read_table(pages, file, columns | dict.fromkeys(typed, Column("number")), tuple(columns))
    gauges = _gauges_in_order(table, typed, file)
    loads = tuple(table.quantity(row, "load", "force") for row in table.rows)
    slips = tuple(table.quantity(row, "slip", "length") for row in table.rows)
    strains = tuple(tuple(table.quantity(row, gauge, "number") for gauge in gauges) for row in table.rows)
    for row, load, slip, readings in zip(table.rows, loads, slips, strains, strict=True):
        _check_step(table, row, load=load, slip=slip, strains=readings)
    table.finish()
    _doubt_unread_gauges(table)
    return GaugeReadings(
        file=name,
        positions=tuple(gauges.values()),
        loads=loads,
        slips=slips,
        strains=strains,
        origin=_origin(table, name),
    )


def _gauges_in_order(table: Table, typed: Mapping[str, str], file: str) -> dict[str, float]:
    """The position of each of the table's gauges, rising. Refuses too few of them, or two at one place."""
    positions = {gauge: parse_quantity(typed[gauge], "length") for gauge in table.units if gauge in typed}
    if len(set(positions.values())) < max(_LEAST_GAUGES, len(positions)):
        raise file_error(file, say("project.gauge_columns"))
    return {gauge: positions[gauge] for gauge in sorted(positions, key=lambda gauge: positions[gauge])}


def _check_step(table: Table, row: Row, *, load: Quantity, slip: Quantity, strains: Sequence[float]) -> None:
    if load < 0 or slip < 0:
        table.refuse(row, "load, slip", say("input.at_least", text=min(load, slip).typed, limit=0))
    if any(abs(strain) > _MOST_STRAIN for strain in strains):
        table.refuse(row, "", say("project.microstrain"))


def _doubt_unread_gauges(table: Table) -> None:
    if unread := [i for i in table.unused() if _LIKE_GAUGE.search(table.heading(i)) and table.has_figures(i)]:
        table.doubts["columns"] = say("table.unread_gauges", columns=table.named(unread))


def _origin(table: Table, name: str) -> Origin:
    if table.hidden_rows:  # in the record of a test, these are likely to be readings that were rejected
        table.doubts["hidden"] = say("table.hidden_rows", rows=ranges(table.hidden_rows))
    if table.hashed_rows:
        table.doubts["hashed"] = say("table.hashed_rows", rows=ranges(table.hashed_rows))
    return table.origin(name)


def _gauge_headings(pages: Sequence[Grid]) -> dict[str, str]:
    """The position as typed, for each cell that may head a gauge's column; by that cell's text without its unit."""
    cells = {cell for grid in pages for line in grid.top for cell in line.filled}
    positions = {}
    for cell in sorted(cells):
        if match := _GAUGE.fullmatch(without_mark(cell)):
            heading, *_ = re.split(r"[(\[]", match[0])
            positions[heading.strip()] = match[1]
    return positions


def _file(read: Callable[[str, Sequence[Grid], str], object]) -> PlainValidator:
    """A field that names a file. The block's `sheet` must be declared before it."""

    def validate(text: Any, info: ValidationInfo) -> object:
        name = read_string(text)
        return from_file(name, info.data.get("sheet"), lambda pages, file: read(name, pages, file))

    return PlainValidator(validate, json_schema_input_type=str)


class Gauges(Model):
    """Sleeve strains at each load step of a test, and the specimen they were measured on."""

    sheet: String | None = None
    file: Annotated[GaugeReadings, _file(_read_gauges)]
    slip_at: Annotated[SlipAt, one_of(SlipAt)]
    length: Size
    sleeve_area: Area
    sleeve_modulus: SteelModulus
    steel_area: Area
    steel_modulus: SteelModulus

    @model_validator(mode="after")
    def _on_the_sleeve(self) -> Self:
        if self.file.positions[-1] > self.length:
            raise Refusal(say("project.gauge_beyond"), "length")
        return self


class TestedOn(Model):
    """The test that the constants came from. An anchorage that differs from it is refused."""

    method: MethodField | None = None
    steel: Annotated[SteelKind, one_of(SteelKind)] | None = None
    diameter: Size | None = None
    strands: Annotated[int, whole(1000)] | None = None


class Bond(Model):
    """q = c s / (s^a + b), with q in N/mm and s in mm: the constants, a peak and its slip, or test data."""

    source: Name
    pressure: Pressure | None = None
    a: Annotated[float, quantity("number", least="0", most="10")] | None = None
    b: Constant | None = None
    c: Constant | None = None
    peak: Annotated[float, quantity("line_load", above="0")] | None = None
    peak_slip: Size | None = None
    sheet: String | None = None
    table: Annotated[BondPoints, _file(_read_points)] | None = None
    gauges: Gauges | None = None
    max_slip: Size | None = None
    tested_on: TestedOn = TestedOn.model_construct()

    @model_validator(mode="after")
    def _described_once(self) -> Self:
        form = self.exactly_one("c", "peak", "table", "gauges")
        needed = {"c": ("a", "b"), "peak": ("a", "peak_slip")}.get(form, ())
        self.needs(*needed)
        self.forbids(*(key for key in ("a", "b", "peak_slip") if key not in needed), beside=form)
        if form != "table":
            self.forbids("sheet", beside=form)
        if self.a is not None and self.a <= 1:
            if form == "peak":
                raise Refusal(say("input.above", text=f"a = {self.a:g}", limit=1), "a")
            if self.max_slip is None:
                raise Refusal(say("project.needs_max_slip"), "a")
        return self
