"""The player's layout and routing, run in Node."""

import math
import random
from dataclasses import replace
from itertools import combinations, product

import networkx as nx
import pytest

from tests.drawings import drawn, faults, faults_of, is_planar, pasted
from tests.graphs import WORKED, typed
from visualizer.core.document import Document
from visualizer.graphs.generators import random_graph
from visualizer.graphs.positions import rescaled

TEXTBOOK = typed("s t 6, s y 7, t x 5, t y 8, t z -4, x t -2, y x -3, y z 9, z s 2, z x 7")


def places(*documents):
    return [one["graph"]["positions"] for one in drawn(documents)]


def closest(positions):
    return min((math.dist(a, b) for a, b in combinations(positions, 2)), default=math.inf)


def shuffled(arcs):
    return typed(", ".join(f"{u} {v} 1" for u, v in random.Random(1).sample(arcs, len(arcs))))


def test_the_measure_sees_each_kind_of_fault():
    def straight(arcs, *positions):
        return tuple(faults(arcs, positions, [[positions[u], positions[v]] for u, v in arcs]))

    assert straight([(0, 1), (2, 3)], (0, 0), (300, 300), (0, 300), (300, 0)) == (1, 0, 0)
    assert straight([(0, 1)], (0, 0), (300, 0), (150, 30)) == (0, 1, 0)
    assert straight([(0, 1), (0, 2)], (0, 0), (900, 0), (900, 60)) == (0, 0, 1)


def test_pasted_graphs_are_drawn_clearly_with_the_source_on_the_left():
    sizes = [(6, 10, True), (8, 14, True), (12, 20, True), (16, 26, True), (10, 20, False), (20, 36, False)]
    documents = [TEXTBOOK, *(pasted(n, m, seed, planar) for (n, m, planar), seed in product(sizes, range(20, 25)))]
    drawings = drawn(documents)
    found = list(map(faults_of, drawings))
    crossings, grazes, lanes = map(sum, zip(*found, strict=True))
    planar = [one.crossings for document, one in zip(documents, found, strict=True) if is_planar(document)]
    assert (grazes, lanes <= len(documents) / 10, crossings < 3 * len(documents)) == (0, True, True)
    assert planar.count(0) >= 0.75 * len(planar)
    assert found[0] in ((0, 0, 0), (1, 0, 0))
    for first, *others in (one["graph"]["positions"] for one in drawings):
        assert first[0] <= min(x for x, _ in others)
        assert closest([first, *others]) > 100


def test_any_graph_gets_one_picture_with_its_vertices_apart():
    rng, documents = random.Random(1), []
    for n in [1, 2, 3, *(rng.randint(2, 12) for _ in range(25))]:  # with loops, twins and several parts
        arcs = tuple((rng.randrange(n), rng.randrange(n), 1) for _ in range(rng.randint(0, 2 * n)))
        documents.append(Document(tuple(map(str, range(n))), arcs, source=rng.randrange(n)))
    star = Document(tuple(map(str, range(300))), tuple((0, v, 1) for v in range(1, 300)))
    documents += [Document(), Document(tuple(map(str, range(50)))), star, random_graph(400, 1200, 0)]
    documents.append(pasted(30, 55, 105))  # two of its hubs in one place would save a dozen crossings
    documents += [random_graph(n, m, 1) for n, m in ((6, 30), (8, 50), (10, 45), (12, 60), (20, 120), (30, 150))]
    found = places(*documents)
    assert [len(one) for one in found] == [len(one.vertices) for one in documents]
    assert min(map(closest, found)) > 100
    assert found[::-1] == places(*documents[::-1])


def test_a_path_is_a_line_a_cycle_a_ring_and_a_grid_a_grid():
    path, cycle = shuffled([(v, v + 1) for v in range(11)]), shuffled([(v, (v + 1) % 9) for v in range(9)])
    grid = shuffled([(f"{a}{b}", f"{c}{d}") for (a, b), (c, d) in nx.grid_2d_graph(3, 5).edges])
    line, ring, lattice = places(path, cycle, grid)
    assert len({y for _, y in line}) == 1
    assert all(line[u][0] < line[v][0] for u, v, _ in path.arcs)
    middle = [sum(values) / 9 for values in zip(*ring, strict=True)]
    radii = [math.hypot((x - middle[0]) / 1.5, y - middle[1]) for x, y in ring]
    assert max(radii) - min(radii) < 3
    assert [len(set(values)) for values in zip(*lattice, strict=True)] == [5, 3]
    assert all(lattice[u][0] == lattice[v][0] or lattice[u][1] == lattice[v][1] for u, v, _ in grid.arcs)


def test_a_small_acyclic_graph_reads_left_to_right():
    tree = typed("r a 1, r b 1, a c 1, a d 1, b e 1")
    documents = [WORKED, tree, typed("b c 1, a b 1, c d 1"), typed("s a 1, s b 1, a t 1, b t 1, x y 1")]
    for document, positions in zip(documents, places(*documents), strict=True):
        assert all(positions[u][0] < positions[v][0] for u, v, _ in document.arcs)


def test_a_new_vertex_finds_a_clear_place_and_the_others_stay():
    documents = [pasted(8, 13, seed, planar=True) for seed in range(6)]
    grown = [
        replace(one, vertices=(*one.vertices, "new"), arcs=(*one.arcs, (3, 8, 1)), positions=(*map(tuple, known), None))
        for one, known in zip(documents, places(*documents), strict=True)
    ]
    for document, drawing in zip(grown, drawn(grown), strict=True):
        *old, _ = positions = drawing["graph"]["positions"]
        assert list(map(tuple, old)) == list(document.positions[:-1])
        assert (closest(positions) > 100, faults_of(drawing)[1:]) == (True, (0, 0))


@pytest.mark.parametrize(
    "text", ["a b 1, b c 1, a c 1", "a b 1, b c 1, c d 1, a c 1, b d 1, a d 1", "a b 1, b c 1, a c 1, c a 1, a c 2"]
)
def test_between_given_places_arcs_keep_off_vertices_and_out_of_each_others_lanes(text):
    document = typed(text)
    in_line = tuple((220 * v, 0) for v in range(len(document.vertices)))
    (drawing,) = drawn([replace(document, positions=in_line)])
    assert (tuple(map(tuple, drawing["graph"]["positions"])), faults_of(drawing)) == (in_line, (0, 0, 0))


def test_another_programs_positions_keep_their_shape():
    triangle = typed("a b 1, b c 1")
    assert rescaled(replace(triangle, positions=((0, 0), (0.5, 0), (0.5, 0.5)))).positions == (
        (0, 0),
        (190, 0),
        (190, 190),
    )
    assert rescaled(replace(triangle, positions=((0, 0), (200, 0), (0, 0)))).positions == ((0, 0), (200, 0), None)
    assert rescaled(replace(triangle, positions=((1, 1),) * 3)).positions == ()
