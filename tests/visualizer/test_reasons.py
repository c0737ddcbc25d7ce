"""What a reason says is true of the run, is in its account, and is on the picture."""

import re
from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given, settings

from solver.analysis import race_of
from tests.graphs import WORKED, ask, documents, run, typed, variants
from visualizer.graphs.samples import samples
from visualizer.story.reasons.reason import reason
from visualizer.story.recording import Recording
from visualizer.story.words import plain

NUMBER = r"−?\d+(?:[./]\d+)?"
PATH = r"v\d+(?:→v\d+(?: #\d+)?)+"


def value(text):
    return Fraction(text.replace("−", "-").replace(" ", ""))


def told(document, name, step, variant="basic"):
    (event,) = (one for one in ask(document, f"snake {name}", variant)["events"][1:] if one["step"] == step)
    return list(map(plain, [event["text"], *event["details"]]))


def reasons(document, variant):
    recording = Recording(document, variant, keep_tables=True)
    for step in recording.steps:
        for account in step.accounts:
            yield recording, step, account, reason(recording, step, account)


@pytest.mark.parametrize(
    ("text", "name", "step", "expected"),
    [
        (
            "a b -3, b c 1, d c -7",
            "A",
            1,
            [
                "A is overtaken at c by B, and vanishes: A would pass a debt of 2 on to c, but B lowers c by 7. "
                "Had no other snake moved at all, A would have lived on, with its head on b→c.",
                "A's head a→b (−3) lowers b by 3.",
                "B's head d→c (−7) lowers c by 7.",
                "So b→c becomes 1 − 3 + 7 = 5, which is not negative.",
            ],
        ),
        (
            "b c -1, a b -2, c d 1",
            "A",
            1,
            [
                "A is caught by B: B comes from behind, connects to it at b, and takes over its debt on b→c. "
                "The joined snake goes on as B on c→d.",
                "B's head a→b (−2) lowers b by 2.",
                "B brings a debt of 2 to b, and A's head b→c adds its own: 2 + 1 = 3. "
                "B carries both on, and lowers c by 3.",
            ],
        ),
        (
            "a b -2, b c -1, b d 1",
            "A",
            1,
            [
                "A expands onto b→d: it brings a debt of 2 to b, and b→d weighs only 1. "
                "On another branch it connects to B.",
                "A's head a→b (−2) lowers b by 2.",
                "b→d becomes 1 − 2 = −1, and is the head of A.",
                "It connects to B: A brings a debt of 2 to b, and B's head b→c adds its own: 2 + 1 = 3. "
                "A carries both on, and lowers c by 3.",
            ],
        ),
        (
            "c b -1, b c 4, a b -4",
            "B",
            1,
            [
                "B is absorbed at b, and vanishes: b→c (4) pays its whole debt of 4.",
                "B's head a→b (−4) lowers b by 4.",
                "b→c becomes 4 − 4 = 0.",
                "It overtakes A: A would pass a debt of 1 on to b, but B lowers b by 4.",
            ],
        ),
        (
            "a b -2, b a 1",
            "A",
            2,
            [
                "A has gone round a negative cycle: it connects at a→b, where it began this iteration.",
                "A's head b→a (−1) lowers a by 1.",
                "a→b becomes 0 − 1 = −1, and is the head of A.",
                "It goes no further, as Connect crosses no arc that was negative when this iteration began, "
                "like a→b (then −2).",
                "It has been all the way round the negative cycle a→b→a, which weighs −1 + 0 = −1.",
            ],
        ),
        (
            "1 2 -1, 1 2 -1",
            "B",
            1,
            [
                "B is overtaken at vertex 2 by A, and vanishes: B would pass a debt of 1 on to vertex 2, "
                "but A lowers vertex 2 just as far. That is a tie, and A wins it, as its arc is relaxed first. "
                "B would have vanished in this step anyway: no arc leads on from vertex 2.",
                "A's head 1→2 #1 (−1) lowers vertex 2 by 1.",
                "So 1→2 #2 becomes −1 + 1 = 0, which is not negative.",
            ],
        ),
        (
            "s a -2, a b 0, a c 0, b t 9, b u 3, a t 8",
            "A",
            1,
            [
                "A is absorbed at b and c, and vanishes: b→u (3) pays its whole debt of 2, and no arc leads on from c.",
                "A runs over s→a→b, which weighs −2 + 0 = −2, and so lowers b by 2.",
                "b→u becomes 3 − 2 = 1.",
                "A runs over s→a→c, which weighs −2 + 0 = −2, and so lowers c by 2.",
                "No other way leads on: a→t (8) pays a debt of 2 and b→t (9) pays a debt of 2.",
            ],
        ),
    ],
)
def test_a_reason_word_for_word(text, name, step, expected):
    assert told(typed(text), name, step) == expected


