"""A real worker, with operations that end only when a test lets them."""

import os
import signal
import time
from pathlib import Path

from visualizer.core import progress
from visualizer.core.errors import InputError
from visualizer.server.worker import Worker


def perform(name, body):
    if name in ("hold", "deaf"):
        if name == "deaf":  # as a long call into C is
            signal.signal(signal.SIGINT, lambda *_: None)
        gate = Path(body.decode().strip())
        while not gate.exists():
            progress.report(str(os.getpid()), 0.5)
            time.sleep(0.01)
    if name == "stdin":
        return str(os.path.samestat(os.fstat(0), os.stat(os.devnull))).encode()
    if name == "die":
        os._exit(1)
    if error := {"refuse": InputError("No."), "fault": KeyError("x"), "memory": MemoryError()}.get(name):
        print("A library chatters.")
        raise error
    return str(os.getpid()).encode()


if __name__ == "__main__":
    Worker().serve(perform)
