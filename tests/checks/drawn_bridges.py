"""Small bridges given by their cross-sections, and the same bridges with every load typed. Lengths are in mm."""

from itertools import accumulate, pairwise
from math import radians, sin
from typing import NamedTuple

from hypothesis import strategies as st

from tests.checks.bridges import SMALL, TEE
from tests.support import changed

FLANGE, WEB, SLAB, OVERHANG = 1200, 400, 200, 500
BEAMS = {"end": {"width": 500, "depth": 1200}, "intermediate": {"width": 250, "depth": 1100}}
KERB = {"kind": "kerb", "width": 600, "height": 300, "barrier": {"weight": "0.6 kN/m"}}
DECK = {"concrete": {"strength": "30 N/mm2"}, "girder_creep_done": "35 %", "girder_shrinkage_done": "20 %"}
CONCRETE, ASPHALT, PLAIN = 24.5, 22.5, 23.0  # kN/m3


class Design(NamedTuple):
    strips: tuple = (KERB, {"kind": "roadway", "width": 4400, "surfacing": 80}, KERB)
    count: int = 3
    outstands: tuple = (400, 400)  # beyond the outer flanges
    span: int = 20_000
    skew: int = 90
    composite: bool = False

    @property
    def spacing(self):
        return (sum(strip["width"] for strip in self.strips) - sum(self.outstands) - FLANGE) / (self.count - 1)

    @property
    def axes(self):
        return [(number - (self.count - 1) / 2) * self.spacing for number in range(self.count)]

    @property
    def edges(self):
        return list(
            accumulate((s["width"] for s in self.strips), initial=self.axes[0] - FLANGE / 2 - self.outstands[0])
        )


