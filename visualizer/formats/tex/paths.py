r"""One path of TikZ: all between \draw, \path or \node and the semicolon."""

import re

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.tex import places
from visualizer.formats.tex.cursor import Cursor
from visualizer.formats.tex.drawing import NOWHERE, Drawing, Node, Stop, Stroke
from visualizer.formats.tex.plain import plain
from visualizer.formats.tex.styles import Options, Styles, has, value_of

_NODE = re.compile(r"(node|coordinate)\b")
_OPERATION = re.compile(r"--|-\||\|-|(?:edge|to)\b|\.\.\s*+controls")
_FIGURE = re.compile(r"(?:circle|ellipse|arc|rectangle|grid|cycle)\b")
_RELATIVE = re.compile(r"\+\+?")
_AT = re.compile(r"at\b")
_AND = re.compile(r"and\b")
_DOTS = re.compile(r"\.\.")
_ROUTES = ("bend", "loop", "in", "out", "looseness")
_LABELS = ("quote", "edge label", "edge label'", "label")


class Path:
    def __init__(self, drawing: Drawing, styles: Styles, scope: Options, builder: Builder):
        self._drawing = drawing
        self._styles = styles
        self._scope = scope
        self._builder = builder
        self._options = styles.every("path")
        self._here = Stop("", 0j)
        self._open: Stroke | None = None  # it still lacks its end
        self._last: Stroke | None = None  # it ends here

    def follow(self, cursor: Cursor) -> None:
        """A path with the style `annotation` is no part of the graph."""
        while not cursor.is_done and not has(self._options, "annotation"):
            self._builder.line = cursor.line
            if (options := cursor.group("[")) is not None:
                self._options += self._styles.written_out(options)
            elif found := cursor.take(_NODE):
                self._node(cursor, has_text=found[1] == "node")
            elif not self._open and (found := cursor.take(_OPERATION)):
                self._begin(found[0], cursor)
            elif found := cursor.take(_FIGURE):
                self._figure(found[0], cursor)
            elif stop := self._stop(cursor):
                self._arrive(stop)
            elif cursor.group("<") is None:  # an overlay of beamer
                raise InputError(f"I cannot follow this path from {shown(cursor.ahead)} on")
        if self._open:
            raise InputError("this path ends before its last line does")

    def _stop(self, cursor: Cursor) -> Stop | None:
        is_relative = cursor.take(_RELATIVE) is not None
        if (text := cursor.group("(")) is None:
            return None
        text = re.sub(r"^\[[^\[\]]*+\]", "", text.strip()).strip()
        if not text:  # the end of a loop
            return self._here
        known = self._drawing.places
        if is_relative:
            step = places.point(text, {}, [])
            return Stop("", None if step is None or self._here.at is None else self._here.at + step)
        name = text if text in known else text.partition(".")[0]
        is_named = name in known or not re.search(r"[,:$|]", text)
        return Stop(name if is_named else "", places.point(text, known, self._scope))

    # Strokes.

    def _begin(self, operation: str, cursor: Cursor) -> None:
        cursor.group("<")
        own = self._styles.written_out(cursor.group("[")) if operation in ("edge", "to") else []
        options = [*self._scope, *self._options, *self._styles.every(operation), *own]
        is_drawn = operation == "edge" or any(option.key == "draw" or not option.is_known for option in self._options)
        stroke = Stroke(self._here, operation, options, self._builder.line, is_drawn)
        stroke.route = str([option for option in options if option.key.partition(" ")[0] in _ROUTES])
        stroke.labels = _labels_in(own)
        stroke.follows = self._last if operation != "edge" else None
        if operation.startswith(".."):
            stroke.route = self._controls(cursor)
        self._open = stroke

    def _controls(self, cursor: Cursor) -> str:
        stops = [self._stop(cursor), self._stop(cursor) if cursor.take(_AND) else NOWHERE]
        if None in stops or not cursor.take(_DOTS):
            raise InputError('a curve is written as ".. controls (a) and (b) .."')
        return str(stops)

    def _arrive(self, stop: Stop) -> None:
        """An edge leaves the path where it was."""
        stroke = self._last = self._open
        self._open = None
        if stroke:
            stroke.end = stop
            self._drawing.strokes.append(stroke)
        if not stroke or stroke.operation != "edge":
            self._here = stop

    def _figure(self, kind: str, cursor: Cursor) -> None:
        if kind == "cycle":
            first = self._last
            while first and first.follows:
                first = first.follows
            self._arrive(first.start if first else NOWHERE)
        elif kind == "arc":  # it may be a loop that is drawn by hand, so it is a stroke to no known place
            self._begin("--", cursor)
            cursor.group("[")
            cursor.group("(")
            self._arrive(NOWHERE)
        else:
            cursor.group("[")
            self._stop(cursor)
            self._last = None

    # Nodes.

    def _node(self, cursor: Cursor, *, has_text: bool) -> None:
        """Its name, its options and its place come in any order."""
        name = ""
        at = self._here.at
        own: Options = []
        while True:
            if (options := cursor.group("[")) is not None:
                own += self._styles.written_out(options)
            elif cursor.take(_AT):
                at = (self._stop(cursor) or NOWHERE).at
            elif not name and (has_text or not self._open) and (given := cursor.group("(")) is not None:
                name = given.strip()
            elif cursor.group("<") is None:
                break
        text = cursor.group("{") if has_text else None
        if has_text and text is None:
            raise InputError("a node has no text in braces")
        node = Node(name or value_of("name", own) or "", None if text is None else plain(text), own, self._builder.line)
        if not has(own, "annotation"):
            self._add(node, at)

    def _add(self, node: Node, at: places.Point | None) -> None:
        """A node on a stroke is its label. But a named one at a stroke's bare end is that end."""
        last = self._last
        is_the_end = last and node.name and not last.end.name and last.operation != "edge"
        if stroke := self._open or (None if is_the_end else last):
            stroke.labels += [*filter(None, [node.text]), *_labels_in(node.options)]
            return
        self._drawing.nodes.append(node)
        if node.name:
            at = places.placed([*self._scope, *node.options], self._drawing.places, at)
            self._here = Stop(node.name, None if at is None else at + places.shift(node.options))
            self._drawing.places[node.name] = self._here.at
            if last:
                last.end = self._here


def _labels_in(options: Options) -> list[str]:
    texts = [label_text(value) if key == "label" else plain(value) for key, value, _ in options if key in _LABELS]
    nodes = [re.search(r"\{(.*)\}", re.sub(r"\[.*?\]", "", value)) for key, value, _ in options if key == "edge node"]
    return list(filter(None, [*texts, *(plain(node[1]) for node in nodes if node)]))


def label_text(value: str) -> str:
    """
    >>> label_text("[red]above left:$-5$"), label_text("4")
    ('-5', '4')
    """
    return plain(re.sub(r"^(?:\[[^\[\]]*+\])?\s*+(?:[-\w ]++:)?", "", value))
