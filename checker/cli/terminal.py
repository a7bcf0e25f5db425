"""Output to the terminal. Results go to standard output and all else to standard error."""

import os
import sys
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TextIO

from rich.cells import cell_len

from checker.output import write_file
from checker.reading.problems import as_input_error, file_error, harmless
from checker.wording import say

EXIT_CODES = {"ok": 0, "ng": 1, "refused": 2, "incomplete": 3}
_GRAVITY = ("refused", "ng", "incomplete", "ok")
_OTHER_KINDS = (".yaml", ".yml", ".csv", ".xlsx", ".xlsm", ".xls", ".pdf", ".html")  # which a slip would overwrite


def exit_code(verdicts: Iterable[str]) -> int:
    """That of the gravest verdict."""
    return EXIT_CODES[min(verdicts, key=_GRAVITY.index)]


def guarded(command: Callable[[], int]) -> int:
    """Runs a command. Whatever goes wrong ends in a message and exit code 2, never in a traceback."""
    try:
        code = command()
        sys.stdout.flush()
    except BrokenPipeError:  # the reader has all it wants, as `head` has
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return EXIT_CODES["refused"]
    except Exception as error:
        complain(str(as_input_error(error)))
        return EXIT_CODES["refused"]
    return code


def _write(text: str, stream: TextIO) -> None:
    """A console that lacks a character, as cp932 lacks ², gets the nearest that it has."""
    encoding = stream.encoding or "utf-8"
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        near = {"—": "-", "–": "-", "−": "-", "·": "*", "“": '"', "”": '"'}
        text = "".join(
            c if c.encode(encoding, "ignore") else near.get(c, unicodedata.normalize("NFKC", c)) for c in text
        )
    print(text, file=stream)


def show(*lines: str) -> None:
    for line in lines:
        _write(harmless(line), sys.stdout)


def complain(text: str) -> None:
    _write(text, sys.stderr)


def show_file(text: str) -> None:
    """A file's contents, which are UTF-8 whatever the console uses."""
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode())


def deliver_json(text: str, output: Path | None) -> None:
    """To a file if one is named, since PowerShell 5 garbles what is redirected."""
    if output is None:
        show_file(text)
    elif output.suffix.lower() in _OTHER_KINDS:
        raise file_error(output, say("cli.needs_json"))
    else:
        write_file(output, text.encode())


def show_table(header: Sequence[str], rows: Sequence[Sequence[str]], numbers: Sequence[int] = ()) -> None:
    """Aligned columns, never wrapped or cut, so that the output can be searched. The last may be of any width."""
    table = [[harmless(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(cell_len, column)) for column in zip(*table, strict=True)]
    table.insert(1, ["-" * min(width, 40) for width in widths])
    for row in table:
        gaps = [" " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)]
        cells = [
            gap + cell if index in numbers else cell + gap
            for index, (cell, gap) in enumerate(zip(row, gaps, strict=True))
        ]
        show("  ".join(cells).rstrip())


def stage_reporter(file: object) -> Callable[[str], None]:
    return lambda stage: complain(harmless(f"{file}: {say(f'cli.{stage}').both()}..."))
