"""A reason's lead is one short sentence, and it is true."""

import re

import pytest
from hypothesis import given, settings

from solver.analysis import race_of
from tests.graphs import ask, documents, typed, variants
from visualizer.story.reasons.reason import reason
from visualizer.story.recording import Recording
from visualizer.story.words import plain

# A graph, the snake and the step, and the lead.
LEADS = """
a b -3, b c 1 | A 1
A expands: its debt of 3 is more than b→c (1) can pay, so b→c turns negative.

a b -3, b c 1, b d 2 | A 1
A expands and splits: its debt of 3 is more than b→c (1) or b→d (2) can pay.

a b -3, b c 1, b d 2, b e 1 | A 1
A expands and splits: its debt of 3 is more than any of 3 arcs can pay.

a b -2, b c -1, c d 1 | A 1
A connects to B at b: it takes over B's debt of 1, and moves on to c→d.

a b -2, b c -1, c d -1, d e 1, d f 1 | A 1
A connects to B and C: it takes over their debts, and splits in two.

a b -3, b c 1, c d -1 | A 2
A connects to B's old head: it brings a debt of 2, which turns c→d (now 0) negative again.

a b -3, b c 1, c d -1, c e -1 | A 2
A connects to the old heads of B and C, and splits: its debt turns those arcs negative again.

a b -2, b a 1 | A 2
A connects to its own old head, a→b: it has gone all the way round a negative cycle.

a b -2, b c -1, c d 1 | B 1
B is caught: A connects from behind at b, and takes over its debt.

a b -1, b c -1 | B 1
B is caught: A connects from behind at b, and takes over its debt. The joined snake then vanishes.

a b -2, b c -1, b d 1, c e 3 | B 1
B is caught: A connects from behind at b, and takes over its debt. Then c→e pays the joint debt.

a b -2, b c -1, b d 1, e c -9 | B 1
B is caught: A connects from behind at b, and takes over its debt. The joint debt then loses to C's.

a b -2, b c -1, b d 1 | B 1
B is caught: A connects from behind at b, and takes over its debt. The joint debt then has nowhere to go.

a b -3, b c 1, d c -7 | A 1
A vanishes: B lowers c by 7, and A would pass on only 2. Alone, A would have survived.

1 2 -1, 1 2 -1 | B 1
B vanishes: it ties with A, which lowers vertex 2 by 1 first. Even alone, B would have vanished.

a b -3, b c 1, b d 1, x c -7, y d -7 | A 1
A vanishes: it is overtaken at c and d, by B and C. Alone, A would have survived.

a b -3 | A 1
A vanishes: it carries its debt of 3 to b, and no arc leaves b.

a b -1, b c -1 | A 1
A connects to B, then vanishes: it carries the joint debt of 2 to c, and no arc leaves c.

a b -3, b c 1, c d -1, e d -5 | A 2
A vanishes: the only arc out of c, c→d (now 4), pays its debt of 2.

a b -5, b c 1, c d 3, d e 4, d f 2 | A 2
A vanishes: even the lightest arc out of d, d→f (2), pays the last 1 of its debt.

a b -2, b c 0, c b 0 | A 1
A vanishes: every arc out of c leads back to where it has already been.

a b -2, b c 0, c b 0, c d 5 | A 1
A vanishes: it stops at c, where c→d (5) pays its debt of 2.

a b -2, b c 0, b d 0 | A 1
A vanishes: its route forks, and no arc leaves c or d.

a b -2, b c 0, b d 0, b e 0, c f 3 | A 1
A vanishes: all 3 branches of its route end, one where c→f (3) pays a debt of 2.
"""


def lead_of(text, name, step, variant="basic"):
    events = ask(typed(text), f"snake {name}", variant)["events"]
    return next(plain(event["text"]) for event in events if event["step"] == step and event.get("account"))


@pytest.mark.parametrize("case", LEADS.strip().split("\n\n"))
def test_a_lead_word_for_word(case):
    text, name, step, lead = re.fullmatch(r"(.*) \| (\w+) (\d)\n(.*)", case).groups()
    assert lead_of(text, name, int(step)) == lead


def test_the_lead_of_a_snake_that_stays():
    assert lead_of("a b -8, b c 2, c d -7, b d -2", "A", 3, "improved") == (
        "A stays: Connect cannot cross its head c→d, which was negative when this iteration began."
    )


@settings(max_examples=300)
@given(documents(most=16), variants)
def test_a_lead_is_short_and_says_what_the_account_says(document, variant):
    recording = Recording(document, variant, keep_tables=True)
    for step in recording.steps:
        race = race_of(step)
        for account in step.accounts:
            lead = plain(reason(recording, step, account)["text"])
            first, *others = re.sub(r"[Ss]nake (?=I\b)| #\d+|now ", "", lead).split(". ")
            assert len(first.split()) <= 26
            assert len(others) <= (account.outcome in ("overtaken", "caught"))

            verbs = first.partition(":")[0]
            assert ("vanishes" in verbs) == (account.outcome in ("overtaken", "absorbed"))
            assert ("splits" in first) == (len(account.heirs) > 1) or "negative cycle" in first
            if any(other.outcome == "caught" for other in race.beaten_by(account.snake)) and not account.heirs:
                assert "connects to" in verbs
            if account.outcome == "overtaken":
                assert others[0].endswith("survived." if account.alone else "vanished.")
            if account.outcome == "caught":
                assert lead.endswith("then vanishes.") == (not race.accounts[account.by[0]].heirs)
