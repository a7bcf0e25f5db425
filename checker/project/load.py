"""Loads."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import AfterValidator, Field, PrivateAttr, model_validator

from checker.project.bridge import Across, LiveClassField
from checker.project.cross_section import UnitWeight
from checker.project.force_file import COLUMNS, read_forces
from checker.project.girder import OriginField
from checker.project.rounding import is_longer
from checker.project.rows import from_file
from checker.reading import limits
from checker.reading.fields import ONE_OR_MORE, Id, Name, Position, Size, String, listed, one_of, quantity
from checker.reading.model import Model
from checker.reading.origin import Origin
from checker.reading.problems import Refusal
from checker.wording import Words, as_words, say

Category = Literal["dead", "superimposed", "live"]
Pressure = Annotated[float, quantity("stress", least="0", usual=("0.5 kN/m2", "100 kN/m2"))]
AreaPressure = Annotated[float, quantity("stress", above="0", usual=("0.05 kN/m2", "100 kN/m2"))]
Thickness = Annotated[float, quantity("length", above="0", usual=("20 mm", "3 m"))]
LineForce = Annotated[float, quantity("line_load", usual=("0.01 kN/m", "2000 kN/m"))]
Moment = Annotated[float, quantity("moment")]
Shear = Annotated[float, quantity("force")]
MomentSign = Literal["sagging_positive", "sagging_negative"]
ShearSign = Literal["left_positive", "left_negative"]


class PointLoad(Model):
    """A downward force at `x`, or at each of a list of them. A live one without `x` is placed for the worst effect.

    With `z` it stands on a bridge's deck, and otherwise on each girder.
    """

    force: Shear
    x: Annotated[tuple[Position, ...], listed(limits.ITEMS, least=1), ONE_OR_MORE] | None = None
    z: Position | None = None


class Lane(Model):
    """p1 over its length and p2 over the adverse part, with impact: on a width, or on a bridge's roadway."""

    live_class: LiveClassField = Field("B", alias="class")
    width: Annotated[float, quantity("length", above="0", usual=("0.3 m", "40 m"))] | None = None
    p1: Pressure | None = None
    p1_shear: Pressure | None = None
    p1_length: Size | None = None
    p2: Pressure | None = None
    impact: Annotated[float, quantity("number", least="0", most="2", usual=("0.01", "0.6"))] | None = None

    def entry(self, key: str) -> str:
        """The entry of the basis that is the default for a key."""
        return f"lane_{key}" + "_a" * (key == "p1_length" and self.live_class == "A")


class AreaLoad(Across):
    """A pressure on a part of a bridge's width. A live one is by default the crowd."""

    pressure: AreaPressure | None = None
    thickness: Thickness | None = None
    unit_weight: UnitWeight | None = None
    start: Position | None = Field(None, alias="x_from")
    end: Position | None = Field(None, alias="x_to")

    @model_validator(mode="after")
    def _described(self) -> Self:
        if self.pressure is not None:
            self.forbids("thickness", "unit_weight", beside="pressure")
        elif self.thickness is not None or self.unit_weight is not None:
            self.needs("thickness", "unit_weight")
        return self

    @property
    def size(self) -> float | None:
        return self.thickness * self.unit_weight if self.thickness and self.unit_weight else self.pressure


class LineLoad(Model):
    """A force per length at one `z` of a bridge."""

    force: LineForce
    z: Position
    start: Position | None = Field(None, alias="x_from")
    end: Position | None = Field(None, alias="x_to")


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
        return dict(zip(COLUMNS, data, strict=False)) if isinstance(data, list) else data


class ForceTable(Model):
    """Section forces in a file or as rows, and how they are to be read. A name or a list alone will do."""

    file: String | None = None
    rows: Annotated[tuple[ForceRow, ...], listed(limits.ROWS, least=2)] | None = None
    sheet: String | None = None
    case: String | None = None
    moment_sign: Annotated[MomentSign, one_of(MomentSign)] = "sagging_positive"
    shear_sign: Annotated[ShearSign, one_of(ShearSign)] = "left_positive"
    origin: OriginField = "girder_end"
    _read_from: Origin | None = PrivateAttr(None)

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        return {"file": data} if isinstance(data, str) else {"rows": data} if isinstance(data, list) else data

    @property
    def read_from(self) -> Origin | None:
        return self._read_from

    def filled(self) -> Self:
        """With the rows of its file."""
        if self.exactly_one("file", "rows") == "rows":
            self.forbids("sheet", "case", beside="rows")
            return self
        name = self.file or ""
        rows, origin = from_file(name, self.sheet, lambda pages, file: read_forces(pages, file, name, self.case))
        if len(rows) < 2:
            raise Refusal(say("input.too_few", least=2))
        table = self.model_copy(update={"rows": tuple(ForceRow.model_construct(None, **row) for row in rows)})
        table._read_from = origin
        return table

    def converted(self, bearing: float) -> Self:
        """With rows in our signs, and x from the left end of a girder whose first bearing is at `bearing`."""
        turned = ["moment"] * (self.moment_sign == "sagging_negative") + ["shear"] * (
            self.shear_sign == "left_negative"
        )
        if not turned and self.origin == "girder_end":
            return self
        rows = []
        for row in self.rows or ():
            changes = {"x": round(row.x + bearing, 6)} if self.origin == "bearing" else {}
            for name in turned:
                figures = [
                    0.0 - figure for figure in (getattr(row, name), getattr(row, f"{name}_min")) if figure is not None
                ]
                changes |= zip((name, f"{name}_min"), sorted(figures, reverse=True), strict=False)
            rows.append(row.model_copy(update=changes))
        return self.model_copy(update={"rows": tuple(rows)})