def test_a_connection_is_told_from_both_sides():
    clause = "A brings a debt of 1 to d, and d→e weighs only 0. That arc was B's head when this iteration began."
    assert told(WORKED, "A", 2)[0] == f"A connects to B: {clause}"
    assert told(WORKED, "B", 2)[-1] == f"Behind it, {clause}"
    gone = typed("a b -3, b c 1, c d -1")
    assert told(gone, "A", 2)[0].startswith("A connects to B's old head: A brings a debt of 2 to c")
    assert told(gone, "A", 2)[0].endswith("B itself vanished in step 1.")
    lead, clause = told(gone, "B", 2)
    assert (lead, clause in told(gone, "A", 2)[0]) == ("A connects to B's old head. B itself vanished in step 1.", True)
    assert ask(gone, "snake A")["events"][2]["light"]["traces"] == [{"arc": 2, "snake": "B", "text": "B was here"}]


def test_the_paper_has_a_snake_connect_though_it_then_vanishes():
    document = typed("a b -1, b c -1")
    assert told(document, "A", 1)[0] == (
        "A is absorbed at c, and vanishes: no arc leads on from c. Before that, A connects to B."
    )
    assert told(document, "B", 1)[0].endswith("on b→c. The joint debt ends at c: no arc leads on from c. A vanishes.")
    assert "A connects to B, and then vanishes" in ask(document, "reel 0")["frames"][1]["text"]


def test_a_caught_snake_is_not_said_to_go_on_with_another_branch_of_its_catcher():
    lead = told(typed("a b -2, b c -1, b d 1, c e 3"), "B", 1)[0]
    assert lead.endswith("The joint debt ends at c: c→e (3) pays a debt of 3. A lives on along another branch.")


def test_a_snake_that_would_have_lived_alone_names_the_next_rival_in_its_way():
    lines = told(typed("a b -5, b c 0, c d 0, d e 1, f c -6, g d -9"), "A", 1)
    assert lines[0].endswith("would have lived on, with its head on d→e.")
    assert lines[1] == "Further on, C is in its way too: A would have brought a debt of 5 to d, but C lowers d by 9."
    assert not any("Further on" in line for line in told(typed("a b -5, b c 0, c d 0, d e 1, f c -6"), "A", 1))


def test_the_first_sentence_on_many_branches_names_an_arc():
    assert told(typed("a b -2, b c 0, b d 0, b e 0, c f 3"), "A", 1)[0] == (
        "A is absorbed at c, d and e, and vanishes: at c, c→f (3) pays its whole debt of 2, "
        "and its other 2 branches end too."
    )


def test_the_snake_called_i_is_no_pronoun():
    others = ", ".join(f"u{i} v{i} -1" for i in range(7))
    lead = told(typed(f"{others}, b c -1, a b -1"), "H", 1)[0]
    assert lead.startswith("H is caught by snake I: snake I comes from behind")
    assert lead.endswith(". Snake I vanishes.")


def test_an_overtaken_snake_says_how_its_other_branches_end():
    lines = told(typed("a b -2, b c 0, b d 0, e c -3"), "A", 1)
    assert "Its branch to d ends there: no arc leads on from d." in lines


def test_an_arc_that_was_raised_counts_the_potential_of_its_source():
    lead = told(typed("a b -6, b c 1, c d 2, e d -9, f c -3"), "A", 2)[0]
    assert lead.endswith("would weigh its input weight plus c's potential before this step, 2 − 3 = −1.")


def test_an_overtaken_snake_that_would_have_ended_anyway_is_shown_where():
    document = typed("a c -1, b c -2, c d 0, d e 5")
    ending = "anyway: it would have run on over c→d, and d→e (5) would have paid its debt of 1."
    assert told(document, "A", 1)[0].endswith(ending)
    assert ask(document, "snake A")["events"][1]["light"]["would"] == [2, 3]


def test_the_snake_and_step_that_raised_an_arc_are_named_as_a_link():
    lead = ask(typed("a b -3, b c 1, c d -1, e d -5"), "snake A")["events"][2]["text"]
    assert plain(lead).endswith(
        "c→d can pay only because d has fallen: C lowered d to −5 in step 1. "
        "With d at 0, the arc would weigh its input weight, −1."
    )
    assert {"text": "C", "snake": True, "step": 1} in lead


