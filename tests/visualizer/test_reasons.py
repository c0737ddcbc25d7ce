"""What a reason says is true of the run, is in its account, and is on the picture."""

import re
from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.analysis import race_of
from tests.graphs import WORKED, ask, documents, typed, variants
from visualizer.graphs.samples import samples
from visualizer.story.reasons.reason import reason
from visualizer.story.recording import Recording, record
from visualizer.story.words import plain

NUMBER = r"−?\d+(?:[./]\d+)?"
PATH = r"v\d+(?:→v\d+(?: #\d+)?)+"


def value(text):
    return Fraction(text.replace("−", "-").replace(" ", ""))


def told(document, name, step, variant="basic"):
    (event,) = (one for one in ask(document, f"snake {name}", variant)["events"][1:] if one["step"] == step)
    return lines_of(event)


def reasons(document, variant):
    recording = Recording(document, variant, keep_tables=True)
    for step in recording.steps:
        for account in step.accounts:
            yield recording, step, account, reason(recording, step, account)


def lines_of(event):
    return list(map(plain, [event["text"], *event["details"]]))


def arcs_of(light):
    return {*light["arcs"], *light["stops"], *light["rivals"], *light.get("would", ())}


def test_a_working_follows_the_route_and_tells_each_thing_where_it_happens():
    assert told(typed("s a -2, a c 0, a b -1, b t 9, b u 4, a t 8, x a -1"), "A", 1) == [
        "A connects to B, then vanishes: both branches of its route end, one at c, which no arc leaves.",
        "A's head s→a (−2) lowers a by 2.",
        "It overtakes C: C would pass a debt of 1 on to a, but A lowers a by 2.",
        "a→t (8) pays the debt of 2, and becomes 8 − 2 = 6.",
        "A carries the debt of 2 on over a→c, which weighs 0, and so lowers c by 2.",
        "There it ends: no arc leads on from c.",
        "It connects to B: A brings a debt of 2 to a, and B's head a→b (−1) adds its own: 2 + 1 = 3. "
        "A carries both on, and lowers b by 3.",
        "b→u (4) pays the debt of 3, and becomes 4 − 3 = 1.",
        "b→t (9) pays the debt of 3, and becomes 9 − 3 = 6.",
    ]


def test_the_working_of_an_overtaken_snake():
    assert told(typed("a b -3, b c 1, d c -7"), "A", 1)[1:] == [
        "A's head a→b (−3) lowers b by 3.",
        "B's head d→c (−7) lowers c by 7.",
        "A would pass a debt of 2 on to c, but B lowers c by 7.",
        "So b→c (1) becomes 1 − 3 + 7 = 5, which is not negative.",
        "Had no other snake moved at all, A would have lived on, with its head on b→c.",
    ]


def test_the_working_of_a_caught_snake():
    assert told(typed("b c -1, a b -2, c d 1"), "A", 1)[1:] == [
        "B's head a→b (−2) lowers b by 2.",
        "B brings a debt of 2 to b, and A's head b→c (−1) adds its own: 2 + 1 = 3. "
        "B carries both on, and lowers c by 3.",
        "The joined snake goes on as B on c→d.",
    ]


def test_the_working_of_a_snake_that_goes_round_a_negative_cycle():
    assert told(typed("a b -2, b a 1"), "A", 2)[1:] == [
        "A's head b→a (now −1) lowers a by 1.",
        "A brings a debt of 1 to a, and a→b now weighs 0. That arc was A's head when this iteration began.",
        "a→b (now 0) becomes 0 − 1 = −1, and is the head of A.",
        "It goes no further, as Connect crosses no arc that was negative when this iteration began, "
        "like a→b (then −2).",
        "It has been all the way round the negative cycle a→b→a, which now weighs −1 + 0 = −1.",
    ]


def test_the_working_says_who_wins_a_tie():
    assert told(typed("1 2 -1, 1 2 -1"), "B", 1)[1:4] == [
        "A's head 1→2 #1 (−1) lowers vertex 2 by 1.",
        "B would pass a debt of 1 on to vertex 2, but A lowers vertex 2 just as far. "
        "That is a tie, and A wins it, as its arc is relaxed first.",
        "So 1→2 #2 (−1) becomes −1 + 1 = 0, which is not negative.",
    ]


