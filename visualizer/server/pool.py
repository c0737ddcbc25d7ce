"""Gives requests to worker processes, so that a quick one never waits for a slow one.

A request's size says little of its cost, so each starts as quick, and counts as slow once it has taken too long. Slow
ones have a few seats, and never the last worker. One that finds no seat is stopped, and starts again when there is one.
"""

import asyncio
import subprocess
import sys
import time
from collections import deque
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from visualizer.core.errors import InputError
from visualizer.core.progress import Progress
from visualizer.server.pipe import Message, Pipe

SPARE = 2  # workers beside those with slow requests, if there is room
START = 60.0  # seconds for a worker to get ready
QUICK = 1.0  # seconds
HURRIED = 0.25  # the same, while a new request is waiting
GRACE = 1.0  # for a worker to stop by itself. One that has to be killed loses its cache.
LONG = 5.0  # after a request this long, a worker without runs is replaced, which gives its memory back
IDLE = 600.0  # after a rest this long, so is any that has done slow work
SMALL, LARGE = 4_000, 400_000  # bytes. A small graph is cheap to solve again; a large request is slow for sure.
TICK = 0.05

# A worker imports this very package, installed or not, and (-P) nothing from the user's present folder.
_START = """
import runpy, sys
if sys.argv[1] not in sys.path:
    sys.path.insert(0, sys.argv[1])
runpy.run_module(sys.argv[2], run_name="__main__")
"""

WAITING = Progress(text="Waiting for other large graphs", done=None)
STUCK = "The machine may be too busy, or a virus scanner may be holding them up. Try again."
GONE = "The worker process ended unexpectedly. The system may have ended it for want of memory."


@dataclass(eq=False)
class Job:
    name: str
    body: bytes
    run: str = ""  # requests with the same one go where that run has been solved already
    slow: bool = False
    progress: Progress | None = None
    reply: asyncio.Future[bytes] = field(default_factory=lambda: asyncio.get_running_loop().create_future())

    def refuse(self, why: str) -> None:
        if not self.reply.done():
            self.reply.set_exception(InputError(why))


@dataclass(eq=False)
class _Seat:
    """A worker, as the server sees it."""

    process: "subprocess.Popen[bytes]"
    pipe: Pipe = field(init=False)
    ready: bool = False
    job: Job | None = None
    since: float = field(default_factory=time.monotonic)  # its job's start or end, or at first its own start
    stopped: float | None = None  # when it was told to
    worn: bool = False  # has it done slow work?
    runs: deque[str] = field(default_factory=lambda: deque(maxlen=64))  # that its cache is likely to hold

    @property
    def slow(self) -> bool:
        return bool(self.job and self.job.slow and self.stopped is None)


