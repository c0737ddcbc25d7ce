"""Shrinking, a slice at a time. The player carries the search's bookmark, and stops it by not asking again."""

import time
from dataclasses import replace

from solver.analysis import Bookmark, Form, shrink
from visualizer.core import contract
from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.core.spelling import count
from visualizer.graphs.for_player import graph_of
from visualizer.story.reasons.shrink_goals import ShrinkTarget

SLICE = 0.25  # seconds
KEEPS_PLACES = 24  # vertices; a part of a larger graph is laid out afresh, as its vertices may lie far apart


def shrink_slice(target: ShrinkTarget, graph: Document, handed_back: contract.Bookmark | None) -> contract.Shrinking:
    deadline = time.monotonic() + SLICE
    searching = shrink(target.goal, _checked(target, handed_back) if handed_back else None)
    now = next(bookmark for bookmark in searching if not bookmark.batch or time.monotonic() >= deadline)
    text = f"{count(len(now.arcs), 'arc')} left"
    found = None
    if not now.batch:
        shrunk, part, text = target.result(now, graph.title)
        if graph.positions and len(graph.vertices) <= KEEPS_PLACES and not shrunk.padding.vertices:
            part = replace(part, positions=tuple(graph.positions[v] for v in shrunk.vertices))
        step, snake = shrunk.sighting
        found = contract.Subgraph(arcs=list(shrunk.arcs), graph=graph_of(part), step=step, snake=snake)
    bookmark = contract.Bookmark(
        arcs=list(now.arcs), form=now.form, batch=now.batch, at=now.at, confirmed=now.confirmed
    )
    return contract.Shrinking(text=text, done=target.done(now), bookmark=bookmark, found=found)


def _checked(target: ShrinkTarget, sent: contract.Bookmark) -> Bookmark:
    arcs = set(sent["arcs"])
    if not (
        sent["arcs"] == sorted(arcs)
        and target.goal.needed <= arcs <= set(range(target.recording.network.m))
        and sent["form"] in list(Form)
        and min(sent["batch"] - 1, sent["at"], sent["confirmed"]) >= 0
    ):
        raise InputError("The request's bookmark is not that of this search.")
    return Bookmark(tuple(sent["arcs"]), Form(sent["form"]), sent["batch"], sent["at"], sent["confirmed"])
