r"""Commands that the author has defined with \newcommand or \def."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from visualizer.core.errors import InputError
from visualizer.formats.limits import SureFault, shown
from visualizer.formats.tex.cursor import Cursor

DEFINERS = ("newcommand", "renewcommand", "providecommand", "def", "pgfmathsetmacro", "pgfmathtruncatemacro")
COMMAND = re.compile(r"\\([A-Za-z]++)\*?")

_NAME = re.compile(r"\{\s*+\\([A-Za-z]++)\s*+\}|\\([A-Za-z]++)")
_PARAMETERS = re.compile(r"(?:#\d)*+")
_USE = re.compile(r"\\([A-Za-z]++)|\\.")
_MOST_CHARACTERS = 5_000_000  # of all that is written out


class Macro(NamedTuple):
    body: str
    parameters: int
    default: str | None  # of the first argument, if that is optional


class Macros:
    def __init__(self) -> None:
        self._defined: dict[str, Macro] = {}
        self._constants: dict[str, str] = {}
        self._written = 0

    def __contains__(self, name: str) -> bool:
        return name in self._defined

    def define(self, cursor: Cursor) -> None:
        """The cursor stands after one of the DEFINERS. A definition of another form is passed over."""
        name = cursor.take(_NAME)
        listed = cursor.take(_PARAMETERS)
        stated = (cursor.group("[") or "").strip()
        default = cursor.group("[")
        body = cursor.group("{")
        if not name or body is None:
            return
        parameters = int(stated) if stated in tuple("123456789") else len(listed[0] if listed else "") // 2
        self._defined[name[1] or name[2]] = Macro(body, parameters, default)
        if not parameters:
            self._constants[name[1] or name[2]] = self.with_constants(body)

    def call(self, name: str, cursor: Cursor) -> str:
        r"""The macro's body, with the arguments that come next.

        >>> macros = Macros()
        >>> macros.define(Cursor(r"{\arc}[2][red]{\draw[#1] #2;}"))
        >>> macros.call("arc", Cursor("{(a) -- (b)}"))
        '\\draw[red] (a) -- (b);'
        """
        body, parameters, default = self._defined[name]
        arguments = [] if default is None else [default if (given := cursor.group("[")) is None else given]
        while len(arguments) < parameters:
            if (argument := cursor.group("{")) is None:
                raise InputError(f"the command {shown(name)} needs {parameters} arguments in braces")
            arguments.append(argument)
        numbered = {f"#{number}": argument for number, argument in enumerate(arguments, 1)}
        return self.counted(re.sub(r"#\d", lambda use: self.counted(numbered.get(use[0], use[0])), body))

    def with_constants(self, text: str) -> str:
        return self.substituted(text, self._constants)

    def substituted(self, text: str, values: Mapping[str, str]) -> str:
        return _USE.sub(lambda use: self.counted(values[use[1]]) if use[1] in values else use[0], text)

    def counted(self, text: str) -> str:
        """Macros, loops and styles that use one another can make a short text endless."""
        self._written += len(text) + 10
        if self._written > _MOST_CHARACTERS:
            raise SureFault(f"written out, the picture is longer than the limit of {_MOST_CHARACTERS:,} characters")
        return text
