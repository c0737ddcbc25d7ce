"""A snake's life: its birth, a reason for each step that it moves in, and what comes after."""

from collections.abc import Collection, Iterable, Iterator
from itertools import takewhile

from solver.analysis import MOVING, Lifeline, names_of, race_of, reduced_of
from visualizer.contract import Light, Story, StoryEvent
from visualizer.story.reasons import TOLD, reason
from visualizer.story.recording import Recording
from visualizer.story.routes import snake_route
from visualizer.story.telling import Telling
from visualizer.story.words import event, snake


def life_story(recording: Recording, name: str) -> Story:
    life, steps = recording.life(name), recording.steps
    last = len(steps) if life.ended is None else life.ended + 1
    last += sum(1 for _ in takewhile(lambda step: step.phase in MOVING, steps[last:]))
    events = [told for _, told in life_events(recording, range(life.born, last), name)]
    route = snake_route(recording, life)
    recording.release(steps[life.ended or -1])
    return Story(title=title_of(name), events=events, route=route)


def title_of(name: str) -> str:
    return f"Snake {name}"


def life_events(recording: Recording, indices: range, only: str | None = None) -> Iterator[tuple[str, StoryEvent]]:
    """What happens to each snake in these steps, or to one. Going by steps, each step's tables are made once."""
    lives = recording.lives

    def chosen(names: Collection[str]) -> Iterable[str]:
        return names if only is None else [only] * (only in names)

    for index, step in zip(indices, recording.visit(recording.steps[i] for i in indices), strict=True):
        for name in chosen(names_of(step).values()):
            if lives[name].born == index:
                yield name, _birth(recording, lives[name])
            elif step.cycle:
                yield name, _survival(recording, name, index)
        if step.phase in MOVING:
            race = race_of(step)
            yield from ((name, reason(recording, race.accounts[name])) for name in chosen(race.accounts))
            gone = [name for name in chosen(race.followed) if (lives[name].ended or index) < index]
            yield from ((name, _followed(recording, name, index)) for name in gone)


def _survival(recording: Recording, name: str, index: int) -> StoryEvent:
    step = recording.steps[index]
    cycle = step.cycle or ()
    where = "which holds its head" if any(names_of(step).get(arc) == name for arc in cycle) else "elsewhere"
    text = f"{snake(name)} is still alive when the run ends at a negative cycle, {where}: "
    text += f"{recording.words.path(cycle)} weighs {recording.words.sum([reduced_of(step, arc) for arc in cycle])}."
    return event(index, "survives", [text], Light(arcs=list(cycle)))


def _birth(recording: Recording, life: Lifeline) -> StoryEvent:
    head = recording.words.weighed(life.head, reduced_of(recording.steps[life.born], life.head))
    birth = f"when {snake(life.parent)} splits, on" if life.parent else "on the negative input arc"
    lines = [f"{snake(life.name)} is born {birth} {head}."]
    if full := recording.run.full_names.get(life.name):
        lines.append(f"The trace and the commands call it {full}.")
    return event(life.born, "born", lines, Light(arcs=[life.head]))


def _followed(recording: Recording, name: str, index: int) -> StoryEvent:
    """Until its last iteration is over, another snake may connect where it was. That one's reason links here."""
    step = recording.steps[index]
    found, telling = race_of(step).followed[name][:TOLD], Telling(recording.words, step, name)
    lines = [f"{snake(found[0][0].snake)} connects to where {snake(name)} was."]
    lines += [f"{telling.following(other.snake, meeting)}." for other, meeting in found]
    return event(index, "followed", lines, telling.light())
