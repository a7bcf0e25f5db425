"""Another party, who makes mistakes and fills in the form."""

from checker.bundle import Member
from checker.calculation import reviewed
from checker.review.catalogue import is_input
from checker.review.form import listed
from tests.support import calculate, changed, example

SMALL = example("class-iii")


def theirs(data, mistakes, *prefixes, overrides=None):
    """Their results, to four digits; or only those whose ids start with one of `prefixes`."""
    values = listed(calculate(changed(data, mistakes), overrides=overrides).sheet)
    wanted = [value for value in values if value.id.startswith(prefixes or "") and not is_input(value.key)]
    return "id,value,unit\n" + "\n".join(f"{value.id},{value.shown:#.4g},{value.unit}" for value in wanted)


def found(data, table, *, with_findings=True):
    member = Member("submitted", "theirs.csv", table.encode() if isinstance(table, str) else table)
    return reviewed(calculate(data).calculation, member, "theirs.csv", with_findings=with_findings)
