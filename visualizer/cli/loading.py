"""From FILE and --source to a graph."""

import argparse
import shlex
import sys
from dataclasses import replace
from pathlib import Path

from visualizer import formats
from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.graphs.samples import samples
from visualizer.story.words import listing


def load(arguments: argparse.Namespace) -> formats.Reading:
    return load_with_data(arguments)[0]


def load_with_data(arguments: argparse.Namespace) -> tuple[formats.Reading, bytes]:
    name = arguments.file
    try:
        data = _bytes(name)
    except OSError as error:
        if name in samples():
            return formats.Reading(samples()[name], "snakes", ()), b""
        hint = f" The samples are: {', '.join(samples())}." if isinstance(error, FileNotFoundError) else ""
        raise InputError(f"Cannot read {name}: {error.strerror}.{hint}") from error
    return formats.read(data, name, options_in(arguments)), data


def options_in(arguments: argparse.Namespace) -> dict[str, str]:
    return {option: value for option in formats.OPTIONS if (value := getattr(arguments, option)) is not None}


def report(reading: formats.Reading) -> None:
    """Say on standard error what was read, and how to overrule each guess."""
    said = [reading.summary]
    for notice in reading.notices:
        flags = " or ".join(f"--{notice.option} {shlex.quote(value)}" for value, _ in notice.choices[:3])
        said.append(f"{notice.text} (overrule with {flags})" if flags else notice.text)
    print("; ".join(said), file=sys.stderr)


def with_source(document: Document, name: str | None) -> Document:
    if name is None:
        return replace(document, source=document.source or (0 if document.vertices else None))
    if name not in document.vertices:
        known = listing(document.vertices, most=6) or "none"
        raise InputError(f"The source {name!r} is not in the graph. Its vertices are {known}.")
    return replace(document, source=document.vertices.index(name))


def _bytes(name: str) -> bytes:
    """One byte past the limit at most: enough for the reader to refuse it."""
    if name == "-":
        if sys.stdin is None:
            raise InputError("Cannot read the graph: standard input is closed.")
        return sys.stdin.buffer.read(formats.MAX_BYTES + 1)
    with Path(name).open("rb") as file:
        return file.read(formats.MAX_BYTES + 1)
