"""Validates a YAML document against a section, and words pydantic's errors as located problems."""

from collections.abc import Iterator, Mapping
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from elastolife.plan.document import KeyPath, Node
from elastolife.plan.quantities import BadValue
from elastolife.problems import InputError, Problem, suggestion

Model = TypeVar("Model", bound=BaseModel)

_CODES = {
    "model_type": "wanted_mapping",
    "dict_type": "wanted_mapping",
    "tuple_type": "wanted_list",
    "too_short": "empty",
    "too_long": "too_many",
}


def validate(model: type[Model], document: Node, *path: str) -> Model:
    """The part of `document` at `path` as a `model`."""
    value = document.plain()
    for key in path:
        value = value[key]
    try:
        return model.model_validate(value)
    except ValidationError as error:
        faults = error.errors()
        # A list whose only items are bad is not also reported as empty.
        holders = {fault["loc"][:size] for fault in faults for size in range(len(fault["loc"]))}
        faults = [fault for fault in faults if fault["type"] != "too_short" or fault["loc"] not in holders]
        raise InputError(_problem(fault, model, document, path) for fault in faults) from None


def _problem(fault: Mapping[str, Any], model: type[BaseModel], document: Node, base: KeyPath) -> Problem:
    path, context = fault["loc"], fault.get("ctx", {})
    place = document.place(*base, *path)
    if isinstance(cause := context.get("error"), BadValue):
        return Problem(cause.code, place, cause.values)
    if fault["type"] == "extra_forbidden":
        key = str(path[-1])
        return Problem("unknown_key", place, {"key": key, "hint": suggestion(key, _keys(model, path[:-1]))})
    if fault["type"] == "missing":
        return Problem("missing_key", place, {"key": str(path[-1])})
    return Problem(_CODES.get(fault["type"], "wanted_one_value"), place, {"limit": context.get("max_length")})


def _keys(model: type[BaseModel], path: KeyPath) -> list[str]:
    """The keys that the section at `path` takes."""
    steps = iter(path)
    for step in steps:
        if step in model.model_fields:
            annotation = model.model_fields[str(step)].annotation
            model = next(_sections(annotation), model)
            if getattr(annotation, "__origin__", None) is dict:
                next(steps, None)
    return list(model.model_fields)


def _sections(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _sections(argument)
