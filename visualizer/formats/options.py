"""The ways to overrule a guess."""

from collections.abc import Mapping
from types import MappingProxyType

from visualizer.core.errors import InputError
from visualizer.formats.limits import shown
from visualizer.formats.registry import FORMATS

# What each says, and its values unless they are free.
_OPTIONS: dict[str, tuple[str, ...]] = {
    "format": ("the format, in place of a guess from the content", *FORMATS),
    "encoding": ("the text encoding, such as utf-8, cp1252 or shift_jis",),
    "sheet": ("the name of the worksheet to read in an xlsx file",),
    "header": ("what the first line of a list or table is", "counts", "names", "skip", "none"),
    "columns": ("FROM,TO or FROM,TO,WEIGHT, by column name or by number from 1",),
    "weight": ("the attribute or column that holds the weights, or none for 1 everywhere",),
    "decimal": ("the decimal mark", "point", "comma"),
    "brackets": ("what the brackets mean in a table's weight such as (3)", "minus", "plain"),
    "comments": ("which of a table's rows that begin with #, % or // are comments", "all", "none"),
    "zero": ("what 0 means in a dense matrix", "weight", "no-arc"),
    "no-arc": ("the entry that stands for no arc in a dense matrix, such as 999, or none",),
    "pairs": ("how an adjacency list gives an arc", "vertex-weight", "weight-vertex", "none"),
    "graph": ("which of several graphs to read, by number from 1",),
    "direction": ("take every edge as one arc, or as two", "directed", "undirected"),
    "names": ("what vertices are called", "labels", "ids", "from-0", "from-1"),
}
_HELP = {name: f"{text}: {', '.join(values)}" if values else text for name, (text, *values) in _OPTIONS.items()}
OPTIONS: Mapping[str, str] = MappingProxyType(_HELP)


def checked(options: Mapping[str, str] | None) -> dict[str, str]:
    result = {}
    for name, value in (options or {}).items():
        if name not in OPTIONS:
            raise InputError(f"there is no option {shown(name)}: use {', '.join(OPTIONS)}")
        if not isinstance(value, str):
            raise InputError(f"the value of the option {name} must be text")
        if (values := _OPTIONS[name][1:]) and (value := value.strip().lower()) not in values:
            raise InputError(f"the option {name} cannot be {shown(value)}: use {', '.join(values)}")
        result[name] = value
    return result
