"""TikZ's options, with the styles among them written out."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from visualizer.core.errors import InputError
from visualizer.formats.limits import check_nesting, shown
from visualizer.formats.tex.cursor import split, unbraced
from visualizer.formats.tex.macros import Macros

_TIP = r"(?:[<>|*o()]++|\{.*\}|(?i:stealth|latex|to|triangle|angle|open triangle|straight barb)'?(?: \d++)?(?:\[.*\])?)"
_TIPS = re.compile(rf"(?P<back>{_TIP})?\s*+-\s*+(?P<forward>{_TIP})?")
_NO_ARROW = re.compile(r"[|*o()]++|\{(?:Bar|Circle|Square)\b.*")
_QUOTED = re.compile(r'"(.*)"[^"]*+')
_BUILT_IN = re.compile(
    r"(?:(?:very|ultra) )?(?:thick|thin)|semithick|(?:(?:densely|loosely) )?(?:dashed|dotted)|solid|draw|fill|auto|swap"
    r"|(?:bend|loop)(?: \w++)?|sloped|above|below|left|right|midway|rounded corners|on grid|transform shape|baseline"
    r"|(?:black|white|gray|red|green|blue|orange|purple|brown|cyan|magenta|violet|teal)(?:!.*)?|every .*|double|>.*"
)


class Option(NamedTuple):
    key: str
    value: str = ""
    is_known: bool = True  # it has a value, or is a style of the picture or a common word of TikZ


class Tips(NamedTuple):
    back: bool
    forward: bool


Options = list[Option]


class Styles:
    def __init__(self, macros: Macros):
        self._macros = macros
        self._defined = {"pre": "<-", "post": "->", "pre and post": "<->"}  # as the petri library has them
        self._too_hard: set[str] = set()

    def define(self, name: str, options: str, *, appends: bool = False) -> None:
        self._defined[name] = f"{self._defined.get(name, '')},{options}" if appends else options

    def written_out(self, text: str | None, depth: int = 0) -> Options:
        """A style is followed by what it stands for. Those that the list defines are noted.

        >>> [option[:2] for option in Styles(Macros()).written_out("w/.style={->, edge label=#1}, w=3")]
        [('w', '3'), ('->', ''), ('edge label', '3')]
        """
        check_nesting(depth)
        return [option for item in split(text or "", ",") if item for option in self._item(item, depth)]

    def every(self, what: str) -> Options:
        return self.written_out(self._defined.get(f"every {what}"))

    def _item(self, item: str, depth: int) -> Iterator[Option]:
        if quoted := _QUOTED.fullmatch(item):
            yield Option("quote", quoted[1])
            return
        key, *rest = split(" ".join(item.split()), "=")
        value = unbraced("=".join(rest))
        name, _, handler = (part.strip() for part in key.partition("/."))
        if handler in ("style", "append style"):
            self.define(name, value, appends=handler != "style")
        elif handler.startswith(("style", "code")):
            self._too_hard.add(name)
        elif key in self._too_hard:
            raise InputError(f"the style {shown(key)} has several arguments or code, which I cannot follow")
        elif key in ("style", "arrows"):
            yield from self.written_out(value, depth + 1)
        elif not handler:
            yield Option(key, value, bool(rest) or key in self._defined or _BUILT_IN.fullmatch(key) is not None)
            body = self._defined.get(key, "").replace("#1", self._macros.counted(value))
            yield from self.written_out(self._macros.counted(body), depth + 1)


def value_of(key: str, options: Options) -> str | None:
    """The last one holds."""
    return next((option.value for option in reversed(options) if option.key == key), None)


def has(options: Options, *keys: str) -> bool:
    return any(option.key in keys for option in options)


def tips_of(options: Options) -> Tips | None:
    """None if no option says anything about arrow tips.

    >>> [tuple(tips_of([Option(key)])) for key in ("-{Stealth[length=2mm]}", "latex-", "|->", "-")]
    [(False, True), (True, False), (False, True), (False, False)]
    """
    marked = next((option.value for option in reversed(options) if "\\arrow" in option.value), "")
    if marked:  # a decoration puts the tip in the middle
        points_back = re.search(r"\\arrowreversed|\{<\}", marked) is not None
        return Tips(points_back, not points_back)
    found = next(filter(None, (_TIPS.fullmatch(option.key) for option in reversed(options))), None)
    return Tips(_is_arrow(found["back"]), _is_arrow(found["forward"])) if found else None


def _is_arrow(tip: str | None) -> bool:
    return tip is not None and not _NO_ARROW.fullmatch(tip)
