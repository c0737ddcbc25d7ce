import csv
import hashlib
import io
from itertools import islice

import networkx as nx
import pytest

from tests.graphs import multigraph, run
from visualizer import formats
from visualizer.core.errors import InputError
from visualizer.exercises.generator import exercises
from visualizer.exercises.homework import homework


def made(level, seed=7, count=40):
    return list(islice(exercises(level, seed), count))


@pytest.mark.parametrize("level", [1, 2, 3])
def test_exercises_are_small_different_and_of_their_level(level):
    found, twists = made(level), set()
    assert len({one.arcs for one in found}) == 40
    for document in found:
        assert 5 <= len(document.vertices) <= 9
        assert all(type(weight) is int and abs(weight) <= 6 for *_, weight in document.arcs)
        assert len(nx.descendants(multigraph(document), "a")) == len(document.vertices) - 1
        steps = run(document)
        accounts = [account for step in steps for account in step.accounts]
        outcomes = {account.outcome for account in accounts}
        has = {"cycle": steps[-1].cycle, "rival": "overtaken" in outcomes, "split": any(a.heirs[1:] for a in accounts)}
        twists |= {name for name in has if has[name]}
        if level == 1:
            assert steps[-1].iteration == 1
            assert steps[2].potential != steps[1].potential
        else:
            assert steps[-1].iteration >= 2
            assert {"connected", "absorbed"} <= outcomes
        assert any(has.values()) == (level == 3)
    assert len(twists) == (3 if level == 3 else 0)


@pytest.mark.parametrize("level", [1, 2, 3])
def test_no_outcome_hangs_on_the_order_of_the_arcs(level):
    def outcomes(document):
        return [{document.arcs[one.head]: one.outcome for one in step.accounts} for step in run(document)]

    for document in made(level):
        assert outcomes(document) == outcomes(type(document)(document.vertices, document.arcs[::-1]))


@pytest.mark.parametrize(
    ("level", "digest"), [(1, "7c34ef163cf36b03"), (2, "41a725ab68d9db84"), (3, "2aca5a00e7675abb")]
)
def test_a_seed_keeps_its_exercises(level, digest):
    """Teachers have handed these out. The digests are never made again."""
    arcs = [one.arcs for seed in (0, 7, 999_999_999) for one in made(level, seed, 10)]
    assert hashlib.sha256(repr(arcs).encode()).hexdigest()[:16] == digest


def test_the_key_is_the_run_of_each_file():
    files = homework(12, 3, 3)
    assert list(files) == [*(f"{k:02}.json" for k in range(1, 13)), "sheets.html", "key.html", "key.csv"]
    rows = list(csv.reader(io.StringIO(files["key.csv"])))
    assert {len(row) for row in rows} == {10}
    for k in range(1, 13):
        document = formats.read(files[f"{k:02}.json"]).document
        steps = run(document)
        moving = [step for step in steps if step.phase in ("start", "expand", "connect")]
        key = {row[2]: [int(cell) for cell in row[3:] if cell] for row in rows if row[:2] == [str(k), "Potential"]}
        assert key == {name: [step.potential[name] for step in moving] for name in document.vertices}
        (result,) = (row[2] for row in rows if row[:2] == [str(k), "Result"])
        assert ("negative cycle" in result) == bool(steps[-1].cycle)
    assert not any(cell.startswith(("=", "+", "@")) for row in rows for cell in row)


@pytest.mark.parametrize(
    ("count", "seed", "level", "said"),
    [(0, 1, 1, "1 to 500"), (501, 1, 1, "1 to 500"), (1, -1, 1, "The seed is"), (1, 1, 4, "The level is")],
)
def test_bad_options_are_named(count, seed, level, said):
    with pytest.raises(InputError, match=said):
        homework(count, seed, level)
