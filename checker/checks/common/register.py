"""The register: every item that a checker expects in the book of each kind of structure.

In each run every item of the project's kinds is checked, not applicable, not checked or not covered. One that is not
covered for want of an optional input is also listed as not entered. An item that has checks, gets none, and is not
excused by the code that skipped it, makes the run incomplete. An item that is done for some kinds and not for others
is listed once for each. An item's name must claim no more than its checks do.
"""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Literal

from checker.checks.common.run import Run
from checker.project.file import ProjectFile
from checker.sheet.verdict import NotChecked, Standing
from checker.wording import SPACE, Words, distinct, join, say

Kind = Literal["tendons", "girder", "preflex", "external_cable", "slab", "cross_beams", "anchorage"]
Feature = Literal["deck", "class_iii", "spans", "strands"]


@dataclass(frozen=True)
class Item:
    id: str
    kinds: tuple[Kind, ...]
    _: KW_ONLY
    has_checks: bool = False  # the program checks it, by the verdicts that name it among their `items`
    of_bridge: bool = False  # a whole bridge checks it apart from its girders, and a girder alone does not cover it
    by_grid: bool = False  # a bridge checks it for each of its girders, and a girder alone does not cover it
    only_with: Feature | None = None  # it is not applicable to a girder without this

    @property
    def name(self) -> Words:
        return say(f"register.{self.id}")


_PC: tuple[Kind, ...] = ("girder",)
_TENDONS: tuple[Kind, ...] = ("tendons", "girder")
_BEAMS: tuple[Kind, ...] = ("girder", "preflex")
_BRIDGES: tuple[Kind, ...] = ("girder", "preflex", "external_cable")

REGISTER = (
    Item("stressing", _TENDONS, has_checks=True),
    Item("member", ("tendons",)),
    Item("transfer_stresses", _BEAMS, has_checks=True),
    Item("service_stresses", _PC, has_checks=True),
    Item("tendon_in_service", _PC, has_checks=True),
    Item("steel_beam_stresses", ("preflex",), has_checks=True),
    Item("casing_stresses", ("preflex",), has_checks=True),
    Item("deck_stresses", _BEAMS, has_checks=True, only_with="deck"),
    Item("cracking", _PC, has_checks=True, only_with="class_iii"),
    Item("tension_steel", _PC, has_checks=True),
    Item("flexure", _PC, has_checks=True),
    Item("shear", _PC, has_checks=True),
    Item("diagonal_tension", _PC, has_checks=True),
    Item("deflection", _BEAMS, has_checks=True),
    Item("reactions", _BEAMS, has_checks=True),
    Item("settlement", _PC, has_checks=True, only_with="spans"),
    Item("cover_and_spacing", _BEAMS, has_checks=True),
    Item("stirrup_cover", _PC, has_checks=True),
    Item("duct_size", _TENDONS, has_checks=True),
    Item("tendon_radius", _TENDONS, has_checks=True),
    Item("straight_length", _TENDONS, has_checks=True),
    Item("stirrups", _PC, has_checks=True),
    Item("least_steel", _PC, has_checks=True),
    Item("cracking_moment", _PC, has_checks=True),
    Item("ductility", _PC, has_checks=True),
    Item("tension_rebars", _PC, has_checks=True),
    Item("deck_tension", _BEAMS, has_checks=True, only_with="deck"),
    Item("interface_shear", _BEAMS, has_checks=True, only_with="deck"),
    Item("effective_width", _BEAMS, has_checks=True),
    Item("t_load", _BEAMS, has_checks=True),
    Item("anchorage_zones", _PC, has_checks=True),
    Item("anchor_bearing", _PC, has_checks=True),
    Item("fatigue_stresses", _PC, has_checks=True),
    Item("cable_load_factor", ("external_cable",), has_checks=True),
    Item("cable_decompression", ("external_cable",), has_checks=True),
    Item("cable_girder_strength", ("external_cable",), has_checks=True),
    Item("cable_girder_stress", ("external_cable",), has_checks=True),
    Item("cable_stress", ("external_cable",), has_checks=True),
    Item("pull_out", ("anchorage",), has_checks=True),
    Item("sleeve", ("anchorage",), has_checks=True),
    Item("anchored_tendon", ("anchorage",), has_checks=True),
    Item("sleeve_fittings", ("anchorage",)),
    Item("distribution", _BEAMS),
    Item("t_load", ("external_cable",)),
    Item("sidewalk_load", _BRIDGES),
    Item("effective_width", ("external_cable",)),
    Item("temperature", _BEAMS, has_checks=True),
    Item("temperature", ("external_cable",)),
    Item("other_actions", _BRIDGES),
    Item("fatigue", (*_BRIDGES, "anchorage")),
    Item("fatigue_stresses", ("preflex", "external_cable")),
    Item("steel_beam_strength", ("preflex",)),
    Item("cable_girder", ("external_cable",)),
    Item("cable_other_members", ("external_cable",)),
    Item("longitudinal_shear_steel", _PC, has_checks=True),
    Item("laps", _BEAMS),
    Item("vertical_spacing", _BEAMS),
    Item("steel_beam_cover", ("preflex",)),
    Item("deviation_forces", _TENDONS),
    Item("anchorage_zones", ("tendons", "external_cable")),
    Item("anchor_bearing", ("tendons", "external_cable")),
    Item("anchorage_spread", _PC),
    Item("strand_ends", _PC, only_with="strands"),
    Item("cantilever_deflection", _BEAMS),
    Item("end_blocks", _PC),
    Item("torsion", _BRIDGES, by_grid=True),
    Item("cross_beams", _BRIDGES, of_bridge=True),
    Item("cross_beam_details", ("cross_beams",)),
    Item("deck_slab", _BRIDGES, of_bridge=True),
    Item("barrier_loads", ("slab",), of_bridge=True),
    Item("precast_flange", ("slab",), of_bridge=True),
    Item("slab_details", ("slab",)),
    Item("bearings", _BRIDGES),
    Item("handling", _BEAMS, has_checks=True),
    Item("erection", _BRIDGES),
    Item("segment_joints", ("girder", "external_cable")),
)


