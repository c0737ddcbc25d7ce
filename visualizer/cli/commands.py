"""What each command does."""

import argparse
import json
import shutil
import sys
from pathlib import Path

from tqdm import tqdm

from solver.solution import Answer, answer_from
from visualizer.cli import text
from visualizer.cli.loading import load, report, with_source
from visualizer.document import Document
from visualizer.errors import InputError
from visualizer.exports.reports import FORMAT, solve_json, trace_json
from visualizer.story.reasons import life_story
from visualizer.story.recording import Run
from visualizer.story.verdicts import verdicts

# The app and the export are imported when needed: Streamlit and numpy would slow every other command's start.


def app(arguments: argparse.Namespace) -> None:
    from visualizer.server.launch import serve
    from visualizer.server.operations import opened

    file = None
    if arguments.file is not None:
        reading = load(arguments)
        report(reading)
        file = opened(reading, arguments.file)
    serve(file, arguments.variant, arguments.port, not arguments.no_browser)


def solve(arguments: argparse.Namespace) -> None:
    # disable=None: only on a terminal. The paper's bound is false, so the bar counts negative arcs mended.
    columns, rows = shutil.get_terminal_size()  # tqdm alone shows nothing on a terminal that does not know its size
    with tqdm(desc="Reading", bar_format="{desc}…", leave=False, disable=None, ncols=columns - 1, nrows=rows) as bar:
        reading = load(arguments)
        document = with_source(reading.document, arguments.source)
        run, source = Run(document, arguments.variant), document.source
        bar.bar_format = "{desc}: {percentage:3.0f}%|{bar}| {n:,}/{total:,} negative arcs mended"

        def progress(iteration: int, negative: int) -> None:
            bar.total = bar.total or max(negative, 1)
            bar.n = bar.total - negative
            bar.set_description_str(f"Iteration {iteration}")

        answer = Answer(0, {}, {}, []) if source is None else answer_from(run.network, source, run.variant, progress)
    report(reading)
    if arguments.json:
        print(json.dumps(solve_json(run.network, source, answer)))
    else:
        sys.stdout.writelines(f"{line}\n" for line in text.solution(run, source, answer))


def trace(arguments: argparse.Namespace) -> None:
    run = Run(_document(arguments), arguments.variant)
    for piece in trace_json(run.network, run.variant) if arguments.json else text.trace(run):
        print(piece, end="", flush=True)


def why(arguments: argparse.Namespace) -> None:
    reading = load(arguments)
    run = Run(reading.document, arguments.variant)
    story = life_story(run, arguments.snake)
    report(reading)
    print("\n".join(text.life(run, arguments.snake, story)))


def check(arguments: argparse.Namespace) -> None:
    claims = verdicts(Run(_document(arguments), arguments.variant))
    if arguments.json:
        rows = [{key: claim[key] for key in ("id", "holds", "step", "evidence")} for claim in claims]
        print(json.dumps({"format": FORMAT, "claims": rows}))
    else:
        print("\n".join(text.claims(claims)))


def export(arguments: argparse.Namespace) -> None:
    from visualizer.exports.offline_page import handout
    from visualizer.layout.placing import staged

    reading, output = load(arguments), Path(arguments.output)
    page = handout(with_source(staged(reading, arguments.file), arguments.source), arguments.variant)
    try:
        if output.exists() and Path(arguments.file).exists() and output.samefile(arguments.file):
            raise InputError(f"{output} is the graph's own file. Choose another name for the page.")
        output.write_text(page, encoding="utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {output}: {error.strerror}.") from error
    report(reading)
    print(f"Wrote {output} ({output.stat().st_size // 1000:,} kB).", file=sys.stderr)


def _document(arguments: argparse.Namespace) -> Document:
    reading = load(arguments)
    report(reading)
    return reading.document
