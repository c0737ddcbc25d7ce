"""Short ways to state what a file should give."""

import pytest

from visualizer.core.errors import InputError
from visualizer.core.spelling import spell
from visualizer.formats import read


def arcs(data: bytes | str, **options: str) -> str:
    """The arcs in order, as "a>b:3 b>c:-1"."""
    document = read(data, options=options).document
    names = document.vertices
    return " ".join(f"{names[tail]}>{names[head]}:{spell(weight)}" for tail, head, weight in document.arcs)


def vertices(data: bytes | str, **options: str) -> str:
    return " ".join(read(data, options=options).document.vertices)


def notices(data: bytes | str, **options: str) -> str:
    return "; ".join(notice.text for notice in read(data, options=options).notices)


def refusal(data: bytes | str, **options: str) -> str:
    with pytest.raises(InputError) as caught:
        read(data, options=options)
    return str(caught.value)
