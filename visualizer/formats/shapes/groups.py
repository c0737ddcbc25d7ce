"""The units of a text, in groups that have one shape."""

from collections import defaultdict
from collections.abc import Iterator

from visualizer.formats.shapes import spread
from visualizer.formats.shapes.outline import Outline, Unit
from visualizer.formats.shapes.shape import Shape, shape_of
from visualizer.formats.shapes.tokens import kinds_of

_COMMONEST_SHAPES = 20  # those whose first unit is looked for at the end of a longer one
_LONGEST_LIST_ITEM = 14  # tokens of an arc in a vertex's list

Groups = dict[Shape, dict[int, Unit]]  # each unit is kept under the place of its last token


def groups(outline: Outline) -> Iterator[list[Unit]]:
    """A group whose units could be the items of adjacency lists comes twice: as it is, and with the lists' vertices."""
    found: Groups = defaultdict(dict)
    records = spread.records(outline.statements)
    for unit in (*outline.units, *outline.statements, *records, *spread.side_by_side(outline.tokens)):
        found[shape_of(unit.tokens)].setdefault(unit.tokens[-1].start, unit)
    repeated = sorted((shape for shape in found if len(found[shape]) > 1), key=lambda shape: len(found[shape]))
    for shape in repeated[-_COMMONEST_SHAPES:]:
        _add_introduced_units(shape, found)

    places = {token.start: at for at, token in enumerate(outline.tokens)}
    for shape, units in found.items():
        group = [units[at] for at in sorted(units)]
        yield group
        items = [unit for unit in group if _could_be_list_item(unit)] if len(shape) <= _LONGEST_LIST_ITEM else []
        if items and (owned := spread.with_their_vertices(items, outline.tokens, places)):
            yield owned


def _could_be_list_item(unit: Unit) -> bool:
    return 0 < kinds_of(unit.tokens).count("n") < 3


def _add_introduced_units(shape: Shape, found: Groups) -> None:
    """The first of a list often shares its line with what introduces it, as in "CREATE (a)-[4]->(b)"."""
    first, second, *_ = found[shape].values()
    longer = (units for other, units in found.items() if len(other) > len(shape) and other[-len(shape) :] == shape)
    for units in longer:
        for at, unit in units.items():
            lead, *rest = unit.tokens[-len(shape) - 1 :]
            triples = zip(first.tokens, second.tokens, rest, strict=True)
            other_wording = sum(one.text == other.text != own.text for one, other, own in triples)
            stands_apart = (any(shape) and lead.end < rest[0].start) or lead.kind in "([{:="
            if other_wording < 3 and stands_apart:
                holder = first.holder if lead.text == unit.holder or not first.holder else unit.holder
                found[shape].setdefault(at, Unit(rest, holder, unit.bracket))
