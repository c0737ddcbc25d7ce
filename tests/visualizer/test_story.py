import base64
import gzip
import json
import re
from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.analysis import race_of
from tests.graphs import WORKED, ask, documents, run, typed, variants, verdicts
from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.core.spelling import spell, typeset
from visualizer.exports.offline_page import offline_page
from visualizer.graphs.generators import ladder
from visualizer.story.practice.quiz import CHOICES, quiz
from visualizer.story.questions import Questions
from visualizer.story.recording import Recording, record
from visualizer.story.words import plain


def narration(text, variant="basic"):
    return [frame["text"] for frame in ask(typed(text), "reel 0", variant)["frames"]]


@given(documents(), variants)
def test_frames_laid_end_to_end_are_the_steps(document, variant):
    reel, steps = ask(document, "reel 0", variant), record(document, variant).steps
    shown = {"potential": {}, "d": {}, "reduced": {}, "tails": {}}
    reduced, snakes, first, hindsight = [], None, [], reel["hindsight"]
    for frame, step in zip(reel["frames"], steps, strict=True):
        for key, values in shown.items():
            values.update(frame.get(key, {}))
        reduced.append(list(shown["reduced"].values()))
        assert (frame["phase"], frame["iteration"]) == (step.phase, step.iteration)
        assert frame.get("cycle") == (step.cycle and list(step.cycle))
        assert list(shown["potential"].values()) == list(map(typeset, step.potential.values()))
        assert list(shown["d"].values()) == list(map(typeset, step.d.values()))
        assert reduced[-1] == list(map(typeset, step.reduced))
        assert reduced[frame["adjusted"]] == list(map(typeset, step.weights))
        snakes = frame.get("snakes", snakes)
        first = hindsight["first"].get(str(len(reduced) - 1), first)
        for sent, snake in zip(snakes, step.snakes, strict=True):
            body = [sent["head"]]
            while (arc := shown["tails"][str(document.arcs[body[0]][0])]) >= 0:
                body.insert(0, arc)
            assert (sent["name"], sent["length"], sent["head"] in first) == (snake.name, snake.length, snake.first)
            assert body == [*snake.tail, snake.head]
        for move, account in zip(frame.get("moves", []), step.accounts, strict=True):
            assert (move["name"], move["head"], move["outcome"]) == (account.snake, account.head, account.outcome)
            assert (move.get("by"), "joint" in move) == (next(iter(account.by), None), account.outcome == "connected")
            assert [sent["name"] for sent in snakes if sent["forebear"] == account.head] == list(account.heirs)
    assert (hindsight["tree"] and tuple(hindsight["tree"]["arcs"])) == steps[0].tree


def test_a_move_ends_where_its_reason_says():
    def moves(text, index):
        return [(move["end"], move.get("joint")) for move in ask(typed(text), "reel 0")["frames"][index]["moves"]]

    assert moves("a b -2, b c 1, d c -2, c e 0", 1) == [(1, None), (3, None)]  # overtaken, absorbed
    assert moves("b c -1, a b -1, c d 1", 1) == [(2, None), (2, 0)]  # caught, connected


@pytest.mark.parametrize(("pairs", "joints"), [(20, 20), (21, 0)])
def test_joints_are_marked_for_up_to_40_snakes(pairs, joints):
    document = typed(", ".join(f"a{i} b{i} -1, b{i} c{i} -1, c{i} d{i} 1" for i in range(pairs)))
    assert sum("joint" in move for move in ask(document, "reel 0")["frames"][1]["moves"]) == joints


def test_lifelines_know_their_parent():
    assert ask(typed("x y -1, a b -3, b c 1, b d 1"), "reel 0")["lives"][1:3] == [
        {"name": "B", "born": 0, "ended": 1, "parent": None, "colour": 1},
        {"name": "B1", "born": 1, "ended": 2, "parent": "B", "colour": 1},
    ]


@settings(max_examples=25)
@given(documents(most=7), variants)
def test_the_offline_page_holds_what_the_app_would_answer_to_every_question(document, variant):
    packed = re.search(r'start\(document.body, "(.*)"\)', offline_page(document, variant))[1]
    held, steps = json.loads(gzip.decompress(base64.b64decode(packed)))["answers"], record(document, variant).steps
    moving = [index for index, step in enumerate(steps) if step.phase in ("expand", "connect")]
    assert set(held) == {
        *("reel 0", "claims", "growth", "depths", "practice", "events 0"),
        *(["last_dijkstra 0"] if steps[-1].phase == "done" else []),
        *("compare variant 0", "compare dijkstra 0", "compare bellman-ford 0"),
        *(f"{topic} {v}" for topic in ("result", "vertex") for v in range(len(document.vertices))),
        *(f"arc {arc}" for arc in range(len(document.arcs))),
        *(f"snake {snake.name}" for step in steps for snake in step.snakes),
        *(f"{topic} {index}" for topic in ("quiz", "small_steps", "events") for index in moving),
        *(f"what_if {account.snake} {account.step}" for step in steps for account in step.accounts),
    }
    assert held == {question: ask(document, question, variant) for question in held}


