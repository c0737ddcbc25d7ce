"""Random graphs written in every form, with varied spacing and decoration, and then damaged."""

import json
import random

import pytest

from visualizer.core.errors import InputError
from visualizer.formats import read

WORDS = ["A", "B", "s", "t", "x1", "v_2", "Köln", "hub", "P", "Q", "東京", "n7"]


class Sketch:
    """A graph in which every vertex has an arc, and the writer's whims."""

    def __init__(self, seed, numbered):
        self.rng = rng = random.Random(seed)
        n = rng.randint(4, 7)
        self.names = [str(v) for v in range(n)] if numbered else rng.sample(WORDS, n)
        pairs = {(v - 1, v) for v in range(1, n)} | {(0, 2)} | {tuple(rng.sample(range(n), 2)) for _ in range(n)}
        weights = [w for w in range(-9, 30) if w]
        self.arcs = [(self.names[u], self.names[v], rng.choice(weights)) for u, v in sorted(pairs)]
        self.gap, self.comma = rng.choice([" ", "  ", "\t"]), rng.choice([",", ", "])

    def pick(self, *choices):
        return self.rng.choice(choices)

    def each(self, *patterns):
        pattern = self.pick(*patterns)
        return [
            pattern.format(u=u, v=v, w=w, i=i, _=self.gap, c=self.comma) for i, (u, v, w) in enumerate(self.arcs, 1)
        ]

    def lists(self, start, item, between, end=""):
        out = {u: [item.format(v=v, w=w, c=self.comma) for tail, v, w in self.arcs if tail == u] for u in self.names}
        return [start.format(u=u) + between.join(items) + end for u, items in out.items()]

    def matrix(self, none, pattern="{}", between=None):
        weights = {(u, v): w for u, v, w in self.arcs}
        rows = [[weights.get((u, v), 0 if u == v else none) for v in self.names] for u in self.names]
        return [pattern.format((between or self.gap).join(map(str, row))) for row in rows]

    def counted(self, header):
        return header.format(n=len(self.names), m=len(self.arcs)).split("\n")


def plain(g):
    return g.each("{u}{_}{v}{_}{w}")


def nested_json(g):
    nodes = [{"id": u, "edges": [{"to": v, "weight": w} for tail, v, w in g.arcs if tail == u]} for u in g.names]
    return ['{"vertices": [', *",\n".join(map(json.dumps, nodes)).split("\n"), "]}"]


