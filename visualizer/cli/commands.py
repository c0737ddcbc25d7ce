"""What each command does."""

import argparse
import json
import os
import shutil
import sys
from itertools import chain
from pathlib import Path
from typing import NoReturn

from tqdm import tqdm

from solver import analysis
from solver.analysis import Answer, answer_from
from visualizer import formats
from visualizer.cli import importing, output, text
from visualizer.cli.files import write_whole
from visualizer.cli.loading import load, load_with_data, options_in, report, with_source
from visualizer.cli.why_text import all_lives, life
from visualizer.core import limits
from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.core.spelling import count
from visualizer.exports.reports import check_json, solve_json, trace_json, why_json
from visualizer.graphs.positions import from_file
from visualizer.story.claims.verdicts import verdicts
from visualizer.story.reasons.shrink_goals import claim_target, event_target
from visualizer.story.reasons.snake_history import replayed_life
from visualizer.story.recording import Recording
from visualizer.story.words import listing

# The app and the export are imported when needed: Streamlit would slow every other command's start.


def app(arguments: argparse.Namespace) -> None:
    file = None
    if arguments.file is not None:
        from visualizer.operations.catalogue import launched

        reading, data = load_with_data(arguments)
        report(reading)
        file = launched(reading, arguments.file, data, options_in(arguments))
    with importing():
        from visualizer.server.launch import serve
        from visualizer.streamlit_app import app as page
    browser = not arguments.no_browser
    serve(page, file, arguments.variant, arguments.host, arguments.port, browser, arguments.allow_host)


def solve(arguments: argparse.Namespace) -> None:
    with _progress_bar() as bar:
        reading = load(arguments)
        document = with_source(reading.document, arguments.source)
        recording = Recording(document, arguments.variant)
        source = document.source
        # The paper's bound is false, so the bar counts negative arcs mended and not iterations.
        bar.bar_format = "{desc}: {percentage:3.0f}%|{bar}| {n:,}/{total:,} negative arcs mended"

        def progress(iteration: int, negative: int) -> None:
            bar.total = bar.total or max(negative, 1)
            bar.n = bar.total - negative
            bar.set_description_str(f"Iteration {iteration}")

        network = recording.network
        answer = Answer(0, {}, {}, []) if source is None else answer_from(network, source, arguments.variant, progress)
    report(reading)
    if arguments.json:
        print(json.dumps(solve_json(network, source, answer)))
    else:
        warnings = [f"Warning: {notice.text}" for notice in reading.notices if notice.kind == "warning"]
        output.write_lines(chain(text.solution(recording.words, source, answer), warnings))


def trace(arguments: argparse.Namespace) -> None:
    recording = Recording(_document(arguments), arguments.variant)
    output.write(trace_json(recording.play()) if arguments.json else text.trace(recording), flush=True)


def why(arguments: argparse.Namespace) -> None:
    reading = load(arguments)
    name = arguments.snake
    recording = Recording(reading.document, arguments.variant)
    steps = recording.play() if name is None else replayed_life(recording, name)
    report(reading)
    if arguments.json:
        accounts = (account for step in steps for account in step.accounts if name in (None, account.snake))
        sys.stdout.writelines(why_json(accounts))
    else:
        output.write_lines(all_lives(recording, steps) if name is None else life(recording, name, steps))


def shrink(arguments: argparse.Namespace) -> None:
    given = [value is not None for value in (arguments.snake, arguments.step, arguments.claim)]
    if given not in ([True, True, False], [False, False, True]):
        raise InputError("Say what to shrink to: either --snake NAME with --step N, or --claim ID.")
    with _progress_bar() as bar:
        reading = load(arguments)
        if arguments.claim is None:
            recording = Recording(reading.document, arguments.variant)
            target = event_target(recording, arguments.snake, arguments.step)
        else:
            target = claim_target(Recording(reading.document, arguments.variant, most_steps=0), arguments.claim)
        bar.total = 1
        bar.bar_format = "Shrinking: {percentage:3.0f}%|{bar}| {desc}"
        for bookmark in analysis.shrink(target.goal):
            bar.set_description_str(f"{len(bookmark.arcs):,} arcs left", refresh=False)
            bar.update(target.done(bookmark) - bar.n)
    shrunk, part, said = target.result(bookmark, "")
    report(reading)
    step, snake = shrunk.sighting
    print(f"{said} There it is {f'snake {snake}, in ' if snake else 'in '}step {step}.", file=sys.stderr)
    # Where the order of the vertices matters, they are named first.
    declared = formats.write(Document(part.vertices), "edges") if bookmark.form else ""
    output.write_file(declared + formats.write(part, "edges"))


