"""A girder from jacking, or preflexion, to failure."""

from functools import partial

from checker.checks.common.run import Run
from checker.checks.girder.analysis import Analysis, analyse_preflexed, analyse_prestressed
from checker.checks.girder.detailing.anchors import check_anchors
from checker.checks.girder.detailing.ducts import check_ducts
from checker.checks.girder.detailing.flanges import Flanges
from checker.checks.girder.detailing.layout import check_layout
from checker.checks.girder.detailing.strand_ends import check_strand_ends
from checker.checks.girder.detailing.t_load import check_t_load
from checker.checks.girder.edition_scope import state_scope
from checker.checks.girder.handling.verdicts import check_handling
from checker.checks.girder.results import GirderResults
from checker.checks.girder.search import Analyse, Further, study
from checker.checks.girder.verdicts.amounts import check_amounts
from checker.checks.girder.verdicts.coverage import cover_loads, cover_sections
from checker.checks.girder.verdicts.deflections import check_deflections
from checker.checks.girder.verdicts.doubts import raise_doubts
from checker.checks.girder.verdicts.flange_widths import check_flange_widths
from checker.checks.girder.verdicts.flexure import check_flexure
from checker.checks.girder.verdicts.pc_class import check_pc_class
from checker.checks.girder.verdicts.prestress import check_prestress
from checker.checks.girder.verdicts.reactions import check_uplift, reactions_on
from checker.checks.girder.verdicts.shear import check_shear
from checker.checks.girder.verdicts.stress import check_stresses
from checker.checks.model.data import GirderData, girder_data
from checker.checks.structure.frame import SharedLoads
from checker.checks.structure.layout import Structure, structure_of
from checker.checks.tendon import Tendons
from checker.wording import say


def check(run: Run, tendons: Tendons) -> GirderResults | None:
    spec = run.spec.girder
    if spec is None or run.spec.external_cable:
        return None
    structure, girder = structure_of(run, spec), girder_data(run, spec, tendons)
    run.stop_if_refused()
    return check_on(run, girder, structure)


def check_on(
    run: Run,
    girder: GirderData,
    structure: Structure,
    shared_loads: SharedLoads | None = None,
    further: Further | None = None,
) -> GirderResults:
    """`shared_loads` are those that a bridge shares out to this girder, and `further` the criteria that it adds."""
    flanges = Flanges(run, girder, structure)
    analyse: Analyse[Analysis] = analyse_preflexed if girder.beam else partial(analyse_prestressed, flanges=flanges)
    found = study(run, girder, structure, analyse, shared_loads, further)
    _remark_on_scope(run, girder, structure)
    state_scope(found.shown.member)

    without_duct = cover_sections(found)
    impact_rule = cover_loads(found)
    release = check_prestress(found)
    stress = check_stresses(found)
    flexure = check_flexure(run, found)
    shear = check_shear(run, found)
    pc_class = check_pc_class(found)
    layout = check_layout(run, girder)
    ducts = check_ducts(run, girder.cables)
    amounts = check_amounts(run, found)
    flange_widths = check_flange_widths(run, flanges)
    t_load = check_t_load(run, structure, found.shown.member)
    strand_ends = check_strand_ends(run, girder)
    anchors = check_anchors(run, girder)
    deflections = check_deflections(found)
    reactions = reactions_on(found)
    uplift = None if run.sheet.ledger.draft else check_uplift(run, structure, reactions)
    handling = check_handling(found)
    if not run.sheet.ledger.draft:
        raise_doubts(found)
    return GirderResults(
        study=found,
        handling=handling,
        layout=layout,
        ducts=ducts,
        flange_widths=flange_widths,
        t_load=t_load,
        strand_ends=strand_ends,
        anchors=anchors,
        without_duct=without_duct,
        impact_rule=impact_rule,
        deflections=deflections,
        reactions=reactions,
        uplift=uplift,
        release=release,
        stress=stress,
        flexure=flexure,
        shear=shear,
        pc_class=pc_class,
        amounts=amounts,
    )


def _remark_on_scope(run: Run, girder: GirderData, structure: Structure) -> None:
    if girder.beam:
        run.sheet.remarks.append(say("girder.scope_preflex"))
        return
    in_bridge = bool(run.sheet.owner)
    if girder.pretensioned:
        scope = "bridge.scope_strands" if in_bridge else "strand.scope"
    elif structure.is_continuous:
        scope = "girder.scope_continuous"
    else:
        scope = "bridge.scope_simple" if in_bridge else "girder.scope"
    run.sheet.remarks.append(say(scope))
    if not girder.spec.pc_class:
        run.sheet.remarks.append(say("girder.class_assumed"))
