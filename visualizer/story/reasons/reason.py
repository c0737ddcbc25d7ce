"""An account as a reason. The lead names the cause in one sentence, and the working gives all the rest."""

from collections.abc import Sequence

from solver import Account, Step
from solver.analysis import lap, race_of, run_of
from visualizer.core.contract import StoryEvent
from visualizer.story.reasons.lead import lead
from visualizer.story.reasons.reason_builder import ReasonBuilder
from visualizer.story.reasons.working import working
from visualizer.story.recording import Recording
from visualizer.story.words import event

MOST_TIPS = 6  # of a snake's branches, from which a lap is looked for


def reason(recording: Recording, step: Step, account: Account) -> StoryEvent:
    builder = ReasonBuilder(recording.words, step, account.snake)
    cycle = _cycle_lapped(recording, step, account)
    builder.show(cycle, account.snake)
    first_line = lead(builder, account)
    light_of_lead = builder.light()
    told = event(account.step, account.outcome, [first_line, *working(builder, account, cycle)], light_of_lead)
    told["account"] = True
    if (light := builder.light()) != light_of_lead:
        told["workingLight"] = light
    return told


def _cycle_lapped(recording: Recording, step: Step, account: Account) -> Sequence[int]:
    """The arcs of a negative cycle that the snake has been all the way round, or none."""
    if not (account.route and run_of(step).summary.cycle):
        return ()
    race = race_of(step)
    tips = [*(recording.network.source[arc] for arc in race.new_heads(account)), *race.last_stops(account)]
    laps = (lap(recording.up_to(account.step), account.step, v) for v in tips[:MOST_TIPS])
    return next(filter(None, laps), ())