def check(arguments: argparse.Namespace) -> None:
    recording = Recording(_document(arguments), arguments.variant)
    found = verdicts(recording.words, recording.play())
    output.write_lines([json.dumps(check_json(found))] if arguments.json else text.claims(found))


def export(arguments: argparse.Namespace) -> None:
    from visualizer.exports.offline_page import offline_page

    target = Path(arguments.output)
    if (suffix := target.suffix.lower()) in (".pdf", ".gif", ".png", ".svg"):
        where = {".pdf": "Whole run › Slides", ".gif": "Whole run › GIF"}.get(suffix, "This step")
        raise InputError(f"export writes HTML. For a {suffix} file, run `snakes FILE` and choose Share › {where}.")
    reading = load(arguments)
    page = offline_page(with_source(from_file(reading, arguments.file), arguments.source), arguments.variant)
    try:
        write_whole({target: page}, [arguments.file])
    except OSError as error:
        raise InputError(f"Cannot write {target}: {error.strerror}.") from error
    report(reading)
    print(f"Wrote {target} ({len(page.encode()) // 1000:,} kB).", file=sys.stderr)


def exercises(arguments: argparse.Namespace) -> None:
    from visualizer.exercises.homework import earlier_graphs, homework

    folder = Path(arguments.output)
    files = homework(arguments.count, arguments.seed, arguments.level)
    try:
        if not arguments.force and (there := [name for name in files if os.path.lexists(folder / name)]):
            raise InputError(f"{folder} has {listing(there)} already. Choose another folder, or add --force.")
        folder.mkdir(parents=True, exist_ok=True)
        stale = [path for path in earlier_graphs(folder) if path.name not in files] if arguments.force else []
        write_whole({folder / name: content for name, content in files.items()})
        for path in stale:
            path.unlink()
    except OSError as error:
        cause = "it is a file, not a folder" if folder.is_file() else error.strerror
        raise InputError(f"Cannot write to {folder}: {cause}.") from error
    made = count(arguments.count, "graph")
    print(f"Wrote {made}, sheets.html, key.html and key.csv to {folder}. Keep the last two back.", file=sys.stderr)
    if stale:
        print(f"Removed {count(len(stale), 'graph')} of the earlier set.", file=sys.stderr)


def site(arguments: argparse.Namespace) -> None:
    try:
        from visualizer.site import build
    except ModuleNotFoundError as error:
        advice = f"In the project's folder, run: {_command_to_install_site()}"
        raise InputError(f"`snakes site` needs {error.name}. {advice}") from error
    target = Path(arguments.output)
    own: dict[str, Document] = {}
    one_file = target.suffix.lower() in (".html", ".htm")
    paths = [target] if one_file else [target / name for name in build.FILES]
    for name in arguments.files:
        try:
            reading = load(argparse.Namespace(**vars(arguments), file=name))
        except InputError as error:
            raise InputError(f"{name}: {error}") from error
        report(reading)
        if not limits.drawable(reading.document):
            raise InputError(f"{name} is too large to draw, so it cannot be in the list. Students can open the file.")
        document = from_file(reading, name)
        own[build.name_of(document)] = document
    try:
        there = [str(path) for path in paths if os.path.lexists(path)]
        if there and not arguments.force and not (paths[0].is_file() and build.is_ours(paths[0])):
            raise InputError(f"`snakes site` did not make {listing(there)}. Choose another name, or add --force.")
        files = build.site(own, one_file, arguments.runtime)
        paths[0].parent.mkdir(parents=True, exist_ok=True)
        write_whole(dict(zip(paths, files.values(), strict=True)), arguments.files)
    except OSError as error:
        cause = "it is a file, not a folder" if target.is_file() and not one_file else error.strerror
        raise InputError(f"Cannot write to {target}: {cause}.") from error
    size = sum(path.stat().st_size for path in paths) / 1e6
    print(f"Wrote {target} ({size:.1f} MB). Open {paths[0]}, or put it on any web host.", file=sys.stderr)


def _command_to_install_site() -> str:
    """pipx and uv keep a tool in an environment that pip does not reach. Double quotes work in every shell."""
    if Path(sys.prefix, "pipx_metadata.json").exists():
        return 'pipx install --force ".[site]"'
    if Path(sys.prefix, "uv-receipt.toml").exists():
        return 'uv tool install --force ".[site]"'
    return 'pip install ".[site]"'


def _document(arguments: argparse.Namespace) -> Document:
    reading = load(arguments)
    report(reading)
    return reading.document


def _progress_bar() -> "tqdm[NoReturn]":
    """Shown only on a terminal, which is what disable=None asks for."""
    columns, rows = shutil.get_terminal_size()  # tqdm alone shows nothing on a terminal that does not know its size
    return tqdm(desc="Reading", bar_format="{desc}…", leave=False, disable=None, ncols=columns - 1, nrows=rows)
