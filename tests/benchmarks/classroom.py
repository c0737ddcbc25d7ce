"""Thirty users edit their own graphs on one server on loopback, alone and while a heavy graph is being solved."""

import http.client
import json
import random
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from statistics import median, quantiles

from tests.benchmarks.measure import ms, table
from tests.browser.driver import started
from tests.endless import long_ladder
from tests.processes import is_busy, until
from visualizer import formats
from visualizer.graphs.generators import random_graph

USERS, EDITS = 30, 16
ROUND = 8  # seconds, about


def sent(address, document, question):
    """Gives a function that sends the request, and gives its connection."""
    body = json.dumps({"graph": formats.to_wire(document), "variant": "basic", "question": question}).encode()

    def send():
        connection = http.client.HTTPConnection(address.removeprefix("http://"))
        connection.request("POST", "/snakes/ask", body, {"Content-Type": "application/json"})
        return connection

    return send


def waited(send):
    start = time.perf_counter()
    with closing(send()) as connection:
        reply = connection.getresponse()
        assert reply.headers["Snakes-Done"]
        reply.read()
    return time.perf_counter() - start


def abandoned(sends):
    """Each is given up after a moment, as by a reload."""
    for send in sends:
        with closing(send()):
            time.sleep(ROUND / len(sends))


def lesson(address, heavy, seed):
    """Each user's waits."""

    def user(number):
        rng, taken = random.Random(number), []
        for edit in range(EDITS):
            time.sleep(rng.uniform(0, 2 * ROUND / EDITS))
            taken.append(waited(sent(address, random_graph(15, 25, seed + number * EDITS + edit), "reel 0")))
        return taken

    with ThreadPoolExecutor(USERS + 1) as pool:
        burden = pool.submit(heavy)
        taken = [one for times in pool.map(user, range(USERS)) for one in times]
        burden.result()
    return taken


def rows(address, server):
    ladders = [sent(address, formats.read(long_ladder(10_000 + i)).document, "counts") for i in range(10)]
    large = sent(address, random_graph(20_000, 100_000, 1), "counts")
    burdens = {
        "nothing": lambda: None,
        "20,000 vertices and 100,000 arcs are solved": lambda: waited(large),
        "ten ladders of k = 10,000 are abandoned": lambda: abandoned(ladders),
    }
    quiet = None
    for number, (name, heavy) in enumerate(burdens.items()):
        until(lambda: not is_busy(server))
        taken = lesson(address, heavy, 1000 * number)
        most = quantiles(taken, n=20)[-1]
        quiet = quiet or most
        yield [name, ms(median(taken)), ms(most), f"{most / quiet:.1f}×", ms(max(taken))]


def ending(address, server):
    """Seconds from giving work up until no worker uses the processor."""
    with closing(sent(address, formats.read(long_ladder(10_000)).document, "counts")()):
        time.sleep(4)
    start = time.perf_counter()
    until(lambda: not is_busy(server))
    return time.perf_counter() - start


def main():
    with started() as (address, server):
        headings = ["meanwhile", "median", "95%", "over the quiet server's", "worst"]
        table(f"{USERS} users: from an edit to its run", headings, rows(address, server))
        print(f"\nAbandoned work has ended after at most {ending(address, server):.1f} s.")
