"""Whether pairs of names look like the arcs of a graph."""

from collections.abc import Sequence

from visualizer.formats.weights import is_natural

Pairs = Sequence[tuple[str, str]]


def density(names: set[str]) -> float:
    """Vertex numbers leave few gaps, as coordinates, colours and dates do not. Counting in tens leaves none.

    >>> density({"0", "1", "2"}), density({"10", "20", "30", "40"}), density({"0", "7"}), density({"a", "z"})
    (1.0, 1.0, 0.25, 1.0)
    """
    numbers = {int(name) for name in names if is_natural(name)}
    if len(numbers) < len(names):
        return 1.0
    step = 10 if len(numbers) > 3 and all(number % 10 == 0 for number in numbers) else 1
    return len(names) / ((max(numbers) - min(numbers)) // step + 1)


def count_proper(pairs: Pairs) -> int:
    """How many are neither a loop nor a copy.

    >>> count_proper([("a", "b"), ("a", "b"), ("c", "c")])
    1
    """
    return len({(u, v) for u, v in pairs if u != v})


def _some_meet(pairs: Pairs) -> bool:
    return not {u for u, _ in pairs}.isdisjoint(v for _, v in pairs)


def could_be_a_graph(pairs: Pairs) -> bool:
    """The mild test, for pairs that words have already called arcs.

    >>> could_be_a_graph([("0", "1"), ("2", "3")]), could_be_a_graph([("40", "5"), ("70", "20")])
    (True, False)
    """
    if len(pairs) < 2:
        return True
    names = {name for pair in pairs for name in pair}
    return 3 * count_proper(pairs) > len(pairs) and (_some_meet(pairs) or density(names) >= 0.5)


def looks_like_a_graph(pairs: Pairs) -> bool:
    """The strict test: at least three arcs, which hang together and are seldom loops or copies.

    >>> looks_like_a_graph([("0", "1"), ("1", "2"), ("0", "2")]), looks_like_a_graph([("0", "1"), ("2", "3")])
    (True, False)
    """
    names = {name for pair in pairs for name in pair}
    are_enough = len(pairs) >= max(3, len(names) - 2)
    return are_enough and _some_meet(pairs) and density(names) >= 0.6 and 4 * count_proper(pairs) >= 3 * len(pairs)
