import re

import pytest
from playwright.sync_api import expect

from visualizer.operations.requests import perform


def reason_for_first_ghost(app):
    app.page.mouse.click(*app.locate("graphView.placement.ghosts[0].tag"))
    return app.page.get_by_test_id("reason")


@pytest.mark.both_hosts
def test_clicking_a_vanished_snake_gives_the_reason_with_its_numbers_on_the_graph(app):
    app.sample("worked-example")
    app.click("Stop predicting")
    app.click("Next step", "Why")
    plain, painted = app.picture(), app.watch_labels()
    reason = reason_for_first_ghost(app)
    expect(reason).to_contain_text("C vanishes: B lowers e by 2, and C would pass on only 1.")
    assert app.picture() != plain
    assert "−2 ↓2" in painted()
    app.press("Escape")
    assert app.picture() == plain


def test_a_rivals_name_leads_to_its_side_of_the_story(app):
    app.open("a b -2\nb c 1\nd c -2")
    app.click("Dismiss", "Next step")
    reason = reason_for_first_ghost(app)
    reason.get_by_role("button", name="B", exact=True).first.click()
    expect(app.panel).to_contain_text("Snake B: absorbed")
    expect(reason).to_contain_text("It overtakes A: A would pass a debt of 1 on to c, but B lowers c by 2.")


@pytest.mark.both_hosts
def test_a_deciding_weight_can_be_tried_and_undone(app):
    app.open("a b -1\nb c -9\nc d 3")
    app.click("Dismiss", "Next step", "Snakes", "B")
    expect(app.panel).to_contain_text("and be called A.")
    app.click("Try a→b = 0")
    expect(app.panel).to_contain_text("Snake A: expanded")
    app.at(1)
    app.click("Undo")
    assert app.arcs[0] == ["a", "b", "-1"]


@pytest.mark.both_hosts
def test_an_event_in_a_large_graph_is_shrunk_in_place_and_opens_as_its_own_graph(app):
    app.generate("Random graph…", n=100, m=300)
    app.generated()
    app.click("Next step", "Snakes")
    name = app.inspect("model.snapshot.moves.find(({outcome}) => outcome === 'overtaken').name")
    app.panel.locator(".gone").get_by_role("button", name=name, exact=True).click()
    app.click("Shrink to this")
    expect(app.page.locator(".mode-bar")).to_contain_text(
        re.compile(rf"{name} is overtaken in this way with just \d+ of the 300")
    )
    kept = [app.arcs[arc] for arc in app.inspect("model.mode.data.found.arcs")]
    app.settle()
    assert sorted(app.in_front("geometry.graph.vertices")) == sorted({name for arc in kept for name in arc[:2]})
    app.click("Show all")
    app.click("Shrink to this", "Open as a graph")
    expect(app.panel.locator(".subject")).to_have_text(re.compile(r"Snake [A-Z]: overtaken"))
    assert app.arcs == kept
    app.click("Undo")
    assert len(app.arcs) == 300


def test_shrinking_shows_progress_and_stops(app, monkeypatch):
    # The slices are made here, one try each, so that no machine is fast enough to finish before Stop.
    monkeypatch.setattr("visualizer.operations.shrink_slices.SLICE", 0)
    asked = []
    app.page.route("**/shrink", lambda route: asked.append(route))

    def answer(number):
        for _ in range(600):
            if len(asked) > number:
                break
            app.frame()
        request = asked[number].request
        asked[number].fulfill(body=perform("shrink", request.post_data_buffer), headers={"Snakes-Done": "1"})
        request.response().finished()

    app.sample("ladder")
    app.click("Claims")
    app.panel.locator("[data-claim=theorem-1]").get_by_role("button", name="Shrink to this").click()
    answer(0)
    expect(app.page.locator(".underway")).to_contain_text("arcs left")
    expect(app.page.get_by_role("progressbar")).to_be_visible()
    with app.page.expect_event("requestfailed", lambda request: request.url.endswith("/shrink")):
        app.click("Stop")
    app.settle()
    expect(app.page.locator(".underway")).to_be_hidden()
    assert len(asked) == 2


def test_the_pseudocode_has_adjust_weights_and_the_test_for_a_negative_cycle(app):
    app.sample("negative-cycle")
    app.click("Snakes", "Last step")
    expect(app.panel.locator("[aria-current]")).to_have_text("if a cycle of G⁻ has a negative arc: stop")
    app.click("Previous step")
    expect(app.panel).to_contain_text("ℓ(u,v) ← ℓ(u,v) + d[u] − d[v]")


def test_parallel_arcs_have_the_same_names_in_sentences_tables_and_the_picture(app):
    painted = app.watch_labels()
    app.open("a b -1\na b -2")
    app.click("Tables")
    expect(app.narration).to_contain_text("A on a→b #1 (−1) and B on a→b #2 (−2)")
    expect(app.panel.locator(".link")).to_have_text(["a", "b", "a→b #1", "a→b #2"])
    assert {"#1:", "#2:"} <= painted()


