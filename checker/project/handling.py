"""How a precast girder is lifted, hauled and stored. We know of no Japanese figure for these, so none has a default."""

from typing import Annotated, Any, Self

from pydantic import model_validator

from checker.reading.decode import keyword
from checker.reading.fields import Gap, Share, Switch, quantity
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

Impact = Annotated[float, quantity("number", least="0", most="1", usual=("0.05", "0.5"))]
Safety = Annotated[float, quantity("number", least="1")]

_NONE = ("none", "なし")


class _MayBeNone(Model):
    needed: Switch = True

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        return {"needed": "false"} if isinstance(data, str) and keyword(data) in _NONE else data

    def _all_or_nothing(self, *required: str) -> Self:
        if self.needed:
            self.needs(*required)
        else:
            self.forbids(*(key for key in type(self).model_fields if key != "needed"), beside="needed: false")
        return self


class Lifting(_MayBeNone):
    """The girder hangs from two upright slings. `none` says that it is never lifted."""

    from_end: Gap | None = None
    above_top: Annotated[float, quantity("length", least="0", usual=("10 mm", "1 m"))] | None = None
    impact: Impact | None = None
    sweep: Annotated[float, quantity("length", least="0", usual=("3 mm", "60 mm"))] | None = None
    offset: Annotated[float, quantity("length", above="0", usual=("2 mm", "50 mm"))] | None = None

    @model_validator(mode="after")
    def _described(self) -> Self:
        return self._all_or_nothing("from_end", "above_top", "impact", "sweep", "offset")


class Hauling(_MayBeNone):
    """The girder rides on two supports, and leans. `none` says that it is never hauled."""

    from_end: Gap | None = None
    impact: Impact | None = None
    tilt: Annotated[float, quantity("angle", least="0", most="30 deg", usual=("1 deg", "8 deg"))] | None = None

    @model_validator(mode="after")
    def _described(self) -> Self:
        return self._all_or_nothing("from_end", "impact", "tilt")


class Storage(_MayBeNone):
    """The girder rests on two supports that are not at its bearings."""

    from_end: Gap | None = None
    creep_done: Share | None = None

    @model_validator(mode="after")
    def _described(self) -> Self:
        return self._all_or_nothing("from_end")


class HandlingLimits(Model):
    """The tension that the concrete may have, and the least factors of safety of the hung girder."""

    tension: Annotated[float, quantity("stress", least="0")]
    cracking: Safety | None = None
    failure: Safety | None = None


class Handling(_MayBeNone):
    """The girder just after transfer, on other supports. A girder that is cast in place says `none`."""

    lifting: Lifting | None = None
    hauling: Hauling | None = None
    storage: Storage | None = None
    limits: HandlingLimits | None = None

    @model_validator(mode="after")
    def _described(self) -> Self:
        self._all_or_nothing()
        if self.stages and self.limits is None:
            raise Refusal(say("handling.needs_limits"))
        if self.limits and self.lifting and self.lifting.needed:
            for key in ("cracking", "failure"):
                if getattr(self.limits, key) is None:
                    raise Refusal(say("input.missing_key", key=key), "limits")
        return self

    @property
    def stages(self) -> dict[str, Lifting | Hauling | Storage]:
        """Those that take place, by their keys."""
        entered: dict[str, Lifting | Hauling | Storage | None] = {
            "lifting": self.lifting,
            "hauling": self.hauling,
            "storage": self.storage,
        }
        return {key: stage for key, stage in entered.items() if stage and stage.needed}
