"""Several graphs in one text. One of them is read, and never their union."""

import re
from collections.abc import Sequence

from visualizer.formats.builder import Builder
from visualizer.formats.limits import MAX_GUESSED
from visualizer.formats.names import spaced

_TITLE = r"(?:test[ _-]?case|case|test|graph|example|instance|problem|exercise|data ?set)[ _]?#?(?:\d++|(?-i:[A-Z]))\b"
_HEADING = re.compile(
    rf"^[ \t]*+(?:(?:[#%]++|//++|/\*|[-=*]{{2,}}+)[ \t=*-]*+{_TITLE}(?![,;\t|])"  # in a comment or a banner
    rf"|(?!(?-i:case)){_TITLE}(?:[:.]?[ \t=*-]*+$|(?:[:.]| [-–—(]) ?[^\d\n]*+$))",  # "case 1:" is a program's switch
    re.IGNORECASE | re.MULTILINE,
)
_DATA = re.compile(r"^[ \t]*+(?![#%]|//)\S", re.MULTILINE)


def starts(text: str) -> list[int]:
    """Where the headings of several cases stand. A heading with nothing under it is none.

    >>> starts("# Case 1\\na b 2\\n# Case 2\\nb a 3"), starts("test 1 5\\ntest 2 7")
    ([0, 15], [])
    """
    headings = [found.start() for found in _HEADING.finditer(spaced(text[:MAX_GUESSED]))]
    ends = [*headings[1:], len(text)]
    filled = [at for at, end in zip(headings, ends, strict=False) if _DATA.search(text, _end_of_line(text, at), end)]
    return filled if len(filled) > 1 else []


def without_headings(text: str, cuts: Sequence[int]) -> str:
    """Spaces take their place, so that all else stays where it is."""
    pieces = []
    done = 0
    for start in cuts:
        end = _end_of_line(text, start)
        pieces += [text[done:start], " " * (end - start)]
        done = end
    return "".join([*pieces, text[done:]])


def _end_of_line(text: str, at: int) -> int:
    end = text.find("\n", at)
    return len(text) if end < 0 else end


def chosen(text: str, builder: Builder) -> str:
    """The chosen case without its heading, below what stands above all cases. It keeps its line numbers."""
    if not (cuts := starts(text)):
        return text
    start, end = _choose([*cuts, len(text)], builder)
    above = text[: cuts[0]]
    shared = "" if above.strip() == str(len(cuts)) else above
    return shared + "\n" * text.count("\n", len(shared), start) + text[_end_of_line(text, start) : end]


def one_of(text: str, start: str, builder: Builder) -> str:
    """The chosen one of several graphs, each of which begins with the pattern `start`. It keeps its line numbers."""
    later = [found.start() for found in re.finditer(start, text, re.IGNORECASE | re.MULTILINE)][1:]
    first, end = _choose([0, *later, len(text)], builder)
    return "\n" * text.count("\n", 0, first) + text[first:end]


def _choose(cuts: Sequence[int], builder: Builder) -> tuple[int, int]:
    at = builder.choose_graph(len(cuts) - 1)
    return cuts[at], cuts[at + 1]
