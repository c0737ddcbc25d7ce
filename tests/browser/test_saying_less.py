"""The best thing comes first and the rest on request: event chips, a reason's lead, and what gives way for room."""

from playwright.sync_api import expect

TEXTBOOK = "s t 6\ns y 7\nt x 5\nt y 8\nt z -4\nx t -2\ny x -3\ny z 9\nz s 2\nz x 7"


def chips(app):
    return app.page.get_by_role("group", name="Events of this step").get_by_role("button")


def test_a_chip_lights_its_event_and_a_screen_reader_gets_full_sentences(app):
    app.open("a b -2\nb c 1\nd c -2")
    app.click("Dismiss", "Next step")
    expect(chips(app)).to_have_text(["A is overtaken", "B is absorbed"])
    assert "A is overtaken at c by B, and vanishes" in app.narration.aria_snapshot()
    assert app.narration.locator(".spoken").bounding_box()["width"] == 1
    plain = app.picture()
    for point, leave in [
        (chips(app).last.hover, app.button("Play").hover),
        (chips(app).last.focus, chips(app).last.blur),
    ]:
        point()
        assert app.picture() != plain
        leave()
        assert app.picture() == plain


def test_a_count_of_events_opens_their_list(app):
    app.open("\n".join(f"u{i} v{i} -1" for i in range(9)))
    app.click("Next step", "9 are absorbed")
    expect(app.page.get_by_test_id("events").locator("li")).to_have_count(9)


def test_the_working_is_folded_until_it_is_asked_for_and_then_stays_open(app):
    app.click("Next step", "Next step", "Snake C")
    sums = app.page.get_by_test_id("reason").locator("li").first
    expect(app.button("Try h→t = −1")).to_be_in_viewport(ratio=1)
    expect(sums).to_be_hidden()
    app.click("Show the working")
    expect(app.button("Hide the working")).to_be_focused()
    app.sample("absorbed")
    app.click("Next step")
    expect(sums).to_be_visible()


def test_the_close_up_has_the_deciding_arc_even_where_the_reason_does_not_name_it(app):
    app.generate("Random graph…", n=60, m=120, seed=3)
    app.generated()
    app.click("Next step")
    outside = 0
    for name in app.inspect("model.snapshot.moves.map(({name}) => name)")[:25]:
        app.inspect(f"model.select({{kind: 'snake', id: '{name}'}}, {{panel: 'why'}})")
        app.inspect("model.playback.loader.settled()")
        arc = app.inspect("model.playback.deciding?.event === model.event ? model.playback.deciding.arc : null")
        if arc is not None:
            shown = app.in_front("geometry.graph")
            expect(app.page.locator(".close-up")).to_be_visible()
            assert app.arcs[arc][:2] in [[shown["vertices"][u], shown["vertices"][v]] for u, v, _ in shown["arcs"]]
            light = app.inspect("model.event.light")
            outside += all(arc not in light.get(role, []) for role in ("arcs", "stops", "rivals", "would"))
    assert outside


def test_the_profile_gives_way_to_compare_and_a_panel_and_comes_back(app):
    app.open(TEXTBOOK)
    app.press("ArrowRight", "c", "h")
    app.click("Tables")
    profile = app.page.get_by_test_id("profile")
    expect(profile).to_be_hidden()
    expect(app.page.get_by_text("to see the profile")).to_be_visible()
    assert app.in_front("viewport.camera.scale") > 0.5
    app.click("Close the panel")
    expect(profile).to_be_visible()


def test_a_table_breaks_long_names_and_no_number(app):
    app.open(f"{'Llanfair' * 5} {'Taumata' * 5} -123456\n{'Taumata' * 5} c 1000/3")
    app.click("Next step")
    lines = """(cells) => cells.map((cell) => {
        const range = new Range();
        range.selectNodeContents(cell.querySelector("mark") ?? cell);
        return range.getClientRects().length })"""
    for panel, cells in [("Tables", "td:not(:first-child)"), ("Answer", "td:nth-child(2)")]:
        app.click(panel)
        assert set(app.panel.locator(cells).evaluate_all(lines)) == {1}
        assert app.panel.locator(".body").evaluate("(body) => body.scrollWidth <= body.clientWidth")
