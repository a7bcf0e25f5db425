"""The register: every item that a checker expects in the book of each kind of structure.

In each run every item of the project's kinds is checked, not applicable, not checked or not covered. One that is not
covered for want of an optional input is also listed as not entered. An item that has checks, gets none, and is not
excused by the code that skipped it, makes the run incomplete. An item that is done for some kinds and not for others
is listed once for each. An item's name must claim no more than its checks do.
"""

import re
from dataclasses import dataclass
from typing import Literal

from checker.checks.common.run import Run
from checker.project.file import ProjectFile
from checker.sheet.verdict import NotChecked, Standing
from checker.wording import SPACE, Words, distinct, join, say

Kind = Literal["tendons", "girder", "preflex", "external_cable", "anchorage"]
Feature = Literal["deck", "class_iii", "spans", "strands"]


@dataclass(frozen=True)
class Item:
    id: str
    kinds: tuple[Kind, ...]
    checks: str | None = None  # a pattern for the ids of its checks; None if the program does not do it
    only_with: Feature | None = None

    @property
    def name(self) -> Words:
        return say(f"register.{self.id}")

    def has(self, check_id: str) -> bool:
        return bool(self.checks and re.fullmatch(rf"(G\d+\.)?({self.checks})", check_id, re.DOTALL))


_PC: tuple[Kind, ...] = ("girder",)
_TENDONS: tuple[Kind, ...] = ("tendons", "girder")
_BEAMS: tuple[Kind, ...] = ("girder", "preflex")
_BRIDGES: tuple[Kind, ...] = ("girder", "preflex", "external_cable")

REGISTER = (
    Item("stressing", _TENDONS, r"tendon\..+\.(jacking_stress|peak_stress|total_set)|prestress\.transfer\.tendon"),
    Item("member", ("tendons",)),
    Item("transfer_stresses", _BEAMS, r"stress\.transfer\..+"),
    Item("service_stresses", _PC, r"stress\.(?!transfer)\w+\.((infill_)?compression|tension)"),
    Item("tendon_in_service", _PC, r"stress\.service\.tendon"),
    Item("steel_beam_stresses", ("preflex",), r"stress\.\w+\.steel\w*"),
    Item("casing_stresses", ("preflex",), r"stress\.(sustained|later|service_min)\.((casing_)?compression|tension)"),
    Item("deck_stresses", _BEAMS, r"stress\.composite\.deck_compression", "deck"),
    Item("cracking", _PC, r"cracked\..+", "class_iii"),
    Item("tension_steel", _PC, r"pc_class\..+"),
    Item("flexure", _PC, r"ultimate\..+"),
    Item("shear", _PC, r"shear(\.(resistance|web_crushing|deep_beam))?"),
    Item("diagonal_tension", _PC, r"shear(\.\w+\.diagonal_tension)?"),
    Item("deflection", _BEAMS, r"deflection\..+"),
    Item("reactions", _BEAMS, r"reaction\..+"),
    Item("settlement", _PC, r"settlement\..+", "spans"),
    Item("cover_and_spacing", _BEAMS, r"detailing\.(cover|spacing|fit)\..+"),
    Item("stirrup_cover", _PC, r"detailing\.cover\.(ducts|strands|rebars)"),
    Item("duct_size", _TENDONS, r"detailing\.duct_area"),
    Item("tendon_radius", _TENDONS, r"detailing\.(bend_radius|kink)"),
    Item("straight_length", _TENDONS, r"detailing\.straight_length"),
    Item("stirrups", _PC, r"detailing\.stirrups(\.\w+)?"),
    Item("least_steel", _PC, r"detailing\.least_steel"),
    Item("cracking_moment", _PC, r"detailing\.cracking_moment(\.hogging)?"),
    Item("ductility", _PC, r"detailing\.ductility"),
    Item("tension_rebars", _PC, r"detailing\.tension_rebars\..+"),
    Item("deck_tension", _BEAMS, r"detailing\.deck_rebars\..+", "deck"),
    Item("interface_shear", _BEAMS, r"detailing\.interface_shear\..+", "deck"),
    Item("effective_width", _BEAMS, r"stress\.effective_width\..+"),
    Item("t_load", _BEAMS, r"detailing\.t_load"),
    Item("anchorage_zones", _PC, r"anchor\.(?!bearing).+"),
    Item("anchor_bearing", _PC, r"anchor\.bearing"),
    Item("fatigue_stresses", _PC, r"stress\.service\w*\.\w+|shear\.service\.diagonal_tension"),
    Item("cable_load_factor", ("external_cable",), r"p_delta\.load_factor"),
    Item("cable_decompression", ("external_cable",), r"p_delta\.(decompression|reverse)"),
    Item("cable_girder_strength", ("external_cable",), r"p_delta\.\w+_strength"),
    Item("cable_girder_stress", ("external_cable",), r"p_delta\.compression"),
    Item("cable_stress", ("external_cable",), r"p_delta\.cable_stress"),
    Item("pull_out", ("anchorage",), r"anchorage\..+\.(pullout|length|any_length|slip)"),
    Item("sleeve", ("anchorage",), r"anchorage\..+\.sleeve"),
    Item("anchored_tendon", ("anchorage",), r"anchorage\..+\.tendon"),
    Item("sleeve_fittings", ("anchorage",)),
    Item("distribution", _BEAMS),
    Item("t_load", ("external_cable",)),
    Item("sidewalk_load", _BRIDGES),
    Item("effective_width", ("external_cable",)),
    Item("temperature", _BEAMS, r"stress\.(factored_permanent|factored_variable|with_temperature)\..+"),
    Item("temperature", ("external_cable",)),
    Item("other_actions", _BRIDGES),
    Item("fatigue", (*_BRIDGES, "anchorage")),
    Item("fatigue_stresses", ("preflex", "external_cable")),
    Item("steel_beam_strength", ("preflex",)),
    Item("cable_girder", ("external_cable",)),
    Item("cable_other_members", ("external_cable",)),
    Item("longitudinal_shear_steel", _PC),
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
    Item("torsion", _BRIDGES),
    Item("cross_beams", _BRIDGES),
    Item("deck_slab", _BRIDGES),
    Item("bearings", _BRIDGES),
    Item("erection", _BRIDGES),
    Item("segment_joints", ("girder", "external_cable")),
)


