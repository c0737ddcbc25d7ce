"""Signs that typed text has been misread. Anything can stand where a name does, so the names are what gives it away."""

import re
import unicodedata

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.tables.fields import ARROW, QUOTED, unquoted
from visualizer.formats.tables.lines import Rows
from visualizer.formats.weights import is_number

_EXAMPLE = 'One that I know has an arc on each line, as in "a b -3"'
_QUOTED_CELL = re.compile(r'"(?:[^"]|"")*+"')
_STRAY = re.compile(r'"|^[?!;:*]|^@\W')
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}")
_BROKEN = re.compile(rf"[()\[\]{{}}<>≤≥\\。]|{ARROW.pattern}| = |^[-*+•] |^(?:\S++ ){{5}}|^[!-/:-@^`|~−–—]+$")
_ODD = re.compile(r"""[()\[\]{}*$^|=:;,"`~!?#%]|^[-+−–.'/&@]|[-−–/&@]$|\s[-−]\d|^\d++\s++\d""")


class UnknownForm(InputError):
    def __init__(self, line: str, cause: str = ""):
        super().__init__(f"this is not a form that I know: {shown(line.strip())}{cause and f' ({cause})'}. {_EXAMPLE}")


def is_broken(name: str) -> bool:
    """
    >>> [is_broken(name) for name in ("x[1]", "C++", "addEdge(0", "<=", "- A")]
    [False, False, True, True, True]
    """
    return not name.isalnum() and _BROKEN.search(_BRACKETS.sub("x", _BRACKETS.sub("x", name))) is not None


def check_names(rows: Rows, builder: Builder, *, headed: bool) -> None:
    """Under a header, or once the user has said what the form is, even a broken name only gets a notice."""
    odd = _STRAY.search if headed else lambda name: _ODD.search(name) or is_number(name)
    doubtful = [name for name in builder.ids if not name.isalnum() and (is_broken(name) or odd(name))]
    if not (doubtful := (doubtful and _unquoted_among(doubtful, rows)) or ([] if headed else _strays(builder))):
        return
    name = next(filter(is_broken, doubtful), doubtful[0])
    row = next((at for at, row in enumerate(rows) if name in row), 0)
    if is_broken(name) and not (headed or {"format", "columns"} & builder.options.keys()):
        raise UnknownForm(rows.text(row), f"{shown(name)} is no name, unless it is in quotation marks")
    text = f"{shown(name)} in {builder.place} is taken as a name, though it does not look like one"
    movable = is_number(name) and "columns" not in builder.options and name in rows[row][:2]
    choice = ("2,3,1", "The weight comes first") if name in rows[row][:1] else ("1,3,2", "The weight is in the middle")
    builder.notice(text, "columns" if movable else None, *[choice] * movable, kind="doubt")


def check_spellings(builder: Builder) -> None:
    """Short names such as a and A are often meant to differ, and longer ones seldom."""
    seen: dict[str, str] = {}
    for name in builder.ids:
        if len(name) > 2 and not name.isdecimal():
            other = seen.setdefault(unicodedata.normalize("NFKC", name).casefold().rstrip("."), name)
            if unicodedata.normalize("NFC", other) != unicodedata.normalize("NFC", name):
                builder.notice(f"{shown(other)} and {shown(name)} are kept as separate vertices")
                return


def _strays(builder: Builder) -> list[str]:
    """Words among vertex numbers, where weights are missing; or numbers among words, where no arc starts at one."""
    numbers = {vertex: name for name, vertex in builder.ids.items() if name.isdecimal()}
    words = [name for name in builder.ids if name.lower() == "to" or (numbers and name[2:] and not name.isdecimal())]
    if words and 0 < builder.weights < builder.edges:
        return words
    if not 1 < len(numbers) < len(builder.ids) or any(source in numbers for source, _, _ in builder.arcs):
        return []
    return list(numbers.values()) if any(target not in numbers for _, target, _ in builder.arcs) else []


def _unquoted_among(names: list[str], rows: Rows) -> list[str]:
    if not rows.typed:  # there a name is free, but a weight in its place is still a sign
        return [name for name in names if is_number(name)]
    found = (text for line in rows.typed for text in (_QUOTED_CELL if rows.cells else QUOTED).findall(line))
    quoted = {text[1:-1].replace('""', '"').strip() if rows.cells else unquoted(text) for text in found}
    return [name for name in names if name not in quoted and "\n" not in name]
