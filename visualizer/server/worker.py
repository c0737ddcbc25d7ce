"""A process that performs operations, one at a time, and ends when its server does, however that ends.

It hears ("do", name, body) and ("stop",). It says ("ready",), ("progress", report), and then one of ("done", bytes),
("refused", text) and ("stopped",).
"""

import _thread
import gc
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable
from queue import SimpleQueue
from types import FrameType

from visualizer import progress
from visualizer.errors import InputError
from visualizer.server.pipe import Message, Pipe

BEAT = 0.1  # seconds between reports, and between tries to stop


class Stopped(BaseException):
    """Not an Exception, so that nothing on the way takes it for a fault in the input."""


class Worker:
    def __init__(self) -> None:
        self._jobs: SimpleQueue[Message] = SimpleQueue()
        self._working = self._unwanted = False
        replies = os.fdopen(os.dup(1), "wb")
        os.dup2(2, 1)  # whatever a library prints must not get among the replies
        signal.signal(signal.SIGINT, self._interrupt)
        self._pipe = Pipe(os.fdopen(os.dup(0), "rb"), replies, self._hear)

    def serve(self, perform: Callable[[str, bytes], bytes]) -> None:
        threading.Thread(target=self._watch, daemon=True).start()
        self._pipe.send("ready")
        while True:
            self._pipe.send(*self._outcome(perform, *self._jobs.get()))

    def _outcome(self, perform: Callable[[str, bytes], bytes], name: str, body: bytes) -> Message:
        try:
            try:
                progress.take()
                self._working = True
                return "done", perform(name, body)
            finally:
                self._working = False
        except Stopped:
            self._working = False
            return ("stopped",)
        except InputError as error:
            return "refused", str(error)
        except MemoryError:
            return "refused", "The server ran out of memory."
        except Exception as error:
            traceback.print_exc()
            fault = type(error).__name__
            return "refused", f"This is a fault in Snakes ({fault}), not in your graph. Its terminal has the details."

    def _hear(self, message: Message | None) -> None:
        if message is None:
            os._exit(0)
        self._unwanted = message[0] == "stop"
        if self._unwanted:
            _thread.interrupt_main()
        else:
            self._jobs.put(message[1:])

    def _watch(self) -> None:
        while True:
            time.sleep(BEAT)
            if self._working and self._unwanted:
                _thread.interrupt_main()
            elif self._working and (report := progress.take()):
                self._pipe.send("progress", report)

    def _interrupt(self, _number: int, frame: FrameType | None) -> None:
        """Ctrl-C in the terminal comes here too, and is left to the server."""
        # A module that is cut off as it loads may never load again.
        loading = any("importlib" in one.f_code.co_filename for one, _ in traceback.walk_stack(frame))
        if self._working and self._unwanted and not loading:
            raise Stopped


if __name__ == "__main__":
    worker = Worker()
    from visualizer.server import requests

    sys.setswitchinterval(0.001)  # a reply is written by another thread
    gc.freeze()  # or each large graph has the collector go over all that is imported, several times
    worker.serve(requests.perform)
