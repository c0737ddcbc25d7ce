"""The player in someone else's page. It is the offline page in a frame, so it needs no server of ours."""

from __future__ import annotations

import hashlib
import html
import os
from collections import deque
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Any

import networkx as nx

import solver
from solver.analysis import Run, Weight
from visualizer.embedding.conversion import prepared
from visualizer.exports.offline_page import offline_page

SANDBOX = "allow-scripts"

_page = lru_cache(maxsize=32)(offline_page)  # each step of `st_snakes` is a rerun


@dataclass(frozen=True)
class Shown:
    """What `show` returns. A notebook displays it as the player."""

    page: str = field(repr=False)
    height: int

    def _repr_html_(self) -> str:
        style = f"display: block; width: 100%; height: {self.height}px; border: 1px solid #8885; box-sizing: border-box"
        attributes = f'title="Snakes" sandbox="{SANDBOX}" allow="fullscreen" style="{style}"'
        return f'<div><iframe {attributes} srcdoc="{html.escape(self.page)}"></iframe></div>'


def show(
    graph: nx.Graph[Any] | str | os.PathLike[str],
    *,
    source: Hashable = None,
    weight: Weight = "weight",
    variant: str = "basic",
    height: int = 560,
) -> Shown:
    """The player, as the output of a notebook's cell. It works offline, and in the saved notebook.

    Parameters
        graph    a networkx graph, a file's path or a sample's name; vertices with a "pos" keep their places
        source   the vertex that distances are from; by default a file's own, or else the first
        weight   the name of an edge attribute, a function of (u, v, data), or None for 1 everywhere
        variant  "basic" or "improved"
        height   in pixels

    Raises ValueError for a run that is too large for one page: steps × (vertices + arcs) may be up to 200,000.

    >>> show(nx.DiGraph([("a", "b", {"weight": -3})]))
    Shown(height=560)
    """
    document, _ = prepared(graph, source, weight)
    return Shown(_page(document, variant), _checked(height))


def st_snakes(
    graph: nx.Graph[Any] | str | os.PathLike[str],
    *,
    key: str,
    source: Hashable = None,
    weight: Weight = "weight",
    variant: str = "basic",
    height: int = 560,
) -> solver.Step:
    """The player, in a Streamlit page. Returns the Step on screen; moving to another reruns the page.

    `key` tells the players of one page apart. The other parameters are those of `show`. The Step has the graph's own
    vertices, and its snakes have the names that are on screen.
    """
    import streamlit as st

    document, network = prepared(graph, source, weight)
    page = _page(document, variant)
    identity = hashlib.sha256(page.encode()).hexdigest()[:16]
    mount = st.components.v2.component("snakes_frame", js=Path(__file__).with_name("frame.js").read_text("utf-8"))
    data = {"page": page, "id": identity, "height": _checked(height), "sandbox": SANDBOX}
    match mount(key=key, data=data, on_shown_change=lambda: None).get("shown"):
        case {"id": shown, "step": int(step)} if shown == identity and step >= 0:
            index = step
        case _:
            index = 0
    # Beside a longer compared run, the step on screen may lie past the last.
    return deque(islice(solver.steps(Run(network, variant, short_names=True)), index + 1), maxlen=1)[0]


def _checked(height: int) -> int:
    if not isinstance(height, int) or height <= 0:
        raise ValueError(f"height must be a whole number of pixels, not {height!r}")
    return height
