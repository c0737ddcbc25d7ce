"""JSON, or else a literal from a program, as lists, dictionaries and text."""

import json
import re
from typing import Any

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import MAX_NESTING, check_nesting
from visualizer.formats.parts import literals

_SURELY_JSON = re.compile(r'\s*\{.*?"(?:format|nodes|vertices|links|edges|arcs)"\s*:', re.S)


def parse(text: str, builder: Builder) -> Any:
    try:
        # Numbers stay text: that keeps decimals exact, and a huge exponent unevaluated.
        data = json.loads(text, parse_int=str, parse_float=str, parse_constant=str, strict=False)
    except RecursionError:
        check_nesting(MAX_NESTING + 1)
    except json.JSONDecodeError as error:
        if builder.format == "snakes" or _SURELY_JSON.match(text):
            builder.line = error.lineno
            cause = error.msg.removesuffix(" at").removesuffix(" starting")
            raise InputError(f"the JSON is not valid at column {error.colno}: {cause[0].lower()}{cause[1:]}") from None
        return literals.parse(text, builder)
    level, depth = [data], 0
    while level := [item for item in level if isinstance(item, list | dict)]:
        depth += 1
        check_nesting(depth)
        level = [inner for item in level for inner in (item.values() if isinstance(item, dict) else item)]
    return data