@given(documents(), variants)
def test_a_quiz_has_one_right_answer(document, variant):
    recording = Recording(document, variant)
    for index, step in enumerate(recording.steps):
        asked = quiz(recording, index)
        assert (asked is None) == (not step.accounts)
        if not asked:
            continue
        choices, light = asked["choices"], asked["light"]
        assert len(set(choices)) == len(choices) > 1
        if "vertices" in light:
            right = typeset(step.potential[document.vertices[light["vertices"][0]]])
        else:
            (account,) = (account for account in step.accounts if account.head == light["arcs"][0])
            assert f" {account.snake}" in asked["prompt"]
            assert not race_of(step).hangs_on_a_tie(account)
            assert account.outcome == "connected" or not account.met
            heads = [recording.words.arc(snake.head) for snake in step.snakes if snake.name == account.snake]
            right = heads[0] if "Which arc" in asked["prompt"] else CHOICES[account.outcome]
            assert "Which arc" in asked["prompt"] or account.outcome[:5] in right
        assert choices[asked["answer"]] == right


def test_a_quiz_asks_nothing_that_the_order_of_the_scans_decides():
    asked = ask(typed("a c -1, b c -1"), "quiz 1")
    assert asked["prompt"] == "Expand is next. What will the potential of c be?"
    assert (asked["answer"], asked["choices"][2:]) == (2, ["−1", "0"])
    assert asked["reason"] == "The lowest offer to c is over a→c: potential of a + input weight = 0 − 1 = −1."


def test_beside_a_negative_cycle_compare_counts_iterations_as_the_json_does_and_owns_up_to_its_test():
    found = ask(typed("a b -1, b a 0"), "compare bellman-ford 0")
    assert found["left"]["total"].startswith("1 iteration and")
    assert "no early test for a cycle" in found["right"]["total"]


def test_narration():
    assert narration("a b -3, b c 1, c d 1, d e -2, e f 1, f g 5, a e -1") == [
        "Each negative arc is the head of a snake. Here are A on a→b (−3), B on d→e (−2) and C on a→e (−1).",
        "Expand lowers b to −3 and e to −2, which leaves 2 snakes. "
        "A expands onto b→c (now −2); B expands onto e→f (now −1); C is overtaken at e by B, and vanishes.",
        "Connect lowers c to −2, d to −1 and f to −1, which leaves 1 snake. "
        "A connects to B's old head and takes the head d→e (now −1); B is absorbed at f, and vanishes.",
        "Adjust-Weights makes each reduced weight the new ℓ: on d→e, −2 becomes −1. It sets each d[v] to 0. "
        "d→e is still negative, so iteration 2 follows.",
        "Expand lowers e to −3 and f to −2, which leaves no snake. A is absorbed at f, and vanishes.",
        "Connect has nothing to do: no snake is left.",
        "Adjust-Weights makes each reduced weight the new ℓ: on d→e, −1 becomes 0. It sets each d[v] to 0. "
        "No negative arc is left.",
        "After 2 iterations no snake is left, so Dijkstra can finish the job.",
    ]
    assert narration("b c -1, a b -1, c d 1")[1].endswith(
        "B connects to A and goes on to c→d (now −1); A is caught from behind by B."
    )
    assert narration("a b -3, b c 1, b d 1")[1].endswith("A splits into A1 on b→c and A2 on b→d.")
    assert narration("a b -8, b c 2, c d -7, b d -2", "improved")[3] == (
        "Connect lowers nothing: it may not cross an arc whose ℓ is negative. "
        "A stays on c→d (ℓ = −7), as Dijkstra is safe only where ℓ ≥ 0."
    )
    assert narration("a b -2, b a 1")[2].endswith("A has gone round a negative cycle and takes the head a→b (now −1).")
    assert narration("a b -1, c d -1, e f -1, g h -1, i h -2")[1] == (
        "Expand lowers the potential of 4 vertices, which leaves no snake. "
        "D is overtaken at h by E, and vanishes; A, B, C and E are absorbed and vanish."
    )
    assert narration("a b 1") == [
        "There are no snakes: of 1 arc, none is negative.",
        "No arc is negative, so the loop never runs.",
    ]


