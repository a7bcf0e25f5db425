"""Where the templates and the example projects are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries both folders inside the package; a checkout keeps them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

TEMPLATES = _ROOT / "templates"
PROJECTS = _ROOT / "projects"
BASIS_DIR = "CHECKER_BASIS_DIR"  # the environment variable that names the office's folder of bases
