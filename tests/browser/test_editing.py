import json
import re

import pytest
from playwright.sync_api import expect

from tests.browser.driver import serving
from visualizer import formats
from visualizer.graphs.samples import samples


def type_and_enter(app, text):
    app.page.keyboard.type(text)
    app.press("Enter")


def draw_triangle(app):
    app.click("Your graph", "Draw a new graph")
    expect(app.page.get_by_text("Click anywhere to add a vertex")).to_be_visible()
    a, b, c = (250, 400), (550, 200), (850, 400)
    for point in (a, b, c):
        app.page.mouse.click(*point)
    for start, end, weight in [(a, b, "2"), (b, c, "-3"), (a, c, "1/2")]:
        app.drag(start, end)
        type_and_enter(app, weight)


@pytest.mark.both_hosts
def test_draw_edit_undo_reload_and_step(app):
    draw_triangle(app)
    drawn = [["a", "b", "2"], ["b", "c", "-3"], ["a", "c", "1/2"]]
    assert app.arcs == drawn
    assert app.vertex("b") == pytest.approx((550, 200), abs=1)
    expect(app.narration).to_contain_text("A on b→c (−3)")

    app.page.mouse.click(*app.arc(1))
    type_and_enter(app, "−7")
    expect(app.narration).to_contain_text("A on b→c (−7)")
    app.click("Undo")
    assert app.arcs == drawn
    app.reload()
    assert app.arcs == drawn
    app.click("Redo", "Done editing")
    app.at(0)
    for _ in range(4):
        app.click("Next step")
    app.at(4, "done")
    assert app.distances() == {"a": "0", "b": "2", "c": "−5"}
    app.reload()
    app.at(4, "done")


def test_a_bad_weight_or_name_is_refused_in_place(app):
    draw_triangle(app)
    for bad in ("abc", "1/0", "1e999999999"):
        app.page.mouse.click(*app.arc(0))
        type_and_enter(app, bad)
        expect(app.page.locator(".inspector")).to_contain_text("It stays 2.")
        app.press("Escape")
    assert app.arcs[0] == ["a", "b", "2"]
    app.page.mouse.click(*app.vertex("a"))
    type_and_enter(app, "b")
    expect(app.page.locator(".inspector")).to_contain_text("Another vertex is named “b”")


def test_rename_reverse_loop_source_move_and_delete(app):
    draw_triangle(app)
    app.page.mouse.click(*app.vertex("a"))
    type_and_enter(app, "rc 007")  # letters that Streamlit has shortcuts on
    app.page.mouse.click(*app.arc(2))
    app.click("Reverse")
    x, y = app.vertex("b")
    app.drag((x, y), (x, y + 80), (x, y))
    type_and_enter(app, "4")
    assert app.arcs == [["rc 007", "b", "2"], ["b", "c", "-3"], ["c", "rc 007", "1/2"], ["b", "b", "4"]]
    app.page.mouse.click(*app.vertex("c"))
    app.click("Make source", "Move")
    app.drag((x, y), (x + 100, y))
    assert app.vertex("b")[0] > x + 60
    app.page.mouse.click(*app.vertex("b"))
    app.press("Delete")
    assert app.distances() == {"rc 007": "0.5", "c": "0"}


def test_quick_edits_keep_their_order_on_a_slow_server(app):
    held = []
    app.page.route("**/snakes/ask", lambda route: held.append(route))
    draw_triangle(app)
    held.pop().continue_()  # the latest answer arrives first
    app.page.unroute("**/snakes/ask")
    expect(app.narration).to_contain_text("A on b→c (−3)")
    assert app.distances() == {"a": "0", "b": "2", "c": "−1"}


@pytest.mark.both_hosts
def test_text_and_drawing_are_one_graph(app):
    draw_triangle(app)
    app.click("Edge list")
    text = app.page.get_by_role("textbox", name="Edge list")
    expect(text).to_have_value("a b 2\nb c -3\na c 0.5\n")
    places = app.inspect("model.playback.graph.positions")
    text.fill("a b 2\nb c -3\na c 0.5\nc d x")
    expect(app.panel.get_by_role("status")).to_contain_text("Line 4")
    assert len(app.arcs) == 3
    app.reload()
    expect(text).to_have_value("a b 2\nb c -3\na c 0.5\nc d x")
    text.fill("a b 2\nb c -3\na c 0.5\nc d -1")
    expect(app.narration).to_contain_text("B on c→d (−1)")
    assert app.inspect("model.playback.graph.positions")[:3] == places
    app.page.mouse.click(*app.arc(0))
    type_and_enter(app, "9")
    expect(text).to_have_value("a b 9\nb c -3\na c 0.5\nc d -1\n")


