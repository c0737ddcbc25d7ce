"""My graphs: no way of losing a graph."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.test_released import STORED, returning
from tests.graphs import saved_all

STORES = """(root, act) => new Promise((done) => {
    indexedDB.open("snakes").onsuccess = ({target: {result}}) => {
        const all = result.transaction([...result.objectStoreNames], "readwrite");
        const stores = Object.fromEntries([...result.objectStoreNames].map((name) => [name, all.objectStore(name)]));
        const request = eval(act)(stores);
        all.oncomplete = () => { result.close(); done(request?.result) } } })"""
NO_ROOM = """{ const {put} = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...words) {
        if (localStorage.full) throw new DOMException("", "QuotaExceededError");
        return put.apply(this, words) } }"""
COUNT_READS = """() => { window.read = 0;
    for (const name of ["get", "getKey", "getAll", "getAllKeys"]) {
        const real = IDBObjectStore.prototype[name];
        IDBObjectStore.prototype[name] = function (...words) {
            const request = real.apply(this, words);
            request.addEventListener("success", () => { read += name.includes("All") ? request.result.length : 1 });
            return request } } }"""
# A look-up is answered only once the test says so. Other requests keep its transaction alive meanwhile.
HOLD_UP = """() => { const {getKey} = IDBObjectStore.prototype;
    IDBObjectStore.prototype.getKey = function (key) {
        const late = {};
        const again = () => { getKey.call(this, key).onsuccess = () => window.released ? late.onsuccess() : again() };
        again();
        return late } }"""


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
    assert (app.inspect("model.playback.graph.title"), titles(app)) == ("First", ["Second", "First"])
    assert new_tab(app).inspect("model.playback.graph.title") == "Second"
    entitle(app, "First, later")
    assert titles(app) == ["First, later", "Second"]


def test_a_graph_that_is_carried_on_in_a_later_tab_stays_one(app, new_tab):
    app.open("a b -1")
    assert titles(app) == ["Pasted: a→b −1"]
    app.page.goto("about:blank")
    tab = new_tab(app)
    entitle(tab, "Carried on")
    assert titles(tab) == ["Carried on"]


def test_typing_another_graph_over_one_keeps_both_and_opening_one_twice_keeps_it_once(app):
    for _ in range(2):
        app.open("a b -1\nb c 2\nc d 3\nd e 4")
    app.click("Your graph", "Type an edge list")
    expect(app.panel.locator("textarea")).to_have_value(re.compile("^a b"))
    app.panel.locator("textarea").fill("x y -5")
    expect(app.panel).to_contain_text("2 vertices")
    assert titles(app) == ["Untitled graph", "Pasted: a→b −1, b→c 2, …"]


def type_list(app, text, summary):
    if not app.panel.locator("textarea").is_visible():
        app.click("Your graph", "Type an edge list")
    app.panel.locator("textarea").fill(text)
    expect(app.panel.get_by_role("status")).to_contain_text(summary)


def test_undo_loses_no_graph_and_leaves_no_clutter(app):
    def sizes():
        found = [
            re.sub(r"\s+\d+ vert.*, (\d+) arc.*", r" \1", row, flags=re.S) for row in app.my_graphs().all_inner_texts()
        ]
        app.press("Escape")
        return sorted(found)

    app.open("a b -1")
    type_list(app, "a b -1\nb c 2", "2 arcs")
    app.click("Undo")
    assert sizes() == ["Pasted: a→b −1 (before Undo) 2", "Pasted: a→b −1 1"]
    app.reload()
    assert sizes() == ["Pasted: a→b −1 (before Undo) 2", "Pasted: a→b −1 1"]
    app.click("Redo")
    assert sizes() == ["Pasted: a→b −1 2"]
    app.click("Undo", "Undo")
    app.sample("crawl")
    assert sizes() == ["Pasted: a→b −1 2"]
    reopen(app, "Pasted: a→b −1")
    type_list(app, "a b -1\nb c 2\nc d 3", "3 arcs")
    app.click("Undo")
    app.sample("crawl")
    assert sizes() == ["Pasted: a→b −1 (before Undo) 3", "Pasted: a→b −1 2"]


def test_text_that_is_no_graph_yet_outlives_its_tab(app, new_tab):
    type_list(app, "a b oops\nb c 1", "Line 1")
    app.page.goto("about:blank")
    tab = new_tab(app)
    tab.click("Show the text")
    expect(tab.panel.locator("textarea")).to_have_value("a b oops\nb c 1")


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
    with app.page.expect_download() as started:
        app.click("Save all")
    saved = Path(started.value.path()).read_bytes()

    other = visit(address)
    other.upload("my-graphs.json", saved)
    expect(other.page.locator(".shelf b")).to_have_text(everything)
    chooser, said = other.page.get_by_label("File of graphs"), other.page.locator("dialog[open]")
    for data, text in [
        (
            saved.replace(b"[0,1,", b"[0,9,", 1),
            "Restored 0 graphs. Here already: 2 graphs. Left out as damaged: 1 graph.",
        ),
        (saved[:-9], "damaged or cut short"),
        (saved.replace(b": 1,", b": 2,", 1), "later version"),
        (b"a b 1", "not a file made by Save all"),
    ]:
        chooser.set_input_files({"name": "x.json", "mimeType": "application/json", "buffer": data})
        expect(said).to_contain_text(text)
    other.press("Escape")
    reopen(other, "<b>Old</b>")
    assert other.arcs == [["a", "b", "-1"]]


def test_what_the_first_release_stored_becomes_my_graphs_once(visit, address):
    app = returning(visit, address, "localStorage", "sessionStorage")
    assert titles(app) == ["Roads & <rails> (before Undo)", "Roads & <rails>"]  # it was left with an edit undone
    app.my_graphs().last.get_by_role("button", name="Delete").click()
    expect(app.button("Undo delete")).to_be_visible()
    app.reload()
    assert titles(app) == ["Roads & <rails> (before Undo)"]


WORK = json.loads(STORED["localStorage"]["snakes-1"])
DAMAGED = ["{}", "[", '{"now": {}, "past": 3}', json.dumps(WORK | {"graph": WORK["graph"] | {"arcs": [[0, 99, "1"]]}})]


@pytest.mark.parametrize("text", DAMAGED)
def test_damaged_storage_is_set_aside_and_stops_nothing(visit, address, monkeypatch, text):
    monkeypatch.setitem(STORED, "localStorage", {"snakes-1": text})
    small = {f"snakes-1-{name}": '{"step": -1, "graph": 1, "panel": 2}' for name in ("view", "draft", "pasted", "tab")}
    monkeypatch.setitem(STORED, "sessionStorage", {"snakes-1": text, **small})
    app = returning(visit, address, "localStorage", "sessionStorage")
    expect(app.message).to_contain_text("set aside")
    app.my_graphs()
    with app.page.expect_download() as started:
        app.click("Download")
    assert [one["data"] for one in json.loads(Path(started.value.path()).read_text())] == [text, text]
    app.reload()
    expect(app.message).to_be_empty()


def test_a_damaged_entry_is_set_aside_and_the_others_open(app):
    for text in ("a b -1", "c d -2", "e f -3"):
        app.open(text)
        entitle(app, text)
    titles(app)
    app.root.evaluate(
        STORES,
        """({pieces, entries, tabs}) => {
            entries.put({id: "junk", work: 3}); tabs.put({id: "junk"});
            pieces.openCursor().onsuccess = ({target: {result}}) => {
                if (/^\\["[ce]"/.test(result?.value)) result.update('["x","y"]');
                result?.continue() } }""",
    )
    app.reload()
    expect(app.message).to_contain_text("set aside")
    app.my_graphs().locator(".open", has_text="c d -2").click()
    expect(app.page.locator("dialog[open]")).to_contain_text("Set aside as damaged: 2 items")
    app.press("Escape")
    reopen(app, "a b -1")
    assert app.arcs == [["a", "b", "-1"]]


def test_while_keeping_fails_it_is_said_and_nothing_is_lost(app, new_tab):
    app.page.context.add_init_script(NO_ROOM)
    app.open("old one -1")
    titles(app)
    app.reload()
    app.page.evaluate("localStorage.full = 1")
    app.open("a b -1")
    warning = app.page.locator(".warning")
    expect(warning).to_contain_text("storage is full")
    app.click("Dismiss")
    app.sample("crawl")
    expect(warning).to_be_visible()
    with app.page.expect_download() as started:
        app.click("Save all as a file")
    graphs = json.loads(Path(started.value.path()).read_text())["graphs"]
    assert [one["graph"]["vertices"] for one in graphs] == [["a", "b"], ["old", "one"]]
    assert new_tab(app).arcs == [["old", "one", "-1"]]
    app.page.evaluate("delete localStorage.full")
    expect(warning).to_be_hidden()
    expect(app.my_graphs()).to_have_count(2)


def test_a_storage_that_is_really_full_is_noticed(app, address, new_tab):
    origin = address.replace("127.0.0.1", "localhost")  # an unused one, as Chromium remembers the room that it found
    session = app.page.context.new_cdp_session(app.page)
    session.send("Storage.overrideQuotaForOrigin", {"origin": origin, "quotaSize": 100_000})
    tab = new_tab(app, origin)
    tab.generate("Random graph…", n=9000, m=60_000)
    expect(tab.page.locator(".warning")).to_contain_text("storage is full", timeout=90_000)
    session.send("Storage.overrideQuotaForOrigin", {"origin": origin})
    expect(tab.page.locator(".warning")).to_be_hidden(timeout=90_000)


def test_without_a_database_the_user_is_told_and_a_reload_keeps_the_graph(app):
    app.page.context.add_init_script(
        "IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError') }"
    )
    app.reload()
    expect(app.page.locator(".warning")).to_be_hidden()
    app.open("a b -1")
    expect(app.page.locator(".warning")).to_contain_text("does not let the page store it")
    app.reload()
    assert app.arcs == [["a", "b", "-1"]]
    expect(app.page.locator(".warning")).to_be_visible()


def test_edits_leave_no_heap_of_old_pieces(app):
    app.open("a b -1")
    app.click("Teach", "Write captions")
    app.panel.get_by_label("Caption for step 0").press_sequentially("x" * 130, delay=15)
    titles(app)
    assert app.root.evaluate(STORES, "({pieces}) => pieces.count()") < 60


def test_the_browser_is_asked_to_keep_graphs_once_there_is_one(app):
    app.page.context.add_init_script("window.asked = 0; StorageManager.prototype.persist = async () => ++asked > 0")
    app.reload()
    app.sample("crawl")
    assert app.page.evaluate("asked") == 0
    app.open("a b -1")
    app.open("a b -2")
    assert app.page.evaluate("asked") == 1
    app.my_graphs()
    expect(app.page.locator("dialog[open]")).to_contain_text(re.compile("may still evict.*private window forgets"))


def test_restoring_reads_as_much_for_each_graph_however_many_there_are(visit, address):
    def records_read(count):
        app = visit(address)
        app.page.evaluate(COUNT_READS)
        app.upload("my-graphs.json", saved_all(count))
        expect(app.page.locator("dialog[open]")).to_contain_text(f"Restored {count} graphs")
        return app.page.evaluate("read")

    assert 0 < records_read(400) < 11 * records_read(40)


def test_a_long_restore_shows_its_progress_and_stop_leaves_all_as_it_was(app):
    app.page.evaluate(HOLD_UP)
    app.upload("my-graphs.json", saved_all(200))
    expect(app.page.locator("dialog[open] .underway")).to_contain_text("Restoring…0 of 200 graphs")
    app.click("Stop")
    app.page.evaluate("window.released = true")
    expect(app.page.locator("dialog[open]")).to_contain_text("Stopped. Nothing has changed.")
    expect(app.page.locator(".shelf .open")).to_have_count(0)
