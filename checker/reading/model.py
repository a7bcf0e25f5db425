"""The base of all input models, and validation that reports every problem with its line."""

from collections.abc import Iterator
from contextvars import ContextVar
from typing import Any, Self, TypeVar

from pydantic import BaseModel, ConfigDict, ModelWrapValidatorHandler, ValidationError, model_validator
from pydantic_core import InitErrorDetails

from checker.reading.decode import half_width, keyword
from checker.reading.document import Document
from checker.reading.fields import LENGTH_UNIT
from checker.reading.files import Files
from checker.reading.problems import InputError, KeyPath, Problem, Refusal, excerpt, suggestion
from checker.reading.quantity import Quantity, unit_size
from checker.wording import Words, say

# The files of the project that is being validated, for fields that name one.
FILES: ContextVar[Files] = ContextVar("files")


class FileRefusal(ValueError):
    """Carries the problems of a file that a field names through pydantic."""

    def __init__(self, error: InputError) -> None:
        super().__init__()
        self.problems = error.problems


class Model(BaseModel):
    """A frozen block of input. Keys are read in any case and width, and an empty value is an absent one."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, arbitrary_types_allowed=True)

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        """Turns a short way of writing the block into its mapping."""
        return data

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        data = cls.from_shorthand(data)
        if not isinstance(data, dict):
            return handler(data)
        given, refusals = cls._known_keys(data)
        unit = LENGTH_UNIT.get()
        if "unit" in given:
            try:
                unit = half_width(str(given["unit"]))
                unit_size(unit, "length")
            except Refusal as refusal:
                raise Refusal(refusal.message, "unit") from None
        token = LENGTH_UNIT.set(unit)
        errors: list[Any] = []
        try:
            model = handler(given)
        except ValidationError as error:
            if not refusals:
                raise
            errors = error.errors()
        finally:
            LENGTH_UNIT.reset(token)
        if refusals:
            errors += [InitErrorDetails(type="value_error", loc=(), input=None, ctx={"error": r}) for r in refusals]
            raise ValidationError.from_exception_data(cls.__name__, errors)
        return model

    @classmethod
    def _known_keys(cls, data: dict[str, Any]) -> tuple[dict[str, Any], list[Refusal]]:
        keys = [field.alias or name for name, field in cls.model_fields.items()]
        given: dict[str, Any] = {}
        refusals: list[Refusal] = []
        for typed, value in data.items():
            key = keyword(typed)
            if key not in keys:
                if len(refusals) < 20:
                    refusals.append(Refusal(say("input.unknown_key", remedy=suggestion(key, keys)), typed))
            elif key in given:
                refusals.append(Refusal(say("input.repeated_spelling", key=key), typed))
            elif value is not None:
                given[key] = value
        return given, refusals

    def exactly_one(self, *names: str) -> str:
        """The one of these alternative keys that is given."""
        given = [name for name in names if getattr(self, name) is not None]
        if len(given) != 1:
            raise Refusal(say("input.exactly_one", keys=", ".join(names)), *given[1:2])
        return given[0]

    def needs(self, *names: str) -> None:
        for name in names:
            if getattr(self, name) is None:
                raise Refusal(say("input.missing_key", key=name), name)

    def forbids(self, *names: str, beside: str) -> None:
        for name in names:
            if name in self.model_fields_set:
                raise Refusal(say("input.not_beside", key=name, other=beside), name)


M = TypeVar("M", bound=Model)


def validate(model: type[M], document: Document, files: Files, data: Any = None, path: KeyPath = ()) -> M:
    """The document as a model; or the part `data` of it, which stands at `path`."""
    problems = list(document.faults)
    token = FILES.set(files)
    try:
        result = model.model_validate(document.data if data is None else data)
    except ValidationError as error:
        for detail in error.errors()[:500]:
            problems += _problems(detail, document, path)
    finally:
        FILES.reset(token)
    if problems:
        raise document.refusal(problems)
    return result


def _problems(detail: Any, document: Document, start: KeyPath) -> list[Problem]:
    path = (*start, *(part for part in detail["loc"] if part != "[key]"))
    cause = detail.get("ctx", {}).get("error")
    if isinstance(cause, FileRefusal):
        return list(cause.problems)
    if isinstance(cause, Refusal):
        return [document.problem((*path, *cause.path), cause.message)]
    if detail["type"] == "missing":
        message = say("input.missing_key", key=path[-1])
    elif detail["type"] in ("model_type", "dict_type"):
        message = say("input.not_a_mapping")
    elif detail["type"] in ("tuple_type", "list_type"):
        message = say("input.not_a_list")
    else:
        message = say("input.invalid", cause=excerpt(detail["msg"], 200))
    return [document.problem(path, message)]


def unusual_values(model: object, document: Document, path: KeyPath = ()) -> list[Words]:
    """A warning for each value that is possible but very unlikely."""
    warnings: dict[object, Words] = {}
    for at, value in _quantities(model, path):
        if value.usual:
            problem = document.problem(at, say("input.unusual", text=value.typed, usual=value.usual))
            warning = say("input.at_line", line=problem.line, key=problem.key, message=problem.message)
            warnings.setdefault((problem.line, at[-1], value.typed), warning)
    return list(warnings.values())


def _quantities(node: object, path: KeyPath) -> Iterator[tuple[KeyPath, Quantity]]:
    if isinstance(node, Quantity):
        yield path, node
    elif isinstance(node, Model):
        for name, field in type(node).model_fields.items():
            yield from _quantities(getattr(node, name), (*path, field.alias or name))
    elif isinstance(node, tuple | dict):
        for key, item in node.items() if isinstance(node, dict) else enumerate(node):
            yield from _quantities(item, (*path, key))


def blocks_in(node: object, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Model]]:
    """Every block of a model, itself first, with its key path."""
    if isinstance(node, Model):
        yield path, node
        for name, field in type(node).model_fields.items():
            yield from blocks_in(getattr(node, name), (*path, field.alias or name))
    elif isinstance(node, tuple):
        for index, item in enumerate(node):
            yield from blocks_in(item, (*path, index))
