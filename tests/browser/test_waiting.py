"""Long work: its progress, Stop, and that nobody waits for work that was given up."""

import re
import socket
from contextlib import suppress

import pytest
from playwright.sync_api import expect

from tests.browser.driver import started
from tests.endless import bomb, long_ladder
from tests.graphs import typed
from tests.processes import is_busy, until
from visualizer import formats


@pytest.fixture(scope="module")
def own_server():
    with started() as found:
        yield found


def underway(app):
    return app.page.locator(".underway")


def test_a_heavy_graph_shows_progress_holds_nobody_up_and_ends_with_its_page(visit, own_server):
    address, server = own_server
    app = visit(address)
    app.upload("ladder.txt", long_ladder().encode())
    solving = re.compile(r"Solving…Iteration [\d,]+: [\d,]+ of 20,000 snakes left")
    for _ in range(4):
        expect(underway(app)).to_contain_text(solving, timeout=60_000)
        app.page.reload()
    assert visit(f"{address}/?link={formats.encode_link(typed('a b -3'), 'basic', 0)}").arcs == [["a", "b", "-3"]]
    expect(underway(app)).to_contain_text(solving, timeout=60_000)
    app.click("Stop")
    expect(app.message).to_contain_text("Stopped")
    until(lambda: not is_busy(server), 30)
    app.click("Go on")
    expect(underway(app)).to_contain_text(solving, timeout=60_000)
    app.page.close()
    until(lambda: not is_busy(server), 30)


def test_the_last_choice_wins_over_a_file_that_is_being_read(visit, own_server):
    address, server = own_server
    app = visit(address)
    app.click("Your graph", "Open or paste…")
    app.upload("packed.gz", bomb())
    expect(app.page.locator("dialog[open] .underway")).to_contain_text("Reading packed.gz")
    app.click("Open packed.gz")
    expect(app.page.locator("dialog[open] .underway")).to_contain_text("Reading packed.gz")
    app.press("Escape")
    expect(app.button("Stop")).to_be_visible()
    with app.page.expect_event("requestfailed", lambda request: request.url.endswith("/read")):
        app.sample("crawl")
    expect(underway(app)).to_be_hidden()
    until(lambda: not is_busy(server), 30)
    expect(app.page.get_by_label("Sample")).to_have_value("crawl")


def test_the_first_steps_play_while_the_rest_are_being_made(app):
    held = []

    def hold(route):
        later = re.fullmatch(r"reel [1-9]\d*", route.request.post_data_json["question"])
        held.append(route) if later and not held else route.continue_()

    app.page.route("**/ask", hold)
    app.generate("Ladder…", k=150)
    app.generated()
    expect(app.page.locator(".place")).to_have_text(re.compile(r"^0 / \d+…$"))
    expect(underway(app)).to_contain_text(re.compile(r"steps? made"))
    app.click("Last step")
    held[0].continue_()
    app.at(451, "done")
    expect(app.page.locator(".place")).to_have_text("451 / 451")
    expect(underway(app)).to_be_hidden()
    app.click("First step", "Snakes", "Tree 𝒯")
    expect(app.panel.get_by_text("★ yes")).to_have_count(1)


def test_an_edit_is_painted_though_its_run_does_not_come(app):
    app.click("Edit")
    app.page.mouse.click(*app.arc(0))
    app.page.route("**/ask", lambda route: None)
    painted = app.watch_labels()
    app.page.keyboard.type("777\n")
    app.settle()
    assert "777" in painted()
    assert app.inspect("model.playback.reel") is None


def test_an_export_can_be_stopped(app):
    app.page.route("**/gif", lambda route: None)
    app.click("Share", "Animation (GIF)")
    expect(underway(app)).to_contain_text("Binding")
    with app.page.expect_event("requestfailed", lambda request: request.url.endswith("/gif")):
        app.click("Stop")
    expect(underway(app)).to_be_hidden()
    expect(app.message).to_be_empty()


@pytest.mark.parametrize(
    ("status", "said"),
    [(502, "The proxy answers, but Snakes does not"), (413, "larger than the server"), (200, "other than Snakes")],
)
def test_a_proxys_page_becomes_a_plain_sentence(app, status, said):
    page = "<html><h1>nginx</h1></html>"
    app.page.route("**/snakes/*", lambda route: route.fulfill(status=status, body=page, content_type="text/html"))
    app.page.get_by_label("Variant").select_option("improved")
    expect(app.message).to_contain_text(said)
    expect(app.message).not_to_contain_text("nginx")
    app.page.unroute("**/snakes/*")
    app.click("Try again")
    app.at(0)
    expect(app.message).to_be_empty()
    app.faults[:] = [fault for fault in app.faults if str(status) not in fault]


def test_on_a_port_that_the_user_did_not_choose_the_page_says_where_the_graphs_are(visit):
    with socket.socket() as holder:
        with suppress(OSError):  # if it is taken already, all is as it should be
            holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            holder.bind(("127.0.0.1", 8501))
            holder.listen()
        with started(port=()) as (address, server):
            assert server.stdout.readline().startswith("Port 8501 is in use. A browser keeps graphs by address")
            app = visit(address)
            expect(app.message).to_contain_text("such as http://127.0.0.1:8501, open Snakes at that one")
            app.page.goto("about:blank")


def test_distances_that_were_stopped_can_be_had_after_all(app):
    app.page.route("**/ask", lambda route: None if "result" in route.request.post_data else route.continue_())
    app.open("a b -3")
    app.click("Stop")
    expect(app.message).to_contain_text("Stopped before the distances")
    app.page.unroute("**/ask")
    app.click("Dismiss", "Answer", "Find the answer")
    assert app.distances() == {"a": "0", "b": "−3"}
