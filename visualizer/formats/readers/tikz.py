"""TikZ pictures, in the subset that lecture notes use."""

import re

from visualizer.formats.builder import Builder
from visualizer.formats.limits import HEAD
from visualizer.formats.tex import sense
from visualizer.formats.tex.commands import Commands
from visualizer.formats.tex.cursor import without_comments

_PICTURE = re.compile(r"\\begin\s*+\{tikzpicture\}.*?(?:\\end\s*+\{tikzpicture\}|\Z)", re.DOTALL)
_PATH = re.compile(r"(?<![\w:,\"])\\(?:draw|path)\s*+[\[(<]|\}\s*+edge\s*+[\[(n]|\\node\[vertex")
_NAMED_JOIN = re.compile(r"\([^(),:]{1,60}\)\s*+(?:--|-\||\|-|\.\.|to\b)|\sedge\b|\\node\b")


def is_tikz(text: str) -> bool:
    head = text[:HEAD]
    return "\\" in head and _PATH.search(head) is not None and _NAMED_JOIN.search(head) is not None


def read(text: str, builder: Builder) -> None:
    text = without_comments(text)
    commands = Commands(builder)
    pictures = list(_PICTURE.finditer(text))
    if pictures:
        pictures = [one for one in pictures if is_tikz(one[0])] or pictures
        picture = pictures[builder.choose_graph(len(pictures))]
        above = text[: picture.start()]
        commands.take_definitions(_PICTURE.sub(lambda other: "\n" * other[0].count("\n"), above))
        commands.run(picture[0], above.count("\n") + 1)
    else:
        commands.run(text, 1)
    builder.line = 0
    sense.add(commands.drawing, builder, is_fragment=not pictures)
