"""The player and one run, with every answer that it may ask for, as one offline HTML file."""

import base64
import gzip
import html
from collections.abc import Iterator, Sized
from contextlib import suppress
from typing import cast

from solver.analysis import MOVING, WeightSearch
from visualizer import player
from visualizer.core import contract, limits, progress
from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.exports import dumps
from visualizer.graphs.for_player import graph_of
from visualizer.story.playback.comparison import BASELINES
from visualizer.story.questions import Questions, answer
from visualizer.story.recording import Recording

EVERY_SOURCE = 100  # vertices; a larger graph has distances from its own source alone
MOST_RERUN_CELLS = 1_000_000  # in all; once that much has gone into deciding weights, the rest are left out
MOST_WHAT_IFS = 200
MOST_STORY_ARCS = 600_000  # that all stories together light up

PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
 content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>{css}</style>
</head>
<body>
<noscript>This page needs JavaScript to play the run.</noscript>
<script>{script}</script>
<script>snakesPlayer.start(document.body, "{data}");</script>
</body>
</html>
"""


def offline_page(document: Document, variant: str, view: contract.View | None = None) -> str:
    if not limits.drawable(document):
        raise _too_big("the graph cannot be drawn")
    most_steps = limits.steps_within(limits.MOST_OFFLINE_CELLS, document)
    search = WeightSearch()
    recording = Recording(document, variant, most_steps, keep_tables=True, short_names=True)
    if recording.cut_off:
        raise _too_big(f"steps × (vertices + arcs) is {recording.cells:,}, and the limit {limits.MOST_OFFLINE_CELLS:,}")
    questions = Questions(recording, search)
    answers: dict[str, object] = {}
    for asked in _questions(recording, search):
        progress.report(f"{len(answers):,} answers packed")
        with suppress(InputError):  # a comparison that is too long is left out, and the player says so
            answers[asked] = answer(questions, asked)
    _add_stories(recording, questions, answers)
    graph = graph_of(document)
    data = contract.OfflineData(graph=graph, variant=variant, view=view or {}, answers=answers, setup=player.setup())
    # Base64 also keeps users' text from ever being read as markup.
    packed = base64.b64encode(gzip.compress(dumps(data).encode(), 6, mtime=0)).decode()
    title = html.escape(document.title or "Snakes")
    return PAGE.format(title=title, css=player.styles(), script=player.script("entries/offline.js"), data=packed)


def _add_stories(recording: Recording, questions: Questions, answers: dict[str, object]) -> None:
    """Each has a route, so on a long path all of them together are quadratic. The last are then left out."""
    n = recording.network.n
    m = recording.network.m
    spent = 0
    kinds = (("snake", recording.lives), ("vertex", range(n)), ("arc", range(m)))
    for number, asked in enumerate(f"{kind} {one}" for kind, all_of_them in kinds for one in all_of_them):
        progress.report(f"{number:,} stories packed", number / (len(recording.lives) + n + m))
        story = answers[asked] = cast("contract.Story", answer(questions, asked))
        lights = [light for one in story["events"] for light in (one["light"], one.get("workingLight")) if light]
        spent += len(story["route"]) + sum(len(cast("Sized", lit)) for light in lights for lit in light.values())
        if spent > MOST_STORY_ARCS:
            return


def _too_big(why: str) -> InputError:
    return InputError(f"This run is too big for one HTML file: {why}. `snakes trace` writes a run of any size.")


def _questions(recording: Recording, search: WeightSearch) -> Iterator[str]:
    n = recording.network.n
    source = recording.document.source or 0
    yield from ("reel 0", "claims", "growth", "depths", "practice", "events 0", f"last_dijkstra {source}")
    yield from (f"result {v}" for v in (range(n) if n <= EVERY_SOURCE else [source]))
    yield from (f"compare {baseline} {source}" for baseline in BASELINES if n)
    for index, step in enumerate(recording.steps):
        if step.phase in MOVING:
            yield from (f"small_steps {index}", f"quiz {index}", f"events {index}")
    accounts = [account for step in recording.steps for account in step.accounts]
    for account in accounts if len(accounts) <= MOST_WHAT_IFS else ():
        if search.spent <= MOST_RERUN_CELLS:
            yield f"what_if {account.snake} {account.step}"