def kinds_of(spec: ProjectFile) -> set[Kind]:
    kinds: set[Kind] = {"anchorage"} if spec.anchorages else set()
    if spec.bridge and spec.bridge.slab:
        kinds.add("slab")
    if spec.bridge and spec.bridge.has_beam_steel:
        kinds.add("cross_beams")
    if spec.external_cable:
        kinds.add("external_cable")
    elif spec.girder:
        kinds.add("preflex" if spec.girder.steel_beam else "girder")
    elif spec.tendons:
        kinds.add("tendons")
    return kinds


def _features_of(spec: ProjectFile) -> dict[Feature, bool]:
    """Which of the features that some items depend on the project's girder has."""
    girder = spec.girder
    if girder is None:
        return {}
    return {
        "deck": girder.deck is not None,
        "class_iii": bool(girder.pc_class and girder.pc_class.name == "III"),
        "spans": len(girder.lengths) > 1,
        "strands": any(tendon.pretensioned for tendon in spec.tendons),
    }


def take_register(run: Run) -> None:
    """Puts on the sheet where each item stands. To be called when every check has run."""
    kinds = kinds_of(run.spec)
    refuse_unknown_items(run)
    items = [item for item in REGISTER if kinds.intersection(item.kinds)]
    run.sheet.register += standings(run, items)


def standings(run: Run, items: Sequence[Item]) -> list[Standing]:
    """Where these items stand in a run. One that needs a verdict and has none is noted on the sheet as omitted."""
    sheet, found = run.sheet, []
    checked = {item for check in sheet.checks for item in check.items}
    left_open = {item for entry in sheet.unfinished for item in entry.items}
    for item in items:
        if item.id in left_open:
            standing = Standing(item.id, item.name, "not_checked")
        elif excuse := _excused(run, item):
            standing = excuse
        elif item.id in checked:
            standing = Standing(item.id, item.name, "checked")
        else:
            standing = Standing(item.id, item.name, "not_checked")
            sheet.omitted.append(NotChecked(f"register.{item.id}", item.name, say("register.omitted")))
        found.append(standing)
    return found


def of_the_bridge(item_id: str) -> Item:
    """The item as it is for the bridge itself and for its other members, which must check it or say why they do not."""
    return replace(next(item for item in REGISTER if item.id == item_id and item.of_bridge), has_checks=True)


def _excused(run: Run, item: Item) -> Standing | None:
    """The standing of an item that needs no verdict in this run. None if it needs one."""
    if item.only_with and not _features_of(run.spec).get(item.only_with):
        return Standing(item.id, item.name, "not_applicable", say(f"register.only_{item.only_with}"))
    if item.id in run.excused:
        coverage, reason = run.excused[item.id]
        needs = distinct(run.absent.get(item.id, ()))
        return Standing(item.id, item.name, coverage, reason, needs=join(needs, SPACE) if needs else None)
    if not (item.has_checks or (item.by_grid and run.sheet.owner)):
        return Standing(item.id, item.name, "not_covered", say("register.not_done"))
    return None


def refuse_unknown_items(run: Run) -> None:
    """What is said of a misspelt item would reach no list, so it is a fault of ours and makes the run incomplete."""
    unknown = {item for verdict in run.sheet.verdicts for item in verdict.items}
    unknown -= {item.id for item in REGISTER if item.has_checks or item.of_bridge or item.by_grid}
    unknown |= run.excused.keys() - {item.id for item in REGISTER}
    if unknown:
        reason = say("conditions.internal_error", cause=f"unknown in the register: {', '.join(sorted(unknown))}")
        run.sheet.record(NotChecked("register.internal_error", say("register.title"), reason))
