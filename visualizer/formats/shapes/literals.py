"""Lists and dictionaries from a program, as the values that JSON would give. Nothing is ever run."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.parts.json_syntax import members_of
from visualizer.formats.parts.values import Items
from visualizer.formats.shapes.outline import Outline
from visualizer.formats.shapes.tokens import ASSIGNS, VALUES
from visualizer.formats.weights import is_number

_WRAPPED = re.compile(r"(?:float|np\.\w+|Fraction)\(['\"]?([^()'\"]*)['\"]?\)|10(?:\*\*|\^)(\d\d?)")
_WORDS = {"True": True, "False": False, "None": None, "null": None, "true": True, "false": False}


def unwrapped(text: str) -> str:
    """
    >>> unwrapped("float('inf')"), unwrapped("10**9"), unwrapped("Fraction(1,3)")
    ('inf', '1e9', '1/3')
    """
    found = _WRAPPED.fullmatch(text)
    return text if not found else f"1e{found[2]}" if found[2] else found[1].replace(",", "/")


class Fault(NamedTuple):
    span: range  # of characters
    line: int
    error: InputError


class Literals:
    def __init__(self, outline: Outline, constants: Mapping[str, str]):
        self._outline, self._tokens = outline, outline.tokens
        self._words = {name: value for name, value in constants.items() if name.isupper() or value == "inf"} | _WORDS

    def candidates(self) -> Iterator[tuple[int, range, bool]]:
        """Brackets that may hold a whole graph, outer ones first, with their tokens and whether they have a name."""
        outline, tokens = self._outline, self._tokens
        if 0 in outline.closing and all(tokens[at].kind in "([{,;" for at in outline.level(range(len(tokens)))):
            yield -1, range(len(tokens)), False
        for at, (_, item, listed) in outline.brackets.items():
            lead = [token.kind for token in outline.cut(range(item.start, at))]
            named = not {*ASSIGNS, ":"}.isdisjoint(lead) and not (lead[:2] == ["word", "["] and lead[2] != "]")
            nested = sum(tokens[one[-1]].kind in ")]}" for items in outline.inside(at)[:2] for one in items[:2]) > 1
            if listed and (named or (nested and (tokens[at].kind != "(" or not at))):
                yield at, range(at, outline.closing[at] + 1), named

    def unclosed(self) -> Iterator[Fault]:
        outline, tokens = self._outline, self._tokens
        if tokens and tokens[0].kind in "([{" and 0 not in outline.closing:
            stray = min(outline.strays, key=lambda token: token.start, default=tokens[0])
            cause = f"unexpected {shown(stray.text)}" if outline.strays else "a bracket is not closed"
            yield Fault(range(len(outline.text)), outline.line(stray.start), InputError(cause))

    def bracket(self, at: int, builder: Builder) -> Any:
        """-1 is the whole text, in which brackets may stand in a row."""
        found, pairs, rows, tokens = Items(), [], [], self._tokens
        found.line = builder.line = self._outline.line(tokens[max(at, 0)].start)
        for items in self._outline.inside(at):
            rows.append(row := Items())
            row.line = self._outline.line(tokens[items[0].start].start)
            for item in items:
                marks = (i for i in self._outline.level(item) if i > item.start)
                if mark := next((i for i in marks if tokens[i].text in (":", "=", "=>", "->", "to")), None):
                    key = self.values(range(item.start, mark), builder)
                    value = self.values(range(mark + 1, item.stop), builder)
                    key = key[0] if key and isinstance(key[0], list) else key
                    if len(key) not in (1, 2) or len(value) != 1 or not all(isinstance(part, str) for part in key):
                        raise InputError("expected pairs of a key, a colon and a value")
                    pairs.append((tuple(key) if key[1:] else key[0], value[0]))
                else:
                    row += self.values(item, builder)
            found += row
        if tokens[at].kind == "[" and rows[1:] and all(isinstance(one, str) for one in found) and not pairs:
            found[:] = rows  # as in MATLAB
        if tokens[at].kind == "(" or at < 0:  # a call's arguments may come before those with names
            one_arc = at > 0 and tokens[at - 1].kind == "word" and tokens[self._outline.closing[at] - 1].kind == ")"
            if len(found) == 1 and isinstance(found[0], list | dict) and not one_arc:  # as in listOf(Edge(1, 4))
                return found[0]
        elif found and pairs:
            raise InputError("expected pairs of a key, a colon and a value")
        found += [members_of(pairs, builder)] * bool(pairs)
        return found[0] if pairs and len(found) == 1 else found

    def values(self, span: range, builder: Builder) -> list[Any]:
        """Words before a bracket only say what it holds. Values may be parted by spaces alone."""
        outline, tokens = self._outline, self._tokens
        top = list(outline.level(span))
        brackets = [at for at in top if at in outline.closing]
        whole = outline.text[tokens[span.start].start : tokens[span.stop - 1].end][:200] if span else ""
        if (number := unwrapped(whole)) != whole:
            return [number]
        if any(tokens[at].text in ("for", "*", "+") and tokens[at].kind != "text" for at in top):
            raise InputError("this list is computed, and nothing is run: paste its values")
        if brackets and not is_number(whole):
            filled = [at for at in brackets if outline.closing[at] > at + 1] or brackets
            chained = brackets != top and any(tokens[at].kind == "(" for at in filled[:-1])
            if chained or any(tokens[at].kind == "number" for at in top):
                raise InputError("expected a list, or a value")
            return [self.bracket(at, builder) for at in (brackets if brackets == top else filled[-1:])]
        cuts = [at for at in span if at == span.start or tokens[at - 1].end < tokens[at].start]
        return [self._atom(start, stop) for start, stop in zip(cuts, [*cuts[1:], span.stop], strict=False)]

    def _atom(self, start: int, stop: int) -> Any:
        """Numbers stay text."""
        first, *rest = [one for one in self._tokens[start:stop] if one.kind not in ":.'"] or [self._tokens[start]]
        if rest or first.kind not in VALUES:
            return self._outline.text[self._tokens[start].start : self._tokens[stop - 1].end]
        return self._words.get(first.text, first.text) if first.kind == "word" else first.text
