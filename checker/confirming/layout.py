"""What the writer and the reader of a confirmation sheet agree on."""

import re

from checker.basis.entries import ENTRIES
from checker.basis.rows import Row
from checker.reading.quantity import KINDS, unit_size
from checker.sheet.digits import exact
from checker.wording import say

COLUMNS = (
    "number",
    "item",
    "symbol",
    "at",
    "ours",
    "unit",
    "status",
    "look",
    "theirs",
    "clause",
    "tick",
    "decides",
    "id",
)
FIELDS = ("signer", "date", "title")  # each is typed beside its label, above the table
RECORD = "basis"  # the hidden worksheet that holds the basis which the sheet was made from
RECORD_FORMAT = "confirmation sheet 1"
TICK, CROSS = "○", "×"


def label(key: str) -> str:
    return say(f"confirmation.column_{key}").both("\n")


def number_and_unit(row: Row) -> tuple[str, str]:
    """Our figure as it was typed. A bare number of the engineer's is in the same unit."""
    if row.figure is None:
        return "", ENTRIES[row.id].unit if row.id in ENTRIES else ""
    typed = row.typed
    number = re.match(r"[\d.]+(?:[eE][-+]?\d+)?(?=$|[ %/A-Za-z])(?! *[×xX*])", typed, re.ASCII)
    if number:
        return number[0], typed[number.end() :].strip()
    unit = KINDS[row.kind]
    return exact(row.figure / unit_size(unit, row.kind)), unit
