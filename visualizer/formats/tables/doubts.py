"""Signs that typed text has been misread. Anything can stand where a name does, so the names are what gives it away."""

import re
import unicodedata

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.tables.patterns import ARROW, QUOTED, unquoted
from visualizer.formats.tables.rows import Rows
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


def is_doubtful(name: str, *, headed: bool) -> bool:
    """Under a header, punctuation is no reason for doubt.

    >>> is_doubtful("a:", headed=False), is_doubtful("a:", headed=True)
    (True, False)
    """
    if name.isalnum():
        return False
    return is_broken(name) or bool(_STRAY.search(name) if headed else _ODD.search(name) or is_number(name))


def check_names(rows: Rows, builder: Builder, *, headed: bool) -> None:
    """Under a header, or once the user has said what the form is, even a broken name only gets a notice."""
    doubtful = _unquoted_among([name for name in builder.ids if is_doubtful(name, headed=headed)], rows)
    if not doubtful and not headed:
        doubtful = _words_among_numbers(builder) or _numbers_among_words(builder)
    if not doubtful:
        return
    name = next(filter(is_broken, doubtful), doubtful[0])
    at = next((at for at, row in enumerate(rows) if name in row or name in "".join(row[:1]).split()), 0)
    is_settled = headed or "format" in builder.options or "columns" in builder.options
    if is_broken(name) and not is_settled:
        raise UnknownForm(rows.text(at), f"{shown(name)} is no name, unless it is in quotation marks")
    _tell(name, rows[at], builder)


def _tell(name: str, row: list[str], builder: Builder) -> None:
    text = f"{shown(name)} in {builder.place} is taken as a name, though it does not look like one"
    if not is_number(name) or "columns" in builder.options or name not in row[:2]:
        builder.notice(text, kind="doubt")
    elif name == row[0]:
        builder.notice(text, "columns", ("2,3,1", "The weight comes first"), kind="doubt")
    else:
        builder.notice(text, "columns", ("1,3,2", "The weight is in the middle"), kind="doubt")


def check_spellings(builder: Builder) -> None:
    """Short names such as a and A are often meant to differ, and longer ones seldom."""
    seen: dict[str, str] = {}
    for name in builder.ids:
        if len(name) > 2 and not name.isdecimal():
            other = seen.setdefault(unicodedata.normalize("NFKC", name).casefold().rstrip("."), name)
            if unicodedata.normalize("NFC", other) != unicodedata.normalize("NFC", name):
                builder.notice(f"{shown(other)} and {shown(name)} are kept as separate vertices")
                return


def _words_among_numbers(builder: Builder) -> list[str]:
    """Where some weights are missing, they are probably the words of a title."""
    if not 0 < builder.weights < builder.edges:
        return []
    has_numbers = any(map(str.isdecimal, builder.ids))
    return [name for name in builder.ids if name.lower() == "to" or (has_numbers and name[2:] and not name.isdecimal())]


def _numbers_among_words(builder: Builder) -> list[str]:
    """Where no arc starts at one, they are probably weights."""
    numbers = {vertex: name for name, vertex in builder.ids.items() if name.isdecimal()}
    if not 1 < len(numbers) < len(builder.ids) or any(source in numbers for source, _, _ in builder.arcs):
        return []
    return list(numbers.values()) if any(target not in numbers for _, target, _ in builder.arcs) else []


def _unquoted_among(names: list[str], rows: Rows) -> list[str]:
    if not names or not rows.typed:  # in a workbook a name is free, but a weight in its place is still a sign
        return [name for name in names if is_number(name)]
    found = (text for line in rows.typed for text in (_QUOTED_CELL if rows.cells else QUOTED).findall(line))
    quoted = {text[1:-1].replace('""', '"').strip() if rows.cells else unquoted(text) for text in found}
    return [name for name in names if name not in quoted and "\n" not in name]
