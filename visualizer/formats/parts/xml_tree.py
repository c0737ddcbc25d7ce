"""XML as a tree that keeps line numbers. Namespaces are ignored, since files get them wrong."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from xml.parsers import expat

from visualizer.core import progress
from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import HEAD, check_nesting, shown

_ROOT = re.compile(r"(?:\s++|<\?.*?\?>|<!--.*?-->)*+<(?:!DOCTYPE\s+)?(?:\w+:)?([\w-]+)(?=[\s>/\[])", re.S)
_ONLY_COMMENTS = re.compile(rb"[^>]*>(?:\s*+<!--(?:(?!-->).)*+-->)++\s*+", re.S)
_AROUND_A_GRAPH = frozenset({"graph", "key", "data", "desc", "meta"})
_IN_A_GRAPH = frozenset({"node", "edge", "nodes", "edges", "key", "data", "desc", "attributes", "hyperedge"})
_CHUNK = 2_000_000  # characters


@dataclass(slots=True)
class Element:
    tag: str  # in lower case, as are the names of attributes
    attributes: dict[str, str]
    line: int
    text: str = ""
    children: Sequence["Element"] = ()

    def get(self, name: str, default: str = "") -> str:
        return self.attributes.get(name, default)

    def all(self, tag: str) -> list["Element"]:
        return [child for child in self.children if child.tag == tag]

    def descendants(self, tag: str, follower: Builder | None = None) -> Iterator["Element"]:
        for child in self.children:
            if child.tag == tag:
                if follower:
                    follower.line = child.line
                yield child
            if child.children:
                yield from child.descendants(tag, follower)


def parse(text: str, builder: Builder) -> Element:
    """The root element. Declarations are refused, so nothing can expand without limit or be fetched."""
    body, parser, last_end = text.lstrip(), expat.ParserCreate("utf-8"), 0
    skipped = text.count("\n", 0, len(text) - len(body))
    stack: list[tuple[Element, list[Element], list[str]]] = [(Element("", {}, 0), [], [])]  # with children and texts
    top, shared, tags = stack[0][1], lru_cache(100_000)(str), cache(lambda tag: tag.rpartition(":")[2].lower())
    lower, single = cache(str.lower), cache(lambda key, value: {lower(key): value})

    def start(tag: str, attributes: dict[str, str]) -> None:
        builder.line = parser.CurrentLineNumber + skipped
        check_nesting(len(stack))
        if len(attributes) == 1 and "key" in attributes:  # GraphML has this on every <data>
            attributes = single("key", attributes["key"])
        else:
            attributes = {lower(key): shared(value) for key, value in attributes.items()}
        stack[-1][1].append(element := Element(tags(tag), attributes, builder.line))
        stack.append((element, [], []))

    def end(_tag: str) -> None:
        nonlocal last_end
        element, children, texts = stack.pop()
        element.children, element.text = tuple(children), shared("".join(texts))
        last_end = parser.CurrentByteIndex

    def refuse(*_: object) -> None:
        raise builder.fault(parser.CurrentLineNumber + skipped, "XML that declares entities or attributes is refused")

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda piece: stack[-1][2].append(piece)
    parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse
    try:
        for at in range(0, len(body), _CHUNK):
            progress.report("Parsing the XML", at / len(body))
            parser.Parse(body[at : at + _CHUNK].encode(errors="replace"), False)
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        # A drawing in a comment below the graph has "--" in it, which XML forbids but which harms nothing.
        if not (top and len(stack) == 1 and _ONLY_COMMENTS.fullmatch(body.encode(errors="replace"), last_end)):
            early = error.code == expat.errors.codes[expat.errors.XML_ERROR_NO_ELEMENTS]
            cause = "it ends too early" if early else expat.ErrorString(error.code)
            raise builder.fault(error.lineno + skipped, f"the XML is not well formed: {cause}") from None
    return top[0]


def chosen_graph(root: Element, builder: Builder) -> Element:
    if not (graphs := root.all("graph")):
        raise builder.fault(root.line, "there is no <graph>")
    graph = graphs[builder.choose_graph(len(graphs))]
    for parent in (root, graph, *graph.all("edges")):
        for child in parent.children:
            if child.tag not in (_AROUND_A_GRAPH if parent is root else _IN_A_GRAPH):
                builder.leave_out(child.line, f"<{child.tag}>")
    return graph


def root_tag(text: str) -> str | None:
    """In lower case; None if the text does not begin as XML does."""
    return root[1].lower() if (root := _ROOT.match(text[:HEAD])) else None


def unknown(text: str) -> InputError | None:
    """XML that no format has recognised must not be read as rows."""
    if (tag := root_tag(text)) and (text[:HEAD].lstrip().startswith(("<?", "<!")) or "</" in text[:HEAD]):
        what = "a web page" if tag == "html" else f"XML with the root {shown(tag)}"
        return InputError(f"this is {what}, and the XML formats that are read are GraphML and GEXF")
    return None
