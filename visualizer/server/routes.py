"""HTTP in front of the operations. Plain requests, unlike script reruns, run side by side and are never dropped."""

import asyncio
import signal
import threading
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from types import FrameType

from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from visualizer.core.errors import InputError
from visualizer.core.limits import MOST_SECONDS
from visualizer.exports import dumps
from visualizer.server import memory
from visualizer.server.allowed_hosts import check_host
from visualizer.server.command_line import command_line, player_module
from visualizer.server.pool import Job, Pool

MOST_BYTES = 250_000_000
BASES = ("", "/{base:path}")  # the page asks below its own address, which server.baseUrlPath or a proxy may have moved
HEAD_START = 2.0  # seconds for the first page, whose sample comes solved, before workers compete for the processor

_pool = Pool(MOST_SECONDS, memory.most_workers(memory.available()))
_jobs: dict[str, Job] = {}  # by the random ticket that a page sends with a request, and asks for its progress with


@asynccontextmanager
async def lifespan(_app: object) -> AsyncIterator[None]:
    _pool.start(0 if command_line.file else HEAD_START)
    if threading.current_thread() is threading.main_thread():
        for number in (signal.SIGINT, signal.SIGTERM):
            _close_pool_on(number)
    try:
        yield
    finally:
        _pool.close()


def _close_pool_on(number: signal.Signals) -> None:
    """Told to stop, uvicorn first waits for every request, however long. It puts the old handlers back itself."""
    theirs = signal.getsignal(number)
    loop = asyncio.get_running_loop()
    if not callable(theirs):
        return

    def ours(number: int, frame: FrameType | None) -> None:
        loop.call_soon_threadsafe(_pool.close)
        theirs(number, frame)

    signal.signal(number, ours)


async def _operate(request: Request) -> bytes:
    job = Job(request.path_params["name"], await request.body(), request.headers.get("snakes-run", ""))
    ticket = request.headers.get("snakes-ticket", "")
    _jobs[ticket] = job
    work = asyncio.ensure_future(_pool.perform(job))
    leaving = asyncio.ensure_future(request.receive())
    try:
        await asyncio.wait((work, leaving), return_when=asyncio.FIRST_COMPLETED)
        if not work.done():
            raise ClientDisconnect
        return work.result()
    finally:
        work.cancel()
        leaving.cancel()
        _jobs.pop(ticket, None)


async def _progress(request: Request) -> bytes:
    job = _jobs.get(request.headers.get("snakes-ticket") or "none")
    return dumps(job and job.progress).encode()


async def _launched(request: Request) -> bytes:
    """The file named on the command line."""
    check_host(request.headers, command_line.hosts)
    return await asyncio.to_thread(lambda: dumps(command_line.file).encode())


def _routes(path: str, answer: Callable[[Request], Awaitable[bytes]]) -> list[Route]:
    async def respond(request: Request) -> Response:
        # Another site's page cannot send this type without a preflight, which nothing here grants.
        if request.headers.get("content-type") != "application/json":
            return PlainTextResponse("Requests must be application/json.", 415)
        length = request.headers.get("content-length", "")
        if not length.isdecimal() or int(length) > MOST_BYTES:
            return PlainTextResponse(f"A request must state its length, of at most {MOST_BYTES // 10**6} MB.", 413)
        try:
            return _reply(await answer(request), "done")
        except InputError as error:
            # Not status 400: a typing slip is an ordinary answer, and browsers log every 4xx as an error.
            return _reply(str(error).encode(errors="replace"), "refused")
        except ClientDisconnect:
            return Response(status_code=400)

    return [Route(f"{base}/snakes/{path}", respond, methods=["POST"]) for base in BASES]


def _reply(content: bytes, outcome: str) -> Response:
    # "identity" keeps Streamlit from compressing a long reel on the event loop, which all users share.
    # The outcome's header also tells our replies from a proxy's or a log-in page's.
    headers = {"Content-Encoding": "identity", f"Snakes-{outcome}": "1"}
    return Response(content, 200, headers, "application/octet-stream")


async def _player(_request: Request) -> Response:
    headers = {"Content-Encoding": "identity", "Cache-Control": "no-cache"}
    return Response(player_module(), 200, headers, "text/javascript")


ROUTES = [
    *(Route(f"{base}/snakes/player.js", _player) for base in BASES),
    *_routes("progress", _progress),
    *_routes("launched", _launched),
    *_routes("{name}", _operate),
]
