"""How much input is accepted, and how a fault in it is worded."""

from visualizer.errors import InputError
from visualizer.spelling import isolated

MAX_BYTES = 50_000_000
MAX_VERTICES = 1_000_000
MAX_ARCS = 5_000_000
MAX_WEIGHT_DIGITS = 400  # every double fits
MAX_DENOMINATOR_DIGITS = 1_000
MAX_NESTING = 100


class PastLimit(InputError):
    """No other way of reading the input need be tried."""


def check_size(size: int, what: str = "the file") -> None:
    if size > MAX_BYTES:
        raise PastLimit(f"{what} is larger than the limit of {MAX_BYTES // 1_000_000} MB")


def check_counts(vertices: int = 0, arcs: int = 0) -> None:
    if vertices > MAX_VERTICES:
        raise PastLimit(f"{vertices:,} vertices are more than the limit of {MAX_VERTICES:,}")
    if arcs > MAX_ARCS:
        raise PastLimit(f"{arcs:,} arcs are more than the limit of {MAX_ARCS:,}")


def check_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise PastLimit(f"the nesting is deeper than the limit of {MAX_NESTING} levels")


def shown(text: object) -> str:
    """A piece of the input, made short and printable for a message."""
    whole = str(text)
    return (
        '"' + isolated("".join(c if c.isprintable() else "?" for c in whole[:40])) + ('…"' if len(whole) > 40 else '"')
    )
