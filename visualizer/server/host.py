"""Keeps Streamlit from asking "Are you connected to the internet?" when the server stops. The player plays on."""

from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Receive, Scope, Send


class NoErrorDialogs:
    """Streamlit has no setting for this, but its page asks its host."""

    def __init__(self, app: ASGIApp):
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        asked = scope["type"] == "http" and scope["path"] == "/_stcore/host-config"
        app = JSONResponse({"allowedOrigins": [], "blockErrorDialogs": True}) if asked else self._app
        await app(scope, receive, send)
