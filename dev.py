"""Sets up `.venv` in a checkout if need be, and then does one task.

python dev.py book    write the T girder's calculation book, tee.pdf
python dev.py test    run the tests; further arguments go to pytest
python dev.py lint    run ruff, mypy and import-linter
"""

import ctypes.util
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
TASKS = {
    "book": ("", [["checker", "report", "projects/tee.yaml", "-o", "tee.pdf"]]),
    "test": ("test", [["pytest"]]),
    "lint": ("dev", [["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"], ["lint-imports"]]),
}


def run(*command: object) -> None:
    if code := subprocess.call([str(part) for part in command], cwd=ROOT):
        sys.exit(code)


def install_pango() -> None:
    """Where apt can. Elsewhere `checker report` gives the steps for the system."""
    if shutil.which("apt-get") and not ctypes.util.find_library("pangoft2-1.0"):
        print("Installing Pango, the system library that PDF output needs.", flush=True)
        apt = ["apt-get"] if os.geteuid() == 0 else ["sudo", "apt-get"]
        run(*apt, "update")
        run(*apt, "install", "-y", "libpango-1.0-0", "libpangoft2-1.0-0")


def install(extra: str) -> None:
    stamp, wanted = VENV / f"installed-{extra}", hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print("Installing into .venv; this takes a few minutes the first time.", flush=True)
    run(sys.executable, "-m", "venv", VENV)
    run(SCRIPTS / "python", "-m", "pip", "install", "--quiet", "--editable", f".[{extra}]" if extra else ".")
    stamp.write_text(wanted)


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] not in TASKS:
        sys.exit(__doc__)
    extra, commands = TASKS[sys.argv[1]]
    install_pango()
    install(extra)
    for program, *arguments in commands:
        run(SCRIPTS / program, *arguments, *sys.argv[2:])
