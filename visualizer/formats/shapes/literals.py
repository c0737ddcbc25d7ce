"""Lists and dictionaries from a program, as the values that JSON would give. Nothing is ever run."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.parts.json_syntax import members_of
from visualizer.formats.parts.values import Items
from visualizer.formats.shapes.outline import WHOLE_TEXT, Outline
from visualizer.formats.shapes.tokens import ASSIGNS, VALUES
from visualizer.formats.weights import is_number

ARITHMETIC = (
    r"(?i:neg|negate|negative|minus|f?abs|sqrt|log\d*|exp|pow|round|floor|ceil)"  # functions that change a number
)

_WRAPPED = re.compile(r"(?:float|np\.\w+|Fraction)\(['\"]?([^()'\"]*)['\"]?\)|10(?:\*\*|\^)(\d\d?)")
_WORDS = {"True": True, "False": False, "None": None, "null": None, "true": True, "false": False}
_AFTER_A_KEY = (":", "=", "=>", "->", "to")
_NOT_PAIRS = "expected pairs of a key, a colon and a value"

Pair = tuple[Any, Any]


def unwrapped(text: str) -> str:
    """
    >>> unwrapped("float('inf')"), unwrapped("10**9"), unwrapped("Fraction(1,3)")
    ('inf', '1e9', '1/3')
    """
    if not (found := _WRAPPED.fullmatch(text)):
        return text
    return f"1e{found[2]}" if found[2] else found[1].replace(",", "/")


class Fault(NamedTuple):
    span: range  # of characters
    line: int
    error: InputError


class Candidate(NamedTuple):
    """A bracket that may hold a whole graph."""

    bracket: int
    span: range  # of tokens
    has_name: bool = False  # it is given to a variable or a key
    is_call: bool = False


class Literals:
    def __init__(self, outline: Outline, constants: Mapping[str, str]):
        self._outline = outline
        self._tokens = outline.tokens
        known = {name: value for name, value in constants.items() if name.isupper() or value == "inf"}
        self._words = known | _WORDS

    def candidates(self) -> Iterator[Candidate]:
        """Outer ones come first."""
        outline = self._outline
        everything = range(len(self._tokens))
        if 0 in outline.closing and all(self._tokens[at].kind in "([{,;" for at in outline.level(everything)):
            yield Candidate(WHOLE_TEXT, everything)
        for at, (_, item, is_list) in outline.brackets.items():
            has_name = self._has_name(range(item.start, at))
            is_call = at > 0 and self._tokens[at].kind == "("
            if is_list and (has_name or (self._is_nested(at) and not is_call)):
                yield Candidate(at, range(at, outline.closing[at] + 1), has_name, is_call)

    def _has_name(self, before: range) -> bool:
        """What stands before a bracket names it, as in "x =". "x[2] =" only names a part of x."""
        kinds = [token.kind for token in self._outline.cut(before)]
        is_part = kinds[:2] == ["word", "["] and kinds[2:3] != ["]"]
        return not {*ASSIGNS, ":"}.isdisjoint(kinds) and not is_part

    def _is_nested(self, bracket: int) -> bool:
        first_items = [item for items in self._outline.inside(bracket)[:2] for item in items[:2]]
        return sum(self._tokens[item[-1]].kind in ")]}" for item in first_items) > 1

    def unclosed(self) -> Iterator[Fault]:
        """The fault of a text that begins with a bracket, and does not close it."""
        outline = self._outline
        if self._tokens and self._tokens[0].kind in "([{" and 0 not in outline.closing:
            stray = min(outline.strays, key=lambda token: token.start, default=self._tokens[0])
            cause = f"unexpected {shown(stray.text)}" if outline.strays else "a bracket is not closed"
            yield Fault(range(len(outline.text)), outline.line(stray.start), InputError(cause))

    def bracket(self, at: int, builder: Builder) -> Any:
        """A bracket's value. In the whole text, several brackets may stand in a row.

        >>> Literals(Outline("{a: [(b, -3)]}"), {}).bracket(0, Builder({}))
        {'a': [['b', '-3']]}
        """
        builder.line = self._line_of(max(at, 0))
        found = Items()
        found.line = builder.line
        rows, pairs = self._rows_and_pairs(at, builder)
        found += (value for row in rows for value in row)
        if self._tokens[at].kind == "(" or at == WHOLE_TEXT:
            if self._only_wraps(at, found):
                return found[0]
        elif found and pairs:  # only a call's arguments may come before those with names
            raise InputError(_NOT_PAIRS)
        if self._tokens[at].kind == "[" and len(rows) > 1 and not pairs and all(isinstance(x, str) for x in found):
            found[:] = rows  # a matrix, as MATLAB writes it
        if pairs:
            found.append(members_of(pairs, builder))
        return found[0] if pairs and len(found) == 1 else found

    def _line_of(self, at: int) -> int:
        return self._outline.line(self._tokens[at].start)

    def _rows_and_pairs(self, bracket: int, builder: Builder) -> tuple[list[Items], list[Pair]]:
        """The plain values of each statement in a bracket, and all its values that have a key."""
        rows = []
        pairs = []
        for items in self._outline.inside(bracket):
            row = Items()
            row.line = self._line_of(items[0].start)
            rows.append(row)
            for item in items:
                if pair := self._pair(item, builder):
                    pairs.append(pair)
                else:
                    row += self._values(item, builder)
        return rows, pairs

    def _pair(self, item: range, builder: Builder) -> Pair | None:
        """A key may be two names, as in {(a, b): 3}."""
        marks = (at for at in self._outline.level(item) if at > item.start and self._tokens[at].text in _AFTER_A_KEY)
        if (mark := next(marks, None)) is None:
            return None
        key = self._values(range(item.start, mark), builder)
        value = self._values(range(mark + 1, item.stop), builder)
        if key and isinstance(key[0], list):
            key = key[0]
        if len(key) not in (1, 2) or len(value) != 1 or not all(isinstance(part, str) for part in key):
            raise InputError(_NOT_PAIRS)
        return tuple(key) if len(key) == 2 else key[0], value[0]

    def _only_wraps(self, bracket: int, found: Items) -> bool:
        """As array([…]) does. But listOf(Edge(1, 4)) is a list of one arc."""
        if len(found) != 1 or not isinstance(found[0], list | dict):
            return False
        is_call = bracket > 0 and self._tokens[bracket - 1].kind == "word"
        return not (is_call and self._tokens[self._outline.closing[bracket] - 1].kind == ")")

    def _values(self, span: range, builder: Builder) -> list[Any]:
        """The values of one item. They may be parted by spaces alone."""
        tokens = self._tokens
        text = self._text_of(span)[:200] if span else ""
        if (number := unwrapped(text)) != text:
            return [number]
        outermost = list(self._outline.level(span))
        has_operator = any(tokens[at].text in ("for", "*", "+") and tokens[at].kind != "text" for at in outermost)
        if has_operator or re.match(rf"-?(?:\w++\.)*+{ARITHMETIC}\(", text):
            raise InputError("this list is computed, and nothing is run: paste its values")
        if any(at in self._outline.closing for at in outermost) and not is_number(text):
            return [self.bracket(at, builder) for at in self._brackets_with_values(outermost)]
        starts = [at for at in span if at == span.start or tokens[at - 1].end < tokens[at].start]
        return [self._atom(range(start, stop)) for start, stop in zip(starts, [*starts[1:], span.stop], strict=False)]

    def _brackets_with_values(self, outermost: list[int]) -> list[int]:
        """In "new int[][] {…}", the last bracket is the value. The rest only says what it holds."""
        closing = self._outline.closing
        brackets = [at for at in outermost if at in closing]
        if brackets == outermost:
            return brackets
        filled = [at for at in brackets if closing[at] > at + 1] or brackets
        is_chain_of_calls = any(self._tokens[at].kind == "(" for at in filled[:-1])
        if is_chain_of_calls or any(self._tokens[at].kind in ("number", "-") for at in outermost):
            raise InputError("expected a list, or a value")
        return filled[-1:]

    def _atom(self, span: range) -> Any:
        """Numbers stay text. The colon of :a and the like is dropped."""
        tokens = self._tokens[span.start : span.stop]
        first, *rest = [token for token in tokens if token.kind not in ":.'"] or tokens[:1]
        if rest or first.kind not in VALUES:
            return self._text_of(span)
        return self._words.get(first.text, first.text) if first.kind == "word" else first.text

    def _text_of(self, span: range) -> str:
        return self._outline.text[self._tokens[span.start].start : self._tokens[span.stop - 1].end]
