"""Try it yourself, step by step; exercises and homework."""

import io
import json
import zipfile

import pypdf
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.graphs import run
from visualizer.cli import main
from visualizer.exercises.generator import exercises


def field(app, name):
    return app.page.get_by_label(f"Your potential of {name}", exact=True)


def answer(app, **potentials):
    for name, value in potentials.items():
        field(app, name).fill(str(value))
    app.click("Check")


def practise(app, level, seed):
    app.click("Learn", "New exercise…")
    for name, value in (("level", level), ("seed", seed)):
        app.page.locator(f"dialog[open] [name={name}]").fill(str(value))
    app.click("Make it")
    expect(field(app, "a")).to_be_visible()


@pytest.mark.both_hosts
def test_a_run_is_done_by_hand_with_mistakes_hints_and_a_summary(app):
    app.open("a b -3\nb c 1\nc d -2\nd e 1")
    app.click("Learn", "Try it yourself")
    expect(app.narration).to_contain_text("Expand is next")
    for hidden in ("Play", "Next step", "Answer", "Tables", "Why", "Tree 𝒯"):
        expect(app.button(hidden)).to_be_hidden()
    app.press("End", "ArrowRight", "Space")
    app.at(0)
    answer(app, b=-3, c=-2, d=-4, e=-3)
    expect(app.narration).to_contain_text("At c it looks as if you crossed b→c")
    assert [field(app, name).get_attribute("aria-invalid") for name in "abc"] == ["false", "false", "true"]
    found = Axe().run(app.page, context="[data-testid=player]").response["violations"]
    assert [rule["id"] for rule in found if rule["impact"] in ("serious", "critical")] == []
    answer(app, c="x")
    expect(app.narration).to_contain_text("c needs a whole number")
    answer(app, c=0, d=-2, e=0)
    app.at(1)
    app.click("The run is done")
    expect(app.narration).to_contain_text("✗ Not yet: the reduced weight of b→c is negative.")
    app.click("Hint")
    expect(app.narration).to_contain_text("Connect crosses")
    app.click("Show the answer")
    answer(app, c=-2, e=-1)
    app.at(2)
    answer(app, d=-4, e=-3)
    app.at(4)
    answer(app)
    app.at(5)
    app.click("The run is done")
    expect(app.narration).to_contain_text("3 of 5 steps right at the first try.")
    app.click("Do it again")
    app.at(0)


def test_an_exercise_outlives_esc_the_free_mode_presenting_a_reload_and_a_variant(app):
    app.open("a b -3\nb c 1\nx y -1")
    app.click("Learn", "Try it yourself", "Check")
    expect(app.narration).to_contain_text("✗ Look at")
    answer(app, b=-3, y=-1)
    app.at(1)
    field(app, "c").fill("-2")
    app.press("Escape")
    app.click("Learn", "Try it yourself", "Any potentials", "Do the steps", "Teach", "Present")
    expect(field(app, "c")).to_have_value("-2")
    app.click("Check", "The run is done")
    expect(app.narration).to_contain_text("2 of 3 steps right at the first try.")
    app.click("Do it again")
    app.press("p")
    answer(app, b=-3, y=-1)
    app.at(1)
    app.reload()
    expect(app.narration).to_contain_text("Connect is next")
    app.page.get_by_label("Variant").select_option("improved")
    expect(app.narration).to_contain_text("Expand is next")
    app.at(0)
    app.click("Rules")
    expect(app.panel).to_contain_text("repeats Expand")


def test_a_number_typed_outside_the_fields_goes_to_the_chosen_vertex(app):
    app.open("a b -3\nb c 1")
    app.click("Learn", "Try it yourself")
    expect(field(app, "b")).to_be_visible()
    app.page.keyboard.type("-3")
    expect(app.message).to_contain_text("Click a vertex first")
    expect(app.narration).to_have_text("If the run goes on, Expand is next. Set the potentials that it leaves.")
    app.press("?")
    key_list = app.page.get_by_role("dialog", name="Keys")
    expect(key_list).to_contain_text("Try it yourself: Type the chosen vertex's potential")
    expect(key_list).not_to_contain_text("Play or pause")
    app.click("Close", "Hint")
    app.page.keyboard.type("-3")
    expect(field(app, "b")).to_have_value("-3")
    app.press("Enter")
    app.at(1)


