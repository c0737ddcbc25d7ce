"""Runs the player's modules in Node: their unit tests, the script joiner, and the legibility of real runs."""

import json
import random
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from tests.graphs import ask, typed
from tests.processes import node
from visualizer.core.spelling import rounded, typeset
from visualizer.graphs.for_player import graph_of
from visualizer.graphs.generators import random_graph
from visualizer.graphs.samples import samples
from visualizer.player.bundle import BundleError, bundle

ROOT = Path(__file__).parents[2]

# As textbooks draw it: the diagonals t→z and y→x cross in the middle.
TEXTBOOK = replace(
    typed("s t 6, s y 7, t x 5, t y 8, t z -4, x t -2, y x -3, y z 9, z s 2, z x 7"),
    positions=((0, 130), (200, 0), (200, 260), (480, 0), (480, 260)),
)


@pytest.mark.parametrize("path", sorted(ROOT.glob("tests/player/*.test.js")), ids=lambda path: path.name)
def test_the_players_pure_modules(path):
    finished = node("--test", "--test-reporter=tap", str(path))
    assert finished.returncode == 0, finished.stdout + finished.stderr
    assert "# pass 0" not in finished.stdout


@pytest.mark.parametrize(
    "graphs",
    [{"textbook": TEXTBOOK}, samples(), {seed: random_graph(12, 24, seed, seed % 5 == 4) for seed in range(25)}],
    ids=["textbook", "samples", "random"],
)
def test_no_label_covers_another_and_each_weight_is_plainly_its_own_arcs(graphs):
    runs = [
        {"name": name, "graph": graph_of(document), "reel": ask(document, "reel 0", variant)}
        for name, document in graphs.items()
        for variant in ("basic", "improved")
    ]
    finished = node("tests/player/legibility.js", input=json.dumps(runs))
    found = json.loads(finished.stdout or json.dumps(finished.stderr))
    assert found["faults"] == []
    assert found["tied"] <= found["labels"] / 100


def test_the_numbers_that_the_player_must_spell_itself_are_spelled_as_in_python():
    """It shows a weight before Python has seen it, and someone's own potentials offline."""
    rng = random.Random(1)
    scales = [1, 3, 7, 10, 40, 1000, 10**9, 3 * 10**12]
    pairs = [(rng.randint(-(10**size), 10**size), scale) for size in range(1, 14) for scale in scales]
    script = f"""import {{ spellExact }} from "./visualizer/player/modes/practice/exact-numbers.js";
        import {{ roundedForLabel }} from "./visualizer/player/core/number-text.js";
        const exact = {json.dumps(pairs)}.map(([value, scale]) => spellExact(BigInt(value), BigInt(scale)));
        console.log(JSON.stringify([exact, exact.map(roundedForLabel)]));"""
    exact, short = json.loads(node("--input-type=module", input=script).stdout)
    values = [Fraction(*pair) for pair in pairs]
    assert exact == list(map(typeset, values))
    # Narration has room for any whole number.
    assert [text for text, value in zip(short, values, strict=True) if value.denominator > 1] == [
        rounded(value) for value in values if value.denominator > 1
    ]


@pytest.fixture
def joined(tmp_path):
    def join(main, other="export const a = 1;\nexport function b() { return 2; }\nconst c = 3;\n"):
        (tmp_path / "main.js").write_text(main)
        (tmp_path / "other.js").write_text(other)
        return bundle(tmp_path / "main.js")

    return join


def test_joined_modules_run(joined):
    script = joined('// import a, or not\nimport {\n  a,\n  b,\n} from "./other.js";\nexport const sum = a + b();\n')
    assert node(input=f"console.log(JSON.stringify({script}))").stdout == '{"sum":3}\n'


def test_the_joiner_drops_jsdoc_and_keeps_the_code_between_two_comments(joined):
    code = "/** @type {1} */ const one = 1;\n/**\n * Two * 1.\n */\nexport const two = /** @type {2} */ (one * 2);\n"
    script = joined(code)
    assert "Two" not in script
    assert node(input=f"console.log(JSON.stringify({script}))").stdout == '{"two":2}\n'


@pytest.mark.parametrize(
    "line",
    [
        'import { a as d } from "./other.js";',
        'import { c } from "./other.js";',
        'import a from "./other.js";',
        'import * as all from "./other.js";',
        'import "./other.js";',
        'import { a } from "a-package";',
        "import { a } from './other.js';",
        'const later = await import("./other.js");',
        "const here = import.meta.url;",
        "export default 1;",
        "export let changing = 1;",
        "export const { a } = {};",
        "export async function* many() {}",
        "export { a };",
        'export * from "./other.js";',
    ],
)
def test_the_joiner_refuses_syntax_that_it_does_not_know(joined, line):
    with pytest.raises(BundleError, match=r"main\.js"):
        joined(f"{line}\n")


def test_the_joiner_refuses_a_cycle(joined):
    with pytest.raises(BundleError, match=r"main\.js → other\.js → main\.js"):
        joined('import { a } from "./other.js";\n', 'import { b } from "./main.js";\nexport const a = 1;\n')
