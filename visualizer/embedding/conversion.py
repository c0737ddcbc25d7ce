"""From what a program hands over to a graph that the player can show."""

from __future__ import annotations

import os
import warnings
from collections.abc import Hashable, Sequence
from dataclasses import replace
from math import isfinite
from pathlib import Path
from typing import Any

import networkx as nx

from solver.analysis import Network, Weight
from visualizer import formats
from visualizer.core.document import Document, Point
from visualizer.formats.names import clean, clean_names
from visualizer.graphs.positions import from_file, rescaled
from visualizer.graphs.samples import samples


def prepared(
    graph: nx.Graph[Any] | str | os.PathLike[str], source: Hashable, weight: Weight
) -> tuple[Document, Network]:
    """The graph for the screen, and the same in the caller's own vertices."""
    if isinstance(graph, str | os.PathLike):
        document = _from_path(graph, weight)
        network = Network.from_arcs(document.vertices, document.arcs)
        source = None if source is None else str(source)
    else:
        network = Network.from_networkx(graph, weight)
        document = _from_networkx(graph, network)
    if source is None:
        return document, network
    if source not in network.vertices:
        raise nx.NodeNotFound(f"the source {source!r} is not in the graph")
    return replace(document, source=network.vertices.index(source)), network


def _from_path(path: str | os.PathLike[str], weight: Weight) -> Document:
    if callable(weight):
        raise TypeError("for a file or a sample, weight is the name of an attribute or a column, or None")
    if isinstance(path, str) and path in samples() and not Path(path).is_file():
        data = formats.write(samples()[path], "snakes").encode()
    elif isinstance(path, str) and not os.path.exists(path):
        raise FileNotFoundError(f"{path!r} is neither a file nor a sample. The samples are: {', '.join(samples())}.")
    else:
        with open(path, "rb") as file:
            data = file.read(formats.MAX_BYTES + 1)
    reading = formats.read(data, os.fspath(path), {} if weight == "weight" else {"weight": str(weight or "none")})
    if reading.notices:
        warnings.warn(f"{os.fspath(path)}: {'; '.join(notice.text for notice in reading.notices)}", stacklevel=4)
    return from_file(reading, os.fspath(path))


def names_for(vertices: Sequence[Hashable]) -> list[str]:
    """A different one for each."""
    names = [str(vertex) for vertex in vertices]
    if len(set(names)) < len(names) or not all(names):  # as 1 and "1" would be
        names = [repr(vertex) for vertex in vertices]
    if len(set(names)) < len(names):
        names = [f"{name} ({number})" for number, name in enumerate(names, 1)]
    return names


def _from_networkx(graph: nx.Graph[Any], network: Network) -> Document:
    names = names_for(network.vertices)
    arcs = tuple(zip(network.source, network.target, map(network.exact, network.weight), strict=True))
    positions = tuple(_point(graph.nodes[vertex].get("pos")) for vertex in network.vertices)
    return rescaled(Document(clean_names(names), arcs, positions, None, clean(str(graph.name))))


def _point(pos: Any) -> Point | None:
    """networkx's y points up."""
    try:
        x, y = map(float, pos)
    except (TypeError, ValueError):
        return None
    return (x, 0.0 - y) if isfinite(x) and isfinite(y) else None
