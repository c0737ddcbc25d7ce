"""A worker's recent runs, so that no question solves a graph again. The key is the graph: users share nothing else."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from visualizer.core.document import Document
from visualizer.core.errors import InputError
from visualizer.exports import dumps
from visualizer.story.questions import Questions, answer
from visualizer.story.recording import Recording, record

RUN_FACTOR = 12  # a run in memory takes roughly this many times the bytes of its reel
MOST_LARGE = 2  # runs that each take over a quarter of the room. They are counted apart, so they push out no small one.
REEL_PART_SECONDS = 0.45  # seconds for a part of a reel


@dataclass
class _Entry:
    recording: Recording
    questions: Questions
    size: int  # estimated bytes
    answers: dict[str, bytes] = field(default_factory=dict)


class RunCache:
    def __init__(self, most_runs: int = 128, most_bytes: int = 300_000_000):
        self._entries: dict[bytes, _Entry] = {}  # oldest first
        self._most_runs = most_runs
        self.most_bytes = most_bytes

    def answer(self, document: Document, variant: str, asked: str) -> bytes:
        with self._entry(document, variant) as entry:
            if asked not in entry.answers:
                entry.answers[asked] = dumps(answer(entry.questions, asked)).encode()
                holds_run = asked.startswith(("reel", "compare variant"))
                entry.size += len(entry.answers[asked]) * (RUN_FACTOR if holds_run else 1)
            return entry.answers[asked]

    @contextmanager
    def recording(self, document: Document, variant: str) -> Iterator[Recording]:
        with self._entry(document, variant) as entry:
            yield entry.recording

    def __len__(self) -> int:
        return len(self._entries)

    @contextmanager
    def _entry(self, document: Document, variant: str) -> Iterator[_Entry]:
        """Work can be stopped at any line, so an entry in use is out of the cache, and goes back only if sound."""
        graph = Document(document.vertices, document.arcs)  # positions and captions do not change a run
        key = hashlib.blake2b(repr((graph, variant)).encode()).digest()
        entry = self._entries.pop(key, None)
        if entry is None:
            recording = record(graph, variant)
            size = 400 * (len(graph.vertices) + len(graph.arcs))
            entry = _Entry(recording, Questions(recording, part_seconds=REEL_PART_SECONDS), size)
        sound = False
        try:
            yield entry
            sound = True
        except InputError:
            sound = True
            raise
        except BaseException:
            entry.questions = Questions(entry.recording, part_seconds=REEL_PART_SECONDS)
            sound = entry.recording.recover()
            raise
        finally:
            if sound:
                self._entries[key] = entry
                self._trim()

    def _trim(self) -> None:
        """Oldest first, and never the newest."""
        entries = self._entries
        large = [key for key, entry in entries.items() if 4 * entry.size > self.most_bytes]
        for key in large[:-MOST_LARGE]:
            del entries[key]
        small = [(key, entry.size) for key, entry in entries.items() if 4 * entry.size <= self.most_bytes]
        size = sum(one for _, one in small)
        for key, one in small[:-1]:
            if len(entries) <= self._most_runs and size <= self.most_bytes:
                break
            del entries[key]
            size -= one
