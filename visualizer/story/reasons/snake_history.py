"""A snake's life: its birth, a reason for each step that it moves in, and what comes after."""

from collections.abc import Collection, Iterable, Iterator
from itertools import chain

from solver import Step
from solver.analysis import MOVING, Lifeline, births, index_of, names_of, race_of, reduced_of, run_of
from visualizer.core.contract import Light, Story, StoryEvent
from visualizer.story.profile_routes import snake_route
from visualizer.story.reasons.reason import reason
from visualizer.story.reasons.reason_builder import ReasonBuilder
from visualizer.story.reasons.vanishing import TOLD
from visualizer.story.recording import Recording, unknown_snake
from visualizer.story.words import Words, event, snake


def life_story(recording: Recording, name: str) -> Story:
    life = recording.life(name)
    steps = recording.steps
    lived = _lifetime(steps[life.born :], name)
    events = [told for *_, told in life_events(recording, lived, name)]
    route = snake_route(recording, life)
    return Story(title=title_of(name), events=events, route=route)


def title_of(name: str) -> str:
    return f"Snake {name}"


def replayed_life(recording: Recording, name: str) -> Iterator[Step]:
    """The steps that tell of one snake, from a pass that keeps none. An unknown name is refused at the call."""
    steps = _lifetime(recording.play(), name)
    if not (first := next(steps, None)):
        raise unknown_snake(name, [born for step in recording.play() for born in births(step)])
    return chain([first], steps)


def _lifetime(steps: Iterable[Step], name: str) -> Iterator[Step]:
    """From its birth to the end of its last iteration."""
    born = False
    for step in steps:
        alive = name in names_of(step).values()
        if born and not alive and step.phase not in MOVING:
            return
        if born := born or alive:
            yield step


def life_events(
    recording: Recording, steps: Iterable[Step], only: str | None = None
) -> Iterator[tuple[Step, str, StoryEvent]]:
    """What happens to each snake in these steps, or to one. Going by steps, each step's tables are made once."""
    words = recording.words

    def chosen(names: Collection[str]) -> Iterable[str]:
        return names if only is None else [only] * (only in names)

    for step in steps:
        born = births(step, only)
        for name in chosen(names_of(step).values()):
            if name in born:
                yield step, name, _birth(words, step, born[name])
            elif step.cycle:
                yield step, name, _survival(words, step, name)
        if step.phase in MOVING:
            race = race_of(step)
            yield from ((step, name, reason(recording, step, race.accounts[name])) for name in chosen(race.accounts))
            gone = [name for name in chosen(race.followed) if name not in race.accounts]
            yield from ((step, name, _followed(words, step, name)) for name in gone)


def _survival(words: Words, step: Step, name: str) -> StoryEvent:
    cycle = step.cycle or ()
    where = "which holds its head" if any(names_of(step).get(arc) == name for arc in cycle) else "elsewhere"
    text = f"{snake(name)} is still alive when the run ends at a negative cycle, {where}: "
    text += f"{words.path(cycle)} {words.weighs(cycle, [reduced_of(step, arc) for arc in cycle])}."
    return event(index_of(step), "survives", [text], Light(arcs=list(cycle)))


def _birth(words: Words, step: Step, life: Lifeline) -> StoryEvent:
    head = words.weighed(life.head, reduced_of(step, life.head))
    birth = f"when {snake(life.parent)} splits, on" if life.parent else "on the negative input arc"
    lines = [f"{snake(life.name)} is born {birth} {head}."]
    if full := run_of(step).full_names.get(life.name):
        lines.append(f"The trace and the commands call it {full}.")
    return event(life.born, "born", lines, Light(arcs=[life.head]))


def _followed(words: Words, step: Step, name: str) -> StoryEvent:
    """Until its last iteration is over, another snake may connect where it was. That one's reason links here."""
    found = race_of(step).followed[name][:TOLD]
    builder = ReasonBuilder(words, step, name)
    lines = [f"{snake(found[0][0].snake)} connects to {snake(name)}'s old head.{builder.whereabouts(name)}"]
    lines += [f"{builder.following(other.snake, meeting)}." for other, meeting in found]
    return event(index_of(step), "old head met", lines, builder.light())