class StripPart(NamedTuple):
    """What a load that follows from a bridge's cross-section stands for."""

    strip: int  # its index; of the traffic, that of the first roadway
    part: str  # kerb, median, barrier, surfacing, levelling, fill, crowd or traffic


class Load(Model):
    """A load on each girder, or on the deck of a bridge. Self-weight and the deck's weight are added automatically."""

    id: Id
    name: Name | None = None
    category: Annotated[Category, one_of(Category, 死荷重="dead", 後死荷重="superimposed", 活荷重="live")]
    uniform: LineForce | None = None
    pressure: AreaPressure | None = None
    thickness: Thickness | None = None
    unit_weight: UnitWeight | None = None
    width: Annotated[float, quantity("length", above="0", usual=("50 mm", "40 m"))] | None = None
    start: Position | None = Field(None, alias="from")
    end: Position | None = Field(None, alias="to")
    point: PointLoad | None = None
    lane: Lane | None = None
    area: AreaLoad | None = None
    line: LineLoad | None = None
    table: Annotated[ForceTable, AfterValidator(ForceTable.filled)] | None = Field(None, alias="forces")
    _of_strip: StripPart | None = PrivateAttr(None)

    @classmethod
    def derived(cls, of_strip: StripPart, **keys: Any) -> Self:
        load = cls.model_construct(**keys)
        load._of_strip = of_strip
        return load

    @property
    def of_strip(self) -> StripPart | None:
        """None for a load that is typed."""
        return self._of_strip

    @property
    def forces(self) -> tuple[ForceRow, ...] | None:
        """Once the project is read, these are in our signs, with x from the girder's left end."""
        return self.table.rows if self.table else None

    @property
    def intensity(self) -> float | None:
        """Of a uniform load, however it is given."""
        if self.width is None:
            return self.uniform
        return self.width * (self.pressure or (self.thickness or 0) * (self.unit_weight or 0))

    @property
    def ends(self) -> tuple[float | None, float | None]:
        """The x at which a spread load starts and ends. None stands for the girder's own end."""
        part = self.area or self.line or self
        return part.start, part.end

    @property
    def is_partial(self) -> bool:
        return self.ends != (None, None)

    def covers(self, x: float) -> bool:
        """Whether it is spread along the girder, and there at x."""
        start, end = self.ends
        return not self.point and (start is None or start <= x) and (end is None or x <= end)

    @property
    def z(self) -> float | None:
        """Of a line load, or of a point load that has one."""
        part = self.line or self.point
        return part.z if part else None

    @property
    def positions(self) -> tuple[float, ...]:
        """Of a point load that does not move."""
        return (self.point.x or ()) if self.point else ()

    @property
    def label(self) -> Words:
        return self.name or as_words(self.id)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        form = self.exactly_one("uniform", "pressure", "thickness", "point", "lane", "area", "line", "forces")
        needed = {"pressure": ("width",), "thickness": ("unit_weight", "width")}.get(form, ())
        self.needs(*needed)
        self.forbids(*(key for key in ("unit_weight", "width") if key not in needed), beside=form)
        self._check_extent(form)
        if self.category == "live":
            self._check_downward(form)
        else:
            self._check_fixed()
        self._check_rows()
        return self

    def _check_extent(self, form: str) -> None:
        """Only a uniform load may have `from` and `to`; a line or an area has its own keys. The ends must rise."""
        on_deck, (start, end) = form in ("area", "line"), self.ends
        if (self.start, self.end) != (None, None) and self.intensity is None:
            beside = say("input.not_beside", key="from, to", other=form)
            reason = say("deck_loads.length_inside", key=form) if on_deck else beside
            raise Refusal(reason, "from" if self.end is None else "to")
        if start is not None and end is not None and end <= start:
            if on_deck:
                raise Refusal(say("deck_loads.no_length"), form, "x_to")
            raise Refusal(say("input.must_rise"), "to")

    def _check_downward(self, form: str) -> None:
        """A live load may not act upwards."""
        if (self.uniform or 0) < 0 or any(part and part.force < 0 for part in (self.point, self.line)):
            raise Refusal(say("project.upward_live"), form)

    def _check_fixed(self) -> None:
        """A permanent load must have a size and a place of its own."""
        if self.lane:
            raise Refusal(say("project.lane_is_live"), "category")
        if self.area and self.area.size is None:
            raise Refusal(say("input.missing_key", key="pressure"), "area")
        if self.point and self.point.x is None:
            raise Refusal(say("input.missing_key", key="x"), "point")

    def _check_rows(self) -> None:
        """The x of a table of forces may not fall, and only a live load may have an envelope."""
        rows = self.forces or ()
        for index, row in enumerate(rows):
            if index and row.x < rows[index - 1].x:
                raise Refusal(say("input.must_rise"), "forces", index)
            if self.category != "live" and (row.moment_min is not None or row.shear_min is not None):
                raise Refusal(say("project.envelope_is_live"), "forces", index)


def differently_loaded(loads: Iterable[Load], start: float, end: float, *, longer_than: float) -> list[float]:
    """Returns an x in each length between `start` and `end` whose spread loads stay the same, if it is long enough."""
    inner = {x for load in loads for x in load.ends if x is not None and start < x < end}
    return [(a + b) / 2 for a, b in pairwise(sorted({start, *inner, end})) if is_longer(b - a, longer_than)]
