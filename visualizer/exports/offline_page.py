"""The player and one run, with every answer that it may ask for, as one offline HTML file."""

import base64
import gzip
import html
from collections.abc import Iterator
from contextlib import suppress

from solver.analysis.snapshot import MOVING
from visualizer import formats, player
from visualizer.document import Document
from visualizer.errors import InputError
from visualizer.exports import dumps
from visualizer.layout import laid_out
from visualizer.story.comparison import RIVALS
from visualizer.story.questions import Oracle, drawable
from visualizer.story.recording import Run

MOST_CELLS = 200_000  # steps × (vertices + arcs)
EVERY_SOURCE = 100  # vertices; a larger graph has distances from its own source alone
WHAT_IF_CELLS = 500_000  # the same × fates; past this the reruns behind "what if" are left out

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


def handout(document: Document, variant: str) -> str:
    if not drawable(document):
        raise _too_big("the graph cannot be drawn")
    oracle = Oracle(document, variant)
    run = oracle.run
    if run.cells > MOST_CELLS:
        raise _too_big(f"steps × (vertices + arcs) is {run.cells:,}, and the limit {MOST_CELLS:,}")
    answers = {}
    for asked in _questions(run, document.source or 0):
        with suppress(InputError):  # a comparison that is too long is left out, and the player says so
            answers[asked] = oracle.answer(asked)
    data = {"graph": formats.to_wire(laid_out(document)), "variant": variant, "answers": answers}
    # Base64 also keeps users' text from ever being read as markup.
    packed = base64.b64encode(gzip.compress(dumps(data | {"vis": player.vis_options()}).encode(), mtime=0)).decode()
    title = html.escape(document.title or "Snakes")
    return PAGE.format(title=title, css=player.styles(), script=player.script("offline.js"), data=packed)


def _too_big(why: str) -> InputError:
    return InputError(f"This run is too big for one HTML file: {why}. `snakes trace` writes a run of any size.")


def _questions(run: Run, source: int) -> Iterator[str]:
    n = run.network.n
    yield from ("reel", "claims", "growth")
    yield from (f"result {v}" for v in (range(n) if n <= EVERY_SOURCE else [source]))
    yield from (f"vertex {v}" for v in range(n))
    yield from (f"arc {arc}" for arc in range(run.network.m))
    yield from (f"snake {name}" for name in run.lives)
    yield from (f"compare {rival} {source}" for rival in RIVALS if n)
    what_ifs = run.cells * sum(len(now.fates) for now in run.steps) <= WHAT_IF_CELLS
    for index, now in enumerate(run.steps):
        if now.phase in MOVING:
            yield from (f"inside {index}", f"quiz {index}")
            yield from (f"what-if {fate.name} {index}" for fate in now.fates if what_ifs)
