"""The player's folders import one way. docs/architecture.md has the diagram."""

import re
from os.path import normpath
from pathlib import Path

from visualizer import player

# A folder may import from itself and from those after it.
FOLDERS = [
    "entries",
    "app",
    "app/my-graphs",
    "app/import",
    "app/export",
    "app/editor",
    "app/storage",
    "app/backend",
    "modes",
    "modes/practice",
    "ui",
    "ui/panels",
    "ui/controls",
    "render",
    "model",
    "autolayout",
    "geometry",
    "core",
]
# This finds the imports of types too: `@import {A} from "./a.js"` and `import("./a.js").A`.
IMPORTED_PATH = re.compile(r'(?:from |import\()"(\.[^"]+)"')


def imports():
    """Yields each importing file and the file that it imports, both from the player's folder."""
    for path in [*player.HERE.rglob("*.js"), *player.HERE.rglob("*.d.ts")]:
        importer = path.relative_to(player.HERE)
        for target in IMPORTED_PATH.findall(path.read_text(encoding="utf-8")):
            yield importer, Path(normpath(importer.parent / target))


def test_every_module_is_in_a_listed_folder():
    found = {path.parent.relative_to(player.HERE).as_posix() for path in player.HERE.rglob("*.js")}
    assert found == set(FOLDERS)


def test_a_folder_imports_only_from_those_after_it():
    def rank(path):
        return FOLDERS.index(path.parent.as_posix())

    found = list(imports())
    assert found
    assert [f"{importer} imports {target}" for importer, target in found if rank(target) < rank(importer)] == []
