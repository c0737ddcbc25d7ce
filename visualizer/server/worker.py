"""A process that performs operations, one at a time, and ends when its server does, however that ends.

It receives ("do", name, body) and ("stop",). It sends ("ready",), ("progress", report), and then one of
("done", bytes), ("refused", text) and ("stopped",).
"""

import _thread
import gc
import os
import signal
import sys
import threading
import time
import traceback
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from types import FrameType

from visualizer.core import progress
from visualizer.core.errors import explained
from visualizer.server.pipe import Message, Pipe

REPORT_INTERVAL = 0.1  # seconds between reports, and between tries to stop


class Stopped(BaseException):
    """Not an Exception, so that nothing on the way takes it for a fault in the input."""


class Worker:
    def __init__(self) -> None:
        self._jobs: SimpleQueue[Message] = SimpleQueue()
        self._working = False
        self._unwanted = False
        self._reports: deque[progress.Progress] = deque(maxlen=1)
        progress.listeners.append(lambda text, done: self._reports.append({"text": text, "done": done}))
        requests = os.fdopen(os.dup(0), "rb")
        replies = os.fdopen(os.dup(1), "wb")
        # On Windows a native module that looks at stdin as it loads would wait behind a read of it (CPython issue
        # 78961). So the pipe is stdin no longer, before anything reads it.
        with open(os.devnull, "rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        os.dup2(2, 1)  # whatever a library prints must not get among the replies
        signal.signal(signal.SIGINT, self._interrupt)
        self._pipe = Pipe(requests, replies, self._on_message)

    def serve(self, perform: Callable[[str, bytes], bytes]) -> None:
        threading.Thread(target=self._watch, daemon=True).start()
        self._pipe.send("ready")
        while True:
            self._pipe.send(*self._outcome(perform, *self._jobs.get()))

    def _outcome(self, perform: Callable[[str, bytes], bytes], name: str, body: bytes) -> Message:
        try:
            try:
                self._reports.clear()
                self._working = True
                return "done", perform(name, body)
            finally:
                self._working = False
        except Stopped:
            self._working = False
            return ("stopped",)
        except Exception as error:
            return "refused", explained(error, "Its terminal")

    def _on_message(self, message: Message | None) -> None:
        if message is None:
            os._exit(0)
        self._unwanted = message[0] == "stop"
        if self._unwanted:
            _thread.interrupt_main()
        else:
            self._jobs.put(message[1:])

    def _watch(self) -> None:
        while True:
            time.sleep(REPORT_INTERVAL)
            if self._working and self._unwanted:
                _thread.interrupt_main()
            elif self._working and self._reports:
                with suppress(IndexError):  # the next job has cleared it
                    self._pipe.send("progress", self._reports.pop())

    def _interrupt(self, _number: int, frame: FrameType | None) -> None:
        """Ctrl-C in the terminal comes here too, and is left to the server."""
        # A module that is cut off as it loads may never load again.
        loading = any("importlib" in one.f_code.co_filename for one, _ in traceback.walk_stack(frame))
        if self._working and self._unwanted and not loading:
            raise Stopped


if __name__ == "__main__":
    worker = Worker()
    from visualizer.operations import catalogue, requests
    from visualizer.server import memory

    catalogue.runs.most_bytes = memory.cache_bytes(memory.available())
    sys.setswitchinterval(0.001)  # a reply is written by another thread
    gc.freeze()  # or each large graph has the collector go over all that is imported, several times
    worker.serve(requests.perform)
