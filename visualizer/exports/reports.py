"""The commands' JSON, and the distances as CSV."""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from itertools import chain

from solver import Account, Step
from solver.analysis import Answer, Network, changes, run_of
from visualizer.core.contract import Verdict
from visualizer.core.spelling import spell

FORMAT = 1

Json = dict[str, object]


def _arc(network: Network, arc: int) -> Json:
    u = network.vertices[network.source[arc]]
    v = network.vertices[network.target[arc]]
    return {"from": u, "to": v, "weight": spell(network.input_weight(arc))}


def solve_json(network: Network, source: int | None, answer: Answer) -> Json:
    distances = {network.vertices[v]: spell(x) for v, x in answer.distance.items()}
    return {
        "format": FORMAT,
        "vertices": network.n,
        "arcs": network.m,
        "source": None if source is None else network.vertices[source],
        "iterations": answer.iterations,
        "distances": None if answer.cycle else distances,
        "negative_cycle": [_arc(network, arc) for arc in answer.cycle] or None,
    }


def check_json(verdicts: list[Verdict]) -> Json:
    claims = [{"id": v["id"], "holds": v["holds"], "step": v["step"], "evidence": v["evidence"]} for v in verdicts]
    return {"format": FORMAT, "claims": claims}


def trace_json(steps: Iterator[Step]) -> Iterator[str]:
    start = next(steps)
    network = run_of(start).network
    arcs = [_arc(network, arc) for arc in range(network.m)]
    members: Json = {"format": FORMAT, "vertices": network.vertices, "arcs": arcs, "tree": start.tree}
    return _streamed(members, "steps", _steps(network, chain([start], steps)))


def _steps(network: Network, steps: Iterable[Step]) -> Iterator[Json]:
    d = [""] * network.n
    potential = [""] * network.n
    reduced = [""] * network.m
    before = None
    for step in steps:
        changed = changes(before, step)
        before = step
        for spelled, values in ((d, changed.d), (potential, changed.potential), (reduced, changed.reduced)):
            for i, value in values.items():
                spelled[i] = spell(value)
        yield {
            "phase": step.phase,
            "iteration": step.iteration,
            "d": dict(zip(network.vertices, d, strict=True)),
            "potential": dict(zip(network.vertices, potential, strict=True)),
            "reduced": reduced,
            "snakes": (
                {"name": s.name, "head": s.head, "tail": s.tail, "length": s.length, "first": s.first}
                for s in step.snakes
            ),
            "fates": [vars(fate) for fate in step.fates],
            **({"cycle": step.cycle} if step.cycle else {}),
        }


def why_json(accounts: Iterable[Account]) -> Iterator[str]:
    return _streamed({"format": FORMAT}, "accounts", map(_account, accounts))


def _account(account: Account) -> Json:
    return {
        "step": account.step,
        "snake": account.snake,
        "head": account.head,
        "outcome": account.outcome,
        "by": account.by,
        "alone": account.alone,
        "heirs": account.heirs,
        "route": account.route,
        "met": [{"arc": meeting.arc, "snake": meeting.snake} for meeting in account.met],
        "ends": [
            {"arc": end.arc, "end": end.end, "debt": spell(end.debt), "weight": spell(end.weight)}
            | ({"by": end.by} if end.by else {})
            | ({"raised": {"snake": end.raised.snake, "step": end.raised.step}} if end.raised else {})
            for end in account.ends
        ],
    }


def _streamed(members: Json, key: str, items: Iterable[Json]) -> Iterator[str]:
    """One JSON object in pieces, with a line for each of `items`, so that a long run is never held whole."""
    yield f'{json.dumps(members)[:-1]}, "{key}": ['
    for index, item in enumerate(items):
        yield from _batched(chain([",\n" if index else "\n"], _pieces(item)))
    yield "\n]}\n"


def _pieces(item: Json) -> Iterator[str]:
    """As `json.dumps` writes it, but with an iterator for a list: a step's tails can be too many to hold."""
    if not any(isinstance(value, Iterator) for value in item.values()):
        yield json.dumps(item)
        return
    for number, (key, value) in enumerate(item.items()):
        yield f'{", " if number else "{"}"{key}": '
        if isinstance(value, Iterator):
            yield "["
            yield from (", " * bool(index) + json.dumps(one) for index, one in enumerate(value))
        yield "]" if isinstance(value, Iterator) else json.dumps(value)
    yield "}"


def _batched(pieces: Iterable[str]) -> Iterator[str]:
    batch = []
    size = 0
    for piece in pieces:
        batch.append(piece)
        if (size := size + len(piece)) > 100_000:
            yield "".join(batch)
            batch = []
            size = 0
    yield "".join(batch)


def distances_csv(network: Network, answer: Answer) -> str:
    """Every vertex; one out of reach has no distance. The BOM makes spreadsheets read it as UTF-8."""
    text = io.StringIO()
    table = csv.writer(text)
    table.writerow(["vertex", "distance", "previous"])
    for v, name in enumerate(network.vertices):
        distance = spell(answer.distance[v]) if v in answer.distance else ""
        previous = network.vertices[network.source[answer.via[v]]] if v in answer.via else ""
        table.writerow([_as_text(str(name)), distance, _as_text(str(previous))])
    return "\ufeff" + text.getvalue()


def _as_text(name: str) -> str:
    """An apostrophe stops a spreadsheet from taking a name for a formula."""
    return f"'{name}" if name.lstrip().startswith(("=", "+", "-", "@")) else name
