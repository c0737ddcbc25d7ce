"""Gives requests to worker processes, so that a quick one never waits for a slow one.

A request's size says little of its cost, so each job starts as quick, and counts as slow once it has taken too long.
Only a few slow jobs run at once, and never on the last worker. One that finds no room is stopped, and starts again when
there is room.

If workers cannot be started, the pool tries a few times, with longer and longer delays, and then gives up. It refuses
the jobs that no worker is left for, and starts nothing more until the next request.
"""

import asyncio
import subprocess
import sys
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from visualizer.core.errors import InputError
from visualizer.core.progress import Progress
from visualizer.server.backoff import Backoff
from visualizer.server.pipe import Message, Pipe

SPARE_WORKERS = 2  # The pool keeps so many beside those with slow jobs, if there is room.

# These are in seconds.
START_TIMEOUT = 60.0  # A worker has this long to get ready.
STOP_TIMEOUT = 1.0  # A worker has this long to stop a job by itself. One that has to be killed loses its cache.
SLOW_AFTER = 1.0  # A job counts as slow after this long.
SLOW_AFTER_IF_OTHERS_WAIT = 0.25
RECYCLE_AFTER_JOB = 5.0  # After a job this long, a worker without runs is replaced, which gives its memory back.
RECYCLE_AFTER_IDLE = 600.0  # After a rest this long, so is any worker that has done slow work.
BUSY_TICK = 0.05
IDLE_TICK = 60.0

# These are in bytes.
SMALL_BODY = 4_000  # So small a graph is cheap to solve again, on whichever worker is free.
LARGE_BODY = 400_000  # So large a request is sure to be slow.

# A worker imports this very package, installed or not, and (-P) nothing from the user's present folder.
_BOOTSTRAP = """
import runpy, sys
if sys.argv[1] not in sys.path:
    sys.path.insert(0, sys.argv[1])
runpy.run_module(sys.argv[2], run_name="__main__")
"""

WAITING = Progress(text="Waiting for other large graphs", done=None)
STOPPING = "The server is stopping."
CANNOT_START = "The server cannot start its worker processes."
WORKER_DIED = "The worker process ended unexpectedly. The system may have ended it for want of memory."


@dataclass(eq=False)
class Job:
    """One request, from its arrival to its reply."""

    name: str
    body: bytes
    run: str = ""  # Jobs that name the same run go to the worker that has solved it already.
    slow: bool = False
    progress: Progress | None = None
    reply: asyncio.Future[bytes] = field(default_factory=lambda: asyncio.get_running_loop().create_future())

    def refuse(self, why: str) -> None:
        if not self.reply.done():
            self.reply.set_exception(InputError(why))


class WorkerProcess:
    """The server's handle on one worker. The other end of its pipe is in `worker.py`."""

    def __init__(self, command: list[str], on_message: Callable[["WorkerProcess", Message | None], None]):
        """`on_message` is called on the event loop, and last with None, once the process has ended."""
        self.ready = False
        self.job: Job | None = None
        self.started_at = time.monotonic()
        self.stop_requested_at: float | None = None
        self.has_had_job = False
        self.has_replied = False
        self.has_done_slow_work = False
        self.cached_runs: deque[str] = deque(maxlen=64)  # This is a guess: the worker may have dropped some.
        self._job_changed_at = self.started_at
        self._on_message = on_message
        self._loop = asyncio.get_running_loop()
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        assert self.process.stdout
        assert self.process.stdin
        self._pipe = Pipe(self.process.stdout, self.process.stdin, self._pass_to_loop)

    @property
    def has_slow_job(self) -> bool:
        """A job that is being stopped does not count, as its worker will soon be free."""
        return self.job is not None and self.job.slow and self.stop_requested_at is None

    @property
    def elapsed(self) -> float:
        """The seconds since its job began, or since it last had one."""
        return time.monotonic() - self._job_changed_at

    def begin_job(self, job: Job) -> None:
        self.job = job
        self.has_had_job = True
        self._job_changed_at = time.monotonic()
        if job.run and job.run not in self.cached_runs:
            self.cached_runs.append(job.run)
        self._pipe.send("do", job.name, job.body)

    def request_stop(self) -> None:
        self.stop_requested_at = time.monotonic()
        self._pipe.send("stop")

    def end_job(self) -> None:
        self.job = None
        self.has_replied = True
        self.stop_requested_at = None
        self._job_changed_at = time.monotonic()

    def _pass_to_loop(self, message: Message | None) -> None:
        """This runs in the pipe's thread, where waiting holds nobody up."""
        if message is None:
            self.process.wait()
        with suppress(RuntimeError):  # The loop may have closed.
            self._loop.call_soon_threadsafe(self._on_message, self, message)


