"""The arcs or vertices that one statement of a program adds."""

import re
from typing import Any

from visualizer.formats.parts.statements import Statement
from visualizer.formats.weights import is_natural, is_number

_HOLDS_WEIGHTS = re.compile(r"graph|adj\w*|mat(?:rix)?|weights?|costs?|edges?|[gwac]", re.I)


def arcs_in(one: Statement, *, bare_names: bool) -> list[Any]:
    """None at all if a variable or a sum stands where a value should. With `bare_names`, a word is a vertex."""
    arcs = _candidates(one)
    return arcs if all(isinstance(arc, dict) or _is_arc(arc, one, bare_names) for arc in arcs) else []


def vertices_in(one: Statement) -> list[str]:
    """Of add_node("a", color="red") or add_nodes_from(["a", "b"])."""
    names = one.value if is_flat(one.value) else one.value[:1] if isinstance(one.value, list) else []
    return names if all(isinstance(name, str) and _is_value(name, one) for name in names) else []


def is_flat(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)


def _candidates(one: Statement) -> list[Any]:
    value, at = one.value, one.indices
    if one.kind == "scalar":  # w[0][1] = 5
        return [[*at, value]] if len(at) == 2 and _HOLDS_WEIGHTS.fullmatch(one.name) else []
    if one.kind not in ("call", "item") or len(at) > 1:
        return []
    items = value if isinstance(value, list) and value and not any(isinstance(v, str) for v in value) else [value]
    if at and (one.kind == "call" or not (is_flat(value) and len(value) == 3)):  # adj[0].append((1, 5))
        pairs = value.items() if isinstance(value, dict) else items
        return [[*at, *pair] if isinstance(pair, list | tuple) else None for pair in pairs]
    # addEdge(graph, 0, 1, 5)
    owned = (
        is_flat(value) and len(value) > 2 and not _is_value(value[0], one) and (value[3:] or _is_value(value[1], one))
    )
    return [value[1:]] if owned else list(items)


def _is_value(name: str, one: Statement) -> bool:
    return is_natural(name) or name in one.quoted


def _is_arc(arc: object, one: Statement, bare_names: bool) -> bool:
    match arc:
        case [str(source), str(target)]:
            return _is_value(source, one) and _is_value(target, one)
        case [str(source), str(target), weight] if isinstance(weight, dict) or (
            isinstance(weight, str) and is_number(weight)
        ):
            return all(_is_value(end, one) or (bare_names and end.isidentifier()) for end in (source, target))
    return False
