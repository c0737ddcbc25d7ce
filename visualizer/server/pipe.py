"""Messages between the server and a worker. Threads do the reading and writing, so neither side ever blocks."""

import pickle
import threading
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from typing import IO, Any

Message = tuple[Any, ...]


class Pipe:
    def __init__(self, incoming: IO[bytes], outgoing: IO[bytes], on_message: Callable[[Message | None], object]):
        """`on_message` is called in another thread, and last with None, once the other side has gone."""
        self._queue: SimpleQueue[Message | None] = SimpleQueue()
        threading.Thread(target=self._read, args=(incoming, on_message), daemon=True).start()
        threading.Thread(target=self._write, args=(outgoing,), daemon=True).start()

    def send(self, *message: object) -> None:
        self._queue.put(message)

    def _read(self, incoming: IO[bytes], on_message: Callable[[Message | None], object]) -> None:
        with suppress(OSError, EOFError, pickle.UnpicklingError), incoming:
            while True:
                on_message(pickle.load(incoming))
        self._queue.put(None)
        on_message(None)

    def _write(self, outgoing: IO[bytes]) -> None:
        with suppress(OSError), outgoing:
            while message := self._queue.get():
                pickle.dump(message, outgoing)
                outgoing.flush()
                del message  # it may be large, and the next may be long in coming
