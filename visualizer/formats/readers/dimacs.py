"""DIMACS shortest-path files, and the flow and colouring files of the same family."""

import re

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.cases import one_of
from visualizer.formats.limits import HEAD, check_counts, shown
from visualizer.formats.tables.lines import numbered_lines
from visualizer.formats.weights import is_natural

_PROBLEM = re.compile(r"(?:\s++|[c#%][^\n]*+)*+p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+", re.I)
_ARCS_ALONE = re.compile(r"(?:\s++|c\b[^\n]*+)*+(?:a[ \t]+\d+[ \t]+\d+[ \t]+-?\d+\s*+(?:c\b[^\n]*+\s*+)*+)++")
_USES_ZERO = re.compile(r"\n[ \t]*[ae][ \t]+(?:\d+[ \t]+)?0(?!\S)", re.I)


def read(text: str, builder: Builder) -> None:
    text = one_of(text, r"^[ \t]*+p[ \t]", builder)
    problem, vertices, arcs = "", 0, 0
    for line in numbered_lines(text, builder):
        fields = line.split()
        kind = fields[0].lower()
        if kind in ("a", "e"):
            if problem == "min" and len(fields) == 6:
                del fields[3:5]  # the bounds on the flow
            if len(fields) not in (3, 4):
                raise InputError(f'expected "{kind} FROM TO WEIGHT"')
            source, target = map(builder.numbered, fields[1:3])
            builder.edge(source, target, builder.weight("".join(fields[3:])), kind == "a")
        elif kind == "p":
            if len(fields) < 4 or not all(map(is_natural, fields[2:4])):
                raise InputError('expected "p sp VERTICES ARCS"')
            problem, vertices, arcs = fields[1].lower(), int(fields[2]), int(fields[3])
            check_counts(vertices, arcs)
            builder.declare(vertices, 0 if _USES_ZERO.search(text) else 1)
        elif kind in ("n", "s") and fields[1:] and fields[2:] in ([], ["s"]):
            builder.source = builder.numbered(fields[1]) if builder.source is None else builder.source
        elif kind == "v" and len(fields) == 4:
            builder.locate(builder.numbered(fields[1]), fields[2], fields[3], upwards=True)
        elif kind not in ("n", "t") and kind[0] not in "c#%":
            raise InputError(f"a DIMACS line starts with c, p, a, e, n or v, not with {shown(fields[0])}")
    if problem in ("min", "max"):
        builder.notice(f"a flow problem: the {'costs' if problem == 'min' else 'capacities'} are taken as weights")
    if problem:
        builder.compare_counts(vertices, arcs, builder.edges)
    elif not builder.edges:
        raise InputError('the line "p sp VERTICES ARCS" is missing')


def is_dimacs(text: str) -> bool:
    return bool(_PROBLEM.match(text[:HEAD]) or _ARCS_ALONE.fullmatch(text))
