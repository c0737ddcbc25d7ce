import asyncio
import errno
import os
import subprocess
import sys
import threading
import time
from concurrent.futures import Future
from pathlib import Path

import pytest

from tests.processes import is_running
from visualizer.core.errors import InputError
from visualizer.server import memory
from visualizer.server.pool import LARGE_BODY, SMALL_BODY, SPARE_WORKERS, WAITING, Job, Pool

DEADLINE = 10  # A scenario that works takes about three seconds at most.
DELAYS = (0.1, 0.2, 0.4)


@pytest.fixture
def play(monkeypatch):
    """Runs a scenario with a pool of scripted workers. If it gets stuck, it fails at the deadline, and shows where."""
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([str(Path(__file__).parents[2]), str(Path(__file__).parent)]))
    monkeypatch.setattr("visualizer.server.backoff.DELAYS", DELAYS)
    monkeypatch.setattr("visualizer.server.pool.IDLE_TICK", 0.05)  # A pool that spins slowly must show it too.

    def play(scenario, most_seconds=600, workers=6, module="scripted_worker"):
        async def main():
            pool = Pool(most_seconds, workers, module)
            try:
                async with asyncio.timeout(DEADLINE):
                    await scenario(pool)
            finally:
                pool.close()

        def run():
            try:
                outcome.set_result(asyncio.run(main()))
            except BaseException as error:
                outcome.set_exception(error)

        # Playwright may have left an event loop running in this thread, so the scenario gets its own.
        # That one is a daemon, so that even a fault that blocks its loop cannot hold pytest up.
        outcome = Future()
        threading.Thread(target=run, daemon=True).start()
        outcome.result(DEADLINE + 2)

    return play


@pytest.fixture
def starts(monkeypatch):
    """The time of each attempt to start a process."""
    times = []
    popen = subprocess.Popen

    def counted(*arguments, **options):
        times.append(time.monotonic())
        return popen(*arguments, **options)

    monkeypatch.setattr(subprocess, "Popen", counted)
    return times


@pytest.fixture
def fragile(tmp_path, monkeypatch, play):
    """The module "fragile" is a scripted worker that exits as it starts, for as long as the returned file exists."""
    broken = tmp_path / "broken"
    (tmp_path / "fragile.py").write_text(
        f"import os, runpy\nif os.path.exists({str(broken)!r}): os._exit(3)\n"
        "runpy.run_module('scripted_worker', run_name='__main__')"
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    return broken


async def until(condition):
    while not condition():
        await asyncio.sleep(0.01)


async def assert_starts_nothing_more(pool, starts):
    """The wait is longer than any delay, and spans many ticks."""
    await until(lambda: pool._backoff.has_given_up)
    before = len(starts)
    await asyncio.sleep(max(DELAYS) + 0.2)
    assert len(starts) == before


def begin(pool, name, gate, run=""):
    job = Job(name, str(gate).encode().ljust(SMALL_BODY + 1), run)
    return job, asyncio.create_task(pool.perform(job))


@pytest.mark.parametrize(("workers", "slow"), [(6, 4), (2, 1)])
def test_quick_requests_pass_any_number_of_slow_ones_which_all_end_later(play, tmp_path, workers, slow):
    async def scenario(pool):
        jobs, tasks = zip(*(begin(pool, "hold", tmp_path / "gate") for _ in range(10)), strict=True)
        assert await pool.perform(Job("quick", b""))
        await until(lambda: sum(job.progress == WAITING for job in jobs) == 10 - slow)
        assert len(pool._workers) <= workers
        assert await pool.perform(Job("quick", b""))
        assert not any(task.done() for task in tasks)
        (tmp_path / "gate").touch()
        assert all(await asyncio.gather(*tasks))

    play(scenario, workers=workers)


def test_a_runs_requests_wait_for_the_worker_that_has_it(play, tmp_path):
    async def scenario(pool):
        job, first = begin(pool, "hold", tmp_path / "gate", "mine")
        await until(lambda: job.progress)
        _, second = begin(pool, "quick", "", "mine")
        theirs = await begin(pool, "quick", "", "theirs")[1]
        (tmp_path / "gate").touch()
        assert await first == await second == await begin(pool, "quick", "", "mine")[1] != theirs

    play(scenario)


@pytest.mark.parametrize(("name", "survives"), [("hold", True), ("deaf", False)])
def test_work_that_nobody_waits_for_is_stopped_or_else_killed(play, tmp_path, monkeypatch, name, survives):
    monkeypatch.setattr("visualizer.server.pool.STOP_TIMEOUT", 60 if survives else 0.1)

    async def scenario(pool):
        job, task = begin(pool, name, tmp_path / "never", "mine")
        await until(lambda: job.progress)
        task.cancel()
        successor = await begin(pool, "quick", "", "mine")[1]
        assert (successor.decode() == job.progress["text"]) == survives
        await until(lambda: is_running(int(job.progress["text"])) == survives)

    play(scenario)


def test_the_time_limit_is_stated(play, tmp_path):
    async def scenario(pool):
        with pytest.raises(InputError, match=r"limit of 0\.5 seconds"):
            await begin(pool, "hold", tmp_path / "never")[1]

    play(scenario, most_seconds=0.5)


def test_each_failure_is_called_what_it_is_and_the_pool_goes_on(play):
    async def scenario(pool):
        for name, said in [
            ("refuse", r"^No\.$"),
            ("fault", r"fault in Snakes \(KeyError\)"),
            ("memory", "ran out of memory"),
            ("die", "ended unexpectedly"),
        ]:
            with pytest.raises(InputError, match=said):
                await pool.perform(Job(name, b""))
            assert await pool.perform(Job("quick", b""))

    play(scenario)


def test_workers_that_cannot_start_are_tried_ever_more_slowly_and_then_reported(play, fragile, starts):
    fragile.touch()

    async def scenario(pool):
        replies = await asyncio.gather(*(pool.perform(Job("quick", b"")) for _ in range(3)), return_exceptions=True)
        for reply in replies:
            assert isinstance(reply, InputError)
            assert "cannot start its worker processes. The last one ended with status 3." in str(reply)
        assert len(DELAYS) <= len(starts) <= SPARE_WORKERS * len(DELAYS)
        assert starts[-1] - starts[0] >= sum(DELAYS[:-1])
        await assert_starts_nothing_more(pool, starts)

    play(scenario, module="fragile")


@pytest.mark.parametrize("code", ["", "import pickle, sys; pickle.dump(('ready',), sys.stdout.buffer)"])
def test_a_pool_without_requests_gives_up_on_workers_that_die_before_or_after_they_are_ready(
    play, tmp_path, monkeypatch, starts, code
):
    (tmp_path / "dying.py").write_text(code)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))

    async def scenario(pool):
        pool.start()
        await assert_starts_nothing_more(pool, starts)
        assert len(starts) <= SPARE_WORKERS * len(DELAYS)

    play(scenario, module="dying")


