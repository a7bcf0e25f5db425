"""Design checks for prestressed-concrete bridge girders.

results = checker.check(checker.load("girder.yaml"))
checker.write_book(results, "girder.pdf")
"""

from typing import TYPE_CHECKING

from checker.version import __version__

if TYPE_CHECKING:
    from checker.api import Project, Results, check, load, write_book
    from checker.reading.problems import InputError

__all__ = ["InputError", "Project", "Results", "__version__", "check", "load", "write_book"]


def __getattr__(name: str) -> object:
    """Imports on first use, so that `checker --help` does not wait for numpy."""
    from importlib import import_module

    if name not in __all__:
        raise AttributeError(f"module 'checker' has no attribute {name!r}")
    return getattr(import_module("checker.reading.problems" if name == "InputError" else "checker.api"), name)
