"""Where a node stands, in centimetres. A position is only a hint, so what cannot be worked out is None."""

import ast
import cmath
import math
import operator
import re
from collections.abc import Callable, Mapping
from contextlib import suppress

from visualizer.formats.tex.cursor import split
from visualizer.formats.tex.styles import Options, value_of

Point = complex  # y points up
Known = Mapping[str, Point | None]

_CENTIMETRES = {"cm": 1, "mm": 0.1, "pt": 0.03515, "bp": 0.03528, "in": 2.54, "em": 0.35, "ex": 0.15}
_UNIT = re.compile(rf"(?<=[\d.}}])\s*+({'|'.join(_CENTIMETRES)})\b")
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_WAYS = {"right": 1, "left": -1, "above": 1j, "below": -1j}
_PLACING = re.compile(r"((?:above|below)(?: (?:left|right))?|left|right)( of)?")
_SUM = re.compile(r"\$\s*+\(([^()]++)\)\s*+([-+]|!([\d.]++)!)\s*+\(([^()]++)\)\s*+\$")
_NODE_SIZE = 0.8  # the positioning library measures from border to border
_LONGEST = 100  # characters


def length(text: str) -> float:
    """Raises a ValueError if it is no sum of plain numbers.

    >>> length("25mm"), length("{360/4*(2-1)}")
    (2.5, 90.0)
    """
    source = _UNIT.sub(lambda unit: f"*{_CENTIMETRES[unit[1]]}", text).replace("{", "(").replace("}", ")").strip()
    if len(source) <= _LONGEST and re.fullmatch(r"[-+*/(). \d]++", source) and not re.search(r"[\d)] *\(", source):
        with suppress(SyntaxError, ArithmeticError):
            return _value(ast.parse(source, mode="eval").body)
    raise ValueError(text)


def _value(node: ast.expr) -> float:
    match node:
        case ast.Constant(value=int(number) | float(number)):
            return number
        case ast.UnaryOp(op=sign, operand=operand):
            return -_value(operand) if isinstance(sign, ast.USub) else _value(operand)
        case ast.BinOp(left=left, op=sign, right=right) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](_value(left), _value(right))
    raise ValueError(node)


def point(text: str, known: Known, scope: Options) -> Point | None:
    """What stands in a coordinate's brackets, in a scope that may stretch and shift it.

    >>> [point(text, {"a": 1 + 1j}, []) for text in ("2,1cm", "0:3", "a.north", "$(a)+(1,0)$", "b")]
    [(2+1j), (3+0j), (1+1j), (2+1j), None]
    """
    text = text.strip()
    if (name := text if text in known else text.rpartition(".")[0]) in known:
        return known[name]
    if terms := _SUM.fullmatch(text):
        return _sum(terms, known, scope)
    with suppress(ValueError):
        at = _numeric(text)
        return complex(at.real * _stretch("x", scope), at.imag * _stretch("y", scope)) + shift(scope)
    return None


def _numeric(text: str) -> Point:
    if ":" in text:
        angle, radius = map(length, text.split(":"))
        return cmath.rect(radius, math.radians(angle))
    x, y = map(length, split(text, ","))
    return complex(x, y)


def _sum(terms: re.Match[str], known: Known, scope: Options) -> Point | None:
    first = point(terms[1], known, scope)
    second = point(terms[4], known, [])
    if first is None or second is None:
        return None
    with suppress(ValueError):
        return first + (second - first) * float(terms[3]) if terms[3] else first + second * int(f"{terms[2]}1")
    return None


def _stretch(axis: str, scope: Options) -> float:
    return length(value_of(axis, scope) or "1") * length(value_of(f"{axis}scale", scope) or "1")


def shift(options: Options) -> Point:
    total = 0j
    for key, value, _ in options:
        with suppress(ValueError):
            if key in ("xshift", "yshift"):
                total += length(value) * (1 if key == "xshift" else 1j)
            elif key == "shift":
                total += _numeric(value.strip("()"))
    return total


def placed(options: Options, known: Known, otherwise: Point | None) -> Point | None:
    """By an option such as "right=of a", or the older "right of=a".

    >>> from visualizer.formats.tex.styles import Option
    >>> placed([Option("node distance", "2"), Option("below of", "a")], {"a": 0j}, None)
    -2j
    """
    usual = value_of("node distance", options) or "1"
    for key, value, _ in reversed(options):
        placing = _PLACING.fullmatch(key)
        gap, of, name = f" {value}".rpartition(" of ")
        if not placing or not (placing[2] or of):
            continue
        start = point(name, known, [])
        with suppress(ValueError):
            step = _step(placing[1], gap.strip() or usual, is_old_style=bool(placing[2]))
            return None if start is None else start + step
        return None
    return otherwise


def _step(way: str, distance: str, *, is_old_style: bool) -> Point:
    """A distance may be two: "1cm and 2cm" is up or down, and then sideways."""
    direction = complex(sum(_WAYS[word] for word in way.split()))
    gaps = [length(gap) for gap in distance.split(" and ")]
    if is_old_style:
        return direction / abs(direction) * gaps[0]
    return complex(direction.real * (gaps[-1] + _NODE_SIZE), direction.imag * (gaps[0] + _NODE_SIZE))
