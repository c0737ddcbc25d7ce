"""One mode at a time, in one bar; and things that each work alone, two at a time."""

import io
import json
import re
import shutil
from pathlib import Path

import pypdf
import pytest
from playwright.sync_api import expect

from tests.released.test_released import LINKS, SECOND
from visualizer import formats, player
from visualizer.exports.offline_page import offline_page

CHAIN = "a b -3\nb c 1\nc d 1\nd e -2\ne f 1\nf g 5"
NO_DATABASE = "IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError') }"


def in_mode(app, mode):
    expect(app.root).to_have_attribute("data-mode", mode)


def apart(one, other):
    a, b = one.bounding_box(), other.bounding_box()
    return any(a[at] + a[size] <= b[at] or b[at] + b[size] <= a[at] for at, size in (("x", "width"), ("y", "height")))


def badges(app):
    app.settle()
    return app.inspect("graphView.placement.badges.map(({text}) => text)")


def open_lesson(app, text, *captions):
    graph = json.loads(formats.write(formats.read(text).document, "snakes")) | {"captions": captions}
    app.upload("lesson.json", json.dumps(graph).encode())
    expect(app.page.get_by_label("Sample").locator("option:checked")).to_have_text("lesson.json")
    app.ready()


def test_every_mode_has_the_same_bar_and_esc_leaves_it_even_from_a_field(app):
    app.open(CHAIN)
    app.click("Next step", "Snakes", "A")
    ways_in = {
        "shrinking": ["Shrink to this"],
        "stepping-into": ["Step into Expand"],
        "practising": ["Learn", "Try it yourself"],
        "predicting": ["Learn", "Predict"],
        "comparing": ["Teach", "Bellman-Ford"],
        "editing": ["Edit", "Edge list"],
    }
    corners = set()
    for mode, clicks in ways_in.items():
        app.click(*clicks)
        in_mode(app, mode)
        box = app.page.locator(".mode-bar").bounding_box()
        corners.add((box["x"], box["y"]))
        app.press("Escape")
        in_mode(app, "watching")
        expect(app.page.locator(".mode-bar")).to_be_hidden()
    assert len(corners) == 1


def test_both_panes_show_the_same_part_after_a_pan_or_a_zoom(app):
    def arcs_layers():
        """With no step made, both panes paint the same arcs."""
        app.settle()
        return app.page.locator(".frame > .graph-view canvas:nth-child(2)").evaluate_all(
            "(all) => all.map((one) => one.toDataURL())"
        )

    app.open("a b 3\nb c 1\nc a 2")
    app.press("+", "Shift+ArrowLeft", "Shift+ArrowUp", "c")
    expect(app.page.locator(".score").last).to_be_visible()
    seen = [arcs_layers()]
    for act in (lambda: app.drag((900, 500), (960, 470)), lambda: app.click("Tables"), lambda: app.press("f")):
        act()
        seen.append(arcs_layers())
    assert [left == right for left, right in seen] == [True] * 4
    assert len({left for left, _ in seen}) == 4


def test_comparing_ends_editing_and_the_editors_hint_keeps_its_width_beside_a_panel(app):
    app.click("Edit", "Tables")
    hint = app.page.locator(".mode-bar [role=status]")
    assert hint.bounding_box()["width"] > 200
    assert apart(hint, app.page.locator(".graph-view").first)
    app.click("Teach", "Bellman-Ford")
    expect(app.button("Draw")).to_have_count(0)
    expect(hint).not_to_contain_text("vertex")


def test_comparing_steps_out(app):
    app.press("ArrowRight", "i")
    expect(app.button("Step out")).to_be_visible()
    app.press("c")
    expect(app.narration).to_contain_text("Plain Dijkstra: Dijkstra scans the arcs out of s")
    expect(app.panel.locator(".queue")).to_have_count(0)


@pytest.mark.parametrize(("key", "mode"), [("c", "comparing"), ("ArrowRight", "watching")])
def test_a_shrunk_graph_goes_with_another_mode_or_step(app, key, mode):
    app.click("Next step", "Snakes", "C", "Shrink to this")
    expect(app.button("Open as a graph")).to_be_visible()
    app.press(key)
    in_mode(app, mode)
    expect(app.button("Open as a graph")).to_have_count(0)
    app.settle()
    assert all(0 < app.vertex(name)[0] < app.panel.bounding_box()["x"] for name in "st")


