"""The texts of the bases that come with the program."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from checker.basis.entries import ENTRIES
from checker.reading.document import parse_yaml

DATA = Path(__file__).parent / "data"
DEFAULT = "jshb-2012"
BUILT_IN = (DEFAULT, *sorted({path.stem for path in DATA.glob("*.yaml")} - {DEFAULT, "steel"}))

_EDITIONS = {"limit-state": "jshb-2017"}
_INHERITS = re.compile(r"^inherits:.*\n(?:[ ].*\n)*", re.MULTILINE)


def edition(form: str) -> str:
    """The shipped basis whose formulas serve a basis of this form, and whose figures it is held against."""
    return next((name for name in BUILT_IN if name == _EDITIONS.get(form)), DEFAULT)


@cache
def built_in_text(name: str) -> str:
    """A file that stands alone: the entries that it `inherits` are written out.

    That block has `from`, a basis; `except`, the entries not to take; and `origin`, for all but those of `keep_origin`.
    Nothing shows that a figure carries over to another edition, so each one taken counts as recalled.
    """
    text = (DATA / f"{name}.yaml").read_text(encoding="utf-8")
    if not _INHERITS.search(text):
        return text
    own = plain(parse_yaml(text.encode(), name).data)
    rule = own["inherits"]
    earlier = plain(parse_yaml(built_in_text(rule["from"]).encode(), rule["from"]).data)
    taken = {
        key: entry | {"status": "R"} | ({} if key in rule.get("keep_origin", ()) else {"origin": rule["origin"]})
        for key, entry in earlier.items()
        if key in ENTRIES and key not in own and key not in rule.get("except", ())
    }
    return f"{_INHERITS.sub('', text)}\n# Taken over from {rule['from']}\n{as_yaml(plain(taken))}"


def plain(node: Any) -> Any:
    """A copy of parsed YAML in Python's own types."""
    if isinstance(node, dict):
        return {key: plain(value) for key, value in node.items()}
    return [plain(item) for item in node] if isinstance(node, list) else node


def as_yaml(data: dict[str, Any]) -> str:
    flow = None if any(isinstance(node, dict | list) for node in data.values()) else False  # never at the top
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=flow, width=120)
