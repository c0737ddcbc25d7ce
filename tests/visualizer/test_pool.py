import asyncio
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from tests.processes import is_running
from visualizer.core.errors import InputError
from visualizer.server import memory
from visualizer.server.pool import SMALL, WAITING, Job, Pool


@pytest.fixture
def play(monkeypatch):
    """Runs a scenario with a pool of scripted workers. It fails by never ending, and so by the outer time-out."""
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([str(Path(__file__).parents[2]), str(Path(__file__).parent)]))

    def play(scenario, most_seconds=600, workers=6, module="scripted_worker"):
        async def main():
            pool = Pool(most_seconds, workers, module)
            try:
                await asyncio.wait_for(scenario(pool), 120)
            finally:
                pool.close()

        with ThreadPoolExecutor(1) as thread:  # Playwright may have left an event loop running in this one
            thread.submit(asyncio.run, main()).result()

    return play


async def until(condition):
    while not condition():
        await asyncio.sleep(0.01)


def begin(pool, name, gate, run=""):
    job = Job(name, str(gate).encode().ljust(SMALL + 1), run)
    return job, asyncio.create_task(pool.perform(job))


@pytest.mark.parametrize(("workers", "slow"), [(6, 4), (2, 1)])
def test_quick_requests_pass_any_number_of_slow_ones_which_all_end_later(play, tmp_path, workers, slow):
    async def scenario(pool):
        jobs, tasks = zip(*(begin(pool, "hold", tmp_path / "gate") for _ in range(10)), strict=True)
        assert await pool.perform(Job("quick", b""))
        await until(lambda: sum(job.progress == WAITING for job in jobs) == 10 - slow)
        assert len(pool._seats) <= workers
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
    monkeypatch.setattr("visualizer.server.pool.GRACE", 60 if survives else 0.1)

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


def test_workers_that_cannot_start_are_reported(play, monkeypatch):
    monkeypatch.delenv("PYTHONPATH")

    async def scenario(pool):
        with pytest.raises(InputError, match="cannot start"):
            await pool.perform(Job("quick", b""))

    play(scenario)


def test_workers_that_hang_as_they_start_are_ended_and_reported(play, tmp_path, monkeypatch):
    (tmp_path / "hanging.py").write_text("import time; time.sleep(600)")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setattr("visualizer.server.pool.START", 0.3)

    async def scenario(pool):
        pool.start()
        await until(lambda: pool._seats)
        pids = [seat.process.pid for seat in pool._seats]
        with pytest.raises(InputError, match=r"did not start within 0\.3 seconds"):
            await pool.perform(Job("quick", b""))
        await until(lambda: not any(map(is_running, pids)))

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