@pytest.mark.parametrize("clicks", [["Predict", "Teach", "Bellman-Ford"], ["Try it yourself"], ["Predict"]])
def test_no_button_or_field_covers_the_key(app, clicks):
    app.generate("Random graph…", n=30, m=50)
    app.generated()
    app.click("Next step", "Snakes")
    app.panel.locator(".gone button").first.click()
    app.click("Learn", *clicks)
    app.root.evaluate("(root) => root.player.model.playback.loader.settled()")
    for cover in (".frame .tools", ".mode-bar"):
        assert apart(app.page.locator(".key").first, app.page.locator(cover))


def test_the_last_dijkstra_starts_again_from_another_source(app):
    app.open(CHAIN)
    app.press("End", "i")
    in_mode(app, "stepping-into")
    app.press(*["ArrowRight"] * 3)
    app.page.get_by_label("Source").select_option(label="e")
    expect(app.page.locator(".key").first).to_contain_text("reduced distance from e")
    assert badges(app) == [*"∞∞∞∞0∞∞"]


def test_tables_has_ones_own_potentials_while_one_tries(app):
    app.click("Learn", "Try it yourself", "Any potentials", "Tables")
    expect(app.panel.get_by_role("row").nth(2)).to_have_text("a0")
    app.press("ArrowDown")
    expect(app.panel.get_by_role("row").nth(2)).to_have_text("a−1")
    assert badges(app)[1] == "−1"
    app.press("Escape")
    expect(app.panel.get_by_role("row").nth(2)).to_have_text("a00")


def test_trying_on_a_captioned_step_gives_its_task(app):
    expect(app.narration).to_contain_text("five snakes")
    app.click("Learn", "Try it yourself", "Any potentials")
    expect(app.narration).to_contain_text("Can you leave no arc negative?")
    expect(app.narration).not_to_contain_text("five snakes")


def test_home_keeps_an_exercise_and_its_lit_arcs(app):
    app.sample("try-a-cycle")
    expect(app.narration).to_contain_text("1 arc is negative")
    app.press("ArrowDown")
    mine = badges(app)
    app.press("Home")
    assert badges(app) == mine != ["0"] * 3
    app.sample("try-it")
    app.press("Home")
    assert app.inspect("model.mode.picture().light.arcs") == [0]


def test_a_lesson_opens_in_the_variant_that_it_is_written_for(app):
    variant = app.page.get_by_label("Variant")
    variant.select_option("improved")
    expect(app.narration).to_contain_text("captions are for the basic variant")
    app.sample("crawl")  # it has captions for both
    expect(variant).to_have_value("improved")
    app.sample("absorbed")
    expect(app.message).to_contain_text("written for the basic variant")
    expect(app.narration).to_contain_text("A snake lives only while")


def test_a_caption_lights_the_same_arcs_and_vertices_after_edits(app):
    open_lesson(app, CHAIN, {"step": 0, "text": "Look", "scene": {"lit_arcs": [3], "lit_vertices": ["f"]}})
    app.click("Edit")
    app.page.mouse.click(*app.vertex("f"))
    app.page.keyboard.type("far\n")
    app.click("Edge list")
    expect(app.panel.locator("textarea")).to_have_value(CHAIN.replace("f", "far") + "\n")
    app.panel.locator("textarea").fill(CHAIN.replace("f", "far").replace("b c 1\n", ""))
    expect(app.panel.get_by_role("status")).to_contain_text("5 arcs")
    app.ready()
    light = app.inspect("model.mode.picture().light")
    assert [app.arcs[arc][:2] for arc in light["arcs"]] == [["d", "e"]]
    assert [app.inspect(f"model.playback.graph.vertices[{v}]") for v in light["vertices"]] == ["far"]


def test_after_an_edit_shortens_the_run_a_caption_can_be_moved_and_blocks_no_export(app):
    inside = {"step": 3, "text": "Inside", "scene": {"small_step": 1}}
    open_lesson(app, "a b -3\nb c 1", inside, {"step": 7, "text": "Stranded"})
    assert len(pypdf.PdfReader(io.BytesIO(app.download("Slides (PDF)"))).pages) == 5
    assert app.download("Animation (GIF)").startswith(b"GIF")
    app.click("Teach", "Write captions", "Next step")
    expect(app.panel).to_contain_text("7 (past the end of this run): Stranded")
    app.click("Move the caption of step 7 to step 1")
    expect(app.narration).to_contain_text("Stranded")


