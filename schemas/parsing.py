"""From the bytes of a request to its model, with errors that name the record and the remedy."""

import json
from collections.abc import Iterator, Sequence
from typing import Any, TypeVar, get_args

import jiter
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from schemas.errors import MAX_ERRORS, FieldError, InputError, quote, suggest

ModelType = TypeVar("ModelType", bound=BaseModel)
Location = Sequence[str | int]

_NAMING_FIELDS = ("id", "name", "lesion", "preparation")
_REMEDIES = {
    "finite_number": "must be a finite number",
    "model_type": "must be a JSON object",
    "dict_type": "must be a JSON object",
    "float_type": "must be a number, written without quotes",
    "int_type": "must be a whole number, written without quotes",
    "string_type": "must be text",
    "string_too_short": "must not be blank",
}


def read_json(body: bytes) -> Any:
    """Parse JSON in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark."""
    try:
        if (encoding := json.detect_encoding(body)) != "utf-8":
            body = body.decode(encoding).encode()
        # NaN is let through so that validation can name the record that holds it.
        return jiter.from_json(body, allow_inf_nan=True, catch_duplicate_keys=True)
    except ValueError as error:
        message = (
            f"The body is not valid JSON: {quote(error, 200)}. Send one JSON object in UTF-8, with "
            "each field given once."
        )
        raise InputError([FieldError("", message)], status=400) from None


def validate(model: type[ModelType], document: object) -> ModelType:
    """Check a parsed document against a model, or raise `InputError`."""
    try:
        return model.model_validate(document)
    except ValidationError as error:
        details = error.errors(include_url=False, include_context=False)[:MAX_ERRORS]
        raise InputError(_explain(model, document, detail) for detail in details) from None


def pointer_to(location: Location) -> str:
    """The JSON Pointer (RFC 6901) of a path."""
    return "".join("/" + str(step).replace("~", "~0").replace("/", "~1") for step in location)


def _explain(model: type[BaseModel], document: object, detail: ErrorDetails) -> FieldError:
    path, records = _follow(document, detail["loc"])
    fields = [step for step in path if isinstance(step, str)]
    if detail["type"] == "missing":
        path.append(detail["loc"][-1])
        text = f"{quote(path[-1])} is missing. Add it."
    elif detail["type"] == "extra_forbidden":
        text = (
            f"{quote(fields[-1])} is not a field. {suggest(fields[-1], _names(model, fields[:-1]))}"
        )
    else:
        remedy = _REMEDIES.get(detail["type"]) or _reword(detail["msg"])
        given = detail["input"]
        shown = "" if isinstance(given, dict | list) else f"; it is {json.dumps(given)[:60]}"
        text = f"{quote(fields[-1]) if fields else 'the body'} {remedy}{shown}."
    message = f"{', '.join(records)}: {text}" if records else text
    return FieldError(pointer_to(path), message[0].upper() + message[1:])


def _reword(message: str) -> str:
    _, should, rest = message.partition(" should ")
    if should and not message.startswith("Value error"):
        return "must " + rest.replace(" after validation", "")
    return f"is wrong: {message.removeprefix('Value error, ')}"


def _follow(document: object, location: Location) -> tuple[list[str | int], list[str]]:
    """The steps of a location that exist in the document, and the records along the way."""
    path: list[str | int] = []
    records = []
    for step in location:
        if isinstance(document, dict) and step in document:
            document = document[step]
        elif isinstance(document, list) and isinstance(step, int) and step < len(document):
            document = document[step]
            if isinstance(document, dict) and path:
                records.append(_name_record(str(path[-1]), step, document))
        else:
            continue  # a missing field, or the name of a member of a union
        path.append(step)
    return path, records


def _name_record(collection: str, position: int, record: dict[str, object]) -> str:
    kind = collection.removesuffix("s").replace("_", " ")[:40]
    for field in _NAMING_FIELDS:
        if isinstance(name := record.get(field), str | int):
            if field == "preparation":
                return f"{kind} number {position + 1} ({quote(name)})"
            return f"{kind} {quote(name)}"
    return f"{kind} number {position + 1}"


def _names(model: type[BaseModel], fields: Sequence[str]) -> list[str]:
    """The field names allowed in the object that is reached through `fields`."""
    models = [model]
    for name in fields:
        found = [m.model_fields[name].annotation for m in models if name in m.model_fields]
        models = [inner for annotation in found for inner in _models_in(annotation)] or models
    return [name for inner in models for name in inner.model_fields]


def _models_in(annotation: object) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