def test_two_snakes_that_overtake_each_other_each_say_where():
    document = typed("s a -5, t b -5, a b 1, b a 1")
    assert told(document, "A", 1)[1].startswith("A and B overtake each other: B wins b, and A wins a. Both are true")
    assert told(document, "B", 1)[1].startswith("B and A overtake each other: A wins a, and B wins b. Both are true")


@given(documents(), variants)
def test_narration_names_each_of_a_few_snakes_and_why_lists_them_all(document, variant):
    steps = run(document, variant)
    for index, frame in enumerate(ask(document, "reel 0", variant)["frames"]):
        names = sorted(one.snake for one in steps[index].accounts) if index else sorted(s.name for s in steps[0].snakes)
        assert len(names) > 8 or {one["text"] for one in frame["phrases"] if one.get("snake")} >= set(names)
        assert not re.search(r"(?<![#\w.])[12] (?:is|are|snakes)\b", frame["text"])
        if index < 3:
            groups = ask(document, f"events {index}", variant)
            assert sorted(line["snake"] for group in groups for line in group["lines"]) == names


def test_a_tail_that_is_cut_says_where_and_by_whom():
    sample = samples()["shrinking-snake"]
    assert told(sample, "A2", 5)[-1] == (
        "Its length falls from 4 to 2, because A1 cuts its tail at s2→t2: A1 lowers s2 by 1, "
        "which makes that arc negative."
    )
    assert ask(sample, "reel 0")["frames"][5]["text"].endswith("s3→t3 (−1), but A1 cuts its tail at s2→t2.")


def test_only_what_matters_is_lit():
    light = ask(typed("x a 0, a b -3, b c 1, b e 9, d c -7, c f 9"), "snake A")["events"][1]["light"]
    assert light == {
        "arcs": [1],
        "stops": [2, 3],
        "traces": [{"arc": 2, "snake": "A", "text": "A on its own"}],
        "rivals": [4],
        "vertices": [3],
        "before": {"1": "−3", "2": "1", "3": "9", "4": "−7"},
        "falls": {"2": "3", "3": "7"},
    }


def test_a_snake_that_outlives_the_run_is_told_why():
    assert told(typed("a b -1, b a 0"), "A", 1) == [
        "A is still alive when the run ends at a negative cycle, which holds its head: a→b→a weighs −1 + 0 = −1."
    ]


def test_a_vertex_with_a_snakes_name_is_not_taken_for_the_snake():
    lead = ask(typed("A B -1, C B -2"), "snake A")["events"][1]["text"]
    assert [phrase["text"] for phrase in lead if phrase.get("snake")] == ["A", "B", "A", "B", "A"]


@settings(max_examples=300)
@given(documents(), variants)
def test_every_snake_that_is_named_is_in_the_account(document, variant):
    for _, step, account, event in reasons(document, variant):
        own = {account.snake, *account.by, *account.heirs, *(meeting.snake for meeting in account.met)}
        own |= {end.raised.snake for end in account.ends if end.raised}
        own |= {one.snake for one in step.accounts if one.outcome == "caught" and one.by == (account.snake,)}
        if account.outcome == "caught":  # what becomes of the joined snake
            catcher = race_of(step).accounts[account.by[0]]
            own |= {*catcher.heirs, *(end.by for end in catcher.ends)}
        lead = {phrase["text"] for phrase in event["text"] if phrase.get("snake")}
        assert {account.snake, *account.by[:1]} <= lead <= own
        # The sums may also name a snake whose account names this one, one that cut its tail, and one in its way.
        naming_it = {one.snake for one in step.accounts if account.snake in (*one.by, *(m.snake for m in one.met))}
        cut = race_of(step).shortening(account)
        details = {phrase["text"] for line in event["details"] for phrase in line if phrase.get("snake")}
        race = race_of(step)
        in_its_way = set(map(race.owner, race.solo(account).fall)) if account.alone else set()
        in_its_way |= {race.owner(document.arcs[one.head][1]) for one in (account, *race.beaten_by(account.snake))}
        assert details <= own | naming_it | in_its_way | {cut and cut.by}


