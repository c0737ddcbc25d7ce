"""A snake's life: its birth, a reason for each step that it moves in, and what comes after."""

from collections.abc import Iterator
from itertools import takewhile

from solver import Step
from solver.analysis import MOVING, Lifeline, names_of, race_of, reduced_of
from visualizer.contract import Light, Story, StoryEvent
from visualizer.story.reasons import TOLD, reason
from visualizer.story.recording import Recording
from visualizer.story.routes import snake_route
from visualizer.story.telling import Telling
from visualizer.story.words import event, snake


def life_story(recording: Recording, name: str) -> Story:
    life, steps = recording.life(name), recording.steps
    events = [_birth(recording, life)]
    for step in recording.visit(steps[index] for index in recording.steps_of(life)):
        if step.phase in MOVING:
            events.append(reason(recording, race_of(step).accounts[name]))
    if life.ended is not None:
        events += _followed(recording, life, life.ended)
    elif cycle := steps[-1].cycle:
        where = "which holds its head" if any(names_of(steps[-1]).get(arc) == name for arc in cycle) else "elsewhere"
        text = f"{snake(name)} is still alive when the run ends at a negative cycle, {where}: "
        total = recording.words.sum([reduced_of(steps[-1], arc) for arc in cycle])
        text += f"{recording.words.path(cycle)} weighs {total}."
        events.append(event(len(steps) - 1, "survives", [text], Light(arcs=list(cycle))))
    route = snake_route(recording, life)
    recording.release(steps[life.ended or -1])
    return Story(title=f"Snake {name}", events=events, route=route)


def _birth(recording: Recording, life: Lifeline) -> StoryEvent:
    head = recording.words.weighed(life.head, reduced_of(recording.steps[life.born], life.head))
    birth = f"when {snake(life.parent)} splits, on" if life.parent else "on the negative input arc"
    lines = [f"{snake(life.name)} is born {birth} {head}."]
    if full := recording.run.full_names.get(life.name):
        lines.append(f"The trace and the commands call it {full}.")
    return event(life.born, "born", lines, Light(arcs=[life.head]))


def _followed(recording: Recording, life: Lifeline, ended: int) -> Iterator[StoryEvent]:
    """Until its last iteration is over, another snake may connect where it was. That one's reason links here."""

    def moving(step: Step) -> bool:
        return step.phase in MOVING

    for index, step in enumerate(recording.visit(takewhile(moving, recording.steps[ended + 1 :])), ended + 1):
        if found := race_of(step).followers_of(life.name)[:TOLD]:
            telling = Telling(recording.words, step, life.name)
            lines = [f"{snake(found[0][0].snake)} connects to where {snake(life.name)} was."]
            lines += [f"{telling.following(other.snake, meeting)}." for other, meeting in found]
            yield event(index, "followed", lines, telling.light())
