import io
import json
import re

import pypdf
import pytest
from axe_playwright_python.sync_playwright import Axe
from PIL import Image, ImageSequence
from playwright.sync_api import expect

from visualizer import formats
from visualizer.cli import main
from visualizer.core.document import Caption

MARKUP = "</script><b>"
PANELS = ["Snakes", "Why", "Tables", "Lineage", "Claims", "Answer", "Legend"]


@pytest.fixture
def handout(tmp_path):
    assert main(["export", "worked-example", "-o", str(tmp_path / "out.html")]) == 0
    assert (tmp_path / "out.html").stat().st_size < 1_000_000
    return (tmp_path / "out.html").as_uri()


def test_the_export_works_offline_with_reasons_and_predictions(visit, handout):
    page = visit(handout, offline=True)
    expect(page.narration).to_contain_text("Three snakes. Call each step")
    page.click("Next step")
    expect(page.narration).to_have_text("Expand is next. What happens to C, on a→e?")
    page.at(0)
    page.click("It is overtaken")
    page.at(1)
    expect(page.narration).to_contain_text("✓ Right. C vanishes: B lowers e by 2")
    page.click("Next step")
    expect(page.narration).to_contain_text("What will the potential of d be?")
    page.click("0")
    expect(page.narration).to_contain_text("✗ No: the answer is “−1”. The lowest offer to d is over c→d")
    expect(page.page.get_by_text("Score 1 / 2")).to_be_visible()
    page.page.mouse.click(*page.locate("graphView.placement.ghosts[0].tag"))
    expect(page.page.get_by_test_id("reason")).to_contain_text("B vanishes: the only arc out of f, f→g (5), pays")
    page.click("Profile")
    expect(page.page.get_by_test_id("profile")).to_contain_text("d→e→f→g from the side")
    expect(page.page.get_by_test_id("reason")).to_contain_text("The smallest change that would save it")
    expect(page.panel.get_by_role("button", name=re.compile("Shrink|Try"))).to_have_count(0)
    page.click(*PANELS[2:], "Step into Connect", "Teach", "Bellman-Ford")
    expect(page.page.locator(".score").last).to_contain_text("Bellman-Ford")
    expect(page.message).to_be_empty()


def test_the_export_works_by_touch_on_a_phone(visit, handout):
    page = visit(handout, viewport={"width": 390, "height": 760}, has_touch=True, is_mobile=True)
    for name in ("Play", "Next step", "Teach", "Legend"):
        expect(page.button(name)).to_be_in_viewport(ratio=1)
    page.button("Stop predicting").tap()
    page.button("Next step").tap()
    page.at(1)
    page.page.touchscreen.tap(*page.locate("graphView.placement.ghosts[0].tag"))
    expect(page.page.get_by_test_id("reason")).to_contain_text("C vanishes: B lowers e")
    assert page.page.evaluate("document.documentElement.scrollWidth") == 390


@pytest.mark.both_hosts
def test_markup_in_names_stays_text_everywhere(app, visit, tmp_path):
    arcs = [{"from": MARKUP, "to": "constructor", "weight": "-1"}, {"from": "constructor", "to": "1", "weight": "2"}]
    vertices = [{"name": name} for name in (MARKUP, "constructor", "1")]
    graph = {
        "format": 1,
        "title": MARKUP,
        "vertices": vertices,
        "arcs": arcs,
        "captions": [{"step": 1, "text": MARKUP}],
    }
    app.upload("graph.json", json.dumps(graph).encode())
    expect(app.narration).to_contain_text(MARKUP)
    (tmp_path / "out.html").write_bytes(app.download("Offline page (HTML)"))
    page = visit((tmp_path / "out.html").as_uri(), offline=True)
    assert page.page.title() == MARKUP
    for player in (app, page):
        player.click("Next step")
        player.page.mouse.click(*player.vertex("constructor"))
        expect(player.panel).to_contain_text(f"{MARKUP}→constructor")
        for name in ("Tables", "Answer"):
            player.click(name)
            expect(player.panel).to_contain_text(MARKUP)
            expect(player.panel.locator("b")).to_have_count(0)
        expect(player.narration.locator(".lead")).to_have_text(MARKUP)


def test_pictures_have_a_different_frame_for_every_step(app):
    app.sample("absorbed")

    def frames(label):
        return [
            frame.convert("RGB").tobytes()
            for frame in ImageSequence.Iterator(Image.open(io.BytesIO(app.download(label))))
        ]

    assert len(set(frames("Animation (GIF)"))) > 15
    pages = pypdf.PdfReader(io.BytesIO(app.download("Slides (PDF)"))).pages
    assert [(f"Step {step} of 4" in page.extract_text(), len(page.images)) for step, page in enumerate(pages)] == [
        (True, 0)
    ] * 5
    assert Image.open(io.BytesIO(app.download("This step (PNG)"))).size == (2560, 1440)


@pytest.mark.both_hosts
def test_a_clicker_presents_the_lessons_in_order(app):
    app.click("Learn", "Start the lessons", "Teach", "Present")
    expect(app.page.get_by_label("Sample")).to_be_hidden()
    size = "(words) => parseFloat(getComputedStyle(words).fontSize)"
    before = app.narration.evaluate(size)
    app.click("Larger text")
    assert app.narration.evaluate(size) > before > 24
    app.press(*["PageDown"] * 5)
    expect(app.page.locator(".key b")).to_have_text("Try it on a cycle")
    app.press("PageUp")
    expect(app.narration).to_contain_text("so the shorter is still the shorter")
    app.press("Escape")
    expect(app.page.get_by_label("Sample")).to_have_value("try-it")


