"""What every browser is given when it opens the page."""

import hashlib
from functools import cache

from visualizer import formats, player
from visualizer.exports import dumps
from visualizer.exports.pictures import MOST_PICTURES
from visualizer.samples import samples
from visualizer.story import Json
from visualizer.story.questions import MOST_ARCS, MOST_VERTICES

# Set once, before the server starts: the variant, and the file named on the command line.
launch: Json = {"variant": "basic", "file": None}


@cache
def opening_data() -> Json:
    return {
        "variant": launch["variant"],
        "hasFile": launch["file"] is not None,
        # Tells a reload, which keeps the user's work, from a new start with another file.
        "stamp": hashlib.sha256(dumps(launch).encode()).hexdigest()[:16],
        "samples": [{"name": name, "graph": formats.to_wire(document)} for name, document in samples().items()],
        "limits": {"vertices": MOST_VERTICES, "arcs": MOST_ARCS, "bytes": formats.MAX_BYTES, "pictures": MOST_PICTURES},
        "overrules": dict(formats.OPTIONS),
        "vis": player.vis_options(),
    }
