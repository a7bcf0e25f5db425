"""The top level of the project file."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import model_validator

from checker.project.anchorage import Anchorage
from checker.project.bridge import Bridge
from checker.project.external_cable import ExternalCable
from checker.project.girder import Girder
from checker.project.load import Load
from checker.project.span_share import Station
from checker.project.tendon import Tendon
from checker.reading import limits
from checker.reading.fields import Date, Id, Name, String, listed, one_of, read_words, reader, whole
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import Words, say

FORMAT = 1

Annex = Literal["stressing", "papers", "symbols"]
Answer = Annotated[Words | None, reader(lambda text: text and read_words(text), str | dict[str, str] | None)]


class Heading(Model):
    """What the cover says."""

    name: Name
    number: Name | None = None
    client: Name | None = None
    location: Name | None = None
    company: Name | None = None
    designed_by: Name | None = None
    checked_by: Name | None = None
    approved_by: Name | None = None
    date: Date | None = None
    revision: Name | None = None
    notes: Name | None = None
    font: String | None = None


class Book(Model):
    annexes: Annotated[tuple[Annotated[Annex, one_of(Annex)], ...], listed(3)] = get_args(Annex)


class ProjectFile(Model):
    """One girder, or a row of them, with its tendons, anchorages and loads."""

    format: Annotated[int, whole(FORMAT)]
    project: Heading
    basis: Any = None  # read by checker.basis
    stations: dict[Id, Station] | None = None
    bridge: Bridge | None = None
    girder: Girder | None = None
    tendons: Annotated[tuple[Tendon, ...], listed(limits.TENDONS)] = ()
    anchorages: Annotated[tuple[Anchorage, ...], listed(limits.ITEMS)] = ()
    external_cable: ExternalCable | None = None
    loads: Annotated[tuple[Load, ...], listed(limits.ITEMS)] = ()
    accepted: dict[String, Answer] | None = None
    book: Book | None = None

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if self.external_cable or self.loads or self.bridge:
            self.needs("girder")
        if not (self.girder or self.tendons or self.anchorages):
            raise Refusal(say("project.nothing_to_check"))
        if len(self.stations or ()) > limits.STATIONS:
            raise Refusal(say("input.too_many", most=limits.STATIONS), "stations")
        return self
