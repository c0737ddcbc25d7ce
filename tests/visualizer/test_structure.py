"""The rules of docs/architecture.md that no linter knows."""

import ast
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import solver
import solver.analysis
from tests import contract
from tests.graphs import run
from visualizer import formats
from visualizer.formats.registry import FORMATS
from visualizer.graphs.samples import samples

ROOT = Path(__file__).parents[2]

# Each part may import only from those before it.
VISUALIZER_ORDER = [
    "core",
    "formats",
    "graphs",
    "story",
    "player",
    "exports",
    "exercises",
    "embedding",
    "operations",
    "site",
    "server",
    "streamlit_app",
    "cli",
    "__main__",
]
STORY_ORDER = ["words", "recording", "profile_routes", "claims", "reasons", "playback", "practice", "questions"]


def nodes(folder, pattern="**/*.py"):
    for path in sorted(ROOT.joinpath(folder).glob(pattern)):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            yield path.relative_to(ROOT).as_posix(), node


def imports(folder, pattern="**/*.py"):
    for path, node in nodes(folder, pattern):
        if isinstance(node, ast.Import):
            yield from ((path, alias.name, None) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from ((path, node.module, alias.name) for alias in node.names)


def parts_of(folder):
    """The modules and the subfolders of Python that lie directly in a folder."""
    paths = (path.relative_to(ROOT / folder) for path in (ROOT / folder).rglob("*.py"))
    return {path.parts[0].removesuffix(".py") for path in paths} - {"__init__"}


def imports_against(order, folder):
    """The imports by which one part of a folder uses a part that comes later in the order."""
    package = folder.replace("/", ".") + "."
    found = []
    for path, module, name in imports(folder):
        imported = f"{module}.{name}"
        user = Path(path).relative_to(folder).parts[0].removesuffix(".py")
        if user == "__init__" or not imported.startswith(package):
            continue
        used = imported.removeprefix(package).split(".")[0]
        if order.index(used) > order.index(user):
            found.append(f"{path} imports {module}")
    return found


@pytest.mark.parametrize(("folder", "order"), [("visualizer", VISUALIZER_ORDER), ("visualizer/story", STORY_ORDER)])
def test_the_folders_import_one_way(folder, order):
    assert parts_of(folder) == set(order), "give each new folder its place in the order"
    assert imports_against(order, folder) == []
    assert imports_against(order[::-1], folder), "the check has seen no import at all"


def test_no_import_hides_its_folder_by_being_relative():
    relative = {path for path, node in nodes("visualizer") if isinstance(node, ast.ImportFrom) and node.level}
    assert relative <= {"visualizer/formats/registry.py"}  # It imports only the readers beside it.


def test_the_visualizer_enters_the_solver_by_its_two_doors():
    doors = {"solver": {*solver.__all__, "analysis", None}, "solver.analysis": {*solver.analysis.__all__, None}}
    entries = [entry for entry in imports("visualizer") if entry[1].split(".")[0] == "solver"]
    assert entries
    assert [entry for entry in entries if entry[2] not in doors.get(entry[1], ())] == []


def test_only_its_own_module_reaches_into_a_step():
    def reaches(node):
        return isinstance(node, ast.Attribute) and node.attr == "_now" and ast.unparse(node.value) != "self"

    found = {path for folder in ("solver", "visualizer") for path, node in nodes(folder) if reaches(node)}
    assert found == {"solver/analysis/step.py"}


def test_the_solver_knows_no_visualizer_and_its_procedures_no_analysis():
    assert [entry for entry in imports("solver") if entry[1].startswith("visualizer")] == []
    assert {path for path, module, _ in imports("solver", "*.py") if "analysis" in module} == {"solver/__init__.py"}


def test_the_player_has_the_types_that_python_has():
    assert contract.FILE.read_text(encoding="utf-8") == contract.declarations(), "run `make contract`"


def test_the_examples_of_additions_work(monkeypatch):
    made = {}
    for code in re.findall(r"```python\n(.*?)```", ROOT.joinpath("docs/architecture.md").read_text("utf-8"), re.S):
        exec(code, made)
    monkeypatch.setitem(FORMATS, "pairs", made["PAIRS"])
    assert formats.read("PAIRS\na/b\nb/c").document.arcs == ((0, 1, 1), (1, 2, 1))
    assert solver.analysis.check_claims([made["CLAIM"]], run(samples()["worked-example"]))["once"].step == 3


def test_every_file_that_the_maintainers_manual_names_is_there():
    """A path that begins with a slash is a route, not a file."""
    named = re.findall(r"`(\w[\w/.-]*\.(?:py|js|ts|css))`", ROOT.joinpath("docs/architecture.md").read_text("utf-8"))
    files = [
        f"/{path.as_posix()}" for top in ("solver", "visualizer", "tests") for path in ROOT.joinpath(top).rglob("*.*")
    ]
    assert named
    assert [name for name in named if "NAME" not in name and not any(file.endswith(f"/{name}") for file in files)] == []


def test_the_operations_start_with_the_standard_library_alone():
    code = "import visualizer.site.worker, visualizer.operations.page_data"
    assert subprocess.run([sys.executable, "-S", "-E", "-c", code], cwd=ROOT).returncode == 0


def test_every_doctest_is_collected(pytestconfig):
    """`testpaths` cannot name all of `visualizer`, since pytest would then import the scripts that start the app."""
    collected = [ROOT / folder for folder in pytestconfig.getini("testpaths")]
    sources = [*ROOT.glob("solver/**/*.py"), *ROOT.glob("visualizer/**/*.py")]
    with_examples = [path for path in sources if ">>> " in path.read_text(encoding="utf-8")]
    assert [path for path in with_examples if not any(map(path.is_relative_to, collected))] == []


def test_a_hosting_service_is_told_the_same_dependencies():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    assert (ROOT / "visualizer/requirements.txt").read_text("utf-8").splitlines()[1:] == project["dependencies"]
