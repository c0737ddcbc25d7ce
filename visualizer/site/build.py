"""The site's files. Python comes as a script, which loads from a file, in a sandboxed frame and from any host alike."""

import hashlib
import html
from collections.abc import Mapping
from pathlib import Path

from visualizer import formats, player
from visualizer.core import contract
from visualizer.core.document import Document
from visualizer.exports import dumps
from visualizer.operations.page_data import page_data
from visualizer.site.packing import licences, packed
from visualizer.site.runtime import runtime

FILES = ("index.html", "python.js", "licences.txt")

PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="snakes site">
<link rel="icon" href="{icon}">
<title>Snakes</title>
<style>{css}</style>
</head>
<body>
<noscript>Snakes needs JavaScript.</noscript>
<script>{script}</script>
<script>snakesPlayer.start(document.body, {data});</script>
{python}
</body>
</html>
"""


def site(own: Mapping[str, Document], one_file: bool, runtime_folder: Path | None = None) -> dict[str, str]:
    """By name; index.html alone if it is to be `one_file`."""
    python = f'snakesPlayer.arrived("{packed(runtime(runtime_folder))}");'
    if one_file:
        rest = f"<template><pre>{html.escape(licences())}</pre></template>\n<script>{python}</script>"
        # A file that was cut short never gets to its last script.
        rest = f'<script>addEventListener("load", () => snakesPlayer.arrived(null))</script>\n{rest}'
        return {"index.html": _page(own, rest)}
    # The query keeps a browser from using an older site's Python with this page.
    address = f"python.js?{hashlib.sha256(python.encode()).hexdigest()[:12]}"
    failed = "snakesPlayer.arrived(null)"  # which does nothing once it has arrived
    tag = f'<script async src="{address}" onload="{failed}" onerror="{failed}"></script>'
    return dict(zip(FILES, (_page(own, tag), python, licences()), strict=True))


def name_of(document: Document) -> str:
    """A browser remembers a listed graph by its name, so another graph must never get the same one."""
    return f"own-{hashlib.sha256(formats.write(document, 'snakes').encode()).hexdigest()[:12]}"


def is_ours(path: Path) -> bool:
    """Was this page made here?"""
    with path.open("rb") as file:
        return b'content="snakes site"' in file.read(400)


def _page(own: Mapping[str, Document], python: str) -> str:
    worker = Path(__file__).with_name("worker.js").read_text(encoding="utf-8")
    data = dumps(contract.SiteData(page=page_data(own, ready=None), worker=worker))
    script = player.script("entries/site.js")
    safe = data.replace("<", "\\u003c")  # Users' text must not end the script.
    return PAGE.format(icon=player.ICON, css=player.styles(), script=script, data=safe, python=python)
