"""Python's side of the web worker."""

import gc
import time
from collections.abc import Callable

from visualizer.core import progress
from visualizer.core.errors import explained
from visualizer.operations.requests import perform

REPORT_INTERVAL = 0.1  # seconds between reports


def begin(report: Callable[[str, float | None], object]) -> Callable[[str, str], bytes | str]:
    """Gives the function that answers a request: with its result, or with why it is refused."""
    due = 0.0

    def listen(text: str, done: float | None) -> None:
        nonlocal due
        if time.monotonic() > due:
            due = time.monotonic() + REPORT_INTERVAL
            report(text, done)

    def reply(name: str, body: str) -> bytes | str:
        try:
            return perform(name, body.encode())
        except Exception as error:
            return explained(error, "The browser's console")

    progress.listeners.append(listen)
    gc.freeze()  # or each large graph has the collector go over all that is imported, several times
    return reply
