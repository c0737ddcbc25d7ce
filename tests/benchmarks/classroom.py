"""Thirty users edit their own graphs on one server on loopback, alone and while a heavy graph is being solved."""

import json
import random
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from statistics import median, quantiles

from tests.benchmarks.measure import ms, table
from tests.browser.driver import serving
from visualizer import formats
from visualizer.generate import ladder, random_graph

USERS, EDITS = 30, 5
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def asker(address, document, question):
    body = json.dumps({"graph": formats.to_wire(document), "variant": "basic", "question": question}).encode()

    def ask():
        start = time.perf_counter()
        with DIRECT.open(
            urllib.request.Request(f"{address}/snakes/ask", body, {"Content-Type": "application/json"})
        ) as reply:
            assert "Snakes-Refused" not in reply.headers
            reply.read()
        return time.perf_counter() - start

    return ask


def lesson(address, name, heavy, seed):
    def user(number):
        rng, taken = random.Random(number), []
        for edit in range(EDITS):
            time.sleep(rng.uniform(0, 1))
            taken.append(asker(address, random_graph(15, 25, seed + number * EDITS + edit), "reel 0")())
        return taken

    with ThreadPoolExecutor(USERS + 1) as pool:
        burden = heavy and pool.submit(heavy)
        taken = [one for times in pool.map(user, range(USERS)) for one in times]
    return [
        name,
        ms(median(taken)),
        ms(quantiles(taken, n=20)[-1]),
        ms(max(taken)),
        f"{burden.result():.1f} s" if burden else "",
    ]


def main():
    with serving() as address:
        burdens = {
            "nothing": None,
            "a 1,001-vertex ladder": asker(address, ladder(500), "reel 0"),
            "20,000 vertices, 100,000 arcs": asker(address, random_graph(20_000, 100_000, 1), "counts"),
        }
        rows = (lesson(address, name, heavy, 1000 * i) for i, (name, heavy) in enumerate(burdens.items()))
        table(f"{USERS} users: from an edit to its run", ["meanwhile", "median", "95%", "worst", "the heavy one"], rows)
