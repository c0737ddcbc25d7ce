"""How many workers the machine has room for, and how much each may cache."""

import os
from contextlib import suppress
from pathlib import Path

# A container's limit, under cgroup 2 and 1. Without one they hold "max", or a huge number.
LIMITS = (Path("/sys/fs/cgroup/memory.max"), Path("/sys/fs/cgroup/memory/memory.limit_in_bytes"))
AMPLE = 8 * 10**9  # where the system does not say, as on Windows
SERVER_BYTES = 250 * 10**6
WORKER_BYTES = 600 * 10**6


def available() -> int:
    found = [AMPLE]
    with suppress(AttributeError, ValueError, OSError):
        found.append(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    for path in LIMITS:
        with suppress(ValueError, OSError):
            found.append(int(path.read_text(encoding="ascii")))
    return min(size for size in found if size > 0)


def most_workers(memory: int) -> int:
    """Never under two, or a quick request would wait for a slow one."""
    return max(2, min(6, (memory - SERVER_BYTES) // WORKER_BYTES))


def cache_bytes(memory: int) -> int:
    """Half of a worker's share. The rest is for the work in hand."""
    return max(20 * 10**6, min(WORKER_BYTES, (memory - SERVER_BYTES) // most_workers(memory)) // 2)