def test_a_connection_is_told_from_both_sides():
    clause = "A brings a debt of 1 to d, and d→e now weighs 0. That arc was B's head when this iteration began."
    assert clause in told(WORKED, "A", 2)
    assert told(WORKED, "B", 2)[-1] == f"Behind it, {clause}"
    gone = typed("a b -3, b c 1, c d -1")
    lead, clause = told(gone, "B", 2)
    assert lead == "A connects to B's old head. B itself vanished in step 1."
    assert f"{clause} B itself vanished in step 1." in told(gone, "A", 2)
    assert ask(gone, "snake A")["events"][2]["light"]["traces"] == [{"arc": 2, "snake": "B", "text": "B was here"}]


def test_nothing_says_that_a_snake_connects_and_leaves_out_that_it_then_ends():
    vanishing = typed("a b -1, b c -1")
    assert told(vanishing, "B", 1)[-1] == "The joint debt ends at c: no arc leads on from c. A vanishes."
    assert "A connects to B, and then vanishes" in ask(vanishing, "reel 0")["frames"][1]["text"]
    branching = typed("a b -2, b c -1, b d 1, c e 3")
    assert told(branching, "A", 1)[-1] == "There it ends: c→e (3) pays a debt of 3."
    assert told(branching, "B", 1)[-1].endswith("at c: c→e (3) pays a debt of 3. A lives on along another branch.")
    assert "while another branch connects to B and ends" in ask(branching, "reel 0")["frames"][1]["text"]


def test_a_snake_that_would_have_lived_alone_names_the_next_rival_in_its_way():
    *_, alone, rival = told(typed("a b -5, b c 0, c d 0, d e 1, f c -6, g d -9"), "A", 1)
    assert alone.endswith("would have lived on, with its head on d→e.")
    assert rival == "Further on, C is in its way too: A would have brought a debt of 5 to d, but C lowers d by 9."
    assert not any("Further on" in line for line in told(typed("a b -5, b c 0, c d 0, d e 1, f c -6"), "A", 1))


def test_the_snake_called_i_is_no_pronoun():
    others = ", ".join(f"u{i} v{i} -1" for i in range(7))
    lines = told(typed(f"{others}, b c -1, a b -1"), "H", 1)
    assert lines[0].startswith("H is caught: snake I connects from behind")
    assert lines[-1].endswith(". Snake I vanishes.")


def test_an_overtaken_snake_says_how_its_other_branches_end():
    assert "There it ends: no arc leads on from d." in told(typed("a b -2, b c 0, b d 0, e c -3"), "A", 1)


def test_an_arc_that_was_raised_counts_the_potential_of_its_source():
    last = told(typed("a b -6, b c 1, c d 2, e d -9, f c -3"), "A", 2)[-1]
    assert last.endswith("would weigh its input weight plus c's potential before this step, 2 − 3 = −1.")


def test_an_overtaken_snake_that_would_have_ended_anyway_is_shown_where():
    document = typed("a c -1, b c -2, c d 0, d e 5")
    ending = "vanished too: it would have run on over c→d, and d→e (5) would have paid its debt of 1."
    assert told(document, "A", 1)[-1].endswith(ending)
    assert ask(document, "snake A")["events"][1]["light"]["would"] == [2, 3]


def test_the_snake_and_step_that_raised_an_arc_are_named_as_a_link():
    last = ask(typed("a b -3, b c 1, c d -1, e d -5"), "snake A")["events"][2]["details"][-1]
    assert plain(last) == (
        "c→d can pay only because d has fallen: C lowered d to −5 in step 1. "
        "With d at 0, the arc would weigh its input weight, −1."
    )
    assert {"text": "C", "snake": True, "step": 1} in last


@settings(max_examples=300)
@given(documents(), variants)
def test_why_an_arc_can_pay_is_said_straight_after_it_has_paid(document, variant):
    for *_, event in reasons(document, variant):
        for earlier, line in pairwise(lines_of(event)):
            arc, is_raised, _ = line.partition(" can pay only because")
            assert not is_raised or re.match(rf"{re.escape(arc)} \(.*?\) pays", earlier)