@st.composite
def designs(draw):
    def size(least, most):
        return 10 * draw(st.integers(least // 10, most // 10))

    def kerb():
        return {**KERB, "width": size(400, 700), "height": size(100, 400)}

    strips = [{"kind": "roadway", "width": size(4500, 6000), "surfacing": size(50, 100), "levelling": size(0, 60)}]
    if draw(st.booleans()):
        sidewalk = {"kind": "sidewalk", "width": size(1500, 2500), "surfacing": 30, "fill": size(0, 200)}
        strips.insert(draw(st.integers(0, 1)), sidewalk)
    strips = (kerb(), *strips, kerb())
    return Design(
        strips=strips,
        count=round(sum(strip["width"] for strip in strips) / 2100 + 0.5),
        outstands=(size(50, 500), size(50, 500)),
        span=size(18_000, 22_000),
        skew=draw(st.sampled_from([90, 75])),
        composite=draw(st.booleans()),
    )


def _mm(node):
    """With a unit on every length."""
    if isinstance(node, dict):
        return {key: value if key == "count" else _mm(value) for key, value in node.items()}
    if isinstance(node, list | tuple):
        return [_mm(item) for item in node]
    return node if isinstance(node, str) else f"{node:.6f} mm"


def _common(design):
    return {
        "girder.span": _mm(design.span),
        "girder.section": {**TEE, "top_width": FLANGE},
        "stations": _mm({"end": 1200, "quarter": OVERHANG + design.span / 4, "mid": OVERHANG + design.span / 2}),
    }


def drawn(design=None, changes=None):
    design = design or Design()
    girders = {"count": design.count, "spacing": design.spacing, "edge": FLANGE / 2 + design.outstands[0]}
    bridge = {"cross_section": design.strips, "live_load": "B", "girders": girders, "cross_beams": BEAMS}
    if design.composite:
        cast = {"girder.deck": {**DECK, "thickness": _mm(SLAB)}}
    else:
        cast = {"girder.infill": {"thickness": _mm(SLAB), "strength": "30 N/mm2"}}
    whole = {**_common(design), **cast, "bridge": _mm({**bridge, "skew": f"{design.skew} deg"}), "loads": None}
    return changed(changed(SMALL, whole), changes or {})


def typed(design):
    """What an engineer would work out by hand, and type at coordinates."""
    edges, (inner, left, right) = design.edges, _cast_in_place(design)
    ((start, end),) = (
        pair for strip, pair in zip(design.strips, pairwise(edges), strict=True) if strip["kind"] == "roadway"
    )
    bridge = {
        "girders": _mm({"count": design.count, "spacing": design.spacing}),
        "roadway": _mm({"from": start, "to": end}),
        "skew": f"{design.skew} deg",
        "cross_beams": [
            {"x": _mm(x), "inertia": f"{inertia:.12g} mm4", "modulus": "28 kN/mm2"} for x, _, inertia in _beams(design)
        ],
        "edge_girders": [{"side": "left", **left}, {"side": "right", **right}],
    }
    loads = [*_deck_loads(design), *_beam_weights(design), {"id": "b", "category": "live", "lane": {"class": "B"}}]
    cast = {f"girder.{key}": block for key, block in inner.items()}
    return changed(SMALL, {**_common(design), **cast, "bridge": bridge, "loads": loads})


def _cast_in_place(design):
    """Of an inner girder, of the left edge girder, and of the right one."""
    half, (left, right) = design.spacing / 2, (FLANGE / 2 + outstand for outstand in design.outstands)
    for start, end in ((-half, half), (-left, half), (-half, right)):
        if design.composite:
            corners = [(start, 1400), (end, 1400), (end, 1400 + SLAB), (start, 1400 + SLAB)]
            yield {"deck": {**DECK, "section": {"polygon": _mm(corners)}}}
        else:
            yield {"infill": _mm({"width": end - start - FLANGE, "thickness": SLAB, "strength": "30 N/mm2"})}


def _deck_loads(design):
    for number, (strip, (left, right)) in enumerate(zip(design.strips, pairwise(design.edges), strict=True)):
        across = _mm({"from": left, "to": right})
        layers = (("height", CONCRETE), ("surfacing", ASPHALT), ("levelling", PLAIN), ("fill", PLAIN))
        pressure = sum(strip.get(key, 0) / 1e3 * weight for key, weight in layers)
        yield {"id": f"w{number}", "category": "superimposed", "area": {**across, "pressure": f"{pressure:.9g} kN/m2"}}
        if "barrier" in strip:
            line = {"force": strip["barrier"]["weight"], "z": _mm((left + right) / 2)}
            yield {"id": f"r{number}", "category": "superimposed", "line": line}
        if strip["kind"] == "sidewalk":
            yield {"id": f"c{number}", "category": "live", "area": across}


def _beams(design):
    """The x, the dimensions and the second moment of each, by the parallel axes of its web and its flange."""
    eighth = (design.spacing - WEB) / 8
    to_end = OVERHANG * sin(radians(design.skew)) - BEAMS["end"]["width"] / 2
    flanges = {"end": eighth + min(eighth, to_end), "intermediate": 2 * (design.count - 1) * design.spacing / 6}
    for share, key in ((0, "end"), (0.5, "intermediate"), (1, "end")):
        parts = [(BEAMS[key]["width"], BEAMS[key]["depth"]), (flanges[key], SLAB)]
        centroid = sum(b * h * h / 2 for b, h in parts) / sum(b * h for b, h in parts)
        inertia = sum(b * h**3 / 12 + b * h * (h / 2 - centroid) ** 2 for b, h in parts)
        yield OVERHANG + share * design.span, BEAMS[key], inertia


def _beam_weights(design):
    """Each piece between two webs stands at its own middle."""
    length = (design.spacing - WEB) / sin(radians(design.skew))
    for number, (x, beam, _) in enumerate(_beams(design)):
        force = CONCRETE * beam["width"] * (beam["depth"] - SLAB) * length / 1e9
        for bay, (left, right) in enumerate(pairwise(design.axes)):
            point = {"force": f"{force:.12g} kN", **_mm({"x": x, "z": (left + right) / 2})}
            yield {"id": f"x{number}-{bay}", "category": "dead", "point": point}
