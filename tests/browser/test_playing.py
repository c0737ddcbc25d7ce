import io
from itertools import product

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.browser.driver import serving
from visualizer.graphs.samples import samples

WORKED = "a b -3\nb c 1\nc d 1\nd e -2\ne f 1\nf g 5\na e -1"
GREEN = (0x00, 0x9E, 0x73)  # snake A


def pixels(png, colour):
    return {rgb: count for count, rgb in Image.open(io.BytesIO(png)).convert("RGB").getcolors(10**6)}.get(colour, 0)


@pytest.mark.both_hosts
def test_play_runs_a_sample_to_its_distances(visit, address):
    app = visit(address, reduced_motion="no-preference")
    app.sample("worked-example")
    app.click("Stop predicting")
    assert pixels(app.picture(), GREEN) > 500
    app.page.get_by_label("Speed").select_option("8")
    app.click("Play")
    app.at(7, "done")
    expect(app.button("Play")).to_be_visible()
    assert pixels(app.picture(), GREEN) == 0
    assert app.distances() == {"a": "0", "b": "−3", "c": "−2", "d": "−1", "e": "−3", "f": "−2", "g": "3"}
    expect(app.panel).to_contain_text("tight (6 of 6)")
    app.panel.get_by_label("Source").select_option(label="d")
    expect(app.narration).to_contain_text("From d: dist(e) = −2, dist(f) = −1 and dist(g) = 4.")


def test_snakes_slide_unless_motion_is_reduced(visit, address):
    step = "(root) => { root.player.navigation.next(); return root.querySelector('[data-moving]') !== null }"
    assert visit(address, reduced_motion="no-preference").root.evaluate(step)
    assert not visit(address).root.evaluate(step)


def test_every_sample_can_slide_forwards_and_back(visit, address):
    app = visit(address, reduced_motion="no-preference")
    app.page.get_by_label("Speed").select_option("8")
    for name in samples():
        app.sample(name)
        last = app.inspect("model.lastStep")
        for step in [*range(last), *range(last, -1, -1)]:
            app.page.get_by_label("Timeline").fill(str(step))
            app.frame()
        app.at(0, "start")


def test_stepping_needs_no_server_and_changes_the_picture(app):
    expect(app.narration).to_contain_text("five snakes")
    app.page.route("**/snakes/*", lambda route: app.faults.append(route.request.url))
    pictures = [app.picture()]
    for step, phase in enumerate(["expand", "connect", "adjust"], 1):
        app.click("Next step")
        app.at(step, phase)
        pictures.append(app.picture())
    assert len(set(pictures)) == 4
    app.click("Previous step")
    assert app.picture() == pictures[2]
    for key, step in [("End", 7), ("PageUp", 6), ("Home", 0), ("PageDown", 1), ("]", 3), ("ArrowLeft", 2)]:
        app.press(key)
        app.at(step)
    app.page.get_by_label("Timeline").click()
    assert app.inspect("model.playback.step") in (3, 4)
    app.click("First step")
    app.press(" ")  # not a second press of the button that the mouse left focused
    expect(app.button("Pause")).to_be_visible()


def test_pan_zoom_and_a_dragged_vertex_survive_a_step(app):
    app.click("Next step", "Previous step")
    x, y = app.vertex("b")
    app.drag((x, y), (x + 10, y + 90))
    assert app.vertex("b") == pytest.approx((x + 10, y + 90), abs=2)
    app.drag((100, 110), (160, 150))
    app.click("Zoom in")
    moved = app.vertex("b"), app.vertex("s")
    app.click("Next step")
    app.at(1)
    assert (app.vertex("b"), app.vertex("s")) == moved
    app.click("Fit the graph")
    assert app.vertex("s") != moved[1]


@pytest.mark.parametrize("size", [(1280, 720), (1920, 1080)])
def test_all_is_in_view_and_the_graph_has_most_of_it(visit, address, size):
    app = visit(address, viewport={"width": size[0], "height": size[1]})
    app.click("Next step")
    stage = app.page.locator(".graph-view").first.bounding_box()
    assert stage["width"] * stage["height"] > 0.6 * size[0] * size[1]
    expect(app.button("Play")).to_be_in_viewport(ratio=1)
    clipped = """async (root) => {
        const {model} = root.player, found = [];
        for (let step = model.playback.reel.snapshots.length - 1; step >= 0; step--)
            for (let beat = Math.max(0, model.captionsAt(step).length - 1); beat >= 0; beat--) {
                model.goTo(step, {beat});
                await model.playback.loader.settled();
                const words = root.querySelector(".words"), room = root.querySelector(".narration").clientHeight;
                const label = root.querySelector(".step-label");
                if (label.scrollWidth > label.clientWidth) found.push([step, "label"]);
                if (words.scrollHeight > words.clientHeight + 1 || root.querySelector(".actions").offsetHeight > room)
                    found.push([step, beat]);
            }
        return found }"""
    # The widest of the usual fonts is the one that many Linux machines fall back on.
    app.page.add_style_tag(content=".snakes { font-family: 'DejaVu Sans', Verdana, sans-serif !important }")
    for name, (keys, undo) in product(samples(), [("", ""), ("p++", "--p")]):
        app.sample(name)
        app.press(*keys)
        assert app.root.evaluate(clipped) == [], (name, keys)
        app.press(*undo)


