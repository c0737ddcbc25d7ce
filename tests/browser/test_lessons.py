"""The profile, trying it yourself, captions that set the scene, and figures."""

import io
import re
from xml.etree import ElementTree

import pypdf
import pytest
from playwright.sync_api import expect

from visualizer import formats
from visualizer.core.document import Scene


def profile(app):
    return app.page.get_by_test_id("profile")


@pytest.mark.both_hosts
def test_the_course_opens_with_choosing_potentials_by_pointer_and_by_key(app):
    app.click("Learn", "Start the lessons", "Next step")
    expect(app.narration).to_contain_text("1 arc is negative. s→a→b→t weighs −1; s→b→t weighs 2.")
    assert app.inspect("graphView.placement.poses") == []
    box = app.page.get_by_role("slider", name="Potential of a").bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    app.drag((x, y), (x, y + 34))
    expect(app.page.get_by_role("slider", name="Potential of a")).to_have_attribute("aria-valuenow", "-1")
    assert app.inspect("graphView.placement.weights.map(({text}) => text)") == ["−2", "0", "1", "1"]
    app.press("ArrowDown", "ArrowDown", "ArrowRight")
    expect(app.narration).to_contain_text("ends in a ceiling")
    for name, presses in (("b", 2), ("t", 1)):
        app.page.get_by_role("slider", name=f"Potential of {name}").focus()
        app.press(*["ArrowDown"] * presses)
    expect(app.narration).to_contain_text("✓ No arc is negative. s→a→b→t weighs −1 ▸ 0; s→b→t weighs 2 ▸ 3.")


def test_on_ones_own_negative_cycle_it_cannot_be_done(app):
    app.open("a b -0.5\nb a 1/3")
    app.click("Learn", "Try it yourself", "Any potentials")
    for name in "ba":
        app.page.get_by_role("slider", name=f"Potential of {name}").first.focus()
        app.press("ArrowDown")
    expect(app.narration).to_contain_text("a→b→a still weighs −1/6. No potentials change a cycle's total")
    app.click("Stop trying")
    expect(profile(app)).to_be_hidden()


def test_the_profile_follows_the_tree_a_snake_or_a_vertex_and_keeps_in_step(visit, address):
    app = visit(address, reduced_motion="no-preference")
    expect(profile(app)).to_be_hidden()
    app.click("Profile")
    expect(profile(app)).to_contain_text("s→a→b→c→e→g→i→t from the side")
    before = profile(app).screenshot()
    moving = "(root) => { root.player.navigation.next(); return root.querySelectorAll('[data-moving]').length }"
    assert app.root.evaluate(moving) == 2
    app.settle()
    assert profile(app).screenshot() != before
    app.click("Snakes", "C")
    expect(profile(app)).to_contain_text("d→f→h→t from the side")
    app.press("Escape")  # over the profile the graph is small, so the reason was shown close up
    app.page.mouse.click(*app.vertex("d"))
    expect(profile(app)).to_contain_text("s→a→b→d from the side")


def test_a_long_route_is_shown_where_the_first_snake_is(app):
    app.generate("Ladder…", k=40)
    app.generated()
    app.click("Profile")
    expect(profile(app).get_by_role("button")).to_have_text([re.compile(r"\d+ more ▸")])
    app.page.get_by_label("Timeline").fill("60")
    hidden = [int(re.search(r"\d+", text)[0]) for text in profile(app).get_by_role("button").all_inner_texts()]
    assert hidden[0] < 40 < 79 - hidden[1]
    profile(app).get_by_role("button").first.click()
    assert int(re.search(r"\d+", profile(app).get_by_role("button").first.inner_text())[0]) < hidden[0]


