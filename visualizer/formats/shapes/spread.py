"""An arc may be spread over several places. These functions put it together as one unit."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, groupby, pairwise

from visualizer.formats.shapes.outline import WHOLE_TEXT, Unit
from visualizer.formats.shapes.shape import Shape, shape_of
from visualizer.formats.shapes.tokens import VALUES, Token, kinds_of
from visualizer.formats.tables.vocabulary import CUES

_MOST_TRIED = 9  # orders of a record's fields, and choices of lists that stand side by side

# An arc as a record, with a statement for each field.


def records(statements: list[Unit]) -> Iterator[Unit]:
    """A record shows as a run of statements with different labels, which then comes again.

    >>> from visualizer.formats.shapes.outline import Outline
    >>> outline = Outline("from: a\\nto: b\\nfrom: b\\nto: c")
    >>> [" ".join(token.text for token in unit.tokens) for unit in records(outline.statements)]
    ['from : a to : b', 'from : b to : c']
    """
    for _, siblings in groupby(sorted(statements, key=lambda unit: unit.bracket), lambda unit: unit.bracket):
        yield from _records_among(list(siblings))


def _records_among(statements: list[Unit]) -> Iterator[Unit]:
    # Each kind of statement becomes one letter, so that a pattern can find the runs.
    letters: dict[tuple[str, ...], str] = {}
    line = "".join(letters.setdefault(_labels_of(unit), chr(256 + len(letters))) for unit in statements)
    telling = {letter for labels, letter in letters.items() if labels and labels[-1].lower() in CUES}
    openers = {letter for letter, unit in zip(line, statements, strict=True) if unit.tokens[0].kind in ("-", "[")}
    for order in dict.fromkeys(_from_its_opener(order, openers) for order in _repeated_orders(line)):
        # Fields whose labels tell their roles may come in any order.
        pattern = re.compile(f"[{order}]{{{len(order)}}}" if telling >= set(order) else order)
        at = 0
        while found := pattern.search(line, at):
            if set(found[0]) == set(order) and not _spans_two_items(statements[found.start() : found.end()]):
                yield _joined([statements[line.index(letter, found.start())] for letter in order])
                at = found.end()
            else:
                at = found.start() + 1


def _spans_two_items(fields: list[Unit]) -> bool:
    """In YAML, only a record's first field has a dash. In a Markdown list, all have."""
    have_dashes = [field.tokens[0].kind == "-" for field in fields]
    return any(have_dashes[1:]) and not all(have_dashes)


def _repeated_orders(line: str) -> list[str]:
    """
    >>> _repeated_orders("xabcabcabcx")
    ['abc']
    """
    repeated = dict.fromkeys(re.findall(r"(.{2,8}?)\1", line))
    return [order for order in repeated if len(set(order)) == len(order)][:_MOST_TRIED]


def _from_its_opener(order: str, openers: set[str]) -> str:
    """A run may be found from the middle of a record on. But YAML's dash and TOML's bracket show where one begins.

    >>> _from_its_opener("bca", {"a"})
    'abc'
    """
    starts = [at for at, letter in enumerate(order) if letter in openers]
    return order[starts[0] :] + order[: starts[0]] if len(starts) == 1 else order


def _joined(fields: list[Unit]) -> Unit:
    """The dash that begins an item in YAML is no part of the record."""
    tokens = [token for field in fields for token in field.tokens if token.kind != "-" or not token.starts_line]
    return fields[0]._replace(tokens=tokens)


def _labels_of(unit: Unit) -> tuple[str, ...]:
    return tuple(token.text for token, following in pairwise(unit.tokens) if _is_label(token, following))


def _is_label(token: Token, following: Token) -> bool:
    leads = following.kind in ":=([>" or token.text in ("from", "to")
    return token.kind == "/" or (token.kind in ("word", "text") and leads)


# An arc as one place in each of several lists.

_NAME = r"[wt](?:[\[(][wn]?)?[\])]?[=:→]"  # in the kinds of tokens: x =, x[9] = or "x":
_NAME_OF_WORDS = re.compile(_NAME + r"w?[(\[{]*+$")
_NAME_OF_OTHERS = re.compile(_NAME + r"[^n=:→);]*+$|ww?$")
_LONGEST_CELL = 8  # tokens

Column = list[list[Token]]  # a list's items, each with the list's name and an equals sign in front


