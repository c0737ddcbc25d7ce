"""A question to ask before a step, with its answer from the run."""

import random
from collections.abc import Callable

from solver.analysis.snapshot import MOVING
from solver.search import breadth_first
from visualizer.story import Json
from visualizer.story.event import Light
from visualizer.story.narration import VERBS
from visualizer.story.reasons import fate_event
from visualizer.story.recording import Run


def question(run: Run, index: int) -> Json | None:
    """None where nothing moves. The kinds take turns, and the same step always gets the same question."""
    if not run.steps[index].fates:
        return None
    turn = sum(now.phase in MOVING for now in run.steps[:index])
    kinds: list[Callable[[Run, int, random.Random], Json | None]] = [_fate, _potential, _head]
    rng = random.Random(index)
    return kinds[turn % 3](run, index, rng) or _fate(run, index, rng)


def _asked(prompt: str, choices: list[str], right: str, reason: str, light: Light) -> Json:
    return {"prompt": prompt, "choices": choices, "answer": choices.index(right), "reason": reason, "light": light}


def _fate(run: Run, index: int, rng: random.Random) -> Json:
    now = run.steps[index]
    fate = rng.choice(now.fates)
    kinds = [kind for kind in VERBS if kind != "stays" or run.variant == "improved"]
    prompt = f"{now.phase.capitalize()} is next. What happens to {fate.name}, on {run.words.arc(fate.head)}?"
    choices, right = [f"It {VERBS[kind][0]}" for kind in kinds], f"It {VERBS[fate.fate][0]}"
    return _asked(prompt, choices, right, fate_event(run, index, fate).text, Light([fate.head]))


def _potential(run: Run, index: int, rng: random.Random) -> Json | None:
    now, words, network = run.steps[index], run.words, run.network
    if not now.via:
        return None
    v = rng.choice(list(now.via))
    arc, old, new = now.via[v], run.steps[index - 1].reduced.potential[v], now.reduced.potential[v]
    weight = network.weight[arc]
    # Likely slips first: no change, the arc's weight alone, the weight taken with the wrong sign.
    slips = dict.fromkeys([new, old, weight, new - 2 * weight, *(new + k * network.scale for k in (-1, 1, -2))])
    choices = [words.number(value) for value in sorted(list(slips)[:4])]
    reason = (
        f"{words.arc(arc)} lowers {words.vertex(v)} to potential[{words.source(arc)}] + input weight = "
        f"{words.sum([new - weight, weight])}."
    )
    prompt = f"{now.phase.capitalize()} is next. What will the potential of {words.vertex(v)} be?"
    return _asked(prompt, choices, words.number(new), reason, Light(vertices=[v]))


def _head(run: Run, index: int, rng: random.Random) -> Json | None:
    now, words, network = run.steps[index], run.words, run.network
    movers = [fate for fate in now.fates if len(fate.into) == 1 and now.names[fate.into[0]] == fate.name]
    if not movers:
        return None
    fate = rng.choice(movers)
    right = fate.into[0]
    ahead = breadth_first(network.target[fate.head], network.arcs_out, network.target)
    near = dict.fromkeys([right, fate.head, *(arc for u in ahead for arc in network.arcs_out[u])])
    choices = [words.arc(arc) for arc in sorted(list(near)[:4])]
    if len(set(choices)) < max(2, len(choices)):
        return None
    prompt = f"{now.phase.capitalize()} is next. Which arc will be the head of {fate.name}?"
    return _asked(prompt, choices, words.arc(right), fate_event(run, index, fate).text, Light([fate.head]))
