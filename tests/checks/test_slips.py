"""A load, limit or strength that slips toward the unsafe side never gives a clean OK with no word about it."""

import re
from collections import defaultdict
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.basis.entries import ENTRIES
from checker.calculation import run
from checker.reading.problems import InputError
from checker.sheet.record import Sheet
from checker.sheet.units import size
from tests.checks.bridges import balanced
from tests.support import EXAMPLES, TYPED_BRIDGES, Outcome, calculate, changed, example, read, solved

FACTORS = (10, 9.81, -1)
LOADS = re.compile(
    r"loads\.\d+\.(uniform|thickness|(point|line)\.force|area\.(thickness|pressure)|lane\.(?!class)\w+)"
    r"|anchorages\.\d+\.force|.*unit_weight"
    r"|bridge\.cross_section\.\d+\.(surfacing|levelling|fill|height|barrier\.weight)"
)
CAPACITIES = re.compile(
    r".*(bursting_steel|\.limits\..+|strength|strength_at_transfer|moment_capacity\.\w+|crack_width|\.c|\.peak)"
)
# Capacities whose slips only the end of a run shows.
SEEN_LATE = re.compile(r".*(\.limits\..+|anchor\.\w+|bond\.c)")

# Slips that give a value which a real design could have.
CANNOT_BE_TOLD = {
    "infill": "a narrow joint between flanges weighs a tenth of a wide one",
    "fill": "so does a narrow joint between slab girders",
    "cross_beam": "a steel brace weighs a tenth of a concrete cross beam",
    "diaphragm": "a steel brace weighs a tenth of a concrete diaphragm",
    "diaphragms": "the same load, in the slab bridge",
    "parapet": "an inner girder takes little of a light railing",
    "web_casing": "a preflex web may be bare, or only fireproofed",
}


def leaves(node, path=()):
    if isinstance(node, dict | list):
        for key, item in node.items() if isinstance(node, dict) else enumerate(node):
            yield from leaves(item, (*path, str(key)))
    else:
        yield ".".join(path), node


def scaled(text, factor):
    prefix, number, rest = re.fullmatch(r"(L/)?([\d.e-]+)(.*)", str(text)).groups()
    return f"{prefix or ''}{float(number) * (1 / factor if prefix else factor):.6g}{rest}"


def slipped(path, text, factor):
    """The figure moved toward the unsafe side: a load is divided, and a capacity multiplied."""
    return scaled(text, 1 / factor if LOADS.fullmatch(path) else factor)


def figures_at_risk(name):
    return [(path, text) for path, text in leaves(example(name)) if LOADS.fullmatch(path) or CAPACITIES.fullmatch(path)]


def slips(name):
    """Of cables that have the same figure at a key, one slips, and they take turns. Ten is only further than 9.81."""
    alike = defaultdict(list)
    for path, text in figures_at_risk(name):
        alike[re.sub(r"^tendons\.\d+", "", path), text].append(path)
    for turn, ((_, text), paths) in enumerate(alike.items()):
        path = paths[-turn % len(paths)]
        for factor in (9.81, -1):
            yield path, slipped(path, text, factor)


class Noticed(BaseException):
    """Ends a run. A check would catch an Exception."""


def passes_in_silence(name, changes):
    """No doubt or warning is ever taken back, so the run stops at an open doubt, or at a new warning of the reader."""
    doubt, usual = Sheet.doubt, kinds(solved(name).sheet.all_warnings)

    def doubting(sheet, *arguments, **options):
        doubt(sheet, *arguments, **options)
        if not all(each.answer for each in sheet.doubts.values()):
            raise Noticed

    try:
        source = read(example(name, changes))
        if not kinds(source.warnings) <= usual:
            return False
        with mock.patch.object(Sheet, "doubt", doubting):
            outcome = Outcome(run(source))
    except (InputError, Noticed):
        return False
    return outcome.verdict == "ok" and kinds(outcome.sheet.all_warnings) <= usual


def kinds(warnings):
    return {getattr(warning, "key", None) or warning.both() for warning in warnings}


def named(data, path):
    """A path as the id of a doubt has it, with the ids of tendons, loads and anchorages for their numbers."""
    block, index, *rest = path.split(".")
    return ".".join([block, data[block][int(index)]["id"], *rest]) if index.isdigit() else path


def noticed_together(name, planted):
    """Those of the slips, all in one run, that are each met by a doubt or an NG which bears their own name."""
    data, outcome = example(name), calculate(example(name, planted))
    signs = [key.removeprefix("doubt.") for key in outcome.doubts]
    for path, text in planted.items():
        own = named(data, path)
        if any(f"{own}.".startswith(f"{sign}.") for sign in signs) or own.split(".", 2)[-1] in outcome.failed:
            yield path, text


