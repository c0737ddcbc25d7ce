"""A place in a piece of TeX, which knows its line."""

import re

from visualizer.core.errors import InputError
from visualizer.formats.limits import shown

NEXT_ROW = re.compile(r"\\\\(?:\[[^\[\]]*+\])?|\\cr\b")
NEXT_CELL = re.compile(r"(?<!\\)&")

_CLOSERS = {"{": "}", "[": "]", "(": ")", "<": ">"}
_SPACE = re.compile(r"\s*+")
_COMMENT = re.compile(r"(\\.)|%[^\n]*+", re.DOTALL)
_MARK = re.compile(r"\\.|[{}\[\]()>;,/=]", re.DOTALL)


def without_comments(text: str) -> str:
    r"""
    >>> without_comments(r"5\% of it % no more")
    '5\\% of it '
    """
    return _COMMENT.sub(lambda found: found[1] or "", text)


def split(text: str, mark: str) -> list[str]:
    """The stripped parts between the marks that stand outside all braces.

    >>> split("a, b={c, d}", ",")
    ['a', 'b={c, d}']
    """
    parts = []
    start = depth = 0
    for found in _MARK.finditer(text):
        depth += (found[0] == "{") - (found[0] == "}")
        if found[0] == mark and not depth:
            parts.append(text[start : found.start()].strip())
            start = found.end()
    return [*parts, text[start:].strip()]


def unbraced(text: str) -> str:
    """
    >>> unbraced("{a/b}"), unbraced("{a}/{b}")
    ('a/b', '{a}/{b}')
    """
    if not text.startswith("{"):
        return text
    cursor = Cursor(text)
    inside = cursor.group("{") or ""
    return inside.strip() if cursor.is_done else text


class Cursor:
    def __init__(self, text: str, line: int = 1):
        self._text = text
        self._at = 0
        self.line = line
        self._advance(0)

    @property
    def is_done(self) -> bool:
        return self._at >= len(self._text)

    @property
    def ahead(self) -> str:
        """For messages."""
        return self._text[self._at : self._at + 60].partition("\n")[0]

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self._text, self._at):
            self._advance(found.end())
        return found

    def group(self, opener: str) -> str | None:
        """What is inside the bracket that comes next, if it is of this kind.

        >>> Cursor("[a={]}] b").group("["), Cursor("($(a)+(1,0)$)").group("("), Cursor("b").group("{")
        ('a={]}', '$(a)+(1,0)$', None)
        """
        if not self._text.startswith(opener, self._at):
            return None
        self._at += 1
        return self.up_to(_CLOSERS[opener], opener)

    def up_to(self, closer: str, opener: str = "") -> str:
        """All before the closer, which is passed too. Braces hide one."""
        braces = nested = 0
        for found in _MARK.finditer(self._text, self._at):
            mark = found[0]
            if mark == closer and not braces and not nested:
                inside = self._text[self._at : found.start()]
                self._advance(found.end())
                return inside
            braces += (mark == "{") - (mark == "}")
            if opener != "{" and not braces:
                nested += (mark == opener) - (mark == closer)
        raise InputError(f"a {shown(closer)} is missing after {shown(opener + self.ahead)}")

    def _advance(self, to: int) -> None:
        space = _SPACE.match(self._text, to)
        end = space.end() if space else to
        self.line += self._text.count("\n", self._at, end)
        self._at = end
