"""How readable the drawings of pasted graphs are, beside Graphviz's dot if that is installed."""

import json
import shutil
import subprocess

import numpy as np

from tests.benchmarks.measure import table
from tests.drawings import RADIUS, drawn, faults, faults_of, is_planar, pasted

PLANAR = [(6, 10), (7, 12), (8, 14), (10, 17), (12, 20), (16, 26)]
RANDOM = [(6, 12), (8, 16), (10, 20), (12, 24), (15, 28), (20, 36), (24, 42), (30, 55)]
SEEDS = range(100, 110)


def by_dot(document):
    vertices = "".join(f"{v};" for v in range(len(document.vertices)))
    arcs = "".join(f"{u}->{v};" for u, v, _ in document.arcs)
    text = f"digraph {{ rankdir=LR; node [shape=circle, fixedsize=true, width={RADIUS / 36}]; {vertices}{arcs} }}"
    found = json.loads(subprocess.check_output(["dot", "-Tjson"], input=text, text=True))
    positions = [tuple(map(float, one["pos"].split(","))) for one in found["objects"]]
    t = np.linspace(0, 1, 12)[:, None]
    weights = np.hstack([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3])
    splines = [next(step["points"] for step in edge["_draw_"] if step["op"] == "b") for edge in found["edges"]]
    lines = [np.vstack([weights @ points[i : i + 4] for i in range(0, len(points) - 1, 3)]) for points in splines]
    return faults([(edge["tail"], edge["head"]) for edge in found["edges"]], positions, lines)


def row(name, documents, found):
    planar = [one.crossings for document, one in zip(documents, found, strict=True) if is_planar(document)]
    return [name, *(f"{sum(column):,}" for column in zip(*found, strict=True)), f"{planar.count(0)} of {len(planar)}"]


def main():
    documents = [pasted(n, m, seed, (n, m) in PLANAR) for n, m in PLANAR + RANDOM for seed in SEEDS]
    rows = [row("ours", documents, list(map(faults_of, drawn(documents))))]
    if shutil.which("dot"):
        rows.append(row("Graphviz dot", documents, list(map(by_dot, documents))))
    table(
        f"Drawings of {len(documents)} graphs", ["", "crossings", "grazes", "shared lanes", "planar, drawn flat"], rows
    )
