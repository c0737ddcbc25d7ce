"""The compact form of a document that the browser holds, and of a view."""

from collections import Counter
from dataclasses import fields
from typing import Any, Literal, get_args, get_origin, get_type_hints

from visualizer.core.document import Caption, Document, Point, Scene
from visualizer.core.errors import InputError
from visualizer.core.spelling import spell
from visualizer.formats.limits import check_counts, shown
from visualizer.formats.names import clean, clean_lines, clean_names
from visualizer.formats.weights import Weight, check_common_denominator, parse_weight

_LARGEST_COORDINATE = 1.7e308
_KINDS = get_type_hints(Scene)


def to_wire(document: Document) -> dict[str, Any]:
    """`document` as plain data for JSON, in linear time. Weights become text, so that they stay exact.

    >>> to_wire(Document(("a", "b"), ((0, 1, -3),)))["arcs"]
    [[0, 1, '-3']]
    """
    return {
        "vertices": list(document.vertices),
        "arcs": [[source, target, spell(weight)] for source, target, weight in document.arcs],
        "positions": [point and list(point) for point in document.positions],
        "source": document.source,
        "title": document.title,
        "captions": list(map(caption_to_wire, document.captions)),
    }


def caption_to_wire(caption: Caption) -> dict[str, Any]:
    """Of its scene, only what differs from the usual view is written."""
    values = {one: getattr(caption.scene, one.name, one.default) for one in fields(Scene)}
    scene = {one.name: list(v) if isinstance(v, tuple) else v for one, v in values.items() if v != one.default}
    wire = {"step": caption.step, "text": caption.text, "variant": caption.variant}
    return wire | {"scene": scene} if caption.scene else wire


def from_wire(obj: object) -> Document:
    """The document that `to_wire` made `obj` from, in linear time. Nothing is trusted: a fault is a ValueError.

    >>> from_wire({"vertices": ["a", "b"], "arcs": [[0, 1, "-3"]]}).arcs
    ((0, 1, -3),)
    """
    if not isinstance(obj, dict) or "vertices" not in obj or "arcs" not in obj:
        raise InputError('a graph must be an object with "vertices" and "arcs"')
    vertices, arcs, positions, captions = (listed(obj, key) for key in ("vertices", "arcs", "positions", "captions"))
    check_counts(len(vertices), len(arcs))
    if not all(isinstance(name, str) and name for name in vertices):
        raise InputError("every vertex needs a name, as text")
    if len(set(vertices)) < len(vertices):
        raise InputError(f"two vertices are named {shown(Counter(vertices).most_common(1)[0][0])}")
    if positions and len(positions) != len(vertices):
        raise InputError("there must be one position for each vertex, or none at all")
    source, title = obj.get("source"), obj.get("title", "")
    if source is not None and not _is_index(source, len(vertices)):
        raise InputError("the source is not one of the vertices")
    if not isinstance(title, str):
        raise InputError("the title must be text")
    points = tuple(_point(point, name) for point, name in zip(positions, vertices, strict=False))
    said = tuple(_caption(caption, number) for number, caption in enumerate(captions, 1))
    return Document(clean_names(vertices), _arcs(arcs, len(vertices)), points, source, clean(title), said)


def listed(obj: dict[Any, Any], key: str) -> list[Any]:
    if not isinstance(value := obj.get(key, []), list):
        raise InputError(f'"{key}" must be a list')
    return value


def _is_index(value: object, size: int) -> bool:
    return type(value) is int and 0 <= value < size


def _arcs(items: list[Any], size: int) -> tuple[tuple[int, int, Weight], ...]:
    arcs, weights = [], dict[str, Weight]()
    for number, item in enumerate(items, 1):
        if not isinstance(item, (list, tuple)) or len(item) != 3 or not isinstance(item[2], str):
            raise InputError(f"arc {number}: expected two vertices and a weight as text")
        source, target, text = item
        if not (_is_index(source, size) and _is_index(target, size)):
            raise InputError(f"arc {number}: an end is not one of the vertices")
        if text not in weights:
            try:
                weights[text] = parse_weight(text)
            except InputError as error:
                raise InputError(f"arc {number}: {error}") from None
        arcs.append((source, target, weights[text]))
    check_common_denominator(weights.values())
    return tuple(arcs)


def _point(item: Any, name: str) -> Point | None:
    match item:
        case None:
            return None
        case [x, y] if all(type(value) in (int, float) and abs(value) < _LARGEST_COORDINATE for value in (x, y)):
            return float(x), float(y)
    raise InputError(f"the position of {shown(name)} must be two finite numbers")


def _caption(item: object, number: int) -> Caption:
    if isinstance(item, dict):
        step, text, variant = item.get("step"), item.get("text"), item.get("variant", "basic")
        if type(step) is int and 0 <= step < 2**53 and isinstance(text, str) and isinstance(variant, str):
            try:
                scene = None if item.get("scene") is None else _scene(item["scene"])
            except InputError as error:
                raise InputError(f"caption {number}: {error}") from None
            return Caption(step, clean_lines(text), clean(variant), scene)
    raise InputError(f'caption {number}: expected a "step" from 0 up, a "text", and at most a "variant" name')


def _scene(obj: object) -> Scene:
    """Nothing in `obj` is trusted. Whole numbers may be text, as a file's numbers are."""
    if not isinstance(obj, dict):
        raise InputError('the "scene" must be an object')
    for name in obj.keys() - _KINDS.keys():
        raise InputError(f"a scene has no {shown(name)}: use {', '.join(_KINDS)}")
    return Scene(**{name: _checked(name, value, _KINDS[name]) for name, value in obj.items() if value is not None})


def checked_view(obj: object) -> dict[str, Any]:
    """A view is the part of a scene that someone has set by hand, usual values too, and the caption that is shown."""
    if not isinstance(obj, dict):
        raise InputError('the "view" must be an object')
    known = {name: value for name, value in obj.items() if name in _KINDS}  # a later version may know more
    scene = _scene(known)
    return {name: getattr(scene, name) for name in known} | {"beat": _checked("beat", obj.get("beat", 0), int)}


def _checked(name: str, value: object, kind: Any) -> Any:
    kind = get_args(kind)[0] if type(None) in get_args(kind) else kind
    if get_origin(kind) is tuple and isinstance(value, list):
        return tuple(_checked(name, item, get_args(kind)[0]) for item in value)
    if get_origin(kind) is Literal and value in get_args(kind):
        return value
    if kind is int and type(value) in (int, str) and str(value).isdecimal() and len(str(value)) < 10:
        return int(str(value))
    if kind in (bool, str) and type(value) is kind:
        return clean(value) if isinstance(value, str) else value
    words = {bool: "true or false", int: "a whole number from 0 up", str: "text"}
    wanted = f"one of {', '.join(get_args(kind))}" if get_origin(kind) is Literal else words.get(kind, "a list")
    raise InputError(f"the scene's {shown(name)} must be {wanted}")