NAMED = {
    "edges": plain,
    "csv": lambda g: g.each("{u}{c}{v}{c}{w}"),
    "csv with a header": lambda g: ["from,to,weight", *g.each("{u}{c}{v}{c}{w}", '"{u}","{v}",{w}')],
    "arrows": lambda g: g.each(
        "{u} -> {v}: {w}", "{u}→{v} ({w})", "{u} to {v}, cost {w}", "{u}-({w})>{v}", "w({u}{c}{v}) = {w}"
    ),
    "markdown list": lambda g: g.each("- {u} → {v}: {w}", "{i}. **{u}** -> **{v}** (weight {w})", "* `{u}` `{v}` {w}"),
    "markdown table": lambda g: ["| From | To | Cost |", "|---|:-:|--:|", *g.each("| {u} | {v} | {w} |")],
    "direction": lambda g: [g.pick("directed", "Directed graph"), *plain(g)],
    "lists with brackets": lambda g: g.lists(
        "{u}: ", *g.pick(("{v}({w})", g.comma), ("({v}{c}{w})", " "), ("{v}={w}", "; "))
    ),
    "flat lists": lambda g: [*g.counted("{n}"), *g.lists("{u} ", "{v} {w}", g.gap)],
    "mermaid": lambda g: [g.pick("graph LR", "flowchart TD"), *g.each("  {u} -->|{w}| {v}", "{u} -- {w} --> {v};")],
    "calls": lambda g: g.each("G.add_edge('{u}'{c}'{v}'{c}weight={w})", 'g.addEdge("{u}"{c}"{v}"{c}{w});'),
    "dictionary": lambda g: ["graph = {", *g.lists("  '{u}': {{", "'{v}': {w}", g.comma, "},"), "}"],
    "nested json": nested_json,
    "tgf": lambda g: [*g.names, "#", *plain(g)],
    "dot": lambda g: ["digraph {", *g.each('{u} -> {v} [label="${w}$"];', "{u} -> {v} [label={w}, weight=5]"), "}"],
}
NUMBERED = {
    "counts": lambda g: [
        *g.counted(g.pick("{n} {m}", "{n}\n{m}", "{n} {m} 0", "{n} {m} 0 3", "{m} {n} 0", "{n} {m}\n0 3")),
        *plain(g),
    ],
    "footers": lambda g: [*g.counted(g.pick("{n}", "{n} {m}")), *plain(g), g.pick("0", "0 3", "-1 -1 -1", "0 0 0")],
    "pairs": lambda g: g.lists("{u}\t", "{v},{w}", g.gap),
    "array by vertex": lambda g: ["adj = [", *g.lists("  [", "({v}{c}{w})", g.comma, "],"), "]"],
    "calls": lambda g: g.each("addEdge({u}{c}{v}{c}{w});", "adj[{u}].push_back({{{v}{c}{w}}});", "g[{u}][{v}] = {w}"),
    "statement": lambda g: [*g.counted("Input: V = {n}, edges = ["), *g.each("[{u}{c}{v}{c}{w}],"), "], src = 0"],
    "matrix": lambda g: [*g.counted("{n}"), *g.matrix(g.pick(0, "INF", 999, 99999, 2147483647))],
    "matrix in C": lambda g: ["int w[9][9] = {", *g.matrix(g.pick("INT_MAX", "INF"), "  {{{}}},", g.comma), "};"],
    "matrix in MATLAB": lambda g: ["W = [", *g.matrix(g.pick(0, "Inf"), g.pick("{}", "{};")), "];"],
    "visualgo": lambda g: [
        json.dumps({"vl": {v: {"x": 90 * int(v), "y": 0} for v in g.names}})[:-1] + ', "el": {',
        *",\n".join(g.each('"{i}": {{"u": {u}, "v": {v}, "w": {w}}}')).split("\n"),
        "}}",
    ],
}
FORMS = [pytest.param(form, kind is NUMBERED, id=name) for kind in (NAMED, NUMBERED) for name, form in kind.items()]


def arcs_of(reading):
    names = reading.document.vertices
    return sorted(names), sorted((names[u], names[v], w) for u, v, w in reading.document.arcs)


def dressed(lines, rng):
    if rng.random() < 0.25:
        lines = ["```" + rng.choice(["", "text"]), *lines, "```"]
    return rng.choice(["", "\n"]) + rng.choice(["\n", "\r\n", " \n", "\n\n"]).join(lines) + rng.choice(["", "\n"])


@pytest.mark.parametrize(("form", "numbered"), FORMS)
def test_a_graph_comes_back_from_every_form(form, numbered):
    for seed in range(40):
        graph = Sketch(seed, numbered)
        text = dressed(form(graph), graph.rng)
        assert arcs_of(read(text)) == (sorted(graph.names), sorted(graph.arcs)), text


def damaged(line, weight, rng):
    """A slip that leaves no good line. One that does, such as another digit, is beyond any reader."""
    at, end = line.rindex(weight), line.rindex(weight) + len(weight)
    return rng.choice(
        [
            line[:at] + line[end:],
            line[:at],
            line[:at] + rng.choice(["?", "<= ", "(", "x!", '"']) + line[at:],
            line[:end] + rng.choice(["?", "O!", " ] 7 ]", "..3"]) + line[end:],
            f"{rng.choice(['?', '>', '<x', '@@ '])}{line}",
        ]
    )


@pytest.mark.parametrize(("form", "numbered"), FORMS)
def test_a_damaged_line_never_changes_the_graph_without_a_word(form, numbered):
    for seed in range(80):
        graph = Sketch(seed, numbered)
        at = graph.rng.randrange(len(graph.arcs))
        graph.arcs[at] = (*graph.arcs[at][:2], 77)
        lines = form(graph)
        sound = read("\n".join(lines))
        text = "\n".join(damaged(line, "77", graph.rng) if "77" in line else line for line in lines)
        try:
            reading = read(text)
        except InputError:
            continue
        assert arcs_of(reading) == arcs_of(sound) or set(reading.notices) - set(sound.notices), text
