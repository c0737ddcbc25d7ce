"""A snake's life, with the evidence for each fate."""

from solver.analysis.evidence import Absorbed, Connected, Expanded, Overtaken, Stays, find_evidence
from solver.analysis.fates import Fate
from solver.analysis.threshold import find_threshold
from visualizer.errors import InputError
from visualizer.spelling import typeset
from visualizer.story.event import Event, Light, Story
from visualizer.story.narration import VERBS, whom
from visualizer.story.recording import Run
from visualizer.story.words import listing

MOST_LINES = 40
RERUN_BUDGET = 300_000  # steps × (vertices + arcs) for one rerun: a tenth of a second or so


def life_story(run: Run, name: str) -> Story:
    life, words = run.lives.get(name), run.words
    if life is None:
        known = f"Its snakes are {listing(list(run.lives), most=12)}." if run.lives else "It has no negative arc."
        raise InputError(f"This run has no snake named {name!r}. {known}")
    head = words.weighed(life.head, run.steps[life.born].reduced.of(life.head))
    birth = f"when {life.parent} splits, on" if life.parent else "on the negative input arc"
    events = [Event(life.born, "born", f"{name} is born {birth} {head}.", light=Light([life.head]))]
    events += [fate_event(run, index, fate) for index, fate in life.fates]
    if life.ended is None and (cycle := run.steps[-1].cycle):
        where = "which holds its head" if any(run.steps[-1].names.get(arc) == name for arc in cycle) else "elsewhere"
        text = f"{name} is still alive when the run ends at a negative cycle, {where}: {words.cycle(cycle)}."
        events.append(Event(len(run.steps) - 1, "survives", text, light=Light(cycle)))
    return Story(f"Snake {name}", events)


def fate_event(run: Run, index: int, fate: Fate) -> Event:
    evidence = find_evidence(run.steps[index - 1].reduced, run.steps[index], fate)
    if isinstance(evidence, Stays):
        head = run.words.weighed(fate.head, evidence.weight)
        text = f"{fate.name} stays on {head}: its ℓ is negative, and Connect passes over such arcs."
        return Event(index, fate.fate, text, light=Light([fate.head]))
    if isinstance(evidence, Overtaken):
        return _overtaken(run, index, fate, evidence)
    if isinstance(evidence, Absorbed):
        return _absorbed(run, index, fate, evidence)
    return _moved(run, index, fate, evidence)


def _overtaken(run: Run, index: int, fate: Fate, evidence: Overtaken) -> Event:
    words, head = run.words, fate.head
    v, margin = words.target(head), words.number(evidence.margin)
    text = (
        f"{fate.name} is overtaken: {evidence.by} lowers {v} further, by {margin}, over {words.path(evidence.route)}."
    )
    details = [
        f"Its own head {words.arc(head)} offers {v} the potential {words.number(evidence.offered)}.",
        f"The route of {evidence.by} gives {words.number(evidence.reached)}.",
        f"So {words.arc(head)} is left positive, at {margin}, and is no head any more.",
    ]
    return Event(index, fate.fate, text, details, Light(evidence.route, [run.network.target[head]], [head]))


def _absorbed(run: Run, index: int, fate: Fate, evidence: Absorbed) -> Event:
    words, stops = run.words, evidence.stops
    why = "no arc from there is negative" if stops else "no arc leads on from there"
    text = (
        f"{fate.name} is absorbed: its head {words.arc(fate.head)} becomes 0, it runs out at "
        f"{listing(evidence.zone, words.vertex, most=6)}, and {why}."
    )
    details = [f"{words.arc(arc)} stops it, with {words.number(spare)} to spare." for arc, spare in stops]
    light = Light([fate.head, *evidence.zone_arcs], evidence.zone, [arc for arc, _ in stops])
    return Event(index, fate.fate, text, _capped(details), light)


def _moved(run: Run, index: int, fate: Fate, evidence: Expanded) -> Event:
    words, now, name = run.words, run.steps[index], fate.name
    heads, own = [arc for arc, _ in evidence.left], words.arc(fate.head)
    lit = [fate.head, *evidence.route, *heads]
    if isinstance(evidence, Connected):
        segment, met = evidence.segment, words.arc(evidence.other_head)
        over = f"over the passive segment {words.path(segment)}" if segment else "with no arc between them"
        text = f"{name} connects to {whom(evidence, now, fate)} {over}, and inherits {listing(heads, words.arc)}."
        details = [
            f"Its head {own}{' and the segment weighed' if segment else ' weighed'} {words.sum(evidence.terms)}; "
            f"now {'all are' if segment else 'it is'} 0.",
            f"{met} was the head of {evidence.other} "
            f"{'when this iteration began' if evidence.earlier else 'before this step'}.",
        ]
        lit += [*segment, evidence.other_head]
    else:
        weight = words.number(run.steps[index - 1].reduced.of(fate.head))
        text = f"{name} expands onto {listing(heads, words.arc)}: its head {own} goes from {weight} to 0."
        details = []
    heirs = now.heirs.get(fate.head, [])
    if len(heirs) > 1:
        text += f" It splits into {listing([now.names[head] for head in heirs])}."
    elif not heirs:
        text += f" It goes on as part of {now.names[fate.into[0]]}, whose relaxations got there first."
    details += [
        f"{words.arc(arc)} has {words.number(weight)} left, and is the head of {now.names[arc]}."
        for arc, weight in evidence.left[: MOST_LINES + 1]
    ]
    return Event(index, fate.fate, text, _capped(details), Light(list(dict.fromkeys(lit))))


def _capped(lines: list[str]) -> list[str]:
    return lines if len(lines) <= MOST_LINES else [*lines[:MOST_LINES], "… and more."]


def what_if(run: Run, name: str, index: int) -> str:
    """Where one weight would change this fate. Empty when reruns confirm none, or would take too long."""
    fate = next((fate for fate in run.steps[index].fates if fate.name == name), None)
    if fate is None or index * (run.network.n + run.network.m) > RERUN_BUDGET:
        return ""
    found = find_threshold(run.steps, run.variant, index, fate)
    if found is None:
        return ""
    words = run.words
    bound = "At" if found.inclusive else "Just above" if found.rising else "Just below"
    return (
        f"{words.arc(found.arc)} decides it. {bound} an input weight of {typeset(found.value)} "
        f"(it is {words.number(run.network.weight[found.arc])}), {name} {VERBS[found.fate][0]} here instead; "
        "a rerun confirms it."
    )
