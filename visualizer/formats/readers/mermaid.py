"""Mermaid flowcharts, with the weights as the links' labels."""

import re
from itertools import pairwise, product

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import check_counts, shown
from visualizer.formats.parts.attributed import Network
from visualizer.formats.tables.lines import numbered_lines

_PREAMBLE = r"(?:\s*+---\n.*?\n---)?(?:\s++|%%[^\n]*+)*+"
_HEADER = r"(?:(?:graph|flowchart)[ \t]++(?:TD|TB|BT|LR|RL)|(?:graph|flowchart)(?=[ \t]*+\n[^\n]*--))[ \t]*+(?:;|\n|$)"
SIGN = _PREAMBLE + _HEADER
_STYLE = re.compile(r"(?:style|classDef|class|linkStyle|click|subgraph|direction)\s(?![-=&<])|end$|acc(?:Title|Descr)")
_STATEMENT = re.compile(r'(?:"[^"]*+"|\|[^|]*+\||[^;])++')
_NODE = re.compile(
    r'\s*+(?P<id>\w++(?:[-.](?=\w)\w++)*+)(?:[(\[{>][(\[{/\\]*+\s*+(?:"(?P<quoted>[^"]*+)"|(?P<label>[^()\[\]{}]*?))'
    r"\s*+[/\\]?[)\]}]++)?(?::::\w++)?\s*+"
)
_LINK = re.compile(
    r'(?P<back><)?(?:(?:--|==|-\.)(?![>.=]|-[^\d.])\s*+(?P<inner>"[^"]*+"|[^"]+?)\s*+(?=--|==|\.-))?'
    r"(?:-{2,}+|={2,}+|-?\.++-)(?P<tip>>|[ox](?=\s))?(?:\s*+\|(?P<label>[^|]*+)\|)?|(?P<unseen>~~~++)"
)


def read(text: str, builder: Builder) -> None:
    if not (start := re.match(SIGN, text, re.I | re.S)):
        raise InputError('a Mermaid flowchart begins with a line such as "graph LR"')
    network = Network(builder)
    for line in numbered_lines("\n" * start[0].count("\n") + text[start.end() :], builder):
        for statement in map(str.strip, _STATEMENT.findall(" ".join(line.partition("%%")[0].split()))):
            if statement and not _STYLE.match(statement):
                _read_chain(statement, network, builder)
    network.finish()


def _read_chain(statement: str, network: Network, builder: Builder) -> None:
    """Groups of nodes, with a link between each two: a & b -->|3| c --> d."""
    groups: list[list[str]] = [[]]
    links, at = [], 0
    while node := _NODE.match(statement, at):
        vertex, at = builder.vertex(node["id"]), node.end()
        builder.labels[vertex] = (node["quoted"] or node["label"] or builder.labels.get(vertex, node["id"])).strip()
        groups[-1].append(node["id"])
        if statement.startswith("&", at):
            at += 1
        elif link := _LINK.match(statement, at):
            at = link.end()
            links.append(link)
            groups.append([])
        else:
            break
    if not node or at < len(statement):
        raise InputError(f'{shown(statement)} is not a link that I know, such as "a -->|-3| b"')
    for (sources, targets), link in zip(pairwise(groups), links, strict=True):
        check_counts(arcs=len(network.edges) + len(sources) * len(targets))
        label = (link["label"] or link["inner"] or "").strip().strip('"')
        for source, target in () if link["unseen"] else product(sources, targets):
            network.edge(source, target, {"label": label}, bool(link["tip"]) and not link["back"])
