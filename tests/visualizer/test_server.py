"""The server as a process, over HTTP."""

import base64
import http.client
import json
import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from tests.browser.driver import serving, started
from tests.endless import bomb, long_ladder
from tests.graphs import typed
from tests.processes import is_busy, is_running, until, workers_of
from visualizer import formats


def send(address, route, fields, **headers):
    connection = http.client.HTTPConnection(address.removeprefix("http://"), timeout=120)
    headers = {"Content-Type": "application/json"} | {name.replace("_", "-"): value for name, value in headers.items()}
    connection.request("POST", f"/snakes/{route}", json.dumps(fields), headers)
    return connection


def post(address, route, fields, **headers):
    with closing(send(address, route, fields, **headers)) as connection:
        reply = connection.getresponse()
        return json.load(reply) if reply.headers["Snakes-Done"] else f"{reply.status}: {reply.read().decode()}"


def question(document, asked):
    return {"graph": formats.to_wire(document), "variant": "basic", "question": asked}


def solving(address):
    connection = send(address, "ask", question(formats.read(long_ladder()).document, "counts"), Snakes_Ticket="7")
    until(lambda: "snakes left" in str(post(address, "progress", None, Snakes_Ticket="7")))
    return connection


def test_thirty_users_each_get_their_own_graph_and_forms_from_other_sites_nothing():
    with serving() as address, ThreadPoolExecutor(30) as pool:

        def ask(user):
            return post(address, "ask", question(typed(f"a user{user} -{user + 1}"), "result 0"))["text"]

        assert list(pool.map(ask, range(30))) == [f"From a: dist(user{user}) = −{user + 1}." for user in range(30)]
        assert post(address, "ask", {}, Content_Type="text/plain").startswith("415")


def test_tiny_requests_that_unpack_to_much_work_hold_nobody_up_and_end_with_their_connections():
    assert len(bomb()) < 1000
    with started() as (address, server):
        request = {"name": "", "options": {}, "data": base64.b64encode(bomb()).decode()}
        bombs = [send(address, "read", request, Snakes_Ticket=str(number)) for number in range(6)]
        until(lambda: any("Waiting" in str(post(address, "progress", None, Snakes_Ticket=str(n))) for n in range(6)))
        assert post(address, "read", {"name": "", "options": {}, "text": "a b -3"})["graph"]["arcs"] == [[0, 1, "-3"]]
        for connection in bombs:
            connection.close()
        until(lambda: not is_busy(server), 30)


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT, signal.SIGKILL])
def test_a_busy_server_stops_and_takes_its_workers_with_it(number):
    with started() as (address, server), closing(solving(address)):
        workers = [worker.pid for worker in workers_of(server)]
        server.send_signal(number)
        server.wait(30)
        until(lambda: not any(map(is_running, workers)), 30)
        assert len(workers) >= 2


def test_the_file_is_given_only_under_a_loopback_name_or_an_allowed_one():
    with serving("worked-example", "--allow-host", "Class.Example:8080") as address:
        for host in ("localhost:1", "127.0.0.2", "[::1]:8501", "a.localhost", "class.example", "CLASS.example.:80"):
            assert post(address, "launched", None, Host=host)["opened"]["summary"].startswith("7 vertices")
        for host in ("other.example", "127.0.0.1.example", "localhost.example", "a@localhost", "[", "0.0.0.0", ""):
            assert "--allow-host" in post(address, "launched", None, Host=host)
        assert "--allow-host other.example" in post(address, "launched", None, X_Forwarded_Host="other.example")
        assert post(address, "ask", question(typed("a b -1"), "result 0"), Host="other.example")["reached"] == 2
