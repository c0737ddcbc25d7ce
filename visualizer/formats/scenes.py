"""A caption's scene as plain data. Only what differs from the usual view is written."""

from dataclasses import fields
from typing import Any, Literal, get_args, get_origin, get_type_hints

from visualizer.document import Scene
from visualizer.errors import InputError
from visualizer.formats.limits import shown
from visualizer.formats.names import clean

_KINDS = get_type_hints(Scene)


def scene_to_wire(scene: Scene) -> dict[str, Any]:
    changed = {field.name: value for field in fields(scene) if (value := getattr(scene, field.name)) != field.default}
    return {name: list(value) if isinstance(value, tuple) else value for name, value in changed.items()}


def scene_from_wire(obj: object) -> Scene:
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
    scene = scene_from_wire(known)
    return {name: getattr(scene, name) for name in known} | {"beat": _checked("beat", obj.get("beat", 0), int)}


def _checked(name: str, value: object, kind: Any) -> Any:
    if type(None) in get_args(kind):
        kind = get_args(kind)[0]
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
