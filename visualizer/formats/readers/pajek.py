"""Pajek networks (.net) and projects (.paj)."""

import re

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.cases import one_of
from visualizer.formats.limits import shown
from visualizer.formats.tables.lines import COMMENTS, Line, numbered_lines
from visualizer.formats.tables.no_arc import arcs_at
from visualizer.formats.weights import is_natural

SIGN = COMMENTS + r"\*\s?(?:network|vertices|arcs|edges)(?:list)?\b"
_FIELD = re.compile(r'"([^"]*)"|(\S+)')
_SECTION = re.compile(r"\*\s?([a-z]*)\s*(.*)", re.I)
_RELATION = re.compile(r":?\s*(\d+)")
_NETWORK_PARTS = ("vertices", "arcs", "edges", "arcslist", "edgeslist", "matrix")
_OTHER_OBJECTS = ("partition", "vector", "permutation", "cluster", "hierarchy", "description")
_STYLES = frozenset({"w", "c", "p", "s", "a", "ap", "l", "lp", "lr", "lphi", "lc", "la", "fos", "font", "h1", "h2"})


def read(text: str, builder: Builder) -> None:
    sizes, labels = list[int](), dict[str, int]()  # of all vertices, and of the first mode if there are two
    sections = _sections(one_of(text, r"^[ \t]*+\* ?network\b", builder), builder)
    relations = {match[1] for _, name, rest, _ in sections if name != "vertices" and (match := _RELATION.match(rest))}
    if len(relations) > 1:
        builder.notice(f"the network has {len(relations)} relations, and the arcs of all are read")
    for builder.line, section, rest, lines in sections:
        if section == "vertices" and sizes:
            raise InputError("a second list of vertices starts here, without a *Network line above it")
        if section == "vertices":
            sizes = [int(field) for field in rest.split()[:2] if is_natural(field)] or [len(lines)]
            labels = _read_vertices(sizes[0], lines, builder)
        elif section == "matrix":
            _read_matrix(lines, sum(sizes[1:]), builder)
        else:
            _read_links(section, lines, labels, builder)
    if not (sizes or builder.ids):
        raise InputError("the network has no *Vertices")
    builder.compare_counts(sizes[0] if sizes else len(builder.ids))


def _sections(text: str, builder: Builder) -> list[tuple[int, str, str, list[Line]]]:
    """The parts of the network, without a project's partitions, vectors and so on."""
    sections, lines, name, foreign = [], list[Line](), "", False
    for line in (line for line in numbered_lines(text, builder) if not line.startswith(("%", "#", "//", "/*"))):
        if heading := _SECTION.fullmatch(line):
            name, lines = heading[1].lower(), []
            if name == "network":
                foreign, builder.title = False, builder.title or heading[2].strip('"')
            elif name in _OTHER_OBJECTS:
                foreign = name != "description"
            elif name not in _NETWORK_PARTS:
                raise InputError(f"{shown(line)} is not a Pajek section")
            elif not (foreign and name == "vertices"):
                sections.append((builder.line, name, heading[2], lines))
        elif not name:
            raise InputError("expected *Vertices")
        else:
            lines.append((builder.line, line))
    return sections


def _fields(line: str) -> list[str]:
    return [quoted or bare for quoted, bare in _FIELD.findall(line)] if '"' in line else line.split()


def _read_vertices(size: int, lines: list[Line], builder: Builder) -> dict[str, int]:
    builder.declare(size, 0 if lines and lines[0][1].split()[0] == "0" else 1)
    for builder.line, line in lines:
        number, *fields = _fields(line)
        vertex = builder.numbered(number)
        builder.labels.update((vertex, label.strip()) for label in fields[:1])
        builder.locate(vertex, *[*fields[1:3], "", ""][:2])
    return {label: vertex for vertex, label in builder.labels.items()}


def _read_links(section: str, lines: list[Line], labels: dict[str, int], builder: Builder) -> None:
    def vertex(field: str) -> int:
        return labels[field] if field in labels and not is_natural(field) else builder.numbered(field)

    directed = section.startswith("arcs")
    for builder.line, line in lines:
        fields = _fields(line)
        fields = fields[1:] if fields[0].endswith(":") and fields[1:] else fields  # after the number of a relation
        source = vertex(fields[0])
        if section.endswith("list"):
            for field in fields[1:]:
                builder.edge(source, vertex(field), 1, directed)
        elif len(fields) < 2:
            raise InputError("expected two vertices and a weight")
        else:
            weighted = len(fields) > 2 and fields[2].lower() not in _STYLES and not fields[2].startswith("[")
            builder.edge(source, vertex(fields[1]), builder.weight(fields[2] if weighted else None), directed)


def _read_matrix(lines: list[Line], first_mode: int, builder: Builder) -> None:
    """A two-mode matrix has a row for each vertex of the first mode, and a column for each of the others."""
    rows, columns = range(first_mode or len(builder.ids)), range(first_mode, len(builder.ids))
    places = ((row, column) for row in rows for column in columns)
    for source, target, entry in arcs_at(places, len(rows) * len(columns), lines, builder):
        builder.edge(source, target, builder.weight(entry), directed=not first_mode)
