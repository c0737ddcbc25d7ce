"""What every browser is given when it opens the page."""

from collections.abc import Mapping

from visualizer import formats, player
from visualizer.core import contract, limits
from visualizer.core.document import Document
from visualizer.formats.registry import FORMATS
from visualizer.formats.writers import WRITERS
from visualizer.graphs.for_player import graph_of
from visualizer.graphs.samples import samples
from visualizer.story.questions import Questions, answer
from visualizer.story.recording import record

MOST_CELLS = 20_000  # of a run that comes ready made


def page_data(own: Mapping[str, Document], ready: int | None) -> contract.PageData:
    """A teacher's `own` graphs, by name, come before the samples. So many of the list, or all, come `ready` to play."""
    listed: list[tuple[str, int | None, Document]] = [(name, None, one) for name, one in own.items()]
    listed += [(name, lesson, one) for lesson, (name, one) in enumerate(samples().items())]
    *titles, last = sorted(["CSV", "xlsx", *(format.title for format in FORMATS.values())], key=str.lower)
    return {
        "variant": "basic",
        "hasFile": False,
        "stamp": "",
        "samples": [{"name": name, "lesson": lesson, "graph": graph_of(one)} for name, lesson, one in listed],
        "answers": [_first_answers(document) for *_, document in listed[:ready]],
        "limits": {
            "vertices": limits.MOST_DRAWN_VERTICES,
            "arcs": limits.MOST_DRAWN_ARCS,
            "bytes": formats.MAX_BYTES,
            "pictures": limits.MOST_PICTURES,
        },
        "overrules": dict(formats.OPTIONS),
        "readable": f"{', '.join(titles)} and {last}",
        "savable": [
            {"name": name, "label": one.label, "short": one.short or one.label, "ending": one.ending}
            for name, one in WRITERS.items()
        ],
        "setup": player.setup(),
    }


def _first_answers(document: Document) -> dict[str, object]:
    recording = record(document, "basic")
    if not document.vertices or not limits.drawable(document) or recording.cells > MOST_CELLS:
        return {}
    questions = Questions(recording)
    asked = ["reel 0", f"result {document.source or 0}"]
    if any(caption.scene and (caption.scene.practice or caption.scene.exercise) for caption in document.captions):
        asked.append("practice")
    return {question: answer(questions, question) for question in asked}
