"""Edge lists, typed or as CSV. `tables` reads them, as it does rows from any other source."""

from visualizer.document import Document
from visualizer.formats.format import Format, Writer
from visualizer.formats.tables import table
from visualizer.formats.tables.fields import quote
from visualizer.formats.tables.lines import PLAIN_ARCS
from visualizer.formats.tables.no_arc import is_entry
from visualizer.spelling import spell

_KEYWORDS = frozenset({"graph", "digraph", "strict"})


def write(document: Document) -> str:
    names = [f'"{name}"' if name.lower() in _KEYWORDS else quote(name) for name in document.vertices]
    lines = [f"{names[source]} {names[target]} {spell(weight)}" for source, target, weight in document.arcs]
    joined = {end for arc in document.arcs for end in arc[:2]}
    lines += [name for vertex, name in enumerate(names) if vertex not in joined]
    if any(map(is_entry, document.vertices)):
        lines.insert(0, f"# {PLAIN_ARCS}")
    return "".join(f"{line}\n" for line in lines)


FORMAT = Format("edges", "edge list", table.read_text, writer=Writer("Edge list", ".txt", write))
