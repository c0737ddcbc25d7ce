"""The player in Chromium, beside the baseline in the same browser."""

import json
import tempfile
import time
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from tests.benchmarks.measure import ms, table
from tests.browser import chromium
from tests.browser.driver import Player, serving, streamlit
from tests.drawings import drawn, pasted
from tests.graphs import reweighed, run, saved_all
from visualizer import formats
from visualizer.graphs.generators import ladder, random_graph
from visualizer.server.launch import SETTINGS

VIEW = {"width": 1280, "height": 720}

# Both clocks stop in a task posted from the next animation frame, which runs once that frame has been painted.
PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"
OUR_CLICK = f"""async (button) => {{
    const start = performance.now(); button.click(); await {PAINTED}; return performance.now() - start }}"""
THEIR_CLICK = f"""async (button) => {{
    const drawn = new Promise((done) => addEventListener("message", ({{data}}) => data === "drawn" && done()));
    const start = performance.now(); button.click(); await drawn;
    await {PAINTED}; return performance.now() - start }}"""
OUR_OPENING = f"""async (root, text) => {{
    const {{model}} = root.player, old = model.playback.reel;
    const isSolved = () => model.playback.reel && model.playback.reel !== old;
    const solved = new Promise((done) => model.subscribe(() => isSolved() && done()));
    const clipboardData = new DataTransfer(); clipboardData.setData("text", text);
    const start = performance.now();
    root.dispatchEvent(new ClipboardEvent("paste", {{clipboardData, bubbles: true}}));
    await solved; await {PAINTED}; return performance.now() - start }}"""
OUR_EDIT = f"""async (root, weight) => {{
    const {{model}} = root.player, field = root.querySelector(".inspector input"), old = model.playback.reel;
    const isSolved = () => model.playback.reel && model.playback.reel !== old;
    const solved = new Promise((done) => model.subscribe(() => isSolved() && done()));
    const start = performance.now();
    field.value = weight; field.dispatchEvent(new KeyboardEvent("keydown", {{key: "Enter"}}));
    await solved; await {PAINTED}; return performance.now() - start }}"""
FRAME_RATE = """async (root) => {
    root.player.navigation.next();
    const start = await new Promise(requestAnimationFrame);
    let frames = 0, now = start;
    for (; root.querySelector("[data-moving]"); frames++) now = await new Promise(requestAnimationFrame);
    return frames ? 1000 * frames / (now - start) : null }"""
SCRUB_RATE = """async (slider) => {
    const start = await new Promise(requestAnimationFrame);
    let frames = 0, now = start;
    for (let step = 0; step <= slider.max; step += 5, frames++) {
        slider.value = step; slider.dispatchEvent(new Event("input")); now = await new Promise(requestAnimationFrame);
    }
    return 1000 * frames / (now - start) }"""


def baseline_flags():
    return [f"--{name}={value}" for name, value in SETTINGS.items()]


def baseline(folder):
    return streamlit(Path(__file__).with_name("baseline_app.py"), *baseline_flags(), "--", folder)


