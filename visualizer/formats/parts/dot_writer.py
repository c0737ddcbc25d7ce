"""Writing Graphviz's DOT language."""

from visualizer.document import Document
from visualizer.spelling import spell


def write(document: Document) -> str:
    names = [_quoted(name) for name in document.vertices]
    lines = ["rankdir=LR"]
    if document.title:
        lines.append(f"label={_quoted(document.title)}")
    if document.source is not None:
        lines.append(f"source={names[document.source]}")
    for name, point in zip(names, document.positions or [None] * len(names), strict=True):
        lines.append(f'{name} [pos="{point[0]!r},{0.0 - point[1]!r}!"]' if point else name)
    # The weight goes in the label: Graphviz draws that, and its own "weight" may not be negative.
    lines += [f'{names[u]} -> {names[v]} [label="{spell(weight)}"]' for u, v, weight in document.arcs]
    return "digraph {\n" + "".join(f"  {line};\n" for line in lines) + "}\n"


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
