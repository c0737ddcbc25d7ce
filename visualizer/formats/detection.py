"""The format of a text, from its content."""

import re

from visualizer.errors import InputError
from visualizer.formats.limits import shown

_HEAD = 200_000
_COMMENTS = r"(?:\s++|(?:#|%|//)[^\n]*+|/\*.*?\*/)*+"
_XML_ROOT = re.compile(r"(?:\s++|<\?.*?\?>|<!--.*?-->)*+<(?:!DOCTYPE\s+)?(?:\w+:)?([\w-]+)(?=[\s>/\[])", re.S)
_SIGNS = {
    "mtx": r"\s*+%%?\s*MatrixMarket",
    "pajek": _COMMENTS + r"\*\s?(?:network|vertices|arcs|edges)(?:list)?\b",
    "dot": _COMMENTS + r'(?:strict\s+)?(?:di)?graph\b\s*+(?:"[^"]*+"|[^\s{"=]++)?' + _COMMENTS + r"\{(?!.?weight.?:)",
    "gml": _COMMENTS + r'(?:\w++\s++(?:"[^"]*+"|[\w.]++)' + _COMMENTS + r"){0,10}graph\s*+\[",
    "dimacs": r"(?:\s++|[c#%][^\n]*+)*+p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+",
    "json": _COMMENTS + r"(?:[\w.\[\]<>:, ]{1,60}=\s*)?(?:(?:np|numpy)\.array)?[\[{(]",
}
_SUFFIXES = {"dot": "dot", "gv": "dot", "gml": "gml", "graphml": "graphml", "gexf": "gexf", "json": "json"}
_BARE_DIMACS = re.compile(r"(?:\s++|c\b[^\n]*+)*+(?:a[ \t]+\d+[ \t]+\d+[ \t]+-?\d+\s*+(?:c\b[^\n]*+\s*+)*+)++")


def detect(text: str) -> str | None:
    """None stands for rows of fields: an edge list, a table or a matrix."""
    head = text[:_HEAD]
    if root := _XML_ROOT.match(head):
        tag = root[1].lower()
        if tag in ("graphml", "gexf"):
            return tag
        if head.lstrip().startswith(("<?", "<!")) or "</" in head:
            what = "a web page" if tag == "html" else f"XML with the root {shown(tag)}"
            raise InputError(f"this is {what}, and the XML formats that are read are GraphML and GEXF")
    for name, sign in _SIGNS.items():
        if re.match(sign, head, re.I | re.S):
            return name
    return "dimacs" if _BARE_DIMACS.fullmatch(text) else None


def by_suffix(name: str) -> str | None:
    """The format that a file's name promises, where it cannot be rows of fields."""
    return _SUFFIXES.get(name.rpartition(".")[2].lower())
