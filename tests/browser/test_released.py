"""A browser that was last used with a release."""

import json

from playwright.sync_api import expect

from tests.released.test_released import GRAPH, as_released, text_of

STORED = json.loads(text_of("storage.json"))


def returning(visit, address, *storages):
    app = visit(address)
    app.page.goto(f"{address}/_stcore/health")  # the same origin, with no player that would write over it
    app.page.evaluate("localStorage.clear(); sessionStorage.clear()")
    for storage in storages:
        app.page.evaluate(f"(items) => Object.assign({storage}, items) && null", STORED[storage])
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
    assert as_released(app.inspect("model.graph"), GRAPH) == GRAPH
    app.click("Your graph", "Open or paste…")
    expect(app.page.get_by_label("Pasted graph")).to_have_value("p q -1")


def test_a_new_tab_starts_from_the_latest_graph(visit, address):
    app = returning(visit, address, "localStorage")
    graph = json.loads(STORED["localStorage"]["snakes-1"])["graph"]
    assert as_released(app.inspect("model.graph"), graph) == graph
    expect(app.page.get_by_label("Variant")).to_have_value("improved")


def test_a_link_opens_at_its_step(visit, address):
    app = visit(f"{address}/?link={text_of('link.txt').strip()}")
    app.at(2)
    assert as_released(app.inspect("model.graph"), GRAPH) == GRAPH


def test_a_caption_that_was_stored_without_a_step_gets_one(visit, address, monkeypatch):
    damaged = STORED["localStorage"]["snakes-1"].replace('"step":2', '"step":null')
    monkeypatch.setitem(STORED["localStorage"], "snakes-1", damaged)
    app = returning(visit, address, "localStorage")
    app.click("Next step")
    expect(app.narration).to_contain_text("Only when improved.")
