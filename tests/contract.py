"""`make contract`: writes Python's side of the contract as TypeScript. A test fails if the file is out of date."""

import inspect
import json
import re
import types
import typing
from pathlib import Path
from typing import Literal, get_args, get_origin, get_type_hints, is_typeddict

from visualizer import player
from visualizer.core import contract
from visualizer.core.document import Document
from visualizer.core.progress import Progress
from visualizer.operations.catalogue import OPERATIONS
from visualizer.story.questions import TOPICS

FILE = Path(player.__file__).with_name("contract.d.ts")
HEADER = """\
// Written by `make contract` from contract.py, story/questions.py and operations/catalogue.py. Change those, not this.
// biome-ignore-all format: generated
"""
COMMENTED_FIELD = re.compile(r"^    (\w+): .*?  # (.*)$", re.MULTILINE)
SIMPLE = {
    str: "string",
    int: "number",
    float: "number",
    bool: "boolean",
    type(None): "null",
    object: "unknown",
    bytes: "Response",
    Document: "Graph",
}
ALIASES = {name: getattr(contract, name) for name in ("Baseline", "Numbers", "Outcome", "Changes", "Sentence")}


def spelled(kind, alias=True):
    origin, parts = get_origin(kind), get_args(kind)
    if alias and (name := next((name for name, aliased in ALIASES.items() if aliased == kind), None)):
        return name
    if origin is Literal:
        return " | ".join(map(json.dumps, parts))
    if origin in (typing.Union, types.UnionType):
        return " | ".join(map(spelled, parts))
    if origin is list:
        return f"({spelled(parts[0])})[]" if " | " in spelled(parts[0]) else f"{spelled(parts[0])}[]"
    if origin is tuple:
        return f"[{', '.join(map(spelled, parts))}]"
    if origin is dict:
        return f"Record<{spelled(parts[0])}, {spelled(parts[1])}>"
    return kind.__name__ if is_typeddict(kind) else SIMPLE[kind]


def block(name, members):
    return f"type {name} = {{\n" + "".join(f"  {member};\n" for member in members) + "};\n"


def shape(kind):
    """The comment at the end of a field's line becomes that field's JSDoc."""
    comments = dict(COMMENTED_FIELD.findall(inspect.getsource(kind)))
    members = []
    for name, field_kind in get_type_hints(kind).items():
        jsdoc = f"/** {comments[name]} */\n  " if name in comments else ""
        optional = "?" if name in kind.__optional_keys__ else ""
        members.append(f"{jsdoc}{name}{optional}: {spelled(field_kind)}")
    return block(kind.__name__, members)


def signature(function, brackets):
    found = inspect.signature(function)
    parameters = [one for one in found.parameters.values() if one.name != "self"]
    given = ", ".join(f"{one.name}{'?' * (one.default is None)}: {spelled(one.annotation)}" for one in parameters)
    return f"{{ given: {brackets[0]}{given}{brackets[1]}; gives: {spelled(found.return_annotation)} }}"


def declarations():
    return "\n".join(
        [
            HEADER,
            "".join(f"type {name} = {spelled(kind, alias=False)};\n" for name, kind in ALIASES.items()),
            *(shape(kind) for kind in [*vars(contract).values(), Progress] if is_typeddict(kind)),
            block("Questions", (f"{name}: {signature(method, '[]')}" for name, method in TOPICS.items())),
            block("Operations", (f"{name}: {signature(one, '{}')}" for name, one in OPERATIONS.items())),
        ]
    ).replace("given: {}", "given: Record<string, never>")


if __name__ == "__main__":
    FILE.write_text(declarations(), encoding="utf-8")
