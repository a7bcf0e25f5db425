"""Wildcards and folders on the command line, which the shells of Windows leave to the program."""

import glob
import os
import re
from collections.abc import Sequence
from pathlib import Path

from checker.cli.terminal import complain
from checker.reading import limits
from checker.reading.decode import decode
from checker.reading.files import read_file
from checker.reading.problems import InputError, file_error, harmless
from checker.wording import say

_PROJECT_KEY = re.compile(r"\b(format|project)[\"']?\s*[:：]")


def is_pattern(path: Path) -> bool:
    return bool(re.search(r"[*?]", str(path).removeprefix("\\\\?\\"))) and not os.path.lexists(path)


def matches(path: Path) -> list[Path]:
    """What a name with *, ? or ** stands for; any other name stands for itself. Brackets are part of a name."""
    if not is_pattern(path):
        return [path]
    pattern = str(path).replace("[", "[[]")
    found = [Path(name) for name in glob.glob(pattern, recursive=True)]  # noqa: PTH207 (Path.glob needs a root)
    if not found:
        raise file_error(path, say("cli.no_match"))
    return sorted(found, key=_as_numbered)


def project_files(paths: Sequence[Path]) -> list[Path]:
    """A folder or a pattern gives the YAML files that it holds, but for the bases and catalogues that those use."""
    files: list[Path] = []
    for path in paths:
        if not (is_pattern(path) or os.path.isdir(path)):  # noqa: PTH112 (this one never raises)
            files.append(path)
            continue
        named = [file for match in matches(path) for file in (match.iterdir() if match.is_dir() else [match])]
        found = sorted({file for file in named if _is_yaml(file)}, key=_as_numbered)
        if not (projects := _without_their_data(found)):
            raise file_error(path, say("cli.no_projects"))
        files += [file for file in projects if file not in files]
    return files


def _is_yaml(file: Path) -> bool:
    return file.suffix.lower() in (".yaml", ".yml") and not file.name.startswith(".") and not file.is_dir()


def _as_numbered(path: Path) -> list[str]:
    """So that G2 comes before G10."""
    return [re.sub("[0-9]+", lambda digits: digits[0].zfill(12), part) for part in (*path.parts, str(path))]


def _without_their_data(files: list[Path]) -> list[Path]:
    """Only a file that is no project and that another names is left out, and that is said. A damaged one is run."""
    texts = {file: _text(file) for file in files}
    data = [
        file
        for file, text in texts.items()
        if text
        and not _PROJECT_KEY.search(text)
        and any(re.search(rf"(?<![\w.-]){re.escape(file.name)}", texts[other]) for other in files if other != file)
    ]
    for file in data:
        complain(harmless(f"{file}: {say('cli.not_a_project').both()}"))
    return [file for file in files if file not in data]


def _text(file: Path) -> str:
    try:
        return re.sub(r"(?m)(^|\s)#.*", "", decode(read_file(file, limits.TEXT_BYTES), str(file)))
    except InputError:
        return ""
