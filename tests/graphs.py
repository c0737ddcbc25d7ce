"""Graphs for tests."""

import json
from dataclasses import replace
from fractions import Fraction

import networkx as nx
from hypothesis import strategies as st

import solver
from solver.analysis import Network, Run
from visualizer.core.document import Document
from visualizer.exports import dumps
from visualizer.formats import to_wire
from visualizer.story.questions import Questions, answer
from visualizer.story.recording import record

# Tests of these must not mind a claim that is added later.
PAPERS_CLAIMS = [*(f"lemma-{number}" for number in range(1, 7)), "induction", "theorem-1", "theorem-2", "abstract"]

variants = st.sampled_from(["basic", "improved"])


@st.composite
def documents(draw, cycles=True, most=12):
    """Small weights over potentials make ties, zero cycles, parallel arcs and loops common."""
    rng = draw(st.randoms(use_true_random=True))
    n = draw(st.integers(1, most))
    least = -1 if cycles and rng.random() < 0.3 else 0
    unit = rng.choice([1, 1, Fraction(1, 10), Fraction(1, 3)])
    potential = [rng.randint(0, 6) + v * rng.choice([0, 1, 2]) for v in range(n)]
    pairs = [(v - 1, v) for v in range(1, n) if rng.random() < 0.8]
    pairs += [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.randint(0, 2 * n))]
    rng.shuffle(pairs)
    arcs = [(u, v, (rng.choice([least, 0, 0, 1, 1, 2, 4]) + potential[u] - potential[v]) * unit) for u, v in pairs]
    return Document(tuple(f"v{v}" for v in range(n)), tuple(arcs))


def typed(text):
    """From "a b -3, b c 1", with the arcs in that order."""
    arcs = [arc.split() for arc in text.split(",")]
    names = tuple(dict.fromkeys(name for arc in arcs for name in arc[:2]))
    return Document(names, tuple((names.index(u), names.index(v), Fraction(w)) for u, v, w in arcs))


def network(document):
    return Network.from_arcs(document.vertices, document.arcs)


def run(document, variant="basic"):
    """All its Steps, with the arcs in the document's order."""
    return list(solver.steps(Run(network(document), variant)))


def ask(document, question, variant="basic"):
    """The answer as the player gets it."""
    return json.loads(dumps(answer(Questions(record(document, variant)), question)))


def verdicts(document, variant="basic"):
    """On the paper's claims, by id."""
    return {one["id"]: one for one in ask(document, "claims", variant) if one["id"] in PAPERS_CLAIMS}


def reweighed(document, arc, weight):
    arcs = list(document.arcs)
    arcs[arc] = (*arcs[arc][:2], weight)
    return replace(document, arcs=tuple(arcs))


def in_a_row(document):
    return replace(document, positions=tuple((200 * v, 0) for v in range(len(document.vertices))))


def saved_all(count):
    """A file as Save all writes it, of so many different graphs."""
    graphs = [{"variant": "basic", "graph": to_wire(reweighed(in_a_row(WORKED), 0, weight))} for weight in range(count)]
    return json.dumps({"my_graphs": 1, "graphs": graphs}).encode()


def multigraph(document):
    graph = nx.MultiDiGraph()
    graph.add_nodes_from(document.vertices)
    graph.add_weighted_edges_from((document.vertices[u], document.vertices[v], w) for u, v, w in document.arcs)
    return graph


WORKED = typed("a b -3, b c 1, c d 1, d e -2, e f 1, f g 5, a e -1")
