"""A seeded random walk over what a user can do. What is on screen is held against the solver after each action."""

from pathlib import Path

import pytest

import solver
from tests.graphs import ask, multigraph, run
from visualizer import formats
from visualizer.core.spelling import typeset

LESSONS = ["try-it", "try-a-cycle", "fools-dijkstra", "connect", "worked-example", "negative-cycle", "recap", "split"]
EXITS = {
    "watching": [],
    "editing": ["Done editing"],
    "stepping-into": ["Step out"],
    "practising": ["Stop trying"],
    "predicting": ["Stop predicting"],
    "comparing": ["Stop comparing"],
    "shrinking": ["Show all"],
}
OWNERS = {
    ".profile [role=slider]": ["practising"],
    ".potential-fields input": ["practising"],
    ".choices button": ["predicting", "practising"],
    ".pane + .pane": ["comparing"],
    ".queue": ["stepping-into"],
    "[data-tool]": ["editing"],
}


def check_controls(screen):
    assert (screen["covered"], screen["error"]) == ([], "")
    assert screen["exits"] == EXITS[screen["mode"]]
    assert screen["closeUp"] is None or screen["mode"] in ("watching", "predicting", "shrinking", "comparing")
    assert all(screen["mode"] in OWNERS[part] for part in screen["shown"])


def check_numbers(screen):
    document, variant, key = formats.from_wire(screen["graph"]), screen["variant"], screen["key"]
    steps, source = run(document, variant), document.source or 0
    index, name = min(screen["step"], len(steps) - 1), document.vertices[source]
    potentials = list(map(typeset, steps[index].potential.values()))
    alone = screen["mode"] == "comparing" and ".pane + .pane" not in screen["shown"]  # the other run, without snakes
    of_the_step = screen["mode"] not in ("practising", "stepping-into") and not alone
    badges = screen["badges"]  # from afar there are none
    assert screen["painted"]
    if "Vertices: potential" in key and badges and not alone:
        assert of_the_step
        assert [text.split()[0] for text in badges] == potentials
    if screen["closeUp"] and "Vertices: potential" in key:
        shown = {name: text.split()[0] for name, text in screen["closeUp"].items()}
        assert shown.items() <= dict(zip(document.vertices, potentials, strict=True)).items()
    if "distance from" in key:
        assert f"distance from {name} ·" in key
    if "Vertices: distance from" in key and badges:
        distances = solver.solve(multigraph(document), name).distances
        assert badges == [typeset(distances[v]) if v in distances else "∞" for v in document.vertices]
    if screen["panel"] == "tables":
        names, *_, last = zip(*screen["tables"][0][1:], strict=True)
        assert names == document.vertices
        if of_the_step or badges:
            assert list(last) == (potentials if of_the_step else [text.strip("✗ ").split(",")[0] for text in badges])
    if screen["captioned"] or ".choices button" in screen["shown"] or screen["mode"] == "practising":
        return
    if screen["mode"] == "stepping-into":
        question = f"last_dijkstra {source}" if steps[index].phase == "done" else f"small_steps {index}"
        assert ask(document, question, variant)["steps"][screen["at"]]["text"] in screen["narration"]
    elif of_the_step:
        assert ask(document, "reel 0", variant)["frames"][index]["text"] in screen["narration"]


@pytest.mark.parametrize(
    ("seed", "size", "n"), [(1, (1280, 720), 25), (2, (1280, 720), 0), (3, (820, 1180), 8), (4, (390, 740), 0)]
)
def test_whatever_a_user_does_the_screen_is_of_one_mode_graph_source_and_step(visit, address, seed, size, n):
    """On a random graph of `n` vertices, or else among the lessons."""
    app = visit(address, viewport={"width": size[0], "height": size[1]})
    if n:
        app.generate("Random graph…", n=n, m=2 * n, seed=seed)
        app.generated()
    app.page.add_script_tag(path=Path(__file__).with_name("walk.js"))
    lessons = [] if n else LESSONS
    screens = app.root.evaluate("(root, given) => walk(root, ...given)", [seed * 7919, 200, lessons])
    for number, screen in enumerate(screens):
        try:
            check_controls(screen)
            check_numbers(screen)
        except Exception as error:
            error.add_note(f"Action {number}, after: {[one['action'] for one in screens[: number + 1][-12:]]}")
            raise
    assert len({screen["mode"] for screen in screens}) >= 6
    assert sum(bool(screen["badges"]) for screen in screens) > 50
