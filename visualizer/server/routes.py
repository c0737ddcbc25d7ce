"""HTTP in front of the operations. Plain requests, unlike script reruns, run side by side and are never dropped."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from visualizer.errors import InputError
from visualizer.server.pool import Pool
from visualizer.server.requests import perform

LARGE = 4_000  # bytes: a graph of some 150 arcs, which no question takes long on
UNPACKING = ("ladder", "random", "follow")  # a small request for what may be a large graph
MOST_BYTES = 250_000_000

_pool = Pool()


@asynccontextmanager
async def lifespan(_app: object) -> AsyncIterator[None]:
    _pool.warm()
    try:
        yield
    finally:
        _pool.stop()


async def _operate(request: Request) -> Response:
    # Another site's page cannot send this type without a preflight, which nothing here grants.
    if request.headers.get("content-type") != "application/json":
        return PlainTextResponse("Requests must be application/json.", 415)
    length = request.headers.get("content-length", "")
    if not length.isdecimal() or int(length) > MOST_BYTES:
        return PlainTextResponse(f"A request must state its length, of at most {MOST_BYTES // 10**6} MB.", 413)
    name = request.path_params["name"]
    try:
        return _reply(await _result(name, await request.body(), request.headers.get("snakes-run", "")))
    except InputError as error:
        # Not status 400: a typing slip is an ordinary answer, and browsers log every 4xx as an error.
        return _reply(str(error).encode(errors="replace"), {"Snakes-Refused": "1"})
    except ClientDisconnect:
        return Response(status_code=400)


async def _result(name: str, body: bytes, run: str) -> bytes:
    if len(body) < LARGE and name not in UNPACKING:
        return await run_in_threadpool(perform, name, body)
    return await _pool.perform(name, body, run)


def _reply(content: bytes, headers: dict[str, str] | None = None) -> Response:
    # "identity" keeps Streamlit from compressing a long reel on the event loop, which all users share.
    return Response(content, 200, {"Content-Encoding": "identity", **(headers or {})}, "application/octet-stream")


ROUTES = [Route("/snakes/{name}", _operate, methods=["POST"])]