def kinds_of(spec: ProjectFile) -> set[Kind]:
    kinds: set[Kind] = {"anchorage"} if spec.anchorages else set()
    if spec.external_cable:
        kinds.add("external_cable")
    elif spec.girder:
        kinds.add("preflex" if spec.girder.steel_beam else "girder")
    elif spec.tendons:
        kinds.add("tendons")
    return kinds


def _has(spec: ProjectFile, feature: Feature) -> bool:
    girder = spec.girder
    if girder is None:
        return False
    is_iii = girder.pc_class and girder.pc_class.name == "III"
    strands = any(tendon.pretensioned for tendon in spec.tendons)
    return bool(
        {"deck": girder.deck, "class_iii": is_iii, "spans": len(girder.lengths) > 1, "strands": strands}[feature]
    )


def take_register(run: Run) -> None:
    """To be called when every check has run."""
    sheet, kinds = run.sheet, kinds_of(run.spec)
    done, open_ids = [check.id for check in sheet.checks], [entry.id for entry in sheet.unfinished]
    for item in (item for item in REGISTER if kinds.intersection(item.kinds)):
        if any(map(item.has, open_ids)):
            standing = Standing(item.id, item.name, "not_checked")
        elif item.only_with and not _has(run.spec, item.only_with):
            standing = Standing(item.id, item.name, "not_applicable", say(f"register.only_{item.only_with}"))
        elif item.id in run.excused:
            coverage, reason = run.excused[item.id]
            needs = distinct(run.absent.get(item.id, ()))
            standing = Standing(item.id, item.name, coverage, reason, join(needs, SPACE) if needs else None)
        elif item.checks is None:
            standing = Standing(item.id, item.name, "not_covered", say("register.not_done"))
        elif any(map(item.has, done)):
            standing = Standing(item.id, item.name, "checked")
        else:
            standing = Standing(item.id, item.name, "not_checked")
            sheet.omitted.append(NotChecked(f"register.{item.id}", item.name, say("register.omitted")))
        sheet.register.append(standing)
