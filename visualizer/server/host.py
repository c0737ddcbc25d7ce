"""The server as a host: the names that it answers to, and what it tells Streamlit's page."""

import json
from collections.abc import Collection, Mapping
from ipaddress import ip_address
from urllib.parse import urlsplit

from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from visualizer.core.errors import InputError


def name_of(host: str) -> str:
    """A Host header without its port, in one spelling. Empty if it is no such header."""
    host = host.strip()
    try:
        bare = host.count(":") > 1 and "[" not in host  # an IPv6 address, as it is typed
        return "" if "@" in host else (urlsplit(f"//[{host}]" if bare else f"//{host}").hostname or "").rstrip(".")
    except ValueError:
        return ""


def is_loopback(name: str) -> bool:
    try:
        return ip_address(name).is_loopback
    except ValueError:
        return name == "localhost" or name.endswith(".localhost")


def check_host(headers: Mapping[str, str], allowed: Collection[str]) -> None:
    """Any site can point a name of its own at 127.0.0.1. Its pages could then read whatever is given to ours."""
    forwarded = headers.get("x-forwarded-host")
    for name in map(name_of, [headers.get("host", ""), *(forwarded.split(",") if forwarded else ())]):
        if not name or not (is_loopback(name) or name in map(name_of, allowed)):
            raise InputError(
                f"The file that Snakes was started with is not given to a page at {name or 'this address'}. "
                f"To allow that, start it with --allow-host {name or 'NAME'}."
            )


class NoErrorDialogs:
    """Keeps Streamlit from asking "Are you connected to the internet?" when the server stops. The player plays on.

    Streamlit has no setting for this, but its page asks its host.
    """

    def __init__(self, app: ASGIApp):
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or not scope["path"].endswith("/_stcore/host-config"):
            await self._app(scope, receive, send)
            return
        start: Message = {}

        async def amended(message: Message) -> None:
            if message["type"] == "http.response.start":
                start.update(message)
            elif start["status"] == 200 and scope["method"] == "GET":
                headers = {k.decode(): v.decode() for k, v in start["headers"] if not k.startswith(b"content-")}
                config = json.loads(message["body"]) | {"blockErrorDialogs": True}
                await JSONResponse(config, headers=headers)(scope, receive, send)
            else:
                await send(start)
                await send(message)

        uncompressed = [header for header in scope["headers"] if header[0] != b"accept-encoding"]
        await self._app({**scope, "headers": uncompressed}, receive, amended)


class Preloading:
    """Has a browser fetch and compile the player while it loads Streamlit's own page."""

    def __init__(self, app: ASGIApp):
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def amended(message: Message) -> None:
            if message["type"] == "http.response.start" and scope["path"].endswith("/"):
                message["headers"] = [*message["headers"], (b"link", b"<snakes/player.js>; rel=modulepreload")]
            await send(message)

        await self._app(scope, receive, amended)
