"""A browser that was last used with a release."""

import json

import pytest
from playwright.sync_api import expect

from tests.released.test_released import FIRST, GRAPH, LESSON, LINK, SECOND, THIRD, as_released, json_of

STORED = json_of(FIRST / "storage.json")
SITE_LINKS = json_of(THIRD / "links.json")
TITLES = ["Scenes & <views> (before Undo)", "Scenes & <views>", "Pasted graph"]
FILL_DATABASE = """async ({version, stores}) => {
    await new Promise((done) => { indexedDB.deleteDatabase("snakes").onsuccess = done });
    const request = indexedDB.open("snakes", version);
    request.onupgradeneeded = () => {
        for (const [name, {keyPath, autoIncrement, indexes, records}] of Object.entries(stores)) {
            const store = request.result.createObjectStore(name, {keyPath, autoIncrement});
            for (const index of indexes) store.createIndex(index, index);
            for (const [key, value] of records) store.put(value, keyPath ? undefined : key) } };
    await new Promise((done) => { request.onsuccess = done });
    request.result.close() }"""


def returning(visit, address, *storages, stored=STORED):
    app = visit(address)
    app.page.goto(f"{address}/_stcore/health")  # the same origin, with no player that would write over it
    app.page.evaluate("localStorage.clear(); sessionStorage.clear()")
    for storage in storages:
        fill = FILL_DATABASE if storage == "indexedDB" else f"(items) => Object.assign({storage}, items) && null"
        app.page.evaluate(fill, stored[storage])
    app.page.goto(address)
    app.ready()
    app.faults[:] = [fault for fault in app.faults if "404" not in fault]  # that bare page has no icon
    return app


def test_a_tab_keeps_its_graph_its_view_and_its_undo_history(visit, address):
    app = returning(visit, address, "localStorage", "sessionStorage")
    app.at(2)
    expect(app.root).to_have_attribute("data-theme", "dark")
    expect(app.button("Tables")).to_have_attribute("aria-pressed", "true")
    expect(app.narration).to_contain_text("Only when improved.")
    assert app.arcs[4] == ["ç", "007", "1.234e-05"]
    app.click("Redo")
    assert app.arcs[4] == ["ç", "007", "-7"]
    app.click("Undo", "Undo")
    assert as_released(app.inspect("model.playback.graph"), GRAPH) == GRAPH
    app.click("Your graph", "Open or paste…")
    expect(app.page.get_by_label("Pasted graph")).to_have_value("p q -1")


def test_a_new_tab_starts_from_the_latest_graph(visit, address):
    app = returning(visit, address, "localStorage")
    graph = json.loads(STORED["localStorage"]["snakes-1"])["graph"]
    assert as_released(app.inspect("model.playback.graph"), graph) == graph
    expect(app.page.get_by_label("Variant")).to_have_value("improved")


@pytest.mark.both_hosts
def test_a_link_opens_at_its_step(visit, address):
    app = visit(f"{address.rstrip('/')}/?link={LINK}")
    app.at(2)
    assert as_released(app.inspect("model.playback.graph"), GRAPH) == GRAPH


def test_a_caption_that_was_stored_without_a_step_gets_one(visit, address, monkeypatch):
    damaged = STORED["localStorage"]["snakes-1"].replace('"step":2', '"step":null')
    monkeypatch.setitem(STORED["localStorage"], "snakes-1", damaged)
    app = returning(visit, address, "localStorage")
    app.click("Next step")
    expect(app.narration).to_contain_text("Only when improved.")


def test_the_database_keeps_a_tabs_history_and_my_graphs(visit, address):
    app = returning(visit, address, "indexedDB", "sessionStorage", stored=json_of(SECOND / "storage.json"))
    app.at(1)
    expect(app.page.get_by_label("Variant")).to_have_value("improved")
    assert as_released(app.inspect("model.playback.graph"), LESSON) == LESSON
    assert sorted(app.my_graphs().locator("b").all_inner_texts()) == sorted(TITLES)
    app.click("Close", "Redo")
    assert app.arcs[1] == ["b", "ç", "7"]


def test_a_save_all_file_is_restored(app):
    app.upload("my-graphs.json", (SECOND / "saved/my-graphs.json").read_bytes())
    expect(app.page.locator(".saved-graphs b")).to_have_text(TITLES)
    app.page.locator(".saved-graphs .open").nth(1).click()
    expect(app.page.get_by_label("Variant")).to_have_value("improved")
    assert as_released(app.inspect("model.playback.graph"), LESSON) == LESSON


def test_a_sites_link_opens_its_graph_with_its_step_and_its_view(visit, site_address):
    app = visit(site_address + SITE_LINKS["teacher's graph"])
    app.at(1)
    assert app.arcs == [["x", "y", "-2"], ["y", "z", "1"], ["z", "w", "-1"]]
    expect(app.panel).to_contain_text("Snake A")
    expect(app.page.get_by_test_id("profile")).to_be_visible()


def test_a_sites_link_to_an_exercise_opens_it_ready_to_be_done(visit, site_address):
    app = visit(site_address + SITE_LINKS["exercise"])
    expect(app.page.get_by_label("Your potential of a", exact=True)).to_have_value("0")
    (homework,) = (one for one in json_of(THIRD / "exercises.json") if (one["level"], one["seed"]) == (2, 7))
    assert app.arcs == [[arc["from"], arc["to"], arc["weight"]] for arc in homework["graphs"]["01.json"]["arcs"]]


def test_a_tab_that_was_left_in_an_exercise_goes_on_with_it(visit, address):
    app = returning(visit, address, "indexedDB", "sessionStorage", stored=json_of(THIRD / "storage.json"))
    expect(app.page.get_by_label("Your potential of q", exact=True)).to_have_value("−3")
    titles = app.my_graphs().locator("b").all_inner_texts()
    assert titles == ["Pasted: p→q −3, q→r 1", "Level 2 exercise, seed 7"]
