"""Every text format. The options, the Open dialog and the Share menu all take their lists from here."""

from importlib import import_module

from visualizer.formats.format import Format

# Modules in readers/. The first that recognises a text reads it, and what none recognises is read as rows.
_MODULES = (
    "snakes",
    "edges",
    "matrix",
    "graphml",
    "gexf",
    "matrix_market",
    "pajek",
    "dot",
    "gml",
    "dimacs",
    "mermaid",
    "json_text",
    "code",
    "tgf",
    "adjacency",
)

_formats: list[Format] = [import_module(f"visualizer.formats.readers.{module}").FORMAT for module in _MODULES]
FORMATS = {format.name: format for format in _formats}
WRITERS = {format.name: format.writer for format in _formats if format.writer}
