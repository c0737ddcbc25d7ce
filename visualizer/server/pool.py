"""Large requests go to worker processes. In a thread, Python's lock would make every other user wait for them."""

import asyncio
from collections import deque
from dataclasses import dataclass, field

from starlette.concurrency import run_in_threadpool

from visualizer.server.worker import Worker

HUGE = 5_000_000  # bytes; after such a request the worker is replaced, which gives its memory back


@dataclass
class _Seat:
    worker: Worker = field(default_factory=Worker)
    busy_with: str | None = None
    runs: deque[str] = field(default_factory=lambda: deque(maxlen=64))  # that its cache is likely to hold


class Pool:
    def __init__(self, size: int = 4):
        self._size = size
        self._seats: list[_Seat] = []
        self._freed = asyncio.Condition()

    def warm(self) -> None:
        """Keep one idle worker ahead of need, as a new one takes half a second to start."""
        if len(self._seats) < self._size and all(seat.busy_with is not None for seat in self._seats):
            self._seats.append(_Seat())

    def stop(self) -> None:
        for seat in self._seats:
            seat.worker.stop()

    async def perform(self, name: str, body: bytes, run: str) -> bytes:
        """Requests with the same `run`, if it is not empty, go where that run has been solved already."""
        async with self._freed:
            while not (seat := self._seat_for(run)):
                await self._freed.wait()
            seat.busy_with = run
        if run not in seat.runs:
            seat.runs.append(run)
        if not seat.worker.alive:
            seat.worker = Worker()
        self.warm()
        try:
            return await run_in_threadpool(seat.worker.perform, name, body)
        finally:
            if len(body) > HUGE:
                seat.worker.stop()
            async with self._freed:
                seat.busy_with = None
                self._freed.notify_all()

    def _seat_for(self, run: str) -> _Seat | None:
        self.warm()
        if run and any(seat.busy_with == run for seat in self._seats):
            return None
        idle = (seat for seat in self._seats if seat.busy_with is None)
        return max(idle, key=lambda seat: run in seat.runs, default=None)
