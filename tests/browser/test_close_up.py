"""A reason at full size, names that are buttons, and a crowded or a small screen."""

import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from tests.drawings import pasted
from visualizer import formats
from visualizer.exports.offline_page import offline_page

# A is overtaken at c by B, among a hundred vertices that have no part in it.
FAR_APART = "a b -2\nb c 1\nd c -5\nc e 1\n" + "".join(
    f"x{i} x{(i * 7 + 1) % 100} 3\nx{i} {'abcde'[i % 5]} 9\n" for i in range(100)
)


def close_up(app):
    return app.page.locator(".close-up")


def choose_a(app):
    app.click("Next step", "Why")
    app.press("+", "Shift+ArrowLeft")
    before = app.picture(), app.inspect("model.playback.graph.positions")
    app.click("Snake A")
    expect(close_up(app)).to_be_visible()
    return before


def test_a_reason_on_a_large_graph_is_shown_close_up_and_esc_returns_to_the_same_view(app):
    app.open(FAR_APART)
    before = choose_a(app)
    assert sorted(app.in_front("geometry.graph.vertices")) == [*"abcde"]
    assert app.in_front("viewport.camera.scale") > 0.75
    assert sorted(app.in_front("placement.badges.map(({text}) => text)")) == ["0", "0", "0", "−2 ↓2", "−5 ↓5"]
    assert app.in_front("placement.poses.map(({name}) => name)") == ["B"]
    assert app.in_front("placement.ghosts.map(({text}) => text)") == ["A overtaken", "B came this way", "A on its own"]
    figure = ElementTree.fromstring(app.download("Figure (SVG)"))
    assert sorted(one.get("data-vertex") for one in figure.iterfind(".//*[@data-vertex]")) == [*"abcde"]
    app.press("Escape")
    expect(close_up(app)).to_be_hidden()
    assert (app.picture(), app.inspect("model.playback.graph.positions")) == before


def test_a_snake_that_is_chosen_keeps_its_close_up_in_present(app):
    app.open(FAR_APART)
    choose_a(app)
    app.press("p")
    expect(app.root).to_have_class(re.compile("presenting"))
    assert sorted(app.in_front("geometry.graph.vertices")) == [*"abcde"]


def test_the_step_is_replayed_in_the_close_up_of_an_offline_page(visit, tmp_path):
    (tmp_path / "page.html").write_text(offline_page(formats.read(FAR_APART).document, "basic"), "utf-8")
    page = visit((tmp_path / "page.html").as_uri(), offline=True, reduced_motion="no-preference")
    choose_a(page)
    page.settle()
    moving = close_up(page).locator(".graph-view[data-moving]")
    for replay in (lambda: page.click("Replay the step"), lambda: page.press("ArrowLeft", "ArrowRight")):
        replay()
        expect(moving).to_have_count(1)
        page.settle()
    page.click("Show it in the whole graph")
    expect(close_up(page)).to_be_hidden()
    expect(page.page.get_by_test_id("reason")).to_contain_text("A vanishes: B lowers c")


def test_a_reason_that_can_be_read_in_place_stays_there_until_it_is_out_of_view(app):
    app.open("a b -2\nb c 1\nd c -5")
    app.click("Next step", "Snake A")
    expect(app.page.get_by_test_id("reason")).to_be_visible()
    app.settle()
    expect(close_up(app)).to_be_hidden()
    app.press("Escape", *"+++++")
    app.click("Snake A")
    expect(close_up(app)).to_be_visible()


def test_names_in_the_narration_choose_their_snake_or_vertex(app):
    app.open('A "<b>" -3\n"<b>" c 5')  # a vertex may have a snake's name
    app.click("Snake A")
    expect(app.panel.locator(".subject")).to_have_text("Snake A: born")
    app.click("Last step", "Vertex A")
    expect(app.panel.locator(".subject")).to_have_text("Vertex A")
    app.click("First step", "Next step", "Vertex <b>")
    expect(app.panel.locator(".subject")).to_have_text("Vertex <b>")


def test_a_figure_names_each_arc_and_vertex_once(app):
    app.open('a "<b>" -3\na "<b>" 2\n"<b>" c 0\nc c 1')
    app.press("End")
    expect(app.narration).to_contain_text("From a")
    figure = ElementTree.fromstring(app.download("Figure (SVG)"))
    assert sorted(one.get("data-arc") for one in figure.iterfind(".//{*}path[@data-arc]")) == [*"0123"]
    assert [one.get("data-vertex") for one in figure.iterfind(".//*[@data-vertex]")] == ["a", "<b>", "c"]


def test_what_a_step_changed_can_be_read_at_30_vertices_and_70_arcs(app):
    app.open(formats.write(pasted(30, 70, 1), "edges"))
    app.click("Next step")
    app.settle()
    changed = app.inspect(
        "[...graphView.placement.badges, ...graphView.placement.weights].filter((one) => one.changed)"
    )
    assert len(changed) > 20
    assert min(label["box"]["h"] for label in changed) * app.inspect("graphView.viewport.camera.scale") > 16


@pytest.mark.parametrize("size", [(390, 740), (360, 900)])
def test_on_a_phone_the_first_lesson_shows_every_vertex_and_its_whole_key(visit, address, size):
    app = visit(address, viewport={"width": size[0], "height": size[1]}, has_touch=True, is_mobile=True)
    app.click("Learn", "Start the lessons", "Next step")
    profile = app.page.get_by_test_id("profile")
    expect(profile.get_by_role("slider")).to_have_count(4)
    expect(profile.get_by_role("button", name=re.compile("more"))).to_have_count(0)
    assert profile.locator(".key").evaluate("(key) => key.scrollWidth <= key.clientWidth")


def test_a_negative_cycle_in_a_large_graph_is_shown_close_up_at_the_end(app):
    app.open(f"{FAR_APART}p q -3\nq r 1\nr p 1")
    app.press("End")
    expect(close_up(app)).to_be_visible()
    assert sorted(app.in_front("geometry.graph.vertices")) == [*"pqr"]
    app.press("Escape")
    expect(close_up(app)).to_be_hidden()


def test_a_vertexs_close_up_has_the_input_weights_that_its_reason_adds_up(app):
    app.open(FAR_APART)
    app.click("Next step", "Vertex b")
    expect(close_up(app)).to_be_visible()
    assert app.in_front("placement.weights.map(({text}) => text)") == ["−2"]
