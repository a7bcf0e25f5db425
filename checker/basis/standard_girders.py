"""The outlines of the JIS A 5373 girders, by name."""

import re
from functools import cache
from typing import Any

import yaml

from checker.basis.catalogue import designation
from checker.basis.shipped import DATA
from checker.reading.decode import half_width
from checker.wording import Text, Words, say


@cache
def _data() -> dict[str, Any]:
    data: dict[str, Any] = yaml.safe_load((DATA / "sections" / "jis-a5373.yaml").read_text(encoding="utf-8"))
    return data


def _by_name() -> dict[str, dict[str, Any]]:
    return {name: girder for girder in (*_data()["slabs"], *_data()["tees"]) for name in girder["names"]}


def standard_name(text: object) -> str:
    """As the list spells it: `BS-5` is BS05."""
    padded = re.sub(r"^([A-Za-z]{2})[ -]*(\d{1,2})$", lambda found: found[1] + found[2].zfill(2), half_width(str(text)))
    return designation(padded, sorted(_by_name()))


def standard_source() -> Words:
    return say("basis.source", origin=Text(**_data()["origin"]), status=_data()["status"])


def standard_section(name: str, *, solid: bool) -> dict[str, Any]:
    """The keys of a section that describe it."""
    girder = _by_name()[name]
    depth = girder["depth"]
    if girder in _data()["tees"]:
        return {"kind": "tee", **{key: f"{size} mm" for key, size in {**_data()["tee"], "depth": depth}.items()}}
    slab = _data()["slab"]
    foot, height, splay = slab["foot_width"] / 2, slab["foot_height"], slab["splay"]
    outer = _mirrored([(foot, 0), (foot, height), (foot - splay, height + splay), (foot - splay, depth)])
    if solid or "void" not in girder:
        return {"kind": "rectangle", "polygon": outer}
    side, chamfer, low, high = (
        slab["void_width"] / 2,
        slab["void_chamfer"],
        girder["void"][0],
        depth - girder["void"][1],
    )
    void = _mirrored([(0, low), (side, low + slab["void_vee"]), (side, high - chamfer), (side - chamfer, high)])
    return {"kind": "box", "polygon": outer, "voids": [void]}


def _mirrored(right: list[tuple[float, float]]) -> list[list[str]]:
    return [[f"{z:g} mm", f"{y:g} mm"] for z, y in (*right, *((-z, y) for z, y in right[::-1] if z))]