def test_a_later_request_tries_afresh_but_not_before_the_last_delay_is_over(play, fragile, starts):
    fragile.touch()

    async def scenario(pool):
        with pytest.raises(InputError, match="cannot start"):
            await pool.perform(Job("quick", b""))
        await until(lambda: not pool._workers)
        failed = len(starts)
        fragile.unlink()
        assert await pool.perform(Job("quick", b""))
        assert starts[failed] - starts[failed - 1] >= DELAYS[-1]

    play(scenario, module="fragile")


def test_a_failure_that_passes_is_never_shown(play, fragile, monkeypatch):
    monkeypatch.setattr("visualizer.server.backoff.DELAYS", DELAYS * 10)
    fragile.touch()

    async def scenario(pool):
        request = asyncio.create_task(pool.perform(Job("quick", b"")))
        await until(lambda: pool._backoff.reason)
        fragile.unlink()
        assert await request

    play(scenario, module="fragile")


def test_the_last_worker_goes_on_with_quick_requests_and_a_slow_one_is_refused(play, fragile, starts):
    async def scenario(pool):
        pool.start()
        await until(lambda: sum(worker.ready for worker in pool._workers) == 2)
        fragile.touch()
        with pytest.raises(InputError, match="ended unexpectedly"):
            await pool.perform(Job("die", b""))
        with pytest.raises(InputError, match="cannot start"):
            await pool.perform(Job("quick", bytes(LARGE_BODY + 1)))
        await assert_starts_nothing_more(pool, starts)
        assert await pool.perform(Job("quick", b""))

    play(scenario, module="fragile")


def test_a_process_that_the_system_refuses_is_reported_in_its_words(play, tmp_path, monkeypatch, starts):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "absent"))

    async def scenario(pool):
        with pytest.raises(InputError, match=f"cannot start .* The system says: {os.strerror(errno.ENOENT)}"):
            await pool.perform(Job("quick", b""))
        await assert_starts_nothing_more(pool, starts)
        assert len(starts) == len(DELAYS)

    play(scenario)


def test_workers_that_hang_as_they_start_are_ended_and_reported(play, tmp_path, monkeypatch, starts):
    (tmp_path / "hanging.py").write_text("import time; time.sleep(600)")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setattr("visualizer.server.pool.START_TIMEOUT", 0.3)

    async def scenario(pool):
        pool.start()
        await until(lambda: pool._workers)
        pids = [worker.process.pid for worker in pool._workers]
        with pytest.raises(InputError, match=r"did not start within 0\.3 seconds"):
            await pool.perform(Job("quick", b""))
        await until(lambda: not any(map(is_running, pids)))
        await assert_starts_nothing_more(pool, starts)

    play(scenario, module="hanging")


def test_the_pipe_that_a_worker_reads_is_not_its_stdin(play):
    """On Windows, loading a native module would hang behind that read."""

    async def scenario(pool):
        assert await pool.perform(Job("stdin", b"")) == b"True"

    play(scenario)


@pytest.mark.parametrize(
    ("limit", "workers", "cache"), [("690000000", 2, 110), ("2700000000", 4, 300), ("max", 6, 300)]
)
def test_the_pool_fits_a_containers_memory(tmp_path, monkeypatch, limit, workers, cache):
    (tmp_path / "limit").write_text(f"{limit}\n")
    monkeypatch.setattr(memory, "LIMITS", (tmp_path / "limit", tmp_path / "absent"))
    monkeypatch.setattr(os, "sysconf", lambda _: 2**17)
    assert (memory.most_workers(memory.available()), memory.cache_bytes(memory.available())) == (workers, cache * 10**6)
