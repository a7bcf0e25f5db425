"""The concrete and the prestressing steel of a section, as values."""

from dataclasses import dataclass

from checker.checks.tendon.laid import Laid
from checker.mechanics.outline import VaryingOutline
from checker.project.concrete import Concrete
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words


@dataclass(frozen=True)
class ConcreteData:
    name: str  # "girder" or "deck"
    label: Words
    mark: str  # added to the subscripts of its symbols
    spec: Concrete
    scope: Scope  # that of its inputs
    shape: VaryingOutline | None
    strength: Value
    modulus: Value
    unit_weight: Value
    creep: Value
    creep_with_shrinkage: Value
    shrinkage: Value

    @property
    def basis_part(self) -> tuple[str, Words] | None:
        """What tells the figures that the basis has for this concrete from those that it has for the girder's."""
        return None if self.name == "girder" else (self.name, self.label)


@dataclass(frozen=True)
class TendonData:
    state: Laid
    count: Value
    area: Value  # of all `count`
    duct: Value
    duct_area: Value  # for pretensioned strands, their own area
    relaxation: Value
    service_limit: Value
