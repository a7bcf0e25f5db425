"""Sets up `.venv` in a checkout if need be, and then does one task.

python dev.py book    write the T girder's calculation book, tee.pdf
python dev.py serve   open the workbench on the folder pc-girder-projects in your Documents
python dev.py test    run the tests; further arguments go to pytest
python dev.py sweeps  run the slow tests, which `test` leaves out
python dev.py lint    run ruff, mypy and import-linter; and ESLint, which needs Node.js 20.19 or later
python dev.py floors  run every command with the lowest versions that pyproject.toml allows, in `.venv-floors`
"""

import ctypes.util
import hashlib
import os
import shutil
import signal
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent
SCRIPTS = "Scripts" if os.name == "nt" else "bin"
TASKS = {
    "book": ("", [["python", "-m", "checker", "report", "projects/tee.yaml", "-o", "tee.pdf"]]),
    "serve": ("", [["python", "-P", "-m", "checker", "serve"]]),
    "test": ("test", [["pytest", "-rs"]]),
    "sweeps": ("test", [["pytest", "-rs", "-m", "slow", "--dist", "loadgroup"]]),
    "floors": (
        "floors",
        [
            [
                "pytest",
                "tests/cli",
                "tests/project/test_schema.py",
                "tests/workbench/test_server.py",
                "tests/test_released.py",
            ]
        ],
    ),
    "lint": ("dev", [["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"], ["lint-imports"]]),
}


def run(*command: object, folder: Path = ROOT) -> None:
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))  # `call` then ends the command too
    if code := subprocess.call([str(part) for part in command], cwd=folder):
        sys.exit(code)


def projects_folder() -> Path:
    documents = Path.home() / "Documents"
    if sys.platform == "win32":  # it may have been moved, as OneDrive does; 5 is CSIDL_PERSONAL
        name = ctypes.create_unicode_buffer(260)
        if ctypes.windll.shell32.SHGetFolderPathW(None, 5, None, 0, name) == 0:
            documents = Path(name.value)
    (folder := documents / "pc-girder-projects").mkdir(parents=True, exist_ok=True)
    print(f"Your projects are in {folder}", flush=True)
    return folder


def missing_system_packages(task: str) -> list[str]:
    """The tests run on both engines, in a browser and through qpdf. The book and the workbench need none of these."""
    missing = []
    if task in ("test", "sweeps", "floors") and not ctypes.util.find_library("pangoft2-1.0"):
        missing += ["libpango-1.0-0", "libpangoft2-1.0-0"]
    if task == "test" and not shutil.which("qpdf"):
        missing += ["qpdf"]
    if task == "test" and not shutil.which("chromedriver"):
        missing += ["chromium", "chromium-driver"]
    return missing


def install_system_packages(wanted: list[str]) -> None:
    if wanted and not shutil.which("apt-get"):
        print(f"There is no apt-get to install {', '.join(wanted)}. The tests that need them will say so.", flush=True)
    elif wanted:
        print(f"Installing the system packages {', '.join(wanted)}.", flush=True)
        apt = ["apt-get"] if os.geteuid() == 0 else ["sudo", "apt-get"]
        run(*apt, "update")
        run(*apt, "install", "-y", "--no-install-recommends", *wanted)


def link_checkout(venv: Path) -> None:
    """Rewrites the editable install's path to the checkout as one from site-packages, which is plain ASCII.

    It is written in UTF-8, but Python 3.11 reads it in the locale's encoding: under CP932, in a folder with a Japanese
    name, nothing in the environment would start.
    """
    for file in venv.glob("[Ll]ib/**/site-packages/*pc_girder_checker*.pth"):
        file.write_text(os.path.relpath(ROOT, file.parent) + "\n", encoding="ascii")


def pinned_lowest(dependency: str) -> str:
    versions, semicolon, marker = dependency.partition(";")
    return versions.partition(",")[0].replace(">=", "==") + semicolon + marker


def lowest_versions() -> list[str]:
    dependencies = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    return [pinned_lowest(dependency) for dependency in dependencies]


def install(venv: Path, extra: str) -> None:
    stamp, wanted = venv / f"installed-{extra}", hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing into {venv.name}; this takes a few minutes the first time.", flush=True)
    link_checkout(venv)  # an install that was cut short may have left it unreadable
    run(sys.executable, "-m", "venv", venv)
    pins = lowest_versions() if extra == "floors" else []
    run(venv / SCRIPTS / "python", "-m", "pip", "install", "--quiet", "-e", f".[{extra}]" if extra else ".", *pins)
    link_checkout(venv)
    stamp.write_text(wanted)


def lint_scripts() -> None:
    npm = shutil.which("npm")
    if npm is None:
        sys.exit("The workbench's scripts are linted with ESLint. Install Node.js 20.19 or later, with npm.")
    run(npm, "install", "--no-package-lock", "--no-audit", "--no-fund", "--loglevel=error")
    run(npm, "run", "--silent", "lint")


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] not in TASKS:
        sys.exit(__doc__)
    extra, commands = TASKS[sys.argv[1]]
    install_system_packages(missing_system_packages(sys.argv[1]))
    venv = ROOT / (".venv-floors" if extra == "floors" else ".venv")
    install(venv, extra)
    folder = projects_folder() if sys.argv[1] == "serve" else ROOT
    try:
        for program, *arguments in commands:
            run(venv / SCRIPTS / program, *arguments, *sys.argv[2:], folder=folder)
        if sys.argv[1] == "lint":
            lint_scripts()
    except KeyboardInterrupt:  # the usual end of `serve`
        sys.exit(0 if sys.argv[1] == "serve" else 130)
