"""Loads."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from checker.project.rows import file_name, from_file
from checker.reading import limits
from checker.reading.fields import Id, Name, Position, Size, listed, one_of, quantity
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.reading.table import read_table
from checker.wording import Words, as_words, say

Category = Literal["dead", "superimposed", "live"]
Pressure = Annotated[float, quantity("stress", least="0", usual=("0.5 kN/m2", "100 kN/m2"))]
Moment = Annotated[float, quantity("moment")]
Shear = Annotated[float, quantity("force")]

_COLUMNS = {
    "x": ("length", ("position", "位置", "距離", "断面位置")),
    "moment": (
        "moment",
        ("M", "Mmax", "moment_max", "bending moment", "曲げモーメント", "モーメント", "最大曲げモーメント"),
    ),
    "shear": (
        "force",
        ("S", "V", "Q", "Smax", "Vmax", "Qmax", "shear_max", "shear force", "せん断力", "剪断力", "最大せん断力"),
    ),
    "moment_min": ("moment", ("Mmin", "最小曲げモーメント", "最小モーメント")),
    "shear_min": ("force", ("Smin", "Vmin", "Qmin", "最小せん断力", "最小剪断力")),
}


class PointLoad(Model):
    """A downward force at `x`. A live one without `x` is placed for the worst effect."""

    force: Shear
    x: Position | None = None


class Lane(Model):
    """A lane load: p1 over its length and p2 over the adverse part, times the width and the impact."""

    width: Annotated[float, quantity("length", above="0", usual=("0.3 m", "40 m"))]
    p1: Pressure | None = None
    p1_shear: Pressure | None = None
    p1_length: Size | None = None
    p2: Pressure | None = None
    impact: Annotated[float, quantity("number", least="0", most="2", usual=("0.01", "0.6"))] | None = None


class ForceRow(Model):
    """Section forces at one `x`. A live load may give the other side of its envelope too."""

    x: Position
    moment: Moment
    shear: Shear
    moment_min: Moment | None = None
    shear_min: Shear | None = None

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        if isinstance(data, list) and len(data) not in (3, 5):
            raise Refusal(say("project.force_row"))
        return dict(zip(_COLUMNS, data, strict=False)) if isinstance(data, list) else data


def _read_forces(data: bytes, file: str) -> list[ForceRow]:
    table = read_table(data, file, {name: others for name, (_, others) in _COLUMNS.items()}, ("x", "moment", "shear"))
    rows: list[ForceRow] = []
    for row in table.rows:
        cells: dict[str, Any] = {name: table.quantity(row, name, _COLUMNS[name][0]) for name in row.cells}
        if rows and cells["x"] < rows[-1].x:
            table.refuse(row, "x", say("input.must_rise"))
        rows.append(ForceRow.model_construct(**cells))
    table.finish()
    return rows


def _forces(data: Any) -> Any:
    name = file_name(data)
    return data if name is None else from_file(name, _read_forces)


Forces = Annotated[
    tuple[ForceRow, ...],
    listed(limits.ROWS, least=2),
    BeforeValidator(_forces, json_schema_input_type=str | list[ForceRow | list[str]] | dict[str, str]),
]


class Load(Model):
    """A load on this girder. Self-weight and the deck's weight are added automatically."""

    id: Id
    name: Name | None = None
    category: Annotated[Category, one_of(Category, 死荷重="dead", 後死荷重="superimposed", 活荷重="live")]
    uniform: Annotated[float, quantity("line_load", usual=("0.01 kN/m", "2000 kN/m"))] | None = None
    point: PointLoad | None = None
    lane: Lane | None = None
    forces: Forces | None = None

    @property
    def label(self) -> Words:
        return self.name or as_words(self.id)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        form = self.exactly_one("uniform", "point", "lane", "forces")
        if self.category == "live":
            if (self.uniform or 0) < 0 or (self.point and self.point.force < 0):
                raise Refusal(say("project.upward_live"), form)
        elif self.lane:
            raise Refusal(say("project.lane_is_live"), "category")
        elif self.point and self.point.x is None:
            raise Refusal(say("input.missing_key", key="x"), "point")
        for index, row in enumerate(self.forces or ()):
            if index and row.x < (self.forces or ())[index - 1].x:
                raise Refusal(say("input.must_rise"), "forces", index)
            if self.category != "live" and (row.moment_min is not None or row.shear_min is not None):
                raise Refusal(say("project.envelope_is_live"), "forces", index)
        return self
