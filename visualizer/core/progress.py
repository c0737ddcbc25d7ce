"""How far the work in hand has got. Long loops say so here, and a host passes it on to whoever waits."""

from collections.abc import Callable
from typing import TypedDict


class Progress(TypedDict):
    text: str
    done: float | None  # from 0 to 1, if there is a way to tell


listeners: list[Callable[[str, float | None], object]] = []


def report(text: str, done: float | None = None) -> None:
    for listener in listeners:
        listener(text, done)
