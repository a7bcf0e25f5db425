"""Writes the parts of the manual that come from the code: `python -m tools.make_docs`."""

import re
import textwrap
from pathlib import Path

import yaml

from checker.basis.entries import ENTRIES
from checker.checks.common.plausible import BOUNDS
from checker.checks.common.register import REGISTER
from checker.project.schema import json_schema
from tests.published import ban, gilbert, kono, mast, miyazaki

DOCS = Path(__file__).parent.parent / "docs"
MARK = "<!-- Everything below is written by `python -m tools.make_docs`. -->\n"
BLOCKS_JA = yaml.safe_load(Path(__file__).with_name("blocks.ja.yaml").read_text(encoding="utf-8"))
WITH_A_BRIDGE = ("distribution", "sidewalk_load", "torsion")  # only a whole bridge does them
BY_LIMIT_STATES = (("fatigue_stresses", "girder"), ("temperature", "preflex"))
WORDS = {
    "en": {
        "keys": "| key | meaning |",
        "required": " (required)",
        "register": "The register",
        "marks": "○ checked. × not covered. △ only in a whole bridge. ◇ only by the limit states of 2017.",
        "items": "| id | item | PC girder | preflex | external cable | tendons alone | anchorage |",
        "bounds": "Bounds on single values",
        "doubted": "| key | doubted |",
        "left_out": ("- Not covered for a PC girder: ", "; ", "."),
    },
    "ja": {
        "keys": "| キー | 意味 |",
        "required": "（必須）",
        "register": "照査項目の一覧",
        "marks": "○ 照査する。× 対象外。△ 橋全体の計算でのみ行う。◇ 2017 年版の限界状態設計法でのみ行う。",
        "items": "| id | 項目 | PC桁 | プレフレックス桁 | 外ケーブル | PC鋼材のみ | 定着部 |",
        "bounds": "個々の値の目安",
        "doubted": "| キー | 疑義となる範囲 |",
        "left_out": ("- PC桁で照査しない項目: ", "、", "。"),
    },
}
KINDS = ("girder", "preflex", "external_cable", "tendons", "anchorage")  # the columns of "items"


def _head(row):
    return ["", row, "| --- " * (row.count("|") - 1) + "|"]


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


def project_file(language):
    schema, words = json_schema(), WORDS[language]
    blocks, waiting, lines = {"ProjectFile": schema, **schema["$defs"]}, ["ProjectFile"], []
    for name in waiting:
        block, below = blocks[name], []
        about = BLOCKS_JA[name] if language == "ja" else " ".join(block.get("description", "").split())
        lines += ["", f"### {name}", *["", about] * bool(about), *_head(words["keys"])]
        for key, field in block["properties"].items():
            if name == "Basis" and key in ENTRIES:
                continue
            japanese, _, english = field["description"].partition("\n")
            takes = list(dict.fromkeys(_references(field)))
            below += [link[1:].partition("]")[0] for link in takes if link[0] == "["]
            required = words["required"] * (key in block.get("required", ()))
            meaning = english if english and language == "en" else japanese
            lines.append(f"| `{key}`{required} | {meaning}{': ' * bool(takes)}{', '.join(takes)} |")
        position = waiting.index(name) + 1
        waiting[position:position] = [new for new in dict.fromkeys(below) if new not in waiting]
    return lines


def verification():
    lines = []
    for source in (ban, miyazaki, kono, gilbert, mast):
        lines += ["", f"### {source.__doc__}", *_head("| figure | published | ours | allowed | note |")]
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


def _mark(item, kind):
    if item.of_bridge and kind == "girder":
        return "△"
    if kind == "girder" and item.kinds in (("slab",), ("cross_beams",)):
        return "×"
    if kind not in item.kinds:
        return ""
    if item.id in WITH_A_BRIDGE and kind == "girder":
        return "△"
    if (item.id, kind) in BY_LIMIT_STATES:
        return "◇"
    return "○" if item.has_checks else "×"


def scope(language):
    words = WORDS[language]
    lines = ["", f"## {words['register']}", "", words["marks"], *_head(words["items"])]
    for item in REGISTER:
        lines.append(f"| `{item.id}` | {item.name.plain(language)} | {' | '.join(_mark(item, k) for k in KINDS)} |")
    lines += ["", f"## {words['bounds']}", *_head(words["doubted"])]
    return lines + [f"| `{key}` | {f'< {b.least}' if b.least else f'> {b.most}'} |" for key, b in BOUNDS.items()]


def readme(path, language):
    """With its list of what a PC girder's book leaves out."""
    start, separator, end = WORDS[language]["left_out"]
    entry = start + separator.join(item.name.plain(language) for item in REGISTER if _mark(item, "girder") == "×") + end
    entry = textwrap.fill(entry, 118, subsequent_indent="  ") if language == "en" else entry
    return re.sub(rf"^{start}.*(\n  .*)*", entry, path.read_text(encoding="utf-8"), flags=re.MULTILINE)


def _below_the_mark(path, lines):
    return path, path.read_text(encoding="utf-8").partition(MARK)[0] + MARK + "\n".join(lines) + "\n"


def pages():
    for language, suffix in (("en", ".md"), ("ja", ".ja.md")):
        yield (path := DOCS.parent / f"README{suffix}"), readme(path, language)
        yield _below_the_mark(DOCS / f"project-file{suffix}", project_file(language))
        yield _below_the_mark(DOCS / f"scope{suffix}", scope(language))
    yield _below_the_mark(DOCS / "verification.md", verification())


if __name__ == "__main__":
    for path, text in pages():
        path.write_text(text, encoding="utf-8", newline="\n")
