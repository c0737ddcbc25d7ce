"""The commands' time and memory, each on a small input and a large one, or beside a plain library."""

import json
import tempfile
from collections import deque
from pathlib import Path

from solver.analysis import names_of
from tests.benchmarks.measure import metered, table
from visualizer import formats
from visualizer.core.document import Document
from visualizer.graphs.generators import ladder, random_graph
from visualizer.story.recording import Recording

SNAKES = ("-m", "visualizer")
READ = ("-c", "import sys, visualizer.formats as f; f.read(open(sys.argv[1], 'rb').read())")
REFUSE = ("-c", f"try: {READ[1]}\nexcept ValueError: pass\nelse: sys.exit('It was read as a graph.')")
PLAIN = {
    "json": ("-c", "import sys, json, networkx as nx; nx.node_link_graph(json.load(open(sys.argv[1])), edges='links')"),
    "graphml": ("-c", "import sys, networkx as nx; nx.read_graphml(sys.argv[1])"),
}


def numbered(arcs):
    return Document(tuple(f"v{v}" for v in range(1 + max(max(arc[:2]) for arc in arcs))), tuple(arcs))


def negative_path(m):
    return numbered([(v, v + 1, -1) for v in range(m)])


def broom(m):
    """Half of the arcs are one tail, and the other half are heads at its end."""
    half = m // 2
    return numbered([(v, v + 1, 0) for v in range(half)] + [(half, half + 1 + v, -1) for v in range(half)])


def last_snake(document):
    return deque(name for step in Recording(document, "basic").play() for name in names_of(step).values()).pop()


NOTATIONS = {"calls": ("g.link({}, {}, {});", "\n"), "sentences": ("From v{} to v{} costs {}.", " ")}


def noted(arc, between, m):
    return between.join(arc.format(i // 3, i * 7 % (m // 3), i % 97 - 9) for i in range(m))


def log_of(megabytes):
    line = "2024-03-01 12:{:02}:{:02} INFO [worker-{}] GET /items/{} served in {} ms (status=200)\n"
    lines = megabytes * 1_000_000 // len(line.format(0, 0, 0, 10_000, 100))
    return "".join(line.format(i // 60 % 60, i % 60, i % 8, 10_000 + i * 7 % 9000, 100 + i % 97) for i in range(lines))


def forty_megabytes(format):
    def text(m):
        arcs = random_graph(20_000, 100_000, 1).arcs * 10
        document = numbered(arcs[:m])
        if format != "json":
            return formats.write(document, format)
        links = [{"source": f"v{u}", "target": f"v{v}", "weight": w} for u, v, w in document.arcs]
        return json.dumps({"directed": True, "nodes": [{"id": v} for v in document.vertices], "links": links})

    m = 300_000
    for _ in range(2):
        m = m * 40_000_000 // len(text(m))
    return text(m)


def rows(folder):
    def written(text):
        (folder / "graph").write_text(text)
        return folder / "graph"

    def growth(name, family, sizes, *command):
        def measured(document):
            words = [word(document) if callable(word) else word for word in command[1:]]
            return metered(*SNAKES, command[0], written(formats.write(document, "edges")), *words)

        (t0, m0), (t1, m1) = (measured(family(size)) for size in sizes)
        figures = [f"{t0:.1f} → {t1:.1f} s", f"{t1 / t0:.1f}×", f"{m0:.0f} → {m1:.0f} MB", f"{m1 / m0:.1f}×"]
        return [f"{name}, {sizes[0]:,} → {sizes[1]:,}", *figures]

    yield growth("`why` its first snake, ladder of k", ladder, (250, 999), "why", "A")
    yield growth("`why` its last snake, ladder of k", ladder, (250, 999), "why", last_snake)
    yield growth("`why` all snakes, ladder of k", ladder, (250, 999), "why")
    yield growth("`export`, negative path of arcs", negative_path, (190, 1900), "export", "-o", folder / "page.html")
    yield growth("`trace --json`, snakes on one tail, arcs", broom, (1000, 10_000), "trace", "--json")
    for name, (arc, between) in NOTATIONS.items():
        (t0, m0), (t1, m1) = (metered(*READ, written(noted(arc, between, m))) for m in (5_000, 50_000))
        yield [
            f"reading {name}, arcs, 5,000 → 50,000",
            f"{t0:.1f} → {t1:.1f} s",
            f"{t1 / t0:.1f}×",
            f"{m0:.0f} → {m1:.0f} MB",
            f"{m1 / m0:.1f}×",
        ]
    taken, memory = metered(*REFUSE, written(log_of(20)))
    yield ["refusing a log of 20 MB", f"{taken:.1f} s", "", f"{memory:.0f} MB", ""]
    for format in ("json", "snakes", "graphml"):
        path = written(forty_megabytes(format))
        ours = metered(*READ, path)
        theirs = metered(*PLAIN[format], path) if format in PLAIN else None
        beside = [f"networkx: {theirs[0]:.1f} s", f"networkx: {theirs[1]:.0f} MB"] if theirs else ["", ""]
        yield [f"reading 40 MB, {format}", f"{ours[0]:.1f} s", beside[0], f"{ours[1]:.0f} MB", beside[1]]


def main():
    with tempfile.TemporaryDirectory() as folder:
        table("The commands", ["what", "time", "", "peak memory", ""], rows(Path(folder)))