def chips(document, step):
    frame = ask(document, "reel 0")["frames"][step]
    return [f"{chip.get('snake', '')} {chip['text']}".strip() for chip in frame["chips"]]


def test_a_few_events_get_a_chip_each_and_the_commonest_of_many_are_counted():
    assert chips(WORKED, 0) == ["A on a→b", "B on d→e", "C on a→e"]
    assert chips(WORKED, 1) == ["A expands", "B expands", "C is overtaken"]
    assert chips(WORKED, 2) == ["A connects to B's old head", "B is absorbed"]
    assert chips(typed("a b -1, b c -1"), 1) == ["B is caught", "A connects, then vanishes"]
    assert chips(typed("a b -2, b c -1, c d -1, d e 1"), 1)[0] == "A connects to 2 snakes"
    many = typed(", ".join(["a b -3, b c 1, b d 1", *(f"u{i} v{i} -1" for i in range(6))]))
    assert (chips(many, 0), chips(many, 1)) == (["7 snakes"], ["A splits", "6 are absorbed"])


@given(documents(most=20), variants)
def test_a_step_has_a_headline_of_one_sentence_and_chips_that_cover_every_snake_once(document, variant):
    for frame in ask(document, "reel 0", variant)["frames"][1:]:
        headline = plain(frame["headline"])
        assert frame["text"].startswith(headline)
        assert ". " not in headline
        covered = []
        for chip in frame.get("chips", []):
            counted = [move["name"] for move in frame["moves"] if move["outcome"] == chip.get("outcome")]
            assert "snake" in chip or chip["text"].startswith(f"{len(counted)} ")
            covered += counted or [chip["snake"]]
        assert sorted(covered) == sorted(move["name"] for move in frame.get("moves", []))
        assert len(frame.get("chips", [])) <= 6


def test_narration_rounds_long_decimals_and_the_tables_keep_them():
    frame = ask(typed("a b -0.7503313690638223"), "reel 0")["frames"][0]
    assert frame["text"].endswith("A on a→b (≈−0.750).")
    assert frame["reduced"] == {"0": "−0.7503313690638223"}


def test_the_screen_gets_short_names_and_the_trace_keeps_the_long_ones():
    long = [snake.name for step in run(ladder(10)) for snake in step.snakes]
    frames = ask(ladder(10), "reel 0")["frames"]
    recording = record(ladder(10), "basic")
    short = [snake.name for step in recording.steps for snake in step.snakes]
    assert "A1.1.1.1.2" in long
    assert max(map(len, short)) <= 5
    assert [recording.run.full_names.get(name, name) for name in short] == long
    assert len(set(short)) == len(set(long))
    assert not any(re.search(r"\d\.\d\.\d", frame["text"]) for frame in frames)
    assert (
        plain(ask(ladder(10), "snake A1a")["events"][0]["details"][0]) == "The trace and the commands call it A1.2.1."
    )


def test_histories_of_a_vertex_and_an_arc():
    def lines(question, at):
        event = ask(WORKED, question)["events"][at]
        return [event["step"], event["label"], *map(plain, [event["text"], *event["details"]])]

    assert lines("vertex 2", 1) == [
        2,
        "−2",
        "c has potential −2, the weight of a→b→c, from the origin a→b.",
        "Expand, iteration 1: a→b lowers b to 0 − 3 = −3.",
        "Connect, iteration 1: b→c lowers c to −3 + 1 = −2.",
    ]
    assert lines("arc 1", 1) == [
        1,
        "−2",
        "Reduced weight = input weight + potential[b] − potential[c] = 1 + (−3) − 0 = −2.",
        "It is negative: the head of A.",
    ]
    assert [lines("arc 1", at)[-1] for at in (0, 2)] == ["It is positive.", "It is zero, so a tail may lie on it."]