@settings(max_examples=300)
@given(documents(), variants)
def test_every_number_is_true_and_what_is_named_is_lit(document, variant):
    for recording, step, account, event in reasons(document, variant):
        before, light = recording.steps[account.step - 1], event["light"]
        ids = {recording.words.arc(arc): arc for arc in range(len(document.arcs))}
        lit = {*light["arcs"], *light["stops"], *light["rivals"], *light.get("would", ())}
        text = " ".join(map(plain, [event["text"], *event["details"]]))
        fall = {v: before.potential[v] - step.potential[v] for v in document.vertices}

        for path in re.findall(PATH, text):
            stops = path.split("→")
            assert {ids[f"{u.split()[0]}→{v}"] for u, v in pairwise(stops)} <= lit
        for v, by in re.findall(rf"lowers (v\d+) by ({NUMBER})", text):
            assert value(by) == fall[v] == value(light["falls"][document.vertices.index(v)])
        for debt, v in re.findall(rf"brings a debt of ({NUMBER}) to (v\d+)", text):
            assert value(debt) == fall[v]
        for arc, weight in re.findall(rf"({PATH}) weighs only ({NUMBER})", text):
            assert value(weight) == before.reduced[ids[arc]] < fall[arc.split("→")[0]]
        for debt, v, further in re.findall(
            rf"pass a debt of ({NUMBER}) on to (v\d+), but \S+ lowers \S+ (by|just)", text
        ):
            assert 0 < value(debt) <= fall[v]
            assert (value(debt) == fall[v]) == (further == "just")
        for arc, weight in re.findall(rf"({PATH}) \(({NUMBER})\)", text):
            assert value(weight) == before.reduced[ids[arc]]
        for arc, first, total in re.findall(rf"({PATH}) becomes ({NUMBER})[^=]*= ({NUMBER})", text):
            assert (value(first), value(total)) == (before.reduced[ids[arc]], step.reduced[ids[arc]])
        for terms, total in re.findall(rf"(?<![\w#])({NUMBER}(?: [+−] {NUMBER})+) = ({NUMBER})", text):
            assert sum(map(value, re.split(r" (?=[+−] )", terms))) == value(total)
        assert {arc: value(was) for arc, was in light["before"].items()} == {
            arc: before.reduced[arc] for arc in lit if before.reduced[arc] != step.reduced[arc]
        }
        assert "passive" not in text
        assert not re.search(r"\b0 (?:more|other)", text)
        if account.outcome == "stays":
            assert (" becomes " in text) == (before.reduced[account.head] != step.reduced[account.head])


@given(documents(), variants)
def test_the_two_snakes_of_a_meeting_tell_the_same_story(document, variant):
    texts = {
        (account.step, account.snake): (account, [plain(line) for line in [event["text"], *event["details"]]])
        for _, _, account, event in reasons(document, variant)
    }
    for (index, name), (account, lines) in texts.items():
        if account.by and len(account.by) == 1:
            theirs = " ".join(texts[index, account.by[0]][1])
            shared = next(line for line in lines if "adds its own" in line) if account.outcome == "caught" else None
            shared = shared or lines[0].partition(": ")[2].partition(". ")[0]
            assert shared.lower() in theirs.lower() or re.search(
                rf"(?:It also|connects to) [^.]*?(?:\b{re.escape(name)}\b|more)", theirs
            )


@pytest.mark.parametrize(
    ("text", "name", "expected"),
    [
        (
            "a b -2, b c 1, d c -2",
            "A",
            "if the input weight of a→b (−2) falls below −3, say to −4, A expands and lives on, with its head on b→c.",
        ),
        (
            "a b -2, b a 2",
            "A",
            "if the input weight of b→a (2) falls at all, say to 1, A expands and lives on, with its head on b→a. "
            "That makes a negative cycle.",
        ),
        (
            "a b -2, b c 5",
            "A",
            "if the input weight of b→c (5) falls below 2, say to 1, A expands and lives on, with its head on b→c.",
        ),
        (
            "a b -1, b c -9, c d 3",
            "B",
            "if the input weight of a→b (−1) rises to 0, B expands and lives on, with its head on c→d. "
            "Snakes are then named afresh, and this one is called A.",
        ),
    ],
)
def test_the_deciding_weight_in_words(text, name, expected):
    assert ask(typed(text), f"what_if {name} 1")["text"] == f"The smallest change that would save it: {expected}"


def test_a_deciding_weight_can_be_tried_and_the_lack_of_one_is_said(monkeypatch):
    trial = ask(typed("a b -1, b c -9, c d 3"), "what_if B 1")["trial"]
    assert trial == {"label": "Try a→b = 0", "arc": 0, "weight": "0", "snake": "A"}
    assert ask(WORKED, "what_if A 2")["text"].startswith("The nearest change: if the input weight of b→c (1) rises")
    none = {"text": "No weight could save A: no arc leads on from b.", "trial": None}
    assert ask(typed("a b -1"), "what_if A 1") == none
    monkeypatch.setattr("solver.analysis.deciding_weight.WORK", 0)
    assert ask(typed("a b -1"), "what_if A 1")["text"].startswith("This run is too large to search")
