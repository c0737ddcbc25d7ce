"""`make browsers`: one journey through the app, in Firefox and in WebKit: on the server, the site and the one file."""

import pytest

from tests.browser.driver import serving, site
from tests.drawings import drawn, pasted
from tests.other_browsers.drivers import firefox, webkit
from tests.processes import until
from visualizer import formats
from visualizer.cli import main

PLAYER = "const root = document.querySelector('[data-testid=player]'), {model, panes} = root?.player ?? {};"
PLACE = """const found = [...document.querySelectorAll("button, textarea")].find(
    (one) => one.getClientRects().length && (one.ariaLabel ?? one.textContent) === arguments[0]);
    const box = found?.getBoundingClientRect(); return box && [box.x + box.width / 2, box.y + box.height / 2]"""
# The file is kept in the page, as each browser has its own way with downloads.
WATCH = """window.faults = []; addEventListener("error", ({message}) => faults.push(message));
    addEventListener("unhandledrejection", ({reason}) => faults.push(String(reason)));
    HTMLAnchorElement.prototype.click = async function () { window.saved = await (await fetch(this.href)).text() }"""
PASTE = """const event = new Event("paste", {bubbles: true}), text = arguments[0];
    Object.defineProperty(event, "clipboardData", {value: {getData: () => text}}); root.dispatchEvent(event)"""
INKED = """return [...document.querySelectorAll(".legend canvas")].map(
    (one) => one.getBoundingClientRect().height > 20
        && one.getContext("2d").getImageData(0, 0, 280, 108).data.some(Boolean))"""


class Visitor:
    def __init__(self, browser):
        self.browser = browser

    def value(self, expression):
        return self.browser.run(f"{PLAYER} return {expression}")

    def wait(self, expression):
        until(lambda: self.value(expression))

    def sees(self, text):
        self.wait(f"root?.innerText.includes({text!r})")

    def click(self, *names):
        for name in names:
            until(lambda: self.browser.run(PLACE, name))  # noqa: B023 - it is called at once
            self.browser.drag(self.browser.run(PLACE, name))

    def places(self):
        """x and y of each vertex, on the page."""
        return self.browser.run(f"""{PLAYER} const view = root.player.panes.graphView;
            const {{left, top}} = view.element.getBoundingClientRect();
            return view.geometry.points.map((at) => view.toScreen(at)).flatMap(({{x, y}}) => [left + x, top + y])""")

    def enter(self, address):
        self.browser.go(address)
        self.wait("root?.dataset.step")
        self.browser.run(WATCH)

    def leave(self):
        assert [fault for fault in self.value("faults") if "ResizeObserver" not in fault] == []

    def export(self, label):
        self.value("window.saved = null")
        self.click("Share", label)
        self.wait("Boolean(window.saved)")
        return self.value("saved")


@pytest.fixture(scope="module", params=["server", "site", "file"])
def address(request, tmp_path_factory):
    if request.param == "file":
        path = tmp_path_factory.mktemp("site") / "snakes.html"
        assert main(["site", "-o", str(path)]) == 0
        yield path.as_uri()
    else:
        with serving() if request.param == "server" else site() as url:
            yield url


@pytest.mark.parametrize("launch", [firefox, webkit])
def test_play_draw_reload_open_export_and_the_offline_page(launch, address, tmp_path):
    with launch() as browser:
        user = Visitor(browser)
        user.enter(address)
        user.click("Play")
        user.wait("model.playback.step >= 2")
        user.click("Legend", "Teach", "Present")
        user.wait("model.switches.presenting")
        browser.type("p")
        user.wait("!model.switches.presenting && !document.fullscreenElement")
        user.click("Legend")
        user.sees("A zero arc")
        assert set(browser.run(INKED)) == {True}

        user.click("Close the panel", "Your graph", "Draw a new graph")
        browser.drag((300, 300))
        browser.type("pit\n")
        browser.drag((300, 300), (450, 310), (600, 320))
        browser.type("-3\n")
        user.sees("A on pit→a (−3)")
        user.click("Move")
        browser.drag((600, 320), (600, 360), (600, 400))
        assert user.places() == pytest.approx([300, 300, 600, 400], abs=2)
        browser.drag(*((800, y) for y in range(200, 301, 20)))  # vis-network takes a few moves to see a pan
        assert user.places()[1] > 320
        user.leave()
        user.enter(address)
        user.sees("A on pit→a (−3)")

        user.click("Your graph", "Open or paste…", "Pasted graph")
        browser.type("x y -2\ny z 5")
        user.sees("Edge list: 3 vertices")
        assert user.value("innerHeight - root.querySelector('dialog[open]').offsetHeight") > 150
        user.click("Open the pasted text", "Your graph", "My graphs")
        user.wait("root.querySelectorAll('.saved-graphs .open').length === 2")
        user.click("Close")
        document = pasted(12, 24, 1)
        user.browser.run(f"{PLAYER} {PASTE}", formats.write(document, "edges"))
        user.wait("model.playback.graph.arcs.length === 24")
        assert user.value("model.playback.graph.positions") == drawn([document])[0]["graph"]["positions"]
        user.click("Undo", "Share", "Copy link")
        user.sees("Link copied")

        assert "<svg" in user.export("Figure (SVG)")
        (tmp_path / "page.html").write_text(user.export("Offline page (HTML)"), "utf-8")
        user.leave()
        user.enter((tmp_path / "page.html").as_uri())
        user.click("Last step")
        user.sees("dist(z) = 3")
        user.leave()