def test_small_steps_say_yes_just_when_d_falls():
    found = ask(typed("a b -3, b c 1, c d -1, c e 4"), "small_steps 2")
    assert found["subgraph"] == [1, 3]
    assert [(step["line"], step["text"], step["queue"]) for step in found["steps"][1:6]] == [
        ("take", "b is lowest in Q, with d[b] = −3. It has 1 arc to scan.", ["d: −1"]),
        ("relax", "b→c: is d[c] = 0 above d[b] + ℓ = −3 + 1 = −2? Yes: d[c] falls to −2.", ["c: −2", "d: −1"]),
        ("take", "c is lowest in Q, with d[c] = −2. It has 2 arcs to scan.", ["d: −1"]),
        ("test", "c→d has ℓ = −1, below 0, so Connect passes over it.", ["d: −1"]),
        ("test", "c→e: is d[e] = 0 above d[c] + ℓ = −2 + 4 = 2? No: it stays.", ["d: −1"]),
    ]
    assert found["steps"][-1]["text"] == "Q is empty after 3 vertices, so the procedure returns."
    assert found["steps"][2]["lowered"] == [{"vertex": 2, "d": "−2"}]
    assert [step["queue"] for step in ask(WORKED, "small_steps 4")["steps"][:2]] == [["d", "e", "f"], ["e", "f"]]


@pytest.mark.parametrize(
    ("text", "baseline", "verdict"),
    [
        ("s a 2, a b -1", "bellman-ford", "Nothing is left to scan, so the distances are right."),
        ("s a 1, a s -2", "bellman-ford", "Round n = 2 still lowers a vertex, so s reaches a negative cycle."),
        ("s a 2, a b 1, x s -1", "dijkstra", "No arc in reach is negative, so its distances are sure to be right."),
        ("s a 0, a b -1", "dijkstra", "Its distances happen to be right here."),
        ("s a 2, s b 4, b a -3, a t 1", "dijkstra", "It is wrong about t (3, not 2)."),
        ("s a 1, a s -2", "dijkstra", "It never notices the negative cycle: no distances exist."),
    ],
)
def test_the_verdict_on_a_baseline(text, baseline, verdict):
    assert ask(typed(text), f"compare {baseline} 0")["reel"]["frames"][-1]["text"].endswith(f". {verdict}")


def test_both_sides_of_a_comparison_count_their_scans():
    found = ask(typed("a b -3, b c 1"), "compare bellman-ford 0")
    assert found["left"]["total"] == "1 iteration and 11 arc scans, the last Dijkstra included"
    assert (found["right"]["total"], found["right"]["scans"]) == ("3 rounds and 2 arc scans", [0, 1, 2, 2])
    assert found["reel"]["frames"][2]["text"] == "Round 2 scans the arcs out of b; it lowers c to −2."
    assert ask(WORKED, "compare variant 0")["right"]["title"] == "Snakes, improved"


def test_parallel_arcs_are_told_apart_everywhere():
    document = typed("a b -0.5, a b -1/3, b c 1, b a 9")
    reel = ask(document, "reel 0")
    assert "A on a→b #1 (−0.5) and B on a→b #2 (−1/3)" in reel["frames"][0]["text"]
    assert reel["names"]["hops"] == ["→b #1", "→b #2", "→c", "→a"]
    assert ask(document, "result 0")["rows"][1] == {"vertex": 1, "distance": "−0.5", "arc": 0, "arcName": "a→b #1"}
    assert "a→b #2→a weighs" in narration("a b 5, a b -2, b a 0")[-1]


@given(documents(cycles=False), variants)
def test_the_last_dijkstra_finds_reduced_distances_and_then_the_real_ones(document, variant):
    *scans, back = ask(document, "last_dijkstra 0", variant)["steps"]
    reduced = {one["vertex"]: one["d"] for step in scans for one in step["lowered"]}
    real = {row["vertex"]: row["distance"] for row in ask(document, "result 0")["rows"]}
    assert {one["vertex"]: one["d"] for one in back["lowered"]} == real
    potential = list(run(document)[-1].potential.values())
    assert reduced == {v: typeset(Fraction(x.replace("−", "-")) + potential[0] - potential[v]) for v, x in real.items()}


def test_the_way_back_in_words():
    assert ask(WORKED, "last_dijkstra 1")["steps"][-1]["text"].endswith("For g: 3 − (−3) + 0 = 6.")


@given(documents(), variants)
def test_every_route_is_a_path_and_a_snakes_holds_each_head_that_it_has(document, variant):
    recording = record(document, variant)
    questions = Questions(recording)
    routes = [questions.reel(0)["hindsight"]["route"], *questions.practice()["paths"]]
    routes += [questions.vertex(v)["route"] for v in range(len(document.vertices))]
    for name in recording.lives:
        routes.append(questions.snake(name)["route"])
        assert {s.head for step in recording.steps for s in step.snakes if s.name == name} <= set(routes[-1])
    assert all(document.arcs[a][1] == document.arcs[b][0] for route in routes for a, b in pairwise(route))
    assert len({(document.arcs[p[0]][0], document.arcs[p[-1]][1]) for p in questions.practice()["paths"]}) <= 1


