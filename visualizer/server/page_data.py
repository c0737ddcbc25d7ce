"""What every browser is given when it opens the page."""

import hashlib
from dataclasses import dataclass
from functools import cache

from visualizer import contract, formats, limits, player
from visualizer.exports import dumps
from visualizer.exports.gif import MOST_PICTURES
from visualizer.formats.registry import FORMATS, WRITERS
from visualizer.samples import samples

USUAL_PORT = 8501


@dataclass
class CommandLine:
    variant: str = "basic"
    file: contract.Launched | None = None
    hosts: tuple[str, ...] = ()  # under which the file is given out, beside loopback names
    displaced: bool = False


command_line = CommandLine()  # set once, before the server starts


@cache
def page_data() -> contract.PageData:
    *titles, last = sorted(["CSV", "xlsx", *(format.title for format in FORMATS.values())], key=str.lower)
    return {
        "variant": command_line.variant,
        "hasFile": command_line.file is not None,
        "stamp": hashlib.sha256(
            dumps({"variant": command_line.variant, "file": command_line.file}).encode()
        ).hexdigest()[:16],
        "usualPort": USUAL_PORT,
        "displaced": command_line.displaced,
        "samples": [{"name": name, "graph": contract.graph_of(document)} for name, document in samples().items()],
        "limits": {
            "vertices": limits.MOST_DRAWN_VERTICES,
            "arcs": limits.MOST_DRAWN_ARCS,
            "bytes": formats.MAX_BYTES,
            "pictures": MOST_PICTURES,
        },
        "overrules": dict(formats.OPTIONS),
        "readable": f"{', '.join(titles)} and {last}",
        "savable": [
            {"name": name, "label": one.label, "short": one.short or one.label, "ending": one.ending}
            for name, one in WRITERS.items()
        ],
        "setup": player.setup(),
    }
