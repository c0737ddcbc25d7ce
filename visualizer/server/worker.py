"""A process that performs operations, one at a time, until its server goes away."""

import pickle
import subprocess
import sys
from contextlib import suppress

from visualizer.errors import InputError


class Worker:
    def __init__(self) -> None:
        # -P: never import from the folder that the user happens to be in.
        command = [sys.executable, "-P", "-m", __name__]
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def perform(self, name: str, body: bytes) -> bytes:
        requests, replies = self._process.stdin, self._process.stdout
        assert requests
        assert replies
        try:
            pickle.dump((name, body), requests)
            requests.flush()
            reply: bytes | InputError = pickle.load(replies)
        except (OSError, EOFError, pickle.UnpicklingError) as error:
            self.stop()
            raise InputError("The server could not finish this. It may have run out of memory.") from error
        if isinstance(reply, InputError):
            raise reply
        return reply

    def stop(self) -> None:
        with suppress(OSError), self._process:
            self._process.kill()


def _serve() -> None:
    from visualizer.server.requests import perform

    while True:
        reply: bytes | InputError
        try:
            reply = perform(*pickle.load(sys.stdin.buffer))
        except InputError as error:
            reply = InputError(str(error))
        pickle.dump(reply, sys.stdout.buffer)
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt):
        _serve()
