"""From a request's bytes to an operation's arguments, and from its result back to bytes."""

import inspect
import json
import types
from typing import Any, Union, get_args, get_origin, get_type_hints, is_typeddict

from solver.analysis import VARIANTS
from visualizer import formats
from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.exports import dumps
from visualizer.operations.catalogue import OPERATIONS


def perform(name: str, body: bytes) -> bytes:
    try:
        request = json.loads(body)
    except (ValueError, RecursionError) as error:
        raise InputError("The request is not JSON.") from error
    if name not in OPERATIONS or not isinstance(request, dict):
        raise InputError(f"There is no operation {name!r} that takes this request.")
    arguments = {}
    for field, parameter in inspect.signature(OPERATIONS[name]).parameters.items():
        value = request.get(field)
        kind = parameter.annotation
        if Document in (kind, *get_args(kind)) and (value is not None or kind is Document):
            value = formats.from_wire(value)
        elif not _is(value, kind):
            raise InputError(f"The request's {field!r} is missing, or of the wrong kind.")
        elif field == "variant" and value not in VARIANTS:
            raise InputError("The variant must be basic or improved.")
        arguments[field] = value
    result = OPERATIONS[name](**arguments)
    return result if isinstance(result, bytes) else dumps(result).encode()


def _is(value: Any, kind: Any) -> bool:
    origin = get_origin(kind)
    parts = get_args(kind)
    if origin in (Union, types.UnionType):
        return any(_is(value, part) for part in parts)
    if origin is list:
        return isinstance(value, list) and all(_is(item, parts[0]) for item in value)
    if origin is dict:
        return isinstance(value, dict) and all(_is(item, parts[1]) for item in value.values())
    if is_typeddict(kind):
        return isinstance(value, dict) and all(_is(value.get(key), part) for key, part in get_type_hints(kind).items())
    return kind is object or type(value) is kind
