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
VIS_PATH = "lib/vis-9.1.2/vis-network.min.js"  # Its path inside the pyvis package.

# The order of the cascade: these two sheets come first, and then every other sheet in styles/, so a new one needs no
# entry here. The others must not depend on their order. Where two of them set the same property of an element, the
# rule that is to win has the more specific selector.
BASE_SHEETS = ("theme.css", "base.css")
# This sheet is for the homework pages alone. It styles bare elements, so it must stay out of the player.
HOMEWORK_SHEET = "homework-sheets.css"

# The icon is inline, so that a page does not have to fetch it.
ICON = "data:image/svg+xml," + quote(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><path d="M4 25c8 4 12-1 9-7s1-11 9-9" fill="none" '
    'stroke="#009e73" stroke-width="5" stroke-linecap="round"/><circle cx="23" cy="9" r="6" fill="#009e73"/></svg>'
)


@cache
def script(entry: str) -> str:
    """All the JavaScript that a page with a player needs: vis-network, and the bundle of `entry`."""
    return f"{vis_script()}\n{bundled(entry)}"


def bundled(entry: str) -> str:
    """The module `entry` and all that it imports, as one script. Its exports become `snakesPlayer`."""
    return f"const snakesPlayer = {bundle(HERE / entry)};"


def folder_of(package: str) -> Path:
    """Finds an installed package without importing it, because importing pyvis would load IPython."""
    spec = find_spec(package)
    if not spec or not spec.submodule_search_locations:
        raise ModuleNotFoundError(f"No module named {package!r}")
    return Path(next(iter(spec.submodule_search_locations)))


def vis_script() -> str:
    """The script of vis-network, without its link to a source map that no page serves."""
    text = (folder_of("pyvis") / VIS_PATH).read_text(encoding="utf-8")
    return re.sub(r"//# sourceMappingURL=\S+", "", text)


@cache
def styles() -> str:
    """All the CSS of the player."""
    every_sheet = {path.name for path in (HERE / "styles").glob("*.css")}
    component_sheets = sorted(every_sheet - {*BASE_SHEETS, HOMEWORK_SHEET})
    return _join_sheets(*BASE_SHEETS, *component_sheets)


def homework_styles() -> str:
    """All the CSS of a homework page, whose figures take their colours from the player's theme."""
    return _join_sheets(*BASE_SHEETS, HOMEWORK_SHEET)


def _join_sheets(*names: str) -> str:
    return "\n".join((HERE / "styles" / name).read_text(encoding="utf-8") for name in names)


@cache
def setup() -> Setup:
    """What the player must be told before it starts."""
    return Setup(baselines=[(name, entry.label) for name, entry in BASELINES.items()])
