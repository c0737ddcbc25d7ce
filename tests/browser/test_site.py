"""What only the static site has. The tests that are marked both_hosts cover the rest."""

import io
import json
import re
from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.browser.driver import Player, hosting
from tests.endless import long_ladder
from tests.graphs import typed
from visualizer import formats
from visualizer.cli import main

MARKUP = "</script><!--<script>"
SOLVED = {"a": "0", "b": "−3", "c": "−2"}


@pytest.fixture(scope="module")
def one_file(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    lesson = {
        "format": 1,
        "title": f"Week 3 {MARKUP}",
        "vertices": [{"name": "p"}, {"name": MARKUP}],
        "arcs": [{"from": "p", "to": MARKUP, "weight": "-1"}],
        "captions": [{"step": 0, "text": f"Mind {MARKUP}"}],
    }
    (folder / "week.json").write_text(json.dumps(lesson))
    (folder / "roads.txt").write_text("x y -2\ny z 1")
    assert main(["site", *(str(folder / name) for name in ("week.json", "roads.txt")), "-o", f"{folder}/s.html"]) == 0
    return folder / "s.html"


def test_one_file_works_with_no_network_and_has_the_teachers_graphs_first(visit, one_file):
    assert one_file.stat().st_size < 12_000_000
    assert "Mozilla Public License" in one_file.read_text("utf-8")
    app = visit(one_file.as_uri(), offline=True)
    titles = app.page.get_by_label("Sample").locator("option").all_inner_texts()
    assert titles[:4] == [f"Week 3 {MARKUP}", "roads.txt", "A first look", "1. Try it yourself"]
    expect(app.narration).to_have_text(f"Mind {MARKUP}")
    app.click("Last step", "Next graph")
    expect(app.narration).to_contain_text("x→y")
    app.click("Learn", "Start the lessons")
    expect(app.narration).to_contain_text("Dijkstra needs")
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in (("from", "to", "weight"), ("a", "b", -3), ("b", "c", 1)):
        book.active.append(row)
    book.save(data)
    app.upload("book.xlsx", data.getvalue())
    expect(app.narration).to_contain_text("a→b")
    assert app.distances() == SOLVED
    app.reload()
    assert app.arcs == [["a", "b", "-3"], ["b", "c", "1"]]
    app.page.goto(f"{one_file.as_uri()}#link={formats.encode_link(typed('m n -7'), 'basic', 0)}")
    expect(app.narration).to_contain_text("m→n")
    app.click("Share")
    expect(app.button("Slides (PDF)")).to_be_visible()
    expect(app.button("Animation (GIF)")).to_have_count(0)


def test_a_site_that_is_made_anew_shows_its_new_graph_and_undo_leads_to_the_old(visit, tmp_path, monkeypatch):
    monkeypatch.setattr("visualizer.site.build.packed", lambda _: "")  # a listed graph plays without Python

    def publish(name, text):
        (tmp_path / name).write_text(text)
        assert main(["site", str(tmp_path / name), "-o", str(tmp_path / "www")]) == 0
        (tmp_path / "www/python.js").write_text("snakesPlayer.arrived = () => {}")

    publish("week-3.txt", "a b -3")
    with hosting(tmp_path / "www") as address:
        app = visit(address)
        app.page.route("**/*", lambda route: route.continue_())  # which turns the browser's cache off
        app.page.get_by_label("Sample").select_option(label="A first look")
        app.page.get_by_label("Sample").select_option(label="week-3.txt")
        expect(app.narration).to_contain_text("a→b")
        publish("week-4.txt", "x y -4")
        app.reload()
        assert app.arcs == [["x", "y", "-4"]]
        expect(app.page.get_by_label("Sample").locator("option:checked")).to_have_text("week-4.txt")
        app.press("Control+z")
        assert app.arcs == [["a", "b", "-3"]]


def test_it_runs_under_the_documented_policy_and_its_links_carry_no_query(browser, site_address):
    manual = (Path(__file__).parents[2] / "docs/site.md").read_text("utf-8")
    policy = {"content-type": "text/html", "content-security-policy": re.search("`(default-src [^`]+)`", manual)[1]}
    with browser.new_context(reduced_motion="reduce", permissions=["clipboard-read", "clipboard-write"]) as context:
        context.route("**/*token=secret", lambda route: route.fulfill(response=route.fetch(), headers=policy))
        app = Player(context.new_page(), f"{site_address}?token=secret")
        app.open("a b -3\nb c 1")
        assert app.distances() == SOLVED
        app.click("Share", "Copy link")
        expect(app.message).to_contain_text("Link copied")
        assert app.page.evaluate("navigator.clipboard.readText()").split("#")[0].rstrip("/") == site_address.rstrip("/")
        assert app.faults == []
        assert app.page.evaluate("fetch('python.js').then(() => 'allowed', () => 'blocked')") == "blocked"


def test_the_first_lesson_plays_before_python_has_come_and_its_absence_is_said(browser, site_address):
    with browser.new_context(reduced_motion="reduce") as context:
        held = []
        context.route("**/python.js*", lambda route: held.append(route))
        page = context.new_page()
        page.goto = lambda url, goto=page.goto: goto(url, wait_until="commit")
        app = Player(page, site_address)
        app.click("Learn", "Start the lessons", "Next step")
        expect(app.narration).to_contain_text("1 arc is negative")
        app.paste("a b -3")
        expect(page.get_by_text("Starting Python").first).to_be_attached()
        held[0].abort()
        expect(app.root).to_contain_text("A part of this site did not arrive")


@pytest.mark.parametrize("sandbox", ["", 'sandbox="allow-scripts allow-forms"'])
def test_in_a_course_pages_frame(browser, site_address, tmp_path, sandbox):
    (tmp_path / "index.html").write_text(f'<iframe {sandbox} src="{site_address}" width="1200" height="680"></iframe>')
    with hosting(tmp_path) as course, browser.new_context(reduced_motion="reduce") as context:
        page, faults = context.new_page(), []
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto(course)
        frame = page.frame_locator("iframe")
        for name in ("Your graph", "Open or paste…"):
            frame.get_by_role("button", name=name, exact=True).click()
        frame.get_by_label("Pasted graph").fill("u v -9")
        frame.get_by_role("button", name="Open the pasted text").click()
        expect(frame.get_by_test_id("narration")).to_contain_text("A on u→v (−9)")
        assert faults == []


def test_long_work_shows_progress_lets_a_quick_request_pass_and_stops(visit, site_address):
    app = visit(site_address)
    app.upload("ladder.txt", long_ladder().encode())
    expect(app.root).to_contain_text("snakes left", timeout=60_000)
    busy = app.page.workers[0]
    assert app.download("Edge list").count(b"\n") > 30_000
    with busy.expect_event("close"):
        app.click("Stop")
    app.open("a b -3\nb c 1")
    assert app.distances() == SOLVED


def test_a_worker_that_dies_is_started_again_and_the_graph_is_kept(visit, site_address):
    app = visit(site_address)
    app.open("a b -3\nb c 1")
    app.inspect("model.playback.loader.settled()")
    app.page.workers[0].evaluate("() => { self.onmessage = () => { throw new RangeError('out of memory') } }")
    app.page.get_by_label("Variant").select_option("improved")
    expect(app.message).to_contain_text("Python ended unexpectedly")
    app.click("Try again")
    assert app.distances() == SOLVED
    app.faults[:] = [fault for fault in app.faults if "out of memory" not in fault]


def test_deep_nesting_is_refused_and_kills_nothing(visit, site_address):
    app, deep = visit(site_address), 100_000
    for text in ("[" * deep, '{"a":' * deep, "g = " + "(" * deep, "graph [ " + "a [ " * deep, "digraph " + "{" * deep):
        app.upload("deep.txt", text.encode())
        expect(app.root).to_contain_text("nesting is deeper")
        app.press("Escape")
        app.inspect("model.showMessage(null)")
