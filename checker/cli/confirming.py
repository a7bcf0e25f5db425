"""`basis`: a basis as YAML, its confirmation sheet, and the basis that a filled sheet gives."""

from dataclasses import replace
from pathlib import Path

from checker.basis.design_basis import Basis, basis_from_file, built_in
from checker.basis.shipped import BUILT_IN, built_in_text
from checker.calculation import run
from checker.checks.editions import EDITIONS
from checker.cli.terminal import complain, show, show_file
from checker.confirming.filled import read_filled
from checker.confirming.listing import every_line, lines_used
from checker.confirming.read_back import ReadBack, read_back
from checker.output import write_file
from checker.project.reader import Source, read_project
from checker.reading import limits
from checker.reading.decode import keyword
from checker.reading.document import parse_yaml
from checker.reading.files import Files, read_file
from checker.reading.problems import file_error, harmless, suggestion
from checker.wording import say, worded_as

_YAML, _EXCEL = (".yaml", ".yml"), (".xlsx", ".xlsm", ".xls")


def basis(name: str | None, output: Path | None, project: Path | None) -> int:
    """Reads a filled sheet; or else writes a basis, as a sheet or as YAML. Returns the exit code."""
    sheet = _sheet_to_write(output, project)
    if name and name.lower().endswith(_EXCEL):
        if sheet:
            raise file_error(sheet, say("confirmation.needs_yaml"))
        return _read_sheet(Path(name), output)
    if sheet:
        _write_sheet(name, sheet, project)
    else:
        _write_yaml(name or BUILT_IN[0], output)
    return 0


def _sheet_to_write(output: Path | None, project: Path | None) -> Path | None:
    """The output, if it is a confirmation sheet. Refuses one that is not YAML either, and a project with no sheet."""
    if output and output.suffix.lower() == ".xlsx":
        return output
    if output and output.suffix.lower() not in _YAML:
        raise file_error(output, say("confirmation.output_suffix"))
    if project:
        raise file_error("--project", say("confirmation.project_needs_sheet"))
    return None


def _write_sheet(name: str | None, output: Path, project: Path | None) -> None:
    """The confirmation sheet of the whole basis, or of the lines that a project uses."""
    from checker.confirming.workbook import confirmation_sheet

    chosen, source = _named(name or BUILT_IN[0])
    if project:
        source = replace(read_project(project), basis=chosen) if name else read_project(project)
        chosen = source.basis
    lines = lines_used(chosen, run(source).sheet) if source else every_line(chosen)
    if not lines:
        raise file_error(project or name, say("confirmation.nothing_used"))
    with worded_as(EDITIONS[chosen.form].wording):
        data = confirmation_sheet(chosen, lines, source.spec.project.name if source else None)
    if output.exists():  # it may have been filled in
        raise file_error(output, say("cli.exists"))
    write_file(output, data)
    show(str(output))


def _write_yaml(name: str, output: Path | None) -> None:
    """A shipped basis with its comments, or any other as one file that extends nothing."""
    chosen, _ = _named(name)
    text = built_in_text(keyword(name)) if _is_shipped(name) else chosen.as_yaml()
    if output is None:
        show_file(text)
        return
    if output.exists() and read_file(output, limits.TEXT_BYTES) != text.encode():
        raise file_error(output, say("cli.exists"))
    write_file(output, text.encode())
    show(str(output))


def _is_shipped(name: str) -> bool:
    return keyword(name) in BUILT_IN


def _named(name: str) -> tuple[Basis, Source | None]:
    """A shipped basis, a basis file, or the basis of a project file with that project."""
    if _is_shipped(name):
        return built_in(keyword(name)), None
    if not name.lower().endswith(_YAML):
        raise file_error("NAME", say("confirmation.unknown_name", remedy=suggestion(name, BUILT_IN)))
    path = Path(name)
    data = read_file(path, limits.TEXT_BYTES)
    tree = parse_yaml(data, name).data
    if isinstance(tree, dict) and {"format", "project"} & set(map(keyword, tree)):
        source = read_project(path)
        return source.basis, source
    return basis_from_file(data, name, Files(path.parent), (path.name,)), None


def _read_sheet(path: Path, output: Path | None) -> int:
    result = read_back(read_filled(read_file(path, limits.TABLE_BYTES), str(path)))
    if output is None:
        show_file(result.text)
    else:
        if output.exists() and not _supersedes(result, output):
            raise file_error(output, say("confirmation.would_lose"))
        write_file(output, result.text.encode())
        show(str(output))
    for line in result.account:
        complain(harmless(line.both()))
    return 0


def _supersedes(result: ReadBack, path: Path) -> bool:
    """Whether the file is a basis of which nothing would be lost but what the sheet has lines for."""
    earlier, source = _named(str(path))
    if source or (earlier.root, earlier.form) != (result.basis.root, result.basis.form):
        return False

    def state(basis: Basis) -> set[object]:
        rows = (row for row in basis.rows if (row.id, row.at) not in result.listed)
        return {(row.id, row.at, row.figure, bool(basis.tick(row)), bool(basis.objection(row))) for row in rows}

    return earlier.title in result.titles and state(earlier) == state(result.basis)
