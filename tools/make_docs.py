"""Writes the parts of the manual that come from the code: `python -m tools.make_docs`."""

import re
import textwrap
from pathlib import Path

from checker.basis.entries import ENTRIES
from checker.checks.plausible import BOUNDS
from checker.checks.register import REGISTER
from checker.project.schema import json_schema
from tests.published import ban, gilbert, kono, miyazaki

DOCS = Path(__file__).parent.parent / "docs"
MARK = "<!-- Everything below is written by `python -m tools.make_docs`. -->\n"


def _references(field):
    """The blocks that a field's schema refers to, and the keywords that it allows."""
    if isinstance(field, dict):
        if "$ref" in field:
            yield f"[{(name := field['$ref'].rpartition('/')[2])}](#{name.lower()})"
        yield from (f"`{word}`" for word in field.get("enum", ()))
        field = list(field.values())
    if isinstance(field, list):
        for part in field:
            yield from _references(part)


def project_file():
    schema = json_schema()
    blocks, waiting, lines = {"ProjectFile": schema, **schema["$defs"]}, ["ProjectFile"], []
    for name in waiting:
        block, below = blocks[name], []
        lines += ["", f"### {name}", "", " ".join(block.get("description", "").split()), ""]
        lines += ["| key | meaning | 意味 |", "| --- | --- | --- |"]
        for key, field in block["properties"].items():
            if name == "Basis" and key in ENTRIES:
                continue
            japanese, _, english = field["description"].partition("\n")
            takes = list(dict.fromkeys(_references(field)))
            below += [link[1:].partition("]")[0] for link in takes if link[0] == "["]
            required = " (required)" * (key in block.get("required", ()))
            lines.append(
                f"| `{key}`{required} | {english or japanese}{': ' * bool(takes)}{', '.join(takes)} | {japanese} |"
            )
        position = waiting.index(name) + 1
        waiting[position:position] = [new for new in dict.fromkeys(below) if new not in waiting]
    return lines


def verification():
    lines = []
    for source in (ban, miyazaki, kono, gilbert):
        lines += [
            "",
            f"### {source.__doc__}",
            "",
            "| figure | published | ours | allowed | note |",
            "| --- | --- | --- | --- | --- |",
        ]
        for row in source.rows():
            printed = row.theirs.split()
            ours = [
                f"{value:.{len(text.partition('.')[2]) + 1}f}" for value, text in zip(row.ours, printed, strict=True)
            ]
            allowed = " or ".join(
                [f"{row.absolute:g}"] * bool(row.absolute) + [f"{100 * row.relative:g} %"] * bool(row.relative)
            )
            lines.append(f"| {row.item} | {', '.join(printed)} | {', '.join(ours)} | {allowed} | {row.note} |")
    return lines


KINDS = {
    "girder": "PC桁 / PC girder",
    "preflex": "プレフレックス桁 / preflex",
    "external_cable": "外ケーブル / external cable",
    "tendons": "PC鋼材のみ / tendons alone",
    "anchorage": "定着部 / anchorage",
}


def scope():
    lines = ["", "## The register", "", "○ 照査する / checked. × 対象外 / not covered.", ""]
    lines += [f"| id | item | 項目 | {' | '.join(KINDS.values())} |", "| --- " * (3 + len(KINDS)) + "|"]
    for item in REGISTER:
        marks = [("○" if item.checks else "×") * (kind in item.kinds) for kind in KINDS]
        lines.append(f"| `{item.id}` | {item.name.plain('en')} | {item.name.plain('ja')} | {' | '.join(marks)} |")
    lines += ["", "## Bounds on single values", "", "| key | doubted / 疑義の範囲 |", "| --- | --- |"]
    return lines + [f"| `{key}` | {f'< {b.least}' if b.least else f'> {b.most}'} |" for key, b in BOUNDS.items()]


def readme():
    """Its two lists of what a PC girder's book leaves out."""
    text, items = (DOCS.parent / "README.md").read_text(encoding="utf-8"), [i for i in REGISTER if not i.checks]
    for language, start, separator, end in (
        ("en", "- Not covered for a PC girder: ", "; ", "."),
        ("ja", "- PC桁で照査しない項目: ", "、", "。"),
    ):
        names = separator.join(item.name.plain(language) for item in items if "girder" in item.kinds)
        entry = start + names + end
        entry = textwrap.fill(entry, 118, subsequent_indent="  ") if language == "en" else entry
        text = re.sub(rf"^{start}.*(\n  .*)*", entry, text, flags=re.MULTILINE)
    return text


def pages():
    yield DOCS.parent / "README.md", readme()
    for name, make in (("project-file.md", project_file), ("verification.md", verification), ("scope.md", scope)):
        written_by_hand = (DOCS / name).read_text(encoding="utf-8").partition(MARK)[0]
        yield DOCS / name, written_by_hand + MARK + "\n".join(make()) + "\n"


if __name__ == "__main__":
    for path, text in pages():
        path.write_text(text, encoding="utf-8", newline="\n")
