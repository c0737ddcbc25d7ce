"""Middleware that amends the replies of Streamlit's own routes."""

import json

from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send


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