def test_what_was_read_covers_nothing_and_goes_with_the_next_action(app):
    app.open(CHAIN)
    assert apart(app.message, app.page.locator(".frame .tools"))
    assert app.message.bounding_box()["height"] < 40
    app.page.keyboard.press("ArrowRight")
    assert app.message.inner_text() == ""
    app.open("0 4 999\n999 0 -2\n999 999 0")  # a guess waits for its answer, beside the graph
    app.press("ArrowRight")
    expect(app.message).to_contain_text("999 taken as no arc")
    assert apart(app.message, app.page.locator(".graph-view").first)


def test_a_vertex_stays_under_the_hand_when_a_warning_takes_room(app):
    app.page.context.add_init_script(NO_DATABASE)
    app.reload()
    app.click("Your graph", "Draw a new graph")
    app.settle()
    app.page.mouse.click(300, 300)
    expect(app.page.locator(".warning")).to_be_visible()
    assert app.vertex("a") == pytest.approx((300, 300), abs=2)


@pytest.mark.parametrize(
    ("name", "mode", "said"),
    [
        ("reason", "watching", "A connects to B"),
        ("predict", "predicting", "A connects to B"),
        ("predict and compare", "comparing", "Plain Dijkstra:"),
        ("predict, compare and small step", "stepping-into", "d[c] falls to −2"),
        ("predict, compare and practice", "practising", "Can you leave no arc negative?"),
        ("lesson with predict switched off", "watching", "Three snakes."),
        ("caption that holds a small step", "stepping-into", "Expand keeps only the arcs"),
    ],
)
def test_a_released_link_opens_in_one_of_its_modes(visit, address, name, mode, said):
    app = visit(f"{address}/?link={LINKS[name]}")
    app.root.evaluate("(root) => root.player.model.playback.loader.settled()")
    in_mode(app, mode)
    expect(app.narration).to_contain_text(said)


def test_each_released_scene_opens_in_one_of_its_modes(app):
    app.upload("lesson.json", (SECOND / "saved/snakes.json").read_bytes())
    modes = ["watching", "practising", "comparing", "watching", "stepping-into", "comparing", "predicting", "watching"]
    for number, mode in enumerate(modes):
        expect(app.narration).to_contain_text(f"Caption {number}.")
        in_mode(app, mode)
        app.page.get_by_label("Timeline").fill("4") if mode == "predicting" else app.click("Next step")


def test_the_recipes_for_a_panel_and_a_mode_work_as_written(visit, tmp_path, monkeypatch):
    folder = shutil.copytree(player.HERE, tmp_path / "player")
    recipes = re.findall(r"```js\n(.*?)```", (player.HERE.parents[1] / "docs/architecture.md").read_text("utf-8"), re.S)
    for code, kind in zip(recipes, ("ui/panels", "modes"), strict=True):
        name, index = re.search(r"export (?:const|function) (\w+)", code)[1], folder / kind / "index.js"
        (folder / kind / "added.js").write_text(code, "utf-8")
        listed = index.read_text("utf-8").replace(
            f"{Path(kind).name.upper()} = [", f"{Path(kind).name.upper()} = [{name}, "
        )
        index.write_text(f'import {{ {name} }} from "./added.js";\n{listed}', "utf-8")
    monkeypatch.setattr(player, "HERE", folder)
    monkeypatch.setattr(player, "script", player.script.__wrapped__)
    (tmp_path / "page.html").write_text(offline_page(formats.read(CHAIN).document, "basic"), "utf-8")
    page = visit((tmp_path / "page.html").as_uri())
    page.click("Negative")
    expect(page.panel.locator(".link")).to_have_text(["a→b", "d→e"])
    page.press("ArrowRight")
    plain = page.picture()
    page.press("k", "Space")
    in_mode(page, "vertices")
    expect(page.narration).to_have_text("b has the potential −3.")
    page.press("Escape")
    assert page.picture() == plain
    page.click("Learn", "Vertices")
    expect(page.narration).to_have_text("a has the potential 0.")


def test_share_is_a_link_and_four_rows(app):
    app.click("Share")
    rows = app.page.locator(".menu:popover-open .row")
    expect(rows.locator("p")).to_have_text(["Graph", "This step", "Whole run", "Results"])
    assert all(row.bounding_box()["height"] < 60 for row in rows.all())
