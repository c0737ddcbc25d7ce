"""Jupyter notebooks. Their code cells are read as one program, and never run."""

import re
from typing import Any

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import naming_faults
from visualizer.formats.readers import code

_MAGIC = re.compile(r"^[ \t]*+[%!].*", re.MULTILINE)


def is_notebook(data: Any) -> bool:
    cells = data.get("cells") if isinstance(data, dict) else None
    return (
        isinstance(cells, list) and bool(cells) and all(isinstance(one, dict) and "cell_type" in one for one in cells)
    )


def read(data: dict[str, Any], builder: Builder) -> None:
    sources = [_source(cell) for cell in data["cells"] if cell["cell_type"] == "code"]
    program = _MAGIC.sub("", "\n".join(sources))
    if not program.strip():
        raise InputError("the notebook has no code")
    builder.unit = "code line"
    builder.notice("the notebook's code cells read as one text, and its lines counted through them")
    with naming_faults():
        code.read(program, builder)


def _source(cell: dict[str, Any]) -> str:
    source = cell.get("source") or ""
    return ("".join(map(str, source)) if isinstance(source, list) else str(source)).removesuffix("\n")
