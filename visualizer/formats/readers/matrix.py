"""Adjacency matrices as text. `tables` tells them from edge lists, unless the format is given."""

from visualizer.formats.format import Format
from visualizer.formats.tables import table

FORMAT = Format("matrix", "matrix", table.read_text)
