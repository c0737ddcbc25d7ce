"""The rules of docs/architecture.md that no linter knows."""

import ast
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import solver
import solver.analysis
from tests import contract
from tests.graphs import run
from visualizer import formats
from visualizer.formats.registry import FORMATS
from visualizer.graphs.samples import samples

ROOT = Path(__file__).parents[2]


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


def test_the_server_imports_nothing_that_starts_it():
    above = ("visualizer.streamlit_app", "visualizer.cli")
    assert [entry for entry in imports("visualizer/server") if entry[1].startswith(above)] == []


def test_each_procedure_and_claim_cites_the_paper():
    procedures = [f"solver.{name}" for name in ("algorithm", "admissible", "expand", "connect", "adjust", "dijkstra")]
    claims = [claim.counterexamples.__module__ for claim in solver.analysis.CLAIMS]
    cited = re.compile(r"paper's (Section \d|abstract)")
    assert [name for name in procedures + claims if not cited.search(sys.modules[name].__doc__ or "")] == []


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


def test_the_operations_start_with_the_standard_library_alone():
    code = "import visualizer.site.worker, visualizer.operations.page_data"
    assert subprocess.run([sys.executable, "-S", "-E", "-c", code], cwd=ROOT).returncode == 0
    assert [entry for entry in imports("visualizer/operations") if entry[1].startswith("visualizer.server")] == []


def test_a_hosting_service_is_told_the_same_dependencies():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    assert (ROOT / "visualizer/requirements.txt").read_text("utf-8").splitlines()[1:] == project["dependencies"]