class Bench:
    def __init__(self, browser, ours, theirs, folder):
        self.browser, self.ours, self.theirs, self.folder = browser, ours, theirs, folder

    @contextmanager
    def player(self, document):
        """Yields the player, and the seconds from pasting the edge list to its first picture with snakes."""
        with self.browser.new_context(viewport=VIEW) as context:
            app = Player(context.new_page(), self.ours)
            text = formats.write(document, "snakes" if document.positions else "edges")
            opening = app.root.evaluate(OUR_OPENING, text) / 1000
            self.rest(app)
            app.inspect("model.showMessage(null)")
            yield app, opening
            assert app.faults == []

    def baseline_clicks(self, document, button, times):
        """The run and the layout are made beforehand, in the baseline's favour."""
        steps = [{"potential": list(s.potential.values()), "reduced": s.reduced} for s in run(document)]
        data = {
            "positions": drawn([document])[0]["graph"]["positions"],
            "arcs": [arc[:2] for arc in document.arcs],
            "steps": steps,
        }
        name = f"{len(document.vertices)}-{time.monotonic_ns()}.json"
        Path(self.folder, name).write_text(json.dumps(data))
        with self.browser.new_context(viewport=VIEW) as context:
            page = context.new_page()
            page.goto(f"{self.theirs}/?graph={name}")
            taken = []
            for _ in range(times):
                page.wait_for_timeout(300)
                taken.append(page.get_by_role("button", name=button).evaluate(THEIR_CLICK) / 1000)
        return taken

    def clicks(self, document, least):
        with self.player(document) as (app, _):
            taken = []
            while len(taken) < least:
                app.click("First step")
                for _ in range(app.inspect("model.lastStep")):
                    app.settle()
                    app.page.wait_for_timeout(300 + len(taken) % 17)  # at every phase of the display's beat
                    taken.append(app.button("Next step").evaluate(OUR_CLICK) / 1000)
        return taken

    def edits(self, document):
        """A new weight for one arc after another, at step 1. Each is a graph that the server has not seen."""
        with self.player(document) as (app, _):
            app.click("Next step", "Edit")
            taken = []
            for arc in range(12):
                app.inspect(f"graphView.onClick({{kind: 'arc', id: {arc}}})")
                app.page.wait_for_timeout(300)
                taken.append(app.root.evaluate(OUR_EDIT, str(document.arcs[arc][2] + 1)) / 1000)
                self.rest(app)
        return taken

    def rest(self, app):
        app.root.evaluate("(root) => root.player.model.playback.loader.settled()")

    def stepping(self):
        for n, m in ((30, 60), (300, 900)):
            document = random_graph(n, m, 1)
            theirs = median(self.baseline_clicks(document, "Next step", 16)[1:])
            click, edit = median(self.clicks(document, 30)), median(self.edits(document))
            yield [f"click to paint, {n} / {m}", ms(click), ms(theirs), f"{theirs / click:.1f}× faster"]
            yield [f"edit to new snakes, {n} / {m}", ms(edit), ms(theirs), f"{theirs / edit:.1f}× faster"]
        large = self.clicks(random_graph(2000, 10_000, 1), 20)
        ratio = f"{median(large) / click:.1f}× its time; slowest step {ms(max(large))}"
        yield ["click to paint, 2,000 / 10,000", ms(median(large)), f"ours at 300 / 900: {ms(click)}", ratio]

    def animation(self, n, m):
        with self.player(random_graph(n, m, 1)) as (app, _):
            rates = [app.root.evaluate(FRAME_RATE) for _ in range(app.inspect("model.lastStep"))]
        rates = list(filter(None, rates))
        return [
            f"animation, {n} / {m}",
            f"{median(rates):.0f} frames/s",
            "60 frames/s",
            f"slowest step {min(rates):.0f}",
        ]

    def openings(self):
        graphs = {  # a new graph each time, so that no cache helps
            "1,000 / 3,000": lambda turn: random_graph(1000, 3000, 100 + turn),
            "the 401-vertex ladder": lambda turn: replace(ladder(200), arcs=(*ladder(200).arcs, (0, 0, turn))),
            "2,000 / 10,000": lambda turn: random_graph(2000, 10_000, 100 + turn),
        }
        ours, theirs = {name: [] for name in graphs}, []
        for turn in range(3):
            for name, make in graphs.items():
                with self.player(make(turn)) as (_, opening):
                    ours[name].append(opening)
            theirs += self.baseline_clicks(random_graph(1000, 3000, 100 + turn), "Open", 1)
        yield from self.pastings(median(theirs))
        for name, taken in ours.items():
            ratio = f"{median(taken) / median(theirs):.2f}× its time"
            yield [f"first picture of {name}", ms(median(taken)), f"1,000 / 3,000: {ms(median(theirs))}", ratio]

    def pastings(self, theirs):
        """What the layout adds: the same graphs are pasted with their positions, too. `theirs` is for 1,000 / 3,000."""
        bare, given, larger = [], [], []
        for seed in range(9):
            document = pasted(12, 24, seed)
            placed = replace(document, positions=tuple(map(tuple, drawn([document])[0]["graph"]["positions"])))
            placed = reweighed(placed, 0, 99)  # or the server would have its run already
            for one, taken in ((document, bare), (placed, given), (pasted(30, 55, seed), larger)):
                with self.player(one) as (_, opening):
                    taken.append(opening)
        ratio = f"{median(bare) / median(given):.2f}× its time"
        yield ["first picture of 12 / 24", ms(median(bare)), f"ours with positions given: {ms(median(given))}", ratio]
        ratio = f"{median(larger) / theirs:.2f}× its time"
        yield ["first picture of 30 / 55", ms(median(larger)), f"1,000 / 3,000: {ms(theirs)}", ratio]

    def restoring(self):
        taken = []
        for count in (200, 2000):
            with self.browser.new_context(viewport=VIEW) as context:
                app, data = Player(context.new_page(), self.ours), saved_all(count)
                start = time.perf_counter()
                app.upload("my-graphs.json", data)
                app.page.wait_for_function("document.querySelector('.saved-graphs .open')", timeout=120_000)
                taken.append(time.perf_counter() - start)
        return ["Restore, 200 → 2,000 graphs", " → ".join(map(ms, taken)), "", f"{taken[1] / taken[0]:.1f}× the time"]

    def rows(self):
        yield from self.stepping()
        yield self.animation(300, 900)
        yield from self.openings()
        with self.player(ladder(200)) as (app, _):
            rate = app.page.get_by_label("Timeline").evaluate(SCRUB_RATE)
            yield ["scrubbing the ladder", f"{rate:.0f} frames/s", "", ""]
        yield self.restoring()


def main():
    with (
        tempfile.TemporaryDirectory() as folder,
        serving() as ours,
        baseline(folder) as theirs,
        sync_playwright() as play,
    ):
        bench = Bench(chromium.launch(play), ours, theirs, folder)
        table(f"Player (Chromium {bench.browser.version})", ["what", "player", "baseline", ""], bench.rows())
