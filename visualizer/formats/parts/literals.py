"""Lists and dictionaries pasted from a program. They are parsed as data and never run."""

import re
from typing import Any

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import check_nesting, shown

_TOKEN = re.compile(
    r"""(?P<skip>[^\S\n]+|(?:\#|//)[^\n]*|(?:np|numpy)\.array(?=\())|(?P<newline>\n)
    |(?:float|np\.\w+)\(['"]?(?P<wrapped>[^()'"\n]*)['"]?\)|Fraction\((?P<ratio>-?\d+,\ ?\d+)\)
    |(?P<text>"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+'|[“‘][^“‘”’\n]*+[”’])
    |(?P<open>[\[({])|(?P<close>[\])}])|(?P<mark>[,;:])|(?P<word>[^\s\[\](){},;:"'\#=]+)|(?P<other>.)""",
    re.X,
)
_ASSIGNMENT = re.compile(r"(?:\s++|(?:#|//)[^\n]*+)*+[\w.\[\]<>:, ]{1,60}=")
_CLOSERS = {"[": "]", "(": ")", "{": "}"}
_CONSTANTS = {"True": True, "False": False, "None": None, "math.inf": "inf", "np.inf": "inf", "numpy.inf": "inf"}
_COLON = object()


class Items(list[Any]):
    """A list that knows its line."""

    line = 0


def parse(text: str, builder: Builder) -> Any:
    """Numbers stay text. Several values in a row are a list."""
    start = assignment.end() if (assignment := _ASSIGNMENT.match(text)) else 0
    builder.line = text.count("\n", 0, start) + 1
    items = Items()
    stack: list[tuple[Items, str]] = []
    for token in _TOKEN.finditer(text, start):
        kind, value = token.lastgroup, token[token.lastgroup or 0]
        if kind == "word" and not stack and not items:
            raise InputError(f"expected a bracket, not {shown(value)}")
        if kind == "newline":
            builder.line += 1
        elif kind == "open":
            stack.append((items, _CLOSERS[value]))
            check_nesting(len(stack))
            items = Items()
            items.line = builder.line
        elif kind == "close" and stack and stack[-1][1] == value:
            inner, items = items, stack.pop()[0]
            items.append(_collection(inner))
        elif kind == "text":
            items.append(re.sub(r"""\\(["'\\])""", r"\1", value[1:-1]))
        elif kind in ("word", "wrapped", "ratio"):
            items.append(_CONSTANTS.get(value, value.replace(",", "/")))
        elif value == ":":
            items.append(_COLON)
        elif kind in ("close", "other"):
            raise InputError(f"unexpected {shown(value)}")
    if stack:
        builder.line = items.line
        raise InputError(f'a bracket is not closed: "{stack[-1][1]}" is missing')
    items = _with_weights(items)
    return items[0] if len(items) == 1 else items


def _with_weights(items: Items) -> Items:
    """Outside brackets, "(a, b) 3" and "(a, b): 3" are arcs."""
    result = Items()
    for item in items:
        after_pair = bool(result) and isinstance(result[-1], Items) and len(result[-1]) == 2
        if after_pair and isinstance(item, str):
            result[-1].append(item)
        elif item is not _COLON:
            result.append(item)
        elif not after_pair:
            raise InputError('unexpected ":" outside brackets')
    return result


def _collection(items: Items) -> Any:
    if _COLON not in items:
        return items[0] if len(items) == 1 and isinstance(items[0], Items) and _is_nested(items[0]) else items
    keys, colons, values = items[0::3], items[1::3], items[2::3]
    if len(items) % 3 or _COLON in values or any(colon is not _COLON for colon in colons):
        raise InputError("expected pairs of a key, a colon and a value")
    keys = [tuple(key) if isinstance(key, list) and all(isinstance(k, str) for k in key) else key for key in keys]
    if not all(isinstance(key, str | tuple) for key in keys):
        raise InputError("a key must be a name or a pair of names")
    return dict(zip(keys, values, strict=True))


def _is_nested(items: Items) -> bool:
    """So that the extra brackets of array([[…], […]]) can go."""
    return bool(items) and all(isinstance(item, list) for item in items)