def test_a_sample_chosen_by_accident_is_undone_and_other_browsers_see_nothing(app, visit, address):
    app.open("mine yours -1")
    app.sample("split")
    app.press("Control+z")
    assert app.arcs == [["mine", "yours", "-1"]]
    assert len(visit(address).arcs) == len(samples()["first-look"].arcs)


def test_editing_a_sample_drops_its_captions_until_undone(app):
    app.sample("absorbed")
    app.click("Edit")
    app.page.mouse.click(*app.arc(2))
    type_and_enter(app, "1")
    expect(app.narration).to_have_text("Each negative arc is the head of a snake. Here is A on s→a (−3).")
    app.click("Undo")
    expect(app.narration).to_contain_text("A snake lives only while")


@pytest.mark.both_hosts
def test_bad_input_keeps_the_text_and_the_graph(app):
    before = app.arcs
    app.paste("a b 1\nb c oops")
    expect(app.page.get_by_role("alert")).to_contain_text("Line 2")
    expect(app.page.get_by_label("Pasted graph")).to_have_value("a b 1\nb c oops")
    assert app.arcs == before


@pytest.mark.both_hosts
def test_a_guess_is_stated_and_can_be_overruled(app):
    app.upload("graph.txt", "3 2\r\n1 2 -4\r\n2 3 1\r\n".encode("utf-16"))
    expect(app.message).to_contain_text("3 vertices, 2 arcs, 1 negative; first line taken as counts")
    app.message.get_by_role("button").first.click()
    expect(app.message).to_contain_text("3 arcs")


@pytest.mark.parametrize("label", ["Graph with captions (JSON)", "Edge list", "GraphML", "DOT"])
@pytest.mark.both_hosts
def test_a_saved_graph_reads_back(app, label):
    saved, sample = formats.read(app.download(label)).document, samples()["first-look"]

    def named(document):
        return [(document.vertices[u], document.vertices[v], w) for u, v, w in document.arcs]

    assert named(saved) == named(sample)


@pytest.mark.both_hosts
def test_the_trace_downloads(app):
    assert len(json.loads(app.download("Trace (JSON)"))["steps"]) == 8


@pytest.mark.both_hosts
def test_a_link_holds_graph_positions_variant_and_step(visit, address):
    app = visit(address, permissions=["clipboard-read", "clipboard-write"])
    app.open("a b -3\nb c 1\nc d 1")
    app.page.get_by_label("Variant").select_option("improved")
    app.at(0)
    app.click("Next step", "Next step", "Share", "Copy link")
    expect(app.message).to_contain_text("Link copied")
    link = app.page.evaluate("navigator.clipboard.readText()")
    other = visit(link)
    other.at(2, "expand")
    assert other.inspect("model.playback.graph") == app.inspect("model.playback.graph")
    expect(visit(link[:-9]).message).to_contain_text("damaged")


def test_the_text_panel_takes_focus_and_every_line_as_an_arc(app):
    app.click("Your graph", "Type an edge list")
    expect(app.page.get_by_role("textbox", name="Edge list")).to_have_value(re.compile("^s a -8"))
    app.press("Control+a")
    app.page.keyboard.type("3 2 1\n1 2 5\n2 3 -1")
    expect(app.panel.get_by_role("status")).to_contain_text("3 vertices, 3 arcs, 1 negative")


def test_a_decimal_comma_is_taken_unless_it_could_mark_thousands(app):
    draw_triangle(app)
    for typed in ("2,5", "1,234"):
        app.page.mouse.click(*app.arc(0))
        type_and_enter(app, typed)
        assert app.arcs[0][2] == "2.5"


def test_a_typed_weight_is_drawn_at_its_size_and_a_typed_zero_as_zero(app):
    draw_triangle(app)
    painted = app.watch_labels()
    pictures = []
    for typed in ("1.234e-05", "1234567e3", "0", "0.0", "-0"):
        app.page.mouse.click(*app.arc(0))
        type_and_enter(app, typed)
        app.ready()
        pictures.append(app.picture())
    assert {"≈1.23e−5", "≈1.23e9"} == {text for text in painted() if text.startswith("≈")}
    assert pictures[2] == pictures[3] == pictures[4]


def test_a_stopped_server_leaves_the_player_usable(visit):
    with serving() as url:
        app = visit(url)
    for _ in range(7):  # Streamlit would put up its dialog after the sixth failed try
        app.page.wait_for_event("requestfailed", lambda request: request.url.endswith("/health"), timeout=120_000)
    app.click("Next step")
    app.at(1)
    app.page.get_by_label("Variant").select_option("improved")
    expect(app.message).to_contain_text("The server does not answer")
    expect(app.button("Try again")).to_be_visible()
    app.page.goto("about:blank")
    app.faults[:] = [
        fault for fault in app.faults if not re.search("ERR_CONNECTION|Client Error|not responding", fault)
    ]