def test_vertex_and_arc_histories_and_running_to_events(app):
    app.sample("worked-example")
    app.click("Stop predicting")
    reason = app.page.get_by_test_id("reason")
    app.page.mouse.click(*app.vertex("e"))
    app.click("Next change to this vertex", "Next change to this vertex")
    app.at(4)
    expect(reason).to_contain_text("e has potential −3, the weight of a→b→c→d→e, from the origin a→b.")
    app.page.mouse.click(*app.arc(5))
    expect(reason).to_contain_text("= 5 + (−2) − 0 = 3.")
    app.click("Previous connection")
    app.at(2)
    app.click("Previous vanishing")
    app.at(1)


def test_lineage_goes_to_a_moment_and_follows_one_snake(app):
    app.click("Lineage")
    lines = app.panel.locator(".life")
    expect(lines).to_have_count(7)
    app.panel.get_by_role("button", name="C: from step 0 to step 2").click()
    app.at(2)
    app.page.get_by_label("Follow a snake").select_option("B")
    expect(lines.locator(".name")).to_have_text(["B", "A1"])


@pytest.mark.both_hosts
def test_stepping_into_connect_and_out(app):
    app.sample("worked-example")
    app.click("Stop predicting")
    app.click("Next step", "Next step", "Step into Connect")
    expect(app.panel.locator(".queue li")).to_have_text(["b: −3", "e: −2"])
    app.click("Next step", "Next step")
    expect(app.narration).to_have_text("b→c: is d[c] = 0 above d[b] + ℓ = −3 + 1 = −2? Yes: d[c] falls to −2.")
    expect(app.panel.locator("[aria-current]")).to_contain_text("d[v] ← d[u] + ℓ(u,v)")
    expect(app.panel.locator(".queue li")).to_have_text(["c: −2", "e: −2"])
    app.click("Step out")
    app.at(2, "connect")
    expect(app.narration).to_contain_text("A connects to B")


@pytest.mark.both_hosts
def test_a_failed_claim_is_shown_on_the_graph(app):
    app.generate("Ladder…", k=6, padded=True)
    app.generated()
    app.click("Claims")
    expect(app.panel.locator("[data-holds=false] b")).to_have_text(["Theorem 1's induction", "Theorem 1"])
    expect(app.panel.get_by_role("img")).to_have_accessible_name(
        "Iterations against n. At n = 121 the ladder takes 60 and random graphs 3."
    )
    expect(app.panel.locator("[data-claim=induction]")).to_contain_text(re.compile("The paper says: .*We check: "))
    app.click("Show step 15")
    app.at(15, "adjust")
    assert app.arcs[app.inspect("model.playback.light.arcs[0]")][:2] == ["s6", "t6"]


def test_a_snake_that_is_caught_leaves_a_mark(app):
    app.page.get_by_label("Timeline").fill("4")
    expect(reason_for_first_ghost(app)).to_contain_text("B is caught: A1 connects from behind")
    app.click("Previous connection", "Next connection")
    app.at(4)


def test_why_opens_on_the_steps_events_and_its_jumps_choose_a_snake(app):
    app.click("Why")
    events = app.page.get_by_test_id("events")
    expect(events.locator("h3")).to_have_text(["Born · 5 snakes"])
    expect(app.page.get_by_label("Find a snake")).to_be_hidden()
    app.click("Next connection")
    expect(app.panel.locator(".subject")).to_have_text(re.compile("Snake .*: connected"))
    app.click("Previous vanishing")
    expect(app.panel.locator(".subject")).to_have_text(re.compile("Snake .*: (absorbed|overtaken)"))
    app.click("All events")
    expect(events).to_contain_text("Vanish")
    app.generate("Random graph…", n=100, m=300)
    app.generated()
    app.click("Next step")
    expect(events).to_contain_text("Caught from behind")
    app.page.get_by_label("Find a snake").fill("bb")
    expect(events.locator("li")).to_have_text([re.compile("^BB is caught from behind by B$")])


def test_the_snake_that_raised_an_arc_is_one_click_away_at_its_own_step(app):
    app.open("a b -3\nb c 1\nc d -1\ne d -5")
    app.click("Next step", "Next step", "Snake A", "Show the working")
    app.page.get_by_test_id("reason").get_by_role("button", name="C", exact=True).click()
    app.at(1)
    expect(app.panel.locator(".subject")).to_have_text("Snake C: absorbed")


def test_tables_has_the_whole_run_and_of_a_long_one_the_part_round_the_step(app):
    app.sample("worked-example")
    app.click("Tables")
    app.page.get_by_label("The whole run").check()
    rows = app.panel.get_by_role("row")
    assert rows.first.locator("th").all_inner_texts() == ["Vertex", "Start", "E1", "C1", "E2", "C2"]
    assert rows.nth(5).locator("td").all_inner_texts() == ["e", "0", "−2", "−2", "−3", "−3"]
    assert rows.nth(5).locator("mark").all_inner_texts() == ["−2", "−3"]
    rows.first.get_by_text("E2").click()
    app.at(4)
    app.generate("Ladder…", k=40)
    app.generated()
    app.page.get_by_label("Timeline").fill("61")
    expect(rows.first.locator("[aria-current]")).to_have_text("E21")
    expect(rows.first.locator("[aria-current]")).to_be_in_viewport()
    expect(rows.first.locator("th")).to_have_count(17)
