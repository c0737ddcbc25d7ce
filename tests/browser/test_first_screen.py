"""What a newcomer meets: the front door, the menus, and controls that appear when they have a use."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.graphs import WORKED
from visualizer.formats import encode_link


def door(app):
    return app.page.get_by_role("region", name="Welcome")


@pytest.mark.both_hosts
def test_a_newcomer_is_told_the_problem_and_one_press_starts_the_snakes(visit, address):
    app = visit(address, reduced_motion="no-preference")
    expect(door(app)).to_contain_text("shortest paths in a graph where some weights are negative")
    expect(door(app).get_by_role("button")).to_have_count(3)
    expect(app.page.get_by_role("navigation", name="Panels")).to_have_css("opacity", "0")
    with_motion = (
        "new Promise((done) => setTimeout(done)).then(() => document.querySelectorAll('[data-moving]').length)"
    )
    assert app.button("Watch the snakes").evaluate(f"(button) => (button.click(), {with_motion})") == 1
    expect(app.button("Pause")).to_be_visible()
    expect(door(app)).to_have_count(0)
    expect(app.page.get_by_role("navigation", name="Panels")).to_have_css("opacity", "1")
    app.click("First step")
    expect(door(app)).to_have_count(0)
    expect(app.page.locator(".key").first).to_contain_text("Vertices: potential")


@pytest.mark.parametrize(("width", "height"), [(390, 740), (740, 390)])
def test_on_a_phone_the_front_door_leaves_room_for_snakes(visit, address, width, height):
    app = visit(address, viewport={"width": width, "height": height}, has_touch=True, is_mobile=True)
    expect(door(app)).to_be_in_viewport(ratio=1)
    assert app.in_front("placement.weights.filter(Boolean).length") == 14


def test_the_other_two_ways_in_and_coming_back(app, visit, address, new_tab):
    app.click("Learn how it works")
    expect(app.page.get_by_label("Sample")).to_have_value("try-it")
    expect(door(app)).to_have_count(0)

    owner = visit(address)
    owner.click("Bring your own graph", "Open or paste…")
    owner.page.get_by_label("Pasted graph").fill("x y -1")
    owner.click("Open the pasted text")
    expect(door(owner)).to_have_count(0)
    expect(owner.my_graphs()).to_have_count(1)
    again = new_tab(owner)
    assert again.arcs == [["x", "y", "-1"]]
    expect(door(again)).to_have_count(0)


@pytest.mark.parametrize(("step", "doors"), [(0, 1), (2, 0)])
def test_a_link_greets_a_newcomer_unless_it_leads_to_a_later_step(visit, address, step, doors):
    app = visit(f"{address}?link={encode_link(WORKED, 'basic', step)}")
    app.at(step)
    expect(door(app)).to_have_count(doors)


def test_stars_undo_and_lineage_appear_when_they_have_a_use(app):
    painted = app.watch_labels()
    app.click("Next step")
    app.settle()
    assert "A" in painted()
    assert "★ A" not in painted()
    app.click("Tree 𝒯")
    app.settle()
    assert "★ A" in painted()

    app.sample("try-it")
    expect(app.button("Lineage")).to_be_hidden()
    app.sample("crawl")
    expect(app.button("Lineage")).to_be_visible()
    expect(app.button("Undo")).to_be_hidden()
    x, y = app.vertex("b")
    app.drag((x, y), (x, y + 40))
    app.click("Undo", "Redo")


def test_a_menu_takes_arrow_keys_and_gives_the_focus_back(app):
    learn = app.button("Learn")
    learn.focus()
    app.press("Enter", "ArrowDown")
    expect(app.button("Start the lessons")).to_be_focused()
    app.press("ArrowUp")
    expect(app.button("New exercise…")).to_be_focused()
    app.press("Escape")
    expect(learn).to_be_focused()
    app.press("Enter", "End", "Enter")
    expect(app.page.get_by_role("dialog", name="New exercise")).to_be_visible()
    app.press("Escape")
    expect(learn).to_be_focused()
    app.at(0)


def test_the_manuals_tutorial_can_be_followed(app):
    manual = (Path(__file__).parents[2] / "docs" / "app.md").read_text(encoding="utf-8")
    for words in ("Watch the snakes", "C is absorbed", "Show the working", "Try h→t = −1"):
        assert f"**{words}**" in manual
    app.click("Watch the snakes")
    app.press("Home", "ArrowRight", "ArrowRight")
    app.page.locator(".event-chips button", has_text="C is absorbed").click()
    app.click("Show the working", "Try h→t = −1")
    expect(app.panel.locator(".subject")).to_have_text("Snake C: connected")
    app.press("Control+z")
    expect(app.page.get_by_label("Sample")).to_have_value("first-look")
    app.open(manual.split("```text")[1].split("```")[0])
    app.press("End")
    expect(app.narration).to_contain_text("dist(t) = 2")
