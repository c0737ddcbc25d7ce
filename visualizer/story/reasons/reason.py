"""An account as a reason. The lead names the cause in one sentence, and the working gives all the rest."""

from solver import Account, Step
from visualizer.core.contract import StoryEvent
from visualizer.story.reasons.lead import lead
from visualizer.story.reasons.reason_builder import ReasonBuilder
from visualizer.story.reasons.working import working
from visualizer.story.recording import Recording
from visualizer.story.words import event


def reason(recording: Recording, step: Step, account: Account) -> StoryEvent:
    builder = ReasonBuilder(recording.words, step, account.snake)
    first_line = lead(builder, account)
    light_of_lead = builder.light()
    told = event(account.step, account.outcome, [first_line, *working(recording, builder, account)], light_of_lead)
    told["account"] = True
    if (light := builder.light()) != light_of_lead:
        told["workingLight"] = light
    return told
