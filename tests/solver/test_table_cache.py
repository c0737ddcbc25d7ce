"""A run that is kept must not keep every step's tables. These tests count tables, and time nothing."""

import dataclasses
import weakref
from collections import Counter

import pytest

import solver
from solver.analysis import MOVING, Run, race_of
from solver.analysis.step import snapshot_of
from solver.analysis.table_cache import MOST_COPIES, TableCache
from tests.graphs import multigraph, network
from visualizer.graphs.generators import ladder
from visualizer.story.questions import Questions, answer
from visualizer.story.recording import record


def bounded_steps(document):
    return solver.steps(Run(network(document), "basic", keep_tables=False))


def read(step):
    """Makes every table that a step can have."""
    now = snapshot_of(step)
    hidden = (now.owner, now.descent, now.course.phase, now.reduced.past_zero_cycles, race_of(step).accounts)
    return step.d, step.potential, step.weights, step.reduced, step.snakes, step.accounts, step.fates, hidden


def copies_held(steps):
    """How many copies there are of each attribute that is not a field, whether or not the cache knows of it."""
    owners = {}
    for step in steps:
        now = snapshot_of(step)
        owners |= {id(owner): owner for owner in (step, now, now.reduced, now.previous, now.adjusted)}
    copies = Counter()
    for owner in owners.values():
        fields = {field.name for field in dataclasses.fields(owner)}
        copies.update((type(owner).__name__, name) for name in vars(owner).keys() - fields)
    return copies


def test_only_a_few_copies_of_each_table_are_held_however_many_steps_are_read():
    steps = list(bounded_steps(ladder(12)))
    for step in [*steps, *reversed(steps), *steps[::5]]:
        read(step)
        assert max(copies_held(steps).values()) <= MOST_COPIES


def test_a_table_that_was_dropped_comes_back_the_same():
    steps = list(bounded_steps(ladder(5)))
    accounts = steps[2].accounts
    assert steps[2].accounts is accounts
    first_reading = [read(step) for step in steps]
    assert steps[2].accounts is not accounts
    assert [read(step) for step in steps] == first_reading


def test_the_cache_keeps_no_step_alive():
    steps = bounded_steps(ladder(5))
    start = next(steps)
    read(start)
    reference = weakref.ref(start)
    del start
    assert reference() is None


def test_the_public_steps_keep_what_has_been_read():
    """A program may read one arc of every step, and then the next arc."""
    steps = list(solver.steps(multigraph(ladder(5))))
    tables = [step.reduced for step in steps]
    assert all(step.reduced is table for step, table in zip(steps, tables, strict=True))


def test_the_players_questions_leave_only_a_few_copies_behind():
    recording = record(ladder(8), "basic")
    questions = Questions(recording)
    asked = ["reel 0", "claims", "depths", "practice", "snake A", "vertex 1", "arc 0"]
    for index, step in enumerate(recording.steps):
        if step.phase in MOVING:
            asked += [f"events {index}", f"quiz {index}", f"small_steps {index}"]
    for question in asked:
        answer(questions, question)
        assert max(copies_held(recording.steps).values()) <= MOST_COPIES, question


@pytest.mark.parametrize("variant", ["basic", "improved"])
def test_the_reel_works_out_no_table_twice(variant, monkeypatch):
    made = Counter()
    owners = []  # They are held, so that no id is used again.
    make_room = TableCache.make_room

    def counting(cache, owner, table):
        owners.append(owner)
        made[id(owner), table] += 1
        make_room(cache, owner, table)

    monkeypatch.setattr(TableCache, "make_room", counting)
    answer(Questions(record(ladder(12), variant)), "reel 0")
    assert set(made.values()) == {1}
