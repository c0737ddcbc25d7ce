"""Inputs whose work outlasts any test."""

import gzip
import io
import zipfile
from functools import cache


@cache
def long_ladder(k=20_000):
    """As an edge list. It takes k iterations over 4k arcs."""
    q = k + 1
    lines = [f"s{i} t{i} {-k * q}" for i in range(1, k + 1)]
    lines += [f"t{i} s{i + 1} {(k - 1) * q}\nt{i} hub {i * k - 1}" for i in range(1, k)]
    lines += [f"hub s{i} {(k - i + 1) * q}" for i in range(3, k + 1)]
    return "\n".join(lines)


@cache
def bomb():
    """A few hundred bytes: the gzip of a zip of 48 MB of arcs."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("graph.txt", "a -> b: 1\n" * 4_800_000)
    return gzip.compress(packed.getvalue())
