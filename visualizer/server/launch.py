"""Starts Streamlit for this machine alone, or for a room."""

import errno
import os
import socket
import threading
import time
import webbrowser
from collections.abc import Sequence
from contextlib import suppress

import streamlit as st

from visualizer.core.contract import Launched
from visualizer.core.errors import InputError
from visualizer.server.allowed_hosts import is_loopback
from visualizer.server.command_line import USUAL_PORT, command_line, player_module

HOST = "127.0.0.1"
EVERYWHERE = {"0.0.0.0": HOST, "::": "::1"}  # each with an address at which it can be reached
NOWHERE = "192.0.2.1"  # reserved for examples

# Left alone, Streamlit binds every interface, asks for an e-mail address, sends statistics and shows Deploy.
SETTINGS = {
    "server.address": HOST,
    "server.headless": True,
    "server.fileWatcherType": "none",
    "server.maxUploadSize": 1,  # files come through our own routes
    "browser.gatherUsageStats": False,
    "client.toolbarMode": "viewer",
    "logger.hideWelcomeMessage": True,
    "logger.level": "warning",
    "runner.magicEnabled": False,
    "runner.postScriptGC": False,  # a full collection at each page load would stall every user
}


def serve(
    app: st.App,
    file: Launched | None,
    variant: str,
    host: str | None,
    port: int | None,
    browser: bool,
    allowed: Sequence[str],
) -> None:
    """`host` is the address of a room's server; without one, it is this machine's alone."""
    bound = HOST if host is None else host.strip("[]")
    chosen = (_free(bound, USUAL_PORT) or _free(bound, 0)) if port is None else _free(bound, port)
    if chosen is None:
        raise InputError(f"Port {port} is in use or not allowed. Choose another, or leave out --port.")
    name = _public_name(bound)
    command_line.file = file
    command_line.variant = variant
    command_line.hosts = (*allowed, name)
    command_line.displaced = port is None and chosen != USUAL_PORT
    player_module()  # twice as fast now as among the first page's requests
    threading.Thread(target=_announce, args=(bound, name, chosen, host is not None, browser), daemon=True).start()
    app.run(config={**SETTINGS, "server.address": bound, "server.port": chosen})


def _free(host: str, port: int) -> int | None:
    foreign = InputError(f"{host!r} is not an address of this machine. With --host 0.0.0.0 it listens on all of them.")
    if not host:
        raise foreign
    with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as probe:
        if os.name == "posix":  # lets a restart take the port that was just closed; on Windows it would share it
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((host, port))
        except (OSError, OverflowError, TypeError) as error:
            if isinstance(error, OverflowError) or getattr(error, "errno", 0) in (errno.EADDRINUSE, errno.EACCES):
                return None
            raise foreign from error
        return int(probe.getsockname()[1])


def _public_name(host: str) -> str:
    """What others type to reach a server that listens on `host`."""
    if host not in EVERYWHERE:
        return host
    # Connecting a datagram socket sends nothing, but makes the system choose the address that faces the network.
    with suppress(OSError), socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.connect((NOWHERE, 9))
        return str(probe.getsockname()[0])
    return socket.gethostname()


def _announce(host: str, name: str, port: int, room: bool, browser: bool) -> None:
    """Only once the server listens, so that the address works when it is shown."""
    while True:  # with a time-out, as Windows takes two seconds to say that nothing listens
        with suppress(OSError), socket.create_connection((EVERYWHERE.get(host, host), port), timeout=0.2):
            break
        time.sleep(0.01)
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    origin = f"{scheme}://{f'[{name}]' if ':' in name else name}:{port}"
    address = f"{origin}/{st.get_option('server.baseUrlPath').strip('/')}".rstrip("/")
    lines = [f"Snakes is at {address} (Ctrl-C stops it)"]
    if room:
        own = " As a loopback address, it works on this machine alone." * is_loopback(name)
        lines.append(f"Students open that address. There is no log-in: anyone who can reach it can use it.{own}")
    if origin != (usual := f"http://{HOST}:{USUAL_PORT}"):
        taken = f"Port {USUAL_PORT} is in use. " * command_line.displaced
        lines.append(f"{taken}A browser keeps graphs by address: any from {usual} are not at this one.")
    print("\n".join(lines), flush=True)
    if browser:
        webbrowser.open(address)