def test_two_snakes_that_overtake_each_other_each_say_where():
    document = typed("s a -5, t b -5, a b 1, b a 1")
    assert told(document, "A", 1)[-2].startswith("A and B overtake each other: B wins b, and A wins a. Both are true")
    assert told(document, "B", 1)[-2].startswith("B and A overtake each other: A wins a, and B wins b. Both are true")


@given(documents(), variants)
def test_narration_names_each_of_a_few_snakes_and_why_lists_them_all(document, variant):
    steps = record(document, variant).steps
    for index, frame in enumerate(ask(document, "reel 0", variant)["frames"]):
        names = sorted(one.snake for one in steps[index].accounts) if index else sorted(s.name for s in steps[0].snakes)
        assert len(names) > 8 or set(re.findall(r"\w[\w.]*\w|\w", frame["text"])) >= set(names)
        assert not re.search(r"(?<![#\w.])[12] (?:snakes )?(?:is|are|connect|expand|stay)\b", frame["text"])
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
    event = ask(typed("x a 0, a b -3, b c 1, b e 9, d c -7, c f 9"), "snake A")["events"][1]
    assert event["light"]["stops"] == [2]
    assert event["workingLight"] == {
        "arcs": [1],
        "stops": [2, 3],
        "traces": [
            {"arc": 4, "snake": "B", "text": "B came this way", "hidesGhost": True},
            {"arc": 2, "snake": "A", "text": "A on its own"},
        ],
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
    assert [phrase["text"] for phrase in lead if phrase.get("snake")] == ["A", "B", "A", "A"]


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
        assert {account.snake, *(account.by if len(account.by) == 1 else ())} <= lead <= own
        # The sums may also name a snake whose account names this one, one that cut its tail, and one in its way.
        naming_it = {one.snake for one in step.accounts if account.snake in (*one.by, *(m.snake for m in one.met))}
        cut = race_of(step).shortening(account)
        details = {phrase["text"] for line in event["details"] for phrase in line if phrase.get("snake")}
        race = race_of(step)
        in_its_way = set(map(race.owner, race.solo(account).fall)) if account.alone else set()
        in_its_way |= {race.owner(document.arcs[one.head][1]) for one in (account, *race.beaten_by(account.snake))}
        in_its_way |= {end.by for end in account.ends}  # on a branch that it has connected on
        assert details <= own | naming_it | in_its_way | {cut and cut.by}


@settings(max_examples=300)
@given(documents(), variants, st.booleans())
def test_every_number_is_true_and_what_is_named_is_lit(document, variant, with_working):
    for recording, step, account, event in reasons(document, variant):
        before = recording.steps[account.step - 1]
        light = event.get("workingLight", event["light"]) if with_working else event["light"]
        ids = {recording.words.arc(arc): arc for arc in range(len(document.arcs))}
        lit = arcs_of(light)
        text = " ".join(lines_of(event)) if with_working else plain(event["text"])
        fall = {v: before.potential[v] - step.potential[v] for v in document.vertices}

        def arcs_along(path, ids=ids):
            return [ids[f"{u.split()[0]}→{v}"] for u, v in pairwise(path.split("→"))]

        for path in re.findall(PATH, text):
            assert set(arcs_along(path)) <= lit
        for v, by in re.findall(rf"lowers (v\d+) by ({NUMBER})", text):
            assert value(by) == fall[v] == value(light["falls"][document.vertices.index(v)])
        for debt, v in re.findall(rf"(?:brings a|carries its|carries the joint) debt of ({NUMBER}) to (v\d+)", text):
            assert value(debt) == fall[v]
        for debt, v, further in re.findall(
            rf"pass a debt of ({NUMBER}) on to (v\d+), but \S+ lowers \S+ (by|just)", text
        ):
            assert 0 < value(debt) <= fall[v]
            assert (value(debt) == fall[v]) == (further == "just")
        for arc, now, weight in re.findall(rf"({PATH}) \((now )?({NUMBER})\)", text):
            assert value(weight) == before.reduced[ids[arc]]
            assert bool(now) == (value(weight) != document.arcs[ids[arc]][2])
        for path, now in re.findall(rf"(?<!cycle )(?<![→\w])({PATH})(?:, which)? (now )?weighs", text):
            assert bool(now) == any(before.reduced[arc] != document.arcs[arc][2] for arc in arcs_along(path))
        for arc, debt in re.findall(rf"({PATH}) \([^)]*\),? pays (?:[a-z]+ )+({NUMBER})", text):
            assert before.reduced[ids[arc]] >= value(debt) == fall[arc.split("→")[0]]
        for debt, arc in re.findall(rf"debt of ({NUMBER})(?: is more than|, which turns) ({PATH})", text):
            assert before.reduced[ids[arc]] < value(debt) == fall[arc.split("→")[0]]
        for arc, first, total in re.findall(
            rf"({PATH}) \([^)]*\)(?: pays the debt of {NUMBER}, and)? becomes ({NUMBER}) [+−][^=]*= ({NUMBER})", text
        ):
            assert (value(first), value(total)) == (before.reduced[ids[arc]], step.reduced[ids[arc]])
        for terms, total in re.findall(rf"(?<![\w#])({NUMBER}(?: [+−] {NUMBER})+) = ({NUMBER})", text):
            assert sum(map(value, re.split(r" (?=[+−] )", terms))) == value(total)
        assert {arc: value(was) for arc, was in light["before"].items()} == {
            arc: before.reduced[arc] for arc in lit if before.reduced[arc] != step.reduced[arc]
        }
        assert "passive" not in text
        assert not re.search(r"\b0 (?:more|other)", text)
        if account.outcome == "stays" and with_working:
            assert (" becomes " in text) == (before.reduced[account.head] != step.reduced[account.head])


@given(documents(), variants)
def test_the_two_snakes_of_a_meeting_tell_the_same_story(document, variant):
    texts = {
        (account.step, account.snake): (account, lines_of(event)) for *_, account, event in reasons(document, variant)
    }
    for (index, name), (account, lines) in texts.items():
        if len(account.by) == 1:
            theirs = " ".join(texts[index, account.by[0]][1])
            clause = "adds its own" if account.outcome == "caught" else f"{name} would pass a debt"
            shared = [line for line in lines if clause in line]
            is_only_named = re.search(rf"It also [^:]*?(?:\b{re.escape(name)}\b|more)", theirs)
            assert is_only_named or any(line.lower() in theirs.lower() for line in shared)


@pytest.mark.parametrize(
    ("text", "name", "offer", "change"),
    [
        (
            "a b -2, b c 1, d c -2",
            "A",
            "a→b were −4, not −2, it would survive.",
            "a→b to fall below −3. Then it expands and lives on, with its head on b→c.",
        ),
        (
            "a b -2, b a 2",
            "A",
            "b→a were 1, not 2, it would survive. That makes a negative cycle.",
            "b→a to fall at all. Then it expands and lives on, with its head on b→a.",
        ),
        (
            "a b -1, b c -9, c d 3",
            "B",
            "a→b were 0, not −1, it would survive, and be called A.",
            "a→b to rise to 0. Then it expands and lives on, with its head on c→d. The snakes are then named afresh.",
        ),
    ],
)
def test_the_deciding_weight_in_words(text, name, offer, change):
    what_if = ask(typed(text), f"what_if {name} 1")
    assert what_if["text"] == f"If the input weight of {offer}"
    assert what_if["working"] == f"The smallest change that would save it is for the input weight of {change}"


def test_a_deciding_weight_can_be_tried_and_the_lack_of_one_is_said(monkeypatch):
    trial = ask(typed("a b -1, b c -9, c d 3"), "what_if B 1")["trial"]
    assert trial == {"label": "Try a→b = 0", "arc": 0, "weight": "0", "snake": "A"}
    assert ask(WORKED, "what_if A 2")["text"] == "If the input weight of b→c were 2, not 1, it would be absorbed."
    none = {"text": "No weight could save it: no arc leads on from b.", "working": "", "trial": None}
    assert ask(typed("a b -1"), "what_if A 1") == none
    monkeypatch.setattr("solver.analysis.deciding_weight.WORK", 0)
    assert ask(typed("a b -1"), "what_if A 1")["text"].startswith("This run is too large to search")
