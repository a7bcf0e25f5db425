"""The `checker` command. Each command imports what it needs when it runs, so that `--help` is immediate."""

import atexit
import gc
import os
import sys
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from checker import workers
from checker.cli.office import Commands
from checker.version import TOOL_NAME, __version__

app = typer.Typer(
    cls=Commands,
    help="Design checks for prestressed-concrete bridge girders. PC橋桁の設計照査。\n\n"
    "Exit codes: 0 ok; 1 ng, or a difference; 2 input refused or output not written; 3 incomplete.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


class Lang(StrEnum):
    BOTH = "both"
    JA = "ja"
    EN = "en"


class Engine(StrEnum):
    WEASYPRINT = "weasyprint"
    PLUTOPRINT = "plutoprint"


File = Annotated[Path, typer.Argument(metavar="FILE", help="A project file.")]
Files = Annotated[list[Path], typer.Argument(metavar="FILE...", help="Project files, their folders, or names with *.")]
Submitted = Annotated[Path | None, typer.Option(metavar="FIGURES", help="Another party's figures, CSV or Excel.")]
Language = Annotated[Lang, typer.Option(case_sensitive=False, help="The language to write in.")]
Complete = Annotated[bool, typer.Option("--complete", help="Count an item whose input is absent as not checked.")]
By = Annotated[str | None, typer.Option(metavar="NAME", help="Who does this. Default: the login name.")]
JsonFile = Annotated[Path | None, typer.Option("-o", "--output", help="Write the JSON to this file, as UTF-8.")]
PdfEngine = Annotated[
    Engine | None,
    typer.Option(case_sensitive=False, help="What lays out a PDF. Default: weasyprint, or plutoprint without Pango."),
]


def _finish(command: Callable[[], int]) -> NoReturn:
    from checker.cli.terminal import guarded

    raise typer.Exit(guarded(command))


def _version(asked: bool) -> None:
    if asked:
        print(TOOL_NAME, __version__)
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


@app.command()
def check(
    files: Files,
    as_json: Annotated[bool, typer.Option("--json", help="Print the results file.")] = False,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", help="The results as .json, or the book's tables as .xlsx.")
    ] = None,
    submitted: Submitted = None,
    lang: Language = Lang.BOTH,
    every: Annotated[
        bool, typer.Option("--all", help="Print every verdict, not only the worst of each check.")
    ] = False,
    complete: Complete = False,
) -> None:
    """Run the checks and print the verdicts. 照査する。"""
    from checker.cli import running

    _finish(
        lambda: running.check(files, submitted, output, lang.value, as_json=as_json, every=every, complete=complete)
    )


@app.command()
def report(
    files: Files,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", help="A .pdf or .html file, or a folder. Default: beside FILE.")
    ] = None,
    lang: Language = Lang.BOTH,
    submitted: Submitted = None,
    engine: PdfEngine = None,
    complete: Complete = False,
) -> None:
    """Write the calculation book. 設計計算書を作成する。"""
    from checker.cli import running

    _finish(
        lambda: running.report(
            files, output, lang.value, submitted, engine.value if engine else None, complete=complete
        )
    )


@app.command()
def form(file: File, output: Annotated[Path, typer.Option("-o", "--output", help="A .xlsx or .csv file.")]) -> None:
    """Write a sheet for another party's figures. 記入表を作成する。"""
    from checker.cli import helping

    _finish(lambda: helping.form(file, output))


@app.command()
def review(
    file: File,
    submitted: Annotated[Path, typer.Option(metavar="FIGURES", help="Another party's figures, CSV or Excel.")],
    output: Annotated[Path, typer.Option("-o", "--output", help="A .pdf or .xlsx file.")],
    lang: Language = Lang.BOTH,
    engine: PdfEngine = None,
) -> None:
    """Write the list of findings to send back. 指摘事項一覧を作成する。"""
    from checker.cli import reviewing

    _finish(lambda: reviewing.review(file, submitted, output, lang.value, engine.value if engine else None))


@app.command()
def explain(
    file: File, value_id: Annotated[str, typer.Argument(metavar="ID", help="The id of a value or a check.")]
) -> None:
    """Show how a value or a verdict was found. 値の算定根拠を示す。"""
    from checker.cli import helping

    _finish(lambda: helping.explain(file, value_id))


@app.command()
def size(
    file: File,
    outputs: Annotated[
        list[Path] | None,
        typer.Option(
            "-o", "--output", help="A .yaml file for the best proposal; a .pdf for all, with Magnel's diagram."
        ),
    ] = None,
) -> None:
    """Propose the least changes that leave no NG. 変更案を示す。"""
    from checker.cli import sizing

    _finish(lambda: sizing.size(file, outputs or []))


