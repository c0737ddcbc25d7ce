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
    hint = app.page.locator(".toolbar [role=status]").bounding_box()
    assert hint["height"] < 45
    app.page.touchscreen.tap(hint["x"] + 60, hint["y"] + hint["height"] - 2)  # the toolbar takes no tap but on a button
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


def test_typing_names_the_vertex_that_was_just_added(app):
    app.click("Your graph", "Draw a new graph")
    for x, name in ((300, "paris"), (500, ""), (700, "Quito")):
        app.page.mouse.click(x, 300)
        app.page.keyboard.type(name)
    app.press("Enter")
    assert app.inspect("[model.graph.vertices, model.presenting, model.predicting]") == [
        ["paris", "a", "Quito"],
        False,
        False,
    ]
    app.press("p")
    assert app.inspect("model.presenting")


def test_an_arc_between_right_to_left_names_points_at_its_target(app):
    app.open("אבג דהו -3")
    places = app.narration.locator(".lead").evaluate(
        """({firstChild: text}) => ["א", "→", "ד", "−", "3"].map((letter) => {
            const range = new Range(), at = text.data.indexOf(letter);
            range.setStart(text, at); range.setEnd(text, at + 1);
            return range.getBoundingClientRect().x })"""
    )
    assert places == sorted(places)
