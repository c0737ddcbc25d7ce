"""Keeping vertices, and the parts of a graph, apart."""

import math
from collections.abc import Iterable
from functools import cache
from itertools import product

import numpy as np
from numpy.typing import NDArray

from visualizer.document import Point

Shape = NDArray[np.float64]  # a row (x, y) for each vertex

SPACING = 190  # an arc's ideal length: room for a snake's head, a weight and an arrowhead
CLEARANCE = 125  # the least distance between two vertices
ASPECT = 2.2  # of the graph's place on a screen


class Floor:
    """Hands out the nearest spot that no vertex crowds."""

    def __init__(self, taken: Iterable[Point] = ()):
        self._near: dict[tuple[float, float], list[Point]] = {}  # by cell: the points in it, then those round it
        self._tried: dict[tuple[float, float], int] = {}  # by cell: the rings round it that have proved full
        for point in taken:
            self._take(point)

    def place(self, wanted: Point) -> Point:
        home = wanted[0] // CLEARANCE, wanted[1] // CLEARANCE
        spot, ring = self._first_free(wanted, [(0, 0)]), max(1, self._tried.get(home, 0) - 1)
        while not spot:
            self._tried[home] = ring
            spot, ring = self._first_free(wanted, _ring(ring)), ring + 1
        self._take(spot)
        return spot

    def _first_free(self, middle: Point, offsets: list[Point]) -> Point | None:
        """A crowded graph spends most of its layout here, so this calls nothing of ours."""
        for dx, dy in offsets:
            spot = x, y = round(middle[0] + dx), round(middle[1] + dy)
            for other in self._near.get((x // CLEARANCE, y // CLEARANCE), ()):
                if math.dist(spot, other) < CLEARANCE:
                    break
            else:
                return spot
        return None

    def _take(self, point: Point) -> None:
        column, row = int(point[0] // CLEARANCE), int(point[1] // CLEARANCE)
        for dx, dy in product((-1, 0, 1), repeat=2):
            near = self._near.setdefault((column + dx, row + dy), [])
            near.insert(len(near) if dx or dy else 0, point)


@cache
def _ring(ring: int) -> list[Point]:
    radius, spots = ring * CLEARANCE / 2, min(6 * ring, 18)
    angles = (2 * math.pi * (i + 0.5 * ring) / spots for i in range(spots))
    return [(radius * math.cos(angle), radius * math.sin(angle)) for angle in angles]


def pack(shapes: list[Shape]) -> list[Shape]:
    """On shelves, the largest first, in about the screen's proportions."""
    sizes = [np.ptp(shape, axis=0) + SPACING for shape in shapes]
    width = max(max(size[0] for size in sizes), math.sqrt(ASPECT * sum(size.prod() for size in sizes)))
    placed = {}
    x = y = shelf = 0.0
    for i in sorted(range(len(shapes)), key=lambda i: -len(shapes[i])):
        if x and x + sizes[i][0] > width:
            x, y, shelf = 0.0, y + shelf, 0.0
        placed[i] = shapes[i] - shapes[i].min(axis=0) + (x, y)
        x, shelf = x + sizes[i][0], max(shelf, sizes[i][1])
    return [placed[i] for i in range(len(shapes))]


def rescaled(positions: list[Point | None]) -> list[Point | None]:
    """The same picture, at a size where a typical vertex has room. A vertex on top of another loses its position."""
    owners = {point: v for v, point in reversed(list(enumerate(positions))) if point}
    if len(owners) < 2:
        return [None] * len(positions)
    points = np.array(list(owners), dtype=float)
    gaps = np.hypot(*(points[:, None] - points[None]).T)
    np.fill_diagonal(gaps, np.inf)
    typical = float(np.median(gaps.min(axis=0)))
    scale = 1 if CLEARANCE * 0.8 <= typical <= SPACING * 2 else SPACING / typical
    if not float(np.abs(points).max()) * scale < 1e7:
        return [None] * len(positions)
    return [(p[0] * scale, p[1] * scale) if p and owners[p] == v else None for v, p in enumerate(positions)]
