"""The samples, in the order of the tour."""

from functools import cache
from importlib.resources import files

from visualizer import formats
from visualizer.core.document import Document


@cache
def samples() -> dict[str, Document]:
    """By name: "03-absorbed.json" is "absorbed"."""
    found = sorted((path for path in files("sample_graphs").iterdir() if path.name.endswith(".json")), key=str)
    return {path.name[3 : -len(".json")]: formats.read(path.read_bytes(), path.name).document for path in found}
