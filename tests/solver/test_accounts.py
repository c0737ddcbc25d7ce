"""Accounts name causes. So they are held against their definition, and against the step run again without a snake."""

import pickle
from dataclasses import asdict, replace
from itertools import pairwise

import pytest
from hypothesis import given, settings

from solver import End, Meeting, Raised
from solver.analysis import race_of
from tests.graphs import WORKED, documents, run, typed, variants


def races(document, variant):
    """Each Expand and Connect, with the step before it and the start of its iteration."""
    steps = run(document, variant)
    start = steps[0]
    for before, step in pairwise(steps):
        if step.phase in ("expand", "connect"):
            yield start, before, step
        start = step if step.phase == "adjust" else start


def falls(before, step):
    return {v: fall for v in step.potential if (fall := before.potential[v] - step.potential[v])}


def falls_with_only(heads, before, step):
    """The same procedure, if no snake but those on `heads` moved by itself."""
    fall = {}
    for _ in range(len(step.d) + 1):
        for a, (u, v, _weight) in enumerate(step.arcs):
            usable = before.reduced[a] <= 0 if step.phase == "expand" else before.weights[a] >= 0
            if usable and (u in fall or a in heads) and (debt := fall.get(u, 0) - before.reduced[a]) > fall.get(v, 0):
                fall[v] = debt
    return fall


@pytest.mark.parametrize(
    ("text", "index", "expected"),
    [
        ("a b -2, b c 1, d c -2", 1, [("overtaken", ("B",), (), (0,), ()), ("absorbed", (), (), (2,), ())]),
        ("b c -1, a b -1, c d 1", 1, [("caught", ("B",), (), (), ()), ("connected", (), ("B",), (1, 0), ((0, "A"),))]),
        ("a b -2, b c -1, b d 1", 1, [("expanded", (), ("A",), (0, 1), ((1, "B"),)), ("caught", ("A",), (), (), ())]),
        ("c b -1, b c 4, a b -4", 1, [("overtaken", ("B",), (), (), ()), ("absorbed", (), (), (2,), ())]),
        ("a b -2, b a 1", 2, [("connected", (), ("A",), (1,), ((0, "A"),))]),
    ],
)
def test_small_cases(text, index, expected):
    assert [
        (one.outcome, one.by, one.heirs, one.route, tuple((meeting.arc, meeting.snake) for meeting in one.met))
        for one in run(typed(text))[index].accounts
    ] == expected


def test_the_worked_example():
    steps = run(WORKED)
    assert [(one.step, one.snake, one.outcome, *one.by) for step in steps for one in step.accounts] == [
        (1, "A", "expanded"),
        (1, "B", "expanded"),
        (1, "C", "overtaken", "B"),
        (2, "A", "connected"),
        (2, "B", "absorbed"),
        (4, "A", "absorbed"),
    ]
    connected = steps[2].accounts[0]
    assert (connected.route, connected.met, connected.ends) == ((1, 2), (Meeting(3, "B"),), (End(3, "head", 1, 0),))


@settings(max_examples=500)
@given(documents(), variants)
def test_accounts_follow_their_definition(document, variant):
    for start, before, step in races(document, variant):
        arcs, fall = step.arcs, falls(before, step)
        assert [(one.snake, one.head) for one in step.accounts] == [(s.name, s.head) for s in before.snakes]
        owners = [(arcs[a].target, one.snake) for one in step.accounts for a in one.route]
        assert sorted(v for v, _ in owners) == sorted(fall)
        owner, alive = dict(owners), {s.head: s.name for s in step.snakes}
        former = {s.head: s.name for s in (*start.snakes, *before.snakes)}
        for one in step.accounts:
            way = {}  # to each vertex that it owns
            for a in one.route:
                u, v, _ = arcs[a]
                way[v] = [a] if a == one.head else [*way[u], a]
                assert fall[v] == -sum(before.reduced[b] for b in way[v])
            ends = []
            for a, (x, y, _) in enumerate(arcs):
                if x in way and a not in one.route:
                    kind = "head" if a in alive else "paid" if before.reduced[a] >= fall[x] else "outrun"
                    ends.append(End(a, kind, fall[x], before.reduced[a], owner[y] if kind == "outrun" else None))
            assert sorted((replace(end, raised=None) for end in one.ends), key=lambda end: end.arc) == ends
            heads = [end.arc for end in ends if end.end == "head"]
            met = {a: former[a] for a in (*one.route, *heads) if a in former and a != one.head}
            assert sorted((m.arc, m.snake) for m in one.met) == sorted(met.items())

            (u, v, _), heirs = arcs[one.head], tuple(alive[a] for a in heads)
            rivals = {end.by for end in ends} - {None, one.snake}
            if u in fall:
                expected = "caught", {owner[u]}, ()
            elif one.head in alive:
                expected = "stays", set(), (one.snake,)
            elif not way:
                expected = "overtaken", {owner[v]}, ()
            elif heads:
                meets = any(a in met for head in heads for a in (*way[arcs[head].source], head))
                expected = "connected" if meets else "expanded", set(), heirs
            else:
                expected = "overtaken" if rivals else "absorbed", rivals, ()
            assert (one.outcome, set(one.by), one.heirs) == expected
            assert len(one.by) == len(set(one.by))
        assert sorted(heir for one in step.accounts for heir in one.heirs) == sorted(alive.values())


