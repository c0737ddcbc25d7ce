"""Keeping vertices, and the parts of a graph, apart."""

import math
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import count, product

import numpy as np
from numpy.typing import NDArray

from visualizer.document import Point

Shape = NDArray[np.float64]  # a row (x, y) for each vertex

SPACING = 190  # an arc's ideal length: room for a snake's head, a weight and an arrowhead
CLEARANCE = 125  # the least distance between two vertices
ASPECT = 2.2  # of the graph's place on a screen

_NEIGHBOURS = list(product((0, -1, 1), repeat=2))  # of a cell, itself first


class Floor:
    """Hands out the nearest spot that no vertex crowds."""

    def __init__(self, taken: Iterable[Point] = ()):
        self._cells: dict[tuple[int, int], list[Point]] = {}
        self._tried: dict[tuple[int, int], int] = {}  # by cell: the rings round it that have proved full
        for point in taken:
            self._cells.setdefault(_cell(point), []).append(point)

    def place(self, wanted: Point) -> Point:
        spot = next(spot for spot in self._around(wanted) if self._free(spot))
        self._cells.setdefault(_cell(spot), []).append(spot)
        return spot

    def _around(self, wanted: Point) -> Iterator[Point]:
        yield round(wanted[0]), round(wanted[1])
        for ring in count(max(1, self._tried.get(_cell(wanted), 0) - 1)):
            self._tried[_cell(wanted)] = ring
            for dx, dy in _ring(ring):
                yield round(wanted[0] + dx), round(wanted[1] + dy)

    def _free(self, spot: Point) -> bool:
        column, row = _cell(spot)
        for dx, dy in _NEIGHBOURS:
            for other in self._cells.get((column + dx, row + dy), ()):
                if math.dist(spot, other) < CLEARANCE:
                    return False
        return True


@cache
def _ring(ring: int) -> list[Point]:
    radius, spots = ring * CLEARANCE / 2, min(6 * ring, 18)
    angles = (2 * math.pi * (i + 0.5 * ring) / spots for i in range(spots))
    return [(radius * math.cos(angle), radius * math.sin(angle)) for angle in angles]


def _cell(point: Point) -> tuple[int, int]:
    return int(point[0] // CLEARANCE), int(point[1] // CLEARANCE)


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
