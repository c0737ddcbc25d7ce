"""What a format's module tells the registry about itself."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from visualizer.document import Document
from visualizer.formats.builder import Builder

HEAD = 200_000  # characters in which a format must show its sign
COMMENTS = r"(?:\s++|(?:#|%|//)[^\n]*+|/\*.*?\*/)*+"  # a pattern for whatever may stand before the sign


@dataclass(frozen=True)
class Writer:
    label: str  # in the Share menu
    ending: str  # of the saved file's name
    write: Callable[[Document], str]
    short: str = ""  # for its button there, if the label is long


@dataclass(frozen=True)
class Format:
    name: str  # the value of --format
    title: str  # what it is called in the Open dialog
    read: Callable[[str, Builder], None]
    recognises: Callable[[str], bool] | None = None  # None if it is only ever chosen by name
    suffixes: tuple[str, ...] = ()  # of file names that promise this format
    writer: Writer | None = None
    tentative: bool = False  # its sign is weak, so other forms of typed text are tried too


def starts_with(pattern: str) -> Callable[[str], bool]:
    """A `recognises` for a format that is known by how its text begins, in upper or lower case."""
    return lambda text: re.match(pattern, text[:HEAD], re.I | re.S) is not None
