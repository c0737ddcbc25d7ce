"""The ways to overrule a guess."""

from collections.abc import Mapping
from types import MappingProxyType

from visualizer.errors import InputError
from visualizer.formats.limits import shown
from visualizer.formats.registry import FORMATS

_VALUES = {
    "format": tuple(FORMATS),
    "header": ("counts", "names", "skip", "none"),
    "decimal": ("point", "comma"),
    "zero": ("weight", "no-arc"),
    "pairs": ("vertex-weight", "weight-vertex", "none"),
    "direction": ("directed", "undirected"),
    "names": ("labels", "ids", "from-0", "from-1"),
}
_HELP = {
    "format": "the format, in place of a guess from the content",
    "encoding": "the text encoding, such as utf-8, cp1252 or shift_jis",
    "sheet": "the name of the worksheet to read in an xlsx file",
    "header": "what the first line of a list or table is",
    "columns": "FROM,TO or FROM,TO,WEIGHT, by column name or by number from 1",
    "weight": "the attribute or column that holds the weights, or none for 1 everywhere",
    "decimal": "the decimal mark",
    "zero": "what 0 means in a dense matrix",
    "no-arc": "the entry that stands for no arc in a dense matrix, such as 999, or none",
    "pairs": "how an adjacency list gives an arc",
    "graph": "which of several graphs to read, by number from 1",
    "direction": "take every edge as one arc, or as two",
    "names": "what vertices are called",
}
OPTIONS: Mapping[str, str] = MappingProxyType(
    {name: f"{text}: {', '.join(_VALUES[name])}" if name in _VALUES else text for name, text in _HELP.items()}
)


def checked(options: Mapping[str, str] | None) -> dict[str, str]:
    result = {}
    for name, value in (options or {}).items():
        if name not in OPTIONS:
            raise InputError(f"there is no option {shown(name)}: use {', '.join(OPTIONS)}")
        if not isinstance(value, str):
            raise InputError(f"the value of the option {name} must be text")
        if name in _VALUES:
            value = value.strip().lower()
            if value not in _VALUES[name]:
                raise InputError(f"the option {name} cannot be {shown(value)}: use {', '.join(_VALUES[name])}")
        result[name] = value
    return result
