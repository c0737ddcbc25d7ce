"""How much of a run the app shows or hands out. A run's size in *cells* is steps × (vertices + arcs)."""

from visualizer.core.document import Document

MOST_DRAWN_VERTICES = 2_000
MOST_DRAWN_ARCS = 10_000
MOST_REEL_CELLS = 3_000_000  # a longer run plays only its first steps
MOST_BASELINE_CELLS = 5_000_000  # of Bellman-Ford or Dijkstra beside it, with rounds for steps
MOST_OFFLINE_CELLS = 200_000
MOST_TRACE_CELLS = 3_000_000  # in a download; the command streams any size
MOST_TRACE_CHARACTERS = 100_000_000  # long tails can pass this with fewer cells
MOST_PICTURES = 400  # in a GIF
MOST_SECONDS = 180  # of work on one request
MOST_VERTICES_BY_HAND = 20
MOST_ARCS_BY_HAND = 50
MOST_STEPS_BY_HAND = 100


def drawable(document: Document) -> bool:
    return len(document.vertices) <= MOST_DRAWN_VERTICES and len(document.arcs) <= MOST_DRAWN_ARCS


def steps_within(cells: int, document: Document) -> int:
    return cells // max(1, len(document.vertices) + len(document.arcs))


def by_hand(document: Document) -> bool:
    return len(document.vertices) <= MOST_VERTICES_BY_HAND and len(document.arcs) <= MOST_ARCS_BY_HAND
