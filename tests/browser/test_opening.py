"""The Open dialog shows its reading before anything is opened."""

import json
import re
from itertools import pairwise

import pytest
from playwright.sync_api import expect

from tests.browser.driver import serving
from visualizer.formats import from_wire, read

MATRIX = "0 4 999\n999 0 -2\n999 999 0"


def test_typing_shows_the_form_the_arcs_and_each_guess_with_its_choice(app):
    app.click("Your graph", "Open or paste…")
    text, preview = app.page.get_by_label("Pasted graph"), app.page.get_by_test_id("preview")
    rows = preview.locator("tbody tr")
    text.fill('"<b>K": L(4), M(-7)\nL: M(1)\nsource: L')
    expect(preview).to_contain_text("Adjacency list: 3 vertices, 3 arcs, 1 negative")
    expect(rows).to_have_text(["<b>KL4", "<b>KM−7", "LM1"])
    expect(preview.get_by_label("Source vertex").locator("option:checked")).to_have_text("L")
    text.fill("x2 - x1 <= 4")
    expect(app.page.locator("dialog[open]").get_by_role("alert")).to_contain_text("not a form that I know")
    expect(preview).to_be_empty()

    text.fill(MATRIX)
    expect(preview).to_contain_text("999 taken as no arc")
    app.click("It is a weight")
    expect(rows).to_have_count(6)
    app.click("Undo that")
    expect(rows).to_have_count(2)
    assert app.inspect("model.playback.graph.title") == "A first look"
    preview.get_by_label("Source vertex").select_option("1")
    app.click("Open the pasted text")
    expect(app.message).to_contain_text("Read 3 vertices, 2 arcs")
    assert app.distances() == {"1": "0", "2": "−2"}


@pytest.mark.both_hosts
def test_a_chosen_file_is_previewed_and_one_of_its_graphs_opened(app):
    app.click("Your graph", "Open or paste…")
    app.upload("cases.in", b"2\n3 2\n1 2 5\n2 3 -1\n2 1\n1 2 4\n")
    app.click("Graph 2")
    expect(app.page.get_by_test_id("preview")).to_contain_text("Graph 2 of 2 read")
    app.click("Open cases.in")
    expect(app.message).to_contain_text("Read 2 vertices")
    assert app.arcs == [["1", "2", "4"]]
    app.click("Your graph", "Open or paste…")
    app.page.get_by_text("Overrule a guess").click()
    app.page.locator("[name=direction]").fill("undirected")
    app.click("Read it again")
    expect(app.message).to_contain_text("Read 3 vertices, 4 arcs")


def test_a_file_on_the_command_line_has_the_same_choices(visit, tmp_path):
    (tmp_path / "m.txt").write_text(MATRIX)
    with serving(str(tmp_path / "m.txt"), "--names", "from-1") as address:
        app = visit(address)
        app.click("It is a weight")
        expect(app.message).to_contain_text("6 arcs")
        assert (app.arcs[1], app.inspect("model.playback.graph.title")) == (["1", "3", "999"], "m.txt")
        app.page.goto("about:blank")


CALLS = 'town.link("mill", "ford", 5)\ntown.link("ford", "quay", -4)\ntown.link("mill", "quay", 3)'


def paste_on_page(app, text):
    app.page.evaluate(
        """(text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text", text);
          document.body.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true})) }""",
        text,
    )


@pytest.mark.both_hosts
def test_a_shape_is_marked_before_it_is_opened_and_its_swap_is_for_that_text_alone(app):
    def marked(role):
        return app.page.get_by_test_id("marked").locator(f"[data-role={role}] mark")

    paste_on_page(app, CALLS)
    expect(marked("from")).to_have_text(['"mill"', '"ford"', '"mill"'])
    expect(marked("weight")).to_have_text(["5", "-4", "3"])
    app.click("Swap from and to")
    expect(marked("from")).to_have_text(['"ford"', '"quay"', '"quay"'])
    area = app.page.get_by_label("Pasted graph")
    area.press("Control+End")
    area.press_sequentially(" ")
    expect(app.page.get_by_text("You chose columns")).to_be_visible()
    area.press("Control+a")
    app.page.keyboard.insert_text(CALLS.replace("mill", "barn"))
    expect(marked("from")).to_have_text(['"barn"', '"ford"', '"barn"'])
    app.click("Open the pasted text")
    expect(app.message).to_contain_text("Read 3 vertices")
    assert app.arcs[0] == ["barn", "ford", "5"]


def test_a_warning_stays_beside_the_answer_until_it_is_dismissed(app):
    app.open(CALLS + '\ntown.link("quay", "inn", toll + 1)')
    app.click("Dismiss")
    app.reload()
    app.click("Answer")
    app.press("End")
    for place in (app.panel, app.narration):
        expect(place).to_contain_text("line 4 left out, though it may be part of the graph")
    app.panel.get_by_label("Source").select_option(label="ford")
    expect(app.panel).to_contain_text("line 4 left out")
    app.click("Your graph", "Type an edge list")
    expect(app.panel.locator("textarea")).to_have_value(re.compile("^mill"))
    app.panel.locator("textarea").fill("mill ford 5\nford quay -4\nmill quay 4")
    app.click("Answer")
    app.press("End")
    expect(app.narration).to_contain_text("left out")
    app.click("Dismiss warning")
    expect(app.narration).not_to_contain_text("left out")


def test_a_step_shared_as_tikz_reads_back_as_the_same_graph(app):
    names = ["R&D 50%", "a_b^c", "\\input{x}", "$5 #1", "<i>|~", 'it\'s "q"', "a--b  c", "s′"]
    arcs = [[u, v, -1] for u, v in pairwise(names)] + [[names[0], names[0], "1/3"], [names[0], names[1], -1]]
    app.open(json.dumps({"edges": [{"source": u, "target": v, "weight": w} for u, v, w in arcs]}))
    app.press("t")
    app.at(0)
    tikz = app.download("Figure (TikZ)").decode()
    assert "\\draw[snake body=" in tikz
    assert "\\input{" not in tikz
    read_back, shown = read(tikz).document, from_wire(app.inspect("model.playback.graph"))
    assert (read_back.vertices, read_back.arcs, read_back.source) == (shown.vertices, shown.arcs, shown.source)
    for place, other in zip(read_back.positions, shown.positions, strict=True):
        assert place == pytest.approx(other, abs=0.5)
