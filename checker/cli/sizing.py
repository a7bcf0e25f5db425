"""`size`."""

from collections.abc import Sequence
from pathlib import Path

from checker.advice import sizing
from checker.cli.terminal import complain, exit_code, show
from checker.output import write_file
from checker.project.reader import read_project
from checker.reading.problems import file_error, harmless
from checker.wording import say

_REPORTED_EVERY = 10


def size(file: Path, outputs: Sequence[Path]) -> int:
    source = read_project(file)
    for output in outputs:
        if output.suffix.lower() not in (".yaml", ".yml", ".pdf"):
            raise file_error(output, say("advice.suffix"))
        if output.suffix.lower() != ".pdf" and output.exists():
            raise file_error(output, say("cli.exists"))
        if output.suffix.lower() != ".pdf" and source.referred and output.absolute().parent != file.absolute().parent:
            raise file_error(output, say("advice.beside", files=", ".join(source.referred)))

    def progress(runs: int) -> None:
        if runs % _REPORTED_EVERY == 0:
            complain(harmless(f"{file}: {say('advice.searching', runs=runs).both()}..."))

    found = sizing.size(source, progress)
    _show(found)
    for output in outputs:
        if output.suffix.lower() == ".pdf":
            from checker.book.document import document_pdf

            facts = [(say("advice.project"), source.spec.project.name)]
            write_file(output, document_pdf(found.chapter(), facts, "both", font=source.font))
        elif found.proposals:
            write_file(output, found.proposals[0].text().encode())
        else:
            complain(harmless(f"{output}: {say('advice.not_written').both()}"))
            continue
        show(str(output))
    return exit_code([found.verdict])


def _show(found: sizing.Sizing) -> None:
    for number, proposal in enumerate(found.proposals, start=1):
        show(say("advice.proposal", number=number, outcome=proposal.outcome).both())
        show(*(f"  {name.both()}: {old} -> {new}" for name, old, new in proposal.changes))
        show(*(f"  ({note.both()})" for note in (*proposal.cautions, *proposal.notes)), "")
    show(*(remark.both() for remark in found.remarks()))
    if found.magnel:
        show(found.magnel.summary.both())
