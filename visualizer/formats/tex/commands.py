"""The statements of a TikZ picture, in order. One that cannot be followed is refused by its line."""

import re

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import check_nesting, shown
from visualizer.formats.tex import grids, loops
from visualizer.formats.tex.cursor import Cursor
from visualizer.formats.tex.drawing import Drawing
from visualizer.formats.tex.macros import COMMAND, DEFINERS, Macros
from visualizer.formats.tex.paths import Path
from visualizer.formats.tex.styles import Options, Styles

# How each of these commands begins its path.
_PATHS = {"path": "", "draw": "[draw]", "filldraw": "[draw]", "fill": "", "node": "node ", "coordinate": "coordinate "}
_UNSEEN_PATHS = ("clip", "useasboundingbox", "shade")
# These only change when or how the rest is shown, so what they hold is read.
_WRAPPERS = re.compile(
    r"only|visible|uncover|onslide|pause|tikz|centering|tiny|small|\w+size|large|Large|[a-z]{2}family"
)
_SETTINGS = {"definecolor": 3, "colorlet": 2, "color": 1, "usetikzlibrary": 1, "pgfdeclarelayer": 1, "pgfsetlayers": 1}
_DEFINITION = re.compile(rf"(?s:.*?)(?=\\(?:{'|'.join(DEFINERS)}|tikzset|tikzstyle)(?![A-Za-z]))")
_PUNCTUATION = re.compile(r"[{};]")
_VARIABLES = re.compile(r"(?:\\[A-Za-z]++\s*+/?\s*+)++")
_IN = re.compile(r"in\b")
_STYLE_NAME = re.compile(r"\{([^{}]*+)\}\s*+(\+)?\s*+=?|([^=\[]++)=")
_FOREACH = re.compile(r"\\foreach(?![A-Za-z])")


class Commands:
    def __init__(self, builder: Builder):
        self.drawing = Drawing()
        self._builder = builder
        self._macros = Macros()
        self._styles = Styles(self._macros)
        self._scopes: list[Options] = [[]]
        self._depth = 0

    def take_definitions(self, preamble: str) -> None:
        """Outside a picture, only the definitions of commands and styles count."""
        cursor = Cursor(preamble)
        while cursor.take(_DEFINITION):
            self._statement(cursor)

    def run(self, text: str, line: int, *, stays_on_line: bool = False) -> None:
        """What a macro draws is placed on the line that calls it."""
        self._depth += 1
        check_nesting(3 * self._depth)
        cursor = Cursor(text.replace("\n", " ") if stays_on_line else text, line)
        while not cursor.is_done:
            self._statement(cursor)
        self._depth -= 1

    def _statement(self, cursor: Cursor) -> None:
        line = self._builder.line = cursor.line
        ahead = cursor.ahead
        name = found[1] if (found := cursor.take(COMMAND)) else ""
        if name in self._macros:
            self.run(self._macros.call(name, cursor), line, stays_on_line=True)
        elif name in _PATHS:
            self._path(_PATHS[name], cursor)
        elif name == "matrix":
            self.run(grids.as_nodes(cursor.up_to(";")), line, stays_on_line=True)
        elif name == "foreach":
            self._loop(cursor)
        elif name in ("begin", "end"):
            self._environment(cursor, begins=name == "begin")
        elif not (self._define(name, cursor) or self._pass_over(name, cursor)):
            raise InputError(f"I cannot follow {shown(ahead)}: only nodes, paths, styles and simple loops are read")

    def _path(self, start: str, cursor: Cursor) -> None:
        line = cursor.line
        text = self._macros.with_constants(cursor.up_to(";"))
        scope = [option for options in self._scopes for option in options]
        Path(self.drawing, self._styles, scope, self._builder).follow(Cursor(start + text, line))

    def _environment(self, cursor: Cursor, *, begins: bool) -> None:
        name = cursor.group("{")
        if name not in ("tikzpicture", "scope"):
            if begins and name == "pgfonlayer":
                cursor.group("{")
        elif begins:
            every = self._styles.every("picture") if name == "tikzpicture" else []
            self._scopes.append([*every, *self._options(cursor.group("["))])
        elif len(self._scopes) > 1:
            self._scopes.pop()

    def _options(self, text: str | None) -> Options:
        return self._styles.written_out(self._macros.with_constants(text or ""))

    def _define(self, name: str, cursor: Cursor) -> bool:
        if name in DEFINERS:
            self._macros.define(cursor)
        elif name == "tikzset":
            self._scopes[-1] += self._options(cursor.group("{"))
        elif name == "tikzstyle" and (style := cursor.take(_STYLE_NAME)):
            self._styles.define((style[1] or style[3] or "").strip(), cursor.group("[") or "", appends=bool(style[2]))
        else:
            return False
        return True

    def _pass_over(self, name: str, cursor: Cursor) -> bool:
        """False if it might draw a part of the graph."""
        if name in _UNSEEN_PATHS:
            cursor.up_to(";")
        elif name in _SETTINGS:
            for _ in range(_SETTINGS[name]):
                cursor.group("{")
        elif _WRAPPERS.fullmatch(name):
            cursor.group("<")
            self._scopes[-1] += self._options(cursor.group("["))
        else:
            return not name and cursor.take(_PUNCTUATION) is not None
        return True

    # Loops.

    def _loop(self, cursor: Cursor) -> None:
        variables, options, items = self._loop_head(cursor)
        line = cursor.line
        body = self._loop_body(cursor)
        for values in list(loops.turns(variables, options, self._macros.with_constants(items))):
            self.run(self._macros.substituted(self._macros.counted(body), values), line)

    def _loop_head(self, cursor: Cursor) -> tuple[str, str, str]:
        options = cursor.group("[") or ""
        variables = cursor.take(_VARIABLES)
        options += cursor.group("[") or ""
        has_in = cursor.take(_IN)
        items = named[0] if (named := cursor.take(COMMAND)) else cursor.group("{")
        if not variables or not has_in or items is None:
            raise InputError(r'a loop is written as "\foreach \u/\v in {a/b, b/c}"')
        return variables[0], options, items

    def _loop_body(self, cursor: Cursor) -> str:
        """A group, or one statement, which may be further loops."""
        heads = ""
        while cursor.take(_FOREACH):
            variables, options, items = self._loop_head(cursor)
            heads += f"\\foreach {variables} [{options}] in {{{items}}} "
        group = cursor.group("{")
        return f"{heads}{{{cursor.up_to(';') + ';' if group is None else group}}}"
