"""Starts the app, and works its page as a user would. The benchmarks use this too."""

import re
import socket
import subprocess
import sys
import tempfile
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from playwright.sync_api import expect

from tests.processes import listens, until

expect.set_options(timeout=20_000)


@contextmanager
def started(*arguments, command=(sys.executable, "-m", "visualizer"), cwd=None, port=("--port", "0")):
    """Yields the address that `snakes` prints, and its process."""
    words = [*command, *arguments, *port, "--no-browser"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True, cwd=cwd) as server:
        try:
            yield re.search(r"http://127\.0\.0\.\d+:\d+\S*", server.stdout.readline())[0], server
        finally:
            server.terminate()


@contextmanager
def serving(*arguments, **options):
    with started(*arguments, **options) as (address, _):
        yield address


@contextmanager
def streamlit(target, *flags, cwd=None):
    """Yields the address of `streamlit run`."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    own = [
        "--server.address=127.0.0.1",
        f"--server.port={port}",
        "--server.headless=true",
        "--logger.hideWelcomeMessage=true",
    ]
    with subprocess.Popen([sys.executable, "-P", "-m", "streamlit", "run", target, *own, *flags], cwd=cwd) as server:
        try:
            until(lambda: listens(port))
            yield f"http://127.0.0.1:{port}"
        finally:
            server.terminate()


@contextmanager
def hosting(folder):
    """Yields the address of a plain file server."""

    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=folder)) as server:
        server.handle_error = lambda *_: None  # a page that closes in mid-download
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


@contextmanager
def site():
    """Yields the address of a new static site, under a sub-path."""
    with tempfile.TemporaryDirectory() as folder, hosting(folder) as address:
        subprocess.run([sys.executable, "-m", "visualizer", "site", "-o", f"{folder}/course/snakes"], check=True)
        yield f"{address}/course/snakes/"


class Player:
    """One tab. `faults` gathers console errors, and requests to anywhere but the page's own server."""

    def __init__(self, page, address):
        self.page, self.address, self.faults = page, address, []
        self.root = page.get_by_test_id("player")
        self.narration = page.get_by_test_id("narration")
        self.panel = page.locator("aside.panel")
        self.message = page.locator(".messages")
        home = re.split("[?#]", address)[0]
        page.on("console", lambda message: message.type == "error" and self.faults.append(message.text))
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        allowed = (home, home.replace("http", "ws", 1), "blob:", "data:")
        for event in ("request", "websocket"):
            page.on(event, lambda sent: sent.url.startswith(allowed) or self.faults.append(f"request to {sent.url}"))
        page.goto(address)
        self.ready()

    def ready(self):
        expect(self.root).to_have_attribute("data-step", re.compile(r"\d"), timeout=60_000)

    def reload(self):
        self.page.reload()
        self.ready()

    def at(self, step, phase=None):
        expect(self.root).to_have_attribute("data-step", str(step))
        if phase:
            expect(self.root).to_have_attribute("data-phase", phase)

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def click(self, *names):
        for name in names:
            self.button(name).click()

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def sample(self, name):
        self.page.get_by_label("Sample").select_option(name)
        self.at(0)

    def paste(self, text):
        self.click("Your graph", "Open or paste…")
        self.page.get_by_label("Pasted graph").fill(text)
        self.click("Open the pasted text")

    def open(self, text):
        self.paste(text)
        expect(self.message).to_contain_text(re.compile(r"Read \d"))
        self.at(0)

    def upload(self, name, data):
        self.page.get_by_label("Graph file").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})

    def generate(self, kind, **fields):
        self.click("Your graph", kind)
        for name, value in fields.items():
            field = self.page.locator(f"dialog[open] [name={name}]")
            field.set_checked(value) if isinstance(value, bool) else field.fill(str(value))
        self.click("Make it")

    def generated(self):
        expect(self.page.locator("dialog[open]")).to_have_count(0, timeout=60_000)
        self.ready()

    def my_graphs(self):
        """Opens the dialog, and gives its rows."""
        self.click("Your graph", "My graphs")
        expect(self.page.locator(".saved-graphs li").first).to_be_visible()
        return self.page.locator(".saved-graphs li:has(.open)")

    def download(self, label):
        if "PDF" in label and self.page.locator("meta[content='snakes site']").count():
            self.page.evaluate("() => { window.print = () => {} }")
            self.click("Share", label)
            expect(self.message).to_contain_text("choose Save as PDF")
            return self.page.pdf(prefer_css_page_size=True)
        with self.page.expect_download(timeout=120_000) as started:
            self.click("Share", label)
        return Path(started.value.path()).read_bytes()

    def inspect(self, expression):
        """Positions cannot be read off a canvas."""
        return self.root.evaluate(f"({{player: {{model, panes: {{graphView}}}}}}) => {expression}")

    def in_front(self, expression):
        """Of the close-up's graph view, while that is up."""
        self.settle()
        return self.root.evaluate(f"({{player}}) => player.panes.front().view.{expression}")

    @property
    def arcs(self):
        graph = self.inspect("model.playback.graph")
        return [[graph["vertices"][u], graph["vertices"][v], weight] for u, v, weight in graph["arcs"]]

    def locate(self, point):
        """The place on the page of a point of the picture."""
        self.settle()
        box, at = self.page.locator(".graph-view").first.bounding_box(), self.inspect(f"graphView.toScreen({point})")
        return box["x"] + at["x"], box["y"] + at["y"]

    def vertex(self, name):
        return self.locate(f"graphView.geometry.points[model.playback.graph.vertices.indexOf({name!r})]")

    def arc(self, number):
        return self.locate(f"graphView.geometry.curves[{number}].label")

    def drag(self, *points):
        mouse = self.page.mouse
        mouse.move(*points[0])
        mouse.down()
        for point in points[1:]:
            mouse.move(*point, steps=6)
        mouse.up()

    def settle(self):
        self.frame()
        expect(self.page.locator("[data-moving]")).to_have_count(0)

    def frame(self):
        self.page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")

    def picture(self):
        self.settle()
        return self.page.locator(".graph-view").first.screenshot()

    def watch_labels(self):
        """Returns a function that gives every text painted on a canvas since."""
        self.page.evaluate("""() => {
            const {prototype} = CanvasRenderingContext2D, {fillText} = prototype;
            window.painted = new Set();
            prototype.fillText = function (...words) { painted.add(words[0]); fillText.apply(this, words) } }""")
        return lambda: set(self.page.evaluate("[...painted]"))

    def distances(self):
        if self.button("Answer").get_attribute("aria-pressed") != "true":
            self.click("Answer")
        table = self.page.get_by_test_id("distances")
        expect(table).to_be_visible()
        return dict(row.split("\t")[:2] for row in table.locator("tbody tr").all_inner_texts())