def can_share_a_run(name, path, text):
    """A capacity that is too great, or a permanent load that acts upward: none has a bearing on another's doubt."""
    if load := re.fullmatch(r"loads\.(\d+)\.(uniform|point\.force)", path):
        return "-" in text and example(name)["loads"][int(load[1])]["category"] != "live"
    return "-" not in text and SEEN_LATE.fullmatch(path)


def is_excused(name, path, text):
    """A line load on a bridge is the whole parapet, and not one girder's share of it."""
    if not path.startswith("loads") or ".line." in path or "-" in text:
        return False
    return named(example(name), path).split(".")[1] in CANNOT_BE_TOLD


@pytest.mark.parametrize("name", [name for name in EXAMPLES if "bridge" not in example(name) and any(slips(name))])
def test_every_slip_of_an_example_is_noticed(name):
    told = [slip for slip in slips(name) if not is_excused(name, *slip)]
    late = {path: text for path, text in told if can_share_a_run(name, path, text)}
    noticed = set(noticed_together(name, late)) if len(late) > 1 else set()
    assert [slip for slip in told if slip not in noticed and passes_in_silence(name, dict([slip]))] == []


@pytest.mark.slow
@pytest.mark.parametrize("factor", FACTORS)
@pytest.mark.parametrize("name", [name for name in (*EXAMPLES, *TYPED_BRIDGES) if figures_at_risk(name)])
def test_every_slip_is_noticed_in_a_run_of_its_own(name, factor):
    """Bridges too, and on every cable."""
    planted = [(path, slipped(path, text, factor)) for path, text in figures_at_risk(name)]
    told = [slip for slip in planted if not is_excused(name, *slip)]
    assert [slip for slip in told if passes_in_silence(name, dict([slip]))] == []


@pytest.mark.parametrize("name", TYPED_BRIDGES)
def test_a_tenth_of_a_parapet_or_a_sidewalk_is_noticed_by_the_balance_alone(name):
    laid = tuple(f"loads.{n}." for n, load in enumerate(example(name)["loads"]) if load["category"] == "superimposed")
    paths = [(path, text) for path, text in figures_at_risk(name) if path.startswith(laid)]
    assert len(paths) >= 4
    for path, text in paths:
        found = balanced(example(name, {path: slipped(path, text, 10)}))
        assert found.doubts or found.warnings, path


def test_every_slip_in_a_cross_section_is_noticed_without_checking_the_girders():
    """The figures that the example leaves to the basis, or has none of, are entered too."""
    entered = {
        "0.unit_weight": "24.5 kN/m3",
        "1.surfacing_unit_weight": "22.5 kN/m3",
        "1.levelling": "60 mm",
        "1.levelling_unit_weight": "23 kN/m3",
        "2.fill_unit_weight": "23 kN/m3",
    }
    sound = example("bridge", {f"bridge.cross_section.{key}": text for key, text in entered.items()})

    def is_noticed(data):
        try:
            found = balanced(data)
        except InputError:
            return True
        return bool(found.doubts or found.warnings or found.layout.run.source.warnings)

    figures = [(path, text) for path, text in leaves(sound) if ".cross_section." in path and LOADS.fullmatch(path)]
    planted = [{path: slipped(path, text, factor)} for path, text in figures for factor in (9.81, -1)]
    assert len(figures) == 12 and not is_noticed(sound)
    assert [slip for slip in planted if not is_noticed(changed(sound, slip))] == []


@settings(max_examples=60)
@given(st.data())
def test_a_slip_in_an_entry_of_the_basis_is_noticed(data):
    name = data.draw(st.sampled_from(["tee", "class-iii"]))
    used = {key[6:]: value for key, value in solved(name).values.items() if key[6:] in ENTRIES and float(value) > 0}
    entry, factor = data.draw(st.sampled_from(sorted(used))), data.draw(st.sampled_from(FACTORS))
    unit = ENTRIES[entry].unit
    lower_is_unsafe = entry in ("transfer_strength_ratio", "rebar_live_factor", "rebar_least_ratio")
    lower_is_unsafe |= entry in ("stirrup_lever_divisor", "impact_numerator", "cracking_margin", "straight_length")
    lower_is_unsafe |= entry.startswith(("cover_", "clear_", "bend_", "flange_", "t_load", "bursting_"))
    lower_is_unsafe |= entry.endswith("_least_ratio")
    figure = float(used[entry]) / size(unit) * (1 / factor if lower_is_unsafe else factor)
    assert not passes_in_silence(name, {"basis": {"extends": "jshb-2012", entry: f"{figure:.6g} {unit}"}})
