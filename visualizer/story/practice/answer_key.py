"""The answer key for a run that is done by hand: what each turn must leave, and what to say of any other answer."""

from solver import Step
from solver.analysis import MOVING, Mistake, Slip, breadth_first, lowered_in, path_to, potential_of, race_of, slips
from visualizer.core import limits
from visualizer.core.contract import Claimed, Marking, Turn, Turns, WrongAnswer
from visualizer.story.recording import Recording
from visualizer.story.words import Words

# What it is called in the summary, and what is said of it.
MISTAKES: dict[Mistake, tuple[str, str]] = {
    "crosses-positive": (
        "Expand crossed a positive arc",
        "you crossed {arc}, whose reduced weight was {before} when this Expand began. Expand crosses no positive arc.",
    ),
    "skips-zero": ("Expand skipped a zero arc", "you stopped at {arc}, which is 0. Expand crosses zero arcs too."),
    "one-arc": (
        "the fall stopped after one arc",
        "you stopped after one arc. Once {u} has fallen, {arc} passes that on in the same step.",
    ),
    "crosses-negative": (
        "Connect crossed an arc with ℓ < 0",
        "you crossed {arc}, whose ℓ is {ell}. Connect crosses no arc that was negative when the iteration began.",
    ),
    "refuses-negative": (
        "Connect refused an arc that it may cross",
        "you refused {arc} because it is negative now. But Connect goes by ℓ, and its ℓ is {ell}.",
    ),
    "higher-offer": (
        "the higher of two offers",
        "you took the offer of {arc}. Another arc offers less: the lowest wins.",
    ),
    "sign": ("a wrong sign", "a sign is wrong. Add the input weight with its sign; a potential only ever falls."),
    "d": ("d in place of the potential", "that is d, its fall in this iteration. The potential adds up all the d's."),
}


def turns(recording: Recording) -> Turns | None:
    """The last is no step: the student must see that the run has ended."""
    network = recording.network
    if not limits.by_hand(recording.document) or len(recording.steps) > limits.MOST_STEPS_BY_HAND:
        return None
    found = [_turn(recording, at) for at, step in enumerate(recording.steps) if step.phase not in ("start", "adjust")]
    routes = [_route(recording, v) for v in range(network.n)]
    return Turns(turns=found, routes=routes, mistakes={mistake: name for mistake, (name, _) in MISTAKES.items()})


def _turn(recording: Recording, index: int) -> Turn:
    words = recording.words
    step = recording.steps[index]
    before = recording.steps[index - 1]
    heads = [snake.head for snake in before.snakes]
    done = Claimed(right=True, text="No reduced weight is negative, so the run is done.")
    if heads:
        done = Claimed(right=False, text=f"Not yet: the reduced weight of {words.arc(heads[0])} is negative.")
    cycle = Claimed(right=False, text="No cycle has only zero and negative arcs, with a negative one among them.")
    if step.cycle:
        cycle = Claimed(
            right=True, text=f"A negative cycle has closed, with no positive arc: {words.cycle(step.cycle)}."
        )
    elif step.phase == "connect":
        cycle = Claimed(right=None, text="The algorithm looks for one only as Expand begins. Connect comes first.")
    if step.phase in MOVING:
        hint = ""
        vertices = _markings(recording, step)
    else:
        hint = "Follow the zero and negative arcs from each head." if heads else "Is any reduced weight negative?"
        vertices = []
    phase = "connect" if step.phase == "connect" else "expand"
    return Turn(step=index, phase=phase, vertices=vertices, hint=hint, done=done, cycle=cycle)


def _markings(recording: Recording, step: Step) -> list[Marking]:
    """A vertex stands after the one that lowers it, so the first that is wrong shows where the mistake was made."""
    words = recording.words
    network = recording.network
    race = race_of(step)
    wrong = list(slips(step))
    order = sorted(range(network.n), key=lambda v: len(race.route_to(v)) or network.n)
    markings = []
    for v in order:
        hint, sum_ = working(words, step, v)
        own = [_wrong(words, step, slip) for slip in wrong if slip.vertex == v]
        right = str(potential_of(step, v) * network.scale)
        markings.append(Marking(vertex=v, right=right, hint=hint, sum=sum_, wrong=own))
    return markings


def _wrong(words: Words, step: Step, slip: Slip) -> WrongAnswer:
    race = race_of(step)
    arc = slip.arc or 0
    before = words.number(race.before(arc))
    ell = words.number(race.weight(arc))
    how = MISTAKES[slip.mistake][1].format(arc=words.arc(arc), u=words.source(arc), before=before, ell=ell)
    text = f"At {words.place(slip.vertex)} it looks as if {how}"
    origin = slip.vertex if slip.arc is None else words.network.target[arc]
    return WrongAnswer(potential=str(slip.potential), mistake=slip.mistake, text=text, arc=slip.arc, origin=origin)


def working(words: Words, step: Step, v: int) -> tuple[str, str]:
    """A hint at the potential that a step leaves `v`, and the sum that gives it."""
    via = lowered_in(step)
    return _falls(words, step, via[v]) if v in via else _stays(words, step, v)


def _falls(words: Words, step: Step, arc: int) -> tuple[str, str]:
    network = words.network
    name = words.place(words.network.target[arc])
    terms = words.sum([potential_of(step, network.source[arc]), network.input_weight(arc)])
    start = words.source(arc)
    why = "its ℓ is not negative" if step.phase == "connect" else "it was not positive when this Expand began"
    return (
        f"Look at {name}. {step.phase.capitalize()} crosses {words.arc(arc)}, as {why}.",
        f"The lowest offer to {name} is over {words.arc(arc)}: potential of {start} + input weight = {terms}.",
    )


def _stays(words: Words, step: Step, v: int) -> tuple[str, str]:
    network = words.network
    race = race_of(step)
    name = words.place(v)
    stays = f"so {name} stays at {words.number(potential_of(step, v))}."
    hint = f"Look at {name}. May {step.phase.capitalize()} cross an arc into it, and would that lower it?"
    offers = {
        arc: [potential_of(step, network.source[arc]), network.input_weight(arc)]
        for arc in range(network.m)
        if network.target[arc] == v and race.may_cross(arc)
    }
    if not offers:
        return hint, f"{step.phase.capitalize()} may cross no arc into {name}, {stays}"
    arc = min(offers, key=lambda arc: sum(offers[arc]))
    return (
        hint,
        f"The lowest offer to {name}, over {words.arc(arc)}, is {words.sum(offers[arc])}. That is no lower, {stays}",
    )


def _route(recording: Recording, v: int) -> list[int]:
    """A path through `v` for the profile. It is chosen without the weights, and so gives nothing away."""
    network = recording.network
    route = max(
        (path_to(v, breadth_first(u, network.arcs_out, network.target), network.source) for u in range(network.n)),
        key=len,
    )
    seen = {v, *(network.source[arc] for arc in route)}
    while onward := [arc for arc in network.arcs_out[v] if network.target[arc] not in seen]:
        route.append(onward[0])
        seen.add(v := network.target[onward[0]])
    return route
