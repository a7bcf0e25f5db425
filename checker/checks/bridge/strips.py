"""The strips of a bridge's cross-section, as values: their widths, and the z of their edges."""

from dataclasses import dataclass

from checker.checks.common.run import Run
from checker.project.bridge import Bridge
from checker.project.cross_section import Strip, strip_label
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words


@dataclass(frozen=True, eq=False)
class LaidStrip:
    spec: Strip
    label: Words
    scope: Scope
    width: Value
    left: Value
    right: Value


@dataclass(frozen=True, eq=False)
class CrossSection:
    """The widths of the deck (幅員構成)."""

    strips: list[LaidStrip]
    width: Value  # of the whole deck

    @property
    def left(self) -> Value:
        return self.strips[0].left

    @property
    def right(self) -> Value:
        return self.strips[-1].right


def cross_section_of(run: Run, spec: Bridge, *, first: Value, last: Value) -> CrossSection | None:
    """`first` and `last` are the z of the edge girders. None for a bridge whose loads are typed."""
    if not spec.cross_section:
        return None
    scope = run.sheet.scope("bridge", "cross_section")
    labels = [strip_label(spec.cross_section, index) for index in range(len(spec.cross_section))]
    scopes = [scope.child(Subject("strip", number), label) for number, label in enumerate(labels, start=1)]
    widths = [
        own.given("width", f"b_{number}", strip.width, "m")
        for number, (own, strip) in enumerate(zip(scopes, spec.cross_section, strict=True), start=1)
    ]
    whole = scope.formula("whole_width", "B", sum(widths), "m")
    first, last = first.renamed(f"z_{spec.names[0]}"), last.renamed(f"z_{spec.names[-1]}")
    if spec.girders.edge:
        edge = first - scope.given("edge_distance", "a_G1", spec.girders.edge, "m")
    else:
        edge = (first + last - whole) / 2
    left, strips = scope.formula("left_edge", "z_s0", edge, "m"), []
    for index, strip in enumerate(spec.cross_section):
        right = scopes[index].formula("right_edge", f"z_s{index + 1}", left + widths[index], "m")
        strips.append(
            LaidStrip(spec=strip, label=labels[index], scope=scopes[index], width=widths[index], left=left, right=right)
        )
        left = right
    return CrossSection(strips, whole)