def side_by_side(tokens: list[Token]) -> Iterator[Unit]:
    """Lists of one length, such as the arcs' starts, ends and weights, have an arc in each place.

    >>> from visualizer.formats.shapes.tokens import tokens_of
    >>> units = side_by_side(list(tokens_of("u = [0, 1, 2]; v = [1, 2, 0]")))
    >>> [" ".join(token.text for token in unit.tokens if token.kind != "=") for unit in units]
    ['u 0 v 1', 'u 1 v 2', 'u 2 v 0']
    """
    by_length: dict[int, list[Column]] = defaultdict(list)
    for column in _named_lists([token for token in tokens if token.kind not in ",$" and token.text != "and"]):
        by_length[len(column)].append(column)
    for alike in by_length.values():
        alike.sort(key=lambda column: column[0][2].start)
        for size in (2, 3):
            for at in range(min(len(alike) - size + 1, _MOST_TRIED)):
                if _are_columns(columns := alike[at : at + size]):
                    yield from (Unit(list(chain(*cells))) for cells in zip(*columns, strict=True))


def _named_lists(tokens: list[Token]) -> Iterator[Column]:
    kinds = kinds_of(tokens)
    texts = [token.text for token in tokens]
    for size in range(1, _LONGEST_CELL + 1):
        for run in re.finditer(rf"(.{{{size}}})(?:\1(?![:=])){{2,}}+", kinds):
            lead_start = max(run.start() - 30, 0)
            named = (_NAME_OF_WORDS if run[1] == "w" else _NAME_OF_OTHERS).search(kinds[lead_start : run.start()])
            varying = sum(len(set(texts[run.start() + at : run.end() : size])) > 1 for at in range(size))
            if named and varying < 3 and _is_cell(run[1]):
                name = tokens[lead_start + named.start()]._replace(kind="word")
                yield [[name, name._replace(kind="="), *tokens[at : at + size]] for at in range(*run.span(), size)]


def _is_cell(kinds: str) -> bool:
    """It has a value, and is not itself a repeat of something shorter.

    >>> [_is_cell(kinds) for kinds in ("(nn)", "nn", "()")]
    [True, False, False]
    """
    return re.search("[wtn]", kinds) is not None and kinds not in (kinds * 2)[1:-1]


def _are_columns(lists: Sequence[Column]) -> bool:
    """Lists with one name are the rows of a matrix."""
    are_apart = all(one[-1][-1].end <= following[0][2].start for one, following in pairwise(lists))
    return are_apart and lists[0][0][0].text != lists[-1][0][0].text


# An arc as an item in its vertex's list.

_LONGEST_GAP = 12  # tokens between a vertex and its first arc


def with_their_vertices(items: list[Unit], tokens: list[Token], places: dict[int, int]) -> list[Unit]:
    """In an adjacency list, a vertex stands once before its arcs. This puts it in front of each of them.

    `places` has each token's index, by its start. The result is empty if the items are not in such lists.
    """
    spans = [(-1, -1), *((places[item.tokens[0].start], places[item.tokens[-1].start]) for item in items)]
    gaps = [tokens[max(end + 1, start - _LONGEST_GAP) : start] for (_, end), (start, _) in pairwise(spans)]
    if not (lead := _usual_lead(gaps, _names_in(items))):
        return []
    owned = []
    owner: list[Token] = []
    bracket = WHOLE_TEXT
    for item, gap in zip(items, gaps, strict=True):
        if gap and shape_of(gap[-len(lead) :]) == lead:
            owner = gap[-len(lead) :]
            if _is_argument_of_another_call(owner, tokens[places[owner[0].start] - 1]):
                owner = []
        elif item.bracket != bracket:
            owner = []
        bracket = item.bracket
        if owner:
            owned.append(item._replace(tokens=[*owner, *item.tokens], owned=True))
    some_list_is_long = len({unit.tokens[0] for unit in owned}) < max(len(owned), 3)
    return owned if some_list_is_long else []


def _is_argument_of_another_call(lead: list[Token], before: Token) -> bool:
    """In "add(0, 1, 4) add(0, 2)", the 4 is no vertex with the arc (0, 2) in its list."""
    kinds = kinds_of(lead)
    return before.kind in (",", "=") and ")" in kinds.partition("(")[0]


def _names_in(items: list[Unit]) -> set[str]:
    """The values that may be vertices. One that every item has is only wording."""
    uses = Counter(text for item in items for text in {token.text for token in item.tokens if token.kind in VALUES})
    return {text for text, count in uses.items() if count < max(len(items), 2)}


def _usual_lead(gaps: list[list[Token]], names: set[str]) -> Shape:
    """The commonest shape of what stands between two items, from its last vertex on."""
    leads: Counter[Shape] = Counter()
    for gap in gaps:
        lead = next((gap[at:] for at in reversed(range(len(gap))) if gap[at].text in names), [])
        if lead and not re.search("[n;]", kinds_of(lead[1:])):
            leads[shape_of(lead)] += 1
    return leads.most_common(1)[0][0] if leads else ()
