"""Bounds the memory that a run's steps take. A table is anything large that is worked out for a step on demand."""

from collections import defaultdict, deque
from collections.abc import Callable
from functools import cached_property, wraps
from typing import Protocol, TypeVar
from weakref import ref

# One step can need the reduced weights of three moments at once: after it, before it, and when its iteration began.
MOST_COPIES = 3


class TableCache:
    """Keeps the newest few copies of each table of one run. An older one is worked out again if it is read again.

    A table is an attribute of its owner, so reading it costs nothing extra. The cache only notes who has one.
    """

    def __init__(self, *, bounded: bool):
        self._bounded = bounded
        # The references are weak, so that a step that nobody holds is freed at once.
        self._owners: defaultdict[str, deque[ref[object]]] = defaultdict(deque)  # by table, oldest first

    def make_room(self, owner: object, table: str) -> None:
        """Call this before `owner` stores the table. Then no table goes unnoted, wherever the work is interrupted."""
        if not self._bounded:
            return
        owners = self._owners[table]
        while len(owners) >= MOST_COPIES:
            oldest = owners[0]()
            if oldest is not None:
                vars(oldest).pop(table, None)
            owners.popleft()
        owners.append(ref(owner))


UNBOUNDED = TableCache(bounded=False)


class _HasCache(Protocol):
    @property
    def _table_cache(self) -> TableCache: ...


Owner = TypeVar("Owner", bound=_HasCache)
Table = TypeVar("Table")


def cached_table(work_out: Callable[[Owner], Table]) -> cached_property[Table]:
    """A `cached_property` whose value the owner's cache may drop."""

    @wraps(work_out)
    def work_out_in_cache(owner: Owner) -> Table:
        owner._table_cache.make_room(owner, work_out.__name__)
        return work_out(owner)

    return cached_property(work_out_in_cache)
