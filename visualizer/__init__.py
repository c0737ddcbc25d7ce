"""The player for a notebook or a Streamlit page. The modules in here are internal, but for `formats`."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from visualizer.embedding import show, st_snakes

__all__ = ["show", "st_snakes"]


def __getattr__(name: str) -> object:
    """On first use, so that `import visualizer` stays quick."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from visualizer import embedding

    return getattr(embedding, name)
