"""What only a browser can show of storage: the dialog, the warning, real tabs and reloads, and a real quota.

The rules of storage are tested without one, in tests/player/storage-*.test.js.
"""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.test_released import returning
from tests.graphs import saved_all

# A look-up is answered only once the test says so. Other requests keep its transaction alive meanwhile.
HOLD_UP = """() => { const {get} = IDBObjectStore.prototype;
    IDBObjectStore.prototype.get = function (key) {
        const late = {};
        const again = () => { get.call(this, key).onsuccess = () => window.released ? late.onsuccess() : again() };
        again();
        return late } }"""
BLOCK_DATABASE = "IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError') }"


def titles(app):
    found = app.my_graphs().locator("b").all_inner_texts()
    app.press("Escape")
    return found


def entitle(app, title):
    if not app.panel.get_by_label("Title").is_visible():
        app.click("Teach", "Write captions")
    app.panel.get_by_label("Title").fill(title)


def reopen(app, title):
    app.my_graphs().locator(".open", has_text=title).click()
    expect(app.page.get_by_label("Sample").locator("option:checked")).to_have_text(title)
    app.ready()


def type_list(app, text, summary):
    if not app.panel.locator("textarea").is_visible():
        app.click("Your graph", "Type an edge list")
    app.panel.locator("textarea").fill(text)
    expect(app.panel.get_by_role("status")).to_contain_text(summary)


def open_dialog(app):
    return app.page.locator("dialog[open]")


def downloaded(app, button):
    with app.page.expect_download() as started:
        app.click(button)
    return Path(started.value.path()).read_bytes()


@pytest.mark.both_hosts
def test_a_drawn_and_captioned_graph_outlives_a_lesson_and_its_tab(app, new_tab):
    app.click("Your graph", "Draw a new graph")
    app.page.mouse.click(300, 300)
    app.drag(app.vertex("a"), (600, 300))
    app.page.keyboard.type("-4\n")
    entitle(app, "Mine")
    app.panel.get_by_label("Caption for step 0").fill("Look here")
    app.page.get_by_label("Sample").select_option("crawl")
    with app.page.expect_event("close"):  # closing in this way does not wait
        app.page.close(run_before_unload=True)  # at once, before the database can have caught up
    tab = new_tab(app)
    expect(tab.my_graphs()).to_have_text([re.compile(r"^Mine2 vertices, 1 arc.*20\d\d")])
    tab.press("Escape")
    reopen(tab, "Mine")
    assert tab.arcs == [["a", "b", "-4"]]
    expect(tab.narration).to_contain_text("Look here")


def test_two_tabs_never_overwrite_each_other(app, new_tab):
    app.open("a b -1")
    entitle(app, "First")
    assert titles(app) == ["First"]
    other = new_tab(app)
    assert other.arcs == [["a", "b", "-1"]]
    entitle(other, "Second")
    assert titles(other) == ["Second", "First"]
    app.reload()
    assert app.inspect("model.playback.graph.title") == "First"


def test_a_later_tab_carries_on_with_a_graph_and_with_text_that_is_no_graph_yet(app, new_tab):
    app.open("a b -1")
    assert titles(app) == ["Pasted: a→b −1"]
    type_list(app, "a b oops\nb c 1", "Line 1")
    app.page.goto("about:blank")
    tab = new_tab(app)
    tab.click("Show the text")
    expect(tab.panel.locator("textarea")).to_have_value("a b oops\nb c 1")
    entitle(tab, "Carried on")
    assert titles(tab) == ["Carried on"]


def test_only_typing_another_graph_over_one_makes_a_second_entry(app):
    for _ in range(2):
        app.open("a b -1\nb c 2\nc d 3\nd e 4")
    app.click("Your graph", "Type an edge list")
    expect(app.panel.locator("textarea")).to_have_value(re.compile("^a b"))
    type_list(app, "a b -1\nb c 2\nc d 3\nd e 4\ne f 5", "5 arcs")
    type_list(app, "x y -5", "2 vertices")
    assert titles(app) == ["Untitled graph", "Pasted: a→b −1, b→c 2, …"]

    # A typed caption is one revision, or each key would leave a piece in the database.
    app.click("Teach", "Write captions")
    app.panel.get_by_label("Caption for step 0").press_sequentially("xyz")
    app.click("Undo")
    assert app.inspect("model.playback.graph.captions") == []


def test_a_large_file_and_the_history_before_it_outlive_a_reload(app):
    app.open("a b -1")
    app.upload("large.txt", "".join(f"v{i % 20_000} v{i * 7 % 20_001} 3\n" for i in range(400_000)).encode())
    expect(app.message).to_contain_text("400,000 arcs", timeout=120_000)
    assert titles(app) == ["large.txt", "Pasted: a→b −1"]
    app.page.reload()
    expect(app.page.locator(".counts h2")).to_have_text("large.txt")
    app.click("Undo")
    app.ready()
    assert app.arcs == [["a", "b", "-1"]]


