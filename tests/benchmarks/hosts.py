"""The static site beside the Streamlit app, and that beside the least Streamlit page."""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from tests.benchmarks.measure import ms, table
from tests.benchmarks.player import PAINTED, VIEW, Bench, baseline_flags
from tests.browser import chromium
from tests.browser.driver import Player, serving, site, streamlit
from visualizer.graphs.generators import random_graph

PICTURE, LINE = "[data-testid=player][data-step]", "[data-testid=stText]"
SHOWN = f"""(selector) => new Promise((done) => {{
    const look = () => document.querySelector(selector) ? done({PAINTED}) : requestAnimationFrame(look); look() }})"""


def until_shown(browser, start, selector):
    """Seconds from `start`, which enters a context that gives an address, to the first picture in a new profile."""
    with browser.new_context(viewport=VIEW) as context, ExitStack() as stack:
        page = context.new_page()
        time.sleep(1)
        began = time.perf_counter()
        page.goto(start if isinstance(start, str) else stack.enter_context(start()), wait_until="commit")
        page.evaluate(SHOWN, selector)
        taken = time.perf_counter() - began
        page.close()
        return taken


def in_turns(browser, *rivals):
    return map(median, zip(*([until_shown(browser, *one) for one in rivals] for _ in range(9)), strict=True))


def row(what, ours, beside, theirs):
    return [what, ms(ours), f"{beside}: {ms(theirs)}", f"{ours / theirs:.2f}×"]


def rows(browser, folder):
    line, file = Path(folder, "line.py"), Path(folder, "snakes.html")
    line.write_text("import streamlit as st\nst.text('One line')")
    ours, least = in_turns(browser, (serving, PICTURE), (lambda: streamlit(line, *baseline_flags()), LINE))
    yield row("from `snakes` to its first picture", ours, "one line in Streamlit", least)
    subprocess.run([sys.executable, "-m", "visualizer", "site", "-o", file], check=True)
    with serving() as server, site() as static:
        served, hosted, opened = in_turns(browser, *((one, PICTURE) for one in (server, static, file.as_uri())))
        yield row("the site's first picture", hosted, "the app", served)
        yield row(f"the same from one file, of {file.stat().st_size / 1e6:.1f} MB", opened, "the app", served)
        with browser.new_context(viewport=VIEW) as context:
            began = time.perf_counter()
            Player(context.new_page(), static).open("a b -1")
            yield ["from opening the site to a pasted graph", ms(time.perf_counter() - began), "", ""]
        for n, m in ((30, 60), (300, 900)):
            taken = {server: [], static: []}
            for seed in range(3):
                for address in taken:
                    taken[address] += Bench(browser, address, None, None).edits(random_graph(n, m, 1 + seed))
            yield row(f"edit to new snakes, {n} / {m}", median(taken[static]), "the app", median(taken[server]))


def main():
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # as on a user's machine, where pip has compiled Streamlit too
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as play:
        table("Starting, and the site", ["what", "time", "beside", "ratio"], rows(chromium.launch(play), folder))