class Pool:
    def __init__(self, most_seconds: float, most_workers: int, module: str = "visualizer.server.worker"):
        self._most_seconds = most_seconds
        self._most_workers = most_workers
        self._command = [sys.executable, "-P", "-c", _START, str(Path(__file__).parents[2]), module]
        self._seats: list[_Seat] = []
        self._waiting: list[Job] = []
        self._timer: asyncio.TimerHandle | None = None
        self._closed = False

    def start(self, delay: float = 0) -> None:
        """The workers come after `delay` seconds, or with the first request."""
        self._closed = False
        self._timer = asyncio.get_running_loop().call_later(delay, self._review)

    def close(self) -> None:
        self._closed = True
        for job in [*self._waiting, *(seat.job for seat in self._seats if seat.job)]:
            job.refuse("The server is stopping.")
        for seat in self._seats.copy():
            self._retire(seat)

    async def perform(self, job: Job) -> bytes:
        """Cancelling this stops the work."""
        if self._closed:
            raise InputError("The server is stopping.")
        job.slow, job.run = len(job.body) > LARGE, job.run if len(job.body) > SMALL else ""
        self._waiting.append(job)
        self._review()
        return await job.reply

    def _review(self) -> None:
        """Every decision is taken here: after each event, and at each tick while there is work."""
        if self._timer:
            self._timer.cancel()
        if self._closed:
            return
        for late in [one for one in self._seats if not one.ready and time.monotonic() - one.since > START]:
            self._give_up(late, f"The server's worker processes did not start within {START:g} seconds. {STUCK}")
            if not self._seats:
                return
        self._waiting = [job for job in self._waiting if not job.reply.done()]
        for job in sorted(self._waiting, key=lambda job: job.slow):
            if seat := self._seat_for(job):
                self._begin(seat, job)
            elif job.slow and self._full:
                job.progress = WAITING
        hurried = any(not job.slow and not self._same_run(job) for job in self._waiting)
        for seat in self._seats.copy():
            self._oversee(seat, HURRIED if hurried else QUICK)
        while sum(not seat.slow for seat in self._seats) < SPARE and len(self._seats) < self._most_workers:
            self._hire()
        busy = self._waiting or any(seat.job for seat in self._seats)
        self._timer = asyncio.get_running_loop().call_later(TICK if busy else IDLE / 10, self._review)

    def _same_run(self, job: Job) -> bool:
        """Is the worker that has its run about to be free, or at work on that very run?"""
        return bool(job.run) and any(
            seat.job and job.run in seat.runs and (seat.job.run == job.run or not seat.slow) for seat in self._seats
        )

    def _seat_for(self, job: Job) -> _Seat | None:
        idle = [seat for seat in self._seats if seat.ready and not seat.job]
        seat = max(idle, key=lambda seat: (job.run in seat.runs, not seat.worn, -len(seat.runs)), default=None)
        if not seat or (job.run not in seat.runs and self._same_run(job)):
            return None
        return seat if not job.slow or self._may_be_slow(seat) else None

    def _may_be_slow(self, seat: _Seat) -> bool:
        return not self._full and self._has_spare(seat)

    @property
    def _full(self) -> bool:
        return sum(seat.slow for seat in self._seats) >= max(1, self._most_workers - SPARE)

    def _has_spare(self, beside: _Seat) -> bool:
        return any(seat.ready and not seat.slow for seat in self._seats if seat is not beside)

    def _begin(self, seat: _Seat, job: Job) -> None:
        self._waiting.remove(job)
        seat.job, seat.since, job.progress = job, time.monotonic(), None
        if job.run and job.run not in seat.runs:
            seat.runs.append(job.run)
        seat.pipe.send("do", job.name, job.body)

    def _oversee(self, seat: _Seat, quick: float) -> None:
        job, now = seat.job, time.monotonic()
        if not job:
            if seat.worn and now - seat.since > IDLE:
                self._retire(seat)
            return
        if now - seat.since > self._most_seconds:
            job.refuse(
                f"This took longer than the limit of {self._most_seconds:g} seconds, and was stopped. "
                "The commands, such as `snakes solve`, have no limit."
            )
        if seat.stopped is not None:
            if now - seat.stopped > GRACE:
                self._retire(seat)
        elif job.reply.done():
            self._stop(seat)
        elif not job.slow and now - seat.since > quick:
            if self._may_be_slow(seat):
                job.slow = True
            elif quick == HURRIED or self._full:
                job.slow = True
                self._stop(seat)
        seat.worn |= job.slow

    def _stop(self, seat: _Seat) -> None:
        seat.stopped = time.monotonic()
        seat.pipe.send("stop")

    def _hire(self) -> None:
        seat = _Seat(subprocess.Popen(self._command, stdin=subprocess.PIPE, stdout=subprocess.PIPE))
        loop, (replies, requests) = asyncio.get_running_loop(), (seat.process.stdout, seat.process.stdin)
        assert replies
        assert requests

        def hear(message: Message | None) -> None:
            if message is None:
                seat.process.wait()
            with suppress(RuntimeError):  # the loop has closed
                loop.call_soon_threadsafe(self._hear, seat, message)

        seat.pipe = Pipe(replies, requests, hear)
        self._seats.append(seat)

    def _retire(self, seat: _Seat) -> None:
        seat.process.kill()
        self._seats.remove(seat)
        if seat.job:
            self._waiting.append(seat.job)

    def _give_up(self, seat: _Seat, why: str) -> None:
        """Another would fail the same way, so none is hired until the next request."""
        self._retire(seat)
        for job in self._waiting if not any(one.ready for one in self._seats) else ():
            job.refuse(why)

    def _hear(self, seat: _Seat, message: Message | None) -> None:
        if seat not in self._seats:
            return
        job = seat.job
        match message:
            case None if not seat.ready:
                self._give_up(seat, "The server cannot start its worker processes. Its terminal has the details.")
                return
            case None:
                if job:
                    job.refuse(GONE)
                self._retire(seat)
            case ("ready",):
                seat.ready = True
            case ("progress", report):
                if job:
                    job.progress = report
                return
            case (outcome, *rest) if job:
                self._finish(seat, job, outcome, *rest)
        self._review()

    def _finish(self, seat: _Seat, job: Job, outcome: str, reply: bytes | str = b"") -> None:
        long = time.monotonic() - seat.since > LONG
        seat.job, seat.since, seat.stopped = None, time.monotonic(), None
        if outcome == "stopped":
            self._waiting.append(job)
        elif isinstance(reply, str):
            job.refuse(reply)
        elif not job.reply.done():
            job.reply.set_result(reply)
        if long and not seat.runs and self._has_spare(seat):
            self._retire(seat)
