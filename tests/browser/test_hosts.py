"""The app and the player wherever they are run: under Streamlit's own command, for a room, and in others' pages."""

import re
from pathlib import Path

import networkx as nx
import pytest
from playwright.sync_api import expect

import solver
import visualizer
from tests.browser.driver import serving, started, streamlit

ROOT = Path(__file__).parents[2]
EXAMPLES = re.findall(r"```python\n(.*?)```", (ROOT / "docs/embedding.md").read_text("utf-8"), re.S)
CLIPBOARD = {"permissions": ["clipboard-read", "clipboard-write"]}


@pytest.fixture
def page(browser):
    with browser.new_context(viewport={"width": 1280, "height": 1500}, reduced_motion="reduce") as context:
        page, faults = context.new_page(), []
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", lambda sent: re.match(r"http://127|file:|data:|blob:", sent.url) or faults.append(sent.url))
        yield page
        assert faults == []


def whole_app(app):
    app.open("a b -3\nb c 1")
    assert app.distances() == {"a": "0", "b": "−3", "c": "−2"}
    assert b"snakesPlayer" in app.download("Offline page (HTML)")
    app.page.goto("about:blank")


@pytest.mark.parametrize("base", ["", "class/snakes"])
def test_streamlit_run_gives_the_whole_app(visit, base):
    with streamlit("visualizer", f"--server.baseUrlPath={base}", cwd=ROOT) as address:
        whole_app(visit(f"{address}/{base}"))


def test_snakes_heeds_a_base_path_in_streamlits_settings(visit, tmp_path):
    (tmp_path / ".streamlit").mkdir()
    (tmp_path / ".streamlit/config.toml").write_text('[server]\nbaseUrlPath = "/graphs/"\n')
    with serving(cwd=tmp_path) as address:
        assert address.endswith("/graphs")
        whole_app(visit(address))


def test_a_room_is_served_from_the_address_given(visit):
    with started("split", "--host", "127.0.0.2") as (address, server):
        assert address.startswith("http://127.0.0.2:")
        assert "There is no log-in" in server.stdout.readline()
        app = visit(address)
        expect(app.page.get_by_label("Sample")).to_have_value("split")
        app.page.goto("about:blank")


def test_a_link_says_who_can_open_it_and_keeps_the_view_as_the_offline_page_does(visit, address, tmp_path):
    app = visit(address, **CLIPBOARD)
    app.open("a b -3\nb c 1\nc d -1")
    app.press("ArrowRight", "q", "t", "h")
    app.inspect("model.select({kind: 'snake', id: 'A'}, {panel: 'why'})")
    app.click("Share", "Copy link")
    expect(app.message).to_contain_text("only on this computer")
    linked = visit(app.page.evaluate("navigator.clipboard.readText()"))
    linked.at(1)
    expect(linked.panel).to_contain_text("Snake A")
    with app.page.expect_download() as saving:
        app.click("Save the offline page")
    saving.value.save_as(tmp_path / "page.html")
    offline = visit((tmp_path / "page.html").as_uri())
    offline.at(0)
    for one in (linked, offline):
        expect(one.button("Stop predicting")).to_be_visible()
        assert one.inspect("[model.switches.tree, model.switches.profile]") == [True, True]


def test_a_link_to_a_lesson_keeps_its_caption_and_what_was_switched_off(visit, address):
    app = visit(address, **CLIPBOARD)
    app.sample("argument")
    app.press("ArrowRight", "t")
    state = "[model.playback.step, model.playback.beat, model.switches.tree, model.mode.id, model.switches.panel]"
    app.click("Share", "Copy link")
    expect(app.message).to_contain_text("Link copied")
    linked = visit(app.page.evaluate("navigator.clipboard.readText()"))
    expect(linked.narration).to_have_text(app.narration.text_content())
    assert linked.inspect(state) == app.inspect(state)


def test_two_players_in_a_streamlit_page_report_their_steps_and_keep_them(page, tmp_path):
    more = """
import networkx as nx
other = visualizer.st_snakes(nx.DiGraph([(1, (2, 3), {"weight": -4})]), key="other", height=420)
st.write(f"Other: {other.phase} {other.potential[2, 3]}")
st.write(f"Typed: {st.text_input('Name')}")
"""
    (tmp_path / "page.py").write_text(EXAMPLES[2] + more)
    with streamlit(tmp_path / "page.py", "--browser.gatherUsageStats=false") as address:
        page.goto(address)
        first, second = (page.frame_locator("iframe").nth(i) for i in (0, 1))
        for frame, said in ((first, "Phase: expand"), (first, "Phase: connect"), (second, "Other: expand -4")):
            frame.get_by_role("button", name="Next step").click(timeout=60_000)
            expect(page.get_by_text(said)).to_be_visible()
        page.get_by_label("Name").press_sequentially("p q t\n")
        expect(page.get_by_text("Typed: p q t")).to_be_visible()
        expect(page.get_by_text("Phase: connect")).to_be_visible()
        expect(first.get_by_test_id("player")).to_have_attribute("data-step", "2")
        expect(first.locator(".presenting")).to_have_count(0)
        for variant in ("improved", "basic"):
            page.get_by_text(variant, exact=True).click()
            expect(page.get_by_text("Phase: start")).to_be_visible()
            expect(first.get_by_test_id("player")).to_have_attribute("data-step", "0")
        first.get_by_role("button", name="Next step").click()
        expect(page.get_by_text("Phase: expand")).to_be_visible()
        expect(second.get_by_test_id("player")).to_have_attribute("data-step", "1")
        page.goto("about:blank")


def test_several_players_in_a_saved_notebook(page, tmp_path):
    *statements, last = EXAMPLES[1].strip().split("\n")
    exec("\n".join(statements), names := {})
    hostile = nx.DiGraph([('"></iframe><script>', "&amp;", {"weight": -1})], name='"</title>')
    outputs = [one._repr_html_() for one in (eval(last, names), visualizer.show(hostile))]
    (tmp_path / "saved.html").write_text("<!doctype html>" + "".join(outputs), "utf-8")
    page.goto((tmp_path / "saved.html").as_uri())
    first, second = (page.frame_locator("iframe").nth(i) for i in (0, 1))
    first.get_by_role("button", name="Last step").click()
    expect(first.get_by_test_id("narration")).to_contain_text("dist(d) = −4")
    expect(second.get_by_test_id("narration")).to_contain_text('A on "></iframe><script>→&amp; (−1)')


def test_pyvis_page_opens_with_no_network_and_keeps_names_as_text(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(EXAMPLES[3], names := {})
    assert names["heads"] == [("b", "c")]
    name = '</script><img src=x onerror="document.title=1"><a href="x">√'
    network = visualizer.to_pyvis(next(solver.steps(nx.DiGraph([(name, "b", {"weight": -1})]))))
    network.show_buttons(["physics"])
    network.save_graph("step.html")
    assert [path.name for path in tmp_path.iterdir()] == ["step.html"]
    page.goto((tmp_path / "step.html").as_uri())
    expect(page.locator("#mynetwork canvas")).to_be_visible()
    expect(page.locator("#config")).to_contain_text("physics")
    assert page.evaluate("[nodes.get()[0].label, document.images.length]") == [f"{name}\n0", 0]