class Pool:
    def __init__(self, most_seconds: float, most_workers: int, module: str = "visualizer.server.worker"):
        self._most_seconds = most_seconds
        self._most_workers = most_workers
        self._command = [sys.executable, "-P", "-c", _BOOTSTRAP, str(Path(__file__).parents[2]), module]
        self._workers: list[WorkerProcess] = []
        self._queue: list[Job] = []
        self._backoff = Backoff()
        self._timer: asyncio.TimerHandle | None = None
        self._closed = False

    def start(self, delay: float = 0) -> None:
        """The workers come after `delay` seconds, or with the first request."""
        self._closed = False
        self._timer = asyncio.get_running_loop().call_later(delay, self._schedule)

    def close(self) -> None:
        self._closed = True
        for worker in self._workers.copy():
            self._kill(worker)
        for job in self._queue:
            job.refuse(STOPPING)

    async def perform(self, job: Job) -> bytes:
        """Cancelling this stops the work."""
        if self._closed:
            raise InputError(STOPPING)
        job.slow = len(job.body) > LARGE_BODY
        if len(job.body) <= SMALL_BODY:
            job.run = ""
        if self._backoff.has_given_up:
            self._backoff.reset()
        self._queue.append(job)
        self._schedule()
        return await job.reply

    def _schedule(self) -> None:
        """Every decision is taken here: after each event, and at each tick."""
        if self._timer:
            self._timer.cancel()
        if self._closed:
            return
        self._queue = [job for job in self._queue if not job.reply.done()]
        self._assign_jobs()
        self._supervise_workers()
        self._start_missing_workers()
        self._refuse_stranded_jobs()
        has_work = bool(self._queue) or any(worker.job for worker in self._workers)
        will_retry = self._needs_worker() and not self._backoff.has_given_up
        tick = BUSY_TICK if has_work or will_retry else IDLE_TICK
        self._timer = asyncio.get_running_loop().call_later(tick, self._schedule)

    # Giving jobs to workers.

    def _assign_jobs(self) -> None:
        quick_first = sorted(self._queue, key=lambda job: job.slow)
        for job in quick_first:
            if worker := self._worker_for(job):
                self._queue.remove(job)
                job.progress = None
                worker.begin_job(job)
            elif job.slow and self._is_at_slow_limit():
                job.progress = WAITING

    def _worker_for(self, job: Job) -> WorkerProcess | None:
        def preference(worker: WorkerProcess) -> tuple[bool, bool, int]:
            return job.run in worker.cached_runs, not worker.has_done_slow_work, -len(worker.cached_runs)

        idle = [worker for worker in self._workers if worker.ready and not worker.job]
        if not idle:
            return None
        worker = max(idle, key=preference)
        if job.run not in worker.cached_runs and self._waits_for_its_run(job):
            return None
        if job.slow and not self._may_run_slow_job(worker):
            return None
        return worker

    def _waits_for_its_run(self, job: Job) -> bool:
        """Is a worker that has the job's run about to be free, or at work on that very run?"""
        for worker in self._workers:
            if worker.job is None or job.run not in worker.cached_runs:
                continue
            if worker.job.run == job.run or not worker.has_slow_job:
                return True
        return False

    def _may_run_slow_job(self, worker: WorkerProcess) -> bool:
        return not self._is_at_slow_limit() and self._has_spare_beside(worker)

    def _is_at_slow_limit(self) -> bool:
        limit = max(1, self._most_workers - SPARE_WORKERS)
        return sum(worker.has_slow_job for worker in self._workers) >= limit

    def _has_spare_beside(self, worker: WorkerProcess) -> bool:
        return any(other.ready and not other.has_slow_job for other in self._workers if other is not worker)

    # Watching the clock.

    def _supervise_workers(self) -> None:
        others_wait = any(not job.slow and not self._waits_for_its_run(job) for job in self._queue)
        for worker in self._workers.copy():
            if not worker.ready:
                self._supervise_start(worker)
            elif worker.job:
                self._supervise_job(worker, worker.job, others_wait)
            elif worker.has_done_slow_work and worker.elapsed > RECYCLE_AFTER_IDLE:
                self._kill(worker)

    def _supervise_start(self, worker: WorkerProcess) -> None:
        if worker.elapsed <= START_TIMEOUT:
            return
        self._kill(worker)
        # Users have waited long enough already, so there is no second attempt.
        self._backoff.give_up(
            f"The server's worker processes did not start within {START_TIMEOUT:g} seconds. "
            "The machine may be too busy, or a virus scanner may be holding them up. Try again."
        )

    def _supervise_job(self, worker: WorkerProcess, job: Job, others_wait: bool) -> None:
        if worker.elapsed > self._most_seconds:
            job.refuse(
                f"This took longer than the limit of {self._most_seconds:g} seconds, and was stopped. "
                "The commands, such as `snakes solve`, have no limit."
            )
        slow_after = SLOW_AFTER_IF_OTHERS_WAIT if others_wait else SLOW_AFTER
        if worker.stop_requested_at is not None:
            if time.monotonic() - worker.stop_requested_at > STOP_TIMEOUT:
                self._kill(worker)
        elif job.reply.done():  # It has been cancelled or refused.
            worker.request_stop()
        elif not job.slow and worker.elapsed > slow_after:
            self._demote(worker, job, others_wait)
        if job.slow:
            worker.has_done_slow_work = True

    def _demote(self, worker: WorkerProcess, job: Job, others_wait: bool) -> None:
        """Count a job as slow. If it only lacks a spare worker, and holds nobody up, it runs on as quick for now."""
        if self._may_run_slow_job(worker):
            job.slow = True
        elif others_wait or self._is_at_slow_limit():
            job.slow = True
            worker.request_stop()

    # Starting and ending workers.

    def _needs_worker(self) -> bool:
        spare = sum(not worker.has_slow_job for worker in self._workers)
        return spare < SPARE_WORKERS and len(self._workers) < self._most_workers

    def _start_missing_workers(self) -> None:
        while self._needs_worker() and self._backoff.allows_attempt:
            try:
                self._workers.append(WorkerProcess(self._command, self._on_message))
            except OSError as error:
                reason = f"{CANNOT_START} The system says: {error.strerror}."
                self._backoff.record_failure(reason, time.monotonic())

    def _refuse_stranded_jobs(self) -> None:
        """Once no more workers will come, a job that the ready ones cannot take must not wait for ever."""
        if not self._backoff.has_given_up:
            return
        ready = [worker for worker in self._workers if worker.ready]
        can_run_quick = any(not worker.has_slow_job for worker in ready)
        can_run_slow = len(ready) > 1  # A slow job never gets the last worker.
        for job in self._queue:
            can_run = can_run_slow if job.slow else can_run_quick
            if not can_run:
                job.refuse(self._backoff.reason)

    def _kill(self, worker: WorkerProcess) -> None:
        """Its job goes back to the queue, which drops it if it has had its reply."""
        worker.process.kill()
        self._workers.remove(worker)
        if worker.job:
            self._queue.append(worker.job)

    # Messages from workers.

    def _on_message(self, worker: WorkerProcess, message: Message | None) -> None:
        if worker not in self._workers:
            return
        match message:
            case None:
                self._on_exit(worker)
            case ("ready",):
                worker.ready = True
            case ("progress", report):
                if worker.job:
                    worker.job.progress = report
                return
            case (outcome, *rest) if worker.job:
                self._on_outcome(worker, worker.job, outcome, *rest)
        self._schedule()

    def _on_exit(self, worker: WorkerProcess) -> None:
        if worker.job:
            worker.job.refuse(WORKER_DIED)
        # A worker that gets ready and then dies unused has failed to start as much as one that never gets ready.
        if not worker.has_had_job:
            status = worker.process.returncode
            ended = f"was ended by signal {-status}" if status < 0 else f"ended with status {status}"
            reason = f"{CANNOT_START} The last one {ended}. The server's terminal has the details."
            self._backoff.record_failure(reason, worker.started_at)
        self._kill(worker)

    def _on_outcome(self, worker: WorkerProcess, job: Job, outcome: str, reply: bytes | str = b"") -> None:
        if not worker.has_replied:  # This shows that workers can be started.
            self._backoff.reset()
        took_long = worker.elapsed > RECYCLE_AFTER_JOB
        worker.end_job()
        if outcome == "stopped":
            self._queue.append(job)
        elif isinstance(reply, str):
            job.refuse(reply)
        elif not job.reply.done():
            job.reply.set_result(reply)
        if took_long and not worker.cached_runs and self._has_spare_beside(worker):
            self._kill(worker)