def test_a_presenter_can_show_the_pseudocode_the_queue_and_a_reason_and_enlarge_the_graphs_text(app):
    app.sample("crawl")
    app.press("p", "PageDown", "PageDown")
    app.click("Code")
    expect(app.panel.locator("[aria-current]")).to_have_text("G ← Connect(G)")
    app.click("Step into Connect")
    expect(app.panel.locator(".queue li")).to_have_text(["b: −7"])
    app.click("Step out")
    app.page.mouse.click(*app.locate("graphView.placement.ghosts[0].tag"))
    expect(app.page.get_by_test_id("reason")).to_contain_text("e→f (5), pays the last 2 of its debt.")
    expect(app.page.get_by_test_id("profile")).to_be_visible()
    app.settle()
    size = app.inspect("graphView.placement.weights[0].box.h * graphView.viewport.camera.scale")
    app.press("+", "+", "+")
    app.settle()
    assert app.inspect("graphView.placement.weights[0].box.h * graphView.viewport.camera.scale") > size


def test_a_teacher_writes_captions_and_saves_them(app):
    app.open("a b -3")
    app.click("Next step", "Teach", "Write captions")
    app.page.keyboard.type("Watch *b* fall.")
    expect(app.narration).to_contain_text("Watch *b* fall.")
    saved = formats.read(app.download("Graph with captions (JSON)")).document
    assert saved.captions == (Caption(1, "Watch *b* fall."),)


def test_a_caption_typed_before_an_edits_run_arrives_keeps_a_real_step(app):
    app.open("a b -3")
    app.click("Last step", "Edit", "Captions")
    held = []
    app.page.route("**/snakes/ask", lambda route: held.append(route))
    app.page.mouse.click(*app.arc(0))
    app.page.keyboard.type("-4\n")
    app.page.get_by_label("Caption for step").fill("The end.")
    app.page.unroute_all()
    app.at(4, "done")
    assert formats.read(app.download("Graph with captions (JSON)")).document.captions == (Caption(4, "The end."),)


@pytest.mark.parametrize("variant", ["basic", "improved"])
def test_predict_knows_a_snake_that_is_caught_and_all_choices_are_in_view(app, variant):
    app.page.get_by_label("Variant").select_option(variant)
    app.open("b c -1\na b -1\nc d 1")
    app.click("Learn", "Predict", "Next step")
    expect(app.narration).to_contain_text("Expand is next. What happens to ")
    caught = "A, on b→c" in app.narration.inner_text()
    assert not app.page.locator(".words").evaluate("(words) => words.scrollHeight > words.clientHeight + 1")
    expect(app.button("It is caught from behind")).to_be_visible()
    app.click("It is caught from behind" if caught else "It connects ahead")
    expect(app.narration).to_contain_text("✓ Right. A is caught by B" if caught else "✓ Right. B connects to A")


@pytest.mark.both_hosts
def test_comparison_marks_dijkstras_mistake(app):
    app.open("s a 2\ns b 4\nb a -3\na t 1")
    app.click("Teach", "Plain Dijkstra")
    rival = app.page.locator(".pane").last
    expect(rival).to_be_visible()
    app.press("End")
    expect(app.narration).to_contain_text("It is wrong about t (3, not 2).")
    app.sample("ladder")
    app.click("Teach", "The other variant")
    expect(rival).to_contain_text("Snakes, improved")
    app.press("End")
    expect(app.narration).to_contain_text("The distances are right, but a ladder")
    expect(app.page.locator(".score")).to_contain_text(["6 iterations", "1 iteration"])


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious(visit, address, scheme):
    app = visit(address, color_scheme=scheme)

    def check():
        app.settle()
        found = Axe().run(app.page, context="[data-testid=player]").response["violations"]
        serious = [rule for rule in found if rule["impact"] in ("serious", "critical")]
        assert [(rule["id"], rule["nodes"][0]["html"]) for rule in serious] == []

    check()
    app.click("Next step", "Next step")
    app.page.mouse.click(*app.locate("graphView.placement.ghosts[0].tag"))
    check()
    for clicks in [*([name] for name in PANELS), ["Learn", "Predict", "Next step", "Next step"], ["Edit", "Edge list"]]:
        app.click(*clicks)
        check()
    app.click("Done editing", "Teach", "Bellman-Ford", "Your graph", "Open or paste…")
    check()


def test_the_keyboard_alone_reaches_a_reason_and_the_list_of_keys(app):
    app.press("?")
    expect(app.page.get_by_role("dialog")).to_contain_text("Page Down")
    app.press("Escape")

    def tab_to(name):
        for _ in range(60):
            app.press("Tab")
            if app.button(name).evaluate("(button) => button === document.activeElement"):
                assert app.button(name).evaluate("(button) => getComputedStyle(button).outlineStyle") == "solid"
                return app.press(" ")
        return pytest.fail(f"Tab never reaches {name}")

    tab_to("Snakes")
    tab_to("B")
    expect(app.page.get_by_test_id("reason")).to_contain_text("B is born")
    expect(app.narration).to_have_attribute("aria-live", "polite")