def test_by_keys_alone_and_by_dragging_in_the_profile(app):
    app.open("a b -2\nb a 1")
    app.click("Learn", "Try it yourself")
    field(app, "a").focus()
    app.press("Tab", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp", "r")
    expect(app.panel).to_contain_text("An arc offers its end")
    app.press("Enter")
    app.at(1)
    app.click("Profile")
    app.settle()
    box = app.page.get_by_role("slider", name="Potential of a").first.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    app.drag((x, y), (x, y + 40))
    expect(field(app, "a")).to_have_value("−1")
    app.click("Check")
    app.at(2)
    app.click("A negative cycle has closed")
    expect(app.narration).to_contain_text("3 of 3 steps right")


@pytest.mark.both_hosts
def test_an_exercise_is_done_by_touch_and_its_link_gives_the_same_from_the_start(visit, address):
    phone = {"viewport": {"width": 390, "height": 760}, "has_touch": True, "is_mobile": True}
    app = visit(address, permissions=["clipboard-read", "clipboard-write"], **phone)
    practise(app, 2, 11)
    document = next(exercises(2, 11))
    for name, value in run(document)[1].potential.items():
        field(app, name).tap()
        app.page.keyboard.type(str(value))
    app.button("Check").tap()
    app.at(1)
    app.click("Rules")
    expect(app.panel.get_by_text("An arc offers its end")).to_be_visible()
    app.click("Rules", "Share", "Copy link")
    expect(app.message).to_contain_text("Link copied")
    other = visit(app.page.evaluate("navigator.clipboard.readText()"))
    expect(field(other, "a")).to_be_visible()
    other.at(0)
    assert other.arcs == app.arcs
    app.page.get_by_label("Sample").select_option("split")
    expect(field(app, "a")).to_have_count(0)


def test_the_offline_page_has_the_exercise_of_its_graph(visit, tmp_path):
    (tmp_path / "g.txt").write_text("a b -1/2\nb c 0.25")
    assert main(["export", str(tmp_path / "g.txt"), "-o", str(tmp_path / "g.html")]) == 0
    page = visit((tmp_path / "g.html").as_uri(), offline=True)
    page.click("Learn", "Try it from the start")
    answer(page, b="-0,5")
    page.at(1)
    answer(page, c="1/4")
    expect(page.narration).to_contain_text("a sign is wrong")


@pytest.mark.both_hosts
def test_homework_prints_a_page_for_each_student(app, tmp_path):
    app.click("Teach", "Homework…")
    app.page.locator("dialog[open] [name=level]").fill("4")
    app.click("Make it")
    expect(app.page.locator("dialog[open]")).to_contain_text("The level is 1, 2 or 3, not 4.")
    app.page.locator("dialog[open] [name=level]").fill("3")
    with app.page.expect_download(timeout=60_000) as saving:
        app.click("Make it")
    zipfile.ZipFile(saving.value.path()).extractall(tmp_path)
    assert len(list(tmp_path.glob("*.json"))) == 40
    page = app.page.context.new_page()
    for name, paper in (("sheets", "Letter"), ("sheets", "A4"), ("key", "Letter")):
        page.goto((tmp_path / f"{name}.html").as_uri())
        expect(page.locator("figure svg")).to_have_count(40)
        pages = pypdf.PdfReader(io.BytesIO(page.pdf(format=paper))).pages
        assert len(pages) == 40
        assert ("Key:" in pages[39].extract_text()) == (name == "key")


@pytest.mark.both_hosts
def test_slides_keep_a_scenes_profile_and_take_control_characters(app):
    captions = [{"step": 0, "text": "one\vtwo", "scene": {"profile": True}}, {"step": 0, "text": "three", "scene": {}}]
    arcs = [{"from": "north", "to": "south", "weight": "-1"}]
    app.open(
        json.dumps(
            {
                "format": 1,
                "vertices": [{"name": "north"}, {"name": "south"}],
                "title": "A\vB",
                "arcs": arcs,
                "captions": captions,
            }
        )
    )
    first, second, *rest = (
        page.extract_text() for page in pypdf.PdfReader(io.BytesIO(app.download("Slides (PDF)"))).pages
    )
    assert first.count("north") == second.count("north") + 1
    assert ("one two" in first, len(rest)) == (True, 4)