def test_the_profiles_routes_in_the_worked_example():
    routes = [ask(WORKED, "reel 0")["hindsight"]["route"]]
    routes += [ask(WORKED, question)["route"] for question in ("snake B", "snake C", "vertex 2", "vertex 0")]
    assert routes == [[0, 1, 2, 3, 4, 5], [3, 4, 5], [6], [0, 1], [0]]
    assert ask(WORKED, "practice")["paths"] == [[0, 1, 2, 3, 4, 5], [6, 4, 5]]
    assert ask(typed("s a 1, a b -2, b a 1"), "reel 0")["hindsight"]["route"] == [1, 2, 1]


def test_a_baseline_too_long_to_show_is_refused(monkeypatch):
    monkeypatch.setattr("visualizer.story.playback.comparison.MOST_BASELINE_CELLS", 60)
    with pytest.raises(InputError, match="too long"):
        ask(WORKED, "compare bellman-ford 0")


def test_a_source_that_reaches_another_cycle_than_the_runs():
    result = ask(typed("x x -1, s a 1, a b -2, b a 1"), "result 1")
    assert [row["arc"] for row in result["cycle"]] == [2, 3]
    assert result["text"] == "s reaches a negative cycle, so there are no shortest paths from s."
    assert ask(typed("s a 1, a b -2, b a 1"), "result 0")["text"].startswith("s reaches a negative cycle,")


def test_the_answer_says_why_it_is_certain():
    result = ask(WORKED, "result 3")
    assert (result["text"], result["reached"]) == ("From d: dist(e) = −2, dist(f) = −1 and dist(g) = 4.", 4)
    assert "of the 3 arcs in reach, none offers a shortcut" in result["proof"][0]
    assert "dist(d) = 0, and the tree leads from d to every vertex in reach" in result["proof"][1]


def test_a_run_too_long_to_keep_is_cut_off_and_says_so(monkeypatch):
    monkeypatch.setattr("visualizer.core.limits.MOST_REEL_CELLS", 33 * 8)
    frames = ask(ladder(6), "reel 0")["frames"]
    assert (len(frames), frames[-1]["text"][:34]) == (8, "The run goes on for 12 more steps,")
    assert [claim["step"] for claim in verdicts(ladder(6)).values() if claim["step"]] == [15, 16]


@given(documents(), variants, st.data())
def test_a_reel_in_parts_is_the_whole_reel_in_whatever_order_they_are_asked_for(document, variant, data):
    whole, questions = (
        Questions(record(document, variant)).reel(0),
        Questions(record(document, variant), part_seconds=0),
    )
    order = data.draw(st.permutations(range(len(whole["frames"]))))
    parts = [part for _, part in sorted((start, questions.reel(start)) for start in order)]
    assert [part["frames"] for part in parts] == [[frame] for frame in whole["frames"]]
    assert [part["hindsight"] for part in parts[:-1]] == [None] * (len(parts) - 1)
    lives = {life["name"]: life for part in parts for life in part["lives"]}
    assert parts[-1] | {"frames": whole["frames"], "lives": list(lives.values())} == whole


def test_the_first_step_is_given_before_any_other_is_made(monkeypatch):
    monkeypatch.setattr("solver.algorithm.expand", lambda *_: pytest.fail("ran ahead"))
    part = Questions(record(ladder(50), "basic"), part_seconds=0).reel(0)
    assert (len(part["frames"][0]["snakes"]), part["hindsight"]) == (50, None)


def test_the_empty_graph():
    assert ask(Document(), "reel 0")["frames"][0]["text"] == "The graph is empty."
    assert False not in [claim["holds"] for claim in ask(Document(), "claims", "improved")]


@pytest.mark.parametrize(
    "question",
    [
        "",
        "vertex 7",
        "arc -1",
        "snake Z",
        "small_steps 0",
        "compare nobody 0",
        "quiz x",
        "quiz 8",
        "what_if C 2",
        "_step 0",
        "reel 8",
        "reel",
    ],
)
def test_a_question_about_nothing_is_refused(question):
    with pytest.raises(InputError):
        ask(WORKED, question)


@pytest.mark.parametrize("text", ["0", "-3", "0.35", "-0.005", "1/3", "-7/30", "12.0625"])
def test_spelling_is_exact(text):
    assert spell(Fraction(text)) == text
