"""JSON: the project's own, a file of My graphs, or any other that holds a graph."""

import json
from contextlib import suppress

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.parts import json_syntax, values
from visualizer.formats.readers import code, notebook, snakes
from visualizer.formats.tables.lines import COMMENTS
from visualizer.formats.wire import from_wire

SIGN = COMMENTS + r"[\[{(]"


def read(text: str, builder: Builder) -> None:
    try:
        data = json_syntax.parse(text, builder)
    except json.JSONDecodeError:
        return code.read(text, builder)
    if snakes.is_own(data):
        return snakes.adopt(snakes.load(data), builder)
    if notebook.is_notebook(data):
        return notebook.read(data, builder)
    if not (isinstance(data, dict) and "my_graphs" in data):
        return values.read(data, builder)
    with suppress(ValueError):
        data = json.loads(text)  # again, for numbers as numbers
    match data:
        case {"my_graphs": 1, "graphs": [_, *_] as graphs} if all(isinstance(one, dict) for one in graphs):
            return snakes.adopt(from_wire(graphs[builder.choose_graph(len(graphs))].get("graph")), builder)
    raise InputError("this file of My graphs is empty, damaged or from a later version")