def test_each_lesson_starts_in_its_own_scene_and_no_mode_hides_a_caption(app):
    app.sample("split")
    app.press("t")
    for key, way_out in (("c", "Stop comparing"), ("q", "Stop predicting")):
        app.press(key)
        expect(app.button(way_out)).to_be_visible()
        expect(app.narration).to_contain_text("Lowering a vertex takes weight off")
    app.press("ArrowRight")
    app.click("It expands")
    expect(app.narration).to_contain_text(re.compile("one snake has become two.*✓ Right"))
    app.sample("absorbed")
    for name in ("Stop comparing", "Stop predicting"):
        expect(app.button(name)).to_be_hidden()
    expect(app.button("Tree 𝒯")).to_have_attribute("aria-pressed", "false")
    app.sample("ladder")
    expect(app.button("Tree 𝒯")).to_have_attribute("aria-pressed", "true")
    expect(app.panel.get_by_role("img")).to_have_accessible_name(re.compile("This run: 2, 4, 6, 8, 10, 12"))
    app.open("a b -1")
    expect(app.panel).to_be_hidden()


def test_lessons_paint_the_numbers_that_their_captions_give(app):
    def shown(kind):
        app.root.evaluate("(root) => root.player.model.playback.loader.settled()")
        return app.inspect(f"graphView.placement.{kind}.map(({{before, text}}) => [before, text].join(' ').trim())")

    app.sample("fools-dijkstra")
    assert shown("badges") == ["0", "2", "4", "3"]
    app.press("End", "ArrowRight")
    assert shown("badges") == ["0 0", "4 1", "4 4", "4 2"]
    app.sample("connect")
    app.press(*["ArrowRight"] * 3)
    expect(app.narration).to_contain_text("d→e with ℓ = −4")
    assert shown("weights")[3] == "−4"
    app.press(*["ArrowRight"] * 3)
    assert (shown("weights")[0], shown("badges")[1]) == ("−6 0", "−6 0")


@pytest.mark.both_hosts
def test_a_teacher_saves_a_view_with_a_caption_and_gets_it_back(app):
    app.open("a b -3\nb c 1")
    app.click("Dismiss", "Next step", "Profile", "Tree 𝒯", "Teach", "Write captions")
    app.page.keyboard.type("First line\nSecond line")
    app.click("Use this view", "Add another")
    app.page.keyboard.type("And then")
    saved = app.download("Graph with captions (JSON)")
    captions = formats.read(saved).document.captions
    assert [(one.step, one.scene) for one in captions] == [(1, Scene(tree=True, profile=True)), (1, None)]
    app.upload("lesson.json", saved)
    app.at(0)
    expect(profile(app)).to_be_hidden()
    app.click("Next step")
    expect(profile(app)).to_be_visible()
    assert app.narration.locator(".lead").inner_text() == "First line\nSecond line"
    app.click("Next step")
    expect(app.narration).to_contain_text("And then")
    pages = [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(app.download("Slides (PDF)"))).pages]
    assert re.search(r"First line *\n *Second line", pages[1])
    assert (len(pages), "And then" in pages[2]) == (6, True)


@pytest.mark.both_hosts
def test_a_figure_is_vectors_and_real_text_with_or_without_snakes_and_numbers(app):
    def texts():
        root = ElementTree.fromstring(app.download("Figure (SVG)"))
        return sorted(one.text for one in root.iter("{http://www.w3.org/2000/svg}text"))

    app.upload("CLRS 24.4.txt", b'"<a>" b -3\nb c 1')
    expect(app.narration).to_contain_text("A on <a>→b")
    assert texts() == ["0", "0", "0", "1", "<a>", "A", "b", "c", "−3"]
    (page,) = pypdf.PdfReader(io.BytesIO(app.download("Figure (PDF)"))).pages
    assert ("−3" in page.extract_text(), len(page.images)) == (True, 0)
    expect(app.message).to_contain_text(re.compile(r"Saved clrs-24-4-figure\.pdf\.|In the print dialog"))
    app.click("Legend")
    app.page.get_by_label("Draw the snakes").uncheck()
    app.page.get_by_label("Arcs show").select_option("none")
    assert texts() == ["<a>", "b", "c"]
