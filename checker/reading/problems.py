"""Refusals of input."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from checker.wording import Words, say

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class Problem:
    """What is wrong and how to mend it, at a line and key of a file."""

    file: str
    line: int | None
    key: str
    message: Words

    @property
    def where(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.key}" if self.key else place

    def __str__(self) -> str:
        return "\n  ".join(map(harmless, (self.where, self.message.plain("ja"), self.message.plain("en"))))


class InputError(Exception):
    """The input was refused, or the output could not be written. Its text lists every problem in both languages."""

    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__(tuple(problems))
        self.problems = tuple(problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Refusal(ValueError):
    """Raised by a validator, which knows the cause but not the line. `path` leads on from the value validated."""

    def __init__(self, message: Words, *path: str | int) -> None:
        super().__init__(message)
        self.message, self.path = message, path


def file_error(file: object, message: Words, line: int | None = None, key: str = "") -> InputError:
    return InputError([Problem(str(file), line, key, message)])


def dotted(path: KeyPath) -> str:
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path).removeprefix(".")


def excerpt(text: object, most: int = 60) -> str:
    """Users' text cut to a length that a message can quote."""
    whole = str(text)
    return whole if len(whole) <= most else whole[:most] + "…"


def harmless(text: str) -> str:
    """Text with no control character that a terminal would act on."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]", lambda found: f"\\u{ord(found[0]):04x}", text)


def suggestion(wrong: str, right: Iterable[str]) -> Words:
    """The nearest of the right words, or else all of them."""
    options = list(right)
    nearest = get_close_matches(wrong[:200], options, n=3)
    if nearest:
        return say("input.did_you_mean", options=", ".join(nearest))
    return say("input.choose_from", options=excerpt(", ".join(options), 400))


def as_input_error(error: Exception, file: object = "checker") -> InputError:
    if isinstance(error, InputError):
        return error
    return file_error(file, say("cli.failed", cause=f"{type(error).__name__}: {error}"))
