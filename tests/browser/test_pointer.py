"""Fingers, a keyboard, and names that are written from right to left."""

import pytest
from playwright.sync_api import expect

TABLET, PHONE = {"width": 820, "height": 1180}, {"width": 390, "height": 740}


def touching(visit, address, size):
    return visit(address, viewport=size, has_touch=True, is_mobile=True)


def swipe(app, start, end):
    session = app.page.context.new_cdp_session(app.page)
    for kind, share in (("touchStart", 0), *(("touchMove", i / 4) for i in range(1, 5)), ("touchEnd", None)):
        points = (
            [] if share is None else [{axis: a + (b - a) * share for axis, a, b in zip("xy", start, end, strict=True)}]
        )
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})


@pytest.mark.parametrize("size", [TABLET, PHONE], ids=["tablet", "phone"])
def test_a_graph_is_drawn_and_stepped_through_by_touch(visit, address, size):
    app = touching(visit, address, size)
    for name in ("Your graph", "Draw a new graph"):
        app.button(name).tap()
    assert app.page.locator("header:has(h1)").bounding_box()["height"] < 100
    hint = app.page.locator(".mode-bar [role=status]").bounding_box()
    assert hint["height"] < 45
    app.page.touchscreen.tap(70, hint["y"] + hint["height"] + 60)
    app.page.touchscreen.tap(size["width"] - 110, 380)
    swipe(app, app.vertex("a"), app.vertex("b"))
    app.page.keyboard.type("-3\n")
    assert app.arcs == [["a", "b", "-3"]]
    app.button("Next step").tap()
    app.at(1, "expand")
    fields = app.root.locator("select, textarea, input:not([type=range], [type=checkbox], [hidden])")
    assert min(fields.evaluate_all("(all) => all.map((one) => parseFloat(getComputedStyle(one).fontSize))")) >= 16


def test_a_tap_on_an_arc_opens_its_card_and_presses_nothing_on_it(visit, address):
    app = touching(visit, address, TABLET)
    app.button("Edit").tap()
    before = app.arcs
    for arc in range(len(before)):
        app.page.touchscreen.tap(*app.arc(arc))
        expect(app.page.locator(".inspector input")).to_be_focused()
        app.press("Escape")
    assert app.arcs == before


@pytest.mark.parametrize("hand", ["mouse", "Shift in Edit", "finger"])
def test_a_vertex_follows_the_hand_from_anywhere_on_its_name_and_nothing_else_moves(visit, address, hand):
    app = touching(visit, address, TABLET) if hand == "finger" else visit(address)
    app.open("Wolverhampton b -3\nb c 2")
    if hand == "Shift in Edit":
        app.click("Edit")
        app.page.keyboard.down("Shift")
    (x, y), other = app.vertex("Wolverhampton"), app.vertex("b")
    end = x + 50 * app.inspect("graphView.viewport.camera.scale")  # outside the disc that a short name has
    (swipe if hand == "finger" else type(app).drag)(app, (end, y), (end + 10, y + 90))
    assert app.vertex("Wolverhampton") == pytest.approx((x + 10, y + 90), abs=2)
    assert app.vertex("b") == other
    assert app.inspect("[model.playback.subject, graphView.isFitted]") == [None, True]
    app.page.keyboard.up("Shift")
    app.press("Control+z")
    assert app.vertex("Wolverhampton") == (x, y)


def test_a_pinch_that_begins_on_a_vertex_zooms_and_then_a_swipe_pans(visit, address):
    app = touching(visit, address, TABLET)
    x, y = app.vertex("b")
    positions, scale = app.inspect("[model.playback.graph.positions, graphView.viewport.camera.scale]")
    session, first = app.page.context.new_cdp_session(app.page), {"x": x, "y": y, "id": 0}
    session.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [first]})
    for kind, gap in (("touchStart", 0), ("touchMove", 20), ("touchMove", 40), ("touchMove", 60)):
        fingers = [first | {"y": y - gap}, {"x": x, "y": y + 150 + gap, "id": 1}]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert app.inspect("graphView.viewport.camera.scale") > 1.3 * scale
    x, y = app.vertex("b")
    stage = app.page.locator(".graph-view").first.bounding_box()
    swipe(app, (100, stage["y"] + 80), (200, stage["y"] + 80))
    assert app.vertex("b")[0] > x + 50
    assert app.inspect("model.playback.graph.positions") == positions


def test_typing_names_the_vertex_that_was_just_added(app):
    app.click("Your graph", "Draw a new graph")
    for x, name in ((300, "paris"), (500, ""), (700, "Quito")):
        app.page.mouse.click(x, 300)
        app.page.keyboard.type(name)
    app.press("Enter")
    assert app.inspect("[model.playback.graph.vertices, model.switches.presenting, model.mode.id]") == [
        ["paris", "a", "Quito"],
        False,
        "editing",
    ]
    app.press("p")
    assert app.inspect("model.switches.presenting")


def test_an_arc_between_right_to_left_names_points_at_its_target(app):
    app.open("אבג דהו -3")
    places = app.narration.locator(".lead").evaluate(
        """(lead) => ["א", "→", "ד", "−", "3"].map((letter) => {
            const texts = document.createTreeWalker(lead, NodeFilter.SHOW_TEXT);
            while (!texts.nextNode().data.includes(letter));
            const text = texts.currentNode, range = new Range(), at = text.data.indexOf(letter);
            range.setStart(text, at); range.setEnd(text, at + 1);
            return range.getBoundingClientRect().x })"""
    )
    assert places == sorted(places)
