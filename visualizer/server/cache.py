"""Recent runs, so that no question solves a graph again. The key is the graph itself: users share nothing else."""

import threading
from collections import OrderedDict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from visualizer.document import Document
from visualizer.exports import dumps
from visualizer.story.questions import Questions, answer, record
from visualizer.story.recording import Recording

# A run in memory takes roughly this many times the bytes of its answers.
RUN_FACTOR = 12


@dataclass
class _Entry:
    recording: Recording
    questions: Questions
    size: int  # estimated bytes
    answers: dict[str, bytes] = field(default_factory=dict)
    lock: threading.Lock = field(default_factory=threading.Lock)  # a class that opens one graph solves it once


class RunCache:
    def __init__(self, most_runs: int = 128, most_bytes: int = 300_000_000):
        self._entries: OrderedDict[tuple[Document, str], _Entry] = OrderedDict()
        self._lock = threading.Lock()
        self._most_runs, self._most_bytes = most_runs, most_bytes

    def answer(self, document: Document, variant: str, asked: str) -> bytes:
        entry = self._entry(document, variant)
        with entry.lock:
            if asked not in entry.answers:
                entry.answers[asked] = dumps(answer(entry.questions, asked)).encode()
                holds_run = asked == "reel" or asked.startswith("compare variant")
                entry.size += len(entry.answers[asked]) * (RUN_FACTOR if holds_run else 1)
        with self._lock:
            self._trim()
        return entry.answers[asked]

    @contextmanager
    def recording(self, document: Document, variant: str) -> Iterator[Recording]:
        """The run itself, for one user at a time."""
        entry = self._entry(document, variant)
        with entry.lock:
            yield entry.recording

    def _entry(self, document: Document, variant: str) -> _Entry:
        graph = Document(document.vertices, document.arcs)  # positions and captions do not change a run
        key = (graph, variant)
        with self._lock:
            if key not in self._entries:
                recording, size = record(graph, variant), 400 * (len(graph.vertices) + len(graph.arcs))
                self._entries[key] = _Entry(recording, Questions(recording), size)
            self._entries.move_to_end(key)
            entry = self._entries[key]
            self._trim()
        return entry

    def __len__(self) -> int:
        return len(self._entries)

    def _trim(self) -> None:
        entries = self._entries
        while len(entries) > self._most_runs or sum(entry.size for entry in entries.values()) > self._most_bytes:
            entries.popitem(last=False)
