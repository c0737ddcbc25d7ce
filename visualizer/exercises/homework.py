"""A class's exercises as files: the graphs, a sheet for each student, and the key."""

import csv
import html
import io
import re
import zipfile
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from solver.analysis import MOVING, Exact, potential_of, reduced_of
from visualizer import formats, player
from visualizer.core import progress
from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.core.spelling import count, spell, typeset
from visualizer.exercises.generator import LEVELS, MOST_ITERATIONS, exercises
from visualizer.exports import dumps
from visualizer.graphs import for_player
from visualizer.story.recording import Recording

MOST = 500
_TITLE = re.compile(r'"title": "Exercise \d+ \(level (?P<level>\d), seed (?P<seed>-?\d{1,99})\)"')

# Every sheet has them all, or their number would tell when the run ends.
COLUMNS = ["Start", *(f"{name} {j}" for j in range(1, MOST_ITERATIONS + 1) for name in ("Expand", "Connect"))]
TASK = (
    "An arc offers its end the potential of its start + its input weight. A vertex takes the lowest offer, if that is "
    "below its own potential; go on until no vertex can fall. An arc's reduced weight is its offer − its end's "
    "potential. <b>Expand</b> uses the arcs whose reduced weight was 0 or less when it began; if those close a cycle "
    "through a negative arc, the run ends. <b>Connect</b> uses those whose reduced weight was 0 or more when the "
    "iteration began. Fill in a column after each."
)
ENDING = "☐ No arc is negative after iteration ____ &emsp; ☐ A negative cycle has closed: ______________________"
PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>{css}</style>
</head>
<body>
{sections}
<script>{script}
snakesPlayer.draw();</script>
</body>
</html>
"""


@dataclass(frozen=True)
class _Solved:
    document: Document
    rows: dict[str, dict[str, list[Exact]]]  # by heading, and by vertex or arc: a value for each column that is used
    ending: str


def homework(students: int, seed: int, level: int) -> dict[str, str]:
    """By file name."""
    if not 1 <= students <= MOST:
        raise InputError(f"Ask for 1 to {MOST} exercises, not {students:,}.")
    solved: list[_Solved] = []
    for document in islice(exercises(level, seed), students):
        progress.report(f"{len(solved):,} exercises made", len(solved) / students)
        solved.append(_solved(document))
    width = max(2, len(str(students)))
    files = {f"{k:0{width}}.json": formats.write(one.document, "snakes") for k, one in enumerate(solved, 1)}
    return files | {
        "sheets.html": _page(solved, key=False),
        "key.html": _page(solved, key=True),
        "key.csv": _csv(solved),
    }


def earlier_graphs(folder: Path) -> list[Path]:
    """The files that are exactly as some run of `homework` wrote them. One that a teacher has changed is not."""
    sets: dict[tuple[int, int], dict[Path, str]] = {}
    for path in folder.glob("*.json"):
        is_numbered = re.fullmatch("[0-9]{2,3}", path.stem) and path.is_file() and 1 <= int(path.stem) <= MOST
        text = path.read_text(encoding="utf-8", errors="replace") if is_numbered else ""
        if (title := _TITLE.search(text)) and int(title["level"]) in LEVELS:
            sets.setdefault((int(title["level"]), int(title["seed"])), {})[path] = text
    found = []
    for (level, seed), texts in sets.items():
        made = list(islice(exercises(level, seed), max(int(path.stem) for path in texts)))
        found += [path for path, text in texts.items() if text == formats.write(made[int(path.stem) - 1], "snakes")]
    return found


def zipped(files: dict[str, str]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return packed.getvalue()


def _solved(document: Document) -> _Solved:
    recording = Recording(document, "basic", keep_tables=True)
    words, last = recording.words, recording.steps[-1]
    steps = [step for step in recording.steps if step.phase in ("start", *MOVING)]
    potentials = {name: [potential_of(step, v) for step in steps] for v, name in enumerate(document.vertices)}
    weights = {words.arc(arc): [reduced_of(step, arc) for step in steps] for arc in range(len(document.arcs))}
    ending = f"No arc is negative after {count(len(steps) // 2, 'iteration')}."
    if last.cycle:
        ending = f"After {count(len(steps) // 2, 'iteration')} a negative cycle has closed: {words.cycle(last.cycle)}."
    return _Solved(document, {"Potential": potentials, "Reduced weight": weights}, ending)


def _page(solved: list[_Solved], *, key: bool) -> str:
    sections = []
    for one in solved:
        graph = html.escape(dumps(for_player.graph_of(one.document)))
        top = f"<h1>{'Key: ' * key}{html.escape(one.document.title)}</h1>"
        top += "" if key else f'<p class="name">Name: ______________________________</p><p>{TASK}</p>'
        tables = "".join(_table(heading, rows, key) for heading, rows in one.rows.items())
        ending = f"<b>{html.escape(one.ending)}</b>" if key else ENDING
        sections.append(
            f'<section>{top}<figure class="snakes" data-graph="{graph}"></figure>{tables}<p>{ending}</p></section>'
        )
    css = player.homework_styles()
    title = "Snakes homework" + ": key" * key
    return PAGE.format(
        title=title, css=css, sections="\n".join(sections), script=player.bundled("entries/homework-sheets.js")
    )


def _table(heading: str, rows: dict[str, list[Exact]], key: bool) -> str:
    def cell(values: list[Exact], at: int) -> str:
        if at >= (len(values) if key else 1):
            return "<td></td>"
        return f"<td{' class=changed' * (values[at] != values[max(at - 1, 0)])}>{typeset(values[at])}</td>"

    head = "".join(f"<th>{name}</th>" for name in (heading, *COLUMNS))
    body = (
        f"<tr><th>{html.escape(name)}</th>{''.join(cell(values, at) for at in range(len(COLUMNS)))}</tr>"
        for name, values in rows.items()
    )
    return f"<table><tr>{head}</tr>{''.join(body)}</table>"


def _csv(solved: list[_Solved]) -> str:
    """Plain ASCII, which every spreadsheet opens alike."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["Exercise", "What", "Of", *COLUMNS])
    for number, one in enumerate(solved, 1):
        for heading, rows in one.rows.items():
            for name, values in rows.items():
                writer.writerow([number, heading, name, *map(spell, values), *[""] * (len(COLUMNS) - len(values))])
        writer.writerow([number, "Result", one.ending, *[""] * len(COLUMNS)])
    return text.getvalue().replace("→", "->").replace("−", "-")
