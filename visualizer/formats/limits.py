"""How much input is accepted, and how a fault in it is worded."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import accumulate

from visualizer.core.errors import InputError
from visualizer.core.spelling import isolated

MAX_BYTES = 50_000_000
MAX_VERTICES = 1_000_000
MAX_ARCS = 5_000_000
MAX_WEIGHT_DIGITS = 400  # every double fits
MAX_COMMON_DIGITS = 1_000  # of the denominator that all weights share
MAX_NESTING = 100
MAX_GUESSED = 3_000_000  # characters in which a repeated shape is sought unasked
HEAD = 200_000  # characters in which a format must show its sign

_STRING = re.compile(rb'"[^"]*+"?')
_DEEPER = bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff")  # 1 and −1
_OTHERS = bytes(set(range(256)) - set(b'[{]}"'))


class SureFault(InputError):
    """No other way of reading the input need be tried."""


class NamedFault(InputError):
    """The input itself says what the faulty part is meant to be, so no guess may read round it."""


@contextmanager
def naming_faults() -> Iterator[None]:
    """Any fault inside becomes a NamedFault, unless it is a SureFault."""
    try:
        yield
    except SureFault:
        raise
    except InputError as error:
        raise NamedFault(str(error)) from None


def check_size(size: int, what: str = "the file") -> None:
    if size > MAX_BYTES:
        raise SureFault(f"{what} is larger than the limit of {MAX_BYTES // 1_000_000} MB")


def check_counts(vertices: int = 0, arcs: int = 0) -> None:
    if vertices > MAX_VERTICES:
        raise SureFault(f"{vertices:,} vertices are more than the limit of {MAX_VERTICES:,}")
    if arcs > MAX_ARCS:
        raise SureFault(f"{arcs:,} arcs are more than the limit of {MAX_ARCS:,}")


def check_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise SureFault(f"the nesting is deeper than the limit of {MAX_NESTING} levels")


def check_json_nesting(text: str) -> None:
    """Before it is parsed: in a browser, too deep a recursion kills Python instead of raising."""
    marks = text.encode(errors="ignore").replace(b"\\\\", b"").replace(b'\\"', b"").translate(_DEEPER, _OTHERS)
    bare = _STRING.sub(b"", marks.replace(b'""', b""))  # few strings hold a bracket, so the pattern has little to do
    check_nesting(max(accumulate(memoryview(bare).cast("b")), default=0))


def shown(text: object) -> str:
    """A piece of the input, made short and printable for a message."""
    start = "".join(c if c.isprintable() else "?" for c in str(text)[:40])
    return f'"{isolated(start)}{"…" * (len(str(text)) > 40)}"'
