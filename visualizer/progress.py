"""How far the work in hand has got. Long loops say so here, and a server's worker passes it on to whoever waits."""

from typing import TypedDict


class Progress(TypedDict):
    text: str
    done: float | None  # from 0 to 1, if there is a way to tell


_latest: Progress | None = None


def report(text: str, done: float | None = None) -> None:
    global _latest
    _latest = Progress(text=text, done=done)


def take() -> Progress | None:
    """The latest report, if there has been one since the last call."""
    global _latest
    found, _latest = _latest, None
    return found