@app.command()
def serve(
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="A project in this folder, to open.")] = None,
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="Default: any that is free.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open the workbench for this folder in a browser. ワークベンチを開く。"""
    from checker.cli import serving

    _finish(lambda: serving.serve(file, port, browser=not no_browser))


@app.command()
def archive(
    file: File,
    to: Annotated[Path, typer.Option(metavar="DIR", help="The archive's folder.")],
    note: Annotated[str, typer.Option(help="Why this revision was made.")] = "",
    by: By = None,
    lang: Language = Lang.BOTH,
    submitted: Submitted = None,
    engine: PdfEngine = None,
    complete: Complete = False,
) -> None:
    """Add a revision to an archive. 版を保管する。"""
    from checker.cli import keeping

    _finish(
        lambda: keeping.archive(
            file, to, note, by, lang.value, submitted, engine.value if engine else None, complete=complete
        )
    )


@app.command()
def attach(
    revision: Annotated[Path, typer.Argument(metavar="REVISION", help="A revision's folder.")],
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Such as a stamped copy or a cover letter.")],
    note: Annotated[str, typer.Option(help="What they are.")] = "",
    by: By = None,
) -> None:
    """Add files to a revision, on record. 版に書類を追加する。"""
    from checker.cli import keeping

    _finish(lambda: keeping.attach(revision, files, note, by))


@app.command()
def history(folder: Annotated[Path, typer.Argument(metavar="DIR", help="An archive, or a folder of many.")]) -> None:
    """List the revisions of an archive. 版の一覧を示す。"""
    from checker.cli import keeping

    _finish(lambda: keeping.history(folder))


@app.command()
def diff(
    first: Annotated[Path, typer.Argument(metavar="A", help="The old one. Alone, an archive: its last two revisions.")],
    second: Annotated[Path | None, typer.Argument(metavar="[B]", help="The new one.")] = None,
    values: Annotated[bool, typer.Option("--values", help="List every changed value too.")] = False,
    output: Annotated[Path | None, typer.Option("-o", "--output", help="A 新旧対比表, .pdf or .xlsx.")] = None,
    lang: Language = Lang.BOTH,
    engine: PdfEngine = None,
) -> None:
    """Compare two project files, PDFs or revisions. 差を示す。"""
    from checker.cli import comparing

    _finish(lambda: comparing.diff(first, second, output, lang.value, engine.value if engine else None, values=values))


@app.command()
def verify(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", help="PDFs, revisions, archives, or folders of many.")
    ],
) -> None:
    """Check hashes and rerun what is stored. 保管物を検証する。"""
    from checker.cli import keeping

    _finish(lambda: keeping.verify(paths))


@app.command()
def init(
    example: Annotated[str, typer.Argument(help="One of those above.")] = "tee",
    output: Annotated[Path | None, typer.Option("-o", "--output", help="Default: EXAMPLE.yaml.")] = None,
) -> None:
    """Write a commented project file to start from. ひな形を作成する。

    tee, tee-2017, drawn, class-iii, composite, three-span, pretensioned, bridge, slab-bridge, pretensioned-bridge,
    composite-bridge, preflex, external-cable, handling, tendons, anchorage, ban-1964, showcase.
    """
    from checker.cli import helping

    _finish(lambda: helping.init(example, output))


@app.command()
def schema(output: JsonFile = None) -> None:
    """Print the JSON Schema of the project file. スキーマを出力する。"""
    from checker.cli import helping

    _finish(lambda: helping.schema(output))


@app.command()
def basis(
    name: Annotated[
        str | None, typer.Argument(help="One of those above, a basis or project file, or a filled .xlsx sheet.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", help="A .xlsx file for the sheet, or a .yaml file for the basis.")
    ] = None,
    project: Annotated[Path | None, typer.Option(metavar="FILE", help="List only what this project uses.")] = None,
) -> None:
    """Write a design basis or its confirmation sheet, or read a sheet back. 設計基準と照合表。

    jshb-2012 (the default), jshb-2017, jsce-1978, partial-factor.
    """
    from checker.cli import confirming

    _finish(lambda: confirming.basis(name, output, project))


def main() -> None:
    # The arrays are small, and several files are run in several processes: threads would only get in the way.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # to look for them it reads every installed package
    # The book takes none of a user's settings for matplotlib, which would not even load with one that it cannot read.
    os.environ["MATPLOTLIBRC"] = os.devnull
    os.environ.pop("MPLBACKEND", None)
    atexit.register(gc.freeze)  # or Python would search all its objects for garbage, only to end
    workers.allow()
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    app(prog_name="checker", windows_expand_args=False)  # `paths` expands file names, and nothing else
