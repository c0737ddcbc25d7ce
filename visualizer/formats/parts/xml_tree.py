"""XML as a tree that keeps line numbers. Namespaces are ignored, since files get them wrong."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from visualizer.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.format import HEAD
from visualizer.formats.limits import check_nesting, shown

_ONLY_COMMENTS = re.compile(rb"[^>]*>(?:\s*+<!--(?:(?!-->).)*+-->)++\s*+", re.S)


@dataclass(slots=True)
class Element:
    tag: str  # in lower case, as are the names of attributes
    attributes: dict[str, str]
    line: int
    text: str = ""
    children: list["Element"] = field(default_factory=list)

    def all(self, tag: str) -> list["Element"]:
        return [child for child in self.children if child.tag == tag]

    def descendants(self, tag: str) -> Iterator["Element"]:
        for child in self.children:
            if child.tag == tag:
                yield child
            if child.children:
                yield from child.descendants(tag)


def parse(text: str, builder: Builder) -> Element:
    """The root element. Entities are refused where they are declared, so nothing is expanded or fetched."""
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    data = body.encode(errors="replace")
    parser = expat.ParserCreate("utf-8")
    top = Element("", {}, 0)
    stack = [top]
    texts: list[list[str]] = [[]]
    last_end = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        builder.line = parser.CurrentLineNumber + skipped
        check_nesting(len(stack))
        element = Element(tag.rpartition(":")[2].lower(), {k.lower(): v for k, v in attributes.items()}, builder.line)
        stack[-1].children.append(element)
        stack.append(element)
        texts.append([])

    def end(_tag: str) -> None:
        nonlocal last_end
        stack.pop().text = "".join(texts.pop())
        last_end = parser.CurrentByteIndex

    def refuse(*_: object) -> None:
        builder.line = parser.CurrentLineNumber + skipped
        raise InputError("XML that declares entities or attribute lists is refused, since it can expand without limit")

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda piece: texts[-1].append(piece)
    parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        # A drawing in a comment below the graph has "--" in it, which XML forbids but which harms nothing.
        if not (top.children and len(stack) == 1 and _ONLY_COMMENTS.fullmatch(data, last_end)):
            builder.line = error.lineno + skipped
            cause = (
                "it ends too early" if error.code == expat.errors.codes[expat.errors.XML_ERROR_NO_ELEMENTS] else None
            )
            raise InputError(f"the XML is not well formed: {cause or expat.ErrorString(error.code)}") from None
    return top.children[0]


def only_graph(root: Element, builder: Builder) -> Element:
    graphs = root.all("graph")
    if len(graphs) == 1:
        return graphs[0]
    builder.line = graphs[1].line if graphs else root.line
    raise InputError("a second graph starts here, and a file can hold only one" if graphs else "there is no <graph>")


_ROOT = re.compile(r"(?:\s++|<\?.*?\?>|<!--.*?-->)*+<(?:!DOCTYPE\s+)?(?:\w+:)?([\w-]+)(?=[\s>/\[])", re.S)


def root_tag(text: str) -> str | None:
    """In lower case; None if the text does not begin as XML does."""
    root = _ROOT.match(text[:HEAD])
    return root[1].lower() if root else None


def refuse_unknown(text: str) -> None:
    """XML that no format has recognised must not be read as rows."""
    if (tag := root_tag(text)) and (text[:HEAD].lstrip().startswith(("<?", "<!")) or "</" in text[:HEAD]):
        what = "a web page" if tag == "html" else f"XML with the root {shown(tag)}"
        raise InputError(f"this is {what}, and the XML formats that are read are GraphML and GEXF")