def test_panels_follow_the_step(app):
    app.open(WORKED)
    app.click("Dismiss", "Next step", "Snakes", "Tree 𝒯")
    expect(app.panel.locator("[aria-current]")).to_have_text("G ← Expand(G)")
    assert app.panel.locator("tbody tr").all_inner_texts() == ["A\ta→b\tb→c\t2\t★ yes", "B\td→e\te→f\t2\tno"]
    plain = app.picture()
    app.button("B").hover()
    assert pixels(app.picture(), GREEN) < pixels(plain, GREEN) / 10
    app.click("Tables")
    expect(app.panel.get_by_role("row", name="b→c")).to_have_text("b→c11−2")
    app.click("Legend")
    for change in (lambda: app.page.get_by_label("Arcs show").select_option("input"), lambda: app.click("Tree 𝒯")):
        before = app.picture()
        change()
        assert app.picture() != before


def test_a_negative_cycle_is_shown_with_its_sum(app):
    app.sample("negative-cycle")
    app.press("End")
    app.at(4, "negative-cycle")
    expect(app.narration).to_contain_text("a→b→c→d→a weighs −4 + 1 + 1 + 1 = −1")


def test_a_cycle_out_of_reach_leaves_the_distances(app):
    app.open("s t 2\nx y -1\ny x -1")
    app.press("End")
    expect(app.narration).to_contain_text("s cannot reach the negative cycle x→y→x")
    assert app.distances() == {"s": "0", "t": "2"}


@pytest.mark.both_hosts
def test_variant_and_random_graphs(app):
    app.sample("crawl")
    app.page.get_by_label("Variant").select_option("improved")
    expect(app.narration).to_contain_text("improved variant")
    app.press("ArrowRight", "ArrowRight")
    app.at(2, "expand")
    app.generate("Random graph…", n=1)
    expect(app.page.get_by_role("alert")).to_contain_text("from 2 to")
    app.press("Escape")
    app.generate("Random graph…", n=12, m=20, cycle=True)
    app.generated()
    app.press("End")
    expect(app.root).to_have_attribute("data-phase", "negative-cycle")


def test_a_file_on_the_command_line_opens_and_edits_outlive_a_reload(visit, tmp_path):
    (tmp_path / "mine.txt").write_text("p q -2\nq r 5\n")
    with serving(str(tmp_path / "mine.txt"), "--variant", "improved") as url:
        app = visit(url)
        assert app.arcs == [["p", "q", "-2"], ["q", "r", "5"]]
        expect(app.page.get_by_label("Variant")).to_have_value("improved")
        app.sample("split")
        app.reload()
        expect(app.page.get_by_label("Sample")).to_have_value("split")
        app.page.goto("about:blank")


def test_a_long_ladder_scrubs_and_a_vertex_can_be_found(app):
    app.generate("Ladder…", k=200)
    app.generated()
    expect(app.page.locator(".place")).to_have_text("0 / 601", timeout=90_000)
    app.page.get_by_label("Timeline").fill("300")
    app.at(300, "adjust")
    app.page.get_by_label("Find a vertex").fill("s150")
    app.press("Enter")
    stage = app.page.locator(".graph-view").first.bounding_box()
    assert app.vertex("s150") == pytest.approx((stage["width"] / 2, stage["y"] + stage["height"] / 2), abs=2)
    app.click("Share", "Offline page (HTML)")
    expect(app.message).to_contain_text("too big for one HTML file")
    app.click("Share", "Slides (PDF)")
    expect(app.message).to_contain_text("602 steps")


@pytest.mark.both_hosts
def test_a_graph_too_large_to_draw_still_has_its_answer(app):
    app.upload("long.txt", "".join(f"v{i} v{i + 1} -1\n" for i in range(40_000)).encode())
    expect(app.page.get_by_label("The run in numbers")).to_contain_text("The run takes 1 iteration.")
    expect(app.panel).to_contain_text("dist(v1) = −1")
    assert app.download("Distances (CSV)").endswith(b"v40000,-40000,v39999\r\n")
    app.click("Undo")
    app.at(0, "start")


def test_long_numbers_are_rounded_on_the_graph_with_the_right_magnitude(app):
    painted = app.watch_labels()
    app.open("a b -0.7503313690638223\nb c 1e20\nc d 1000000001/3\nd e 99999.999\ne f 1e-350\nf g 1/3")
    assert {"≈−0.750", "≈1.00e20", "≈3.33e8", "≈100000", "≈1.00e−350", "1/3"} <= painted()
