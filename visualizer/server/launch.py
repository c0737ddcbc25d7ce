"""Starts Streamlit on this machine alone."""

import os
import socket
import threading
import time
import webbrowser
from collections.abc import Sequence

from visualizer.contract import Launched
from visualizer.errors import InputError
from visualizer.server.page_data import USUAL_PORT, command_line, page_data
from visualizer.streamlit_app import app

HOST = "127.0.0.1"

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


def serve(file: Launched | None, variant: str, port: int | None, browser: bool, hosts: Sequence[str]) -> None:
    chosen = _free(USUAL_PORT) or _free(0) if port is None else _free(port)
    if chosen is None:
        raise InputError(f"Port {port} is in use or not allowed. Choose another, or leave out --port.")
    command_line.file, command_line.variant, command_line.hosts = file, variant, tuple(hosts)
    command_line.displaced = port is None and chosen != USUAL_PORT
    page_data()
    threading.Thread(target=_announce, args=(chosen, browser), daemon=True).start()
    app.run(config={**SETTINGS, "server.port": chosen})


def _free(port: int) -> int | None:
    with socket.socket() as probe:
        if os.name == "posix":  # lets a restart take the port that was just closed; on Windows it would share it
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((HOST, port))
        except (OSError, OverflowError):
            return None
        return int(probe.getsockname()[1])


def _announce(port: int, browser: bool) -> None:
    """Only once the server listens, so that the address works when it is shown."""
    while True:
        with socket.socket() as probe:
            if probe.connect_ex((HOST, port)) == 0:
                break
        time.sleep(0.05)
    address = f"http://{HOST}:{port}"
    print(f"Snakes is at {address} (Ctrl-C stops it)", flush=True)
    if port != USUAL_PORT:
        taken = f"Port {USUAL_PORT} is in use. " if command_line.displaced else ""
        print(f"{taken}A browser keeps graphs by address: those from http://{HOST}:{USUAL_PORT} are there.", flush=True)
    if browser:
        webbrowser.open(address)
