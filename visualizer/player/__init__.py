"""The player's JavaScript and CSS as single texts, for the app and the HTML export alike. There is no build step."""

import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from urllib.parse import quote

from visualizer.core.contract import Setup
from visualizer.player.bundle import bundle
from visualizer.story.playback.comparison import BASELINES

HERE = Path(__file__).parent
VIS = "lib/vis-9.1.2/vis-network.min.js"  # in pyvis

# Inline, so that a page fetches no icon.
ICON = "data:image/svg+xml," + quote(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><path d="M4 25c8 4 12-1 9-7s1-11 9-9" fill="none" '
    'stroke="#009e73" stroke-width="5" stroke-linecap="round"/><circle cx="23" cy="9" r="6" fill="#009e73"/></svg>'
)


@cache
def script(entry: str) -> str:
    return f"{vis()}\n{bundled(entry)}"


def bundled(entry: str) -> str:
    """`entry` and what it imports. Its exports become `snakesPlayer`."""
    return f"const snakesPlayer = {bundle(HERE / entry)};"


def folder_of(package: str) -> Path:
    """Without importing it: pyvis would load IPython."""
    spec = find_spec(package)
    if not spec or not spec.submodule_search_locations:
        raise ModuleNotFoundError(f"No module named {package!r}")
    return Path(next(iter(spec.submodule_search_locations)))


def vis() -> str:
    text = (folder_of("pyvis") / VIS).read_text(encoding="utf-8")
    return re.sub(r"//# sourceMappingURL=\S+", "", text)


@cache
def styles() -> str:
    return "\n".join(path.read_text(encoding="utf-8") for path in sorted((HERE / "styles").glob("[0-9]*.css")))


@cache
def setup() -> Setup:
    return Setup(baselines=[(name, entry.label) for name, entry in BASELINES.items()])
