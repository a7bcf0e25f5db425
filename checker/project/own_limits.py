"""The limits that a project sets itself."""

import re
from typing import Annotated, Any, NamedTuple

from checker.reading.decode import keyword
from checker.reading.fields import Stress, quantity, read_quantity, reader
from checker.reading.model import Model
from checker.reading.quantity import Quantity


class DeflectionLimit(NamedTuple):
    length: float | None
    divisor: float | None


def _deflection_limit(text: object) -> DeflectionLimit:
    ratio = re.fullmatch(r"[l1] */ *(.+)", keyword(text))
    if ratio:
        return DeflectionLimit(None, Quantity.of(read_quantity(ratio[1], "number", least="1"), str(text)))
    return DeflectionLimit(read_quantity(text, "length", above="0"), None)


_Deflection = Annotated[Any, reader(_deflection_limit, str)]


class DeflectionLimits(Model):
    """Limits on the size of the midspan deflection, as a length or like `L/600`."""

    live: _Deflection = None
    long_term: _Deflection = None
    permanent: _Deflection = None


class Limits(Model):
    """Limits that no basis gives. Stress limits are sizes, in tension and compression alike."""

    deflection: DeflectionLimits = DeflectionLimits.model_construct()
    deck_compression: Stress | None = None
    interface_shear: Stress | None = None
    interface_shear_ultimate: Stress | None = None
    steel_preflexion: Stress | None = None
    steel_tension: Stress | None = None
    steel_compression: Stress | None = None
    casing_compression_transfer: Stress | None = None
    casing_compression: Stress | None = None
    casing_tension: Annotated[float, quantity("stress", least="0")] | None = None
