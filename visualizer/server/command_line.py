"""What `snakes` was started with, and so what its pages are given."""

import hashlib
from dataclasses import dataclass
from functools import cache

from visualizer import player
from visualizer.core import contract
from visualizer.exports import dumps
from visualizer.operations.page_data import page_data

USUAL_PORT = 8501


@dataclass
class CommandLine:
    variant: str = "basic"
    file: contract.Launched | None = None
    hosts: tuple[str, ...] = ()  # under which the file is given out, beside loopback names
    displaced: bool = False


command_line = CommandLine()  # set once, before the server starts


@cache
def player_module() -> bytes:
    """With its data and the page's icon inside: given those, Streamlit would first import pandas and numpy."""
    variant = command_line.variant
    file = command_line.file
    stamp = hashlib.sha256(dumps({"variant": variant, "file": file}).encode()).hexdigest()[:16]
    page = page_data({}, ready=1) | {"variant": variant, "hasFile": file is not None, "stamp": stamp}
    data = dumps(contract.ServedData(page=page, usualPort=USUAL_PORT, displaced=command_line.displaced))
    icon = f'document.querySelector("link[rel~=icon]")?.setAttribute("href", "{player.ICON}");'
    mount = f"export const mount = (parent) => snakesPlayer.start(parent, {data});"
    return "\n".join([player.script("entries/server.js"), icon, mount]).encode()