@pytest.mark.both_hosts
def test_rename_copy_delete_undo_save_and_restore(app, visit, address):
    app.open("a b -1")
    app.open("p q 1/3")
    rows = app.my_graphs()
    expect(open_dialog(app)).to_contain_text(re.compile("may still evict.*private window forgets"))
    for row, title in ((1, "<b>Old</b>"), (1, "New")):  # a renamed one comes first
        rows.nth(row).get_by_role("button", name="Rename").click()
        app.page.keyboard.type(f"{title}\n")
        expect(rows.first).to_contain_text(title)
    assert app.inspect("model.playback.graph.title") == "New"
    app.click("Copy New", "Delete <b>Old</b>", "Delete New")
    expect(rows.locator("b")).to_have_text(["New (copy)"])
    app.click("Undo delete")
    expect(rows).to_have_count(2)
    app.click("Undo delete")
    everything = ["New (copy)", "New", "<b>Old</b>"]
    expect(rows.locator("b")).to_have_text(everything)
    saved = downloaded(app, "Save all")

    other = visit(address)
    other.upload("my-graphs.json", saved)
    expect(other.page.locator(".saved-graphs b")).to_have_text(everything)
    chooser = other.page.get_by_label("File of graphs")
    for data, status in [(saved, "Restored 0 graphs. Here already: 3 graphs."), (saved[:-9], "damaged or cut short")]:
        chooser.set_input_files({"name": "x.json", "mimeType": "application/json", "buffer": data})
        expect(open_dialog(other)).to_contain_text(status)
    other.press("Escape")
    reopen(other, "<b>Old</b>")
    assert other.arcs == [["a", "b", "-1"]]


def test_damaged_storage_is_set_aside_and_stops_nothing(visit, address):
    text = '{"now": {}, "past": 3}'
    small = {f"snakes-1-{name}": '{"step": -1, "graph": 1, "panel": 2}' for name in ("view", "draft", "pasted", "tab")}
    stored = {"localStorage": {"snakes-1": text}, "sessionStorage": {"snakes-1": text, **small}}
    app = returning(visit, address, "localStorage", "sessionStorage", stored=stored)
    expect(app.message).to_contain_text("set aside")
    app.my_graphs()
    expect(open_dialog(app)).to_contain_text("Set aside as damaged: 2 items")
    assert [item["data"] for item in json.loads(downloaded(app, "Download"))] == [text, text]
    app.reload()
    expect(app.message).to_be_empty()


def test_a_storage_that_is_really_full_is_noticed(app, address, new_tab):
    origin = address.replace("127.0.0.1", "localhost")  # an unused one, as Chromium remembers the room that it found
    session = app.page.context.new_cdp_session(app.page)
    session.send("Storage.overrideQuotaForOrigin", {"origin": origin, "quotaSize": 100_000})
    tab = new_tab(app, origin)
    tab.generate("Random graph…", n=9000, m=60_000)
    expect(tab.page.locator(".warning")).to_contain_text("storage is full", timeout=90_000)
    session.send("Storage.overrideQuotaForOrigin", {"origin": origin})
    expect(tab.page.locator(".warning")).to_be_hidden(timeout=90_000)


def test_without_a_database_the_user_is_warned_and_loses_nothing(app):
    warning = app.page.locator(".warning")
    app.page.context.add_init_script(BLOCK_DATABASE)
    app.reload()
    expect(warning).to_be_hidden()
    app.open("a b -1")
    expect(warning).to_contain_text("does not let the page store it")
    app.click("Dismiss")
    expect(warning).to_be_visible()
    app.reload()
    assert app.arcs == [["a", "b", "-1"]]
    expect(warning).to_be_visible()
    app.sample("crawl")
    expect(warning).to_be_visible()
    graphs = json.loads(downloaded(app, "Save all as a file"))["graphs"]
    assert [item["graph"]["vertices"] for item in graphs] == [["a", "b"]]


def test_a_long_restore_shows_its_progress_and_stop_leaves_all_as_it_was(app):
    app.page.evaluate(HOLD_UP)
    app.upload("my-graphs.json", saved_all(200))
    expect(app.page.locator("dialog[open] .underway")).to_contain_text("Restoring…0 of 200 graphs")
    app.click("Stop")
    app.page.evaluate("window.released = true")
    expect(open_dialog(app)).to_contain_text("Stopped. Nothing has changed.")
    expect(app.page.locator(".saved-graphs .open")).to_have_count(0)