@settings(max_examples=500)
@given(documents(), variants)
def test_an_absorbed_snake_does_just_the_same_when_no_other_moves(document, variant):
    for _, before, step in races(document, variant):
        fall = falls(before, step)
        for one in (one for one in step.accounts if one.outcome == "absorbed"):
            alone = falls_with_only({one.head}, before, step)
            assert alone == {step.arcs[a].target: fall[step.arcs[a].target] for a in one.route}
            for a, (u, v, _) in enumerate(step.arcs):
                assert u not in alone or before.reduced[a] - alone[u] + alone.get(v, 0) >= 0


@settings(max_examples=500)
@given(documents(), variants)
def test_an_overtaken_snake_gets_further_or_ties_without_its_rivals(document, variant):
    for _, before, step in races(document, variant):
        race, fall = race_of(step), falls(before, step)
        for one in (one for one in step.accounts if one.outcome == "overtaken"):
            alone = falls_with_only({one.head}, before, step)
            lost = race.lost_arcs(one)
            assert {race.owner(document.arcs[a][1]) for a in lost} == set(one.by)
            for a in lost:
                u, v, _ = step.arcs[a]
                left_negative = before.reduced[a] - alone.get(u, 0) + alone.get(v, 0) < 0
                assert v in alone or left_negative  # alone, it lowers v or has a head on the way to it
                theirs = falls_with_only({race.accounts[race.owner(document.arcs[a][1])].head}, before, step)
                assert theirs[v] == fall[v] >= fall.get(u, 0) - before.reduced[a] > 0


@given(documents(), variants)
def test_a_caught_snake_is_reached_by_its_catcher_alone(document, variant):
    for _, before, step in races(document, variant):
        for one in (one for one in step.accounts if one.outcome == "caught"):
            catcher, u = race_of(step).accounts[one.by[0]], step.arcs[one.head].source
            assert falls_with_only({catcher.head}, before, step)[u] == falls(before, step)[u]


@settings(max_examples=500)
@given(documents(), variants)
def test_a_snake_that_gets_shorter_was_cut_by_the_snake_that_is_named(document, variant):
    for _, before, step in races(document, variant):
        race, lengths = race_of(step), {snake.name: snake.length for snake in step.snakes}
        for one, snake in zip(step.accounts, before.snakes, strict=True):
            found = race.shortening(one)
            assert (found is not None) == any(lengths[heir] < snake.length for heir in one.heirs)
            if found and found.arc is not None:
                assert (found.before, found.after) == (snake.length, lengths[found.heir])
                assert found.arc in snake.tail
                assert found.arc in race.new_heads(race.accounts[found.by])
            elif found:
                assert all(step.reduced[a] == 0 for a in snake.tail)


@pytest.mark.parametrize(("text", "alone"), [("a c -1, b c -2, c d 5", ()), ("a c -3, b c -4, c d 1", (2,))])
def test_would_an_overtaken_snake_have_gone_on(text, alone):
    overtaken, other = pickle.loads(pickle.dumps(run(typed(text))[1].accounts))
    assert (overtaken.alone, other.alone) == (alone, None)
    assert list(asdict(overtaken)) == ["step", "snake", "head", "outcome", "by", "heirs", "route", "met", "ends"]


def test_an_arc_that_an_earlier_snake_has_raised():
    (account,) = run(typed("a b -3, b c 1, c d -1, e d -5"))[2].accounts
    assert account.ends == (End(2, "paid", 2, 4, None, Raised("C", 1)),)


@settings(max_examples=500)
@given(documents(), variants)
def test_alone_and_raised_follow_their_definitions(document, variant):
    last_owner = {}
    for _, before, step in races(document, variant):
        for one in step.accounts:
            fall = falls_with_only({one.head}, before, step)
            left = [
                a
                for a, (u, v, _) in enumerate(step.arcs)
                if u in fall and before.reduced[a] - fall[u] + fall.get(v, 0) < 0
            ]
            assert one.alone == (None if one.outcome != "overtaken" else tuple(left) if fall else (one.head,))
            for end in one.ends:
                x, y, weight = step.arcs[end.arc]
                assert end.raised == (last_owner[y] if end.end == "paid" and step.potential[x] + weight < 0 else None)
        last_owner |= {step.arcs[a].target: Raised(one.snake, one.step) for one in step.accounts for a in one.route}


@settings(max_examples=300)
@given(documents(), variants)
def test_a_snake_whose_old_head_is_met_has_gone_when_and_how_it_is_said(document, variant):
    steps = run(document, variant)
    for step in (step for step in steps if step.accounts):
        race = race_of(step)
        for name in {meeting.snake for one in step.accounts for meeting in one.met}:
            gone = race.departure(name)
            assert (gone is None) == (name in race.accounts)
            if gone:
                last = race_of(steps[gone[1]]).accounts[name]
                assert len(last.heirs) != 1
                assert gone[0] == ("split" if last.heirs else "was caught" if last.outcome == "caught" else "vanished")
