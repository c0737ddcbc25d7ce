"""A text's brackets, statements and list items. Any of them might be an arc, and is then called a unit."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import chain, groupby
from typing import NamedTuple

from visualizer.formats.limits import check_nesting
from visualizer.formats.shapes.holders import holder_of
from visualizer.formats.shapes.tokens import ASSIGNS, Token, kinds_of, tokens_of

LONGEST = 90  # tokens of one arc
WHOLE_TEXT = -1  # in place of a bracket's index
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_REPEATS = re.compile(r"(?:[wn]:?)??(.{2,12}?)\1++")
_SLASHES = (" / ", " /;", " /\n")


class Unit(NamedTuple):
    tokens: Sequence[Token]
    holder: str = ""  # the variable that it goes into, or else the function that gets it
    bracket: int = WHOLE_TEXT  # the one that it stands in
    owned: bool = False  # it begins with the vertex whose list it is in


class Bracket(NamedTuple):
    holder: str
    item: range  # that it is part of
    is_list: bool  # it is a list or a call's arguments, and no block of statements


class Outline:
    """A range is of indices into `tokens`, and a bracket is known by the index of the token that opens it."""

    def __init__(self, text: str):
        self.text = text
        self.tokens = list(tokens_of(text))
        self.closing: dict[int, int] = {}  # a bracket that never closes is a mark like any other
        self.strays: set[Token] = set()  # the closing brackets that close nothing
        self.brackets: dict[int, Bracket] = {}  # outer ones first
        self.units: list[Unit] = []
        self.statements: list[Unit] = []
        self._line_breaks = [found.start() for found in re.finditer("\n", text)]
        self._match_brackets()
        self._walk(WHOLE_TEXT, "")

    def line(self, offset: int) -> int:
        return bisect_left(self._line_breaks, offset) + 1

    def cut(self, span: range) -> list[Token]:
        """The span's tokens, but no more than an arc can have."""
        return self.tokens[span.start : min(span.stop, span.start + LONGEST)]

    def level(self, span: range) -> Iterator[int]:
        """The tokens that are in no bracket of the span."""
        at = span.start
        while at < span.stop:
            yield at
            at = self.closing.get(at, at) + 1

    def inside(self, bracket: int) -> list[list[range]]:
        """A bracket's statements, each as its items.

        >>> Outline("a, b; c").inside(WHOLE_TEXT)
        [[range(0, 1), range(2, 3)], [range(4, 5)]]
        """
        statements: list[list[range]] = [[]]
        start = bracket + 1
        stop = self.closing.get(bracket, len(self.tokens))
        for at in self.level(range(start, stop)):
            token = self.tokens[at]
            ends_statement = self._ends_statement(token)
            parts_items = self._parts_items(token)
            if not (ends_statement or parts_items or self._begins_statement(at, bracket)):
                continue
            statements[-1].append(range(start, at))
            if not parts_items and (token.kind != "." or bracket == WHOLE_TEXT):
                statements.append([])
            start = at + 1 if ends_statement or parts_items else at
        statements[-1].append(range(start, stop))
        return [filled for items in statements if (filled := list(filter(None, items)))]

    def _match_brackets(self) -> None:
        stack = []
        for at, token in enumerate(self.tokens):
            if token.kind in _CLOSERS:
                stack.append(at)
                check_nesting(len(stack))
            elif stack and token.kind == _CLOSERS[self.tokens[stack[-1]].kind]:
                self.closing[stack.pop()] = at
            elif token.kind in ")]}":
                self.strays.add(token)

    def _ends_statement(self, token: Token) -> bool:
        return token.kind == ";" or (token.kind == "." and self.text[token.end : token.end + 1].isspace())

    def _parts_items(self, token: Token) -> bool:
        return token.kind == "," or token.text == "and" or self.text[token.start - 1 : token.end + 1] in _SLASHES

    def _begins_statement(self, at: int, bracket: int) -> bool:
        """A new line does, unless the line before it is plainly unfinished."""
        token = self.tokens[at]
        before = self.tokens[at - 1].kind
        awaits_value = before in (*ASSIGNS, "->") or (before == "," and bracket != WHOLE_TEXT)
        opens_its_block = token.kind == "{" and before in ("word", ">", ")")
        return token.starts_line and not awaits_value and not opens_its_block

    def _walk(self, bracket: int, inherited: str) -> None:
        """Adds the units in a bracket, and in those inside it. `inherited` is the bracket's own holder."""
        statements = self.inside(bracket)
        # All that a bracket on one line holds is no unit beside the bracket itself.
        is_one_line = bracket != WHOLE_TEXT and not self._has_line_break(bracket)
        holder = inherited
        for items in statements:
            for item in items:
                goes_on = item is not items[0] or self.tokens[item.start].kind == "."
                holder = inherited or self._holder_of(item) or (holder if goes_on else "")
                self._walk_item(item, holder, bracket, is_in_list=bool(inherited))
            if not is_one_line or len(statements) > 1:
                self._add(self.statements, range(items[0].start, items[-1].stop), holder, bracket)
        if not is_one_line:
            self._add_lines(statements, inherited, bracket)

    def _has_line_break(self, bracket: int) -> bool:
        return any(token.starts_line for token in self.cut(range(bracket + 1, self.closing[bracket])))

    def _walk_item(self, item: range, holder: str, bracket: int, *, is_in_list: bool) -> None:
        for part in (item, *self._repeats(item)):
            self._add(self.units, part, holder, bracket)
        for at in filter(self.closing.__contains__, self.level(item)):
            before = [token.kind for token in self.tokens[max(item.start, at - 30) : at]] or [""]
            is_value = is_in_list or not at or not set(before).isdisjoint(ASSIGNS)
            is_list = self.tokens[at].kind != "{" or (is_value and before[-1] not in (")", "=>"))
            self.brackets[at] = Bracket(holder, item, is_list)
            # The word before a bracket may or may not belong to it.
            with_word = at - 1 if before[-1] == "word" else at
            with_call = at - 1 if at and self.tokens[at - 1].calls(self.tokens[at]) else at
            for start in {with_word, with_call}:
                self._add(self.units, range(start, self.closing[at] + 1), holder, bracket)
            self._walk(at, holder if is_list else "")

    def _add_lines(self, statements: list[list[range]], inherited: str, bracket: int) -> None:
        """A line of several items may be one arc."""
        for _, found in groupby(chain(*statements), lambda item: self.line(self.tokens[item.start].start)):
            items = list(found)
            if len(items) > 1 and (inherited or not self._holder_of(items[0])):
                self._add(self.units, range(items[0].start, items[-1].stop), inherited, bracket)

    def _repeats(self, item: range) -> list[range]:
        """Arcs may follow one another with no comma.

        >>> Outline("a b 4 b c -2")._repeats(range(6))
        [range(0, 3), range(3, 6)]
        """
        found = _REPEATS.fullmatch(kinds_of(self.tokens[item.start : item.stop])) if len(item) > 3 else None
        if not found or not {"n"} < set(found[1]):
            return []
        size = len(found[1])
        return [range(at, at + size) for at in item[found.start(1) :: size]]

    def _holder_of(self, item: range) -> str:
        outermost = [self.tokens[at] for at in self.level(item[:40])]
        return holder_of(outermost, self.cut(item[:3]))

    def _add(self, units: list[Unit], span: range, holder: str, bracket: int) -> None:
        kept = [token for token in self.cut(span) if token.kind not in ".$"]
        if len(kept) > 1 and len(span) <= LONGEST and self.strays.isdisjoint(kept):
            units.append(Unit(kept, holder, bracket))
